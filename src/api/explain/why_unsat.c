/* Why there is no answer set, in three trials. The first finds a minimal set of statements, the
 * second a minimal set of their instances, and the third the other rules that those act through. */
#include "api/explain/clash.h"
#include "api/explain/trial.h"
#include "api/explain/words.h"
#include "base/sort.h"

/* The links are a courtesy, and may take this much work beyond what the clash itself took. */
enum { LINK_WORK_ALLOWANCE = 1 << 25 };

typedef struct Inquiry {
    Suspects suspects;
    Trial trial;
    uint64_t work;
    bool is_minimal;
} Inquiry;

typedef struct GroupOrder {
    uint32_t group, depth, size;
} GroupOrder;

static int by_depth_and_size(const void *left, const void *right, const void *user) {
    (void)user;
    const GroupOrder *first = left;
    const GroupOrder *second = right;
    if (first->depth != second->depth) {
        return first->depth > second->depth ? -1 : 1;
    }
    return (first->size < second->size) - (first->size > second->size);
}

/* A program may have many minimal clashes, and whatever is tried first is the likeliest to go. So
 * first come the statements that are far from the choices, whose part is hard to see; then big
 * ones; and last the assumptions, which keeps the answer close to the question. */
static uint32_t *rank_groups(const Suspects *suspects) {
    Context *context = suspects->evidence->context;
    const uint32_t count = suspects->groups.count;
    GroupOrder *order = NEW_ARRAY(context, GroupOrder, count);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        const Suspect *suspect = &suspects->all.data[i];
        GroupOrder *entry = &order[suspect->group];
        entry->group = suspect->group;
        entry->depth = suspect->depth > entry->depth ? suspect->depth : entry->depth;
        entry->size += suspect->kind != LOAM_REASON_ASSUMPTION;
    }
    sort_stable(context, order, count, sizeof *order, by_depth_and_size, NULL);
    uint32_t *ranks = NEW_ARRAY(context, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        ranks[order[i].group] = i;
    }
    memory_free(context, order);
    return ranks;
}

/* Puts the enforced suspects on trial, either the links or the others, with a team for each group
 * or for each suspect. Returns the number of teams. */
static uint32_t form_teams(Suspects *suspects, bool links, bool by_group) {
    Context *context = suspects->evidence->context;
    uint32_t *ranks = rank_groups(suspects);
    uint32_t *next_team = NEW_ARRAY(context, uint32_t, (size_t)suspects->groups.count + 1);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        Suspect *suspect = &suspects->all.data[i];
        if (suspect->standing == STANDING_ENFORCED && suspect_is_link(suspect) == links) {
            uint32_t *size = &next_team[ranks[suspect->group] + 1];
            suspect->standing = STANDING_ON_TRIAL;
            suspect->team = by_group ? 0 : *size;
            *size = suspect->team + 1;
        }
    }
    for (uint32_t rank = 0; rank < suspects->groups.count; rank++) {
        next_team[rank + 1] += next_team[rank];
    }
    /* Within a group the last instances are tried first, so the first ones stay as examples. */
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        Suspect *suspect = &suspects->all.data[i];
        if (suspect->standing == STANDING_ON_TRIAL) {
            suspect->team = next_team[ranks[suspect->group] + 1] - 1 - suspect->team;
        }
    }
    const uint32_t team_count = next_team[suspects->groups.count];
    memory_free(context, next_team);
    memory_free(context, ranks);
    return team_count;
}

/* Gives each suspect on trial the standing that its team has come to so far. In doubt a culprit
 * stays, so that the set still clashes, and a link goes, so that none is shown in vain. */
static void conclude_trial(Inquiry *inquiry) {
    const Trial *trial = &inquiry->trial;
    for (uint32_t i = 0; i < inquiry->suspects.all.size; i++) {
        Suspect *suspect = &inquiry->suspects.all.data[i];
        if (suspect->standing == STANDING_ON_TRIAL) {
            const TeamState state = trial->teams.data[suspect->team];
            const bool cleared =
                suspect_is_link(suspect) ? state != TEAM_NEEDED : state == TEAM_CLEARED;
            suspect->standing = cleared ? STANDING_RELAXED : STANDING_ENFORCED;
        }
    }
    inquiry->work += trial->solver ? solver_statistics(trial->solver).work : 0;
    trial_close(inquiry->suspects.evidence->context, &inquiry->trial);
}

static void hold_trial(Inquiry *inquiry, bool links, bool by_group, uint64_t limit) {
    const uint32_t team_count = form_teams(&inquiry->suspects, links, by_group);
    trial_open(&inquiry->trial, &inquiry->suspects, team_count);
    trial_shrink(&inquiry->trial, limit);
    conclude_trial(inquiry);
}

static void hold_trials(void *user) {
    Inquiry *inquiry = user;
    hold_trial(inquiry, false, true, SOLVE_UNLIMITED);
    hold_trial(inquiry, false, false, SOLVE_UNLIMITED);
    inquiry->is_minimal = true;
    hold_trial(inquiry, true, true, inquiry->work / 2 + LINK_WORK_ALLOWANCE);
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
    report->explanation.cut_short = !inquiry.is_minimal;
    clash_report(&inquiry.suspects, inquiry.is_minimal, report);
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
