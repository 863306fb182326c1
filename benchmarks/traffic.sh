#!/usr/bin/env bash
# Repeats the runs behind docs/benchmarks.md, one at a time. SCENARIOS holds NAME/NAME.sumocfg for the five
# third-party scenarios that the page lists.
set -euo pipefail
unset CDPATH

root=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
all_parts=(paper resco sensors layouts saturation variants own links horizons)
(($# >= 2)) || fail "usage: ${0##*/} SCENARIOS OUT [PART...], where a part is one of: ${all_parts[*]}"
scenarios=$1
out=$2
shift 2

papers=("$scenarios"/{paper4way/paper4way,aarhus/aarhus}.sumocfg)
others=("$scenarios"/{cologne1/cologne1,ingolstadt1/ingolstadt1,rilsa1/rilsa1}.sumocfg)
ours=$root/hil-tests/scenarios
four=$ours/four-way/four-way
eight=$ours/eight-phase/eight-phase
baselines=scenario,actuated,delay_based,gapout

# run COMMAND NAME ARGUMENT...
run() {
  printf '\n== %s\n' "$2"
  "$root/intergreen" "$1" --out "$out/$2" "${@:3}"
}

# edited NAME SED-SCRIPT prints the configuration of a copy of the scenario whose programme is changed.
edited() {
  mkdir -p "$out/edited"
  cp -r --no-preserve=mode "$scenarios/$1" "$out/edited/"
  sed -E -i "/<phase /$2" "$out/edited/$1/$1.net.xml"
  printf '%s\n' "$out/edited/$1/$1.sumocfg"
}

# retimed NAME SED-SCRIPT runs our eight-phase junction's controller by itself, with other timings.
retimed() {
  sed -E "$2" "$eight.site.yaml" >"$out/eight-$1.yaml"
  run simulate "eight-$1" "$eight.sumocfg" --site "$out/eight-$1.yaml" --seed 1 --planner cabinet
}

# relaid NAME SED-SCRIPT runs our four-way junction on loops alone, laid otherwise.
relaid() {
  mkdir -p "$out"
  sed -E "s/, input: [0-9]+//; $2" "$four.site.yaml" >"$out/loops-$1.yaml"
  run simulate "loops-$1" "$four.sumocfg" --site "$out/loops-$1.yaml" --seed 1 --sensors loops
}

for part in "${@:-${all_parts[@]}}"; do
  case $part in
    paper)
      run bench paper "${papers[@]}" --seeds 42 --controllers "search,mld,fixed,$baselines"
      ;;
    resco)
      run bench resco "${others[@]}" --controllers "search,fixed,$baselines"
      ;;
    sensors)
      run simulate range "${papers[1]}" --range 150
      run simulate noise "${papers[1]}" --track-miss 0.1 --track-noise-m 2 --track-noise-mps 1
      run bench loops-paper "${papers[@]}" --seeds 42 --controllers search --sensors loops
      run bench loops-resco "${others[@]}" --controllers search --sensors loops
      ;;
    layouts)
      relaid usual ''
      relaid long 's/distance: 1, length: 5/distance: 0, length: 18/'
      relaid set-back 's/distance: 1, length: 5/distance: 10, length: 2/'
      relaid three-advance '/kind: advance/{p; s/-advance/-far/; s/: 56/: 100/; p; s/-far/-near/; s/: 100/: 30/}'
      relaid no-advance '/kind: advance/d'
      relaid no-stop-line '/kind: stop-line/d'
      ;;
    saturation)
      run bench saturation "${papers[@]}" "${others[@]}" --seeds 1 --scale 1.3 --controllers "search,$baselines"
      ;;
    variants)
      run simulate minor-greens "$(edited paper4way 's/G/g/g')"
      run bench short-yellows "$(edited cologne1 's/duration="5"/duration="3"/')" --controllers search
      ;;
    own)
      run bench own "$ours"/{four-way/four-way,european/european,corridor/corridor}.sumocfg --seeds 1 \
        --controllers "search,$baselines"
      ;;
    links)
      run simulate link-ntcip "${papers[0]}" --link ntcip
      run simulate link-pmpp "${papers[0]}" --link pmpp
      run simulate link-modbus "${papers[1]}" --link modbus
      for seed in 1 2 3; do
        run simulate "eight-cabinet-$seed" "$eight.sumocfg" --site "$eight.site.yaml" --seed "$seed" --planner cabinet
        run simulate "eight-ntcip-$seed" "$eight.sumocfg" --site "$eight.site.yaml" --seed "$seed" --link ntcip
        run simulate "eight-pmpp-$seed" "$eight.sumocfg" --site "$eight.site.yaml" --seed "$seed" --link pmpp
      done
      longer='s/maxGreen: 45/maxGreen: 68/; s/maxGreen: 30/maxGreen: 45/; s/maxGreen: 20/maxGreen: 30/; s/maxGreen: 15/maxGreen: 22/'
      shorter='s/maxGreen: 15/maxGreen: 10/; s/maxGreen: 20/maxGreen: 13/; s/maxGreen: 30/maxGreen: 20/; s/maxGreen: 45/maxGreen: 30/'
      retimed passage-2 's/passage: [0-9.]+/passage: 2/'
      retimed passage-1 's/passage: [0-9.]+/passage: 1/'
      retimed longer "$longer"
      retimed shorter "$shorter"
      retimed passage-1-shorter "s/passage: [0-9.]+/passage: 1/; $shorter"
      ;;
    horizons)
      for horizon in 15 20 25 30; do
        run bench "horizon-$horizon" "${papers[@]}" --seeds 42 --controllers mld --control-horizon "$horizon" --end 900
      done
      run bench horizon-others "${papers[@]}" --seeds 42 --controllers search,scenario --end 900
      ;;
    *) fail "there is no part '$part': choose from ${all_parts[*]}" ;;
  esac
done
