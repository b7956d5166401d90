#include "checks/waste/computations.h"

#include "checks/waste/written.h"
#include "support/bits.h"

enum {
    MOST_PENDING = 64,
    MOST_NOTES = 8
};

void cover_parts(const struct ir_function *function, const struct ir_instr *instr,
                 uint64_t *is_covered)
{
    const struct ir_instr *pending[MOST_PENDING] = {instr};
    for (uint32_t count = 1; count > 0;) {
        instr = pending[--count];
        for (uint32_t nth = 0; nth < 2 && count < MOST_PENDING; nth++) {
            const struct ir_instr *part = ir_temporary_source(function, ir_operand_at(instr, nth));
            if (part && part->op <= IR_LOAD &&
                bits_add(is_covered, ir_instr_number(function, part)))
                pending[count++] = part;
        }
    }
}

void note_computations(struct checker *checker, struct finding *finding,
                       const struct ir_instr **instrs, uint32_t count)
{
    struct finding_list *list = &checker->results->list;
    for (uint32_t nth = 0; nth < count && nth < MOST_NOTES; nth++) {
        for (uint32_t later = nth + 1; later < count; later++) {
            const struct ir_instr *instr = instrs[later];
            if (checker->context.unit->host->precedes(instr->location, instrs[nth]->location)) {
                instrs[later] = instrs[nth];
                instrs[nth] = instr;
            }
        }
        const char *text = written_expression(checker, finding->function, instrs[nth]);
        bool has_more = nth + 1 == MOST_NOTES && count > MOST_NOTES;
        finding_add_note(list, finding, instrs[nth]->location,
                         arena_format(&list->arena, QUOTED("%s") " is computed here%s", text,
                                      has_more ? ", and elsewhere" : ""));
    }
}

static void step_available(void *expressions, const struct ir_instr *instr, void *fact)
{
    available_step(expressions, instr, fact);
}

struct cursor available_cursor(struct arena *arena, struct expressions *expressions,
                               const struct genkill *available)
{
    return cursor_new(arena, expressions->function, &available->solution, step_available,
                      expressions);
}
