#include "infer/members/unset_members.h"

#include "infer/members/census.h"

bool allocates_unset(const struct analysis_context *context, const struct ir_call *call)
{
    bool is_unset = false;
    ARRAY_EACH (effect, summary_of_call(context, call)->effects) {
        if (effect->place.root != ROOT_RESULT)
            continue;
        if (effect->value.kind != SOURCE_UNSET || effect->place.offset || effect->place.depth != 1)
            return false;
        is_unset = true;
    }
    return is_unset;
}

bool passes_size_of(const struct ir_call *call, int64_t bits)
{
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        if (call->arguments[nth].kind == OPERAND_CONSTANT && call->arguments[nth].value == bits / 8)
            return true;
    return false;
}

uint64_t member_loaded(const struct host *host, const struct ir_instr *instr)
{
    if (instr->op != IR_LOAD)
        return 0;
    const struct ir_place *place = &instr->memory->place;
    uint64_t type = struct_identity(host, place->shape);
    return type ? hash_mix(hash_mix(type, (uint64_t)place->offset), (uint64_t)place->size) : 0;
}

/* What the variable that takes a call's result is declared to point to. */
static host_handle type_allocated(const struct host *host, const struct ir_function *function,
                                  const struct ir_instr *call)
{
    const struct ir_instr *end = function->instrs + function->instr_count;
    for (const struct ir_instr *instr = call;; instr++) {
        host_handle type = host->shape(function->vars[instr->dest].shape).target;
        if (host->shape(type).kind == SHAPE_STRUCT)
            return type;
        if (instr + 1 == end || !op_is_cast(instr[1].op) ||
            !ir_reads_register(instr + 1, instr->dest))
            return NULL;
    }
}

/* The address of the first member cannot be told from the object's. */
static void watch(struct census *census, const struct ir_function *function,
                  const struct ir_instr *call)
{
    const struct host *host = census->host;
    host_handle type = type_allocated(host, function, call);
    struct watched_struct fresh = {host->shape(type), function, call, {0}, 0};
    if (!type || !passes_size_of(call->call, fresh.shape.size) ||
        (census->view == VIEW_ONE_FILE && !fresh.shape.is_in_main_file))
        return;
    uint32_t *number = table_slot(census->arena, &census->numbers, struct_identity(host, type));
    if (*number)
        return;
    EACH_MEMBER (member, host, type) {
        enum shape_kind kind = host->shape(member.type).kind;
        if (member.name && member.offset && (kind == SHAPE_OTHER || kind == SHAPE_POINTER))
            *ARRAY_PUSH(census->arena, fresh.members) = (struct watched_member){.member = member};
    }
    fresh.unset_count = fresh.members.count;
    *ARRAY_PUSH(census->arena, census->structs) = arena_copy(census->arena, &fresh, sizeof fresh);
    *number = census->structs.count;
}

static void find_allocations(struct census *census, const struct ir_function *function)
{
    const struct ir_instr *end = function->instrs + function->instr_count;
    for (const struct ir_instr *instr = function->instrs; instr < end; instr++)
        if (instr->op == IR_CALL && instr->type.kind == SCALAR_POINTER && instr->dest != IR_NONE &&
            allocates_unset(census->context, instr->call))
            watch(census, function, instr);
}

static bool has_unset(const struct census *census)
{
    ARRAY_EACH (type, census->structs)
        if ((*type)->unset_count)
            return true;
    return false;
}

unset_member_list find_unset_members(struct analysis_context *context, enum code_in_view view)
{
    struct census census = {
        .context = context, .host = context->unit->host, .arena = &context->lasting, .view = view};
    ARRAY_EACH (function, context->unit->functions)
        find_allocations(&census, *function);
    /* Most allocators set every member, which saves looking at the rest. */
    ARRAY_EACH (type, census.structs)
        census_add_function(&census, (*type)->allocator);
    for (uint32_t nth = 0; nth < context->unit->functions.count && has_unset(&census); nth++)
        census_add_function(&census, context->unit->functions.items[nth]);
    unset_member_list found = {0};
    ARRAY_EACH (type, census.structs)
        ARRAY_EACH (part, (*type)->members)
            if (!part->may_be_set && part->read)
                *ARRAY_PUSH(census.arena, found) = (struct unset_member){
                    (*type)->allocator, part->reader, (*type)->allocation, part->read};
    return found;
}
