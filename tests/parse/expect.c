/* The bodies of expect.h. */
#include "expect.h"

void expect_all_answers(const Example *examples, size_t count, const char *options) {
    for (size_t i = 0; i < count; i++) {
        const char *answers = test_answers(examples[i].input, options);
        cr_expect_str_eq(answers, examples[i].expected, "%s\n gives %s\n not   %s",
                         examples[i].input, answers, examples[i].expected);
    }
}

void expect_all_messages(const Example *examples, size_t count, const char *options) {
    for (size_t i = 0; i < count; i++) {
        const char *messages = test_diagnostics(examples[i].input, options);
        cr_expect_not_null(strstr(messages, examples[i].expected), "%s\n says %s not  %s",
                           examples[i].input, messages, examples[i].expected);
    }
}

const char *written_form(const char *program, const char *options, loam_output output) {
    loam_context *loam = test_load(program, options);
    const char *text = test_written(loam, output);
    loam_destroy(loam);
    return text;
}

const char *answers_of(loam_context *loam) {
    const char *answers = loam_begin(loam, NULL, 0) == LOAM_OK
                              ? test_remaining_answers(loam)
                              : test_format("error: %s", test_unread_diagnostics(loam));
    loam_destroy(loam);
    return answers;
}

const char *repeated(const char *text, size_t count) {
    TestText copies = {0};
    for (size_t i = 0; i < count; i++) {
        test_append_bytes(&copies, text, strlen(text));
    }
    return copies.data;
}
