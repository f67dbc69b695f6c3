/* Reading a model as terms and costs. Nothing is worked out until it is asked for, so a search
 * that only counts pays nothing here. */
#include "api/state.h"

#include <string.h>

void api_prepare_model(loam_context *loam) {
    loam_model *model = &loam->product.model;
    const uint32_t shown_count = loam->product.program.shown.size;
    model->loam = loam;
    VECTOR_RESERVE(&loam->context, &model->shown, shown_count);
    VECTOR_RESERVE(&loam->context, &model->shown_terms, shown_count);
}

void api_free_model(loam_context *loam) {
    Context *context = &loam->context;
    loam_model *model = &loam->product.model;
    for (uint32_t i = 0; i < model->atom_lists.size; i++) {
        VECTOR_FREE(context, &model->atom_lists.data[i].symbols);
        VECTOR_FREE(context, &model->atom_lists.data[i].holding);
    }
    VECTOR_FREE(context, &model->atom_lists);
    VECTOR_FREE(context, &model->shown);
    VECTOR_FREE(context, &model->shown_terms);
    VECTOR_FREE(context, &model->text);
    VECTOR_FREE(context, &model->spellings);
    VECTOR_FREE(context, &model->spans);
}

bool api_model_holds(const Product *product, Literal literal) {
    return product->search == SEARCH_KIND_SOLVING ? solver_holds(product->solver, literal)
                                                  : sampler_holds(product->sampler, literal);
}

const U32Vector *api_shown_indexes(Product *product) {
    loam_model *model = &product->model;
    if (model->shown_serial != model->serial) {
        model->shown_serial = model->serial;
        model->shown.size = product->search == SEARCH_KIND_SOLVING
                                ? solver_shown(product->solver, model->shown.data)
                                : sampler_shown(product->sampler, model->shown.data);
    }
    return &model->shown;
}

/* False for null, and for a model whose search has been replaced. */
static bool is_live_model(const loam_model *model) {
    return model && model->number > 0;
}

const loam_model *loam_last_model(const loam_context *loam) {
    return loam && is_live_model(&loam->product.model) ? &loam->product.model : NULL;
}

loam_context *loam_model_context(const loam_model *model) {
    return model ? model->loam : NULL;
}

uint64_t loam_model_number(const loam_model *model) {
    return model ? model->number : 0;
}

loam_term_list loam_model_shown(const loam_model *model) {
    if (!is_live_model(model)) {
        return (loam_term_list){NULL, 0};
    }
    Product *product = &model->loam->product;
    const U32Vector *indexes = api_shown_indexes(product);
    Symbol *terms = product->model.shown_terms.data;
    for (uint32_t i = 0; i < indexes->size; i++) {
        terms[i] = product->program.shown.data[indexes->data[i]].symbol;
    }
    return (loam_term_list){terms, indexes->size};
}

bool loam_model_holds(const loam_model *model, loam_term atom) {
    if (!is_live_model(model) || loam_term_kind(model->loam, atom) != LOAM_KIND_FUNCTION) {
        return false;
    }
    const Product *product = &model->loam->product;
    const Atom found = program_find_atom(&model->loam->context, &product->program, atom);
    return found != 0 && api_model_holds(product, found);
}

static const SymbolVector *true_atoms_of(loam_context *loam, uint32_t index) {
    Context *context = &loam->context;
    Product *product = &loam->product;
    const Predicate *predicate = product->program.predicates.data[index];
    AtomList *list = &product->model.atom_lists.data[index];
    if (list->serial == product->model.serial || predicate->hidden) {
        return &list->holding;
    }
    list->holding.size = 0;
    VECTOR_RESIZE(context, &list->symbols, predicate->atoms.size);
    for (uint32_t row = 0; row < predicate->atoms.size; row++) {
        const Atom atom = predicate->atoms.data[row];
        if (atom == 0 || !api_model_holds(product, atom)) {
            continue;
        }
        if (list->symbols.data[row] == NO_SYMBOL) {
            list->symbols.data[row] = predicate_symbol(context, predicate, row);
        }
        VECTOR_PUSH(context, &list->holding, list->symbols.data[row]);
    }
    list->serial = product->model.serial;
    return &list->holding;
}

/* Kept in the list after those of the predicates. */
static const SymbolVector *all_true_atoms(loam_context *loam) {
    loam_model *model = &loam->product.model;
    AtomList *all = &VECTOR_LAST(&model->atom_lists);
    if (all->serial != model->serial) {
        all->holding.size = 0;
        for (uint32_t i = 0; i + 1 < model->atom_lists.size; i++) {
            const SymbolVector *atoms = true_atoms_of(loam, i);
            VECTOR_APPEND(&loam->context, &all->holding, atoms->data, atoms->size);
        }
        all->serial = model->serial;
    }
    return &all->holding;
}

typedef struct AtomsCall {
    const char *name;
    size_t arity;
    loam_term_list *atoms;
} AtomsCall;

static const SymbolVector *named_true_atoms(loam_context *loam, const AtomsCall *call) {
    const bool negative = call->name[0] == '-';
    const char *name = negative ? call->name + 1 : call->name;
    const uint32_t signature[] = {symbol_string(&loam->context, name, strlen(name)),
                                  (uint32_t)call->arity, negative};
    const uint32_t index = rows_find(&loam->product.program.signatures, signature);
    return index == NO_ROW || call->arity > MAX_ARITY ? NULL : true_atoms_of(loam, index);
}

static void list_true_atoms(loam_context *loam, void *arguments) {
    const AtomsCall *call = arguments;
    Product *product = &loam->product;
    api_require(loam, call->atoms != NULL, "the list to fill is null");
    VECTOR_RESIZE(&loam->context, &product->model.atom_lists,
                  (size_t)product->program.predicates.size + 1);
    const SymbolVector *atoms = call->name ? named_true_atoms(loam, call) : all_true_atoms(loam);
    if (atoms) {
        *call->atoms = (loam_term_list){atoms->data, atoms->size};
    }
}

loam_status loam_model_atoms(const loam_model *model, const char *name, size_t arity,
                             loam_term_list *atoms) {
    if (atoms) {
        *atoms = (loam_term_list){NULL, 0};
    }
    return is_live_model(model)
               ? api_query(model->loam, list_true_atoms, &(AtomsCall){name, arity, atoms})
               : LOAM_ERROR_USAGE;
}

typedef struct ModelCosts {
    uint32_t count;
    const int64_t *costs;
    const int32_t *priorities;
} ModelCosts;

static ModelCosts costs_of_model(const loam_model *model) {
    if (!is_live_model(model)) {
        return (ModelCosts){0};
    }
    const Product *product = &model->loam->product;
    if (product->search == SEARCH_KIND_SAMPLING) {
        const SampleReport report = sampler_report(product->sampler);
        return (ModelCosts){report.cost_count, report.costs, report.priorities};
    }
    const Solver *solver = product->solver;
    return (ModelCosts){solver_cost_count(solver), solver_costs(solver), solver_priorities(solver)};
}

size_t loam_model_cost_count(const loam_model *model) {
    return costs_of_model(model).count;
}

int64_t loam_model_cost(const loam_model *model, size_t index) {
    const ModelCosts all = costs_of_model(model);
    return index < all.count ? all.costs[index] : 0;
}

int32_t loam_model_priority(const loam_model *model, size_t index) {
    const ModelCosts all = costs_of_model(model);
    return index < all.count ? all.priorities[index] : 0;
}
