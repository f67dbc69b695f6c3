/* Copies of one engine that search in rounds of fixed work, on threads or in turn. They hear from
 * each other only between rounds, so what they find depends neither on the timing of threads nor
 * on the caller's budgets (Hamadi, Jabbour, Piette and Sais, "Deterministic parallel DPLL",
 * 2011). What they pass on is units and short learnt clauses over the original's variables. */
#ifndef LOAM_SOLVE_TEAM_H
#define LOAM_SOLVE_TEAM_H

#include "base/crew.h"
#include "solve/search/engine.h"

typedef struct Teammate {
    Engine engine; /* copied when it first plays */
    bool plays;    /* in the next round; set by the team's user */
    bool deaf;     /* takes no clauses from the others; set by the team's user */
    bool started, in_round, finished;
    uint64_t round_end;
    uint32_t units_sent, mail_read;
    SolveStatistics counted;
} Teammate;

/* These run on the member's thread, and must write only what belongs to that member. */
typedef struct TeamRules {
    void *user;
    void (*open_round)(void *user, uint32_t member, bool is_first);
    /* Searches until the engine's work reaches the limit. Returns true to end its round early. */
    bool (*play)(void *user, uint32_t member, uint64_t work_limit);
} TeamRules;

typedef struct Team {
    Context *context;
    Crew *crew; /* null if one member plays at a time */
    VECTOR(Teammate) members;
    const Engine *original;
    Engine *spare; /* null, or the original if the last member to start may take it over */
    uint32_t variable_count;
    TeamRules rules;
    U32Vector mail; /* each letter is its sender, a count and that many literals */
    uint64_t first_round_length, round_length, played, slice;
} Team;

/* Enough work to assign every variable several times. Other limits on work derive from it. */
uint64_t team_round_work(const Engine *engine, const SolveOptions *options);

/* The team must be zeroed or have been started before. The original must not change while the
 * team plays. It uses threads if the options ask for several. */
void team_start(Team *team, const Engine *original, uint32_t size, const SolveOptions *options,
                TeamRules rules);
/* Returns true if the round is over, or else false with the budget used up. The members' counters
 * are added to `account`. */
bool team_play(Team *team, uint64_t *budget, SolveStatistics *account);
void team_free(Team *team);

/* Gives a member its own way to search, within what the options ask. Variant 0 is unchanged. */
void team_vary_search(Engine *engine, const SolveOptions *options, uint32_t variant);

/* Adds to each of the account's counters how much `to` exceeds `from`. */
void statistics_add_change(SolveStatistics *account, const SolveStatistics *from,
                           const SolveStatistics *to);

#endif
