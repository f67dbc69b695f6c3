#!/bin/sh
# longest-maze.sh BUILD
#
# Asks each solver for 21x21 chromatic mazes with ever longer shortest routes, each in a fresh run
# with the same time limit, and reports the last that it finds. LIMIT (seconds) and CLINGO change
# the defaults. A route of 440 steps visits every tile.
set -eu

build=$1
limit=${LIMIT:-60}
encoding=$(dirname "$0")/../encodings/chromatic/chromatic.lp

echo "| solver | steps found within $limit s | seconds for those | first length not found |"
echo "|---|--:|--:|--:|"
for solver in "$build/loam" "${CLINGO:-clingo}"; do
    command -v "$solver" >/dev/null || continue
    found=none seconds=- missed=-
    for steps in 20 40 60 80 114 160 200 280 360 400 420 430 440; do
        echo "  $solver: $steps steps" >&2
        run=$("$build/bench/measure" "$limit" /dev/null "$solver" "$encoding" \
            -c n=21 -c min_steps="$steps" -q)
        case $run in
        *" "[13]0) found=$steps seconds=$(LC_ALL=C printf %.1f "${run%% *}") ;;
        *) missed=$steps && break ;;
        esac
    done
    echo "| ${solver##*/} | $found | $seconds | $missed |"
done
