/* Looking flags up by name, prefix, letter or likeness. Likeness is the edit distance with
 * transpositions (Damerau, 1964). */
#include "cli/flag.h"

#include <string.h>

const FlagGroup *const flag_groups[] = {
    &input_flags,   &search_flags, &sampling_flags, &output_flags,  &explain_flags,
    &general_flags, &legacy_flags, &tuning_flags,   &refused_flags, NULL,
};

const Flag *flag_find(const char *name, size_t length, size_t *matches) {
    const Flag *found = NULL;
    *matches = 0;
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        for (const Flag *flag = (*group)->flags; flag->name; flag++) {
            if (strncmp(flag->name, name, length) != 0) {
                continue;
            }
            if (flag->name[length] == '\0') {
                *matches = 1;
                return flag;
            }
            found = flag;
            ++*matches;
        }
    }
    return *matches == 1 ? found : NULL;
}

const Flag *flag_find_letter(char letter) {
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        for (const Flag *flag = (*group)->flags; flag->name; flag++) {
            if (flag->letter == letter) {
                return flag;
            }
        }
    }
    return NULL;
}

bool flag_is_in(const Flag *flag, const FlagGroup *group) {
    for (const Flag *member = group->flags; member->name; member++) {
        if (member == flag) {
            return true;
        }
    }
    return false;
}

enum { COMPARED_LENGTH = 32 };

static size_t least(size_t left, size_t right) {
    return left < right ? left : right;
}

static size_t edit_distance(const char *left, size_t left_length, const char *right) {
    const size_t rows = least(left_length, COMPARED_LENGTH);
    const size_t columns = least(strlen(right), COMPARED_LENGTH);
    size_t edits[COMPARED_LENGTH + 1][COMPARED_LENGTH + 1] = {{0}};
    for (size_t i = 0; i <= COMPARED_LENGTH; i++) {
        edits[i][0] = edits[0][i] = i;
    }
    for (size_t i = 1; i <= rows; i++) {
        for (size_t j = 1; j <= columns; j++) {
            const size_t replaced = edits[i - 1][j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
            edits[i][j] = least(replaced, least(edits[i - 1][j], edits[i][j - 1]) + 1);
            if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
                edits[i][j] = least(edits[i][j], edits[i - 2][j - 2] + 1);
            }
        }
    }
    return edits[rows][columns];
}

const Flag *flag_nearest(const char *name, size_t length) {
    const Flag *nearest = NULL;
    size_t nearest_distance = SIZE_MAX;
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        for (const Flag *flag = (*group)->flags; flag->name && *group != &refused_flags; flag++) {
            const size_t distance = edit_distance(name, length, flag->name);
            if (distance < nearest_distance) {
                nearest = flag;
                nearest_distance = distance;
            }
        }
    }
    return nearest;
}
