/* The recorded switches name the plugin, whose finding fails the compile. */
/* { dg-options "-g -grecord-gcc-switches -Werror" } */
int f(void) { int x; return x; } /* { dg-error "uninitialized" } */
