/* Problems with known counts that take thousands of conflicts, so that restarts, dives, clause
 * deletion and simplification all have a part in the result. Effort is judged by the solver's own
 * counters, which are the same on every machine. */
#include "support/support.h"

#include <criterion/criterion.h>

static const char queens[] = "{ q(R,1..n) } = 1 :- R = 1..n. { q(1..n,C) } = 1 :- C = 1..n."
                             ":- D = 2..2*n, 2 { q(R,D-R) : R = 1..n }."
                             ":- D = -n..n, 2 { q(R,R-D) : R = 1..n }.";

#define GRID                                                                                       \
    "cell(1..w,1..h)."                                                                             \
    "next((X,Y),(X+A,Y+B)) :- cell(X,Y), (A,B) = ((0,1);(1,0);(0,-1);(-1,0)), cell(X+A,Y+B)."

static const char trees[] = GRID "{ up(C,D) : next(C,D) } = 1 :- next(C,_), C != (1,1)."
                                 "tied((1,1)). tied(C) :- up(C,D), tied(D)."
                                 ":- next(C,_), not tied(C). #show up/2.";

/* Half the cells, connected, with doors that match and no dead end. */
static const char caves[] = GRID "{ door(C,D) } :- next(C,D), C < D. door(D,C) :- door(C,D)."
                                 "room(C) :- door(C,_). :- room(C), { door(C,D) } 1."
                                 ":- #count { C : room(C) } != w*h/2."
                                 "{ entry(C) : next(C,_) } = 1. :- entry(C), not room(C)."
                                 "seen(C) :- entry(C). seen(D) :- seen(C), door(C,D)."
                                 ":- room(C), not seen(C). #show door/2.";

static const char *const styles[] = {"", "sign-def=rnd seed=3", "sign-def=pos", "rand-freq=0.05"};

typedef struct Listing {
    uint64_t models, work;
} Listing;

static Listing list_models(const char *program, const char *options) {
    loam_context *loam = test_load(program, options);
    cr_assert_eq(loam_begin(loam, NULL, 0), LOAM_OK, "%s", loam_error_message(loam));
    uint64_t count = 0;
    while (loam_step(loam, UINT64_MAX) == LOAM_OK) {
        count++;
    }
    const Listing listing = {count, (uint64_t)loam_statistic(loam, "work")};
    loam_destroy(loam);
    return listing;
}

static void expect_count(const char *program, const char *options, uint64_t expected) {
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++) {
        cr_expect_eq(list_models(program, test_format("%s %s", options, styles[i])).models,
                     expected, "with %s %s", options, styles[i]);
    }
}

Test(puzzles, queens) {
    expect_count(queens, "const=n=9", 352);
    expect_count(queens, "const=n=8 restart-on-model", 92);
}

Test(puzzles, projected_queens) {
    const char *first_rows =
        test_format("%s #show. #show q(1,C) : q(1,C). #project q(1,C) : C = 1..n.", queens);
    expect_count(first_rows, "const=n=9 project", 9);
}

Test(puzzles, spanning_trees) {
    expect_count(trees, "const=w=3 const=h=4", 2415);
}

Test(puzzles, hamiltonian_cycles) {
    static const char tours[] = GRID "{ go(C,D) : next(C,D) } = 1 :- next(C,_)."
                                     ":- next(D,_), not 1 { go(C,D) } 1."
                                     "seen(D) :- go((1,1),D). seen(D) :- seen(C), go(C,D)."
                                     ":- next(C,_), not seen(C).";
    expect_count(tours, "const=w=6 const=h=6", 2 * UINT64_C(1072));
    expect_count(tours, "const=w=5 const=h=5", 0);
}

Test(puzzles, acyclic_graphs) {
    expect_count("{ e(X,Y) } :- X = 1..4, Y = 1..4. #edge (X,Y) : e(X,Y).", "", 543);
}

Test(puzzles, sum_free_parts) {
    static const char parts[] = "{ in(X,1..3) } = 1 :- X = 1..n. :- in(X,P), in(Y,P), in(X+Y,P).";
    expect_count(parts, "const=n=13", 18);
    expect_count(parts, "const=n=14", 0);
}

/* By saturation: the graphs on five nodes that two colours cannot colour. Of the 1024, 376 are
 * bipartite. */
Test(puzzles, head_cycles) {
    expect_count("n(1..5). { e(X,Y) } :- n(X), n(Y), X < Y. c(X,0) ; c(X,1) :- n(X)."
                 "clash :- e(X,Y), c(X,C), c(Y,C). c(X,0..1) :- clash, n(X). :- not clash.",
                 "", 1024 - 376);
}

/* By saturation: of the 4096 ways to wall a 4x3 grid, those that leave no way across. */
Test(puzzles, levels_with_no_route) {
    static const char blocked[] = GRID "{ wall(C) : next(C,_) }. on((1,1)). on(D) :- go(_,D)."
                                       "go(C,D) : next(C,D) :- on(C), C != (w,h)."
                                       "fails :- on(C), wall(C). fails :- go(_,(1,1))."
                                       "fails :- go(B,D), go(C,D), B < C."
                                       "go(C,D) :- fails, next(C,D). :- not fails.";
    expect_count(blocked, "const=w=4 const=h=3", 3801);
    cr_expect_lt(list_models(blocked, "const=w=4 const=h=3").work, UINT64_C(3801) * 200,
                 "each check for minimality starts afresh");
}

static double work_for_first_model(const char *program, const char *options) {
    loam_context *loam = test_load(program, options);
    cr_assert_eq(loam_begin(loam, NULL, 0), LOAM_OK, "%s", loam_error_message(loam));
    cr_assert_eq(loam_step(loam, 100000000), LOAM_OK, "no model in time with %s", options);
    const double work = (double)loam_statistic(loam, "work");
    loam_destroy(loam);
    return work;
}

