/* A derivation as an indented tree, followed by the rules that it uses. A shared branch is drawn
 * once, and a branch that gets too deep goes on as a tree of its own. */
#include "api/explain/words.h"

enum { DEEPEST_BRANCH = 10 };

typedef struct TreeLine {
    const loam_reason *reason;
    uint32_t depth;
} TreeLine;

typedef enum BranchState { BRANCH_NEW, BRANCH_PROMISED, BRANCH_DRAWN } BranchState;

typedef struct TreeWriter {
    Context *context;
    Text *text;
    BranchState *branches; /* of each finding */
    bool *quoted;          /* of each statement */
    StatementVector rules;
    VECTOR(TreeLine) lines; /* still to be written, the next one last */
    ReasonVector roots;
} TreeWriter;

static void write_justification(TreeWriter *writer, const loam_reason *reason) {
    static const char *const phrases[] = {[LOAM_REASON_FACT] = "fact",
                                          [LOAM_REASON_RULE] = "derived",
                                          [LOAM_REASON_CHOICE] = "chosen",
                                          [LOAM_REASON_DISJUNCTION] = "chosen",
                                          [LOAM_REASON_EXTERNAL] = "set as an #external",
                                          [LOAM_REASON_FALSE] = "false in this answer set",
                                          [LOAM_REASON_UNDERIVABLE] = "no rule can derive it"};
    Context *context = writer->context;
    text_append(context, writer->text, phrases[reason->kind]);
    if (!reason->statement) {
        return;
    }
    text_append(context, writer->text, " at ");
    quote_append_place(context, writer->text, reason->statement);
    if (reason->binding_count > 0) {
        text_append(context, writer->text, " with ");
        words_for_bindings(context, writer->text, reason);
    }
    bool *quoted = &writer->quoted[quote_of(reason->statement)->number];
    if (reason->kind != LOAM_REASON_FACT && !*quoted) {
        *quoted = true;
        VECTOR_PUSH(context, &writer->rules, reason->statement);
    }
}

static bool goes_deeper(const loam_reason *reason) {
    for (size_t i = 0; i < reason->premise_count; i++) {
        if (reason->premises[i]->premise_count > 0) {
            return true;
        }
    }
    return false;
}

static void write_tree_line(TreeWriter *writer, TreeLine line) {
    Context *context = writer->context;
    const loam_reason *reason = line.reason;
    BranchState *state = &writer->branches[finding_of(reason)->number];
    text_format(context, writer->text, "%*s", 2 * (int)line.depth, "");
    words_for_literal(context, writer->text, reason);
    text_append(context, writer->text, "  ");
    if (reason->premise_count > 0 && *state == BRANCH_DRAWN) {
        text_append(context, writer->text, "see above");
    } else if (line.depth >= DEEPEST_BRANCH && goes_deeper(reason)) {
        text_append(context, writer->text, "see below");
        *state = BRANCH_PROMISED;
        VECTOR_PUSH(context, &writer->roots, reason);
    } else {
        *state = BRANCH_DRAWN;
        write_justification(writer, reason);
        for (size_t i = reason->premise_count; i > 0; i--) {
            VECTOR_PUSH(context, &writer->lines,
                        (TreeLine){reason->premises[i - 1], line.depth + 1});
        }
    }
    text_append(context, writer->text, "\n");
}

static void write_tree(TreeWriter *writer, const loam_reason *root) {
    text_append(writer->context, writer->text, writer->text->size > 0 ? "\n" : "");
    VECTOR_PUSH(writer->context, &writer->lines, (TreeLine){root, 0});
    while (writer->lines.size > 0) {
        context_tick(writer->context);
        write_tree_line(writer, VECTOR_POP(&writer->lines));
    }
}

void words_for_derivations(Context *context, Report *report) {
    TreeWriter writer = {.context = context, .text = &report->text};
    writer.branches = NEW_ARRAY(context, BranchState, report->findings.size);
    writer.quoted = NEW_ARRAY(context, bool, report->quotes.all.size);
    for (uint32_t i = 0; i < report->reasons.size; i++) {
        write_tree(&writer, report->reasons.data[i]);
        while (writer.roots.size > 0) {
            const loam_reason *root = VECTOR_POP(&writer.roots);
            if (writer.branches[finding_of(root)->number] == BRANCH_PROMISED) {
                write_tree(&writer, root);
            }
        }
    }
    if (writer.rules.size > 0) {
        text_append(context, writer.text, "\nRules used:\n");
        words_for_statements(context, writer.text, &writer.rules, UINT32_MAX);
    }
    memory_free(context, writer.branches);
    memory_free(context, writer.quoted);
    VECTOR_FREE(context, &writer.rules);
    VECTOR_FREE(context, &writer.lines);
    VECTOR_FREE(context, &writer.roots);
}
