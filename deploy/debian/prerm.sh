#!/bin/sh
# Stops the services before their files change, so that the monitor can hand the junction back. postinst starts them.
set -eu

was_running=/run/intergreen.was-running

# refuse_if_a_monitor_runs [UNLESS_OF_USER]: no monitor may lose its files while it runs.
refuse_if_a_monitor_runs() {
  for process in /proc/[0-9]*; do
    case $(tr '\0' ' ' 2>/dev/null <"$process/cmdline") in
      *' -Dintergreen.ortools=/usr/lib/intergreen/'*' monitor --s'*)
        [ "$(stat -c %U "$process")" != "${1-}" ] || continue
        echo "intergreen: a monitor is still running, as process ${process#/proc/}. Stop it, and try again." >&2
        exit 1
        ;;
    esac
  done
}

# One that was started by hand is looked for first, so that the junction is not handed back for nothing.
refuse_if_a_monitor_runs intergreen-monitor

# The list is in the order of starting, and they stop in the reverse.
running=
for unit in intergreen-emulator.service intergreen-monitor.service intergreen-gateway.service; do
  case $(systemctl is-active $unit 2>/dev/null) in
    active | activating)
      grep -qsx $unit $was_running || echo $unit >>$was_running
      running="$unit $running"
      ;;
  esac
done

for unit in $running; do
  [ "$unit" != intergreen-monitor.service ] || echo "Handing the junction back, which can take two minutes."
  deb-systemd-invoke stop "$unit" || true
done

# A policy-rc.d can forbid the stop.
refuse_if_a_monitor_runs
