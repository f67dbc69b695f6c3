/* Dividing suspects into teams, and choosing the order in which a trial tests them. A program may
 * have many minimal clashes, and whatever is tested first is the likeliest to go. */
#include "api/explain/trial.h"
#include "base/sort.h"

typedef struct GroupOrder {
    uint32_t group, depth, size;
} GroupOrder;

/* Big statements go first, which keeps the answer short. Assumptions count as the smallest, which
 * keeps it close to the question. */
static int by_preference(const void *left, const void *right, const void *user) {
    const Preference preference = *(const Preference *)user;
    const GroupOrder *first = left;
    const GroupOrder *second = right;
    if (preference == PREFER_PLAIN && first->depth != second->depth) {
        return first->depth > second->depth ? -1 : 1;
    }
    return (first->size < second->size) - (first->size > second->size);
}

static uint32_t *rank_groups(const Suspects *suspects, Preference preference) {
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
    sort_stable(context, order, count, sizeof *order, by_preference, &preference);
    uint32_t *ranks = NEW_ARRAY(context, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        ranks[order[i].group] = i;
    }
    memory_free(context, order);
    return ranks;
}

uint32_t trial_form_teams(Suspects *suspects, TrialScope scope, Preference preference) {
    Context *context = suspects->evidence->context;
    uint32_t *ranks = rank_groups(suspects, preference);
    uint32_t *next_team = NEW_ARRAY(context, uint32_t, (size_t)suspects->groups.count + 1);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        Suspect *suspect = &suspects->all.data[i];
        if (suspect->standing == STANDING_ENFORCED &&
            suspect_is_link(suspect) == (scope == TRIAL_OF_LINKS)) {
            uint32_t *size = &next_team[ranks[suspect->group] + 1];
            suspect->standing = STANDING_ON_TRIAL;
            suspect->team = scope == TRIAL_OF_INSTANCES ? *size : 0;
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
