/* The grounder's way into the ground program. */
#include "ground/emit.h"

Atom emit_atom(Grounder *grounder) {
    return program_new_atom(grounder->context, grounder->program);
}

void emit_rule(Grounder *grounder, const Atom *head, uint32_t head_size, const Literal *body,
               uint32_t body_size) {
    const Rule rule = {.head = head,
                       .head_size = head_size,
                       .body = body,
                       .body_size = body_size,
                       .origin = grounder->emitter.origin};
    program_add_rule(grounder->context, grounder->program, &rule);
}

void emit_definition(Grounder *grounder, const Atom *head, uint32_t head_size, const Literal *body,
                     uint32_t body_size) {
    const uint32_t origin = grounder->emitter.origin;
    grounder->emitter.origin = grounder->emitter.definition_origin;
    emit_rule(grounder, head, head_size, body, body_size);
    grounder->emitter.origin = origin;
}

void emit_explained_fact(Grounder *grounder, Atom atom) {
    U8Vector *certain = &grounder->emitter.certain;
    if (literal_is_certain(grounder, atom)) {
        return;
    }
    if ((uint32_t)atom >= certain->size) {
        VECTOR_RESIZE(grounder->context, certain, (size_t)atom + 1);
    }
    certain->data[atom] = true;
    emit_rule(grounder, &atom, 1, grounder->body.data, grounder->body.size);
}

void emit_flush_choice(Grounder *grounder) {
    Emitter *emitter = &grounder->emitter;
    if (emitter->choice_heads.size == 0) {
        return;
    }
    const Rule rule = {.choice = true,
                       .head = emitter->choice_heads.data,
                       .head_size = emitter->choice_heads.size,
                       .body = emitter->choice_body.data,
                       .body_size = emitter->choice_body.size,
                       .origin = emitter->origin};
    program_add_rule(grounder->context, grounder->program, &rule);
    emitter->choice_heads.size = 0;
}

void emit_choice(Grounder *grounder, Atom atom) {
    Emitter *emitter = &grounder->emitter;
    const LiteralVector *body = &grounder->body;
    if (body->size != emitter->choice_body.size ||
        !words_equal((const uint32_t *)body->data, (const uint32_t *)emitter->choice_body.data,
                     body->size)) {
        emit_flush_choice(grounder);
        emitter->choice_body.size = 0;
        VECTOR_APPEND(grounder->context, &emitter->choice_body, body->data, body->size);
    }
    VECTOR_PUSH(grounder->context, &emitter->choice_heads, atom);
    if (grounder->options->explain) {
        emit_flush_choice(grounder); /* each instance has an origin of its own */
    }
}

Literal emit_all(Grounder *grounder, const Literal *literals, uint32_t count) {
    if (count <= 1) {
        return count == 0 ? LITERAL_TRUE : literals[0];
    }
    const Atom atom = emit_atom(grounder);
    emit_definition(grounder, &atom, 1, literals, count);
    return atom;
}

/* Lists are kept in a trie, and a list builds on the longest prefix that already has an atom.
 * So "at some time before T", for every T, takes linear space and not quadratic. */
Literal emit_any(Grounder *grounder, const Literal *literals, uint32_t count) {
    if (count <= 1) {
        return count == 0 ? LITERAL_FALSE : literals[0];
    }
    WordMap *trie = &grounder->emitter.any_prefixes;
    uint32_t node = NO_ROW;
    uint32_t covered = 1;
    Literal prefix = literals[0];
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t edge[] = {node, (uint32_t)literals[i]};
        const uint32_t *named = word_map_at(grounder->context, trie, edge);
        node = (uint32_t)(named - trie->values.data);
        if (*named != 0) {
            prefix = (Literal)*named;
            covered = i + 1;
        }
    }
    if (covered == count) {
        return prefix;
    }
    const Atom atom = emit_atom(grounder);
    trie->values.data[node] = (uint32_t)atom;
    emit_definition(grounder, &atom, 1, &prefix, 1);
    for (uint32_t i = covered; i < count; i++) {
        emit_definition(grounder, &atom, 1, &literals[i], 1);
    }
    return atom;
}

Literal emit_not(Grounder *grounder, Literal literal) {
    if (literal > 0 || literal == LITERAL_FALSE) {
        return -literal;
    }
    const uint32_t key = (uint32_t)-literal;
    uint32_t *name = word_map_at(grounder->context, &grounder->emitter.negations, &key);
    if (*name == 0) {
        const Atom atom = emit_atom(grounder);
        emit_definition(grounder, &atom, 1, &literal, 1);
        *name = (uint32_t)atom;
    }
    return -(Literal)*name;
}

void emit_implication(Grounder *grounder, Atom atom, Literal literal) {
    const Literal pair[] = {atom, literal};
    VECTOR_APPEND(grounder->context, &grounder->emitter.implications, pair, 2);
}

void emit_flush_implications(Grounder *grounder) {
    const GroundProgram *program = grounder->program;
    const LiteralVector *pairs = &grounder->emitter.implications;
    if (pairs->size == 0) {
        return;
    }
    bool *derivable = NEW_ARRAY(grounder->context, bool, (size_t)program->last_atom + 1);
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        for (uint32_t i = 0; i < rule.head_size; i++) {
            derivable[rule.head[i]] = true;
        }
        offset = rule.next;
    }
    grounder->emitter.definition_origin = 0;
    for (uint32_t i = 0; i < pairs->size; i += 2) {
        const Literal literal = pairs->data[i + 1];
        const Literal body[] = {pairs->data[i], -literal};
        if (literal > 0 && derivable[literal]) {
            emit_definition(grounder, &literal, 1, body, 1);
        } else {
            emit_definition(grounder, NULL, 0, body, 2);
        }
    }
    memory_free(grounder->context, derivable);
}

void emitter_free(Context *context, Emitter *emitter) {
    VECTOR_FREE(context, &emitter->implications);
    VECTOR_FREE(context, &emitter->choice_heads);
    VECTOR_FREE(context, &emitter->choice_body);
    VECTOR_FREE(context, &emitter->certain);
    word_map_free(context, &emitter->negations);
    word_map_free(context, &emitter->any_prefixes);
}
