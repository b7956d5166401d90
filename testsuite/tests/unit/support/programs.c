#include "programs.h"

#include "summary/summary.h"

enum {
    BLOCKS_IN_A_PROGRAM = 14,
    BLOCKS_IN_A_RUN = 60
};

const struct ir_scalar int_type = {SCALAR_SIGNED, 32, 0};
static const struct ir_scalar pointer_type = {SCALAR_POINTER, 64, 0};
static const struct ir_operand no_operand;

void program_start(struct workshop *shop, uint32_t block_count)
{
    builder_start(&shop->builder, block_count);
    for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++)
        builder_add_var(&shop->builder, int_type, var < PROGRAM_PARAMETERS ? VAR_PARAMETER : 0);
    builder_add_var(&shop->builder, int_type, VAR_OBJECT | VAR_GLOBAL);
    struct ir_var *global = &shop->builder.vars.items[PROGRAM_GLOBAL];
    global->size = int_type.bits;
    global->global = IR_ERRNO + 1;
    while (shop->unit.globals.count <= global->global)
        ir_add_global(&shop->unit, *global);
    shop->unit.address_type = pointer_type;
}

struct ir_instr *program_emit(struct workshop *shop, unsigned op, uint32_t dest,
                              struct ir_operand a, struct ir_operand b)
{
    struct ir_instr *instr = builder_emit(&shop->builder, op, 0);
    instr->flags = INSTR_WRAPS;
    instr->type = int_type;
    instr->dest = dest;
    instr->a = a;
    instr->b = b;
    return instr;
}

static uint32_t any_register(struct workshop *shop)
{
    return draw(shop, PROGRAM_REGISTERS);
}

/* Mostly the parameters, so that expressions recur. */
static struct ir_operand any_operand(struct workshop *shop)
{
    uint32_t choice = draw(shop, 8);
    if (choice == 0)
        return int_constant(draw(shop, 3));
    return int_var(choice < 5 ? draw(shop, PROGRAM_PARAMETERS) : any_register(shop));
}

static uint32_t any_target(struct workshop *shop)
{
    uint32_t locals = PROGRAM_REGISTERS - PROGRAM_PARAMETERS;
    return draw(shop, 2) ? PROGRAM_PARAMETERS + draw(shop, locals) : any_register(shop);
}

static void emit_arithmetic(struct workshop *shop, uint32_t dest, struct ir_operand a)
{
    static const uint8_t ops[] = {IR_ADD, IR_ADD, IR_ADD, IR_SUBTRACT, IR_MULTIPLY, IR_COMPARE};
    unsigned op = ops[draw(shop, COUNT_OF(ops))];
    struct ir_instr *instr = program_emit(shop, op, dest, a, any_operand(shop));
    if (op == IR_COMPARE)
        instr->detail = draw(shop, 2) ? REL_LT : REL_GT;
}

static struct ir_memory *emit_access(struct workshop *shop, unsigned op, uint32_t dest)
{
    struct ir_operand address = ir_operand_of(OPERAND_ADDRESS, pointer_type, PROGRAM_GLOBAL, 0);
    struct ir_memory *memory = ARENA_NEW(&shop->unit.arena, struct ir_memory, 1);
    memory->place.size = memory->place.span_size = int_type.bits;
    program_emit(shop, op, dest, address, no_operand)->memory = memory;
    return memory;
}

struct ir_callee *unknown_callee(struct workshop *shop)
{
    struct summary *unknown = ARENA_NEW(&shop->unit.arena, struct summary, 1);
    summary_finish(&shop->unit.arena, unknown);
    struct ir_callee *callee = ir_add_callee(&shop->unit);
    callee->declared = unknown;
    callee->result = int_type;
    callee->returns_value = true;
    return callee;
}

static void emit_call(struct workshop *shop)
{
    const struct ir_callee *callee = unknown_callee(shop);
    struct ir_call *call = ARENA_NEW(&shop->unit.arena, struct ir_call, 1);
    *call = (struct ir_call){callee, callee->declared,
                             ARENA_NEW(&shop->unit.arena, struct ir_operand, 1), 1, NULL};
    call->arguments[0] = any_operand(shop);
    uint32_t dest = draw(shop, 2) ? any_target(shop) : IR_NONE;
    program_emit(shop, IR_CALL, dest, no_operand, no_operand)->call = call;
}

static void emit_simple_statement(struct workshop *shop)
{
    uint32_t choice = draw(shop, 64), dest = any_target(shop);
    struct ir_operand operand = any_operand(shop);
    if (choice == 0)
        program_emit(shop, IR_BARRIER, IR_NONE, no_operand, no_operand);
    else if (choice < 3 && dest >= PROGRAM_PARAMETERS)
        program_emit(shop, IR_UNDEFINE, dest, no_operand, no_operand);
    else if (choice < 8)
        emit_call(shop);
    else if (choice < 12)
        emit_access(shop, IR_STORE, IR_NONE)->c = operand;
    else if (choice < 22)
        program_emit(shop, IR_COPY, dest, int_constant(draw(shop, 3)), no_operand);
    else if (choice < 32)
        program_emit(shop, IR_COPY, dest, operand, no_operand);
    else
        emit_arithmetic(shop, dest, operand);
}

