/* The steps of the translation. Each takes time linear in the program. */
#include "solve/translate/translator.h"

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
    VECTOR_FREE(context, &translator->constraints);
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
    translate_loops(&translator);
    translate_costs(&translator);
    translate_edges(&translator);
    translate_heuristics(&translator);
    show_atom_names(&translator);
    free_translator(&translator);
}
