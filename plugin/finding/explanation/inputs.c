#include "finding/explanation/inputs.h"

#include "finding/explanation/names.h"
#include "ir/shape.h"
#include "symbolic/machine/machine.h"

/* A way to name memory at the function's entry: a global, or what a pointer leads to. */
struct holder {
    const char *name;
    host_handle shape;
    bool is_object; /* the name is that of the memory itself */
};

struct lister {
    struct arena *arena, *scratch;
    const struct ir_unit *unit;
    const struct trace *trace;
    const struct formula *formula;
    struct path_inputs inputs;
    uint64_t *is_listed;      /* by term */
    struct holder *holders;   /* by term, for pointers */
    struct table given_calls; /* a set of the calls of which some result is listed */
};

static struct describer describer_at(const struct lister *lister, const struct step *step)
{
    return (struct describer){lister->arena, lister->unit->host, step->frame->function};
}

static uint32_t number_of(const struct lister *lister, const struct term *term)
{
    return (uint32_t)(term - lister->formula->terms.items);
}

static const struct term *unknown_term(const struct lister *lister, const struct value *value)
{
    const struct term *term = value ? formula_term(lister->formula, value) : NULL;
    return term && term->is_unknown && value->kind != VALUE_ADDRESS ? term : NULL;
}

static const char *value_text(struct arena *arena, struct ir_scalar type, int64_t number)
{
    if (type.kind == SCALAR_POINTER)
        return number ? "non-null" : "null";
    return describe_constant(arena, type, number);
}

static void add(struct lister *lister, struct path_input input)
{
    const struct term *term = input.term;
    if (!input.given.name || (term && !bits_add(lister->is_listed, number_of(lister, term))))
        return;
    if (term)
        input.given.value = value_text(lister->arena, term->value->type, term->number);
    lister->inputs.is_complete &= input.is_free;
    *ARRAY_PUSH(lister->scratch, lister->inputs.list) = input;
}

static void add_parameters(struct lister *lister)
{
    struct describer words = describer_at(lister, lister->trace->steps.items);
    /* After a barrier, a parameter is read anew, but need no longer be what was passed. */
    if (ir_has_op(words.function, IR_BARRIER))
        return;
    for (uint32_t var = 0; var < words.function->parameter_count; var++)
        ARRAY_EACH (input, lister->trace->inputs) {
            const struct term *term = input->var == var ? unknown_term(lister, input->value) : NULL;
            if (!term)
                continue;
            const struct ir_var *info = &words.function->vars[var];
            const char *name = describe_var(&words, var);
            lister->holders[number_of(lister, term)] = (struct holder){
                name, shape_pointee(words.host, info->shape, 0), info->flags & VAR_REFERENCE};
            add(lister, (struct path_input){
                            {EXAMPLE_PARAMETER, name, NULL, info->location}, term, name, 0, true});
        }
}

static struct holder holder_of(const struct lister *lister, const struct value *base)
{
    const struct term *pointer = unknown_term(lister, base);
    if (pointer)
        return lister->holders[number_of(lister, pointer)];
    if (!base || base->kind != VALUE_ADDRESS || base->a || base->object >= FIRST_HEAP)
        return (struct holder){0};
    struct describer words = describer_at(lister, lister->trace->steps.items);
    if (base->object < words.function->parameter_count)
        return (struct holder){describe_var(&words, base->object),
                               words.function->vars[base->object].shape, true};
    if (base->object < FIRST_GLOBAL)
        return (struct holder){0};
    const struct ir_var *global = &lister->unit->globals.items[base->object - FIRST_GLOBAL];
    return (struct holder){words.host->name(words.arena, global->declaration), global->shape, true};
}

static bool is_named_already(const struct lister *lister, const char *name)
{
    ARRAY_EACH (input, lister->inputs.list)
        if (strcmp(input->given.name, name) == 0)
            return true;
    return false;
}

