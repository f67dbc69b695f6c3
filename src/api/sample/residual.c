/* Finding the rules that still matter, and joining them into parts by union-find. */
#include "api/sample/residual.h"

#define NO_KNOT UINT32_MAX

struct StrandNote {
    Strand strand;
    uint32_t leader; /* towards the first strand of its part */
    uint32_t part;
    uint64_t hash; /* 0 if the strand no longer matters */
};

/* The weight that a body still lacks. */
typedef struct Shortfall {
    int64_t to_hold;   /* counting what is true */
    int64_t to_derive; /* counting what is true and derived */
    int64_t at_best;   /* counting all that is not false */
} Shortfall;

bool residual_init(Residual *residual, Solver *solver) {
    Context *context = solver->context;
    const GroundProgram *program = solver->program;
    *residual = (Residual){.solver = solver};
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        if (!rule.choice && rule.head_size > 1) {
            return false;
        }
        if (!rule.choice && rule.head_size == 0) {
            VECTOR_PUSH(context, &residual->strands, (Strand){offset, 0});
        }
        for (uint32_t i = 0; i < rule.head_size; i++) {
            VECTOR_PUSH(context, &residual->strands, (Strand){offset, rule.head[i]});
        }
        offset = rule.next;
    }
    const size_t atom_count = (size_t)program->last_atom + 1;
    VECTOR_RESIZE(context, &residual->is_derived, atom_count);
    VECTOR_RESIZE(context, &residual->first_user,
                  engine_variable_count(&solver->engine) + atom_count);
    for (uint32_t i = 0; i < solver->translation.inputs.size; i++) {
        const Atom atom = solver->translation.inputs.data[i].atom;
        residual->is_derived.data[atom] = 1;
        if (engine_is_open(&solver->engine, translation_lit(&solver->translation, atom))) {
            return false;
        }
    }
    return true;
}

void residual_free(Context *context, Residual *residual) {
    VECTOR_FREE(context, &residual->strands);
    VECTOR_FREE(context, &residual->is_derived);
    VECTOR_FREE(context, &residual->derived);
    VECTOR_FREE(context, &residual->first_user);
    VECTOR_FREE(context, &residual->used_knots);
    VECTOR_FREE(context, &residual->notes);
}

static int32_t residual_value(const Residual *residual, Literal literal) {
    const Solver *solver = residual->solver;
    return solver->engine.values.data[translation_lit(&solver->translation, literal)];
}

static Shortfall body_shortfall(Residual *residual, const Rule *rule) {
    const int64_t bound = rule->weights ? rule->bound : rule->body_size;
    Shortfall shortfall = {bound, bound, bound};
    for (uint32_t i = 0; i < rule->body_size; i++) {
        const Literal literal = rule->body[i];
        const int64_t weight = rule->weights ? rule->weights[i] : 1;
        const int32_t value = residual_value(residual, literal);
        shortfall.at_best -= value >= 0 ? weight : 0;
        shortfall.to_hold -= value > 0 ? weight : 0;
        if (value > 0 && (literal < 0 || residual->is_derived.data[literal])) {
            shortfall.to_derive -= weight;
        }
    }
    residual->solver->engine.statistics.work += 1 + rule->body_size / 4;
    return shortfall;
}

static bool derive_heads_once(Residual *residual, ResidualPart part) {
    const uint32_t before = residual->derived.size;
    for (uint32_t i = part.begin; i < part.end; i++) {
        const Strand strand = residual->strands.data[i];
        if (residual_value(residual, strand.head) > 0 && !residual->is_derived.data[strand.head]) {
            const Rule rule = program_rule(residual->solver->program, strand.offset);
            if (body_shortfall(residual, &rule).to_derive <= 0) {
                residual->is_derived.data[strand.head] = 1;
                VECTOR_PUSH(residual->solver->context, &residual->derived, (uint32_t)strand.head);
            }
        }
    }
    residual->solver->engine.statistics.work += (part.end - part.begin) / 4;
    return residual->derived.size > before;
}

void residual_undo(Residual *residual, uint32_t count) {
    while (residual->derived.size > count) {
        residual->is_derived.data[VECTOR_POP(&residual->derived)] = 0;
    }
}

/* With `for_head`, it matters whether a true literal has been derived. */
static uint32_t knot_of(const Residual *residual, Literal literal, bool for_head) {
    const Solver *solver = residual->solver;
    const int32_t value = residual_value(residual, literal);
    if (value == 0) {
        return lit_var(translation_lit(&solver->translation, literal));
    }
    const bool underived =
        for_head && value > 0 && literal > 0 && !residual->is_derived.data[literal];
    return underived ? engine_variable_count(&solver->engine) + (uint32_t)literal : NO_KNOT;
}

static uint32_t find_strand_leader(StrandNote *notes, uint32_t position) {
    while (notes[position].leader != position) {
        position = notes[position].leader = notes[notes[position].leader].leader;
    }
    return position;
}

/* Returns the position of the first strand that used the knot. */
static uint32_t use_knot(Residual *residual, uint32_t knot, uint32_t position) {
    uint32_t *user = &residual->first_user.data[knot];
    if (*user == 0) {
        *user = position + 1;
        VECTOR_PUSH(residual->solver->context, &residual->used_knots, knot);
    }
    return *user - 1;
}

