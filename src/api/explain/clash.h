/* From the suspects that remain to the reasons and links of a report. */
#ifndef LOAM_API_EXPLAIN_CLASH_H
#define LOAM_API_EXPLAIN_CLASH_H

#include "api/explain/report.h"
#include "api/explain/suspects.h"

/* Reports the enforced suspects, in the order of the source. `has_links`: those of them that are
 * links have been through a trial too. */
void clash_report(const Suspects *suspects, bool has_links, Report *report);

#endif
