#!/usr/bin/env bash
# Holds the history's estimates and a preview against SUMO's own trips, on built-in scenarios such as four-way.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
(($# > 0)) || fail "usage: ${0##*/} SCENARIO..."
cd "$root"

prepare_test_java
"${test_java[@]}" org.intergreen.history.HistoryBenchmark target/benchmark "$@"
