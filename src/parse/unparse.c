/* A printer for the syntax tree, with no more brackets than precedence needs. */
#include "parse/unparse.h"

#include "parse/build.h"
#include "parse/operator.h"

typedef struct Unparser {
    Context *context;
    Text *text;
} Unparser;

static void unparse_term(Unparser out, const Term *term, uint32_t precedence);

static void unparse_text(Unparser out, const char *text) {
    text_append(out.context, out.text, text);
}

static void unparse_terms(Unparser out, const Term *terms, uint32_t count, const char *separator) {
    for (uint32_t i = 0; i < count; i++) {
        unparse_text(out, i > 0 ? separator : "");
        unparse_term(out, &terms[i], 0);
    }
}

/* What goes between a function's brackets. */
static void unparse_arguments(Unparser out, const Term *function) {
    if (function->kind == TERM_SYMBOL) {
        for (uint32_t i = 0; i < symbol_arity(out.context, function->symbol); i++) {
            unparse_text(out, i > 0 ? "," : "");
            symbol_print(out.context, out.text, symbol_arguments(out.context, function->symbol)[i]);
        }
        return;
    }
    const Term *first = function->arguments;
    if (function->arity == 1 && first->kind == TERM_POOL && first->symbol == NO_SYMBOL &&
        function->symbol != EMPTY_STRING) {
        unparse_terms(out, first->arguments, first->arity, ";");
    } else {
        unparse_terms(out, first, function->arity, ",");
    }
}

static void unparse_pool(Unparser out, const Term *pool) {
    if (pool->symbol == NO_SYMBOL) {
        unparse_text(out, "(");
        unparse_terms(out, pool->arguments, pool->arity, ";");
    } else {
        text_format(out.context, out.text, "%s(", symbol_text(out.context, pool->symbol));
        for (uint32_t i = 0; i < pool->arity; i++) {
            unparse_text(out, i > 0 ? "; " : "");
            unparse_arguments(out, &pool->arguments[i]);
        }
    }
    unparse_text(out, ")");
}

static void unparse_operation(Unparser out, const Term *term, uint32_t outer) {
    static const char *const signs[] = {
        [TERM_INTERVAL] = "..", [TERM_NEGATE] = "-",   [TERM_COMPLEMENT] = "~",
        [TERM_ADD] = "+",       [TERM_SUBTRACT] = "-", [TERM_MULTIPLY] = "*",
        [TERM_DIVIDE] = "/",    [TERM_MODULO] = "\\",  [TERM_POWER] = "**",
        [TERM_AND] = "&",       [TERM_OR] = "?",       [TERM_XOR] = "^"};
    const uint32_t own = operator_precedence(term->kind);
    const bool groups_right = term->kind == TERM_POWER || term->arity == 1;
    unparse_text(out, own < outer ? "(" : "");
    if (term->arity == 2) {
        unparse_term(out, term->arguments, own + groups_right);
    }
    unparse_text(out, signs[term->kind]);
    unparse_term(out, &term->arguments[term->arity - 1], own + !groups_right);
    unparse_text(out, own < outer ? ")" : "");
}

static void unparse_term(Unparser out, const Term *term, uint32_t precedence) {
    switch (term->kind) {
    case TERM_SYMBOL:
        symbol_print(out.context, out.text, term->symbol);
        break;
    case TERM_VARIABLE:
        unparse_text(out, symbol_text(out.context, term->symbol));
        break;
    case TERM_CALL:
    case TERM_FUNCTION:
        unparse_text(out, term->kind == TERM_CALL ? "@" : "");
        unparse_text(out, symbol_text(out.context, term->symbol));
        unparse_text(out, "(");
        unparse_arguments(out, term);
        unparse_text(out, term->symbol == EMPTY_STRING && term->arity == 1 ? ",)" : ")");
        break;
    case TERM_POOL:
        unparse_pool(out, term);
        break;
    case TERM_ABSOLUTE:
        unparse_text(out, "|");
        unparse_term(out, term->arguments, 0);
        unparse_text(out, "|");
        break;
    default:
        unparse_operation(out, term, precedence);
    }
}

static void unparse_relation(Unparser out, Relation relation) {
    static const char *const signs[] = {" = ", " != ", " < ", " <= ", " > ", " >= "};
    unparse_text(out, signs[relation]);
}

static void unparse_sign(Unparser out, Sign sign) {
    unparse_text(out, sign == SIGN_POSITIVE ? "" : sign == SIGN_NOT ? "not " : "not not ");
}

static void unparse_literal(Unparser out, const Formula *literal) {
    if (literal->kind == FORMULA_TRUE) {
        unparse_text(out, literal->sign == SIGN_NOT ? "#false" : "#true");
        return;
    }
    unparse_sign(out, literal->sign);
    unparse_term(out, literal->term, 0);
    for (uint32_t i = 0; i < literal->guard_count; i++) {
        unparse_relation(out, literal->guards[i].relation);
        unparse_term(out, &literal->guards[i].term, 0);
    }
}

static void unparse_elements(Unparser out, const Formula *formula) {
    for (uint32_t i = 0; i < formula->element_count; i++) {
        const Element *element = &formula->elements[i];
        const bool has_tuple = formula->kind > FORMULA_SET;
        unparse_text(out, i > 0 ? "; " : "");
        unparse_terms(out, element->tuple, element->tuple_size, ",");
        if (element->literal) {
            unparse_text(out, has_tuple ? " : " : "");
            unparse_literal(out, element->literal);
        }
        for (uint32_t k = 0; k < element->condition_size; k++) {
            unparse_text(out, k > 0 ? ", " : " : ");
            unparse_literal(out, &element->condition[k]);
        }
        if (element->condition_size == 0 && !element->literal && element->tuple_size == 0) {
            unparse_text(out, ":");
        }
    }
}

