# Gathers runs.tsv by row, for table.awk and plot.awk. A row's time is the mean over its seeds,
# and its memory the largest. A run that was stopped counts as the time it was given.

BEGIN {
    FS = "\t"
    LOAM = 1
    CLINGO = 2
}

function add_run(side, run_seconds, kilobytes, exit_code) {
    total[rows, side] += run_seconds
    if (kilobytes / 1024 > megabytes[rows, side]) {
        megabytes[rows, side] = kilobytes / 1024
    }
    late[rows, side] += exit_code == "late"
}

function seconds(row, side) {
    return total[row, side] / runs[row]
}

function speedup(row) {
    return seconds(row, CLINGO) / seconds(row, LOAM)
}

# The speed-up as text, marked as a bound if one side was stopped.
function speedup_text(row) {
    if (late[row, LOAM] && late[row, CLINGO]) {
        return "?"
    }
    return (late[row, CLINGO] ? ">" : late[row, LOAM] ? "<" : "") rounded(speedup(row)) "x"
}

# To two significant digits or more, without an exponent.
function rounded(x) {
    return sprintf(x >= 9.95 ? "%.0f" : x >= 0.995 ? "%.1f" : x >= 0.0995 ? "%.2f" : "%.3f", x)
}

$1 != name[rows] {
    name[++rows] = $1
    size[rows] = $3
    verdict[rows] = "ok"
    if (!($2 in first_row)) {
        first_row[$2] = rows
    } else if ($2 != "-" && family[families] != $2) {
        family[++families] = $2
    }
    last_row[$2] = rows
}

{
    runs[rows]++
    rules[rows] = $5 > rules[rows] + 0 ? $5 : rules[rows] + 0
    add_run(LOAM, $6, $7, $8)
    add_run(CLINGO, $9, $10, $11)
    has_clingo = $11 != "absent"
    if ($12 != "ok" && verdict[rows] != "WRONG") {
        verdict[rows] = $12
    }
}
