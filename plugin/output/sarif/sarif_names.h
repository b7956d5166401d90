/* How a SARIF log and the files that it mentions are named. */
#ifndef DFA_OUTPUT_SARIF_SARIF_NAMES_H
#define DFA_OUTPUT_SARIF_SARIF_NAMES_H

#include "output/report.h"

/* A log for the dfa command has this name, absolute URIs, and these properties in its run. */
#define SARIF_COMMAND_LOG "unit.sarif"
#define SARIF_OBEYED_COMMENTS "obeyedComments"
#define SARIF_IDLE_COMMENTS "idleComments"
#define SARIF_MISTYPED_COMMENTS "mistypedComments"
#define SARIF_USED_RECORDS "usedBaselineRecords"

/* The same for each compile of one source to one output, and different for any other. */
const char *sarif_log_path(struct arena *arena, const char *directory, const char *source,
                           const char *output_base);

struct sarif_artifact_name {
    const char *uri;
    bool is_relative;
};

/* Relative to a resolved folder, or absolute if the file lies elsewhere or `root` is null. */
struct sarif_artifact_name sarif_artifact_below(struct arena *arena, const char *root,
                                                const char *file);

/* Relative to the file's checkout, or else to the folder that holds `directory`; or absolute. */
struct sarif_artifact_name sarif_artifact(struct arena *arena, const char *directory,
                                          const char *file);

struct sarif_fingerprints {
    const char *v1, *v2;
};

/* Unlike the entry's own fingerprints, these differ between files. */
struct sarif_fingerprints sarif_fingerprints_of(struct arena *arena, const char *directory,
                                                const struct report_entry *entry);

/* Braces are doubled, since single ones mark a placeholder. */
const char *sarif_message_text(struct arena *arena, const char *text);

#endif
