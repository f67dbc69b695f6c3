/* Playing rounds, and carrying clauses from one member to the others. */
#include "solve/team.h"

enum {
    SHORTEST_ROUND = 1 << 17,
    ROUND_WORK_PER_VARIABLE = 16,
    ROUND_SHARE_OF_PAST = 64,
    SHARED_GLUE = 3,
    LARGEST_MAIL = 1 << 18
};

void statistics_add_change(SolveStatistics *account, const SolveStatistics *from,
                           const SolveStatistics *to) {
    account->work += to->work - from->work;
    account->decisions += to->decisions - from->decisions;
    account->propagations += to->propagations - from->propagations;
    account->conflicts += to->conflicts - from->conflicts;
    account->restarts += to->restarts - from->restarts;
    account->learnt_clauses += to->learnt_clauses - from->learnt_clauses;
    account->learnt_literals += to->learnt_literals - from->learnt_literals;
    account->deleted_clauses += to->deleted_clauses - from->deleted_clauses;
    account->unfounded_sets += to->unfounded_sets - from->unfounded_sets;
    account->minimality_checks += to->minimality_checks - from->minimality_checks;
    account->models += to->models - from->models;
}

void team_free(Team *team) {
    if (team->crew) {
        crew_free(team->crew);
    } else {
        for (uint32_t i = 0; i < team->members.size; i++) {
            if (team->members.data[i].engine.context) {
                engine_free(&team->members.data[i].engine);
            }
        }
    }
    if (team->context) {
        VECTOR_FREE(team->context, &team->members);
        VECTOR_FREE(team->context, &team->mail);
    }
    *team = (Team){0};
}

static uint32_t count_units(const Engine *engine) {
    return engine_level(engine) > 0 ? engine->levels.data[0].trail : engine->trail.size;
}

uint64_t team_round_work(const Engine *engine, const SolveOptions *options) {
    const uint64_t variables = engine_variable_count(engine) - count_units(engine);
    return options->round_work > 0 ? options->round_work
                                   : SHORTEST_ROUND + ROUND_WORK_PER_VARIABLE * variables;
}

/* Rounds grow slowly, so that whatever a member is doing, it will in the end not be interrupted. */
static void plan_round(Team *team) {
    team->round_length = team->first_round_length + team->played / ROUND_SHARE_OF_PAST;
    team->played += team->round_length;
}

void team_start(Team *team, const Engine *original, uint32_t size, const SolveOptions *options,
                TeamRules rules) {
    const bool threaded = options->threads > 1;
    if (team->members.size != size || threaded != (team->crew != NULL)) {
        team_free(team);
        team->context = original->context;
        VECTOR_RESIZE(team->context, &team->members, size);
        team->crew = threaded ? crew_create(team->context, size) : NULL;
    }
    for (uint32_t i = 0; i < size; i++) {
        Teammate *member = &team->members.data[i];
        *member = (Teammate){.engine = member->engine, .counted = original->statistics};
    }
    team->original = original;
    team->spare = NULL;
    team->variable_count = engine_variable_count(original);
    team->rules = rules;
    team->mail.size = 0;
    team->played = 0;
    team->first_round_length = team_round_work(original, options);
    plan_round(team);
}

static void post_letter(Team *team, uint32_t sender, LitSpan clause) {
    for (uint32_t i = 0; i < clause.size; i++) {
        if (lit_var(clause.data[i]) >= team->variable_count) {
            return;
        }
    }
    VECTOR_PUSH(team->context, &team->mail, sender);
    VECTOR_PUSH(team->context, &team->mail, clause.size);
    VECTOR_APPEND(team->context, &team->mail, clause.data, clause.size);
}

static void collect_mail(Team *team, uint32_t sender) {
    Teammate *member = &team->members.data[sender];
    Engine *engine = &member->engine;
    for (; member->units_sent < count_units(engine); member->units_sent++) {
        post_letter(team, sender, (LitSpan){&engine->trail.data[member->units_sent], 1});
    }
    const uint32_t *words = engine->exports.data;
    for (uint32_t offset = 0; offset < engine->exports.size; offset += 1 + words[offset]) {
        post_letter(team, sender, (LitSpan){words + offset + 1, words[offset]});
    }
    engine->exports.size = 0;
}

/* The clause counts as learnt, so it is forgotten if it proves of no use. */
static void import_clause(Engine *engine, const Lit *lits, uint32_t size) {
    const ClauseRef ref = engine->clauses.arena.size;
    engine_add_clause(engine, lits, size);
    engine->statistics.work += size;
    if (engine->clauses.arena.size > ref) {
        Clause *clause = clause_at(&engine->clauses, ref);
        clause->glue = (uint16_t)(clause->size - 1);
        clause->lives = 1;
    }
}

