// A function that catches also has the effects that its callee had before it threw.
static void set_and_throw(int *out, int bad) { if (bad) { *out = 1; throw 1; } }
static void catches(int *out) { try { set_and_throw(out, 1); } catch (...) { } }
static void does_not_throw(int *out) { set_and_throw(out, 0); }

int set_on_the_way_out() { int v; catches(&v); return v; }
int never_set() { int v; does_not_throw(&v); return v; } // { dg-warning "dfa-(maybe-)?uninitialized" }
