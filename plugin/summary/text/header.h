/* The header of a model: `stat(path, buf)`, or a whole prototype. */
#ifndef DFA_SUMMARY_TEXT_HEADER_H
#define DFA_SUMMARY_TEXT_HEADER_H

#include "summary/text/words.h"

enum {
    MOST_PARAMETERS = 24
};

/* As much of a type as can be told without its headers. */
struct written_type {
    struct word tag; /* the class that a qualified name such as std::nullopt_t stands for */
    uint8_t base;    /* a type_form; FORM_OTHER for a typedef that could be anything */
    uint8_t outer;   /* the type_form of the last `*`, `&` or `&&` */
    uint8_t indirections;
    bool is_given, is_const, is_char, is_scalar, is_self;
};

struct written_parameter {
    struct word name; /* may be empty */
    struct written_type type;
};

struct header {
    const char *name;
    struct written_type result;
    struct written_parameter parameters[MOST_PARAMETERS];
    uint32_t parameter_count;
    uint32_t name_count; /* also counts the variable arguments that are named after `...` */
    bool has_parameters; /* an alias may be a bare name */
    bool is_variadic;
};

void header_read(struct words *words, struct header *header);
bool header_matches(const struct header *header, const struct signature *signature);

#endif
