/* { dg-do compile { target gcc12+ } } */
/* { dg-options "-ftrivial-auto-var-init=pattern -ftrack-macro-expansion=0" } */
/* All of a macro has one location here. The author's stores still differ from GCC's. */
struct padded { char tag; int value; };

#define DECLARE(name, setting) struct padded name; setting

int stored(void)
{
    DECLARE(p, p.value = 1);
    return p.value;
}

int zeroed(void)
{
    DECLARE(p, __builtin_memset(&p, 0, sizeof p));
    return p.value;
}

int other_member_stored(void)
{
    DECLARE(p, p.tag = 1);
    return p.value; /* { dg-warning "'p.value' is used uninitialized" } */
}
