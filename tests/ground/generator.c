#include "generator.h"

#include "base/random.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

typedef struct Writer {
    Random random;
    TestText text;
    char bound[16]; /* the variables that have values here, a letter each */
} Writer;

uint64_t seed_count(uint64_t usual) {
    const char *wanted = getenv("LOAM_TEST_SEEDS");
    return wanted ? strtoull(wanted, NULL, 10) : usual;
}

static uint32_t roll(Writer *writer, uint32_t sides) {
    return random_below(&writer->random, sides);
}

/* Writes one of the alternatives, which are parted by |. */
static void put(Writer *writer, const char *alternatives) {
    uint32_t count = 1;
    for (const char *bar = alternatives; (bar = strchr(bar, '|')) != NULL; bar++) {
        count++;
    }
    for (uint32_t skipped = roll(writer, count); skipped > 0; skipped--) {
        alternatives += strcspn(alternatives, "|") + 1;
    }
    test_append_bytes(&writer->text, alternatives, strcspn(alternatives, "|"));
}

static void put_value(Writer *writer) {
    const uint32_t count = (uint32_t)strlen(writer->bound);
    if (count > 0 && roll(writer, 5) > 0) {
        test_append(&writer->text, "%c", writer->bound[roll(writer, count)]);
    } else {
        put(writer, "1|2|3");
    }
}

/* Its value is in 1..3 or undefined, so that recursion ends. */
static void put_small_term(Writer *writer) {
    switch (roll(writer, 14)) {
    case 0:
        put(writer, "(1;2)|1..2|(2;3)");
        break;
    case 1:
        put_value(writer);
        put(writer, "\\3+1");
        break;
    case 2:
        put(writer, "4-");
        put_value(writer);
        break;
    default:
        put_value(writer);
        break;
    }
}

static void put_new_variable(Writer *writer, const char *names) {
    const char name = names[roll(writer, (uint32_t)strlen(names))];
    if (!strchr(writer->bound, name)) {
        writer->bound[strlen(writer->bound)] = name;
    }
    test_append(&writer->text, "%c", name);
}

/* With `names`, an atom that binds some of those variables. */
static void put_atom(Writer *writer, const char *names, bool anonymous) {
    const uint32_t arity = (roll(writer, 7) + (names ? 3 : 2)) / 4;
    const char *unary = anonymous ? "p(|q(" : "p(|p(|q(|q(|-p("; /* clingo refuses not -p(_) */
    put(writer, arity == 0 ? "a|b|c" : arity == 1 ? unary : "r(");
    for (uint32_t i = 0; i < arity; i++) {
        if (anonymous && roll(writer, 6) == 0) {
            put(writer, "_");
        } else if (names && roll(writer, 5) > 0) {
            put_new_variable(writer, names);
        } else {
            put_small_term(writer);
        }
        put(writer, i + 1 < arity ? "," : ")");
    }
}

static void put_literal(Writer *writer, bool anonymous) {
    if (roll(writer, 6) == 0) {
        put_value(writer);
        put(writer, "<|<=|!=|>|=|+1=");
        put_small_term(writer);
    } else {
        put(writer, "|||not |not |not not ");
        put_atom(writer, NULL, anonymous);
    }
}

static void put_binder(Writer *writer, const char *names) {
    if (roll(writer, 3) == 0) {
        put(writer, "d(");
        put_new_variable(writer, names);
        put(writer, ")");
    } else {
        put_atom(writer, names, true);
    }
}

typedef enum ElementForm { FORM_TUPLE, FORM_LITERAL, FORM_ATOM, FORM_HEAD_TUPLE } ElementForm;

