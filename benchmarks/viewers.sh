#!/usr/bin/env bash
# Counts the demo's missed control cycles under 50 live viewers and one preview after another.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
(($# <= 1)) || fail "usage: ${0##*/} [SECONDS]"
cd "$root"

prepare_test_java
exec "${test_java[@]}" org.intergreen.console.ViewersBenchmark target/benchmark/viewers "${1-180}"