static void read_mail(const Team *team, uint32_t reader) {
    Teammate *member = &team->members.data[reader];
    while (member->mail_read < team->mail.size) {
        const uint32_t *letter = team->mail.data + member->mail_read;
        if (letter[0] != reader) {
            import_clause(&member->engine, letter + 2, letter[1]);
        }
        member->mail_read += 2 + letter[1];
    }
    member->units_sent = count_units(&member->engine);
}

static void give_engine(const Team *team, uint32_t index, Context *context) {
    Engine *engine = &team->members.data[index].engine;
    bool may_take_spare = team->spare && !team->crew;
    for (uint32_t i = 0; may_take_spare && i < team->members.size; i++) {
        may_take_spare = i == index || team->members.data[i].started;
    }
    engine->context = context;
    if (may_take_spare) {
        const Engine unused = *engine;
        *engine = *team->spare;
        *team->spare = unused;
    } else {
        engine_copy(engine, team->original);
    }
}

static void open_member_round(const Team *team, uint32_t index, Context *context) {
    Teammate *member = &team->members.data[index];
    Engine *engine = &member->engine;
    const bool is_first = !member->started;
    if (is_first) {
        give_engine(team, index, context);
        engine->export_glue = team->members.size > 1 ? SHARED_GLUE : 0;
        member->units_sent = count_units(engine);
    }
    if (!member->deaf && !engine->minimality.checking) {
        read_mail(team, index);
    }
    team->rules.open_round(team->rules.user, index, is_first);
    member->started = member->in_round = true;
    member->finished = false;
    member->round_end = engine_limit_after(engine, team->round_length);
}

static void play_member_slice(void *user, uint32_t index, Context *context) {
    const Team *team = user;
    Teammate *member = &team->members.data[index];
    if (!member->plays) {
        return;
    }
    if (!member->in_round) {
        open_member_round(team, index, context);
    }
    if (!member->finished) {
        const uint64_t slice_end = engine_limit_after(&member->engine, team->slice);
        const uint64_t limit = slice_end < member->round_end ? slice_end : member->round_end;
        member->finished = team->rules.play(team->rules.user, index, limit) ||
                           member->engine.statistics.work >= member->round_end;
    }
}

static void close_round(Team *team) {
    const bool is_full = team->mail.size > LARGEST_MAIL;
    team->mail.size = is_full ? 0 : team->mail.size;
    for (uint32_t i = 0; i < team->members.size; i++) {
        Teammate *member = &team->members.data[i];
        member->mail_read = is_full ? 0 : member->mail_read;
        if (member->in_round && team->members.size > 1) {
            collect_mail(team, i);
        }
        member->in_round = false;
    }
    plan_round(team);
}

bool team_play(Team *team, uint64_t *budget, SolveStatistics *account) {
    team->slice = *budget;
    if (team->crew) {
        crew_run(team->crew, play_member_slice, team);
    } else {
        for (uint32_t i = 0; i < team->members.size; i++) {
            play_member_slice(team, i, team->context);
        }
    }
    bool is_over = true;
    uint64_t longest = 0;
    for (uint32_t i = 0; i < team->members.size; i++) {
        Teammate *member = &team->members.data[i];
        if (member->plays) {
            const uint64_t spent = member->engine.statistics.work - member->counted.work;
            longest = spent > longest ? spent : longest;
            statistics_add_change(account, &member->counted, &member->engine.statistics);
            member->counted = member->engine.statistics;
            is_over = is_over && member->finished;
        }
    }
    *budget = is_over && longest < *budget ? *budget - longest : 0;
    if (is_over) {
        close_round(team);
    }
    return is_over;
}

void team_vary_search(Engine *engine, const SolveOptions *options, uint32_t variant) {
    static const struct {
        ModeChoice only_mode;
        SignDefault sign;
    } variants[] = {{MODES_STABLE, SIGN_DEFAULT_RANDOM},  {MODES_FOCUSED, SIGN_DEFAULT_NEGATIVE},
                    {MODES_ALL, SIGN_DEFAULT_RANDOM},     {MODES_ALL, SIGN_DEFAULT_POSITIVE},
                    {MODES_FOCUSED, SIGN_DEFAULT_RANDOM}, {MODES_STABLE, SIGN_DEFAULT_NEGATIVE}};
    enum { VARIANT_COUNT = sizeof variants / sizeof *variants };
    if (variant == 0) {
        return;
    }
    SolveOptions varied = *options;
    Random seeds = random_stream(options->seed, variant);
    varied.seed = random_next(&seeds);
    if (options->sign == SIGN_DEFAULT_ASP) {
        varied.sign = variant <= VARIANT_COUNT ? variants[variant - 1].sign : SIGN_DEFAULT_RANDOM;
    }
    engine->schedule.only_mode = variants[(variant - 1) % VARIANT_COUNT].only_mode;
    engine_configure(engine, &varied);
}
