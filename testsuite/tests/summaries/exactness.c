/* A summary claims no more than every path does. Each silent function has a twin that warns. */
static void sum_or_argument(int *out, int x, int y) { if (y == 3) *out = y + 1; else *out = x; }
static void argument(int *out, int x) { *out = x; }

int on_some_paths(void) { int v; sum_or_argument(&v, 0, 3); return 100 / v; }
int on_every_path(void) { int v; argument(&v, 0); return 100 / v; } /* { dg-warning "dfa-div-by-zero" } */

static int is_high(const unsigned char *byte) { if (*byte > 127) return 1; return 0; }

int other_sign(void) { signed char c = -1; return 100 / is_high((unsigned char *)&c); }
int either_sign(void) { signed char c = 1; return 100 / is_high((unsigned char *)&c); } /* { dg-warning "dfa-div-by-zero" } */

/* The ranges do not settle within the sweeps that they get. */
static int late(int turns)
{
    int a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0, j = 0, k = 0, l = 0, m = 0, n = 0, o = 0;
    while (turns-- > 0)
        a = b, b = c, c = d, d = e, e = f, f = g, g = h, h = i, i = j, j = k, k = l, l = m, m = n, n = o, o = 1;
    return a;
}

static int never(int turns)
{
    int a = 0, b = 0;
    while (turns-- > 0)
        a = b;
    return a;
}

int unsettled(int turns) { int v; if (late(turns)) return v; return 0; } /* { dg-warning "dfa-(maybe-)?uninitialized" } */
int settled(int turns) { int v; if (never(turns)) return v; return 0; }

static void set_through_handle(int *p) { int **handle = &p; **handle = 1; }
static void read_through_handle(int *p, int *out) { int **handle = &p; *out = **handle; }

int set_by_handle(void) { int v; set_through_handle(&v); return v; }
int read_by_handle(void) { int v = 0, w; read_through_handle(&v, &w); return 100 / w; } /* { dg-warning "dfa-div-by-zero" } */
