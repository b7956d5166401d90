#warning other line
int quiet;             /* { dg-warning "other line" } */
#pragma message "note" /* { dg-warning "note" } */
