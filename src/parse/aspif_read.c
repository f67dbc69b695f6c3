/* Reading aspif. After the header, each line is a statement: a number for its type, then more
 * numbers, with every list preceded by its length. A line that holds only 0 ends the program. */
#include "parse/aspif.h"
#include "parse/decode.h"
#include "parse/parser.h"

#include <string.h>

typedef struct AspifReader {
    Context *context;
    GroundProgram *program;
    const char *text, *next, *end;
    const char *field; /* where the latest number starts */
    Parser parser;     /* for the symbols of output statements */
    Ast scratch_tree;
    Symbol parsed;

    /* The file's atom numbers may be sparse. Those below its length index an array. */
    VECTOR(Atom) dense_atoms;
    RowSet sparse_numbers;
    VECTOR(Atom) sparse_atoms;
    RowSet nodes, shown_symbols;
    bool has_projection;

    VECTOR(Atom) head;
    LiteralVector body;
    U32Vector weights;
    Text name, spelling;
} AspifReader;

bool aspif_detect(const char *text, size_t length) {
    return length > 4 && memcmp(text, "asp ", 4) == 0 && text[4] >= '0' && text[4] <= '9';
}

static _Noreturn void aspif_fail(const AspifReader *reader, const char *problem, const char *what) {
    const uint32_t begin = (uint32_t)(reader->field - reader->text);
    const uint32_t end = begin + (uint32_t)strcspn(reader->field, " \n");
    report_error(reader->context, (Location){reader->parser.source, begin, end}, "aspif: %s%s",
                 problem, what);
    context_unwind(reader->context, LOAM_ERROR_INPUT);
}

static void aspif_skip_blanks(AspifReader *reader) {
    while (*reader->next == ' ' || *reader->next == '\t' || *reader->next == '\r') {
        reader->next++;
    }
    reader->field = reader->next;
}

static int32_t aspif_number(AspifReader *reader, int32_t least, int32_t most, const char *what) {
    aspif_skip_blanks(reader);
    const bool negative = *reader->next == '-';
    const char *digits = reader->next + negative;
    const char *next = digits;
    int64_t value = 0;
    for (; *next >= '0' && *next <= '9'; next++) {
        value = value > UINT32_MAX ? value : value * 10 + (*next - '0');
    }
    if (next == digits || (unsigned char)*next > ' ') {
        aspif_fail(reader, next == reader->end ? "the input ends early; expected " : "expected ",
                   what);
    }
    value = negative ? -value : value;
    if (value < least || value > most) {
        aspif_fail(reader, "this number is out of range for ", what);
    }
    reader->next = next;
    context_tick(reader->context);
    return (int32_t)value;
}

static uint32_t aspif_count(AspifReader *reader) {
    return (uint32_t)aspif_number(reader, 0, INT32_MAX, "a length");
}

static int32_t aspif_integer(AspifReader *reader, const char *what) {
    return aspif_number(reader, INT32_MIN, INT32_MAX, what);
}

static void aspif_end_line(AspifReader *reader) {
    aspif_skip_blanks(reader);
    if (reader->next < reader->end && *reader->next++ != '\n') {
        aspif_fail(reader, "expected ", "the end of the line");
    }
}

static Atom aspif_map_atom(AspifReader *reader, uint32_t number) {
    Context *context = reader->context;
    Atom *atom = NULL;
    if (number < (size_t)(reader->end - reader->text)) {
        if (number >= reader->dense_atoms.size) {
            VECTOR_RESIZE(context, &reader->dense_atoms, number + 1);
        }
        atom = &reader->dense_atoms.data[number];
    } else {
        const uint32_t row = rows_intern(context, &reader->sparse_numbers, &number);
        VECTOR_RESIZE(context, &reader->sparse_atoms, reader->sparse_numbers.count);
        atom = &reader->sparse_atoms.data[row];
    }
    if (*atom == 0) {
        *atom = program_new_atom(context, reader->program);
    }
    return *atom;
}

static Atom aspif_atom(AspifReader *reader) {
    return aspif_map_atom(reader, (uint32_t)aspif_number(reader, 1, INT32_MAX, "an atom"));
}