/* Another statement may come between the two halves, as a side effect does. */
static void emit_nested_statement(struct workshop *shop)
{
    uint32_t part = builder_add_var(&shop->builder, int_type, VAR_TEMPORARY | VAR_SSA);
    if (draw(shop, 2))
        emit_access(shop, IR_LOAD, part);
    else
        emit_arithmetic(shop, part, any_operand(shop));
    if (!draw(shop, 4))
        emit_simple_statement(shop);
    emit_arithmetic(shop, any_target(shop), int_var(part));
}

static void emit_ending(struct workshop *shop, uint32_t successors)
{
    int count = __builtin_popcount(successors);
    struct ir_operand tested = int_var(any_register(shop));
    if (count > 2) {
        program_emit(shop, IR_SWITCH, IR_NONE, tested, no_operand);
    } else if (count == 2) {
        uint16_t relation = (uint16_t)(1 + draw(shop, REL_ANY - 1));
        program_emit(shop, IR_BRANCH, IR_NONE, tested, any_operand(shop))->detail = relation;
    } else if (successors == 1U << IR_EXIT) {
        program_emit(shop, IR_RETURN, IR_NONE, tested, no_operand);
    }
}

static void fill_block(struct workshop *shop, const struct sketch *sketch, uint32_t block)
{
    builder_begin_block(&shop->builder, block);
    for (uint32_t var = PROGRAM_PARAMETERS; block == IR_ENTRY && var < PROGRAM_REGISTERS; var++)
        program_emit(shop, IR_UNDEFINE, var, no_operand, no_operand);
    for (uint32_t left = block > IR_EXIT ? draw(shop, 5) : 0; left > 0; left--) {
        if (draw(shop, 5))
            emit_simple_statement(shop);
        else
            emit_nested_statement(shop);
    }
    emit_ending(shop, sketch->successors[block]);
    sketch_add_edges(shop, sketch, block);
}

struct ir_function *program_of_sketch(struct workshop *shop, const struct sketch *sketch)
{
    program_start(shop, sketch->block_count);
    uint32_t first = draw(shop, sketch->block_count);
    for (uint32_t nth = 0; nth < sketch->block_count; nth++)
        fill_block(shop, sketch, (first + nth) % sketch->block_count);
    return builder_finish(&shop->builder);
}

void for_each_program(void (*test)(struct workshop *shop, const struct ir_function *function))
{
    for (uint32_t seed = 0; seed < PROGRAM_SEEDS; seed++) {
        struct workshop shop;
        workshop_open(&shop, seed);
        struct sketch sketch = random_sketch(&shop, seed % SHAPE_COUNT, BLOCKS_IN_A_PROGRAM);
        test(&shop, program_of_sketch(&shop, &sketch));
        workshop_close(&shop);
    }
}

bool reads_var(const struct ir_instr *instr, uint32_t var)
{
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++)
        if (ir_operand_at(instr, nth)->kind == OPERAND_VAR && ir_operand_at(instr, nth)->var == var)
            return true;
    return false;
}

static int64_t any_value(struct workshop *shop)
{
    return (int64_t)draw(shop, 6) - 2;
}

static int64_t value_of(const struct machine *machine, const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR ? machine->values[operand->var] : operand->value;
}

static int64_t result_of(struct workshop *shop, const struct machine *machine)
{
    const struct ir_instr *instr = machine->instr;
    int64_t result = instr->op == IR_LOAD ? machine->values[PROGRAM_GLOBAL] : any_value(shop);
    if (op_is_pure(instr->op))
        scalar_fold(ir_operation(instr), value_of(machine, &instr->a), value_of(machine, &instr->b),
                    &result);
    return result;
}

static void execute(struct workshop *shop, struct machine *machine)
{
    const struct ir_instr *instr = machine->instr;
    if (instr->op == IR_STORE)
        machine->values[PROGRAM_GLOBAL] = value_of(machine, &instr->memory->c);
    else if (ir_writes_memory(instr))
        machine->values[PROGRAM_GLOBAL] = any_value(shop);
    for (uint32_t var = 0; instr->op == IR_BARRIER && var < PROGRAM_REGISTERS; var++)
        machine->values[var] = any_value(shop);
    if (instr->dest != IR_NONE)
        machine->values[instr->dest] = machine->result;
}

static bool is_taken(const struct machine *machine, const struct ir_edge *edge)
{
    const struct ir_instr *last = machine->instr;
    if (edge->kind == EDGE_CASE)
        return value_of(machine, &last->a) == edge->low;
    if (edge->kind == EDGE_IF_TRUE)
        return scalar_compare(int_type, value_of(machine, &last->a), value_of(machine, &last->b)) &
               last->detail;
    return true;
}

static bool leave_block(struct machine *machine)
{
    IR_EACH_SUCCESSOR (edge, machine->function, machine->block) {
        if (is_taken(machine, edge)) {
            machine->arrived_by = edge;
            machine->block = edge->to;
            return true;
        }
    }
    return false;
}

void program_run(struct workshop *shop, const struct ir_function *function,
                 void (*observe)(void *observer, const struct machine *machine), void *observer)
{
    struct machine machine = {.function = function, .block = IR_ENTRY};
    for (uint32_t var = 0; var <= PROGRAM_GLOBAL; var++)
        machine.values[var] = any_value(shop);
    uint32_t blocks_left = BLOCKS_IN_A_RUN;
    do {
        IR_EACH_INSTR (instr, function, machine.block) {
            machine.instr = instr;
            machine.result = result_of(shop, &machine);
            observe(observer, &machine);
            execute(shop, &machine);
        }
    } while (blocks_left-- > 0 && leave_block(&machine));
}
