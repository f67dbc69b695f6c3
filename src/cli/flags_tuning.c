/* clingo's remaining flags. Those that only tune its own grounder and search are accepted, so
 * that scripts keep working. Those that would change the answers, or write files, are refused. */
#include "cli/flag.h"
#include "cli/message.h"

#include <string.h>

static char ignored_names[1024];

bool flag_ignore(Options *options, const Flag *flag, const char *value) {
    (void)options;
    (void)value;
    const size_t used = strlen(ignored_names);
    (void)snprintf(ignored_names + used, sizeof ignored_names - used, "%s--%s",
                   used > 0 ? ", " : "", flag->name);
    return true;
}

void note_ignored_flags(void) {
    if (*ignored_names) {
        print_note("ignoring %s: loam tunes its own search", ignored_names);
    }
}

static const Flag tuning_table[] = {
    /* These need a value. */
    {"block-restarts", 0, "VALUE", NULL, flag_ignore, NULL},
    {"configuration", 0, "VALUE", NULL, flag_ignore, NULL},
    {"contraction", 0, "VALUE", NULL, flag_ignore, NULL},
    {"counter-restarts", 0, "VALUE", NULL, flag_ignore, NULL},
    {"del-cfl", 0, "VALUE", NULL, flag_ignore, NULL},
    {"del-glue", 0, "VALUE", NULL, flag_ignore, NULL},
    {"del-grow", 0, "VALUE", NULL, flag_ignore, NULL},
    {"del-init", 0, "VALUE", NULL, flag_ignore, NULL},
    {"del-max", 0, "VALUE", NULL, flag_ignore, NULL},
    {"del-on-restart", 0, "VALUE", NULL, flag_ignore, NULL},
    {"deletion", 'd', "VALUE", NULL, flag_ignore, NULL},
    {"distribute", 0, "VALUE", NULL, flag_ignore, NULL},
    {"dom-mod", 0, "VALUE", NULL, flag_ignore, NULL},
    {"eq", 0, "VALUE", NULL, flag_ignore, NULL},
    {"forget-on-step", 0, "VALUE", NULL, flag_ignore, NULL},
    {"global-restarts", 0, "VALUE", NULL, flag_ignore, NULL},
    {"init-watches", 0, "VALUE", NULL, flag_ignore, NULL},
    {"integrate", 0, "VALUE", NULL, flag_ignore, NULL},
    {"loops", 0, "VALUE", NULL, flag_ignore, NULL},
    {"opt-usc-shrink", 0, "VALUE", NULL, flag_ignore, NULL},
    {"output-debug", 0, "VALUE", NULL, flag_ignore, NULL},
    {"preserve-facts", 0, "VALUE", NULL, flag_ignore, NULL},
    {"reset-restarts", 0, "VALUE", NULL, flag_ignore, NULL},
    {"restarts", 'r', "VALUE", NULL, flag_ignore, NULL},
    {"score-other", 0, "VALUE", NULL, flag_ignore, NULL},
    {"score-res", 0, "VALUE", NULL, flag_ignore, NULL},
    {"share", 0, "VALUE", NULL, flag_ignore, NULL},
    {"shuffle", 0, "VALUE", NULL, flag_ignore, NULL},
    {"sign-def-disj", 0, "VALUE", NULL, flag_ignore, NULL},
    {"strengthen", 0, "VALUE", NULL, flag_ignore, NULL},
    {"tester", 0, "VALUE", NULL, flag_ignore, NULL},
    {"trans-ext", 0, "VALUE", NULL, flag_ignore, NULL},
    {"update-mode", 0, "VALUE", NULL, flag_ignore, NULL},
    {"vsids-progress", 0, "VALUE", NULL, flag_ignore, NULL},
    /* These may have one. */
    {"acyc-prop", 0, "VALUE", "", flag_ignore, NULL},
    {"del-estimate", 0, "VALUE", "", flag_ignore, NULL},
    {"lookahead", 0, "VALUE", "", flag_ignore, NULL},
    {"opt-heuristic", 0, "VALUE", "", flag_ignore, NULL},
    {"otfs", 0, "VALUE", "", flag_ignore, NULL},
    {"partial-check", 0, "VALUE", "", flag_ignore, NULL},
    {"rand-prob", 0, "VALUE", "", flag_ignore, NULL},
    {"reverse-arcs", 0, "VALUE", "", flag_ignore, NULL},
    {"sat-prepro", 0, "VALUE", "", flag_ignore, NULL},
    {"save-progress", 0, "VALUE", "", flag_ignore, NULL},
    {"update-lbd", 0, "VALUE", "", flag_ignore, NULL},
    /* These are switches. */
    {"backprop", 0, NULL, NULL, flag_ignore, NULL},
    {"berk-huang", 0, NULL, NULL, flag_ignore, NULL},
    {"eq-dfs", 0, NULL, NULL, flag_ignore, NULL},
    {"fast-exit", 0, NULL, NULL, flag_ignore, NULL},
    {"init-moms", 0, NULL, NULL, flag_ignore, NULL},
    {"keep-facts", 0, NULL, NULL, flag_ignore, NULL},
    {"learn-explicit", 0, NULL, NULL, flag_ignore, NULL},
    {"local-restarts", 0, NULL, NULL, flag_ignore, NULL},
    {"nant", 0, NULL, NULL, flag_ignore, NULL},
    {"no-gamma", 0, NULL, NULL, flag_ignore, NULL},
    {"no-lookback", 0, NULL, NULL, flag_ignore, NULL},
    {"rand-watches", 0, NULL, NULL, flag_ignore, NULL},
    {"rewrite-minimize", 0, NULL, NULL, flag_ignore, NULL},
    {"sign-fix", 0, NULL, NULL, flag_ignore, NULL},
    {"single-shot", 0, NULL, NULL, flag_ignore, NULL},
    {"solution-recording", 0, NULL, NULL, flag_ignore, NULL},
    {"update-act", 0, NULL, NULL, flag_ignore, NULL},
    {"vsids-acids", 0, NULL, NULL, flag_ignore, NULL},
    {0},
};
const FlagGroup tuning_flags = {"Accepted with a note, since they only tune clingo", tuning_table};

static const Flag refused_table[] = {
    {.name = "compute"},
    {.name = "hcc-out"},
    {.name = "lemma-in"},
    {.name = "lemma-out"},
    {.name = "lemma-out-dom"},
    {.name = "lemma-out-lbd"},
    {.name = "lemma-out-max"},
    {.name = "lemma-out-txt"},
    {.name = "no-ufs-check"},
    {.name = "opt-sat"},
    {.name = "parse-ext"},
    {.name = "parse-maxsat"},
    {.name = "print-portfolio"},
    {.name = "reify-sccs"},
    {.name = "reify-steps"},
    {.name = "supp-models"},
    {0},
};
const FlagGroup refused_flags = {"Not supported", refused_table};
