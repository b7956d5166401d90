/* The stored form of function bodies and of summaries. */
#ifndef DFA_PROJECT_STORE_IR_FORMAT_H
#define DFA_PROJECT_STORE_IR_FORMAT_H

#include "project/store/codec.h"
#include "summary/summary.h"

struct ir_codec;

/* What only means something inside one unit is stored by key. Writers and readers each map it. */
struct references {
    void (*global)(struct ir_codec *coder, uint32_t *number);
    /* A summary needs none of the rest. */
    void (*enumeration)(struct ir_codec *coder, uint16_t *number);
    void (*shape)(struct ir_codec *coder, host_handle *shape);
    void (*declaration)(struct ir_codec *coder, struct ir_var *var);
    void (*literal)(struct ir_codec *coder, struct ir_operand *operand);
    void (*callee)(struct ir_codec *coder, const struct ir_callee **callee);
    void (*declared)(struct ir_codec *coder, const struct summary **summary);
    void (*location)(struct ir_codec *coder, host_location *location);
};

struct ir_codec {
    struct codec codec;
    const struct references *references;
    void *owner;
};

/* A reader still has to number the dispatches. */
void code_body(struct ir_codec *coder, struct ir_function *function);

/* A need that has a site gets a placeholder for it, so that a summary can do without its body. */
void code_summary(struct ir_codec *coder, struct summary *summary);
/* Replaces those placeholders. */
void code_sites(struct ir_codec *coder, struct summary *summary, const struct ir_function *body);

#endif
