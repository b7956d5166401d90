/* A long name is clamped to the full array size, so the terminator lands one past the end. */
#include <string.h>

extern void set_window_label(const char *label);

void label_window(const char *name)
{
    char label[24];
    size_t used = strlen(name);

    if (used >= sizeof label)
        used = sizeof label;
    memcpy(label, name, used);
    label[used] = '\0'; /* expect: bounds */ /* { dg-warning "dfa-array-bounds" } */
    set_window_label(label);
}
