/* What the two checks of expressions share. */
#ifndef DFA_CHECKS_WASTE_COMPUTATIONS_H
#define DFA_CHECKS_WASTE_COMPUTATIONS_H

#include "checks/checker.h"
#include "dataflow/expressions/available.h"

/* Sets the bits of the instructions that compute the parts of an expression. */
void cover_parts(const struct ir_function *function, const struct ir_instr *instr,
                 uint64_t *is_covered);

/* Points at the first few of a finding's computations, in source order. The user wrote each. */
void note_computations(struct checker *checker, struct finding *finding,
                       const struct ir_instr **instrs, uint32_t count);

struct cursor available_cursor(struct arena *arena, struct expressions *expressions,
                               const struct genkill *available);

#endif
