/* Melodies: the rules of the style, worked out again in semitones. */
#include "levels.h"

enum { MAX_BEATS = 32 };

static int semitones(const char *name) {
    static const int above_c[] = {9, 11, 0, 2, 4, 5, 7};
    return above_c[name[0] - 'a'] + 12 * (name[1] - '4');
}

static const char *check_motion(int motion, int before) {
    const int size = abs(motion);
    if (size == 0 || size == 6 || (size > 8 && size != 12)) {
        return "a forbidden interval";
    }
    return abs(before) >= 5 && (size > 2 || before * motion > 0) ? "a leap is not resolved" : "";
}

static const char *check_melody(const loam_model *level) {
    int pitch[MAX_BEATS] = {0};
    const int last = row_count(level, "note", 2) - 1;
    FOR_ROWS(note, level, "note", 2) {
        pitch[note->number[0] - 1] = semitones(note->word[1]);
    }
    int top = pitch[0];
    int climaxes = 1;
    for (int i = 1; i <= last; i++) {
        const char *fault =
            check_motion(pitch[i] - pitch[i - 1], i > 1 ? pitch[i - 1] - pitch[i - 2] : 0);
        if (!same(fault, "")) {
            return fault;
        }
        climaxes = pitch[i] > top ? 1 : climaxes + (pitch[i] == top);
        top = pitch[i] > top ? pitch[i] : top;
    }
    if (last < 1 || pitch[0] % 12 != 0 || pitch[last] % 12 != 0 ||
        abs(pitch[last] - pitch[last - 1]) > 2) {
        return "a wrong start or end";
    }
    return climaxes == 1 ? "" : "two climaxes";
}

Test(melody, compositions_keep_the_rules_and_the_given_notes) {
    const char *last =
        check_samples(GENERATOR("melody/melody.lp") "given(9,e5).", NULL, 10, check_melody);
    ASSERT_CONTAINS(last, "note(9,e5).");
}

Test(melody, diagnosis_names_each_fault) {
    cr_assert_str_eq(
        test_answers(GENERATOR("melody/melody.lp") GENERATOR("melody/exercise.lp"),
                     "const=mode=diagnose"),
        test_answers(
            GENERATOR(
                "melody/exercise.lp") "note(T,P) :- given(T,P)."
                                      "fault(4,\"dissonant leap\"). fault(6,\"repeats a note\")."
                                      "fault(9,\"leap is not resolved\"). fault(14,\"ends with a "
                                      "leap\")."
                                      "#show note/2. #show fault/2.",
            NULL));
}

Test(melody, checker_finds_faults) {
    ASSERT_VERDICT("note(1,c4;2,f4;3,e4;4,d4;5,c4).", check_melody, "");
    ASSERT_VERDICT("note(1,c4;2,f4;3,d4;4,c4).", check_melody, "a leap is not resolved");
    ASSERT_VERDICT("note(1,c4;2,b4;3,c5).", check_melody, "a forbidden interval");
    ASSERT_VERDICT("note(1,c4;2,d4).", check_melody, "a wrong start or end");
    ASSERT_VERDICT("note(1,c4;2,d4;3,c4;4,d4;5,c4).", check_melody, "two climaxes");
}
