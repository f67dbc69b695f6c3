/* Ground rules for conditional literals. In a body, `a : c` is the conjunction of "c implies a"
 * over its instances. In a head it is the disjunction of "c holds, and so does a". */
#include "ground/aggregate.h"
#include "ground/emit.h"

static Literal implication_literal(Grounder *grounder, const Aggregate *aggregate, Member *member) {
    const Literal consequent = conjunctions_literal(grounder, aggregate, member->consequents);
    if (member->literal == LITERAL_TRUE) {
        return consequent;
    }
    const Literal unmet = emit_not(grounder, member_literal(grounder, aggregate, member));
    if (consequent == LITERAL_FALSE) {
        return unmet;
    }
    const Literal ways[] = {consequent, unmet};
    const Atom atom = emit_atom(grounder);
    emit_definition(grounder, &atom, 1, &ways[0], 1);
    emit_definition(grounder, &atom, 1, &ways[1], 1);
    if (member->loops) {
        /* While a loop is being built up, the implication also holds because its condition is
         * not derived yet. Only a disjunction can say so. */
        const Atom either[] = {atom, member_exact_literal(grounder, aggregate, member)};
        const Literal eventually = emit_not(grounder, emit_not(grounder, consequent));
        emit_definition(grounder, either, 2, &eventually, 1);
    }
    return atom;
}

Literal conditional_literal(Grounder *grounder, const Aggregate *aggregate, uint32_t set) {
    const MemberSet *state = &aggregate->states.data[set];
    if (state->blocking > 0) {
        return LITERAL_FALSE;
    }
    LiteralVector *parts = &grounder->tally.literals;
    parts->size = 0;
    for (Member *member = member_at(aggregate, state->first); member;
         member = member_at(aggregate, member->next)) {
        if (!member->proved) {
            VECTOR_PUSH(grounder->context, parts, implication_literal(grounder, aggregate, member));
        }
    }
    return emit_all(grounder, parts->data, parts->size);
}

static void list_disjunct_literals(Context *context, const Aggregate *aggregate,
                                   const Member *member, LiteralVector *literals) {
    const Literal *pool = aggregate->conjunctions.data;
    literals->size = 0;
    for (uint32_t link = member->consequents; link != 0; link = (uint32_t)pool[link - 1]) {
        VECTOR_PUSH(context, literals, pool[link + 1]);
    }
}

/* An atom that holds when the condition and all the literals do, and that can make them hold. */
static Atom disjunct_atom(Grounder *grounder, Literal condition, LiteralVector *literals) {
    const Atom atom = emit_atom(grounder);
    for (uint32_t i = 0; i < literals->size; i++) {
        const Literal literal = literals->data[i];
        const Literal body[] = {atom, condition, -literal};
        if (literal > 0) {
            emit_rule(grounder, &literal, 1, body, 2);
        } else {
            emit_definition(grounder, NULL, 0, body, 3);
        }
    }
    const Literal unmet[] = {atom, -condition};
    emit_definition(grounder, NULL, 0, unmet, 2);
    VECTOR_PUSH(grounder->context, literals, condition);
    emit_definition(grounder, &atom, 1, literals->data, literals->size);
    return atom;
}

void conditional_disjoin(Grounder *grounder, const Aggregate *aggregate, uint32_t set) {
    Context *context = grounder->context;
    LiteralVector *literals = &grounder->tally.literals;
    LiteralVector *heads = &grounder->heads;
    LiteralVector *body = &grounder->body;
    heads->size = 0;
    for (Member *member = member_at(aggregate, aggregate->states.data[set].first); member;
         member = member_at(aggregate, member->next)) {
        const Literal condition = member_literal(grounder, aggregate, member);
        list_disjunct_literals(context, aggregate, member, literals);
        if (literals->size == 0 && condition == LITERAL_TRUE) {
            return;
        }
        Literal disjunct = 0;
        if (literals->size == 0) {
            disjunct = emit_not(grounder, emit_not(grounder, condition));
        } else if (literals->size == 1 && condition == LITERAL_TRUE) {
            disjunct = literals->data[0];
        } else {
            disjunct = disjunct_atom(grounder, condition, literals);
        }
        if (disjunct > 0) {
            VECTOR_PUSH(context, heads, disjunct);
        } else {
            VECTOR_PUSH(context, body, emit_not(grounder, disjunct));
        }
    }
    emit_rule(grounder, heads->data, heads->size, body->data, body->size);
}