static void add_memory(struct lister *lister, const struct trace_read *read)
{
    const struct term *term = unknown_term(lister, read->value);
    if (!term)
        return;
    const struct step *step = &lister->trace->steps.items[read->step];
    struct describer words = describer_at(lister, step);
    struct holder holder = holder_of(lister, read->base);
    const char *written = step->instr->op == IR_LOAD ? describe_result(&words, step->instr) : NULL;
    const char *name = NULL;
    if (holder.name && shape_is_member(words.host, holder.shape, read->offset, read->size)) {
        /* Short of its last bit, the only element of an array does not pass for the array. */
        name = describe_part_behind(&words, holder.name, holder.is_object, holder.shape,
                                    read->offset, read->size - (read->size > 1));
        lister->holders[number_of(lister, term)] =
            (struct holder){name[0] == '*' ? arena_format(words.arena, "(%s)", name) : name,
                            shape_pointee(words.host, holder.shape, read->offset), false};
    }
    /* What the path has made and then lost track of is not for the caller to choose. */
    bool is_outside = name || (read->root && read->root->kind == VALUE_SYMBOL) ||
                      holder_of(lister, read->root).name;
    name = name ? name : written;
    add(lister, (struct path_input){{EXAMPLE_MEMORY, name, NULL, step->instr->location},
                                    term,
                                    written,
                                    step->frame->depth,
                                    name && is_outside && !is_named_already(lister, name)});
}

static bool has_chosen_outcome(const struct step *step)
{
    return step->outcome && !step->is_forced;
}

static int64_t some_result(const struct step *step, struct ir_scalar type)
{
    if (step->result && step->result->kind == VALUE_CONSTANT)
        return step->result->number;
    if (step->result && step->result->kind == VALUE_ADDRESS)
        return 1;
    struct span span = step->outcome ? outcome_span(step->outcome, type) : span_all();
    return span_has(span, 0) ? 0 : span.high < 0 && !span_has(span, 1) ? span.high : span.low;
}

/* Each run of a call is listed if one is, so the place in the list tells which run is meant. */
static void add_result(struct lister *lister, const struct step *step)
{
    const struct term *term = unknown_term(lister, step->result);
    if (!term && !table_find(&lister->given_calls, (uintptr_t)step->instr))
        return;
    struct ir_scalar type = step->instr->call->callee->result;
    if (!term && !scalar_is_exact(type)) {
        lister->inputs.is_complete = false;
        return;
    }
    struct describer words = describer_at(lister, step);
    const char *name = describe_result(&words, step->instr);
    const char *value = term ? NULL : value_text(words.arena, type, some_result(step, type));
    add(lister, (struct path_input){{EXAMPLE_RESULT, name, value, step->instr->location},
                                    term,
                                    name,
                                    step->frame->depth,
                                    !term || !(term->value->provenance.origins & ORIGIN_CALL)});
}

static void add_memory_and_results(struct lister *lister)
{
    const struct trace *trace = lister->trace;
    ARRAY_EACH (step, trace->steps)
        if (step_passes_over_call(step) &&
            (has_chosen_outcome(step) || unknown_term(lister, step->result)))
            *table_slot(lister->scratch, &lister->given_calls, (uintptr_t)step->instr) = 1;
    uint32_t next_read = 0;
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        for (; next_read < trace->reads.count && trace->reads.items[next_read].step == nth;
             next_read++)
            add_memory(lister, &trace->reads.items[next_read]);
        if (step_passes_over_call(&trace->steps.items[nth]))
            add_result(lister, &trace->steps.items[nth]);
    }
}

struct path_inputs inputs_of(struct arena *arena, struct path_engine *engine,
                             const struct trace *trace, const struct path_solution *solution)
{
    struct arena *scratch = &engine->context->scratch;
    const struct formula *formula = &solution->formula;
    struct lister lister = {.arena = arena,
                            .scratch = scratch,
                            .unit = engine->context->unit,
                            .trace = trace,
                            .formula = formula,
                            .inputs.is_complete = !solution->is_partial && !trace_skips_body(trace),
                            .is_listed = bits_new(scratch, formula->terms.count),
                            .holders = ARENA_NEW(scratch, struct holder, formula->terms.count)};
    add_parameters(&lister);
    add_memory_and_results(&lister);
    ARRAY_EACH (term, formula->terms)
        lister.inputs.is_complete &=
            !term_needs_choice(term) || bits_test(lister.is_listed, number_of(&lister, term));
    return lister.inputs;
}