static Literal aspif_literal(AspifReader *reader) {
    const int32_t number = aspif_number(reader, -INT32_MAX, INT32_MAX, "a literal");
    if (number == 0) {
        aspif_fail(reader, "0 is not ", "a literal");
    }
    const Atom atom = aspif_map_atom(reader, (uint32_t)literal_atom(number));
    return number < 0 ? -atom : atom;
}

static void aspif_append_literals(AspifReader *reader, LiteralVector *literals) {
    for (uint32_t left = aspif_count(reader); left > 0; left--) {
        const Literal literal = aspif_literal(reader);
        VECTOR_PUSH(reader->context, literals, literal);
    }
}

/* A new atom, with a rule that derives it from these literals. */
static Atom aspif_define(AspifReader *reader, const Literal *body, uint32_t size) {
    const Atom atom = program_new_atom(reader->context, reader->program);
    const Rule rule = {.head = &atom, .head_size = 1, .body = body, .body_size = size};
    program_add_rule(reader->context, reader->program, &rule);
    return atom;
}

/* Reads a list of literals, and returns one that holds when they all do. */
static Literal aspif_condition(AspifReader *reader) {
    LiteralVector *body = &reader->body;
    body->size = 0;
    aspif_append_literals(reader, body);
    if (body->size <= 1) {
        return body->size == 0 ? LITERAL_TRUE : body->data[0];
    }
    return aspif_define(reader, body->data, body->size);
}

/* A weight of -w on a literal is a weight of w on its negation, with the bound raised by w. */
static int64_t aspif_weighted_body(AspifReader *reader) {
    int64_t bound = aspif_integer(reader, "a lower bound");
    reader->weights.size = 0;
    VECTOR_RESERVE(reader->context, &reader->weights, 1); /* null would mean a conjunction */
    for (uint32_t left = aspif_count(reader); left > 0; left--) {
        Literal literal = aspif_literal(reader);
        int64_t weight = aspif_integer(reader, "a weight");
        if (weight < 0) {
            /* `not not a` must not become `a`, which would support the head. */
            literal = literal > 0 ? -literal : -aspif_define(reader, &literal, 1);
            weight = -weight;
            bound += weight;
        }
        VECTOR_PUSH(reader->context, &reader->body, literal);
        VECTOR_PUSH(reader->context, &reader->weights, (uint32_t)weight);
    }
    return bound;
}

static void aspif_read_rule(AspifReader *reader) {
    Rule rule = {.choice = aspif_number(reader, 0, 1, "a head type (0 or 1)") == 1};
    reader->head.size = reader->body.size = 0;
    for (uint32_t left = aspif_count(reader); left > 0; left--) {
        const Atom atom = aspif_atom(reader);
        VECTOR_PUSH(reader->context, &reader->head, atom);
    }
    if (aspif_number(reader, 0, 1, "a body type (0 or 1)") == 1) {
        rule.bound = aspif_weighted_body(reader);
        rule.weights = reader->weights.data;
    } else {
        aspif_append_literals(reader, &reader->body);
    }
    rule.head = reader->head.data;
    rule.head_size = reader->head.size;
    rule.body = reader->body.data;
    rule.body_size = reader->body.size;
    if (!rule.choice || rule.head_size > 0) {
        program_add_rule(reader->context, reader->program, &rule);
    }
}

static void aspif_read_minimize(AspifReader *reader) {
    Cost cost = {.literal = LITERAL_TRUE, .priority = aspif_integer(reader, "a priority")};
    const uint32_t count = aspif_count(reader);
    if (count == 0) {
        VECTOR_PUSH(reader->context, &reader->program->costs, cost);
    }
    for (uint32_t i = 0; i < count; i++) {
        cost.literal = aspif_literal(reader);
        cost.weight = aspif_integer(reader, "a weight");
        VECTOR_PUSH(reader->context, &reader->program->costs, cost);
    }
}

static void aspif_read_projection(AspifReader *reader) {
    reader->has_projection = true;
    for (uint32_t left = aspif_count(reader); left > 0; left--) {
        const Atom atom = aspif_atom(reader);
        VECTOR_PUSH(reader->context, &reader->program->projected, atom);
    }
}

static void aspif_parse_name(void *user) {
    AspifReader *reader = user;
    parser_advance(&reader->parser);
    const Term term = parse_term(&reader->parser);
    reader->parsed = term.kind == TERM_SYMBOL ? term.symbol : NO_SYMBOL;
}

