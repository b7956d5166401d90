// The unit's part in a whole project.
#ifndef DFA_GCC_PROJECT_PROJECT_H
#define DFA_GCC_PROJECT_PROJECT_H

#include "gcc/emit/reporter.h"

extern "C" {
#include "project/linkage.h"
#include "project/load/loader.h"
}

// linkage.cc
// Enough to join the unit to an index.
linkage linkage_of_unit(arena *memory);
// Stores the unit where `collect=` says, or reports why not.
void write_unit(const ir_unit *imported, const options &chosen);

// foreign_code.cc. Gives GCC's own locations and declarations to the code that findings show.
void adopt_foreign_code(loader *source, finding_list *list);

// checking.cc. Runs the checks, with the index if there is one, and delivers what they find.
void check_and_deliver(ir_unit *unit, const options &chosen);

#endif