static void put_element(Writer *writer, ElementForm form) {
    /* The condition decides which variables there are, but is printed last. */
    Writer inner = {.random = {random_next(&writer->random)}};
    memcpy(inner.bound, writer->bound, sizeof inner.bound);
    put(&inner, ": ");
    put_binder(&inner, "UV");
    if (roll(&inner, 3) == 0) {
        put(&inner, ",");
        put_literal(&inner, true);
    }
    const TestText condition = inner.text;
    inner.text = writer->text;
    if (form == FORM_TUPLE || form == FORM_HEAD_TUPLE) {
        put(&inner, "|||-|2*");
        put_value(&inner);
        put(&inner, "||,x|,y");
        put(&inner, form == FORM_HEAD_TUPLE ? ": " : "");
    }
    if (form == FORM_LITERAL) {
        put_literal(&inner, false);
    } else if (form != FORM_TUPLE) {
        put_atom(&inner, NULL, false);
    }
    writer->text = inner.text;
    test_append(&writer->text, "%s", condition.data);
}

static void put_elements(Writer *writer, ElementForm form) {
    put(writer, "{");
    for (uint32_t left = 1 + roll(writer, 2); left > 0; left--) {
        put_element(writer, form);
        put(writer, left > 1 ? ";" : "}");
    }
}

static void put_aggregate(Writer *writer, bool head) {
    const uint32_t guards = roll(writer, head ? 6 : 3);
    if (guards < 2) {
        put_value(writer);
        put(writer, " <= | < | != | = | > ");
    }
    if (roll(writer, 3) < (head ? 2U : 1U)) {
        put_elements(writer, head ? FORM_ATOM : FORM_LITERAL);
    } else {
        put(writer, "#count|#sum|#sum|#sum+|#min|#max");
        put_elements(writer, head ? FORM_HEAD_TUPLE : FORM_TUPLE);
    }
    if (guards == 1 || guards == 2) {
        put(writer, " <= | < | != | = | >= ");
        put_value(writer);
    }
}

static void put_body_member(Writer *writer) {
    switch (roll(writer, 9)) {
    case 0:
    case 1:
        put(writer, "|||not |not not ");
        put_aggregate(writer, false);
        break;
    case 2:
        put_element(writer, FORM_LITERAL);
        break;
    case 3:
        if (!strchr(writer->bound, 'N')) {
            put(writer, "N=#count|N=#sum|N=#min|N=#max");
            put_elements(writer, FORM_TUPLE);
            put(writer, ";0<");
            put_new_variable(writer, "N");
            put(writer, ";N<4");
            break;
        }
        /* fall through */
    default:
        put_literal(writer, true);
        break;
    }
}

static void put_head(Writer *writer) {
    switch (roll(writer, 12)) {
    case 0:
        break;
    case 1:
    case 2:
    case 3:
        put_aggregate(writer, true);
        break;
    case 4:
        put_atom(writer, NULL, false);
        put(writer, ";");
        put_literal(writer, false);
        break;
    case 5:
        /* clingo is no reference for a head condition that is recursive. */
        put(writer, "p(U)|q(U)|r(U,1..2)|not p(U)|q(U;4-U)|a");
        put(writer, ": s(U)|: d(U)|: d(U), not s(U)");
        put(writer, "|;a|;b");
        break;
    default:
        put_atom(writer, NULL, false);
        break;
    }
}

/* Writes the body first, since the head may use only what it binds. */
static void put_rule(Writer *writer, void (*body)(Writer *), void (*head)(Writer *)) {
    const TestText before = writer->text;
    memset(writer->bound, 0, sizeof writer->bound);
    writer->text = (TestText){0};
    body(writer);
    const TestText written = writer->text;
    writer->text = before;
    head(writer);
    test_append(&writer->text, " :- %s.\n", written.data);
}

static void put_mixed_body(Writer *writer) {
    put(writer, "#true");
    for (uint32_t left = roll(writer, 3); left > 0; left--) {
        put(writer, ";");
        put_binder(writer, "XY");
    }
    for (uint32_t left = roll(writer, 3); left > 0; left--) {
        put(writer, ";");
        put_body_member(writer);
    }
}

