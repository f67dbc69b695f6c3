#!/bin/sh
# compare.sh BUILD full|quick
#
# Times loam beside clingo on rows.txt, and has clingo check loam's answers. Writes runs.tsv,
# table.md and plot.svg in BUILD/bench, and fails if an answer is wrong. SEEDS, LIMIT (seconds
# for one run), ONLY (a pattern for row names) and CLINGO change the defaults.
set -euf
export LC_ALL=C

here=$(cd "$(dirname "$0")" && pwd)
build=$(cd "$1" && pwd)
wanted=$2
loam=$build/loam
out=$build/bench
clingo=${CLINGO:-clingo}
draws=100
if [ "$wanted" = quick ]; then
    seeds=${SEEDS:-1} limit=${LIMIT:-2}
else
    seeds=${SEEDS:-1 2 3} limit=${LIMIT:-8}
fi
if ! command -v "$clingo" >/dev/null; then
    echo "$clingo is not installed: timing loam alone, with its answers unchecked." >&2
    clingo=
fi

# Each prints "seconds kilobytes exit-code" for the current row and seed.
time_loam() {
    [ "$kind" != sample ] || set -- "$@" --sample="$draws"
    "$out/measure" "$limit" "$out/loam.out" "$loam" "$@" --seed="$seed" --stats
}

time_clingo() {
    if [ -z "$clingo" ]; then
        echo 0 0 absent
    elif [ "$kind" = sample ]; then
        # shellcheck disable=SC2016 # the inner shell expands these
        "$out/measure" "$((limit * 3))" "$out/clingo.out" sh -c '
            seed=$(($1 * $2)) last=$(($1 * $2 + $2)); shift 2
            while [ $((seed += 1)) -le $last ]; do "$@" --sign-def=rnd --seed=$seed; done' \
            sh "$seed" "$draws" "$clingo" "$@"
    else
        "$out/measure" "$limit" "$out/clingo.out" "$clingo" "$@" --seed="$seed"
    fi
}

# What two right solvers must agree on: the result, the optimum, and the count if it is asked for.
outcome() {
    awk -v kind="$kind" '
        /^(SATISFIABLE|UNSATISFIABLE|OPTIMUM FOUND|UNKNOWN)$/ { result = $0 }
        /^Optimization :/ { cost = $0 }
        /^Models +:/ && kind == "count" { count = $3 }
        END { print result, cost, count }' "$1"
}

# Asks clingo for an answer set that shows exactly the atoms of loam's last model.
confirm_model() {
    folder=${arguments%%/*}
    find "$folder" -name '*.lp' -exec cat {} + |
        awk -f "$here/pin.awk" - "$out/loam.out" >"$out/pin.lp"
    ! cmp -s "$out/pin.lp" "$out/confirmed.lp" || return 0
    # shellcheck disable=SC2046 # files and constants, without the flags or a number of models
    "$clingo" $(echo "$arguments" | sed -E 's/ (--[^ ]*|[0-9]+$)//g') "$out/pin.lp" \
        --opt-mode=ignore -q -V0 -W none | grep -qx SATISFIABLE || return 1
    cp "$out/pin.lp" "$out/confirmed.lp"
}

verdict() {
    case $ours:$theirs in
    *late:*) echo unanswered && return ;;
    *" "[123]0:*absent) echo unchecked && return ;;
    *" "[123]0:*) ;;
    *) echo WRONG && return ;;
    esac
    if [ "${theirs##* }" != late ] &&
        [ "$(outcome "$out/loam.out")" != "$(outcome "$out/clingo.out")" ]; then
        echo WRONG
    elif [ "$kind" = count ]; then
        [ "${theirs##* }" = late ] && echo unchecked || echo ok
    else
        confirm_model && echo ok || echo WRONG
    fi
}

run_row() {
    # shellcheck disable=SC2086 # the row's arguments are words
    set -- $arguments
    [ "$kind" != count ] || set -- "$@" 0 -q
    rm -f "$out/confirmed.lp"
    for seed in $seeds; do
        ours=$(time_loam "$@")
        theirs=$(time_clingo "$@")
        rules=$(awk '/^Rules +:/ { print $3 }' "$out/loam.out")
        # shellcheck disable=SC2086 # three fields from each solver
        printf '%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n' \
            "$name" "$family" "$size" "$seed" "${rules:-0}" $ours $theirs "$(verdict)"
    done
}

describe_setting() {
    processor=$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
    echo "$("$loam" --version | head -n 1) and $("${clingo:-echo}" --version 2>&1 |
        sed -n '1s/^--version$/no clingo/; 1p'), one thread each, on ${processor:-$(uname -m)}."
    echo "Seeds: $seeds. Limit: $limit s a run."
    echo
}

cd "$here/../encodings"
sed '/^#/d; s/ *| */|/g' "$here/rows.txt" | grep -e "${ONLY:-.}" |
    while IFS='|' read -r set kind family size name arguments; do
        if [ "$wanted" = full ] || [ "$set" = quick ]; then
            echo "  $name" >&2
            run_row </dev/null
        fi
    done >"$out/runs.tsv"

{
    describe_setting
    awk -f "$here/runs.awk" -f "$here/table.awk" "$out/runs.tsv"
} >"$out/table.md"
awk -f "$here/runs.awk" -f "$here/plot.awk" "$out/runs.tsv" >"$out/plot.svg"
cat "$out/table.md"
printf '\nWrote table.md and plot.svg in %s/bench.\n' "$1" >&2
! grep -q 'WRONG$' "$out/runs.tsv"
