/* dfa-ignore comments, each with a twin that they must not reach. */
int take(int, int);

void same_line(void)
{
    int a, b;
    take(a, 0); /* dfa-ignore: uninitialized, overflow (the callee never looks) */
    take(b, 0); /* { dg-warning "'b'" } */
}

void line_above(void)
{
    int a, b;
    // dfa-ignore: all
    take(0,
         a);
    take(b, 0); /* { dg-warning "'b'" } */
}

void declaration(void)
{
    int a; // dfa-ignore: uninitialized
    int b;

    take(a, b); /* { dg-warning "'b'" } */
}

void wrong_name(void)
{
    int a;
    take(a, 0); /* dfa-ignore: uninitalized */ /* { dg-warning "'a'" } */

    /* { dg-note "the comment must say 'dfa-ignore. uninitialized'" "" { target *-*-* } .-2 } */
}

void in_a_string(void)
{
    int a;
    take(a, sizeof "// dfa-ignore: all"); /* { dg-warning "'a'" } */
}

#define PEEK() take(a, 0) /* dfa-ignore: uninitialized */

void in_a_macro(void)
{
    int a;
    PEEK();
}

void wrapped(void)
{
    int a, b, c;
    // dfa-ignore: dfa-uninitialized, since the reason is too long
    // for one line
    take(a, 0);
    take(b, 0); // DFA_IGNORE: All, for a reason that goes on
                // below
    take(c, 0); /* { dg-warning "'c'" } */
}

void misspelt_keyword(void)
{
    int a;
    take(a, 0); /* dfa ignore: all */ /* { dg-warning "'a'" } */

    /* { dg-note "the comment must say" "" { target *-*-* } .-2 } */
}
