/* The steps of the translation. Each takes time linear in the program. */
#include "solve/translate/translator.h"

/* An atom on a loop is justified by its source, and any other by its recorded bodies. */
static void index_needs(Translator *translator) {
    Engine *engine = translator->engine;
    ArcVector *needs = &translator->needs;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < needs->size; i++) {
        const Arc need = needs->data[i];
        if (!(translator->atom_flags[need.from] & ATOM_IS_ON_LOOP)) {
            needs->data[kept++] = (Arc){translator->atom_lits[need.from], need.to};
        }
    }
    needs->size = kept;
    for (uint32_t atom = 0; atom < engine->loops.atoms.size; atom++) {
        VECTOR_PUSH(translator->context, needs,
                    (Arc){engine->loops.atoms.data[atom].lit, atom | NEED_IS_ON_LOOP});
    }
    engine->justifier.needs =
        grouping_from_arcs(translator->context, needs->size ? engine->values.size : 0, needs);
}

static void show_atom_names(const Translator *translator) {
    const SolveObserver *observer = translator->engine->observer;
    if (!observer || !observer->named_atom) {
        return;
    }
    for (Atom atom = 1; atom <= translator->program->last_atom; atom++) {
        observer->named_atom(observer->user, atom, translator->atom_lits[atom]);
    }
}

static void free_translator(Translator *translator) {
    Context *context = translator->context;
    memory_free(context, translator->atom_flags);
    VECTOR_FREE(context, &translator->derivations);
    grouping_free(context, &translator->supports);
    VECTOR_FREE(context, &translator->disjunctions);
    VECTOR_FREE(context, &translator->sole_heads);
    gates_free(&translator->gates);
    VECTOR_FREE(context, &translator->lits);
    VECTOR_FREE(context, &translator->bodies);
    VECTOR_FREE(context, &translator->heads);
    VECTOR_FREE(context, &translator->terms);
}

void translate_program(Engine *engine, const GroundProgram *program, Translation *translation) {
    Context *context = engine->context;
    const size_t atom_count = (size_t)program->last_atom + 1;
    VECTOR_RESIZE(context, &translation->atom_lits, atom_count);
    for (size_t atom = 1; atom < atom_count; atom++) {
        translation->atom_lits.data[atom] = NO_LIT;
    }
    translation->atom_lits.data[0] = LIT_FALSE;
    Translator translator = {.context = context,
                             .engine = engine,
                             .program = program,
                             .translation = translation,
                             .atom_lits = translation->atom_lits.data,
                             .atom_flags = NEW_ARRAY(context, uint8_t, atom_count),
                             .gates = {.engine = engine}};
    survey_rules(&translator);
    complete_program(&translator);
    /* Memory peaks in the next step, which needs gates for disjunctions only. */
    VECTOR_FREE(context, &translator.constraints);
    if (translator.disjunctions.size == 0) {
        gates_free(&translator.gates);
    }
    translate_loops(&translator);
    index_needs(&translator);
    translate_costs(&translator);
    translate_edges(&translator);
    translate_heuristics(&translator);
    show_atom_names(&translator);
    free_translator(&translator);
}