/* A name can be any text. One that is no term becomes a constant, so that it prints as it came. */
static Symbol aspif_name_symbol(AspifReader *reader) {
    Context *context = reader->context;
    const char *name = text_string(context, &reader->name);
    const uint32_t length = reader->name.size;
    reader->parser.lexer = (Lexer){.text = name, .length = length};
    reader->parser.token = (Token){0};
    if (parser_attempt(&reader->parser, aspif_parse_name, reader) && reader->parsed != NO_SYMBOL) {
        reader->spelling.size = 0;
        symbol_print(context, &reader->spelling, reader->parsed);
        if (strcmp(text_string(context, &reader->spelling), name) == 0) {
            return reader->parsed;
        }
    }
    return symbol_function(context, symbol_string(context, name, length), false, NULL, 0);
}

static Symbol aspif_name(AspifReader *reader) {
    const uint32_t length = aspif_count(reader);
    const char *name = reader->next + (reader->next < reader->end);
    if (length > (size_t)(reader->end - name) || memchr(name, '\n', length)) {
        aspif_fail(reader, "the name is shorter than ", "this length");
    }
    if (memchr(name, '\0', length)) {
        aspif_fail(reader, "the name holds ", "a NUL byte");
    }
    reader->next = name + length;
    reader->name.size = 0;
    decode_text(reader->context, &reader->name, name, length);
    return aspif_name_symbol(reader);
}

static void aspif_read_output(AspifReader *reader) {
    GroundProgram *program = reader->program;
    const Symbol symbol = aspif_name(reader);
    const Literal condition = aspif_condition(reader);
    if (reader->name.size == 0) {
        return;
    }
    const uint32_t row = rows_intern(reader->context, &reader->shown_symbols, &symbol);
    if (row == program->shown.size) {
        VECTOR_PUSH(reader->context, &program->shown, (Shown){symbol, condition});
    } else if (program->shown.data[row].condition != condition) {
        const Atom either = aspif_define(reader, &program->shown.data[row].condition, 1);
        const Rule rule = {.head = &either, .head_size = 1, .body = &condition, .body_size = 1};
        program_add_rule(reader->context, program, &rule);
        program->shown.data[row].condition = either;
    }
}

static void aspif_read_external(AspifReader *reader) {
    External external = {.atom = aspif_atom(reader)};
    external.value = (ExternalValue)aspif_number(reader, 0, EXTERNAL_RELEASED, "a value (0 to 3)");
    VECTOR_PUSH(reader->context, &reader->program->externals, external);
}

static void aspif_read_assumption(AspifReader *reader) {
    aspif_append_literals(reader, &reader->program->assumptions);
}

static void aspif_read_heuristic(AspifReader *reader) {
    const int32_t modifier = aspif_number(reader, 0, HEURISTIC_FALSE, "a modifier (0 to 5)");
    Heuristic heuristic = {.modifier = (HeuristicModifier)modifier};
    heuristic.atom = aspif_atom(reader);
    heuristic.bias = aspif_integer(reader, "a bias");
    heuristic.priority = aspif_number(reader, 0, INT32_MAX, "a priority");
    heuristic.condition = aspif_condition(reader);
    VECTOR_PUSH(reader->context, &reader->program->heuristics, heuristic);
}

static uint32_t aspif_node(AspifReader *reader) {
    const uint32_t number = (uint32_t)aspif_number(reader, 0, INT32_MAX, "a node");
    return rows_intern(reader->context, &reader->nodes, &number);
}

static void aspif_read_edge(AspifReader *reader) {
    Edge edge = {.from = aspif_node(reader)};
    edge.to = aspif_node(reader);
    edge.condition = aspif_condition(reader);
    VECTOR_PUSH(reader->context, &reader->program->edges, edge);
    reader->program->edge_node_count = reader->nodes.count;
}

static void aspif_refuse_theory(AspifReader *reader) {
    aspif_fail(reader, "theory atoms ", "are not supported");
}

static void aspif_skip_comment(AspifReader *reader) {
    reader->next += strcspn(reader->next, "\n");
}

