// Editors check with -fsyntax-only, which stops before GCC lowers any function. The driver has
// already sent the assembly to the null device, so the compile can go on as far as the checks.
#include "gcc/emit/reporter.h"

static bool is_syntax_only;

void lower_despite_syntax_only()
{
    is_syntax_only = flag_syntax_only;
    flag_syntax_only = 0;
}

// Leaves the optimizers and the back end with nothing to do.
void stop_if_syntax_only()
{
    while (is_syntax_only && symtab->first_symbol())
        symtab->first_symbol()->remove();
}
