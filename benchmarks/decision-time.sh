#!/usr/bin/env bash
# Times search and mld on one core, on the same states: those of a scenario, and of a junction of 32 groups.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
(($# == 1)) || fail "usage: ${0##*/} X.sumocfg"
scenario=$(readlink -f -- "$1")
require mvn:maven sumo:sumo taskset:util-linux
cd "$root"

mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile=target/benchmark-classpath >&2
mkdir -p target/benchmark
solver=(target/ortools/ortools-linux-*)
taskset --cpu-list 0 "${JAVA_HOME:+$JAVA_HOME/bin/}java" "-Dintergreen.ortools=${solver[0]}" \
  -cp "target/test-classes:target/classes:$(<target/benchmark-classpath)" \
  org.intergreen.gateway.DecisionBenchmark "$scenario" target/benchmark
