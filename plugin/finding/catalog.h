/* What users are told about each check. */
#ifndef DFA_FINDING_CATALOG_H
#define DFA_FINDING_CATALOG_H

#include "finding/finding.h"

#define ALL_CHECKS ((check_set)((1U << CHECK_COUNT) - 1))

struct check_info {
    const char *name; /* as in options and comments; the tag is "dfa-" and this */
    bool is_default;
    int cwe; /* 0 if none fits */
    const char *summary;
    const char *description;
    const char *help; /* what to do about a finding */
};

const struct check_info *check_info(enum check_id check);

/* The check with a name, which need not end in a null byte, or CHECK_COUNT. */
enum check_id check_named(const char *name, size_t length);

/*
 * The checks that a name in a LIST stands for: one, every one for "all", or none.
 * The name may have the prefix of a tag.
 */
check_set checks_named(const char *name, size_t length);

/* Stands for the checks that differ only in how sure they are. */
enum check_id check_family(enum check_id check);

check_set default_checks(void);

#endif
