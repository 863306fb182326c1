#!/usr/bin/env bash
# Installs, runs, upgrades, swaps, removes and purges the packages on this computer, as root. It takes some minutes, and
# is for a disposable machine. The services run under systemctl.sh beside this file, never under systemd itself.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

(($#)) || fail "usage: deploy/test/packages.sh PACKAGE.deb [OTHER_PACKAGE.deb]"
((EUID == 0)) || fail "it installs packages, so run it as root"
users=(intergreen-monitor intergreen-emulator intergreen)
if [[ -e /usr/bin/intergreen || -e /etc/intergreen || -e /var/lib/intergreen ]] || id intergreen &>/dev/null; then
  fail "Intergreen is or was installed here, and this would delete its state"
fi
require sumo:sumo socat:socat curl:curl jq:jq systemd-analyze:systemd

state=/var/lib/intergreen
examples=/usr/share/intergreen/examples/eight-phase
units=(intergreen-gateway intergreen-monitor intergreen-emulator)
work=$(mktemp -d)
chmod 755 "$work"
mkdir "$work/bin"
install "$root/deploy/test/systemctl.sh" "$work/bin/systemctl"
ln -s systemctl "$work/bin/deb-systemd-invoke"
cp -- "$@" "$work/"
cd "$work"
export INTERGREEN_STAND_IN=$work PATH=$work/bin:/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive
unset JAVA_HOME JAVA_TOOL_OPTIONS
demo='' url='' csrf=''

apt_get() {
  apt-get -y -qq -o "DPkg::Path=$PATH" -o DPkg::Lock::Timeout=300 "$@" >>apt.log 2>&1
}

clean_up() {
  local status=$? user
  set +e
  ((status == 0)) || tail -n 15 ./*.log >&2
  [[ -z $demo ]] || { kill "$demo" && wait "$demo"; }
  systemctl stop "${units[@]}"
  dpkg --purge intergreen-jvm intergreen-native &>/dev/null
  rm -rf /etc/intergreen "$work"
  for user in "${users[@]}"; do
    ! id "$user" &>/dev/null || { find /run/lock -user "$user" -delete && userdel "$user"; }
  done
  for user in intergreen intergreen-emulator; do delgroup --quiet --system "$user" 2>/dev/null; done
  exit "$status"
}
trap clean_up EXIT

# check WHAT COMMAND...
check() {
  "${@:2}" >/dev/null || { say "FAILED: $1" && exit 1; }
  say "ok: $1"
}

not() { ! "$@" 2>/dev/null; }

eventually() {
  local due=$((SECONDS + 180))
  until "$@" 2>/dev/null; do
    ((SECONDS < due)) || return 1
    sleep 0.5
  done
}

as() { setpriv --reuid "$1" --regid "$(id -g "$1")" --clear-groups "${@:2}"; }

# api METHOD ROUTE [BODY]
api() {
  curl -sS --fail-with-body --noproxy '*' -b cookies -c cookies -X "$1" -H "X-CSRF-Token: $csrf" \
    ${3:+-H 'Content-Type: application/json' -d "$3"} "$url/api/v1/$2"
}

# holds ROUTE JQ_CONDITION
holds() { api GET "$1" | jq -e "$2"; }

find_console() { url=$(grep -o '^http://127.0.0.1:[0-9]*' "$1" | tail -n 1); }

log_in() {
  find_console intergreen-gateway.service.log
  csrf=$(api POST login '{"name": "ann", "password": "a long pass phrase"}' | jq -er .csrf)
}

order() { echo "$1" | socat -t 10 - "TCP:$(sed -n 's/^Orders on //p' emulator.log)" | grep -x ok; }

fed() { (($(grep -o WATCHDOG=1 "$1.service.notified" | wc -l) >= 2)); }

owned_by_services() { [[ -z $(find $state -user root) ]]; }

try_demo() {
  install -d -o nobody "Grenåvej $1"
  setpriv --reuid nobody --regid nogroup --clear-groups env -i "PATH=$PATH" LC_ALL=C \
    intergreen demo --port 0 --state "$work/Grenåvej $1" >demo.log 2>&1 &
  demo=$!
  check "the demo starts for an ordinary user, in the C locale" eventually grep -q '#login=' demo.log
  find_console demo.log
  csrf=$(api POST login "{\"token\": \"$(sed -n 's/.*#login=//p' demo.log)\"}" | jq -er .csrf)
  check "the demo controls its junction" eventually holds live '.monitor.mode == "CONTROLLING"'
  api PUT settings '{"revision": 1, "settings": {"planner": "mld"}}' >/dev/null
  check "the solver loads" eventually holds live '.planner == "mld" and .cycle.ageS < 1 and .health.planner.level == "OK"'
  sleep 3
  check "the solver plans" holds live '.health.planner.level == "OK"'
  check "the package is not removed from under a monitor" not dpkg --remove "$1"
  kill "$demo" && { wait "$demo" || true; }
  demo=
}

try_units() {
  check "systemd-analyze verify accepts the units, silently" \
    test -z "$(systemd-analyze verify "${units[@]/%/.service}" 2>&1 || echo refused)"
}

start_junction() {
  systemctl start intergreen-monitor intergreen-gateway
  check "nothing runs without a site" not systemctl is-active intergreen-monitor
  check "the emulator is not enabled" not /bin/systemctl is-enabled intergreen-emulator
  check "the monitor is enabled" /bin/systemctl is-enabled intergreen-monitor

  # The cabinet must outlast the packages, so its emulator runs from a copy.
  mkdir cabinet
  cp -r /usr/lib/intergreen $examples/eight-phase.site.yaml cabinet/
  sed "s|^lib=.*|lib=$work/cabinet/intergreen|" /usr/bin/intergreen >cabinet/run
  sh cabinet/run emulate --site cabinet/eight-phase.site.yaml --snmp 127.0.0.1:0 --control 0 \
    --record street.csv >emulator.log 2>&1 </dev/null &
  demo=$!
  check "a cabinet is emulated" eventually grep -q '^Listening' emulator.log
  sed "s/^cabinet:/&\n  link: {snmp: $(sed -n 's/^Listening.* on //p' emulator.log)}/" \
    $examples/eight-phase.site.yaml >site.yaml
  install -m 640 -g intergreen site.yaml /etc/intergreen/site.yaml
  printf '%s\n' 'CONSOLE_OPTIONS="--port 0"' \
    "EMULATOR_OPTIONS=\"$examples/eight-phase.sumocfg --snmp 127.0.0.1:0\"" >>/etc/intergreen/intergreen.conf

  check "the services report that they are ready" systemctl start intergreen-monitor intergreen-gateway
  find_console intergreen-gateway.service.log
  api POST setup "{\"token\": \"$(<$state/setup-token)\", \"name\": \"ann\", \"password\": \"a long pass phrase\"}" >/dev/null
  log_in
  check "a new junction is in shadow" eventually holds live '.mode == "SHADOW" and .monitor.mode == "WATCHING"'
  api PUT settings '{"revision": 1, "settings": {"planner": "search", "weights": {"group:north": 2}}}' >/dev/null
  check "it may go live" eventually holds modes/cabinet .allowed
  api POST mode '{"mode": "cabinet", "confirm": true}' >/dev/null
  check "it controls the cabinet" eventually holds live '.monitor.mode == "CONTROLLING"'
}

try_services() {
  local monitor name
  monitor=$(<intergreen-monitor.service.pid)
  check "the monitor feeds its watchdog" eventually fed intergreen-monitor
  check "the gateway feeds its watchdog" eventually fed intergreen-gateway
  check "systemd-notify has no complaint" not grep -i 'barrier\|notify' ./*.service.log
  check "the gateway's user cannot write the latch" not as intergreen test -w $state/monitor/memory
  check "the gateway's user cannot write the monitor's folder" not as intergreen test -w $state/monitor
  check "the monitor's user cannot read the accounts" not as intergreen-monitor cat $state/console.db
  check "a second monitor is kept off the cabinet" grep -q 'another gateway on this computer' \
    <(timeout 60 intergreen monitor --site site.yaml --state second 2>&1)
  api GET metrics >metrics.txt
  while read -r name; do
    grep -q "^$name\b" metrics.txt || check "the metric $name of an alert exists" false
  done < <(grep -o 'intergreen_[a-z_]*\({[^}]*\)\?' /usr/share/intergreen/alerts.yml | sed 's/"$//' | sort -u)
  systemctl restart intergreen-gateway
  log_in
  check "the monitor outlives a restart of the gateway" kill -0 "$monitor"
  check "control resumes" eventually holds live '.monitor.mode == "CONTROLLING"'
  systemctl start intergreen-emulator
  check "the emulator's unit runs" eventually grep -q '^Listening' intergreen-emulator.service.log
  systemctl stop intergreen-emulator
}

# newer DEB prints the path of the same package under a higher version than any so far.
newer() {
  local tree
  tree=$(mktemp -d -p "$work")
  dpkg-deb --raw-extract "$1" "$tree/files"
  sed -i "s/^Version: .*/&+test$SECONDS/" "$tree/files/DEBIAN/control"
  dpkg-deb -Znone --build "$tree/files" "$tree.deb" >/dev/null
  rm -r "$tree"
  echo "$tree.deb"
}

try_upgrade_in_control() {
  local before
  before=$(grep -c 'handed the junction back' $state/monitor/monitor.log || true)
  check "it upgrades while in control" apt_get install "$(newer "$1")"
  check "the junction was handed back" test "$(grep -c 'handed the junction back' $state/monitor/monitor.log)" -gt "$before"
  log_in
  check "control resumes" eventually holds live '.mode == "CABINET" and .monitor.mode == "CONTROLLING"'
  check "what was stopped stays stopped" not systemctl is-active intergreen-emulator
  cp street.csv street-so-far.csv
  check "the street has broken no rule" intergreen audit site.yaml street-so-far.csv
}

latch_fault() {
  # They conflict, so at least one of the two is untrue.
  order 'false-green 2' >/dev/null
  order 'false-green 4' >/dev/null
  check "a false green latches a fault" eventually holds live '.fault != null'
  order clear >/dev/null
  api GET live | jq -c .fault.message >fault.json
  check "history has an alarm for it" eventually holds history/alarms 'any(.. | objects; .kind == "fault")'
}

try_what_is_kept() {
  log_in
  check "$1 keeps accounts and weights" holds settings '.settings.weights["group:north"] == 2'
  check "$1 keeps the fault" eventually holds live ".fault != null and .fault.message == $(<fault.json)"
  check "$1 keeps history" cmp history-then.csv <(api GET "history/events.csv?$range")
  check "$1 keeps the configuration" grep -q '^CONSOLE_OPTIONS' /etc/intergreen/intergreen.conf
}

try_maintenance() {
  check "backup works beside the services" intergreen backup --force -o backup.zip
  check "support-bundle works" intergreen support-bundle --force -o support.zip
  check "the password that reset-password prints logs in" eventually \
    api POST login "{\"name\": \"bob\", \"password\": \"$(intergreen reset-password bob && sleep 3)\"}"
  check "restore refuses while they run" not intergreen restore backup.zip
  systemctl stop intergreen-gateway intergreen-monitor
  rm /etc/intergreen/site.yaml
  check "restore works once they have stopped" intergreen restore backup.zip
  check "root owns nothing in the state folder" owned_by_services
  systemctl start intergreen-monitor intergreen-gateway
  try_what_is_kept "a restore"
  check "a restored junction is in shadow" holds live '.mode == "SHADOW"'
}

try_package() {
  local deb=$work/${1##*/} other=${2:+$work/${2##*/}} name
  name=$(dpkg-deb --field "$deb" Package)
  say "== $name"
  check "apt installs it" apt_get install "$deb"
  try_units
  try_demo "$name"
  start_junction
  try_services
  try_upgrade_in_control "$deb"
  range="from=$(date -u -d '1 hour ago' +%FT%TZ)&to=$(date -u +%FT%TZ)"
  latch_fault
  systemctl restart intergreen-gateway
  log_in
  api GET "history/events.csv?$range" >history-then.csv
  check "history has events" test "$(wc -l <history-then.csv)" -gt 10
  check "it upgrades with a fault latched" apt_get install "$(newer "$deb")"
  try_what_is_kept "an upgrade"
  try_maintenance
  if [[ -n $other ]]; then
    check "the other package replaces it" apt_get install "$other"
    check "the replaced package can be purged" dpkg --purge "$name"
    try_what_is_kept "a swap and that purge"
    name=$(dpkg-deb --field "$other" Package)
  fi
  check "apt removes it" apt_get remove "$name"
  check "that stops the monitor" not systemctl is-active intergreen-monitor
  check "no service ever ran out of time to stop" test ! -e timeouts
  check "remove keeps the state" test -s $state/console.db -a -s $state/monitor/memory
  check "dpkg purges it" dpkg --purge "$name"
  check "purge deletes the state and keeps the site" test ! -e $state -a -e /etc/intergreen/site.yaml
  kill "$demo" && { wait "$demo" || true; }
  demo=
  rm -rf /etc/intergreen cabinet second ./*.log ./tmp.*.deb
}

try_package "$@"
(($# == 1)) || try_package "$2" "$1"
say "all passed in $SECONDS s"
