// What the parts of the instrumenting plugin share. They all work on `cfun`.
#ifndef DFA_CLAIMS_INSTRUMENT_H
#define DFA_CLAIMS_INSTRUMENT_H

#include "gcc/import/importer.h"

#include "gimplify-me.h"
#include "gimplify.h"
#include "ssa.h"

// The core's inline functions are written for C.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wnarrowing"
extern "C" {
#include "claim.h"
#include "dataflow/dataflow.h"
}
#pragma GCC diagnostic pop

// What the import forgets about a function.
struct origin {
    uint32_t block_count; // GCC's; the import adds more
    uint32_t *ssa_versions;
};

// instrument.cc
tree wide_constant(int64_t value);
tree next_claim_number();
void add_runtime_call(gimple_seq *sequence, const char *name, std::initializer_list<tree> values);
gimple_seq claim(claim_kind kind, location_t where, tree actual, span claimed);

// values.cc
void claim_values(const dataflow *facts, const origin *source);

// calls.cc
void claim_calls(const dataflow *facts);
void announce_globals(const ir_unit *unit);

#endif
