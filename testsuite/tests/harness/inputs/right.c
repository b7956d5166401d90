#warning one /* { dg-warning "one" } */
#warning two
/* { dg-warning "two" "" { target gcc11+ } .-1 } */
#pragma message "three" /* { dg-note "three" } */
int quiet;              /* { dg-bogus "quiet" } */
int missed;             /* { dg-warning "missed" "" { xfail *-*-* } } */
int skipped;            /* { dg-warning "skipped" "" { target !gcc11+ } } */
