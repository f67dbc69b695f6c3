/* A clash in one screen: each statement once, with a few instances in full or many summed up. */
#include "api/explain/words.h"

#include <inttypes.h>

enum {
    MOST_INSTANCES_LISTED = 4,
    MOST_ATOMS_LISTED = 12,
    MOST_PREMISES_LISTED = 4,
    MOST_LINKS_LISTED = 8,
    CLASH_LINE_WIDTH = 80
};

/* Reasons of one kind from one statement. */
typedef struct Passage {
    const loam_reason *const *reasons;
    uint32_t count;
} Passage;

static Passage passage_at(const ReasonVector *reasons, uint32_t first) {
    Passage passage = {reasons->data + first, 1};
    while (first + passage.count < reasons->size &&
           passage.reasons[passage.count]->kind == passage.reasons[0]->kind &&
           passage.reasons[passage.count]->statement == passage.reasons[0]->statement) {
        passage.count++;
    }
    return passage;
}

static void write_fixed_premise(Context *context, Text *text, const loam_reason *premise) {
    text_append(context, text, "      ");
    symbol_print(context, text, premise->atom);
    text_append(context, text, premise->holds ? " always holds" : " can never be derived");
    if (premise->statement) {
        text_append(context, text, ", by ");
        quote_append_place(context, text, premise->statement);
    }
    text_append(context, text, "\n");
}

/* Facts in a body are mostly mere domains, and are news only if there is nothing else in it. */
static void write_fixed_premises(Context *context, Text *text, const loam_reason *reason) {
    uint32_t listed = 0;
    for (size_t i = 0; i < reason->premise_count && listed < MOST_PREMISES_LISTED; i++) {
        if (!reason->premises[i]->holds || finding_of(reason)->unconditional) {
            write_fixed_premise(context, text, reason->premises[i]);
            listed++;
        }
    }
}

static void write_instance_summary(Context *context, Text *text, Passage passage) {
    const uint32_t peers = finding_of(passage.reasons[0])->peers;
    text_append(context, text, "    for ");
    words_for_ranges(context, text, passage.reasons, passage.count);
    if (passage.count == peers) {
        text_format(context, text, " (all %" PRIu32 " instances)\n", peers);
    } else {
        text_format(context, text, " (%" PRIu32 " of its %" PRIu32 " instances)\n", passage.count,
                    peers);
    }
}

static void write_instances(Context *context, Text *text, Passage passage) {
    const size_t variables = passage.reasons[0]->binding_count;
    const bool summed_up =
        variables > 0 && passage.count > (variables == 1 ? 1 : MOST_INSTANCES_LISTED);
    if (summed_up) {
        write_instance_summary(context, text, passage);
    }
    for (uint32_t i = 0; i < (summed_up ? 1 : passage.count) && i < MOST_INSTANCES_LISTED; i++) {
        if (variables > 0 && !summed_up) {
            text_append(context, text, "    for ");
            words_for_bindings(context, text, passage.reasons[i]);
            text_append(context, text, "\n");
        }
        write_fixed_premises(context, text, passage.reasons[i]);
    }
}

static void write_share_of_sum(Context *context, Text *text, Passage passage) {
    uint32_t needs = 0;
    uint32_t room = 0;
    for (uint32_t i = 0; i < passage.count; i++) {
        needs += finding_of(passage.reasons[i])->needs;
        room += finding_of(passage.reasons[i])->room;
    }
    if (needs > 0) {
        text_format(context, text, "    => needs at least %" PRIu32 " atom%s\n", needs,
                    needs == 1 ? "" : "s");
    }
    if (room > 0) {
        text_format(context, text,
                    "    => leaves room for at most %" PRIu32 " of the atoms needed\n", room);
    }
}

static void write_passage_atoms(Context *context, Text *text, Passage passage) {
    uint32_t line_start = text->size;
    text_append(context, text, "   ");
    for (uint32_t i = 0; i < passage.count && i < MOST_ATOMS_LISTED; i++) {
        const loam_reason *reason = passage.reasons[i];
        text_append(context, text, i > 0 ? "," : "");
        if (text->size - line_start > CLASH_LINE_WIDTH) {
            text_append(context, text, "\n   ");
            line_start = text->size;
        }
        text_append(context, text, " ");
        words_for_literal(context, text, reason);
        if (reason->kind == LOAM_REASON_NEGATION) {
            text_append(context, text, " and -");
            symbol_print(context, text, reason->atom);
        }
    }
    if (passage.count > MOST_ATOMS_LISTED) {
        text_format(context, text, " and %" PRIu32 " more", passage.count - MOST_ATOMS_LISTED);
    }
    text_append(context, text, "\n");
    for (uint32_t i = 0; i < passage.count && i < MOST_INSTANCES_LISTED; i++) {
        write_fixed_premises(context, text, passage.reasons[i]);
    }
}

