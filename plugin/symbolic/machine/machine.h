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
struct growth {
    uint8_t loop_depth; /* where arithmetic computed it since the last back edge; else 0 */
    uint8_t age;        /* the back edges that it has crossed that way */
    int16_t step;       /* 1 or -1 exactly, 2 or -2 for any larger one, 0 if unknown */
};

struct holding {
    const struct value *value;
    uint32_t producer; /* 1 + the step of the trace that wrote it, or 0 */
    struct growth growth;
};

struct machine_register {
    struct holding holds;
    bool is_listed; /* in machine.bound */
};

/* Known contents of memory. Zero and the undefined value may span many scalars. */
struct cell {
    const struct value *root; /* the object, or else `base` */
    const struct value *base;
    int64_t offset, size;
    struct holding holds;
    bool is_link; /* a pointer that a loop loaded through a pointer that it moves */
};

struct machine {
    struct path_engine *engine;
    const struct path_query *query;
    struct tracking *tracking;
    struct arena *arena;
    struct trace *trace;
    /* Allows calls that change a field or write nothing, stray enums, and sizes that wrap. */
    bool is_permissive;
    bool widens_at_once; /* runs only the first iteration of a loop exactly */
    struct value_pool pool;
    struct table frame_numbers;
    ARRAY(const struct frame *) frames;
    struct table global_numbers;
    ARRAY(const struct ir_var *) globals;

    /* The state. */
    const struct frame *frame;
    uint32_t block;
    struct machine_register *registers; /* by frame.base + variable */
    ARRAY(uint32_t) bound;              /* holds every register that has a value */
    ARRAY(struct cell) cells;
    struct facts facts;
    bool subject_is_exposed; /* its address has gone where the machine cannot follow */
    bool is_dirty;           /* registers, cells or the frame changed since the last snapshot */
};

enum {
    CALLEE_REGISTERS = 4096,
    FIRST_GLOBAL = 1 << 30, /* objects from here on are indices in machine.globals */
};

/* The caller sets the fields above `pool`, and zeroes the rest. */
void machine_start(struct machine *machine);
/* Unbinds every register; this must end each run. */
void machine_clear(struct machine *machine);

const struct value *machine_read(struct machine *machine, const struct ir_operand *operand);
void machine_bind(struct machine *machine, uint32_t var, struct holding holding);
/* A new unknown of an instruction's. `range` may be unset. */
const struct value *machine_unknown(struct machine *machine, const struct ir_instr *site,
                                    struct ir_scalar type, struct provenance provenance,
                                    struct range_set range);
/* The variable behind an address, or null. */
const struct ir_var *machine_object(const struct machine *machine, const struct value *address);
/* Starts a step of the trace; null when exploring. Valid until the next one. */
struct step *machine_step(struct machine *machine, unsigned kind, const struct ir_instr *instr,
                          uint32_t block);
void machine_note_source(struct machine *machine, uint32_t producer);

static inline struct holding *machine_register(const struct machine *machine, uint32_t var)
{
    return &machine->registers[machine->frame->base + var].holds;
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
    struct holding *holding = machine_register(machine, var);
    machine->is_dirty |= holding->value != NULL;
    holding->value = NULL;
}

static inline struct holding machine_holding(const struct machine *machine,
                                             const struct value *value)
{
    return (struct holding){.value = value,
                            .producer = machine->trace ? machine->trace->steps.count : 0};
}

static inline struct step *machine_last_step(const struct machine *machine)
{
    return machine->trace ? &machine->trace->steps.items[machine->trace->steps.count - 1] : NULL;
}

#endif
