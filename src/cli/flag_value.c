/* The forms that values of flags take: choices, numbers, and lists parted by commas. */
#include "cli/flag.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool same_letters(const char *left, const char *right, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (tolower((unsigned char)left[i]) != tolower((unsigned char)right[i])) {
            return false;
        }
    }
    return true;
}

int value_choice(const char *value, const char *choices) {
    const size_t length = strcspn(value, ",");
    for (int position = 0;; position++) {
        const size_t choice_length = strcspn(choices, "|");
        if (choice_length == length && same_letters(value, choices, length)) {
            return position;
        }
        if (choices[choice_length] == '\0') {
            return -1;
        }
        choices += choice_length + 1;
    }
}

const char *value_rest(const char *value) {
    const char *comma = strchr(value, ',');
    return comma ? comma + 1 : NULL;
}

bool value_first_number(const char *value, uint64_t *number) {
    if (value_choice(value, "umax|-1") >= 0) {
        *number = NO_LIMIT;
        return true;
    }
    char *end = NULL;
    errno = 0;
    *number = strtoull(value, &end, 10);
    return isdigit((unsigned char)*value) && errno == 0 && (*end == '\0' || *end == ',');
}

bool value_number(const char *value, uint64_t *number) {
    return value_first_number(value, number) && !value_rest(value);
}

bool value_is_yes(const char *value) {
    return value_choice(value, "yes|1|true|on") >= 0;
}

bool set_library_option(Options *options, const char *name, const char *value) {
    return loam_set_option(options->loam, name, value) == LOAM_OK;
}

bool flag_forward(Options *options, const Flag *flag, const char *value) {
    return set_library_option(options, flag->name, value);
}
