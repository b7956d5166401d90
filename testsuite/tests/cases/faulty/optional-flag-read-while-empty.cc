// An optional flag gets a value only when the attribute is present, and is dereferenced either way.
// { dg-options "-std=gnu++17" }
#include <optional>

extern const char *attribute(const char *name);
extern void emit_header(bool extended);

void write_volume_header()
{
    std::optional<bool> extended;

    if (const char *text = attribute("extended"))
        extended = text[0] == 'y';
    emit_header(*extended); /* expect: any */ /* { dg-warning "dfa-null-dereference" } */
}
