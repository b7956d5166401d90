/* The cleanup path forms the address of a member of null, and writes through it. */
#include <stdlib.h>
struct badge { int number; char *label; };
int acceptable(const char *text);
struct badge *badge_slot(int number);
char *copy_text(const char *text);
int publish(struct badge *b);

int label_badge(int number, const char *text)
{
    struct badge *b = NULL;
    char **field;

    if (!acceptable(text))
        goto undo;
    b = badge_slot(number);
    b->label = copy_text(text);
    if (publish(b) < 0)
        goto undo;
    return 0;
undo:
    field = &b->label;
    free(*field); /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
    *field = NULL;
    return -1;
}
