#include "infer/members/census.h"

enum {
    MOST_SWEEPS = 4,
    DEEPEST_VALUE = 8
};

struct survey {
    struct census *census;
    const struct ir_function *function;
    struct watched_struct **target_of; /* by variable: what it may point to */
};

uint64_t struct_identity(const struct host *host, host_handle type)
{
    struct shape shape = host->shape(type);
    if (shape.kind != SHAPE_STRUCT)
        return 0;
    uint64_t identity = hash_string(1, shape.name);
    if (!shape.name)
        EACH_MEMBER (member, host, type)
            identity = hash_string(identity, member.name);
    return identity;
}

static struct watched_struct *watched(struct census *census, host_handle type)
{
    uint32_t *number = table_slot(census->arena, &census->of_handle, (uintptr_t)type);
    if (!*number)
        *number = 1 + table_find(&census->numbers, struct_identity(census->host, type));
    return *number > 1 ? census->structs.items[*number - 2] : NULL;
}

static void may_set(struct watched_struct *type, int64_t offset, int64_t size)
{
    for (uint32_t nth = 0; type && type->unset_count && nth < type->members.count; nth++) {
        struct watched_member *part = &type->members.items[nth];
        if (!part->may_be_set && offset < part->member.offset + part->member.size &&
            part->member.offset < offset + size) {
            part->may_be_set = true;
            type->unset_count--;
        }
    }
}

static void may_set_all(struct watched_struct *type)
{
    may_set(type, 0, IR_UNBOUNDED);
}

/* A struct that is also part of something else is set along with that. */
static void note_parts(struct census *census, host_handle type)
{
    if (!type || (*table_slot(census->arena, &census->seen_shapes, (uintptr_t)type))++)
        return;
    struct shape shape = census->host->shape(type);
    if (shape.kind == SHAPE_ARRAY) {
        may_set_all(watched(census, shape.target));
        note_parts(census, shape.target);
    }
    EACH_MEMBER (member, census->host, type) {
        may_set_all(watched(census, member.type));
        note_parts(census, member.type);
    }
}

static struct watched_struct *target_of(const struct survey *survey,
                                        const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR ? survey->target_of[operand->var] : NULL;
}

static bool learn(struct survey *survey, uint32_t var, struct watched_struct *type)
{
    bool is_new = type && !survey->target_of[var];
    if (is_new)
        survey->target_of[var] = type;
    return is_new;
}

static bool learn_from(struct survey *survey, const struct ir_instr *instr, bool is_first_sweep)
{
    struct census *census = survey->census;
    bool has_learnt = false;
    if (op_is_cast(instr->op) && instr->a.kind == OPERAND_VAR)
        return learn(survey, instr->dest, target_of(survey, &instr->a)) ||
               learn(survey, instr->a.var, survey->target_of[instr->dest]);
    if (!is_first_sweep || !ir_has_place(instr))
        return false;
    const struct ir_place *place = &instr->memory->place;
    if (instr->a.kind == OPERAND_VAR)
        has_learnt = learn(survey, instr->a.var, watched(census, place->shape));
    uint32_t value = instr->op == IR_LOAD ? instr->dest
                     : instr->memory->c.kind == OPERAND_VAR && instr->op == IR_STORE
                         ? instr->memory->c.var
                         : IR_NONE;
    if (value != IR_NONE && instr->type.kind == SCALAR_POINTER)
        has_learnt |=
            learn(survey, value,
                  watched(census, shape_pointee(census->host, place->shape, place->offset)));
    return has_learnt;
}

