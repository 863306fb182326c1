#!/usr/bin/env bash
# Stands in for systemctl and deb-systemd-invoke in packages.sh. It runs an installed unit's command line with its user,
# groups, umask, niceness and environment, and listens on its notify socket. It applies no sandbox and restarts nothing.
set -euo pipefail
run=${INTERGREEN_STAND_IN:?}

# Not socat, which keeps the descriptor that systemd-notify sends and then waits to see closed.
# shellcheck disable=SC2016
listen='umask 0; $| = 1; $s = IO::Socket::UNIX->new(Type => SOCK_DGRAM, Local => shift) or die $!;
  print "$m\n" while defined $s->recv($m, 999)'

# setting UNIT KEY
setting() {
  sed -n "s/^$2=//p" "/lib/systemd/system/$1" /lib/systemd/system/intergreen-.service.d/*.conf
}

is_active() {
  [[ -f $run/$1.pid ]] && grep -qs '^State:\s*[^Z[:space:]]' "/proc/$(<"$run/$1.pid")/status"
}

start() {
  local unit=$1 condition file watchdog nice groups variable environment=()
  ! is_active "$unit" || return 0
  condition=$(setting "$unit" ConditionPathExists)
  [[ -z $condition || -e $condition ]] || return 0
  stop "$unit"
  if [[ $(setting "$unit" Type) == notify ]]; then
    watchdog=$(setting "$unit" WatchdogSec)
    environment+=("NOTIFY_SOCKET=$run/$unit.socket" "WATCHDOG_USEC=${watchdog%s}000000")
    setsid perl -MIO::Socket::UNIX -e "$listen" "$run/$unit.socket" >"$run/$unit.notified" 2>&1 </dev/null &
    echo $! >"$run/$unit.listener"
    until [[ -S $run/$unit.socket ]]; do sleep 0.1; done
  fi
  file=$(setting "$unit" EnvironmentFile)
  while read -r variable; do
    environment+=("${variable//\"/}")
  done < <(setting "$unit" Environment && grep -hs '^[A-Z]' "${file#-}" </dev/null)
  nice=$(setting "$unit" Nice)
  groups=$(setting "$unit" SupplementaryGroups)
  umask "$(setting "$unit" UMask)"
  cd /
  setsid nice -n "${nice:-0}" setpriv --reuid "$(setting "$unit" User)" --regid "$(setting "$unit" Group)" \
    --groups "${groups:-$(setting "$unit" Group)}" --no-new-privs --bounding-set -all \
    env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin "${environment[@]}" sh -fc "exec $(setting "$unit" ExecStart)" \
    >>"$run/$unit.log" 2>&1 </dev/null &
  echo $! >"$run/$unit.pid"
  while [[ -f $run/$unit.listener ]] && ! grep -q READY=1 "$run/$unit.notified"; do
    is_active "$unit" || { tail "$run/$unit.log" >&2 && return 1; }
    sleep 0.2
  done
}

stop() {
  local limit due
  if is_active "$1"; then
    limit=$(setting "$1" TimeoutStopSec)
    due=$((SECONDS + ${limit%s}))
    kill "$(<"$run/$1.pid")"
    while is_active "$1" && ((SECONDS < due)); do sleep 0.2; done
    if is_active "$1"; then
      echo "$1 did not stop within $limit" | tee -a "$run/timeouts" >&2
      kill -KILL -- "-$(<"$run/$1.pid")"
    fi
  fi
  [[ ! -f $run/$1.listener ]] || kill "$(<"$run/$1.listener")" || true
  rm -f "$run/$1".{pid,listener,socket}
}

case $1 in
  start | stop | restart | is-active) ;;
  *) exec /bin/systemctl "$@" ;;
esac
verb=$1
shift
for name; do
  unit=${name%.service}.service
  case $verb in
    start) start "$unit" ;;
    stop) stop "$unit" ;;
    restart) stop "$unit" && start "$unit" ;;
    is-active) if is_active "$unit"; then echo active; else echo inactive && exit 3; fi ;;
  esac
done
