#!/bin/sh
set -eu

state=/var/lib/intergreen
was_running=/run/intergreen.was-running

add_group() {
  getent group "$1" >/dev/null || addgroup --quiet --system "$1"
}

# add_user NAME GROUP
add_user() {
  getent passwd "$1" >/dev/null || adduser --quiet --system --ingroup "$2" --no-create-home --home /nonexistent "$1"
}

# make_folder PATH OWNER GROUP MODE leaves one that exists as it is.
make_folder() {
  [ -e "$1" ] || install -d -o "$2" -g "$3" -m "$4" "$1"
}

if [ "$1" = configure ]; then
  add_group intergreen
  add_group intergreen-emulator
  add_user intergreen intergreen
  add_user intergreen-monitor intergreen
  add_user intergreen-emulator intergreen-emulator
  make_folder $state intergreen intergreen 0750
  make_folder $state/monitor intergreen-monitor intergreen 0750
  make_folder /etc/intergreen root root 0755
  make_folder /etc/intergreen/profiles root root 0755
  # Not a conffile: it belongs to neither package, so it passes from one to the other, and no upgrade stops to ask.
  [ -e /etc/intergreen/intergreen.conf ] || install -m 0644 /usr/share/intergreen/intergreen.conf /etc/intergreen/

  for unit in intergreen-monitor.service intergreen-gateway.service; do
    # True for a new unit too, and false for one that was disabled.
    if deb-systemd-helper --quiet was-enabled $unit; then
      deb-systemd-helper enable $unit >/dev/null || true
    else
      deb-systemd-helper update-state $unit >/dev/null || true
    fi
  done
fi

[ ! -d /run/systemd/system ] || systemctl daemon-reload || true

# Only what prerm stopped. A service that someone had stopped must not take the junction because of an upgrade.
if [ -f $was_running ]; then
  while read -r unit; do
    deb-systemd-invoke start "$unit" </dev/null || echo "intergreen: $unit did not start; see: systemctl status $unit" >&2
  done <$was_running
  rm $was_running
fi
