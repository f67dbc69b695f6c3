#!/bin/sh
# growth.sh BUILD
#
# Gives large generators ten times the cells or waves, and compares how loam's time and memory grow
# with how the ground program does. RUNS changes how many runs each median is taken from.
set -eu
export LC_ALL=C

here=$(dirname "$0")
build=$1
runs=${RUNS:-7}
out=$build/bench
limit=60
median=$(((runs + 1) / 2))

ground_words() {
    "$build/loam" "$1" -c "$2" --mode=gringo | wc -w
}

# Appends "seconds kilobytes exit-code" to a file.
time_run() {
    run=$("$out/measure" "$limit" /dev/null "$build/loam" "$1" -c "$2")
    case $run in
    *" "[13]0) echo "$run" >>"$3" ;;
    *) echo "$1 with $2 found no model: $run" >&2 && exit 1 ;;
    esac
}

# ranked FIELD RANK: that field of the small runs and of the large, counting from the least.
ranked() {
    for size in small large; do
        cut -d ' ' -f "$1" "$out/$size.runs" | sort -n | sed -n "$2p"
    done | tr '\n' ' '
}

# compare NAME FILE CONSTANT SMALL LARGE
compare() {
    echo "  $1: $4 to $5" >&2
    rm -f "$out/small.runs" "$out/large.runs"
    done_runs=0
    while [ $((done_runs += 1)) -le "$runs" ]; do
        time_run "$2" "$3=$4" "$out/small.runs"
        time_run "$2" "$3=$5" "$out/large.runs"
    done
    echo "$(ground_words "$2" "$3=$4") $(ground_words "$2" "$3=$5")" \
        "$(ranked 1 "$median") $(ranked 2 "$median") $(ranked 1 1)" |
        awk -v name="$1, $3=$4 to $5" '{
            size = $2 / $1
            printf "| %s | %.0fx | %.3f to %.2f | %.0f to %.0f | %.2f | %.2f | %.2f |\n", name,
                size, $3, $4, $5 / 1024, $6 / 1024, $4 / $3 / size, $8 / $7 / size, $6 / $5 / size
        }'
}

echo "| problem | ground program | seconds | MB | time a word | in the fastest runs | memory a word |"
echo "|---|--:|--:|--:|--:|--:|--:|"
own=$here/../encodings
compare dungeon "$own/dungeon/dungeon.lp" n 38 120
compare maze "$own/maze/maze.lp" n 100 316
compare waves "$own/waves/waves.lp" waves 1000 10000

published=$here/../../shared/workloads/pcg
if [ ! -d "$published" ]; then
    echo "Skipped the published generators: ../shared is not here." >&2
    exit
fi
compare "shared WizardSet" "$published/wizardset.lp" n 28 89
compare "shared WizardSet" "$published/wizardset.lp" n 40 126
compare "shared WizardSet" "$published/wizardset.lp" n 89 281
compare "shared maze" "$published/maze.lp" n 60 190
compare "shared maze" "$published/maze.lp" n 100 316
compare "shared maze" "$published/maze.lp" n 190 600
compare "shared waves" "$published/waves.lp" n 100 1000
