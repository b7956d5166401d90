/*
 * The kinds of record, and their keys. Records name each other by key, so linking copies them as
 * they are, and an edit to one function changes no record of another.
 */
#ifndef DFA_PROJECT_STORE_KEYS_H
#define DFA_PROJECT_STORE_KEYS_H

#include "project/store/records.h"

/* Beside each is what its key is made from. */
enum record_kind {
    /* A unit leaves these. */
    KEY_MANIFEST = 1, /* nothing: there is one, and the index drops it */
    KEY_DETAILS,      /* likewise */
    KEY_SOURCES,      /* a unit */
    KEY_BODY,         /* a definition */
    KEY_POSITIONS,    /* a definition */
    KEY_SHAPE,        /* the layout of a type */
    KEY_CONTENT,      /* its own bytes: a file, callee, global, enumeration or declared summary */
    /* Linking adds these. */
    KEY_UNITS,         /* nothing */
    KEY_SOURCE,        /* the path of a unit's main file */
    KEY_DEFINITION,    /* a symbol */
    KEY_SUMMARY,       /* a definition */
    KEY_SITES,         /* a definition */
    KEY_BASIS,         /* a definition */
    KEY_HABIT,         /* a symbol */
    KEY_CALLS,         /* a symbol */
    KEY_UNSET_MEMBERS, /* the path of a unit's main file */
};

static inline uint64_t key_for(enum record_kind kind, uint64_t subject)
{
    return hash_mix(hash_mix(kind, 0), subject);
}

#endif
