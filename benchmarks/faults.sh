#!/usr/bin/env bash
# Strikes seven junctions of real processes with faults at random moments, then loads every core. Takes about 15 minutes.
# The form "release" times only how soon the PMPP junction is released when it loses its gateway.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
usage="usage: ${0##*/} [FAULTS-EACH [SECONDS-OF-LOAD [SEED [JUNCTIONS]]]], or ${0##*/} release [FAULTS [SEED]]"
if [[ ${1-} == release ]]; then
  shift
  (($# <= 2)) || fail "$usage"
  options=("${1-12}" 0 "${2-1}" release)
else
  (($# <= 4)) || fail "$usage"
  options=("${1-15}" "${2-120}" "${3-1}" "${4-7}")
fi
for number in "$@"; do
  [[ $number =~ ^[0-9]{1,9}$ ]] || fail "$usage"
done
require socat:socat unshare:util-linux
cd "$root"

prepare_test_java
out=target/benchmark/faults
rm -rf "$out"
mkdir -p "$out"/disks/rig{0..6}
# The disks that it fills are small ones in memory, which only these processes see.
# shellcheck disable=SC2016
exec unshare --map-root-user --mount bash -ec 'for disk in "$0"/*; do mount -t tmpfs -o size=24m tmpfs "$disk"; done; exec "$@"' \
  "$out/disks" "${test_java[@]}" org.intergreen.monitor.FaultCampaign "$root/$out" "$root/$out/disks" "${options[@]}"
