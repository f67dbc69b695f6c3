#!/bin/sh
# publish.sh BUILD
#
# Copies the latest results into docs/performance.md: each file BUILD/bench/NAME replaces the
# lines between <!-- NAME --> and <!-- end -->.
set -eu

out=$1/bench
page=docs/performance.md

awk -v out="$out" '
    /^<!-- end -->$/ { replacing = 0 }
    !replacing { print }
    /^<!-- [a-z]+\.[a-z]+ -->$/ {
        while ((getline line < (out "/" $2)) > 0) {
            print line
            replacing = 1
        }
    }' "$page" >"$out/performance.md"
cp "$out/performance.md" "$page"
[ ! -f "$out/plot.svg" ] || cp "$out/plot.svg" docs/performance.svg
