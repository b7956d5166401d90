/* Brings a collected unit back as the compiler had it, and joins it to an index. */
#ifndef DFA_PROJECT_USE_STORED_UNIT_H
#define DFA_PROJECT_USE_STORED_UNIT_H

#include "project/index.h"

struct ir_unit;

/*
 * Whether the unit passes a test. If it does, the receipt is written. It also fails where a file is
 * damaged, or where the test asks something that only the compiler knows.
 */
bool stored_unit_passes(const char *unit_file, const struct index *index, const char *receipt,
                        bool (*test)(const struct ir_unit *unit, void *data), void *data);

#endif
