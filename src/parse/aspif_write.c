/* Writing aspif. The ground program was designed after the format, so this is close to a dump;
 * atom 1 is the fact that stands for truth. */
#include "parse/ground_writer.h"

/* Starts a line with the statement's type. */
static void aspif_put_type(GroundWriter *writer, char type) {
    VECTOR_PUSH(writer->context, &writer->text, type);
}

static void aspif_put(GroundWriter *writer, int64_t number) {
    VECTOR_PUSH(writer->context, &writer->text, ' ');
    text_append_integer(writer->context, &writer->text, number);
}

static void aspif_put_list(GroundWriter *writer, const int32_t *numbers, uint32_t count) {
    aspif_put(writer, count);
    for (uint32_t i = 0; i < count; i++) {
        aspif_put(writer, numbers[i]);
    }
}

static void aspif_end_with_condition(GroundWriter *writer, Literal condition) {
    aspif_put_list(writer, &condition, condition != LITERAL_TRUE);
    writer_end_line(writer);
}

static void aspif_write_rule(GroundWriter *writer, const Rule *rule) {
    aspif_put_type(writer, '1');
    aspif_put(writer, rule->choice);
    aspif_put_list(writer, rule->head, rule->head_size);
    aspif_put(writer, rule->weights != NULL);
    if (rule->weights) {
        aspif_put(writer, rule->bound);
        aspif_put(writer, rule->body_size);
        for (uint32_t i = 0; i < rule->body_size; i++) {
            aspif_put(writer, rule->body[i]);
            aspif_put(writer, rule->weights[i]);
        }
    } else {
        aspif_put_list(writer, rule->body, rule->body_size);
    }
    writer_end_line(writer);
}

/* One statement for each run of costs with the same priority. */
static void aspif_write_costs(GroundWriter *writer) {
    const Cost *costs = writer->program->costs.data;
    const uint32_t count = writer->program->costs.size;
    for (uint32_t next = 0, end = 0; next < count;) {
        while (end < count && costs[end].priority == costs[next].priority) {
            end++;
        }
        aspif_put_type(writer, '2');
        aspif_put(writer, costs[next].priority);
        aspif_put(writer, end - next);
        for (; next < end; next++) {
            aspif_put(writer, costs[next].literal);
            aspif_put(writer, costs[next].weight);
        }
        writer_end_line(writer);
    }
}

static void aspif_write_outputs(GroundWriter *writer) {
    const GroundProgram *program = writer->program;
    Text name = {0};
    for (uint32_t i = 0; i < program->shown.size; i++) {
        name.size = 0;
        symbol_print(writer->context, &name, program->shown.data[i].symbol);
        aspif_put_type(writer, '4');
        aspif_put(writer, name.size);
        VECTOR_PUSH(writer->context, &writer->text, ' ');
        VECTOR_APPEND(writer->context, &writer->text, name.data, name.size);
        aspif_end_with_condition(writer, program->shown.data[i].condition);
    }
    VECTOR_FREE(writer->context, &name);
}

static void aspif_write_directives(GroundWriter *writer) {
    const GroundProgram *program = writer->program;
    if (writer_needs_projection(writer)) {
        aspif_put_type(writer, '3');
        aspif_put_list(writer, program->projected.data, program->projected.size);
        writer_end_line(writer);
    }
    writer->inputs = program_inputs(writer->context, writer->program);
    for (uint32_t i = 0; i < writer->inputs.size; i++) {
        aspif_put_type(writer, '5');
        aspif_put(writer, writer->inputs.data[i].atom);
        aspif_put(writer, writer->inputs.data[i].value);
        writer_end_line(writer);
    }
    if (program->assumptions.size > 0) {
        aspif_put_type(writer, '6');
        aspif_put_list(writer, program->assumptions.data, program->assumptions.size);
        writer_end_line(writer);
    }
    for (uint32_t i = 0; i < program->heuristics.size; i++) {
        const Heuristic *heuristic = &program->heuristics.data[i];
        aspif_put_type(writer, '7');
        aspif_put(writer, heuristic->modifier);
        aspif_put(writer, heuristic->atom);
        aspif_put(writer, heuristic->bias);
        aspif_put(writer, heuristic->priority);
        aspif_end_with_condition(writer, heuristic->condition);
    }
    for (uint32_t i = 0; i < program->edges.size; i++) {
        aspif_put_type(writer, '8');
        aspif_put(writer, program->edges.data[i].from);
        aspif_put(writer, program->edges.data[i].to);
        aspif_end_with_condition(writer, program->edges.data[i].condition);
    }
}

void aspif_write(Context *context, const GroundProgram *program, Sink sink) {
    GroundWriter writer = {.context = context, .program = program, .sink = sink};
    text_append(context, &writer.text, "asp 1 0 0\n");
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = writer_rule(&writer, offset);
        aspif_write_rule(&writer, &rule);
        offset = rule.next;
    }
    aspif_write_costs(&writer);
    aspif_write_directives(&writer);
    aspif_write_outputs(&writer);
    text_append(context, &writer.text, "0\n");
    writer_finish(&writer);
}
