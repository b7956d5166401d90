# A built-in model is for the real function only.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

# write_caller FILE DECLARATION [CALL]: a finding in it needs the model of strdup, whose copy is short.
write_caller() {
    printf '%s\n' "$2" "char f(void) { char *p = ${3:-strdup(\"ab\")}; return p ? p[8] : 0; }" >"$1"
}

write_caller real.c 'char *strdup(const char *);'
run dfa_gcc -c real.c
check "the real function has its model" findings 1
for flag in -ffreestanding -fno-builtin -fno-builtin-strdup; do
    run dfa_gcc $flag -c real.c
    check "but not under $flag" silent
done
run dfa_gcc -fno-builtin-malloc -c real.c
check "another function's option leaves it" findings 1
run dfa_gcc -ffreestanding -fhosted -c real.c
check "the last option counts" findings 1
write_caller explicit.c '' '__builtin_strdup("ab")'
run dfa_gcc -ffreestanding -c explicit.c
check "__builtin_ asks for the real one" findings 1
write_caller label.c 'char *copy(const char *) __asm__("strdup");' 'copy("ab")'
run dfa_gcc -c label.c
check "an assembler name does too" findings 1

write_caller static.c 'char *pool(void); static char *strdup(const char *s) { return pool(); }'
write_caller defined.c 'char *pool(void); char *strdup(const char *s) { return pool(); }'
write_caller signature.c 'char *strdup(const char *, int);' 'strdup("ab", 1)'
write_caller namespace.cc 'namespace my { char *strdup(const char *); }' 'my::strdup("ab")'
write_caller method.cc 'struct my { static char *strdup(const char *); };' 'my::strdup("ab")'
write_caller linkage.cc 'char *strdup(char *); extern char text[];' 'strdup(text)'
for file in static.c defined.c signature.c; do
    run dfa_gcc -std=c11 -c $file
    check "$file is not the real one" silent
done
for file in namespace.cc method.cc linkage.cc; do
    run dfa_gxx -c $file
    check "$file is not the real one" silent
done

echo '#include <error.h>' >fatal.h
printf '%s\n' '#include "fatal.h"' \
    'int f(int k) { int w; if (k) w = 3; else error(STATUS, 0, "no"); return w; }' >fatal.c
"$DFA_GCC" fatal.h
run dfa_gcc -DSTATUS=1 -c fatal.c
check "error does not return, though a precompiled header declares it" silent
run dfa_gcc -DSTATUS=0 -c fatal.c
check "it does with a status of 0" findings 1
