/* What the parts of the parser of a model's clauses share. */
#ifndef DFA_SUMMARY_TEXT_PARSER_H
#define DFA_SUMMARY_TEXT_PARSER_H

#include "summary/text/header.h"

struct parser {
    struct words words;
    struct arena *arena;
    const struct header *header;
    const struct signature *signature; /* may be null */
    uint32_t first_parameter;          /* 1 after a `this` */
    uint32_t nesting;
    bool is_for_other_types;
    struct type_facts factor; /* of the place that was last read as part of an amount */
};

/* A place as it is written. */
struct term {
    struct place place;
    const struct amount *bytes; /* cuts it short */
    struct type_facts facts;    /* FORM_OTHER if its type is not known */
    host_handle type;
    int64_t step; /* in `(p + 1)`: the bits that are added to the pointer */
    bool is_raw;  /* written with `bits` */
};

/* places.c */
/* The argument that a word names, or IR_NONE. */
uint32_t parameter_named(const struct parser *parser, struct word word);
uint32_t parse_parameter(struct parser *parser);
struct term parse_place(struct parser *parser);
struct term result_term(const struct parser *parser);
/* Of what a pointer points to, or an array holds. */
int64_t element_bits(const struct parser *parser, const struct term *pointer);
/* The whole of the object that a pointer points into. */
struct place whole_target(struct parser *parser, const struct term *pointer);

/* values.c */
int64_t parse_constant(struct parser *parser);
struct amount parse_amount(struct parser *parser);
const struct amount *kept_amount(struct parser *parser, struct amount amount);
/* Reads `> 0`, `in 1..9`, `is null` or the like, if one comes next. */
bool parse_flags(struct parser *parser, const struct term *subject, struct condition *condition);
bool parse_constraint(struct parser *parser, const struct term *subject, struct span *span);
struct value_source parse_value(struct parser *parser, const struct term *target);

/* clauses.c */
void parse_clauses(struct parser *parser, bool is_leaf, struct model *model);

#endif
