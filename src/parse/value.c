/* Reading ground terms and lists of atoms, outside any program: for the API and for options such
 * as --why. No #const applies here, so a term can be worked out as soon as it is read. */
#include "parse/arithmetic.h"
#include "parse/build.h"
#include "parse/decode.h"
#include "parse/input.h"

typedef struct ValueReader {
    Parser parser;
    Ast tree;
    SymbolVector values, arguments;
    SymbolVector *atoms, *negated;
} ValueReader;

static int32_t value_as_number(ValueReader *reader, const Term *term, Symbol operand) {
    if (symbol_kind(reader->parser.context, operand) != SYMBOL_NUMBER) {
        parser_fail(&reader->parser, term->location, "operation undefined: it needs numbers");
    }
    return symbol_value(reader->parser.context, operand);
}

/* Pushes what the term's own operation makes of these values of its arguments. */
static void push_results(ValueReader *reader, const Term *term, const Symbol *operands) {
    Context *context = reader->parser.context;
    SymbolVector *values = &reader->values;
    if (term->kind == TERM_FUNCTION) {
        VECTOR_PUSH(context, values,
                    symbol_function(context, term->symbol, false, operands, term->arity));
        return;
    }
    if (term->kind == TERM_NEGATE && symbol_kind(context, *operands) == SYMBOL_FUNCTION) {
        VECTOR_PUSH(context, values, symbol_negate(context, *operands));
        return;
    }
    const int32_t left = value_as_number(reader, term, operands[0]);
    const int32_t right = value_as_number(reader, term, operands[term->arity - 1]);
    if (term->kind == TERM_INTERVAL) {
        for (int64_t step = 0; step <= (int64_t)right - left; step++) {
            VECTOR_PUSH(context, values, symbol_number(context, arithmetic_wrap(left + step)));
            context_tick(context);
        }
        return;
    }
    int64_t result = 0;
    if (!arithmetic_apply(term->kind, left, right, &result)) {
        parser_fail(&reader->parser, term->location, "operation undefined: division by zero");
    }
    if (result != arithmetic_wrap(result)) {
        parser_warn_overflow(&reader->parser, term->location, arithmetic_wrap(result));
    }
    VECTOR_PUSH(context, values, symbol_number(context, arithmetic_wrap(result)));
}

/* The values of argument i are values[starts[i]] up to values[starts[i + 1]]. Replaces them all by
 * the results for every combination, counted through as on an odometer. */
static void combine_values(ValueReader *reader, const Term *term, const uint32_t *starts) {
    Context *context = reader->parser.context;
    SymbolVector *values = &reader->values;
    uint32_t *picks = arena_copy(context, &reader->tree.arena, starts, term->arity, sizeof *starts);
    bool more = true;
    for (uint32_t i = 0; i < term->arity; i++) {
        more = more && starts[i] < starts[i + 1];
    }
    while (more) {
        context_tick(context);
        reader->arguments.size = 0;
        for (uint32_t i = 0; i < term->arity; i++) {
            VECTOR_PUSH(context, &reader->arguments, values->data[picks[i]]);
        }
        push_results(reader, term, reader->arguments.data);
        more = false;
        for (uint32_t i = term->arity; i-- > 0 && !more;) {
            more = ++picks[i] < starts[i + 1];
            picks[i] = more ? picks[i] : starts[i];
        }
    }
    const uint32_t count = values->size - starts[term->arity];
    for (uint32_t i = 0; i < count; i++) {
        values->data[starts[0] + i] = values->data[starts[term->arity] + i];
    }
    values->size = starts[0] + count;
}

static void push_values_of(ValueReader *reader, const Term *term) {
    Context *context = reader->parser.context;
    if (term->kind == TERM_SYMBOL) {
        VECTOR_PUSH(context, &reader->values, term->symbol);
        return;
    }
    if (term->kind == TERM_VARIABLE || term->kind == TERM_CALL) {
        parser_fail(&reader->parser, term->location, "a ground term is needed here, with no %s",
                    term->kind == TERM_CALL ? "@ call" : "variable");
    }
    uint32_t *starts = ARENA_ARRAY(context, &reader->tree.arena, uint32_t, term->arity + 1);
    starts[0] = reader->values.size;
    for (uint32_t i = 0; i < term->arity; i++) {
        push_values_of(reader, &term->arguments[i]);
        starts[i + 1] = reader->values.size;
    }
    if (term->kind != TERM_POOL) {
        combine_values(reader, term, starts);
    }
}

static void read_single_value(void *user) {
    ValueReader *reader = user;
    const Term term = parse_term(&reader->parser);
    parser_expect(&reader->parser, TOKEN_END, "nothing more after the term");
    reader->values.size = 0;
    push_values_of(reader, &term);
    if (reader->values.size != 1) {
        parser_fail(&reader->parser, term.location, "one term is needed here, but this makes %lu",
                    (unsigned long)reader->values.size);
    }
}

static void read_atom_values(void *user) {
    ValueReader *reader = user;
    Parser *parser = &reader->parser;
    while (!parser_at(parser, TOKEN_END)) {
        if (parser_accept(parser, TOKEN_DOT) || parser_accept(parser, TOKEN_COMMA) ||
            parser_accept(parser, TOKEN_SEMICOLON)) {
            continue;
        }
        const bool negated = reader->negated && parser_accept(parser, TOKEN_NOT);
        SymbolVector *list = negated ? reader->negated : reader->atoms;
        const Term atom = parse_atom(parser);
        reader->values.size = 0;
        push_values_of(reader, &atom);
        VECTOR_APPEND(parser->context, list, reader->values.data, reader->values.size);
    }
}

static void value_reader_init(ValueReader *reader, Context *context) {
    *reader =
        (ValueReader){.parser = {.context = context, .ast = &reader->tree, .no_constants = true}};
}

static void value_reader_free(ValueReader *reader) {
    Context *context = reader->parser.context;
    parser_free(&reader->parser);
    ast_free(context, &reader->tree);
    VECTOR_FREE(context, &reader->values);
    VECTOR_FREE(context, &reader->arguments);
}

Symbol parse_symbol(Context *context, const char *name, const char *text, size_t length) {
    const RawFile file = {.name = name, .bytes = text, .length = length};
    ValueReader reader;
    value_reader_init(&reader, context);
    /* Sources are kept for good. So the text becomes one only if there is something to report. */
    bool read = false;
    if (length <= MAX_FILE_BYTES) {
        Text copy = {0};
        decode_text(context, &copy, text, length);
        reader.parser.lexer = (Lexer){.text = text_string(context, &copy), .length = copy.size};
        reader.parser.quiet = true;
        parser_advance(&reader.parser);
        read = parser_attempt(&reader.parser, read_single_value, &reader);
        VECTOR_FREE(context, &copy);
    }
    if (!read || reader.parser.wrapped) {
        reader.parser.quiet = false;
        parser_open(&reader.parser, source_add_decoded(context, &file), 0);
        read = parser_attempt(&reader.parser, read_single_value, &reader);
    }
    const Symbol symbol = read ? reader.values.data[0] : NO_SYMBOL;
    value_reader_free(&reader);
    return symbol;
}

bool parse_atom_list(Context *context, const RawFile *file, SymbolVector *atoms,
                     SymbolVector *negated) {
    ValueReader reader;
    value_reader_init(&reader, context);
    reader.atoms = atoms;
    reader.negated = negated;
    parser_open(&reader.parser, source_add_decoded(context, file), 0);
    const bool read = parser_attempt(&reader.parser, read_atom_values, &reader);
    value_reader_free(&reader);
    return read;
}
