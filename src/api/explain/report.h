/* An explanation as the host gets it: a graph of reasons, and the same in words. */
#ifndef LOAM_API_EXPLAIN_REPORT_H
#define LOAM_API_EXPLAIN_REPORT_H

#include "api/explain/evidence.h"
#include "api/explain/quote.h"

/* A reason, with what only the library needs to know of it. */
typedef struct Finding {
    loam_reason reason;
    uint32_t number;      /* from 0 */
    uint32_t rank;        /* of its atom in the proof */
    uint32_t peers;       /* in a clash: how many instances its statement has in all */
    uint32_t needs, room; /* in a clash that a sum shows: the atoms that it demands or admits */
    uint32_t last_user;   /* the latest finding to take it as a premise, plus one */
    bool unconditional;   /* in a clash: its body holds whatever is chosen */
} Finding;

typedef VECTOR(const loam_reason *) ReasonVector;
typedef VECTOR(const loam_statement *) StatementVector;

typedef struct Report {
    loam_explanation explanation;
    Arena arena;
    Quotes quotes;
    VECTOR(Finding *) findings;
    ReasonVector reasons;
    StatementVector links;
    Text text;
} Report;

static inline const Finding *finding_of(const loam_reason *reason) {
    return (const Finding *)reason;
}

/* Replaces the context's report with an empty one. */
Report *report_begin(loam_context *loam);
const loam_explanation *report_finish(Context *context, Report *report);

/* Makes findings from a proof, each atom's once. */
typedef struct Reporter {
    const Evidence *evidence;
    const Proof *proof;
    Report *report;
    RowSet atoms;            /* the symbols that have a finding */
    U32Vector atom_findings; /* the number of each one's */
    U32Vector unexplained;   /* numbers of findings whose premises are still to be added */
    uint32_t *visitor;       /* of each hidden atom: the latest finding to look through it */
    U32Vector rules;
    ReasonVector premises;
} Reporter;

void reporter_init(Reporter *reporter, const Evidence *evidence, const Proof *proof,
                   Report *report);
/* Adds the premises that are still missing, and frees the reporter. */
void reporter_finish(Reporter *reporter);

/* A new finding, with the statement and the bindings of an origin. */
Finding *reporter_add(Reporter *reporter, loam_reason_kind kind, uint32_t origin);
/* Why the atom is in the proof, or that it is not. */
Finding *reporter_explain_atom(Reporter *reporter, Symbol atom);
/* Gives a finding the premises that the proof has for the rule at `offset`. */
void reporter_add_premises(Reporter *reporter, Finding *finding, uint32_t offset);
/* Gives a finding one premise. */
void reporter_set_premise(Reporter *reporter, Finding *finding, const Finding *premise);

#endif
