# The benchmark as Markdown: every row, and then the growth of each family. Needs runs.awk.

function time_cell(row, side) {
    return (late[row, side] ? ">" : "") rounded(seconds(row, side))
}

function if_clingo(text) {
    return has_clingo ? text : "-"
}

function print_rows(    row, log_speedup, log_memory, worst) {
    print "| problem | ground rules | loam s | clingo s | speed-up | loam MB | clingo MB | answers |"
    print "|---|--:|--:|--:|--:|--:|--:|---|"
    for (row = 1; row <= rows; row++) {
        printf "| %s | %d | %s | %s | %s | %s | %s | %s |\n", name[row], rules[row],
            time_cell(row, LOAM), if_clingo(time_cell(row, CLINGO)), if_clingo(speedup_text(row)),
            rounded(megabytes[row, LOAM]), if_clingo(rounded(megabytes[row, CLINGO])), verdict[row]
        if (has_clingo) {
            log_speedup += log(speedup(row))
            log_memory += log(megabytes[row, LOAM] / megabytes[row, CLINGO])
            worst = !worst || speedup(row) < speedup(worst) ? row : worst
        }
    }
    if (has_clingo) {
        printf "\nGeometric means: %sx the speed, in %.2f of the memory. Worst row: %s, at %s.\n",
            rounded(exp(log_speedup / rows)), exp(log_memory / rows), name[worst],
            speedup_text(worst)
    }
}

function factor(from, to) {
    return from > 0 && to > 0 ? rounded(to / from) "x" : "-"
}

function time_factor(first, last, side) {
    return (late[last, side] ? ">" : "") factor(seconds(first, side), seconds(last, side))
}

function print_growth(    i, first, last) {
    print "\n| growth | size | ground rules | loam time | loam memory | clingo time | clingo memory |"
    print "|---|--:|--:|--:|--:|--:|--:|"
    for (i = 1; i <= families; i++) {
        first = first_row[family[i]]
        last = last_row[family[i]]
        printf "| %s to %s | %s | %s | %s | %s | %s | %s |\n", name[first], name[last],
            factor(size[first], size[last]), factor(rules[first], rules[last]),
            time_factor(first, last, LOAM), factor(megabytes[first, LOAM], megabytes[last, LOAM]),
            time_factor(first, last, CLINGO),
            factor(megabytes[first, CLINGO], megabytes[last, CLINGO])
    }
}

END {
    print_rows()
    if (families > 0) {
        print_growth()
    }
}
