#include "finding/finding.h"

struct finding *finding_add(struct finding_list *list, enum check_id check,
                            const struct ir_function *function, host_location location)
{
    struct finding *finding = ARENA_NEW(&list->arena, struct finding, 1);
    finding->check = check;
    finding->function = function;
    finding->location = location;
    finding->subject = "";
    *ARRAY_PUSH(&list->arena, list->findings) = finding;
    return finding;
}

void finding_add_note(struct finding_list *list, struct finding *finding, host_location location,
                      const char *text)
{
    *ARRAY_PUSH(&list->arena, finding->notes) =
        (struct finding_event){location, finding->function, 0, text};
}

void finding_add_step(struct finding_list *list, struct finding *finding, host_location location,
                      const char *text)
{
    *ARRAY_PUSH(&list->arena, finding->path) =
        (struct finding_event){location, finding->function, 0, text};
}
