# shellcheck shell=bash
# Shared by ./intergreen and ./verify, which set $root to the checkout. Everything here reports on standard error.
: "${root:?}"

say() {
  printf '%s: %s\n' "${0##*/}" "$*" >&2
}

fail() {
  say "$*"
  exit 2
}

# Java takes the encoding of file names from the locale, and in the C locale it cannot open a path such as Grenåvej.
use_utf8_file_names() {
  case $(locale charmap 2>/dev/null) in
    '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
  esac
}

# require COMMAND:PACKAGE... installs the Debian package of each command that is missing.
require() {
  local pair packages=() as_root=()
  for pair in "$@"; do
    command -v "${pair%:*}" >/dev/null || packages+=("${pair##*:}")
  done
  ((${#packages[@]})) || return 0

  command -v apt-get >/dev/null ||
    fail "missing: ${packages[*]} (Debian's package names). There is no apt-get here; install them another way."
  if ((EUID != 0)); then
    command -v sudo >/dev/null ||
      fail "missing: ${packages[*]}. There is no sudo here; as root, run: apt-get install ${packages[*]}"
    as_root=(sudo)
  fi
  say "installing missing Debian packages${as_root[0]:+ with sudo}: ${packages[*]}"
  # One unreachable source fails the update, although the packages may still be there to be had.
  "${as_root[@]}" apt-get -qq update </dev/null >&2 || say "apt-get update failed; trying with the lists at hand"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -y -o DPkg::Lock::Timeout=300 install --no-install-recommends "${packages[@]}" </dev/null >&2 ||
    fail "could not install ${packages[*]}; see apt-get's message above"
}

# Changes when a file that goes into the build is edited, added, renamed or removed.
source_fingerprint() {
  (
    cd "$root" || exit
    local path inputs=()
    for path in pom.xml .mvn src/main hil-tests/scenarios firmware-profiles; do
      if [[ -e $path ]]; then inputs+=("$path"); fi
    done
    find "${inputs[@]}" -type f -printf '%p %s %T@\n' | LC_ALL=C sort | sha256sum
  )
}

build_is_current() {
  [[ -f $root/target/quarkus-app/quarkus-run.jar && -d $root/target/ortools && -f $root/target/built-from &&
    $(<"$root/target/built-from") == "$1" ]]
}

record_build() {
  printf '%s\n' "$1" >"$root/target/built-from"
}

# Builds the product and its tests, and sets the array $test_java to a command that runs one of their classes.
prepare_test_java() {
  require mvn:maven sumo:sumo
  "$root/intergreen" --version >/dev/null
  (cd "$root" && mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile=target/benchmark-classpath) >&2
  mkdir -p "$root/target/benchmark"
  local solver=("$root"/target/ortools/ortools-linux-*)
  # shellcheck disable=SC2034 # The caller uses it.
  test_java=("${JAVA_HOME:+$JAVA_HOME/bin/}java" "-Dintergreen.ortools=${solver[0]}"
    -cp "$root/target/test-classes:$root/target/classes:$(<"$root/target/benchmark-classpath")")
}
