/* Literals that say whether a tuple is in its set. */
#include "ground/aggregate.h"
#include "ground/emit.h"

typedef struct Conjunction {
    uint32_t next, size;
    const Literal *literals;
} Conjunction;

static Conjunction conjunction_at(const Aggregate *aggregate, uint32_t link) {
    const Literal *words = aggregate->conjunctions.data + link - 1;
    return (Conjunction){(uint32_t)words[0], (uint32_t)words[1], words + 2};
}

Literal conjunctions_literal(Grounder *grounder, const Aggregate *aggregate, uint32_t link) {
    if (link == 0) {
        return LITERAL_FALSE;
    }
    const Conjunction first = conjunction_at(aggregate, link);
    if (first.next == 0) {
        return emit_all(grounder, first.literals, first.size);
    }
    const Atom atom = emit_atom(grounder);
    while (link != 0) {
        const Conjunction conjunction = conjunction_at(aggregate, link);
        emit_definition(grounder, &atom, 1, conjunction.literals, conjunction.size);
        link = conjunction.next;
    }
    return atom;
}

Literal member_literal(Grounder *grounder, const Aggregate *aggregate, Member *member) {
    if (member->literal == 0) {
        member->literal = conjunctions_literal(grounder, aggregate, member->conditions);
    }
    return member->literal;
}

static Atom exact_conjunction(Grounder *grounder, Conjunction conjunction) {
    const Atom atom = emit_atom(grounder);
    emit_definition(grounder, &atom, 1, conjunction.literals, conjunction.size);
    for (uint32_t i = 0; i < conjunction.size; i++) {
        emit_implication(grounder, atom, conjunction.literals[i]);
    }
    return atom;
}

Literal member_exact_literal(Grounder *grounder, const Aggregate *aggregate, const Member *member) {
    LiteralVector ways = {0};
    for (uint32_t link = member->conditions; link != 0;) {
        const Conjunction conjunction = conjunction_at(aggregate, link);
        VECTOR_PUSH(grounder->context, &ways, exact_conjunction(grounder, conjunction));
        link = conjunction.next;
    }
    const Atom atom = ways.size == 1 ? ways.data[0] : emit_atom(grounder);
    if (ways.size > 1) {
        for (uint32_t i = 0; i < ways.size; i++) {
            emit_definition(grounder, &atom, 1, &ways.data[i], 1);
        }
        emit_definition(grounder, ways.data, ways.size, &atom, 1);
    }
    VECTOR_FREE(grounder->context, &ways);
    return atom;
}