const char *random_mixed_program(uint64_t seed) {
    Writer writer = {.random = random_stream(seed, 0)};
    put(&writer, "d(1..3). ");
    put(&writer, "s(1). {s(2)}. |s(2..3). |{s(3)}. ");
    put(&writer, "{p(1..2)}. |{p(1);a}. |p(2). {q(1;3)}. |{r(1,2);r(2,3);b}. |q(2). r(2,1). ");
    put(&writer, "\n|{c}.\n|{q(2)}.\n|p(3).\n");
    for (uint32_t left = 1 + roll(&writer, 4); left > 0; left--) {
        put_rule(&writer, put_mixed_body, put_head);
    }
    return writer.text.data;
}

static void put_join_atom(Writer *writer, const char *names) {
    const uint32_t arity = 1 + (roll(writer, 5) + 2) / 3;
    put(writer, arity == 1 ? "u(|v(|n(" : arity == 2 ? "e(|f(|g(|h(" : "t(|w(");
    for (uint32_t i = 0; i < arity; i++) {
        if (names) {
            put_new_variable(writer, names);
        } else {
            put_value(writer);
        }
        put(writer, i + 1 < arity ? "," : ")");
    }
}

static void put_join_body(Writer *writer) {
    put_join_atom(writer, "ABCDE");
    for (uint32_t left = 1 + roll(writer, 4); left > 0; left--) {
        put(writer, ",");
        put_join_atom(writer, "ABCDE");
    }
    for (uint32_t left = roll(writer, 3); left > 0; left--) {
        const uint32_t form = roll(writer, 6);
        put(writer, form < 2 ? ",not " : form == 2 ? ",1{u(U):e(U," : ",");
        if (form < 2) {
            put_join_atom(writer, NULL);
            continue;
        }
        put_value(writer);
        if (form == 2) {
            put(writer, ")}|)}1");
        } else {
            put(writer, "<|!=|+1=|=1+|*2>");
            put_value(writer);
        }
    }
}

static void put_join_head(Writer *writer) {
    const uint32_t form = roll(writer, 10);
    if (form == 0) {
        put(writer, "|{pick}|left;right");
        return;
    }
    const uint32_t arity = form < 5 ? 1 : form < 9 ? 2 : 3;
    put(writer, arity == 1 ? "v(" : arity == 2 ? "g(|h(" : "w(");
    for (uint32_t i = 0; i < arity; i++) {
        put_value(writer);
        put(writer, i + 1 < arity ? "," : ")");
    }
}

const char *random_join_program(uint64_t seed) {
    Writer writer = {.random = random_stream(seed, 1)};
    put(&writer, "n(1..5). {s(0..3)}.\n"
                 "e(X,Y) :- n(X), n(Y), (X*7+Y*Y)\\3 != 0.\n"
                 "f(X,Y) :- n(X), n(Y), s((X*X+3*Y)\\6).\n"
                 "u(X) :- n(X), not s(X\\4).\n"
                 "t(X,Y,Z) :- n(X), n(Y), n(Z), s((X+2*Y+Z*Z)\\7).\n"
                 "g(X,X+1) :- n(X), n(X+1), s(X\\4). v(1). w(1,2,3). h(2,1).\n");
    put(&writer, "||g(X,Z) :- g(X,Y), g(Y,Z).\n|w(X,K,Z) :- w(Y,K,Z), w(X,K,Y).\n|"
                 "h(X,Z) :- h(X,Y), h(Z,Y).\n");
    put(&writer,
        "|clash :- |:- |:- |:- s(0), |:- u(K), |:- K > 1, |:- f(K,A), |:- v(B), |:- v(A), v(B), ");
    put(&writer, writer.text.data[writer.text.length - 1] == '\n'
                     ? ""
                     : "f(A,K), f(B,K), A < B.\n|t(A,K,_), t(B,K,_), A != B, not u(A), not u(B).\n|"
                       "t(A,K,C), t(B,K,D), (A,C) > (B,D), not s(1).\n|f(A,K), f(K,B), A < "
                       "B.\n|g(K,A), g(K,B), A != B.\n|f(A,K), f(B,K), A <= B.\n");
    for (uint32_t left = 1 + roll(&writer, 3); left > 0; left--) {
        put_rule(&writer, put_join_body, put_join_head);
    }
    return writer.text.data;
}
