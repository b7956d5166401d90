/* { dg-options "-fplugin-arg-dfa-baseline=absent" } */
/* { dg-error "cannot read baseline" "" { target *-*-* } 0 } */
int variable;
