/* From the suspects that remain to the reasons and links of a report. */
#ifndef LOAM_API_EXPLAIN_CLASH_H
#define LOAM_API_EXPLAIN_CLASH_H

#include "api/explain/report.h"
#include "api/explain/suspects.h"

/* In the order of the source, but for the assumptions, which come first. */
void clash_report_culprits(const Suspects *suspects, Report *report);
/* After the culprits, and once the links have been through a trial. */
void clash_report_links(const Suspects *suspects, Report *report);

#endif
