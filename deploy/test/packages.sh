#!/usr/bin/env bash
# Boots a bare Debian under systemd, in a container with no network, and runs checks.sh there on each package.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

(($# == 1 || $# == 2)) || fail "usage: deploy/test/packages.sh PACKAGE.deb [OTHER_PACKAGE.deb]"
((EUID == 0)) || fail "it boots a container, so run it as root"
debs=()
for deb; do
  name=$(dpkg-deb --field "$deb" Package) || fail "$deb is not a package"
  # The native one goes first, while the box has no Java.
  if [[ $name == intergreen-native ]]; then debs=("${deb##*/}" "${debs[@]}"); else debs+=("${deb##*/}"); fi
done
require debootstrap:debootstrap systemd-nspawn:systemd-container pgrep:procps

work=$(mktemp -d -p /var/tmp intergreen-box.XXXXXX)
box=$work/box
nspawn=(systemd-nspawn --quiet --register=no "--directory=$box")
cgroups=()
supervisor='' init=''

# A host without systemd has nothing to give the container its own control group.
if [[ ! -d /run/systemd/system ]]; then
  nspawn+=(--keep-unit)
  while read -r mount; do
    cgroups+=("$mount/${work##*/}")
  done < <(awk '$3 == "cgroup2" || $4 ~ /name=systemd/ { print $2 }' /proc/mounts)
fi

# contain ARGUMENT... becomes systemd-nspawn.
contain() {
  local cgroup
  for cgroup in "${cgroups[@]}"; do
    mkdir -p "$cgroup"
    echo "$BASHPID" >"$cgroup/cgroup.procs"
  done
  exec "${nspawn[@]}" "$@" </dev/null
}

inside() {
  nsenter --all --target "$init" env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive "$@" </dev/null
}

boot() {
  local due=$((SECONDS + 120))
  contain --private-network --console=passive --boot &>>"$work/log" &
  supervisor=$!
  until init=$(pgrep --parent "$supervisor" --exact systemd) && inside systemctl is-active multi-user.target &>/dev/null; do
    ((SECONDS < due)) || fail "the container did not boot: $(tail "$work/log")"
    sleep 0.5
  done
}

cut_power() {
  [[ -z $supervisor ]] || { kill -KILL "${init:-$supervisor}" && wait "$supervisor"; } || true
  supervisor='' init=''
  for cgroup in "${cgroups[@]}"; do
    [[ ! -d $cgroup ]] || find "$cgroup" -depth -type d -delete
  done
}
trap 'cut_power; rm -rf --one-file-system "$work"' EXIT

say "installing Debian 12 in $box"
debootstrap --variant=minbase --include=systemd,systemd-sysv,dbus,curl,jq,socat bookworm "$box" &>"$work/log" ||
  fail "debootstrap failed: $(tail "$work/log")"
mkdir "$box/test"
install -m 644 -t "$box/test" -- "$@"
install "$root/deploy/test/checks.sh" "$box/test/"
echo force-unsafe-io >"$box/etc/dpkg/dpkg.cfg.d/disposable"
# shellcheck disable=SC2016 # The container's shell expands it.
(contain --pipe sh -ec 'apt-get update; for deb in /test/*.deb; do apt-get -y --download-only install "$deb"; done') \
  &>"$work/log" || fail "what the packages depend on could not be fetched: $(tail "$work/log")"

boot
for index in "${!debs[@]}"; do
  inside /test/checks.sh commission "${debs[index]}"
  say "cutting the power"
  cut_power
  boot
  inside /test/checks.sh maintain "${debs[index]}" ${debs[1]:+"${debs[1 - index]}"}
done
say "all passed in $SECONDS s"
