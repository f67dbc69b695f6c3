/* Why there is no answer set, in three trials. The first finds a minimal set of statements, the
 * second a minimal set of their instances, and the third the other rules that those act through. */
#include "api/explain/clash.h"
#include "api/explain/trial.h"
#include "api/explain/words.h"

/* In units of search work: about a quarter of a second. */
enum { FIRST_PATIENCE = 1 << 24 };

typedef struct Inquiry {
    Suspects suspects;
    Trial trial;
    U32Vector smallest; /* the suspects of the smallest clash so far */
    bool has_smallest, is_minimal;
} Inquiry;

/* Gives each suspect on trial the standing that its team has come to so far. */
static void conclude_trial(Inquiry *inquiry) {
    const Trial *trial = &inquiry->trial;
    for (uint32_t i = 0; i < inquiry->suspects.all.size; i++) {
        Suspect *suspect = &inquiry->suspects.all.data[i];
        if (suspect->standing == STANDING_ON_TRIAL) {
            const bool cleared = trial->teams.data[suspect->team] == TEAM_CLEARED;
            suspect->standing = cleared ? STANDING_RELAXED : STANDING_ENFORCED;
        }
    }
    trial_close(inquiry->suspects.evidence->context, &inquiry->trial);
}

static bool hold_trial(Inquiry *inquiry, TrialScope scope, Preference preference,
                       uint64_t patience) {
    const uint32_t team_count = trial_form_teams(&inquiry->suspects, scope, preference);
    trial_open(&inquiry->trial, &inquiry->suspects, team_count);
    const bool finished = trial_shrink(&inquiry->trial, patience);
    conclude_trial(inquiry);
    return finished;
}

static void set_all_culprits(Suspects *suspects, SuspectStanding standing) {
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        if (!suspect_is_link(&suspects->all.data[i])) {
            suspects->all.data[i].standing = standing;
        }
    }
}

static void keep_if_smallest(Inquiry *inquiry) {
    Context *context = inquiry->suspects.evidence->context;
    U32Vector clash = {0};
    for (uint32_t i = 0; i < inquiry->suspects.all.size; i++) {
        if (suspect_is_culprit(&inquiry->suspects.all.data[i])) {
            VECTOR_PUSH(context, &clash, i);
        }
    }
    if (!inquiry->has_smallest || clash.size < inquiry->smallest.size) {
        const U32Vector larger = inquiry->smallest;
        inquiry->smallest = clash;
        inquiry->has_smallest = true;
        clash = larger;
    }
    VECTOR_FREE(context, &clash);
}

static void return_to_smallest(Inquiry *inquiry) {
    keep_if_smallest(inquiry);
    set_all_culprits(&inquiry->suspects, STANDING_RELAXED);
    for (uint32_t i = 0; i < inquiry->smallest.size; i++) {
        inquiry->suspects.all.data[inquiry->smallest.data[i]].standing = STANDING_ENFORCED;
    }
}

/* The way to one minimal clash may lead through a proof that is out of reach, while another is
 * easy. So an attempt that gets stuck makes room for one with another aim and more patience. */
static void hold_trials(void *user) {
    Inquiry *inquiry = user;
    Preference preference = PREFER_PLAIN;
    uint64_t patience = FIRST_PATIENCE;
    while (!hold_trial(inquiry, TRIAL_OF_STATEMENTS, preference, patience) ||
           !hold_trial(inquiry, TRIAL_OF_INSTANCES, preference, patience)) {
        keep_if_smallest(inquiry);
        set_all_culprits(&inquiry->suspects, STANDING_ENFORCED);
        preference = preference == PREFER_PLAIN ? PREFER_SMALL : PREFER_PLAIN;
        patience *= 2;
    }
    inquiry->is_minimal = true;
    hold_trial(inquiry, TRIAL_OF_LINKS, PREFER_SMALL, FIRST_PATIENCE / 2);
}

static void explain_no_model(loam_context *loam, void *arguments) {
    const loam_explanation **explanation = arguments;
    Context *context = &loam->context;
    const Product *product = &loam->product;
    api_require(loam, explanation != NULL, "the explanation to fill is null");
    api_require(loam,
                product->search != SEARCH_KIND_NONE && product->exhausted &&
                    product->model.number == 0,
                "only a search that has ended without a model can be explained");
    Report *report = report_begin(loam);
    Evidence evidence;
    evidence_gather(loam, &evidence);
    Inquiry inquiry = {0};
    suspects_list(&evidence, &inquiry.suspects);

    const loam_status status = context_protect(context, hold_trials, &inquiry);
    if (status == LOAM_CANCELLED) {
        context->failure.message = NULL;
        conclude_trial(&inquiry);
    } else if (status != LOAM_OK) {
        context_unwind(context, status);
    }
    loam->may_stop = false;
    if (!inquiry.is_minimal) {
        return_to_smallest(&inquiry);
    }
    VECTOR_FREE(context, &inquiry.smallest);
    report->explanation.cut_short = !inquiry.is_minimal;
    clash_report_culprits(&inquiry.suspects, report);
    if (inquiry.is_minimal) {
        clash_report_links(&inquiry.suspects, report);
    }
    suspects_free(&inquiry.suspects);
    evidence_free(&evidence);
    words_for_clash(context, report, &product->ast, product->assumptions.size > 0);
    *explanation = report_finish(context, report);
}

loam_status loam_why_unsat(loam_context *loam, const loam_explanation **explanation) {
    if (explanation) {
        *explanation = NULL;
    }
    return api_command(loam, explain_no_model, (void *)explanation);
}
