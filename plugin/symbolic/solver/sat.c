#include "symbolic/solver/sat.h"

/* It is on the lists of its first two literals, and is visited when either becomes false. */
struct clause {
    struct clause *next[2];
    uint32_t count;
    literal literals[];
};

struct sat_variable {
    struct clause *watchers[2];
    const struct clause *reason; /* null for a decision */
    uint32_t level;
    bool holds[2]; /* by sign */
    bool is_marked;
};

struct sat_level {
    uint32_t first_on_trail, decision;
};

static struct sat_variable *variable_of(const struct sat *sat, literal which)
{
    return &sat->variables.items[which >> 1];
}

bool sat_holds(const struct sat *sat, literal which)
{
    return variable_of(sat, which)->holds[which & 1];
}

static void assign(struct sat *sat, literal which, const struct clause *reason)
{
    struct sat_variable *variable = variable_of(sat, which);
    variable->holds[which & 1] = true;
    variable->reason = reason;
    variable->level = sat->levels.count;
    *ARRAY_PUSH(sat->arena, sat->trail) = which;
}

literal sat_new_variable(struct sat *sat)
{
    *ARRAY_PUSH(sat->arena, sat->variables) = (struct sat_variable){0};
    return 2 * (sat->variables.count - 1);
}

struct sat sat_new(struct arena *arena, int64_t budget)
{
    struct sat sat = {.arena = arena, .budget = budget};
    assign(&sat, sat_new_variable(&sat), NULL);
    return sat;
}

static void watch(struct sat *sat, struct clause *clause, unsigned side)
{
    literal watched = clause->literals[side];
    struct clause **list = &variable_of(sat, watched)->watchers[watched & 1];
    clause->next[side] = *list;
    *list = clause;
}

static struct clause *new_clause(struct sat *sat, const literal *literals, uint32_t count)
{
    struct clause *clause = arena_take(sat->arena, sizeof *clause + count * sizeof(literal));
    clause->count = count;
    memcpy(clause->literals, literals, count * sizeof(literal));
    watch(sat, clause, 0);
    watch(sat, clause, 1);
    return clause;
}

void sat_add_clause(struct sat *sat, const literal *literals, uint32_t count)
{
    if (count > 1)
        new_clause(sat, literals, count);
    else if (sat_holds(sat, negated(*literals)))
        sat->is_contradicted = true;
    else if (!sat_holds(sat, *literals))
        assign(sat, *literals, NULL);
}

/* Yields a clause that has become false, or null. */
static const struct clause *visit_watchers(struct sat *sat, literal falsified)
{
    struct clause **link = &variable_of(sat, falsified)->watchers[falsified & 1];
    while (*link) {
        struct clause *clause = *link;
        unsigned side = clause->literals[1] == falsified;
        literal other = clause->literals[!side];
        uint32_t spare = sat_holds(sat, other) ? clause->count : 2;
        for (; spare < clause->count && sat_holds(sat, negated(clause->literals[spare])); spare++)
            sat->budget--;
        sat->budget--;
        if (spare < clause->count) {
            *link = clause->next[side];
            clause->literals[side] = clause->literals[spare];
            clause->literals[spare] = falsified;
            watch(sat, clause, side);
            continue;
        }
        if (sat_holds(sat, negated(other)))
            return clause;
        if (!sat_holds(sat, other))
            assign(sat, other, clause);
        link = &clause->next[side];
    }
    return NULL;
}

static const struct clause *propagate(struct sat *sat)
{
    const struct clause *conflict = NULL;
    while (!conflict && sat->propagated < sat->trail.count)
        conflict = visit_watchers(sat, negated(sat->trail.items[sat->propagated++]));
    return conflict;
}

/* Resolves until one literal of the present level is left. It comes first in `learnt`. */
static void analyse(struct sat *sat, const struct clause *conflict)
{
    sat->learnt.count = 0;
    *ARRAY_PUSH(sat->arena, sat->learnt) = LITERAL_TRUE;
    uint32_t open = 0, place = sat->trail.count;
    literal pivot = LITERAL_TRUE;
    for (const struct clause *clause = conflict; clause;) {
        for (uint32_t nth = 0; nth < clause->count; nth++) {
            struct sat_variable *variable = variable_of(sat, clause->literals[nth]);
            if (clause->literals[nth] == pivot || variable->is_marked || !variable->level)
                continue;
            variable->is_marked = true;
            if (variable->level == sat->levels.count)
                open++;
            else
                *ARRAY_PUSH(sat->arena, sat->learnt) = clause->literals[nth];
        }
        sat->budget -= clause->count;
        do
            pivot = sat->trail.items[--place];
        while (!variable_of(sat, pivot)->is_marked);
        variable_of(sat, pivot)->is_marked = false;
        clause = --open ? variable_of(sat, pivot)->reason : NULL;
    }
    sat->learnt.items[0] = negated(pivot);
}

/* Goes back to where the learnt clause forces its first literal. Yields the decision to resume at.
 */
static uint32_t back_jump(struct sat *sat)
{
    literal *learnt = sat->learnt.items;
    uint32_t level = 0;
    for (uint32_t nth = 1; nth < sat->learnt.count; nth++) {
        literal which = learnt[nth];
        variable_of(sat, which)->is_marked = false;
        if (variable_of(sat, which)->level > level) {
            level = variable_of(sat, which)->level;
            learnt[nth] = learnt[1];
            learnt[1] = which;
        }
    }
    struct sat_level undone = sat->levels.items[level];
    while (sat->trail.count > undone.first_on_trail) {
        literal which = sat->trail.items[--sat->trail.count];
        variable_of(sat, which)->holds[which & 1] = false;
    }
    sat->propagated = sat->trail.count;
    sat->levels.count = level;
    assign(sat, learnt[0], level ? new_clause(sat, learnt, sat->learnt.count) : NULL);
    return undone.decision;
}

enum solvability sat_solve(struct sat *sat, const literal *preferred, uint32_t count)
{
    for (uint32_t next = 0; sat->budget-- > 0;) {
        const struct clause *conflict = propagate(sat);
        if (sat->is_contradicted || (conflict && !sat->levels.count))
            return UNSOLVABLE;
        if (conflict) {
            analyse(sat, conflict);
            next = back_jump(sat);
            continue;
        }
        for (; next < count &&
               (sat_holds(sat, preferred[next]) || sat_holds(sat, negated(preferred[next])));
             next++)
            sat->budget--;
        if (next == count)
            return SOLVABLE;
        *ARRAY_PUSH(sat->arena, sat->levels) = (struct sat_level){sat->trail.count, next};
        assign(sat, preferred[next], NULL);
    }
    return SOLVER_GAVE_UP;
}
