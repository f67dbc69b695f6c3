/* The inputs under tests/fuzz: the fuzzer's seeds, and everything that it has ever found. */
#define _POSIX_C_SOURCE 200809L
#include "exercise.h"
#include "expect.h"

#include <glob.h>
#include <sys/stat.h>

static void replay(const char *format) {
    glob_t found;
    cr_assert_eq(glob(test_format("tests/fuzz/%s/*", format), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        struct stat status;
        cr_assert_eq(stat(path, &status), 0);
        const char *problem = exercise_input(format, test_read_file(path), (size_t)status.st_size);
        cr_expect_null(problem, "%s: %s", path, problem);
    }
    globfree(&found);
}

Test(replay, clingo5) {
    replay("clingo5");
}

Test(replay, gringo3) {
    replay("gringo3");
}

Test(replay, aspif) {
    replay("aspif");
}
