/* Reports the members of heap objects that nothing sets. No path joins the two ends. */
#include "checks/checker.h"
#include "infer/members/unset_members.h"
#include "ir/shape.h"

static bool is_reported(const struct checker *checker, const struct unset_member *unset)
{
    ARRAY_EACH (each, checker->results->list.findings) {
        const struct finding *found = (*each)->at_read ? (*each)->at_read : *each;
        if (found->location == unset->read->location &&
            (found->check == CHECK_UNINITIALIZED || found->check == CHECK_MAYBE_UNINITIALIZED))
            return true;
    }
    return false;
}

static void report(struct checker *checker, const struct unset_member *unset)
{
    struct finding_list *list = &checker->results->list;
    struct describer words = describer_for(checker, unset->reader);
    const struct ir_instr *read = unset->read;
    const struct ir_place *place = &read->memory->place;
    const char *member =
        shape_member_around(words.host, place->shape, place->offset, place->size).name;
    const char *subject = describe_place(&words, &read->a, &read->b, place);
    if (!member || is_reported(checker, unset))
        return;
    struct finding *finding =
        finding_add(list, CHECK_MAYBE_UNINITIALIZED, unset->reader, read->location);
    finding->subject = subject ? subject : arena_format(words.arena, "%s", member);
    finding->caret_word = first_word(words.arena, finding->subject);
    finding->message =
        arena_format(words.arena, QUOTED("%s") " may be used uninitialized", finding->subject);
    *ARRAY_PUSH(words.arena, finding->path) = (struct finding_event){
        .location = unset->allocation->location,
        .function = unset->allocator,
        .text = arena_format(
            words.arena,
            "an object of its type is allocated here, and nothing ever sets " QUOTED("%s"),
            member)};
    finding_add_step(list, finding, read->location,
                     arena_format(words.arena, QUOTED("%s") " is read here", finding->subject));
}

void check_members_never_set(struct checker *checker)
{
    const struct project_facts *project = checker->context.unit->project;
    unset_member_list found = {0};
    if (!project || !project->unset_members(project->owner, &found))
        found = find_unset_members(&checker->context, VIEW_ONE_FILE);
    ARRAY_EACH (unset, found)
        report(checker, unset);
}
