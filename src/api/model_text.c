/* A model as text. Models of one program share most of their terms, so from the second model on
 * each term is spelt once and then only copied. */
#include "api/spelling.h"
#include "api/state.h"

#include <string.h>

/* Most spellings are shorter than this, and a copy of fixed size needs no call and no branch. */
enum { SPELLING_COPY_SIZE = 32 };

typedef struct ModelPunctuation {
    const char *opening, *separator, *closing;
} ModelPunctuation;

static const ModelPunctuation model_punctuation[] = {[LOAM_FORMAT_PLAIN] = {"", " ", ""},
                                                     [LOAM_FORMAT_FACTS] = {"", "", ""},
                                                     [LOAM_FORMAT_JSON] = {"[", ",", "]"},
                                                     [LOAM_FORMAT_JSON_STRINGS] = {"[", ", ", "]"}};

static void spell_with_separator(loam_context *loam, Text *text, uint32_t shown) {
    const loam_format format = loam->product.model.spelt_format;
    spelling_append(&loam->context, text, &loam->scratch,
                    loam->product.program.shown.data[shown].symbol, format);
    text_append(&loam->context, text, model_punctuation[format].separator);
}

static void copy_spelling(loam_context *loam, uint32_t shown) {
    Context *context = &loam->context;
    loam_model *model = &loam->product.model;
    Text *spellings = &model->spellings;
    if (model->spans.data[shown].length == 0) {
        const uint32_t begin = spellings->size;
        spell_with_separator(loam, spellings, shown);
        VECTOR_RESERVE(context, spellings, (size_t)spellings->size + SPELLING_COPY_SIZE);
        model->spans.data[shown] = (SpellingSpan){begin, spellings->size - begin};
    }
    const SpellingSpan span = model->spans.data[shown];
    Text *text = &model->text;
    VECTOR_RESERVE(context, text, (size_t)text->size + span.length + SPELLING_COPY_SIZE);
    if (span.length <= SPELLING_COPY_SIZE) {
        memcpy(text->data + text->size, spellings->data + span.begin, SPELLING_COPY_SIZE);
    } else {
        memcpy(text->data + text->size, spellings->data + span.begin, span.length);
    }
    text->size += span.length;
}

static void spell_model(loam_context *loam, void *arguments) {
    const loam_format format = *(const loam_format *)arguments;
    Context *context = &loam->context;
    loam_model *model = &loam->product.model;
    api_require(loam, spelling_knows(format), "there is no such format");
    if (format != model->spelt_format) {
        model->spelt_format = format;
        model->spans.size = model->spellings.size = 0;
    }
    const ModelPunctuation *punctuation = &model_punctuation[format];
    const U32Vector *shown = api_shown_indexes(&loam->product);
    const bool is_first = model->text.capacity == 0;
    model->text.size = 0;
    text_append(context, &model->text, punctuation->opening);
    if (is_first) {
        for (uint32_t i = 0; i < shown->size; i++) {
            spell_with_separator(loam, &model->text, shown->data[i]);
        }
    } else {
        VECTOR_RESIZE(context, &model->spans, loam->product.program.shown.size);
        for (uint32_t i = 0; i < shown->size; i++) {
            copy_spelling(loam, shown->data[i]);
        }
    }
    model->text.size -= shown->size > 0 ? (uint32_t)strlen(punctuation->separator) : 0;
    text_append(context, &model->text, punctuation->closing);
    text_string(context, &model->text);
}

const char *loam_model_text(const loam_model *model, loam_format format, size_t *length) {
    const bool spelt =
        loam_model_number(model) > 0 && api_query(model->loam, spell_model, &format) == LOAM_OK;
    if (length) {
        *length = spelt ? model->text.size : 0;
    }
    return spelt ? model->text.data : NULL;
}
