#!/usr/bin/env bash
# Builds the Debian packages. See docs/install.md.
set -euo pipefail
unset CDPATH
umask 022

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

usage="usage: deploy/build.sh [--only jvm|native] [--binary FILE [--beside PATH]...] [--revision N] [--out DIR]"
only='' binary='' beside=() revision=1 out=$root/target/deb
while (($#)); do
  case $1 in
    -h | --help) echo "$usage" && exit ;;
    --only | --binary | --beside | --revision | --out) (($# > 1)) || fail "$1 needs a value" ;;&
    --only) only=$2 ;;
    --binary) binary=$2 ;;
    --beside) beside+=("$2") ;;
    --revision) revision=$2 ;;
    --out) out=$2 ;;
    *) fail "$usage" ;;
  esac
  shift 2
done
[[ $only =~ ^(jvm|native|)$ ]] || fail "--only is jvm or native, not $only"
[[ $revision =~ ^[0-9][0-9A-Za-z.+~]*$ ]] || fail "--revision starts with a digit, and has only letters, digits and . + ~"
[[ -z $binary || (-f $binary && -x $binary) ]] || fail "$binary is not an executable file"
[[ -n $binary || ${#beside[@]} == 0 ]] || fail "--beside goes with --binary"
for path in "${beside[@]}"; do
  [[ -e $path ]] || fail "$path does not exist"
done

use_utf8_file_names
require dpkg-deb:dpkg mvn:maven objdump:binutils

if [[ $only != jvm && -z $binary ]] && ! command -v "${GRAALVM_HOME:+$GRAALVM_HOME/bin/}native-image" >/dev/null; then
  missing="the native package needs GRAALVM_HOME (Mandrel or GraalVM), or --binary FILE"
  [[ -z $only ]] || fail "$missing"
  say "building the JVM package only: $missing"
  only=jvm
fi

version=$("$root/intergreen" --version)
version=${version##* }-$revision
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# add_solver TREE PLATFORM
add_solver() {
  local folder=$root/target/ortools/ortools-$2 release
  if [[ ! -d $folder ]]; then
    release=$(sed -n 's|.*<ortools.version>\(.*\)</.*|\1|p' "$root/pom.xml")
    (cd "$root" && mvn -B -q dependency:unpack "-Dartifact=com.google.ortools:ortools-$2:$release" \
      "-DoutputDirectory=$work/solver" -Dmdep.overWriteReleases=true) >&2 || fail "could not fetch OR-Tools for $2"
    folder=$work/solver/ortools-$2
  fi
  cp -r "$folder" "$1/usr/lib/intergreen/"
}

add_shared_files() {
  local tree=$1 units=$1/lib/systemd/system share=$1/usr/share/intergreen doc=$1/usr/share/doc/intergreen script
  mkdir -p "$units" "$share/examples" "$doc" "$tree/usr/lib/intergreen" "$tree/DEBIAN"
  install -D "$root/deploy/launcher.sh" "$tree/usr/bin/intergreen"
  cp -r "$root"/deploy/systemd/intergreen-* "$units/"
  install -D -m 644 "$root/deploy/systemd/journal-size.conf" "$tree/usr/lib/systemd/journald@intergreen.conf.d/size.conf"
  cp -r "$root/deploy/intergreen.conf" "$root/deploy/alerts.yml" "$root/firmware-profiles" "$share/"
  rm "$share/firmware-profiles/index.txt"
  cp -r "$root"/hil-tests/scenarios/*/ "$share/examples/"
  cp -r "$root/README.md" "$root/docs" "$doc/"
  # So that the manual's links lead somewhere.
  ln -s ../../intergreen/firmware-profiles "$doc/"
  mkdir "$doc/hil-tests"
  ln -s ../../../intergreen/examples "$doc/hil-tests/scenarios"
  for script in postinst prerm postrm; do
    install "$root/deploy/debian/$script.sh" "$tree/DEBIAN/$script"
  done
}

# The newest glibc that any program or library in a tree asks for.
glibc_of() {
  { find "$1/usr/lib/intergreen" -type f ! -name '*.jar' -exec objdump -p {} + 2>/dev/null || true; } |
    grep -o 'GLIBC_[0-9][0-9.]*' | cut -d_ -f2 | sort -uV | tail -n 1
}

# pack TREE FLAVOUR OTHER_FLAVOUR ARCHITECTURE DEPENDENCY DESCRIPTION
pack() {
  local tree=$1 file=$out/intergreen-$2_${version}_$4.deb
  chmod -R u+w,go-w,a+rX "$tree"
  (cd "$tree" && find lib usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum) >"$tree/DEBIAN/md5sums"
  cat >"$tree/DEBIAN/control" <<CONTROL
Package: intergreen-$2
Version: $version
Architecture: $4
Maintainer: ${DEB_MAINTAINER:-none named}
Installed-Size: $(du -sk "$tree" | cut -f1)
Depends: $5, libc6 (>= $(glibc_of "$tree")), libstdc++6, adduser, init-system-helpers, systemd (>= 248)
Recommends: sumo
Provides: intergreen
Conflicts: intergreen-$3
Replaces: intergreen-$3
Section: misc
Priority: optional
Description: model predictive control of a signalised junction ($2)
 A gateway that plans the lights every second, an independent safety monitor
 that alone talks to the cabinet, and a cabinet emulator. It has not been tried
 on a real controller, and is not certified.
 .
 $6
CONTROL
  mkdir -p "$out"
  dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$file.partial" >/dev/null
  mv "$file.partial" "$file"
  echo "$file"
}

if [[ $only != native ]]; then
  say "packing intergreen-jvm $version"
  add_shared_files "$work/jvm"
  cp -r "$root/target/quarkus-app" "$work/jvm/usr/lib/intergreen/app"
  add_solver "$work/jvm" linux-x86-64
  add_solver "$work/jvm" linux-aarch64
  pack "$work/jvm" jvm native all "default-jre-headless (>= 2:1.17) | java17-runtime-headless" \
    "This package runs on a Java runtime, on amd64 and arm64."
fi

if [[ $only != jvm ]]; then
  if [[ -z $binary ]]; then
    say "building the native image, which takes some minutes"
    (cd "$root" && mvn -B -q -Dnative -Dmaven.test.skip=true package) >&2 || fail "the native build failed"
    binary=$root/target/native/intergreen
    mapfile -d '' beside < <(find "$root/target/native" -maxdepth 1 \( -name '*.so' -o -name rt \) -print0)
  fi
  say "packing intergreen-native $version"
  add_shared_files "$work/native"
  install "$binary" "$work/native/usr/lib/intergreen/intergreen"
  ((${#beside[@]} == 0)) || cp -rL -- "${beside[@]}" "$work/native/usr/lib/intergreen/"
  add_solver "$work/native" "linux-$(uname -m | tr _ -)"
  built=$("$work/native/usr/lib/intergreen/intergreen" --version) ||
    fail "$binary does not run where it is packed; give what it needs with --beside"
  [[ ${built##* } == "${version%-*}" ]] || fail "$binary is $built, but this checkout is ${version%-*}"
  pack "$work/native" native jvm "$(dpkg --print-architecture)" zlib1g "This package is a native executable, and needs no Java."
fi