/* Around plain braces, `<=` goes without saying. */
static void unparse_bound_relation(Unparser out, const Formula *aggregate, Relation relation) {
    if (aggregate->kind == FORMULA_SET && relation == RELATION_LESS_EQUAL) {
        unparse_text(out, " ");
    } else {
        unparse_relation(out, relation);
    }
}

static void unparse_aggregate(Unparser out, const Formula *aggregate) {
    static const char *const openings[] = {
        [FORMULA_SET] = "{ ",      [FORMULA_COUNT] = "#count { ",
        [FORMULA_SUM] = "#sum { ", [FORMULA_SUM_PLUS] = "#sum+ { ",
        [FORMULA_MIN] = "#min { ", [FORMULA_MAX] = "#max { "};
    const Guard *guards = aggregate->guards;
    const bool has_left = aggregate->guard_count == 2 ||
                          (aggregate->guard_count == 1 && guards->relation != RELATION_LESS_EQUAL);
    unparse_sign(out, aggregate->sign);
    if (has_left) {
        unparse_term(out, &guards->term, 0);
        unparse_bound_relation(out, aggregate, mirror_relation(guards->relation));
    }
    unparse_text(out, openings[aggregate->kind]);
    unparse_elements(out, aggregate);
    unparse_text(out, " }");
    for (uint32_t i = has_left; i < aggregate->guard_count; i++) {
        unparse_bound_relation(out, aggregate, guards[i].relation);
        unparse_term(out, &guards[i].term, 0);
    }
}

static void unparse_formula(Unparser out, const Formula *formula) {
    if (formula->kind < FORMULA_CONDITIONAL) {
        unparse_literal(out, formula);
    } else if (formula->kind < FORMULA_SET) {
        unparse_elements(out, formula);
    } else {
        unparse_aggregate(out, formula);
    }
}

static void unparse_body(Unparser out, const Statement *statement, const char *neck,
                         const char *gap) {
    for (uint32_t i = 0; i < statement->body_size; i++) {
        /* A comma would continue the condition. */
        const bool after_condition = i > 0 && statement->body[i - 1].kind == FORMULA_CONDITIONAL;
        unparse_text(out, i == 0 ? neck : after_condition ? ";" : ",");
        unparse_text(out, gap);
        unparse_formula(out, &statement->body[i]);
    }
}

/* `first@second,rest` */
static void unparse_weight(Unparser out, const Term *terms, uint32_t count) {
    unparse_term(out, terms, 0);
    unparse_text(out, "@");
    unparse_terms(out, terms + 1, count - 1, ",");
}

static void unparse_signature(Unparser out, Signature signature) {
    if (signature.name != NO_SYMBOL) {
        text_format(out.context, out.text, " %s%s/%lu", signature.negative ? "-" : "",
                    symbol_text(out.context, signature.name), (unsigned long)signature.arity);
    }
}

/* All that goes before the body. */
static void unparse_subject(Unparser out, const Statement *statement) {
    static const char *const keywords[] = {[STATEMENT_RULE] = "",
                                           [STATEMENT_COST] = "#minimize { ",
                                           [STATEMENT_SHOW_TERM] = "#show ",
                                           [STATEMENT_EXTERNAL] = "#external ",
                                           [STATEMENT_PROJECT_ATOM] = "#project ",
                                           [STATEMENT_HEURISTIC] = "#heuristic ",
                                           [STATEMENT_EDGE] = "#edge (",
                                           [STATEMENT_CONST] = "#const ",
                                           [STATEMENT_SHOW_SIGNATURE] = "#show",
                                           [STATEMENT_PROJECT_SIGNATURE] = "#project",
                                           [STATEMENT_DEFINED] = "#defined"};
    unparse_text(out, keywords[statement->kind]);
    if (statement->kind == STATEMENT_RULE) {
        if (statement->head) {
            unparse_formula(out, statement->head);
        }
    } else if (statement->kind == STATEMENT_COST) {
        unparse_weight(out, statement->terms, statement->term_count);
    } else if (statement->kind == STATEMENT_EDGE) {
        unparse_terms(out, statement->terms, 2, ",");
        unparse_text(out, ")");
    } else if (statement->kind == STATEMENT_CONST) {
        unparse_text(out, symbol_text(out.context, statement->signature.name));
        unparse_text(out, " = ");
        unparse_term(out, statement->terms, 0);
    } else if (statement->term_count > 0) {
        unparse_term(out, statement->terms, 0);
    } else {
        unparse_signature(out, statement->signature);
    }
}

void unparse_statement(Context *context, Text *text, const Statement *statement, const char *gap) {
    const Unparser out = {context, text};
    unparse_subject(out, statement);
    if (statement->kind != STATEMENT_RULE) {
        unparse_body(out, statement, " :", gap);
    } else if (statement->head || statement->body_size > 0) {
        unparse_body(out, statement, statement->head ? " :-" : ":-", gap);
    } else {
        unparse_text(out, ":- ");
    }
    unparse_text(out, statement->kind == STATEMENT_COST ? " }." : ".");
    if (statement->kind == STATEMENT_EXTERNAL) {
        unparse_text(out, " [");
        unparse_term(out, &statement->terms[1], 0);
        unparse_text(out, "]");
    } else if (statement->kind == STATEMENT_HEURISTIC) {
        unparse_text(out, " [");
        unparse_weight(out, &statement->terms[1], 3);
        unparse_text(out, "]");
    } else if (statement->rank == CONST_OVERRIDE) {
        unparse_text(out, " [override]");
    }
}
