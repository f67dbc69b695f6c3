/* Variable activities, and the binary heap that orders them. Instead of decaying every activity
 * after a conflict, the increment grows (Eén and Sörensson, "An extensible SAT-solver", 2003). */
#include "solve/search/engine.h"

#define LARGEST_INCREMENT 1e100

static inline void place_in_heap(Decider *decider, Var var, uint32_t place) {
    decider->heap.data[place] = var;
    decider->scores.data[var].place = place;
}

static void sift_up_score(Decider *decider, Var var) {
    const Score *scores = decider->scores.data;
    uint32_t place = scores[var].place;
    while (place > 0) {
        const Var parent = decider->heap.data[(place - 1) / 2];
        if (!score_is_better(&scores[var], &scores[parent])) {
            break;
        }
        place_in_heap(decider, parent, place);
        place = (place - 1) / 2;
    }
    place_in_heap(decider, var, place);
}

static void sift_down_score(Decider *decider, Var var) {
    const Score *scores = decider->scores.data;
    const Var *heap = decider->heap.data;
    const uint32_t size = decider->heap.size;
    uint32_t place = scores[var].place;
    for (uint32_t child = 2 * place + 1; child < size; child = 2 * place + 1) {
        if (child + 1 < size && score_is_better(&scores[heap[child + 1]], &scores[heap[child]])) {
            child++;
        }
        if (!score_is_better(&scores[heap[child]], &scores[var])) {
            break;
        }
        place_in_heap(decider, heap[child], place);
        place = child;
    }
    place_in_heap(decider, var, place);
}

void decider_insert(Decider *decider, Var var) {
    place_in_heap(decider, var, decider->heap.size++);
    sift_up_score(decider, var);
}

void decider_activate(Engine *engine, Var var) {
    Decider *decider = &engine->decider;
    if (decider->scores.data[var].place != SCORE_INACTIVE) {
        return;
    }
    decider->active_count++;
    VECTOR_RESERVE(engine->context, &decider->heap, decider->active_count);
    decider->scores.data[var].place = SCORE_TAKEN;
    if (engine_is_open(engine, lit_of(var, false))) {
        decider_insert(decider, var);
    }
}

void decider_forget_activities(Engine *engine) {
    Decider *decider = &engine->decider;
    for (Var var = 0; decider->active_count > 0 && var < decider->scores.size; var++) {
        decider->scores.data[var] = (Score){.place = SCORE_INACTIVE};
    }
    decider->heap.size = decider->active_count = 0;
    decider->increment = 1;
}

static void reorder_score(Decider *decider, Var var) {
    if (decider->scores.data[var].place < SCORE_TAKEN) {
        sift_up_score(decider, var);
        sift_down_score(decider, var);
    }
}

void decider_set_tier(Decider *decider, Var var, int32_t tier) {
    decider->scores.data[var].tier = tier;
    reorder_score(decider, var);
}

void decider_set_activity(Decider *decider, Var var, double activity) {
    decider->scores.data[var].activity = activity;
    reorder_score(decider, var);
}

/* Tiny activities become zero, since processors disagree about subnormal numbers. */
static void rescale_activities(Decider *decider) {
    for (Var var = 0; var < decider->scores.size; var++) {
        double *activity = &decider->scores.data[var].activity;
        const double magnitude = *activity < 0 ? -*activity : *activity;
        *activity = magnitude < 1 / LARGEST_INCREMENT ? 0 : *activity / LARGEST_INCREMENT;
    }
    decider->increment /= LARGEST_INCREMENT;
}

void decider_bump(Engine *engine, const U32Vector *vars) {
    Decider *decider = &engine->decider;
    engine->statistics.work += vars->size;
    for (uint32_t i = 0; i < vars->size; i++) {
        const Var var = vars->data[i];
        Score *score = &decider->scores.data[var];
        const int32_t factor =
            engine->domain.enabled ? domain_bias(&engine->domain, var, HEURISTIC_FACTOR, 1) : 1;
        score->activity += factor > 0 ? factor * decider->increment : 0;
        if (score->place == SCORE_INACTIVE) {
            decider_activate(engine, var);
        } else if (score->place != SCORE_TAKEN) {
            sift_up_score(decider, var);
        }
    }
    decider->increment /= engine->schedule.mode.decay;
    if (decider->increment > LARGEST_INCREMENT) {
        rescale_activities(decider);
    }
}

Var decider_most_active(Engine *engine) {
    Decider *decider = &engine->decider;
    while (decider->heap.size > 0) {
        const Var best = decider->heap.data[0];
        if (engine_is_open(engine, lit_of(best, false))) {
            return best;
        }
        engine->statistics.work += 2;
        const Var last = VECTOR_POP(&decider->heap);
        if (last != best) {
            decider->scores.data[last].place = 0;
            sift_down_score(decider, last);
        }
        decider->scores.data[best].place = SCORE_TAKEN;
    }
    return 0;
}
