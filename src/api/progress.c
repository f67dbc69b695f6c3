/* Telling the host how long work is going, and letting it stop that work. */
#include "api/state.h"

bool api_should_stop(void *user) {
    loam_context *loam = user;
    if (!loam->may_stop) {
        return false;
    }
    const bool refused = loam->progress && !loam->progress(loam->progress_user, loam->stage);
    return shared_flag_take(&loam->cancel) || refused;
}

void api_enter_stage(loam_context *loam, loam_stage stage) {
    loam->stage = stage;
    loam->may_stop = true;
    loam->context.activity = (Location){0};
    context_poll(&loam->context);
}

loam_status loam_set_progress(loam_context *loam, loam_progress progress, void *user) {
    const loam_status status = api_admit(loam);
    if (status == LOAM_OK) {
        loam->progress = progress;
        loam->progress_user = user;
    }
    return status;
}

const loam_diagnostic *loam_activity(loam_context *loam) {
    if (!loam || loam->context.activity.source == 0) {
        return NULL;
    }
    loam->activity =
        (loam_diagnostic){.severity = LOAM_NOTE, .category = "other", .message = "working on this"};
    location_describe(&loam->context, loam->context.activity, &loam->activity);
    return &loam->activity;
}

void loam_cancel(loam_context *loam) {
    if (loam) {
        shared_flag_raise(&loam->cancel);
    }
}
