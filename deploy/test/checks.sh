#!/usr/bin/env bash
# What packages.sh runs in its container. "commission DEB" installs a package and takes control of an emulated cabinet.
# "maintain DEB [OTHER_DEB]" goes on after a power cut, through upgrades and a restore to a purge.
set -euo pipefail
[[ $0 == /test/checks.sh ]] || { echo "this deletes Intergreen's state, so only packages.sh runs it" >&2 && exit 2; }
cd /test

state=/var/lib/intergreen
examples=/usr/share/intergreen/examples
services=(intergreen-monitor intergreen-gateway)
url=http://127.0.0.1:8080 csrf=''

trap '(($? == 0)) || { tail -n 8 ./*.log; journalctl --namespace="*" --lines=40 --no-pager; } >&2' EXIT

apt_get() { apt-get -y -qq "$@" >>apt.log 2>&1; }

# check WHAT COMMAND...
check() {
  "${@:2}" >check.out || { echo "FAILED: $1" && tail -n 30 check.out && exit 1; }
  echo "ok: $1"
}

not() { ! "$@" 2>/dev/null; }

eventually() {
  local due=$((SECONDS + 180))
  until "$@" 2>/dev/null; do
    ((SECONDS < due)) || return 1
    sleep 0.5
  done
}

# property UNIT NAME
property() { systemctl show --value --property "$2" "$1"; }

# as UNIT COMMAND... runs with the files, the user and the groups that a running service has.
as() {
  local pid
  pid=$(property "$1" MainPID)
  nsenter --mount --target "$pid" setpriv --reuid "$(property "$1" User)" --regid "$(property "$1" Group)" \
    --groups "$(awk '$1 == "Groups:" { $1 = ""; print substr($0, 2) }' OFS=, "/proc/$pid/status")" "${@:2}"
}

# api METHOD ROUTE [BODY]
api() {
  curl -sS --fail-with-body -b cookies -c cookies -X "$1" -H "X-CSRF-Token: $csrf" \
    ${3:+-H 'Content-Type: application/json' -d "$3"} "$url/api/v1/$2"
}

# holds ROUTE JQ_CONDITION
holds() { api GET "$1" | jq -e "$2"; }

log_in() { csrf=$(api POST login '{"name": "ann", "password": "a long pass phrase"}' | jq -er .csrf); }

in_control() { holds live '.mode == "CABINET" and .monitor.mode == "CONTROLLING" and .ageS < 2'; }

order() { echo "$1" | socat -t 10 - TCP:127.0.0.1:7161 | grep -x ok; }

logged() { journalctl --namespace='*' --no-pager --grep "$1"; }

try_demo() {
  local demo
  install -d -o nobody "Grenåvej $1"
  setpriv --reuid nobody --regid nogroup --clear-groups env -i "PATH=$PATH" LC_ALL=C \
    intergreen demo --state "/test/Grenåvej $1" >demo.log 2>&1 &
  demo=$!
  check "the demo starts for an ordinary user, in the C locale" eventually grep -q '#login=' demo.log
  csrf=$(api POST login "{\"token\": \"$(sed -n 's/.*#login=//p' demo.log)\"}" | jq -er .csrf)
  check "the demo controls its junction" eventually holds live '.monitor.mode == "CONTROLLING"'
  api PUT settings '{"revision": 1, "settings": {"planner": "mld"}}' >/dev/null
  check "the solver loads" eventually holds live '.planner == "mld" and .cycle.ageS < 1 and .health.planner.level == "OK"'
  sleep 3
  check "the solver plans" holds live '.health.planner.level == "OK"'
  check "the package is not removed from under a monitor" not dpkg --remove "$1"
  kill "$demo" && { wait "$demo" || true; }
}

