/*
 * Runs instructions on symbolic values. While exploring, it holds only what is tracked, and
 * treats the rest as unknown. With a trace, it tracks everything and records each step.
 */
#ifndef DFA_SYMBOLIC_MACHINE_MACHINE_H
#define DFA_SYMBOLIC_MACHINE_MACHINE_H

#include "symbolic/domain/facts.h"
#include "symbolic/machine/engine.h"
#include "symbolic/machine/query.h"
#include "symbolic/machine/trace.h"

/* How a variable has changed around loops: see widening.c. */
struct induction {
    uint8_t loop_depth; /* where arithmetic computed it since the last back edge; else 0 */
    uint8_t age;        /* the back edges that it has crossed that way */
    int8_t step;        /* 1 or -1 exactly, 2 or -2 for any larger one, 0 if unknown */
};

struct binding {
    const struct value *value;
    uint32_t producer; /* 1 + the step of the trace that wrote it, or 0 */
    struct induction induction;
    /* Unknown code was taken to leave it alone. That may rule a path out, but proves no fault. */
    bool is_assumed;
};

struct machine_register {
    struct binding binding;
    bool is_listed; /* in machine.bound */
};

enum cell_role {
    CELL_CONTENTS,
    CELL_SIZE,     /* of a heap object, in bytes */
    CELL_EXPOSURE, /* the object's address has gone where the machine cannot follow */
};

/* What is known of memory. Zero and the undefined value may span many scalars. */
struct cell {
    const struct value *root; /* the object, or else `base` */
    const struct value *base;
    int64_t offset, size;
    struct binding binding;
    uint8_t role;
    bool is_link; /* a pointer that a loop loaded through a pointer that it moves */
};

struct machine {
    struct path_engine *engine;
    const struct path_query *query;
    struct tracking *tracking;
    struct arena *arena;
    struct trace *trace;
    struct run_mode mode;
    bool reports; /* the trace may become a finding, so the check should note what it sees */
    struct value_pool pool;
    struct table frame_numbers;
    ARRAY(const struct frame *) frames;
    struct table heap_numbers;

    /* The state. */
    const struct frame *frame;
    uint32_t block;
    struct machine_register *registers; /* by frame.base + variable */
    ARRAY(uint32_t) bound;              /* holds every register that has a value */
    ARRAY(struct cell) cells;
    struct facts facts;
    bool is_dirty;         /* registers, cells or the frame changed since the last snapshot */
    bool has_read_assumed; /* set by each read of a binding that `is_assumed` */
};

/* Objects are numbered like registers, then by ir_var.global, then by where they are made. */
enum {
    CALLEE_REGISTERS = 8192,
    FIRST_GLOBAL = 1 << 29,
    FIRST_HEAP = 1 << 30,
};

/* The caller sets the fields above `pool`, and zeroes the rest. */
void machine_start(struct machine *machine);
/* Makes the first `count` ready, for a new frame. */
void machine_use_registers(struct machine *machine, uint32_t count);
/* Unbinds every register; this must end each run. */
void machine_clear(struct machine *machine);

const struct value *machine_read(struct machine *machine, const struct ir_operand *operand);
void machine_bind(struct machine *machine, uint32_t var, struct binding binding);
/* A new unknown of an instruction's. `spec.site` tells several apart. */
const struct value *machine_unknown(struct machine *machine, const struct ir_instr *site,
                                    struct symbol_spec spec);
const struct value *machine_address(struct machine *machine, uint32_t object);
/* The variable behind an address; null for the heap, and for any other value. */
const struct ir_var *machine_object(const struct machine *machine, const struct value *address);
/* Whether what is stored at an address is kept. */
bool machine_follows(const struct machine *machine, const struct value *address);
/* Whether an instruction is one of the query's births, or runs in the course of one. */
bool machine_is_in_birth(const struct machine *machine, const struct ir_instr *instr);
/* Counts the loops of the callers too. */
uint32_t machine_loop_depth(const struct machine *machine, uint32_t block);
/* Starts a step of the trace; null when exploring. Valid until the next one. */
struct step *machine_step(struct machine *machine, unsigned kind, const struct ir_instr *instr,
                          uint32_t block);
/* Records that the current step uses a value. */
void machine_note_use(struct machine *machine, const struct binding *binding);

static inline struct binding *machine_register(const struct machine *machine, uint32_t var)
{
    return &machine->registers[machine->frame->base + var].binding;
}

static inline bool machine_tracks(const struct machine *machine, uint32_t var)
{
    return machine->trace || bits_test(machine->frame->tracked->vars, var);
}

/* Whether reading an operand would tell anything beyond its being a literal. */
static inline bool machine_knows(const struct machine *machine, const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR && (machine_register(machine, operand->var)->value ||
                                            machine_tracks(machine, operand->var));
}

static inline void machine_forget(struct machine *machine, uint32_t var)
{
    struct binding *binding = machine_register(machine, var);
    machine->is_dirty |= binding->value != NULL;
    binding->value = NULL;
}

/* Of a value that the current step has computed. */
static inline struct binding machine_binding(const struct machine *machine,
                                             const struct value *value)
{
    if (machine->trace && value && value->kind == VALUE_UNDEFINED)
        machine->trace->steps.items[machine->trace->steps.count - 1].carries_undefined = true;
    return (struct binding){.value = value,
                            .producer = machine->trace ? machine->trace->steps.count : 0,
                            .is_assumed = machine->has_read_assumed};
}

static inline struct step *machine_last_step(const struct machine *machine)
{
    return machine->trace ? &machine->trace->steps.items[machine->trace->steps.count - 1] : NULL;
}

static inline const struct summary *machine_summary(const struct machine *machine,
                                                    const struct ir_instr *call)
{
    return summary_of_call(machine->engine->context, call->call);
}

#endif
