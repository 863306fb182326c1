#!/usr/bin/env bash
# Holds the history's estimates and a preview against SUMO's own trips, on built-in scenarios such as four-way.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
(($# > 0)) || fail "usage: ${0##*/} SCENARIO..."
require mvn:maven sumo:sumo
cd "$root"

mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile=target/benchmark-classpath >&2
mkdir -p target/benchmark
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "target/test-classes:target/classes:$(<target/benchmark-classpath)" \
  org.intergreen.history.HistoryBenchmark target/benchmark "$@"