# cabinet OPTION... emulates one from a copy of the package, which it must outlast, and starts it at each boot.
cabinet() {
  [[ -d cabinet ]] || cp -r /usr/lib/intergreen cabinet
  sed "s|^lib=.*|lib=/test/cabinet|" /usr/bin/intergreen >cabinet/run
  printf '%s\n' '[Service]' 'WorkingDirectory=/test' 'ExecStartPre=rm -f street.csv' 'SuccessExitStatus=143' \
    "ExecStart=sh cabinet/run emulate --control 7161 --record street.csv $*" \
    '[Install]' 'WantedBy=multi-user.target' >/etc/systemd/system/cabinet.service
  systemctl --quiet enable cabinet
  systemctl restart cabinet
  check "a cabinet is emulated" eventually order status
}

# install_site EXAMPLE LINK
install_site() {
  sed "s|^cabinet:|&\n  link: $2|" "$examples/$1/$1.site.yaml" >site.yaml
  grep -q '^cabinet:' site.yaml || echo "cabinet: {link: $2}" >>site.yaml
  install -m 640 -g intergreen site.yaml /etc/intergreen/site.yaml
  check "the services report that they are ready" systemctl restart "${services[@]}"
}

go_live() {
  check "a new cabinet is only watched" eventually holds live '.mode == "SHADOW" and .monitor.mode == "WATCHING"'
  check "it may go live" eventually holds modes/cabinet .allowed
  api POST mode '{"mode": "cabinet", "confirm": true}' >/dev/null
  check "it controls the cabinet" eventually in_control
}

audit_street() {
  cp street.csv street-so-far.csv
  check "the street has broken no rule" intergreen audit site.yaml street-so-far.csv --partial
}

try_units() {
  check "systemd-analyze verify accepts the units, silently" \
    test -z "$(systemd-analyze verify intergreen-{monitor,gateway,emulator}.service 2>&1 || echo refused)"
  systemctl start "${services[@]}"
  check "nothing runs without a site" not systemctl is-active intergreen-monitor
  check "the monitor is enabled" systemctl is-enabled intergreen-monitor
  check "the emulator is not" not systemctl is-enabled intergreen-emulator
  systemctl start intergreen-emulator
  check "probe reads the emulator's unit" eventually intergreen probe --snmp 127.0.0.1:1161
  systemctl stop intergreen-emulator
}

# A pseudo-terminal stands for the serial port, with a real one's group and mode.
try_serial_cabinet() {
  systemd-run --quiet --collect --unit=cable \
    socat pty,rawer,link=/dev/ttyBOX,group=dialout,mode=660 pty,rawer,link=/dev/ttyCABINET
  cabinet --site $examples/european/european.site.yaml --serial /dev/ttyCABINET --protocol modbus
  install_site european '{serial: /dev/ttyBOX, protocol: modbus}'
  api POST setup "{\"token\": \"$(<$state/setup-token)\", \"name\": \"ann\", \"password\": \"a long pass phrase\"}" >/dev/null
  log_in
  go_live
  check "the monitor may use the serial port" as intergreen-monitor test -w /dev/ttyBOX
  check "the gateway may not" as intergreen-gateway test ! -w /dev/ttyBOX
  systemctl stop "${services[@]}"
  check "stopping hands the junction back" grep 'handed the junction back' <(tail -n 3 $state/monitor/monitor.log)
  audit_street
  systemctl stop cabinet cable
}

try_controller() {
  cp $examples/eight-phase/eight-phase.site.yaml cabinet/
  cabinet --site cabinet/eight-phase.site.yaml --snmp 1162
  echo 'CONSOLE_OPTIONS="--port 8080"' >>/etc/intergreen/intergreen.conf
  install_site eight-phase '{snmp: 127.0.0.1:1162}'
  log_in
  api PUT settings '{"revision": 1, "settings": {"planner": "search", "weights": {"group:north": 2}}}' >/dev/null
  api POST mode '{"mode": "hil", "confirm": true}' >/dev/null
  check "it controls its own emulator" eventually holds live '.mode == "HIL" and .monitor.mode == "CONTROLLING"'
  api POST mode '{"mode": "shadow", "confirm": true}' >/dev/null
  go_live
}

