/* The programs, and the mathematics that gives their odds. */
#include "odds.h"

enum { WIDEST_MAZE = 20, MOST_CELLS = WIDEST_MAZE * WIDEST_MAZE, WIDEST_FIELD = 12 };

/* Cell (X,Y) has the number n*X+Y, and cell 0 is the root. */
#define MAZE_IF(condition)                                                                         \
    "cell(0..n-1,0..n-1). step(0,0,1; 1,0,-1; 2,1,0; 3,-1,0).\n"                                   \
    "{ parent(X,Y,D) : step(D,DX,DY), cell(X+DX,Y+DY) } = 1 :- cell(X,Y), X+Y > 0" condition ".\n" \
    "rooted(0,0).\n"                                                                               \
    "rooted(X,Y) :- parent(X,Y,D), step(D,DX,DY), rooted(X+DX,Y+DY).\n"                            \
    ":- cell(X,Y), not rooted(X,Y)" condition ".\n#show.\n"

/* -1 if the step leaves the grid. */
static int neighbour(int size, int cell, int direction) {
    static const int steps[4][2] = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}};
    const int x = cell / size + steps[direction][0];
    const int y = cell % size + steps[direction][1];
    return x >= 0 && x < size && y >= 0 && y < size ? size * x + y : -1;
}

static double green[MOST_CELLS][MOST_CELLS];

/* Leaves in `green` the inverse of the grid's Laplacian without the root. Returns its determinant,
 * which by Kirchhoff's matrix-tree theorem is the number of spanning trees. */
static double invert_laplacian(int size) {
    const int cells = size * size;
    for (int cell = 0; cell < cells; cell++) {
        for (int other = 0; other < cells; other++) {
            green[cell][other] = 0;
        }
        for (int direction = 0; direction < 4 && cell > 0; direction++) {
            const int other = neighbour(size, cell, direction);
            green[cell][cell] += other >= 0;
            green[cell][other > 0 ? other : 0] -= other > 0;
        }
    }
    double determinant = 1;
    for (int pivot = 1; pivot < cells; pivot++) {
        const double scale = green[pivot][pivot];
        determinant *= scale;
        green[pivot][pivot] = 1;
        for (int column = 1; column < cells; column++) {
            green[pivot][column] /= scale;
        }
        for (int row = 1; row < cells; row++) {
            const double factor = row == pivot ? 0 : green[row][pivot];
            green[row][pivot] -= factor;
            for (int column = 1; column < cells; column++) {
                green[row][column] -= factor * green[pivot][column];
            }
        }
    }
    return determinant;
}

/* A cell leaves by an edge as often as a unit current from it to the root does. */
static void maze_odds(int size, double odds[]) {
    invert_laplacian(size);
    for (int cell = 1; cell < size * size; cell++) {
        for (int direction = 0; direction < 4; direction++) {
            const int other = neighbour(size, cell, direction);
            odds[4 * cell + direction] = other < 0 ? 0 : green[cell][cell] - green[other][cell];
        }
    }
}

static double power_of(double base, int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
        power *= base;
    }
    return power;
}

static void chest_odds(int size, double odds[]) {
    const double with_boss = power_of(7, size / 3);
    odds[0] = with_boss / (with_boss + power_of(2, size));
}

static void maze_or_coins(int size, int coins, double odds[]) {
    const double trees = invert_laplacian(size);
    odds[0] = trees / (trees + power_of(2, coins));
}

static void even_dungeon_odds(int size, double odds[]) {
    maze_or_coins(size, 45, odds);
}

static void rare_dungeon_odds(int size, double odds[]) {
    maze_or_coins(size, 50, odds);
}

static void usual_dungeon_odds(int size, double odds[]) {
    maze_or_coins(size, 40, odds);
}

/* x(K) says that the hand has K cards. */
static void hand_odds(int size, double odds[]) {
    double hands = 1;
    double total = 0;
    for (int cards = 1; cards <= 10; cards++) {
        hands = hands * (size - cards + 1) / cards;
        odds[cards] = cards >= 3 ? hands : 0;
        total += odds[cards];
    }
    for (int cards = 3; cards <= 10; cards++) {
        odds[cards] /= total;
    }
}

