/* Buffering a ground program's text, and fitting the program to what the formats can say. */
#include "parse/ground_writer.h"

enum { WRITER_CHUNK_BYTES = 8192 };

static void writer_flush(GroundWriter *writer) {
    if (writer->text.size > 0) {
        writer->sink.write(writer->sink.user, writer->text.data, writer->text.size);
        writer->text.size = 0;
    }
}

void writer_end_line(GroundWriter *writer) {
    VECTOR_PUSH(writer->context, &writer->text, '\n');
    context_tick(writer->context);
    if (writer->text.size >= WRITER_CHUNK_BYTES) {
        writer_flush(writer);
    }
}

void writer_finish(GroundWriter *writer) {
    writer_flush(writer);
    VECTOR_FREE(writer->context, &writer->text);
    VECTOR_FREE(writer->context, &writer->weights);
    VECTOR_FREE(writer->context, &writer->inputs);
}

static uint32_t common_weight_divisor(const uint32_t *weights, uint32_t count) {
    uint32_t divisor = 0;
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t rest = weights[i]; rest != 0;) {
            const uint32_t next = divisor % rest;
            divisor = rest;
            rest = next;
        }
    }
    return divisor == 0 ? 1 : divisor;
}

Rule writer_rule(GroundWriter *writer, uint32_t offset) {
    static const Literal never = LITERAL_FALSE;
    Rule rule = program_rule(writer->program, offset);
    if (!rule.weights) {
        return rule;
    }
    int64_t total = 0;
    for (uint32_t i = 0; i < rule.body_size; i++) {
        total += rule.weights[i];
    }
    if (rule.bound <= 0 || rule.bound > total) {
        rule.weights = NULL;
        rule.body = &never;
        rule.body_size = rule.bound > total;
        return rule;
    }
    const uint32_t divisor =
        total > INT32_MAX ? common_weight_divisor(rule.weights, rule.body_size) : 1;
    rule.bound = (rule.bound + divisor - 1) / divisor;
    if (rule.bound > INT32_MAX) {
        const Origin *origin = &writer->program->origins.data[rule.origin];
        writer->context->activity = (Location){origin->source, origin->begin, origin->end};
        context_fail(writer->context, LOAM_ERROR_LIMIT,
                     "a sum needs a bound of more than 32 bits, which this format cannot hold");
    }
    VECTOR_RESIZE(writer->context, &writer->weights, rule.body_size);
    for (uint32_t i = 0; i < rule.body_size; i++) {
        const uint32_t weight = rule.weights[i] / divisor;
        writer->weights.data[i] = weight > rule.bound ? (uint32_t)rule.bound : weight;
    }
    rule.weights = writer->weights.data;
    return rule;
}

bool writer_needs_projection(const GroundWriter *writer) {
    enum { IS_SHOWN = 1, IS_PROJECTED = 2 };
    const GroundProgram *program = writer->program;
    uint8_t *roles = NEW_ARRAY(writer->context, uint8_t, (size_t)program->last_atom + 1);
    for (uint32_t i = 0; i < program->shown.size; i++) {
        roles[literal_atom(program->shown.data[i].condition)] |= IS_SHOWN;
    }
    for (uint32_t i = 0; i < program->projected.size; i++) {
        roles[program->projected.data[i]] |= IS_PROJECTED;
    }
    bool differs = false;
    for (Atom atom = ATOM_TRUE + 1; atom <= program->last_atom; atom++) {
        differs = differs || roles[atom] == IS_SHOWN || roles[atom] == IS_PROJECTED;
    }
    memory_free(writer->context, roles);
    return differs;
}
