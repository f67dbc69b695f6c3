/* measure SECONDS OUTPUT COMMAND...
 *
 * Runs a command with its standard output in a file, and kills it at the time limit. Prints its
 * wall-clock seconds, its peak resident kilobytes, and its exit code or "late". */
#define _XOPEN_SOURCE 700
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { EXIT_NOT_RUN = 127, EXIT_BY_SIGNAL = 128 };

static volatile sig_atomic_t child, late;

static void on_alarm(int number) {
    (void)number;
    late = 1;
    (void)kill(child, SIGKILL);
}

static double now(void) {
    struct timespec time = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static long peak_kilobytes(void) {
    struct rusage usage = {0};
    (void)getrusage(RUSAGE_CHILDREN, &usage);
#ifdef __APPLE__
    return usage.ru_maxrss / 1024;
#else
    return usage.ru_maxrss;
#endif
}

int main(int count, char **arguments) {
    if (count < 4) {
        (void)fputs("usage: measure SECONDS OUTPUT COMMAND...\n", stderr);
        return EXIT_FAILURE;
    }
    const int output = open(arguments[2], O_WRONLY | O_CREAT | O_TRUNC, 0666);
    const double start = now();
    child = output < 0 ? -1 : fork();
    if (child < 0) {
        perror("measure");
        return EXIT_FAILURE;
    }
    if (child == 0) {
        (void)dup2(output, STDOUT_FILENO);
        (void)execvp(arguments[3], arguments + 3);
        perror(arguments[3]);
        _exit(EXIT_NOT_RUN);
    }
    (void)sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm, .sa_flags = SA_RESTART},
                    NULL);
    (void)alarm((unsigned)strtoul(arguments[1], NULL, 10));
    int status = 0;
    (void)waitpid(child, &status, 0);
    printf("%.6f %ld ", now() - start, peak_kilobytes());
    if (late) {
        printf("late\n");
    } else {
        printf("%d\n", WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_BY_SIGNAL + WTERMSIG(status));
    }
    return EXIT_SUCCESS;
}
