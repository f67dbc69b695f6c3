/* Reading the sites off the ground rules, in a few linear passes. */
#include "api/sample/sites.h"

#include "base/context.h"

/* Longer rules, such as a count over the whole map, say nothing of what is close to what. */
enum { LONGEST_LOCAL_BODY = 8, MOST_LINKS_PER_SITE = 16 };

typedef struct SiteFinder {
    Context *context;
    const Solver *solver;
    Sites sites;
    uint8_t *is_decided;  /* by variable */
    Var *stands_for;      /* by atom: a decided variable that it implies, or 0 */
    uint8_t *was_negated; /* by atom: by a rule seen so far */
    uint32_t *home;       /* by atom: a site that it is about, plus one */
    uint32_t *link_counts;
    RowSet links;
    ArcVector arcs;
} SiteFinder;

static void visit_site_rules(SiteFinder *finder, void (*visit)(SiteFinder *, const Rule *)) {
    const GroundProgram *program = finder->solver->program;
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        visit(finder, &rule);
        offset = rule.next;
        context_tick(finder->context);
    }
}

static Lit site_atom_lit(const SiteFinder *finder, Atom atom) {
    return translation_lit(&finder->solver->translation, atom);
}

/* Rules come after those they depend on, except on a cycle. So an atom that is negated before it
 * is defined is a choice in disguise, as in `a :- not b. b :- not a.` */
static void note_negative_cycle(SiteFinder *finder, const Rule *rule) {
    for (uint32_t i = 0; i < rule->head_size; i++) {
        if (finder->was_negated[rule->head[i]]) {
            finder->is_decided[lit_var(site_atom_lit(finder, rule->head[i]))] = 1;
        }
    }
    for (uint32_t i = 0; i < rule->body_size && rule->head_size > 0; i++) {
        if (rule->body[i] < 0) {
            finder->was_negated[-rule->body[i]] = 1;
        }
    }
}

static void mark_decided_variables(SiteFinder *finder, bool project) {
    const GroundProgram *program = finder->solver->program;
    if (project) {
        for (uint32_t i = 0; i < program->projected.size; i++) {
            finder->is_decided[lit_var(site_atom_lit(finder, program->projected.data[i]))] = 1;
        }
    } else {
        for (Var var = 1; var <= finder->solver->engine.decider.choice_count; var++) {
            finder->is_decided[var] = 1;
        }
        visit_site_rules(finder, note_negative_cycle);
    }
    finder->is_decided[0] = 0;
    for (Atom atom = 1; atom <= program->last_atom; atom++) {
        const Lit lit = site_atom_lit(finder, atom);
        const bool decided = finder->is_decided[lit_var(lit)] && !lit_is_negated(lit);
        finder->stands_for[atom] = decided ? lit_var(lit) : 0;
    }
}

/* A bound counts `a : b` through a hidden atom. If b is a choice too, it was made before a. */
static void note_stand_in(SiteFinder *finder, const Rule *rule) {
    if (rule->head_size != 1 || rule->choice || rule->weights ||
        finder->stands_for[rule->head[0]] != 0) {
        return;
    }
    Var latest = 0;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        const Lit lit = site_atom_lit(finder, rule->body[i]);
        if (!lit_is_negated(lit) && finder->is_decided[lit_var(lit)] && lit_var(lit) > latest) {
            latest = lit_var(lit);
        }
    }
    finder->stands_for[rule->head[0]] = latest;
}

/* Whether the body asks for two of its terms of weight 1, given the heavier ones. */
static bool body_asks_for_two(const Rule *rule) {
    int64_t bound = rule->bound;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        bound -= rule->weights[i] > 1 ? rule->weights[i] : 0;
    }
    return bound == 2;
}

static void join_site(SiteFinder *finder, Var var) {
    if (var != 0 && finder->sites.site_of.data[var] == NO_SITE) {
        finder->sites.site_of.data[var] = finder->sites.count;
        VECTOR_PUSH(finder->context, &finder->arcs, (Arc){finder->sites.count, var});
    }
}

static void close_site(SiteFinder *finder) {
    if (finder->arcs.size > 0 && VECTOR_LAST(&finder->arcs).from == finder->sites.count) {
        finder->sites.count++;
    }
}

static void note_group(SiteFinder *finder, const Rule *rule) {
    if (rule->weights && body_asks_for_two(rule)) {
        for (uint32_t i = 0; i < rule->body_size; i++) {
            const bool counted = rule->body[i] > 0 && rule->weights[i] == 1;
            join_site(finder, counted ? finder->stands_for[rule->body[i]] : 0);
        }
        close_site(finder);
    }
}

