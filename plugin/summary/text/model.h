/*
 * Models: summaries in the text form of docs/reference/models.md. A file is first split into one
 * entry for each name. An entry becomes a summary when it is bound to the types of a real function.
 */
#ifndef DFA_SUMMARY_TEXT_MODEL_H
#define DFA_SUMMARY_TEXT_MODEL_H

#include "summary/signature.h"
#include "summary/summary.h"
#include "support/files.h"

struct model_entry {
    const char *name;  /* as in "stat", "std::optional::operator*" or "operator new[]" */
    struct bytes text; /* of the whole model, which its aliases share */
    uint32_t line;     /* on which that text starts */
    uint32_t header;   /* the offset in it of the prototype that goes with this name */
    bool is_leaf;      /* it comes after `default leaf` */
};

struct model_entries {
    ARRAY(struct model_entry) list;
};

enum format_kind {
    FORMAT_NONE,
    FORMAT_PRINTF,
    FORMAT_SCANF,
};

/* Arguments count from 0. */
struct format_use {
    uint32_t format;
    uint32_t first; /* that the format consumes; IR_NONE for a va_list */
    uint32_t input; /* the string that is scanned, or IR_NONE */
    uint8_t kind;
};

/* The function gives the address of an element, which a call can compute for itself. */
struct subscript {
    struct place base; /* an array, or a pointer to the first element; ROOT_NONE for no subscript */
    host_handle type;  /* of the base */
    uint32_t index;    /* an argument */
};

struct model {
    struct summary summary;
    struct format_use format;
    struct subscript subscript;
    bool is_of_virtual_base; /* `this` stands for the object that has its class as a virtual base */
};

struct model_error {
    const char *message; /* null if there is none */
    uint32_t line;
};

/* Appends the entries of a UTF-8 file, and checks all that can be checked without types. */
struct model_error model_split(struct arena *arena, struct bytes file,
                               struct model_entries *entries);

enum model_status {
    MODEL_BOUND,
    MODEL_OTHER_SIGNATURE,
    MODEL_MISTAKEN,
};

/*
 * Makes a finished summary in `arena`, or else sets `error`. With no signature every pointer is to
 * bytes, every number has 64 bits, and the offsets of named members mean nothing.
 */
enum model_status model_bind(struct arena *arena, const struct model_entry *entry,
                             const struct signature *signature, struct model *model,
                             struct model_error *error);

#endif
