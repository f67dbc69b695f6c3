# The benchmark as SVG: both solvers' times for each row, and below that a panel for the growth of
# each family. Every axis is logarithmic, so equal gaps are equal ratios. Needs runs.awk.

BEGIN {
    WIDTH = 860; LEFT = 240; RIGHT = 760; TOP = 64; ROW_HEIGHT = 22; PANEL_HEIGHT = 170
    color[LOAM] = "#1b7f5c"; color[CLINGO] = "#c8581b"
    solver[LOAM] = "loam"; solver[CLINGO] = "clingo"
    GRID = "#e2e2e2"
}

function text(x, y, anchor, words, style) {
    gsub(/&/, "\\&amp;", words); gsub(/</, "\\&lt;", words); gsub(/>/, "\\&gt;", words)
    printf "<text x='%.1f' y='%.1f' text-anchor='%s' %s>%s</text>\n", x, y, anchor, style, words
}

function line(x1, y1, x2, y2, stroke, width) {
    printf "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s' stroke-width='%s'/>\n",
        x1, y1, x2, y2, stroke, width
}

# The solvers differ in shape as well as colour. A hollow mark was stopped at the limit.
function mark(x, y, side, hollow) {
    printf "<rect x='%.1f' y='%.1f' width='9' height='9' rx='%s' fill='%s' stroke='%s' " \
        "stroke-width='1.5'/>\n", x - 4.5, y - 4.5, side == LOAM ? 4.5 : 0,
        hollow ? "white" : color[side], color[side]
}

function along(value, low, high, from, to) {
    return from + (to - from) * log(value / low) / log(high / low)
}

function duration(value) {
    return value < 0.999 ? value * 1000 " ms" : value " s"
}

function find_time_range(    row, side) {
    shortest = 0.1; longest = 1
    for (row = 1; row <= rows; row++) {
        for (side = LOAM; side <= sides; side++) {
            while (seconds(row, side) < shortest) shortest /= 10
            while (seconds(row, side) > longest) longest *= 10
        }
    }
}

function row_x(value) {
    return along(value, shortest, longest, LEFT, RIGHT)
}

function draw_heading(    side) {
    text(16, 26, "start", "Time for the whole process", "font-size='16' font-weight='bold'")
    for (side = LOAM; side <= sides; side++) {
        mark(LEFT + 80 * side, 21, side, 0)
        text(LEFT + 80 * side + 10, 25, "start", solver[side])
    }
    mark(LEFT + 240, 21, sides, 1)
    text(LEFT + 250, 25, "start", "stopped at the limit, on some seed")
    if (has_clingo) text(WIDTH - 16, TOP - 10, "end", "speed-up", "fill='#666'")
}

function draw_rows(    tick, row, side, y) {
    for (tick = shortest; tick < longest * 2; tick *= 10) {
        line(row_x(tick), TOP - 4, row_x(tick), TOP + rows * ROW_HEIGHT, GRID, 1)
        text(row_x(tick), TOP - 10, "middle", duration(tick), "fill='#666'")
    }
    for (row = 1; row <= rows; row++) {
        y = TOP + (row - 0.5) * ROW_HEIGHT
        text(LEFT - 14, y + 4, "end", name[row])
        line(LEFT, y, RIGHT, y, "#f3f3f3", 1)
        line(row_x(seconds(row, LOAM)), y, row_x(seconds(row, sides)), y, "#b5b5b5", 2)
        for (side = sides; side >= LOAM; side--) {
            mark(row_x(seconds(row, side)), y, side, late[row, side])
        }
        if (has_clingo) text(WIDTH - 16, y + 4, "end", speedup_text(row), "font-weight='bold'")
    }
}

function draw_panel(first, last, left, right, top,    bottom, tick, row, side, x, y) {
    bottom = top + PANEL_HEIGHT
    for (tick = shortest; tick < longest * 2; tick *= 10) {
        y[0] = along(tick, shortest, longest, bottom, top)
        line(left, y[0], right, y[0], GRID, 1)
        text(left - 6, y[0] + 4, "end", duration(tick), "fill='#666'")
    }
    for (row = first; row <= last; row++) {
        x[row] = along(size[row], size[first] / 1.3, size[last] * 1.3, left, right)
        text(x[row], bottom + 18, "middle", size[row], "fill='#666'")
    }
    for (side = sides; side >= LOAM; side--) {
        for (row = first; row <= last; row++) {
            y[row] = along(seconds(row, side), shortest, longest, bottom, top)
            if (row > first) line(x[row - 1], y[row - 1], x[row], y[row], color[side], 2)
        }
        for (row = first; row <= last; row++) mark(x[row], y[row], side, late[row, side])
    }
}

function draw_growth(top,    i, width, left) {
    text(16, top, "start", "Growth with the number of cells or waves",
        "font-size='16' font-weight='bold'")
    width = (WIDTH - 16) / families
    for (i = 1; i <= families; i++) {
        left = (i - 1) * width + 70
        text((left + i * width) / 2, top + 28, "middle", family[i], "font-weight='bold'")
        draw_panel(first_row[family[i]], last_row[family[i]], left, i * width, top + 40)
    }
}

END {
    sides = has_clingo ? CLINGO : LOAM
    growth_top = TOP + rows * ROW_HEIGHT + 44
    height = families > 0 ? growth_top + PANEL_HEIGHT + 76 : growth_top - 24
    find_time_range()
    printf "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' " \
        "font-family='sans-serif' font-size='12' fill='#222'>\n", WIDTH, height, WIDTH, height
    print "<title>loam beside clingo</title><rect width='100%' height='100%' fill='white'/>"
    draw_heading()
    draw_rows()
    if (families > 0) draw_growth(growth_top)
    print "</svg>"
}
