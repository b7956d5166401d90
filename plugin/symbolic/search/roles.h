/* Tells the branches on a path that matter to its fault from those that do not. */
#ifndef DFA_SYMBOLIC_SEARCH_ROLES_H
#define DFA_SYMBOLIC_SEARCH_ROLES_H

#include "symbolic/search/search.h"

/* Sets `role`, and what goes with it, on the steps of a trace that ends in a fault. */
void assign_roles(struct search *search, struct trace *trace);

/* Whether a step is a branch of which some way, taken or not, leaves a loop. */
bool can_leave_loop(struct path_engine *engine, const struct step *step);

/* The last test of a faulty value that is no constant: what it lets through is the fault. */
struct step *limiting_test(const struct trace *trace);

/* Adds a branch to a set of steps or, if it was forced, the choices that set the flag it tests. */
void add_choices_behind(struct arena *arena, const struct trace *trace, uint32_t branch,
                        uint64_t *choices);
/* What a branch depended on, through the flags and the callees that carried it there too. */
struct provenance branch_provenance(struct arena *arena, const struct trace *trace,
                                    uint32_t branch);

#endif