static void write_passage(Context *context, Text *text, Passage passage) {
    static const char *const titles[] = {
        [LOAM_REASON_DISJUNCTION] = "one atom of this disjunction must hold",
        [LOAM_REASON_EXTERNAL] = "The values of these #external atoms:",
        [LOAM_REASON_CONSTRAINT] = "this constraint",
        [LOAM_REASON_BOUND] = "the bounds of this choice",
        [LOAM_REASON_ODD_LOOP] = "this rule, on an odd loop: its head depends on its own absence",
        [LOAM_REASON_NEGATION] = "An atom and its classical negation cannot both hold:",
        [LOAM_REASON_EDGE] = "these edges must not close a cycle",

        [LOAM_REASON_COST_BOUND] = "The bound on the costs, from the option opt-mode."};
    const loam_reason *first = passage.reasons[0];
    text_append(context, text, "\n");
    if (first->statement) {
        quote_append_place(context, text, first->statement);
        text_append(context, text, ": ");
    }
    text_append(context, text, titles[first->kind]);
    if (first->statement && passage.count == 1 && finding_of(first)->unconditional) {
        text_append(context, text, " cannot be met, whatever is chosen");
    }
    text_append(context, text, "\n");
    if (first->statement) {
        text_append(context, text, "    ");
        quote_append_text(context, text, first->statement, 4);
        write_instances(context, text, passage);
        write_share_of_sum(context, text, passage);
    } else if (first->atom != LOAM_NO_TERM) {
        write_passage_atoms(context, text, passage);
    }
}

/* Returns how many of the reasons it has dealt with: those that are assumptions. */
static uint32_t write_clash_subject(Context *context, Report *report, bool assumed) {
    Text *text = &report->text;
    if (report->reasons.size == 0 || report->reasons.data[0]->kind != LOAM_REASON_ASSUMPTION) {
        text_append(context, text,
                    assumed ? "There is no answer set at all, whatever is asked for.\n"
                            : "There is no answer set.\n");
        return 0;
    }
    const Passage asked = passage_at(&report->reasons, 0);
    const uint32_t peers = finding_of(asked.reasons[0])->peers;
    if (asked.count < peers) {
        text_format(context, text, "Of the %" PRIu32 " asked for, no answer set has %s:\n", peers,
                    asked.count == 1 ? "this one" : "these together");
    } else {
        text_append(context, text,
                    asked.count == 1 ? "No answer set has this:\n"
                                     : "No answer set has these together:\n");
    }
    write_passage_atoms(context, text, asked);
    return asked.count;
}

static void write_clash_verdict(Context *context, Report *report, uint32_t first) {
    uint32_t passages = 0;
    for (uint32_t i = first; i < report->reasons.size; i += passage_at(&report->reasons, i).count) {
        passages++;
    }
    if (passages == 1) {
        text_append(context, &report->text,
                    first > 0 ? "This forbids it:\n" : "This is the cause:\n");
    } else if (passages > 1) {
        text_format(context, &report->text, "These %" PRIu32 " %s%s:\n", passages,
                    first > 0 ? "together forbid it" : "clash",
                    report->explanation.cut_short ? "" : ", and would not without any one of them");
    }
}

void words_for_clash(Context *context, Report *report, const Ast *ast, bool assumed) {
    Text *text = &report->text;
    StatementVector quoted = {0};
    const uint32_t first = write_clash_subject(context, report, assumed);
    write_clash_verdict(context, report, first);
    for (uint32_t i = first; i < report->reasons.size;) {
        const Passage passage = passage_at(&report->reasons, i);
        write_passage(context, text, passage);
        if (passage.reasons[0]->statement) {
            VECTOR_PUSH(context, &quoted, passage.reasons[0]->statement);
        }
        i += passage.count;
    }
    if (report->links.size > 0) {
        text_append(context, text,
                    first == report->reasons.size ? "These rules leave no way to it:\n"
                                                  : "\nThe clash runs through these rules:\n");
        StatementVector links = {0};
        VECTOR_APPEND(context, &links, report->links.data, report->links.size);
        words_for_statements(context, text, &links, MOST_LINKS_LISTED);
        VECTOR_APPEND(context, &quoted, links.data,
                      links.size < MOST_LINKS_LISTED ? links.size : MOST_LINKS_LISTED);
        VECTOR_FREE(context, &links);
    }
    words_for_constants(context, text, ast, &quoted);
    if (report->explanation.cut_short) {
        text_append(context, text,
                    "\nStopped early: this is the smallest set found so far, and may not be "
                    "minimal.\n");
    }
    VECTOR_FREE(context, &quoted);
}
