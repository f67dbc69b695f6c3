/* The generators are plain clingo 5: clingo grounds each one without a message. */
#include "levels.h"

Test(portable, clingo_grounds_every_generator) {
    test_require_command("clingo");
    const CommandResult result = test_run(
        NULL, "for file in encodings/*/*.lp; do"
              "  [ \"$file\" = encodings/story/tragedy.lp ] && with=encodings/story/story.lp;"
              "  clingo --mode=gringo \"$file\" $with >/dev/null && echo \"$file\" || exit;"
              "  with=; "
              "done");
    cr_assert_eq(result.status, 0);
    cr_assert_str_empty(result.err, "%s", result.err);
    ASSERT_CONTAINS(result.out, "encodings/zelda/zelda.lp\n");
}