static void find_targets(struct survey *survey)
{
    const struct ir_function *function = survey->function;
    struct census *census = survey->census;
    for (uint32_t nth = 0; nth < function->var_count; nth++) {
        const struct ir_var *var = &function->vars[nth];
        if (var->type.kind == SCALAR_POINTER) {
            learn(survey, nth, watched(census, census->host->shape(var->shape).target));
        } else if (var->flags & VAR_OBJECT) {
            may_set_all(watched(census, var->shape));
            note_parts(census, var->shape);
        }
    }
    bool has_learnt = true;
    for (unsigned sweep = 0; has_learnt && sweep < MOST_SWEEPS; sweep++) {
        has_learnt = !sweep;
        for (uint32_t nth = 0; nth < function->instr_count; nth++)
            has_learnt |= learn_from(survey, &function->instrs[nth], !sweep);
    }
}

/* What is then written as another type is not seen. A `void *` has to be cast again first. */
static void note_view_as(struct census *census, struct watched_struct *type, host_handle other)
{
    struct shape shape = census->host->shape(other);
    if (!type || watched(census, other) == type)
        return;
    if (shape_has_members(&shape))
        may_set(type, 0, shape.size);
    else if (shape.size != IR_UNBOUNDED)
        may_set_all(type);
}

static struct watched_member *member_at(struct survey *survey, const struct ir_instr *access)
{
    const struct ir_place *place = &access->memory->place;
    struct watched_struct *type = watched(survey->census, place->shape);
    if (!type || access->b.kind != OPERAND_NONE || (access->flags & INSTR_VOLATILE) ||
        survey->census->host->shape(place->shape).size != type->shape.size)
        return NULL;
    const char *name =
        shape_member_around(survey->census->host, place->shape, place->offset, place->size).name;
    ARRAY_EACH (part, type->members)
        if (part->member.offset == place->offset && part->member.size == place->size && name &&
            strcmp(name, part->member.name) == 0)
            return part;
    return NULL;
}

/* `t->count++` and `a->count = b->count` set nothing. `|` and `&` do set some bits. */
static bool comes_from(struct survey *survey, const struct ir_operand *value,
                       const struct watched_member *part, unsigned depth)
{
    const struct ir_instr *source = ir_temporary_source(survey->function, value);
    if (!source || depth == DEEPEST_VALUE)
        return false;
    if (source->op == IR_LOAD)
        return member_at(survey, source) == part;
    return (op_is_cast(source->op) || source->op == IR_ADD || source->op == IR_SUBTRACT) &&
           (comes_from(survey, &source->a, part, depth + 1) ||
            comes_from(survey, &source->b, part, depth + 1));
}

static void note_store(struct survey *survey, const struct ir_instr *store)
{
    struct census *census = survey->census;
    const struct ir_place *place = &store->memory->place;
    if (store->op == IR_STORE && target_of(survey, &store->memory->c))
        note_view_as(census, target_of(survey, &store->memory->c),
                     shape_pointee(census->host, place->shape, place->offset));
    const struct watched_member *part = store->op == IR_STORE ? member_at(survey, store) : NULL;
    if (part && comes_from(survey, &store->memory->c, part, 0))
        return;
    may_set(watched(census, place->shape), place->span_offset, place->span_size);
    may_set(target_of(survey, &store->a), place->span_offset, place->span_size);
}

static bool is_only_copied(const struct ir_function *function, const struct ir_instr *load)
{
    const struct ir_instr *next = load + 1;
    return (function->vars[load->dest].flags & VAR_TEMPORARY) &&
           next < function->instrs + function->instr_count && next->op == IR_STORE &&
           next->memory->c.kind == OPERAND_VAR && next->memory->c.var == load->dest;
}

/* The read is chosen by its function's name, which a move to another file leaves alone. */
static void note_load(struct survey *survey, const struct ir_instr *load)
{
    struct census *census = survey->census;
    const struct ir_function *function = survey->function;
    struct watched_member *part = member_at(survey, load);
    if (!part || part->may_be_set || part->reader == function || load->a.kind != OPERAND_VAR ||
        (function->flags & FUNCTION_ARTIFICIAL) || is_only_copied(function, load))
        return;
    const char *name = census->host->name(census->arena, function->declaration);
    if (name && (!part->reader ||
                 strcmp(name, census->host->name(census->arena, part->reader->declaration)) < 0)) {
        part->reader = function;
        part->read = load;
    }
}

