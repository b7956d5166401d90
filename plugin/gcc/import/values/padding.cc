// Code that only clears padding, which the import leaves out: it reads and sets no member.
//
// -ftrivial-auto-var-init calls __builtin_clear_padding for locals. The `lower` pass turns each
// call into masks, stores and loops, and gives them the call's location. What else has that
// location is noted beforehand.
#include "gcc/import/importer.h"

static bool may_clear_padding()
{
    tree builtin = builtin_decl_explicit(BUILT_IN_CLEAR_PADDING);
    return initializes_automatic_variables() || (builtin && TREE_USED(builtin));
}

static uint64_t location_key(gimple *statement)
{
    return get_pure_location(gimple_location(statement));
}

static tree note_clearing_call(gimple_stmt_iterator *at, bool * /*handled*/,
                               walk_stmt_info * /*walk*/)
{
    importer &in = the_importer;
    gimple *statement = gsi_stmt(*at);
    if (gimple_call_builtin_p(statement, BUILT_IN_CLEAR_PADDING) && location_key(statement))
        *table_slot(&in.scratch, &in.padding_locations, location_key(statement)) = 1;
    return nullptr;
}

static bool looks_like_clearing(importer &in, gimple *statement)
{
    enum gimple_code code = gimple_code(statement);
    return in.padding_locations.count &&
           (code == GIMPLE_ASSIGN || code == GIMPLE_COND || code == GIMPLE_NOP) &&
           table_find(&in.padding_locations, location_key(statement));
}

// Where locations have no columns, the author's own memset may share one, and be lowered too.
static tree note_lookalike(gimple_stmt_iterator *at, bool * /*handled*/, walk_stmt_info * /*walk*/)
{
    importer &in = the_importer;
    gimple *statement = gsi_stmt(*at);
    if (looks_like_clearing(in, statement))
        *table_slot(&in.scratch, &in.padding_lookalikes, (uintptr_t)statement) = 1;
    else if (gimple_call_builtin_p(statement, BUILT_IN_NORMAL) &&
             !gimple_call_builtin_p(statement, BUILT_IN_CLEAR_PADDING) &&
             !gimple_alloca_call_p(statement) &&
             !gimple_call_builtin_p(statement, BUILT_IN_STACK_SAVE) &&
             table_find(&in.padding_locations, location_key(statement)))
        *table_slot(&in.scratch, &in.padding_locations, location_key(statement)) = 0;
    return nullptr;
}

void note_padding_clears(importer &in, gimple_seq body)
{
    if (!may_clear_padding())
        return;
    walk_stmt_info walk = {};
    walk_gimple_seq(body, note_clearing_call, nullptr, &walk);
    if (in.padding_locations.count)
        walk_gimple_seq(body, note_lookalike, nullptr, &walk);
}

bool only_clears_padding(importer &in, gimple *statement)
{
    return looks_like_clearing(in, statement) &&
           !table_find(&in.padding_lookalikes, (uintptr_t)statement);
}

// The body of such a loop is laid out just before its test.
bool repeats_padding_loop(importer &in, edge link)
{
    if (!in.padding_locations.count || link->dest != link->src->next_bb ||
        link->dest->index == EXIT_BLOCK)
        return false;
    gimple *test = gsi_stmt(gsi_last_nondebug_bb(link->dest));
    return test && gimple_code(test) == GIMPLE_COND && only_clears_padding(in, test) &&
           !single_pred_p(link->dest);
}
