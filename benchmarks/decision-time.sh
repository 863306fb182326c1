#!/usr/bin/env bash
# Times search and mld on one core, on the same states: those of a scenario, and of a junction of 32 groups.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
(($# == 1)) || fail "usage: ${0##*/} X.sumocfg"
scenario=$(readlink -f -- "$1")
require taskset:util-linux
cd "$root"

prepare_test_java
taskset --cpu-list 0 "${test_java[@]}" org.intergreen.gateway.DecisionBenchmark "$scenario" target/benchmark
