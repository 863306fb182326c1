#!/bin/sh
# The installed intergreen command, for both packages. Leading -D and -X options go to the runtime.
set -eu

lib=/usr/lib/intergreen

fail() {
  echo "intergreen: $*" >&2
  exit 2
}

# Java takes the encoding of file names from the locale, and in the C locale it cannot open a path such as Grenåvej.
case $(locale charmap 2>/dev/null) in
  '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac

command=
help=
for argument; do
  case $argument in
    -h | --help | -V | --version) help=yes ;;
    -*) ;;
    *) command=${command:-$argument} ;;
  esac
done

case $command in
  demo | simulate | bench)
    [ -n "$help" ] || command -v sumo >/dev/null ||
      fail "$command needs SUMO, which is not installed. Run: sudo apt install sumo"
    ;;
esac

if [ -x $lib/intergreen ]; then
  runtime=$lib/intergreen
  # The image bounds its heap, and a smaller one keeps the monitor's pauses short.
  tuning=
  [ "$command" != monitor ] || tuning='-Xmx48m -Xmn4m'
else
  runtime=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$runtime" >/dev/null || fail "there is no $runtime. Install default-jre-headless, or correct JAVA_HOME"
  case $command in
    monitor) tuning='-Xmx64m -Xmn8m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+ExitOnOutOfMemoryError' ;;
    run) tuning='-Xmx256m -XX:+UseSerialGC -XX:-UsePerfData -XX:+ExitOnOutOfMemoryError' ;;
    *) tuning= ;;
  esac
  # The jar goes between the runtime's options and the command's.
  count=$#
  jar=$lib/app/quarkus-run.jar
  while [ "$count" -gt 0 ]; do
    case $1 in
      -D* | -X*) ;;
      *) [ -z "$jar" ] || { set -- "$@" -jar "$jar" && jar=; } ;;
    esac
    set -- "$@" "$1"
    shift
    count=$((count - 1))
  done
  [ -z "$jar" ] || set -- "$@" -jar "$jar"
fi

# shellcheck disable=SC2086 # $tuning is a list of options.
exec "$runtime" $tuning \
  "-Dintergreen.ortools=$lib/ortools-linux-$(uname -m | tr _ -)" \
  -Dintergreen.profiles=/etc/intergreen/profiles \
  -Dintergreen.service.site=/etc/intergreen/site.yaml \
  -Dintergreen.service.state=/var/lib/intergreen \
  "$@"
