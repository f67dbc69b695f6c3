/* --help and --version. The help is laid out from the tables of flags. */
#include "cli/flag.h"

#include <string.h>

enum { HELP_WIDTH = 80, HELP_COLUMN = 30, NAMES_COLUMN = 2 };

/* Prints a word at `indent` or further right, on a new line if need be. Returns the new column. */
static int print_word(const char *prefix, const char *word, int length, int column, int indent) {
    if (column + 1 + (int)strlen(prefix) + length > HELP_WIDTH) {
        (void)putchar('\n');
        column = 0;
    }
    const int gap = column < indent ? indent - column : 1;
    return column + printf("%*s%s%.*s", gap, "", prefix, length, word);
}

static void print_flag(const Flag *flag) {
    int column = flag->letter ? printf("  -%c, ", flag->letter) : printf("      ");
    column += printf("--%s", flag->name);
    if (flag->values) {
        column += flag->implied ? printf("[=%s]", flag->values) : printf("=%s", flag->values);
    }
    if (column + 2 > HELP_COLUMN) {
        column = HELP_WIDTH;
    }
    for (const char *word = flag->help; *word; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        column = print_word("", word, length, column, HELP_COLUMN);
        word += length;
    }
    (void)putchar('\n');
}

static void print_group(const FlagGroup *group, bool everything) {
    const bool described = group->flags[0].help != NULL;
    if (!everything && (!described || group == &legacy_flags)) {
        return;
    }
    printf("\n%s:\n", group->title);
    int column = 0;
    for (const Flag *flag = group->flags; flag->name; flag++) {
        if (described) {
            print_flag(flag);
        } else {
            column = print_word("--", flag->name, (int)strlen(flag->name), column, NAMES_COLUMN);
        }
    }
    if (!described) {
        (void)putchar('\n');
    }
}

void print_help(uint64_t level) {
    printf("loam version %s\n"
           "usage: loam [options] [files] [number]\n\n"
           "Grounds a logic program and prints that number of its answer sets (0 for all).\n"
           "With no file, or with -, it reads standard input.\n",
           loam_version());
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        print_group(*group, level > 1);
    }
    printf("\nExit status: 10 a model was found, 20 there is none, 30 all were found or the\n"
           "optimum is proven; 1 more if interrupted; 1 for a bad option, 33 out of memory,\n"
           "65 for any other error. 'man loam' says more.\n");
}

void print_version(void) {
    printf("loam version %s\n"
           "Address model: %zu-bit\n"
           "Reads clingo 5, gringo 3 and aspif.\n"
           "License: MIT\n",
           loam_version(), sizeof(void *) * 8);
}