static void release_knots(Residual *residual) {
    while (residual->used_knots.size > 0) {
        residual->first_user.data[VECTOR_POP(&residual->used_knots)] = 0;
    }
}

static void tie_strand(Residual *residual, uint32_t position, uint32_t knot, uint32_t place) {
    if (knot == NO_KNOT) {
        return;
    }
    StrandNote *notes = residual->notes.data;
    const uint32_t one = find_strand_leader(notes, use_knot(residual, knot, position));
    const uint32_t other = find_strand_leader(notes, position);
    notes[one > other ? one : other].leader = one < other ? one : other;
    notes[position].hash = hash_mix(hash_mix(notes[position].hash, place), knot);
}

static uint64_t mix_in_weight(uint64_t hash, int64_t weight) {
    const uint64_t lacking = weight > 0 ? (uint64_t)weight : 0;
    return hash_mix(hash_mix(hash, (uint32_t)lacking), (uint32_t)(lacking >> 32U));
}

static void note_strand(Residual *residual, uint32_t position, Strand strand) {
    StrandNote *note = &residual->notes.data[position];
    *note = (StrandNote){.strand = strand, .leader = position};
    const Rule rule = program_rule(residual->solver->program, strand.offset);
    const bool can_derive = residual_value(residual, strand.head) >= 0;
    if (residual->is_derived.data[strand.head] || (rule.choice && !can_derive)) {
        return;
    }
    const Shortfall shortfall = body_shortfall(residual, &rule);
    if (shortfall.at_best > 0) {
        return;
    }
    note->hash = hash_mix(hash_mix(1, strand.offset), (uint32_t)strand.head);
    note->hash = mix_in_weight(note->hash, shortfall.to_hold);
    note->hash = mix_in_weight(note->hash, can_derive ? shortfall.to_derive : 0);
    tie_strand(residual, position, knot_of(residual, strand.head, true), 0);
    for (uint32_t i = 0; i < rule.body_size && shortfall.to_derive > 0; i++) {
        tie_strand(residual, position, knot_of(residual, rule.body[i], can_derive), i + 1);
    }
    note->hash = random_next(&(Random){note->hash}) | 1U;
    residual->solver->engine.statistics.work += 2 + rule.body_size / 2;
}

/* Leaves each new part's number of strands in its `end`. */
static void count_part_strands(Residual *residual, ResidualPartVector *parts) {
    StrandNote *notes = residual->notes.data;
    for (uint32_t i = 0; i < residual->notes.size; i++) {
        if (notes[i].hash == 0) {
            continue;
        }
        const uint32_t leader = find_strand_leader(notes, i);
        if (leader == i) {
            notes[i].part = parts->size;
            VECTOR_PUSH(residual->solver->context, parts, (ResidualPart){0});
        }
        notes[i].part = notes[leader].part;
        parts->data[notes[i].part].end++;
        parts->data[notes[i].part].key += notes[i].hash;
    }
}

void residual_split(Residual *residual, ResidualPart whole, ResidualPartVector *parts) {
    while (derive_heads_once(residual, whole)) {
    }
    Strand *strands = residual->strands.data;
    VECTOR_RESERVE(residual->solver->context, &residual->notes, whole.end - whole.begin);
    residual->notes.size = whole.end - whole.begin;
    residual->solver->engine.statistics.work += residual->notes.size;
    for (uint32_t i = 0; i < residual->notes.size; i++) {
        note_strand(residual, i, strands[whole.begin + i]);
    }
    release_knots(residual);

    const uint32_t first_part = parts->size;
    count_part_strands(residual, parts);
    uint32_t next = whole.begin;
    for (uint32_t i = first_part; i < parts->size; i++) {
        const uint32_t count = parts->data[i].end;
        parts->data[i].begin = parts->data[i].end = next;
        next += count;
    }
    for (uint32_t i = 0; i < residual->notes.size; i++) {
        const StrandNote *note = &residual->notes.data[i];
        strands[note->hash != 0 ? parts->data[note->part].end++ : next++] = note->strand;
    }
}

static void use_open_variable(Residual *residual, Literal literal) {
    const uint32_t knot = knot_of(residual, literal, false);
    if (knot != NO_KNOT) {
        use_knot(residual, knot, 0);
    }
}

uint64_t residual_variables(Residual *residual, ResidualPart part, U32Vector *variables) {
    uint64_t size = 0;
    for (uint32_t i = part.begin; i < part.end; i++) {
        const Strand strand = residual->strands.data[i];
        const Rule rule = program_rule(residual->solver->program, strand.offset);
        use_open_variable(residual, strand.head);
        if (!rule.weights || body_shortfall(residual, &rule).to_derive > 0) {
            for (uint32_t j = 0; j < rule.body_size; j++) {
                use_open_variable(residual, rule.body[j]);
            }
        }
        size += 1 + rule.body_size;
    }
    VECTOR_APPEND(residual->solver->context, variables, residual->used_knots.data,
                  residual->used_knots.size);
    release_knots(residual);
    residual->solver->engine.statistics.work += size / 2;
    return size;
}
