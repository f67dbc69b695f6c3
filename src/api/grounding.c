/* From the host's recipe to a ground program: parse, then ground, or else read aspif. */
#include "api/state.h"
#include "parse/aspif.h"

#include <string.h>

void api_discard_product(loam_context *loam) {
    Context *context = &loam->context;
    Product *product = &loam->product;
    if (!product->is_ground) {
        return;
    }
    if (product->sampler) {
        sampler_free(product->sampler);
    }
    if (product->solver) {
        solver_free(product->solver);
    }
    api_free_model(loam);
    VECTOR_FREE(context, &product->assumptions);
    VECTOR_FREE(context, &product->assumed_atoms);
    VECTOR_FREE(context, &product->core);
    VECTOR_FREE(context, &product->externals);
    rows_free(context, &product->input_atoms);
    program_free(context, &product->program);
    ast_free(context, &product->ast);
    *product = (Product){0};
}

void api_ground_tree(loam_context *loam, GroundOptions options, GroundProgram *program) {
    Context *context = &loam->context;
    const SymbolVector *added = &loam->recipe.parts;
    Arena arena = {0};
    if (added->size > 0) {
        PartRequest *parts = ARENA_ARRAY(context, &arena, PartRequest, (size_t)added->size + 1);
        parts[0].name = symbol_string(context, "base", strlen("base"));
        for (uint32_t i = 0; i < added->size; i++) {
            const Symbol part = added->data[i];
            const uint32_t arity = symbol_arity(context, part);
            const Symbol *values =
                arena_copy(context, &arena, symbol_arguments(context, part), arity, sizeof(Symbol));
            parts[i + 1] = (PartRequest){symbol_name(context, part), arity, values};
        }
        options.parts = parts;
        options.part_count = added->size + 1;
    }
    options.host = api_host_functions(loam);
    api_enter_stage(loam, LOAM_STAGE_GROUNDING);
    ground_program(context, &loam->product.ast, &options, program);
    context->activity = (Location){0};
    arena_free(context, &arena);
}

static void parse_recipe(loam_context *loam) {
    Context *context = &loam->context;
    Ast *ast = &loam->product.ast;
    parse_input(context, &loam->recipe.input, ast);
    VECTOR_FREE(context, &loam->file_bytes);
    VECTOR_FREE(context, &loam->file_identity);
    for (uint32_t i = 0; i < loam->recipe.facts.size; i++) {
        VECTOR_PUSH(context, &ast->facts, (Fact){.atom = loam->recipe.facts.data[i]});
    }
}

void api_ground(loam_context *loam, bool needs_rules) {
    Context *context = &loam->context;
    Product *product = &loam->product;
    if (product->is_ground && (product->has_rules || !needs_rules)) {
        return;
    }
    api_discard_product(loam);
    *product = (Product){0}; /* what a failed attempt left is not fit to be freed piece by piece */
    api_enter_stage(loam, LOAM_STAGE_READING);
    program_init(context, &product->program);
    const uint32_t aspif = input_aspif_source(context, &loam->recipe.input);
    if (aspif != 0) {
        api_require(loam, loam->recipe.facts.size == 0, "facts cannot be added to aspif input");
        aspif_read(context, aspif, &product->program);
    } else {
        parse_recipe(loam);
        explain_watch_grounding(loam);
    }
    fail_on_errors(context);
    api_find_inputs(loam);
    product->is_ground = true;
    product->has_rules = true;
}

static void ground_on_request(loam_context *loam, void *arguments) {
    (void)arguments;
    api_ground(loam, false);
}

loam_status loam_ground(loam_context *loam) {
    return api_command(loam, ground_on_request, NULL);
}
