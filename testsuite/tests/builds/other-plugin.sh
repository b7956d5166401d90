# dfa.so turns GCC's events off once it is done, but not if another plugin may want them.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >other.c <<'END'
#include <stdio.h>
#define DEFEVENT(name) name,
enum {
#include "plugin.def"
};
int plugin_is_GPL_compatible;
void register_callback(const char *plugin, int event, void (*callback)(void *, void *), void *data);
static void finish(void *event, void *data) { fputs("the other plugin saw the end\n", stderr); }
int plugin_init(void) { register_callback("other", PLUGIN_FINISH, finish, NULL); return 0; }
END
"$DFA_GCC" -shared -fPIC -I"$("$DFA_GCC" -print-file-name=plugin)/include" other.c -o other.so
faulty_function f >a.c

run dfa_gcc -fplugin=./other.so -c a.c
check "the finding is shown beside another plugin" findings 1
check "which still gets its events" printed 'the other plugin saw the end'
