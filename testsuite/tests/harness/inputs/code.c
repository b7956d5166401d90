/* The recorded switches name the plugin. */
/* { dg-options "-g -grecord-gcc-switches" } */
int variable;