static void note_argument(struct survey *survey, const struct ir_call *call, uint32_t nth)
{
    struct census *census = survey->census;
    struct watched_struct *type = target_of(survey, &call->arguments[nth]);
    const struct ir_function *body = call->callee->body;
    const struct summary *summary = summary_of_call(census->context, call);
    bool is_in_view =
        body ? !body->is_foreign : !call->callee->declaration && census->view != VIEW_ONE_FILE;
    if (is_in_view && body && nth < body->parameter_count) {
        host_handle pointee = census->host->shape(body->vars[nth].shape).target;
        if (watched(census, pointee) == type)
            return;
        note_view_as(census, type, pointee);
    }
    if (is_in_view ? passes_size_of(call, type->shape.size) : !summary_describes(summary, nth))
        may_set_all(type);
    ARRAY_EACH (effect, summary->effects)
        if (effect->place.root == ROOT_ARGUMENT && effect->place.number == nth &&
            effect->place.depth == 1 && effect->kind != EFFECT_KEEPS &&
            (!is_in_view || effect->kind != EFFECT_LIKELY_SETS))
            may_set(type, effect->place.offset, effect->place.size);
}

static void note_call(struct survey *survey, const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    struct watched_struct *made = instr->dest == IR_NONE ? NULL : survey->target_of[instr->dest];
    if (made && passes_size_of(call, made->shape.size) &&
        !allocates_unset(survey->census->context, call))
        may_set_all(made);
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        if (target_of(survey, &call->arguments[nth]))
            note_argument(survey, call, nth);
}

static void note_computation(struct survey *survey, const struct ir_instr *instr)
{
    struct census *census = survey->census;
    struct watched_struct *type = target_of(survey, &instr->a);
    if (!type || instr->op == IR_COMPARE)
        return;
    if (op_is_cast(instr->op) && instr->type.kind == SCALAR_POINTER)
        note_view_as(census, type,
                     census->host->shape(survey->function->vars[instr->dest].shape).target);
    else if (instr->op == IR_ADD && instr->b.kind == OPERAND_CONSTANT && instr->b.value >= 0 &&
             instr->b.value < type->shape.size / 8)
        /* The address of a member may be the start of several, as in a memset of the rest. */
        may_set(type, instr->b.value * 8, IR_UNBOUNDED);
    else
        may_set_all(type);
}

static void note_instr(struct survey *survey, const struct ir_instr *instr)
{
    struct census *census = survey->census;
    if (ir_has_place(instr)) {
        note_parts(census, instr->memory->place.shape);
        if (instr->op == IR_STORE || instr->op == IR_COPY_MEMORY)
            note_store(survey, instr);
        else if (instr->op == IR_LOAD)
            note_load(survey, instr);
    } else if (instr->op == IR_CALL) {
        note_call(survey, instr);
    } else if (op_is_pure(instr->op)) {
        note_computation(survey, instr);
    } else if (instr->op == IR_BARRIER) {
        for (uint32_t var = 0; var < survey->function->var_count; var++)
            may_set_all(survey->target_of[var]);
    } else if (instr->op == IR_RETURN && census->view == VIEW_A_LIBRARY &&
               (survey->function->flags & FUNCTION_EXPOSED)) {
        struct watched_struct *type = target_of(survey, &instr->a);
        may_set_all(type && !type->shape.is_in_main_file ? type : NULL);
    }
}

void census_add_function(struct census *census, const struct ir_function *function)
{
    struct arena *scratch = &census->context->scratch;
    struct arena_mark mark = arena_here(scratch);
    struct survey survey = {census, function,
                            ARENA_NEW(scratch, struct watched_struct *, function->var_count)};
    find_targets(&survey);
    for (uint32_t nth = 0; nth < function->instr_count; nth++)
        note_instr(&survey, &function->instrs[nth]);
    arena_rewind(scratch, mark);
}