try_sandbox() {
  local name
  install -d -m 777 /srv/anyones
  check "neither can write outside its folder" as intergreen-monitor test ! -w /srv/anyones
  check "nor can the gateway" as intergreen-gateway test ! -w /srv/anyones
  check "the gateway cannot write the latch" as intergreen-gateway test -e $state/monitor/memory -a ! -w $state/monitor/memory
  check "the gateway cannot write the monitor's folder" as intergreen-gateway test ! -w $state/monitor
  check "the monitor cannot read the accounts" as intergreen-monitor test -e $state/console.db -a ! -r $state/console.db
  check "the monitor runs at nice -10" test "$(cut -d' ' -f19 "/proc/$(property intergreen-monitor MainPID)/stat")" = -10
  check "a second monitor is kept off the cabinet" grep -q 'another gateway on this computer' \
    <(timeout 60 intergreen monitor --site site.yaml --state second 2>&1)
  api GET metrics >metrics.txt
  while read -r name; do
    grep -q "^$name\b" metrics.txt || check "the metric $name of an alert exists" false
  done < <(grep -o 'intergreen_[a-z_]*\({[^}]*\)\?' /usr/share/intergreen/alerts.yml | sed 's/"$//' | sort -u)
}

# restarted UNIT COUNT
restarted() { [[ $(property "$1" NRestarts) == "$2" ]] && systemctl is-active "$1"; }

try_restarts() {
  check "no watchdog has ended a healthy monitor" restarted intergreen-monitor 0
  systemctl kill --kill-whom=main --signal=STOP intergreen-monitor
  check "the watchdog replaces a monitor that hangs" eventually restarted intergreen-monitor 1
  check "control resumes" eventually in_control
  systemctl kill --kill-whom=main --signal=KILL intergreen-monitor
  check "a monitor that dies is started again" eventually restarted intergreen-monitor 2
  check "control resumes" eventually in_control
  check "the gateway outlives both" restarted intergreen-gateway 0
  systemctl kill --kill-whom=main --signal=STOP intergreen-gateway
  check "the watchdog replaces a gateway that hangs" eventually restarted intergreen-gateway 1
  log_in
  check "control resumes" eventually in_control
  check "the monitor outlives that" restarted intergreen-monitor 2
  check "their own journal has their log" journalctl --namespace=intergreen --grep 'a gateway connected'
  audit_street
}

# newer DEB prints the path of the same package under a higher version than any so far.
newer() {
  local tree
  tree=$(mktemp -d -p /test)
  dpkg-deb --raw-extract "$1" "$tree/files"
  sed -i "s/^Version: .*/&+test$EPOCHSECONDS/" "$tree/files/DEBIAN/control"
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
  check "control resumes" eventually in_control
  check "what was stopped stays stopped" not systemctl is-active intergreen-emulator
  audit_street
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
  check "root owns nothing in the state folder" test -z "$(find $state -user root)"
  systemctl start intergreen-monitor intergreen-gateway
  try_what_is_kept "a restore"
  check "a restored junction is in shadow" holds live '.mode == "SHADOW"'
}

commission() {
  echo "== $name"
  check "apt installs it" apt_get install "$deb"
  check "the box has no Maven" not command -v mvn
  [[ $name != intergreen-native ]] || check "the box has no Java" not command -v java
  try_units
  try_demo "$name"
  try_serial_cabinet
  try_controller
  try_sandbox
  try_restarts
}

maintain() {
  check "the console is back after a power cut" eventually log_in
  check "and so is control" eventually in_control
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
  check "no service ever ran out of time to stop" not logged "State 'stop-sigterm' timed out"
  check "remove keeps the state" test -s $state/console.db -a -s $state/monitor/memory
  check "dpkg purges it" dpkg --purge "$name"
  check "purge deletes the state and keeps the site" test ! -e $state -a -e /etc/intergreen/site.yaml
  systemctl --quiet disable --now cabinet
  rm -rf /etc/intergreen cabinet second ./*.log ./tmp.*.deb
}

deb=/test/$2 other=${3:+/test/$3}
name=$(dpkg-deb --field "$deb" Package)
case $1 in
  commission) commission ;;
  maintain) maintain ;;
esac
