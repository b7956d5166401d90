// Correct because an empty optional is replaced by a default.
// { dg-options "-std=gnu++17" }
#include <optional>

extern const char *attribute(const char *name);
extern void emit_header(bool extended);

void write_volume_header()
{
    std::optional<bool> extended;

    if (const char *text = attribute("extended"))
        extended = text[0] == 'y';
    emit_header(extended.value_or(false));
}