Test(effort, grows_in_step_with_a_maze) {
    const double small = work_for_first_model(trees, "const=w=20 const=h=20");
    cr_expect_lt(work_for_first_model(trees, "const=w=60 const=h=60"), 9 * 1.5 * small);
}

/* The first choices leave the last no value, and a thousand free ones lie between them. */
Test(effort, undoes_a_distant_mistake_at_once) {
    loam_context *loam =
        test_load("{ first(1..2) }. { filler(1..1000) }. { a; b }."
                  "stuck :- not first(1), not first(2). :- stuck, a, b. :- stuck, not a, not b."
                  ":- stuck, a, not b. :- stuck, not a, b.",
                  "");
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_expect_lt(loam_statistic(loam, "conflicts"), 10);
    loam_destroy(loam);
}

Test(effort, has_no_cliff_at_an_exact_count) {
    for (int seed = 1; seed <= 4; seed++) {
        const char *size = test_format("const=w=20 const=h=20 seed=%d", seed);
        cr_expect_lt(work_for_first_model(caves, test_format("%s sign-def=rnd", size)), 2e7);
        cr_expect_lt(work_for_first_model(caves, test_format("%s rand-freq=0.1", size)), 2e7);
    }
}

/* Each x(T,1) must hold, which only a conflict shows. */
Test(effort, keeps_its_place_when_it_learns_a_unit) {
    static const char traps[] =
        "{ x(T,K) : K = 1..3 } :- T = 1..n. #show."
        "odd(T) :- x(T,2), not x(T,3). odd(T) :- x(T,3), not x(T,2)."
        ":- odd(T), not x(T,1). :- T = 1..n, not odd(T), not x(T,1), x(T,2)."
        ":- T = 1..n, not x(T,1), not x(T,2), not x(T,3)."
        "#show unsafe(T) : T = 1..n, not x(T,1).";
    cr_expect_lt(work_for_first_model(traps, "const=n=3000"), 3000 * 200);
    cr_expect_str_eq(test_answers(traps, "const=n=300 enum-mode=brave"), "{}");
}

/* Each enemy is offered in every wave before the next is, and a wave depends on the last. */
Test(effort, has_no_cliff_when_program_order_passes_over_a_level_many_times) {
    const char *waves = test_read_file("encodings/waves/waves.lp");
    cr_expect_lt(work_for_first_model(waves, "const=curve=window const=waves=1000"), 2e7);
}

/* Five jobs pass through seven machines. Few choices set the finishing time, but a proof that
 * starts from those is many times as long. */
Test(effort, proves_a_schedule_shortest) {
    static const char jobs[] =
        "task(J,S,(S+J*(J+1)/2)\\7,(J*J*7+S*S*5+J*S)\\9+1) :- J = 1..5, S = 1..7."
        "{ start(J,S,0..70-D) } = 1 :- task(J,S,_,D)."
        ":- start(J,S,T), task(J,S,_,D), start(J,S+1,U), U < T+D."
        "busy(J,M,T..T+D-1) :- start(J,S,T), task(J,S,M,D). :- busy(J,M,T), busy(K,M,T), J < K."
        "open(T+D) :- start(J,7,T), task(J,7,_,D). open(T-1) :- open(T), T > 1."
        "#minimize { 1,T : open(T) }.";
    cr_expect_lt(list_models(jobs, "").work, 40000000);
    cr_expect_lt(list_models(jobs, "opt-strategy=usc").work, 40000000);
}

static const char *first_model(const char *program, const char *options) {
    loam_context *loam = test_load(program, options);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK, "%s", loam_error_message(loam));
    const char *model = test_model(loam_last_model(loam));
    loam_destroy(loam);
    return model;
}

static const char *first_queens(const char *options) {
    return first_model(queens, test_format("const=n=20 %s", options));
}

Test(seeds, matter_only_to_a_random_search) {
    cr_expect_str_eq(first_queens("seed=1"), first_queens("seed=2"));
    cr_expect_str_eq(first_queens("seed=1 sign-def=rnd"), first_queens("seed=1 sign-def=rnd"));
    cr_expect_str_neq(first_queens("seed=1 sign-def=rnd"), first_queens("seed=2 sign-def=rnd"));
    cr_expect_str_neq(first_queens("seed=1 rand-freq=0.1"), first_queens("seed=2 rand-freq=0.1"));
}

Test(signs, set_the_first_value_tried) {
    cr_expect_str_eq(first_model("{a;b;c}.", "sign-def=pos"), "{a b c}");
    cr_expect_str_eq(first_model("{a;b;c}.", "sign-def=neg"), "{}");
}

static const char *first_advised(const char *advice) {
    return first_model(test_format("{a;b;c;d}. :- a, b. :- c, d. %s", advice), "heuristic=Domain");
}

Test(advice, is_followed_by_level_priority_and_condition) {
    cr_expect_str_eq(first_advised("#heuristic a. [1,true] #heuristic b. [2,true]"), "{b}");
    cr_expect_str_eq(first_advised("#heuristic a. [-1,true] #heuristic b. [1,sign]"), "{b}");
    cr_expect_str_eq(first_advised("#heuristic a. [1@2,sign] #heuristic a. [-1@1,sign]"), "{a}");
    cr_expect_str_eq(first_advised("#heuristic a. [3,true] #heuristic c : b. [2,true]"
                                   "#heuristic d : a. [1,true]"),
                     "{a d}");
    cr_expect_str_eq(
        first_advised("#heuristic a. [1,sign] #heuristic b. [1,sign] #heuristic b. [5,init]"),
        "{b}");
    cr_expect_str_eq(first_model("{a}. #heuristic a. [1,true]", ""), "{}");
}
