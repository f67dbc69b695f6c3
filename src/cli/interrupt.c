/* The signal handler only asks the library to stop, so the usual path prints what was found. */
#define _XOPEN_SOURCE 700
#include "cli/interrupt.h"

#include <signal.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <time.h>

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGXCPU, SIGUSR1, SIGUSR2, SIGALRM};

static loam_context *_Atomic watched;
static atomic_int first_signal;
static atomic_long first_signal_time;

static void on_signal(int number) {
    const long now = (long)time(NULL);
    if (first_signal == 0) {
        first_signal_time = now;
        first_signal = number;
    } else if (number != SIGALRM && now - first_signal_time > 1) {
        /* Someone insists. A prompt repeat does not count, since timeout(1) sends two. */
        (void)signal(number, SIG_DFL);
        (void)raise(number);
    }
    loam_cancel(watched);
}

void interrupt_system_calls(bool on) {
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = on ? 0 : SA_RESTART};
    (void)sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof STOP_SIGNALS / sizeof *STOP_SIGNALS; i++) {
        const int number = STOP_SIGNALS[i];
        struct sigaction before;
        (void)sigaction(number, NULL, &before);
        /* What nohup or a shell chose to ignore stays ignored. */
        if (before.sa_handler != SIG_IGN || number == SIGALRM) {
            (void)sigaction(number, &action, NULL);
        }
    }
}

/* The timer repeats, in case it first rings just before a system call starts to wait. */
static void start_timer(double seconds) {
    const double longest = 1e8;
    const double microseconds = 1e6;
    seconds = seconds < longest ? seconds : longest;
    struct itimerval timer = {.it_interval.tv_sec = 1, .it_value.tv_sec = (time_t)seconds};
    timer.it_value.tv_usec = (suseconds_t)((seconds - (double)(time_t)seconds) * microseconds) | 1;
    (void)setitimer(ITIMER_REAL, &timer, NULL);
}

void interrupt_watch(loam_context *loam, double seconds) {
    watched = loam;
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    interrupt_system_calls(false);
    if (seconds > 0) {
        start_timer(seconds);
    }
}

Interruption interruption(void) {
    if (first_signal == 0) {
        return INTERRUPTION_NONE;
    }
    return first_signal == SIGALRM ? INTERRUPTION_TIME_LIMIT : INTERRUPTION_SIGNAL;
}
