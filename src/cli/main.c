/* The loam program: a client of loam.h that speaks clingo's command line. */
#define _POSIX_C_SOURCE 200809L
#include "cli/allocator.h"
#include "cli/explain.h"
#include "cli/flag.h"
#include "cli/input.h"
#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/progress.h"
#include "cli/search.h"
#include "cli/terminal.h"

#include <errno.h>
#include <string.h>

static bool write_to_standard_output(void *user, const char *bytes, size_t length) {
    (void)user;
    progress_erase();
    return fwrite(bytes, 1, length, stdout) == length;
}

static int write_program(const Options *options) {
    loam_status status = load_input(options);
    if (status == LOAM_OK) {
        status = explain_prepare(options);
    }
    if (status == LOAM_OK) {
        status = loam_write(options->loam, options->written, write_to_standard_output, NULL);
        if (!ferror(stdout)) {
            print_diagnostics(options->loam, status);
        }
        explain_profile(options, status);
    }
    return report_ending(options, status);
}

static int run(const Options *options) {
    if (options->task == TASK_HELP) {
        print_help(options->help_level);
        return 0;
    }
    if (options->task == TASK_VERSION) {
        print_version();
        return 0;
    }
    if (options->memory_limit == 0) {
        allocator_use_huge_pages();
    }
    interrupt_watch(options->loam, options->time_limit);
    progress_watch(options->loam, options->verbosity > 0);
    return options->task == TASK_WRITE ? write_program(options) : solve_and_print(options);
}

/* Single writes go unchecked, because a stream remembers that one has failed. */
static bool finish_standard_output(void) {
    progress_erase();
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return true;
    }
    print_error("cannot write to standard output: %s", strerror(errno));
    return false;
}

static void prepare_streams(void) {
    static char output_buffer[1 << 16];
    static char error_buffer[1 << 10];
    (void)setvbuf(stdout, output_buffer, _IOFBF, sizeof output_buffer);
    (void)setvbuf(stderr, error_buffer, _IOLBF, sizeof error_buffer);
    /* Only this thread prints. Holding the lock spares each small write from taking it. */
    flockfile(stdout);
}

int main(int count, char **arguments) {
    /* The context is never destroyed: the system takes its memory back faster. */
    static Options options;
    (void)elapsed_seconds();
    prepare_streams();

    loam_context *loam = loam_create_with_allocator(program_allocate, NULL);
    if (loam_set_option(loam, "keep-rules", "no") != LOAM_OK) {
        return report_ending(&options, LOAM_ERROR_MEMORY);
    }
    if (!options_parse(&options, loam, count > 0 ? count - 1 : 0, (const char **)arguments + 1)) {
        print_note("Try '--help' for usage information");
        return EXIT_USAGE;
    }
    const int exit_code = run(&options);
    return finish_standard_output() ? exit_code : EXIT_ERROR;
}
