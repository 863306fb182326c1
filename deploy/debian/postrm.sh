#!/bin/sh
set -eu

# The two packages share their state, so purging the one that was replaced must leave it.
other_package_needs_state() {
  for package in intergreen-jvm intergreen-native; do
    [ $package != "$DPKG_MAINTSCRIPT_PACKAGE" ] || continue
    # shellcheck disable=SC2016 # dpkg-query expands it.
    case $(dpkg-query --show --showformat '${db:Status-Status}' $package 2>/dev/null) in
      '' | not-installed) ;;
      *) return 0 ;;
    esac
  done
  return 1
}

if [ "$1" = purge ] && ! other_package_needs_state; then
  if command -v deb-systemd-helper >/dev/null; then
    deb-systemd-helper purge intergreen-monitor.service intergreen-gateway.service >/dev/null || true
  fi
  rm -rf /var/lib/intergreen
  rm -f /etc/intergreen/intergreen.conf /run/intergreen.was-running \
    /etc/systemd/system/multi-user.target.wants/intergreen-emulator.service
  rmdir /etc/intergreen/profiles /etc/intergreen 2>/dev/null || true
  [ ! -d /etc/intergreen ] || echo "intergreen: your own files in /etc/intergreen were kept. They may hold secrets."
fi

[ ! -d /run/systemd/system ] || systemctl daemon-reload || true
