#!/usr/bin/env bash
# Times the start of a native executable's `run`, then measures its memory after controlling `emulate` in real time.
# docs/benchmarks.md says exactly what is measured.
set -euo pipefail
unset CDPATH
export LC_ALL=C.UTF-8

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
[[ $# -le 3 && -x ${1-} && ${2-60}:${3-20} =~ ^[0-9]+:[0-9]+$ ]] ||
  fail "usage: ${0##*/} EXECUTABLE [MINUTES (60)] [STARTS (20)]"
executable=$(readlink -f -- "$1")
minutes=${2-60}
starts=${3-20}
require sumo:sumo curl:curl jq:jq pgrep:procps
scenario=$root/hil-tests/scenarios/eight-phase/eight-phase
work=$(mktemp -d)
gateway=
emulator=

stop() {
  [[ -z $1 ]] || { kill "$1" && wait "$1"; } 2>/dev/null || true
}
trap 'stop "$gateway"; stop "$emulator"; rm -rf "$work"' EXIT

# start NAME EXECUTABLE ARGUMENTS... starts a command, and puts its first line of output in $line.
start() {
  local name=$1 output
  shift
  rm -f "$work/$name.out"
  mkfifo "$work/$name.out"
  "$@" </dev/null >"$work/$name.out" 2>"$work/$name.err" &
  printf -v "$name" %s $!
  exec {output}<"$work/$name.out"
  read -r -u "$output" line || fail "$2 ended: $(<"$work/$name.err")"
}

# Bash asks by itself, because starting curl would be a good part of the time.
is_ready() {
  local port=${url##*:} status=
  {
    printf 'GET /api/v1/health/ready HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3
    read -r _ status _ <&3
  } 3<>"/dev/tcp/127.0.0.1/$port"
  [[ $status == 200 ]]
}

# Puts the time that it took in $ready_ms.
start_gateway() {
  local from_us=${EPOCHREALTIME/./}
  start gateway "$executable" run --site "$work/site.yaml" --state "$work/$1" --port 0
  url=${line%/*}
  until is_ready; do
    ((${EPOCHREALTIME/./} - from_us < 60000000)) || fail "not ready in a minute: $(<"$work/gateway.err")"
    sleep 0.005
  done
  ready_ms=$(((${EPOCHREALTIME/./} - from_us) / 1000))
}

api() {
  local route=$1
  shift
  curl -sS --fail-with-body --noproxy '*' -b "$work/cookies" -c "$work/cookies" -H "X-CSRF-Token: ${csrf-none}" \
    -H 'Content-Type: application/json' "$@" "$url/api/v1/$route"
}

# megabytes FIELD gives the gateway's and the monitor's together.
megabytes() {
  awk -v field="$1:" '$1 == field { kib += $2 } END { printf "%.0f", kib * 1024 / 1e6 }' \
    /proc/{"$gateway","$monitor"}/{status,smaps_rollup}
}

tracks=127.0.0.1:$((20000 + RANDOM % 10000))
# From a copy, so that it shares no pages with what is measured.
mkdir "$work/copy"
ln -s "${executable%/*}"/* "$work/copy"
cp --remove-destination "$executable" "$work/copy"
start emulator "$work/copy/${executable##*/}" emulate "$scenario.sumocfg" --site "$scenario.site.yaml" \
  --snmp 0 --tracks "$tracks"
sed "s/^cabinet:/tracks: $tracks\ncabinet:\n  link: {snmp: '${line##* }'}/" "$scenario.site.yaml" >"$work/site.yaml"
echo "$(nproc) cores, load $(cut -d' ' -f1 /proc/loadavg)"

times=()
for ((i = 0; i < starts; i++)); do
  start_gateway "start-$i"
  times+=("$ready_ms")
  stop "$gateway"
  gateway=
done
((starts == 0)) || printf '%s\n' "${times[@]}" | sort -n |
  awk '{ ms[NR] = $1 } END { print "ready in ms, of " NR " starts: least " ms[1] ", median " ms[int(NR / 2) + 1] ", most " ms[NR] }'
((minutes > 0)) || exit 0

start_gateway state
csrf=$(api setup -d "{\"token\":\"${line#*=}\",\"name\":\"benchmark\",\"password\":\"$RANDOM-$RANDOM-pass-phrase\"}" |
  jq -r .csrf)
api settings -X PUT -d '{"revision":1,"settings":{"planner":"search"}}' >/dev/null
until api modes/cabinet | jq -e .allowed >/dev/null; do sleep 1; done
api mode -d '{"mode":"cabinet","confirm":true}' >/dev/null
monitor=$(pgrep --parent "$gateway")

# One viewer watches throughout, and Prometheus scrapes.
curl -sN --noproxy '*' -b "$work/cookies" "$url/api/v1/events" >/dev/null &
printf 'minute\tRSS MB\tpeak RSS MB\tPSS MB\tanonymous MB\tstate\tcycles\tmissed\tload\n'
began=$SECONDS
for ((quarter = 1; quarter <= 4 * minutes; quarter++)); do
  while ((SECONDS < began + 15 * quarter)); do sleep 1; done
  api metrics >/dev/null
  ((quarter % 20 == 0 || quarter == 4 * minutes)) || continue
  printf '%s\t' $((quarter / 4)) "$(megabytes VmRSS)" "$(megabytes VmHWM)" "$(megabytes Pss)" "$(megabytes RssAnon)" \
    "$(api live | jq -r '[.mode + " " + .monitor.mode + " " + .planner, .health.cycles, .health.missedCycles] | @tsv')"
  cut -d' ' -f1 /proc/loadavg
done
