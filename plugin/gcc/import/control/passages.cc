// The scopes that control leaves on its way from one statement to the next.
//
// In `for (;;) { int x; while (a) b; c; }` only the outer loop's label and goto are outside the
// scope of x. The `cfg` pass removes both, and what is left goes from `c` straight to `a`. So this
// follows each jump beforehand, and notes the innermost scope that stays open along it.
#include "gcc/import/importer.h"

// Bounds the walk through a cycle of jumps, or a long chain of them.
static const unsigned LONGEST_PASSAGE = 64;

namespace
{

struct passage {
    gimple *at;
    tree kept; // null until the first statement that has a scope
    unsigned steps;
};

} // namespace

// `cfg` may turn a switch into a condition, which has the same place and scope. From GCC 13 it may
// also add a discriminator to the location.
static uint64_t passage_key(gimple *from, gimple *to)
{
    uint64_t place = hash_mix(0, get_pure_location(gimple_location(from)));
    return hash_mix(hash_mix(place, (uintptr_t)gimple_block(from)), (uintptr_t)to);
}

static gimple *label_statement(importer &in, tree label)
{
    uint32_t number = table_find(&in.label_numbers, DECL_UID(label));
    return number ? in.labels.items[number - 1] : nullptr;
}

static bool is_plain_goto(gimple *statement)
{
    return gimple_code(statement) == GIMPLE_GOTO && !computed_goto_p(statement);
}

static bool only_passes_control(gimple *statement)
{
    switch (gimple_code(statement)) {
    case GIMPLE_LABEL:
    case GIMPLE_DEBUG:
    case GIMPLE_PREDICT:
        return true;
    case GIMPLE_ASSIGN:
    case GIMPLE_NOP:
        return !gimple_block(statement);
    default:
        return is_plain_goto(statement);
    }
}

// Moves on to the next statement that does something. False if there is none.
static bool follow_jumps(importer &in, passage &way)
{
    while (way.at && way.steps < LONGEST_PASSAGE) {
        gimple *at = way.at;
        bool is_hint = is_gimple_debug(at) || gimple_code(at) == GIMPLE_PREDICT;
        if (tree scope = is_hint ? nullptr : gimple_block(at))
            way.kept = way.kept ? common_scope(way.kept, scope) : scope;
        if (!only_passes_control(at))
            return true;
        way.steps += !is_hint;
        way.at = is_plain_goto(at) ? label_statement(in, gimple_goto_dest(at)) : at->next;
    }
    return false;
}

// `cfg` also removes a condition that is constant, or whose two ways meet at once.
static bool pass_idle_condition(importer &in, passage &way)
{
    auto *condition = dyn_cast<gcond *>(way.at);
    if (!condition)
        return false;
    passage if_true = way, if_false = way;
    if_true.at = label_statement(in, gimple_cond_true_label(condition));
    if_false.at = label_statement(in, gimple_cond_false_label(condition));
    tree left = gimple_cond_lhs(condition), right = gimple_cond_rhs(condition);
    tree_code code = gimple_cond_code(condition);
    if (TREE_CODE(left) == INTEGER_CST && TREE_CODE(right) == INTEGER_CST &&
        (code == EQ_EXPR || code == NE_EXPR)) {
        way = (bool)tree_int_cst_equal(left, right) == (code == EQ_EXPR) ? if_true : if_false;
        return follow_jumps(in, way);
    }
    if (!follow_jumps(in, if_true) || !follow_jumps(in, if_false) || if_true.at != if_false.at)
        return false;
    way = is_within(if_true.kept, if_false.kept) ? if_true : if_false;
    return true;
}

// Of two ways between the same statements, the one that leaves fewer scopes counts.
static void note_passage(importer &in, gimple *from, const passage &way)
{
    if (!gimple_block(way.at) || !outer_scope(gimple_block(way.at)))
        return;
    uint32_t *number = table_slot(&in.scratch, &in.passage_numbers, passage_key(from, way.at));
    if (!*number) {
        *ARRAY_PUSH(&in.scratch, in.scopes) = way.kept;
        *number = in.scopes.count;
    } else if (is_within(way.kept, in.scopes.items[*number - 1])) {
        in.scopes.items[*number - 1] = way.kept;
    }
}

static void note_way_out(importer &in, gimple *from, gimple *first)
{
    passage way = {first, gimple_block(from), 0};
    for (bool arrives = follow_jumps(in, way); arrives; arrives = pass_idle_condition(in, way))
        if (way.steps)
            note_passage(in, from, way);
}

static void note_ways_out(importer &in, gimple *from)
{
    if (auto *condition = dyn_cast<gcond *>(from)) {
        note_way_out(in, from, label_statement(in, gimple_cond_true_label(condition)));
        note_way_out(in, from, label_statement(in, gimple_cond_false_label(condition)));
    } else if (auto *selection = dyn_cast<gswitch *>(from)) {
        for (unsigned nth = 0; nth < gimple_switch_num_labels(selection); nth++)
            note_way_out(in, from,
                         label_statement(in, CASE_LABEL(gimple_switch_label(selection, nth))));
    } else {
        auto *assembly = dyn_cast<gasm *>(from);
        for (unsigned nth = 0; assembly && nth < gimple_asm_nlabels(assembly); nth++)
            note_way_out(in, from,
                         label_statement(in, TREE_VALUE(gimple_asm_label_op(assembly, nth))));
        if (from->next && (only_passes_control(from->next) || is_a<gcond *>(from->next)))
            note_way_out(in, from, from->next);
    }
}

void note_passages(importer &in, gimple_seq body)
{
    for (gimple *statement = body; statement; statement = statement->next) {
        if (auto *label = dyn_cast<glabel *>(statement)) {
            *ARRAY_PUSH(&in.scratch, in.labels) = label;
            *table_slot(&in.scratch, &in.label_numbers, DECL_UID(gimple_label_label(label))) =
                in.labels.count;
        }
    }
    for (gimple *statement = in.labels.count ? body : nullptr; statement;
         statement = statement->next)
        if (!only_passes_control(statement))
            note_ways_out(in, statement);
}

tree scope_kept_between(importer &in, basic_block from, gimple *to)
{
    if (!in.passage_numbers.count || from->index == ENTRY_BLOCK)
        return nullptr;
    gimple_stmt_iterator last = gsi_last_bb(from);
    while (!gsi_end_p(last) && only_passes_control(gsi_stmt(last)))
        gsi_prev(&last);
    uint32_t number =
        gsi_end_p(last) ? 0 : table_find(&in.passage_numbers, passage_key(gsi_stmt(last), to));
    return number ? in.scopes.items[number - 1] : nullptr;
}