/* ways[k][row]: the ways to plant k rows above this one. */
static void field_odds(int size, double odds[]) {
    static double ways[WIDEST_FIELD][1U << WIDEST_FIELD];
    const unsigned rows = 1U << (unsigned)size;
    for (int k = 0; k < size; k++) {
        for (unsigned row = 0; row < rows; row++) {
            const int allowed = (row & (row >> 1U)) == 0;
            ways[k][row] = allowed && k == 0;
            for (unsigned above = 0; allowed && k > 0 && above < rows; above++) {
                ways[k][row] += (row & above) == 0 ? ways[k - 1][above] : 0;
            }
        }
    }
    double total = 0;
    for (unsigned row = 0; row < rows; row++) {
        total += ways[size - 1][row];
    }
    for (int cell = 0; cell < size * size; cell++) {
        const int x = cell / size;
        for (unsigned row = 0; row < rows; row++) {
            const unsigned planted = (row >> (unsigned)(cell % size)) & 1U;
            odds[cell] += planted * ways[x][row] * ways[size - 1 - x][row] / total;
        }
    }
}

typedef struct Attacks {
    unsigned straight, left, right;
} Attacks;

/* Returns the ways to finish the board, and adds them to each square that they use. */
// NOLINTNEXTLINE(misc-no-recursion): as deep as the board is wide
static double place_queens(int size, int row, Attacks attacks, double uses[]) {
    double total = row == size;
    for (int column = 0; column < size && row < size; column++) {
        const unsigned bit = 1U << (unsigned)column;
        if (((attacks.straight | attacks.left | attacks.right) & bit) == 0) {
            const Attacks next = {attacks.straight | bit, (attacks.left | bit) << 1U,
                                  (attacks.right | bit) >> 1U};
            const double ways = place_queens(size, row + 1, next, uses);
            uses[size * row + column] += ways;
            total += ways;
        }
    }
    return total;
}

static void queens_odds(int size, double odds[]) {
    const double total = place_queens(size, 0, (Attacks){0}, odds);
    for (int square = 0; square < size * size; square++) {
        odds[square] /= total;
    }
}

static const char maze[] = MAZE_IF("") "#show x(4*(n*X+Y)+D) : parent(X,Y,D).";
static const char chest[] = "{ boss }. { relic(S,1..7) } = 1 :- boss, S = 1..n/3.\n"
                            "{ trinket(1..n) } :- not boss. #show. #show x(0) : boss.";
#define DUNGEON(coins)                                                                             \
    "{ boss }. { coin(1.." coins ") } :- not boss.\n" MAZE_IF(", boss") "#show x(0) : boss."
static const char hand[] = "3 { card(1..n) } 10. #show. #show x(K) : K { card(_) } K, K = 3..10.";
static const char field[] = "{ tree(0..n-1,0..n-1) }. :- tree(X,Y), tree(X+1,Y).\n"
                            ":- tree(X,Y), tree(X,Y+1). #show. #show x(n*X+Y) : tree(X,Y).";
static const char queens[] =
    "{ q(R,0..n-1) } = 1 :- R = 0..n-1. { q(0..n-1,C) } = 1 :- C = 0..n-1.\n"
    ":- D = 0..2*n, 2 { q(R,D-R) : R = 0..n-1 }. :- D = -n..n, 2 { q(R,R-D) : R = 0..n-1 }.\n"
    "#show. #show x(n*R+C) : q(R,C).";

const KnownSpace known_spaces[] = {
    {"maze 4x4", maze, 4, maze_odds},
    {"maze 6x6", maze, 6, maze_odds},
    {"maze 10x10", maze, 10, maze_odds},
    {"maze 20x20", maze, WIDEST_MAZE, maze_odds},
    {"chest, 7^20 against 2^60", chest, 60, chest_odds},
    {"hand, 3 to 10 of 60 cards", hand, 60, hand_odds},
    {"dungeon, 6x6 maze against 2^40", DUNGEON("40"), 6, usual_dungeon_odds},
    {"dungeon, 6x6 maze against 2^45", DUNGEON("45"), 6, even_dungeon_odds},
    {"dungeon, 6x6 maze against 2^50", DUNGEON("50"), 6, rare_dungeon_odds},
    {"field 12x12, no trees adjacent", field, WIDEST_FIELD, field_odds},
    {"queens 13", queens, 13, queens_odds},
};
const size_t known_space_count = sizeof known_spaces / sizeof *known_spaces;