static void aspif_read_header(AspifReader *reader) {
    if (!aspif_detect(reader->text, (size_t)(reader->end - reader->text))) {
        aspif_fail(reader, "expected ", "the header 'asp 1 0 0'");
    }
    reader->next += strlen("asp");
    aspif_number(reader, 1, 1, "the major version (1)");
    aspif_number(reader, 0, 0, "the minor version (0)");
    aspif_number(reader, 0, INT32_MAX, "the revision");
    aspif_skip_blanks(reader);
    /* clingo writes this tag even for a single step. */
    const char *tag = "incremental";
    reader->next += strncmp(reader->next, tag, strlen(tag)) == 0 ? strlen(tag) : 0;
    aspif_end_line(reader);
}

static void aspif_read_statements(AspifReader *reader) {
    static void (*const readers[])(AspifReader *) = {
        [1] = aspif_read_rule,      [2] = aspif_read_minimize, [3] = aspif_read_projection,
        [4] = aspif_read_output,    [5] = aspif_read_external, [6] = aspif_read_assumption,
        [7] = aspif_read_heuristic, [8] = aspif_read_edge,     [9] = aspif_refuse_theory,
        [10] = aspif_skip_comment};
    for (;;) {
        reader->next += *reader->next == '\n' ? strspn(reader->next, "\n") : 0;
        const int32_t type = aspif_number(reader, 0, 10, "a statement type, or the final 0");
        if (type == 0) {
            break;
        }
        readers[type](reader);
        aspif_end_line(reader);
    }
    reader->field = reader->next + strspn(reader->next, " \t\r\n");
    if (reader->field < reader->end) {
        aspif_fail(reader, "more follows the final 0; ", "incremental programs are not supported");
    }
}

/* The format does not say which shown symbols are atoms, so all that could be are. */
static void aspif_name_atom(AspifReader *reader, Shown shown) {
    Context *context = reader->context;
    if (symbol_kind(context, shown.symbol) != SYMBOL_FUNCTION ||
        symbol_name(context, shown.symbol) == EMPTY_STRING) {
        return;
    }
    const uint32_t index = program_predicate(
        context, reader->program, symbol_name(context, shown.symbol),
        symbol_arity(context, shown.symbol), symbol_is_negative(context, shown.symbol));
    Predicate *predicate = reader->program->predicates.data[index];
    rows_intern(context, &predicate->rows, symbol_arguments(context, shown.symbol));
    const Atom atom =
        shown.condition > 0 ? shown.condition : aspif_define(reader, &shown.condition, 1);
    VECTOR_PUSH(context, &predicate->atoms, atom);
}

static void aspif_reader_free(AspifReader *reader) {
    Context *context = reader->context;
    parser_free(&reader->parser);
    arena_free(context, &reader->scratch_tree.arena);
    VECTOR_FREE(context, &reader->dense_atoms);
    VECTOR_FREE(context, &reader->sparse_atoms);
    rows_free(context, &reader->sparse_numbers);
    rows_free(context, &reader->nodes);
    rows_free(context, &reader->shown_symbols);
    VECTOR_FREE(context, &reader->head);
    VECTOR_FREE(context, &reader->body);
    VECTOR_FREE(context, &reader->weights);
    VECTOR_FREE(context, &reader->name);
    VECTOR_FREE(context, &reader->spelling);
}

void aspif_read(Context *context, uint32_t source, GroundProgram *program) {
    const Source *file = source_get(context, source);
    AspifReader reader = {.context = context,
                          .program = program,
                          .text = file->text,
                          .next = file->text,
                          .field = file->text,
                          .end = file->text + file->length,
                          .sparse_numbers = {.width = 1},
                          .nodes = {.width = 1},
                          .shown_symbols = {.width = 1}};
    reader.parser = (Parser){.context = context,
                             .ast = &reader.scratch_tree,
                             .source = source,
                             .quiet = true,
                             .no_constants = true};
    aspif_read_header(&reader);
    aspif_read_statements(&reader);
    for (uint32_t i = 0; i < program->shown.size; i++) {
        const Shown shown = program->shown.data[i];
        aspif_name_atom(&reader, shown);
        if (!reader.has_projection && literal_atom(shown.condition) != ATOM_TRUE) {
            VECTOR_PUSH(context, &program->projected, literal_atom(shown.condition));
        }
    }
    aspif_reader_free(&reader);
}