/* A constraint `:- not a, not b, ...` over the members of one site. */
static void note_needed_site(SiteFinder *finder, const Rule *rule) {
    if (rule->head_size > 0 || rule->choice || rule->weights || rule->body_size == 0) {
        return;
    }
    uint32_t site = NO_SITE;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        const Lit lit = site_atom_lit(finder, -rule->body[i]);
        const uint32_t own = finder->sites.site_of.data[lit_var(lit)];
        if (lit_is_negated(lit) || own == NO_SITE || (i > 0 && own != site)) {
            return;
        }
        site = own;
    }
    finder->sites.needs_one.data[site] = 1;
}

static void link_sites(SiteFinder *finder, uint32_t one, uint32_t other) {
    uint32_t *counts = finder->link_counts;
    if (one == other ||
        (counts[one] >= MOST_LINKS_PER_SITE && counts[other] >= MOST_LINKS_PER_SITE)) {
        return;
    }
    const uint32_t pair[] = {one < other ? one : other, one < other ? other : one};
    const uint32_t known = finder->links.count;
    if (rows_intern(finder->context, &finder->links, pair) == known) {
        counts[one]++;
        counts[other]++;
        VECTOR_PUSH(finder->context, &finder->arcs, (Arc){one, other});
        VECTOR_PUSH(finder->context, &finder->arcs, (Arc){other, one});
    }
}

/* A derived atom is at home where the body that first derives it is. */
static void note_home(SiteFinder *finder, const Rule *rule) {
    if (rule->head_size != 1 || rule->body_size > LONGEST_LOCAL_BODY) {
        return;
    }
    uint32_t *home = &finder->home[rule->head[0]];
    for (uint32_t i = 0; i < rule->body_size && *home == 0; i++) {
        *home = finder->home[literal_atom(rule->body[i])];
    }
}

static void note_links(SiteFinder *finder, const Rule *rule) {
    uint32_t last = rule->head_size == 1 ? finder->home[rule->head[0]] : 0;
    for (uint32_t i = 0; i < rule->body_size && rule->body_size <= LONGEST_LOCAL_BODY; i++) {
        const uint32_t home = finder->home[literal_atom(rule->body[i])];
        if (home != 0 && last != 0) {
            link_sites(finder, last - 1, home - 1);
        }
        last = home != 0 ? home : last;
    }
}

static void group_variables(SiteFinder *finder) {
    Sites *sites = &finder->sites;
    visit_site_rules(finder, note_stand_in);
    visit_site_rules(finder, note_group);
    for (Var var = 1; var < sites->site_of.size; var++) {
        join_site(finder, finder->is_decided[var] ? var : 0);
        close_site(finder);
    }
    sites->members = grouping_from_arcs(finder->context, sites->count, &finder->arcs);
    VECTOR_RESIZE(finder->context, &sites->needs_one, sites->count);
    visit_site_rules(finder, note_needed_site);
}

static void find_neighbours(SiteFinder *finder) {
    Context *context = finder->context;
    Sites *sites = &finder->sites;
    const Atom last_atom = finder->solver->program->last_atom;
    finder->home = NEW_ARRAY(context, uint32_t, (size_t)last_atom + 1);
    finder->link_counts = NEW_ARRAY(context, uint32_t, sites->count);
    for (Atom atom = 1; atom <= last_atom; atom++) {
        const uint32_t site = sites->site_of.data[lit_var(site_atom_lit(finder, atom))];
        finder->home[atom] = site == NO_SITE ? 0 : site + 1;
    }
    visit_site_rules(finder, note_home);
    visit_site_rules(finder, note_links);
    rows_free(context, &finder->links);
    memory_free(context, finder->link_counts);
    memory_free(context, finder->home);
    sites->neighbours = grouping_from_arcs(context, sites->count, &finder->arcs);
}

Sites sites_find(Context *context, const Solver *solver, bool project) {
    const uint32_t variable_count = engine_variable_count(&solver->engine);
    const size_t atom_count = (size_t)solver->program->last_atom + 1;
    SiteFinder finder = {.context = context, .solver = solver, .links = {.width = 2}};
    finder.is_decided = NEW_ARRAY(context, uint8_t, variable_count);
    finder.stands_for = NEW_ARRAY(context, Var, atom_count);
    finder.was_negated = NEW_ARRAY(context, uint8_t, atom_count);
    VECTOR_RESIZE(context, &finder.sites.site_of, variable_count);
    for (Var var = 0; var < variable_count; var++) {
        finder.sites.site_of.data[var] = NO_SITE;
    }
    mark_decided_variables(&finder, project);
    group_variables(&finder);
    memory_free(context, finder.was_negated);
    memory_free(context, finder.stands_for);
    memory_free(context, finder.is_decided);
    find_neighbours(&finder);
    return finder.sites;
}

void sites_free(Context *context, Sites *sites) {
    VECTOR_FREE(context, &sites->site_of);
    VECTOR_FREE(context, &sites->needs_one);
    grouping_free(context, &sites->members);
    grouping_free(context, &sites->neighbours);
    sites->count = 0;
}
