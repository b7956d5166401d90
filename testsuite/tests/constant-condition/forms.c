/* Tests that their types or their form decide. Each is followed by twins that stay silent. */
#include <assert.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>

#define BIT(n) (1U << (n))
#define LOCKED BIT(2)
#define OPEN (1 << 0)
#define LIMIT 3
#define unlikely(x) __builtin_expect(!!(x), 0)
#ifdef WIDE
typedef long count_t;
#define OPTIONAL 1
#else
typedef unsigned count_t;
#define OPTIONAL 0
#endif

enum colour { RED, GREEN, BLUE };
struct item { unsigned id, flags; int level; char name[8], *label; volatile int port; };

int next(void);
void use(int);

void signs(struct item *item, unsigned given, size_t size)
{
    size_t n = next();
    if (n < 0) /* { dg-warning "always false: 'n' is unsigned" } */
        use(1);
    if (unlikely((item->id = next()) < 0)) /* { dg-warning "'item->id' is unsigned" } */
        use(2);
    for (size_t i = size; i >= 0; i--) /* { dg-warning "always true: 'i' is unsigned" } */
        if (next())
            break;
    uint8_t byte = getchar();
    if (byte == EOF) /* { dg-warning "'byte' is unsigned, and has only 8 bits" } */
        use(3);
    if (size - 1 < 0) /* { dg-warning "'size - 1' is unsigned" } */
        use(0);
    if (n == -1 || (int)n < 0 || n <= 0 || item->level < 0 || given < 0)
        use(4);
    if (n < 0 || n > LIMIT)
        use(5);
    assert(n >= 0);
#if 0
    if (n < 0)
        use(6);
#endif
}

void signs_that_vary(void)
{
    char letter = next();
    enum colour colour = (enum colour)next();
    count_t count = next();
    uid_t user = next();
    if (letter < 0 || colour < 0 || count < 0 || user < 0)
        use(1);
}

int shared;

void scopes(void)
{
    {
        unsigned shared = next();
        use(shared);
    }
    if (shared < 0)
        use(1);
}

void truth_values(int a, int b)
{
    if (!next() < 0) /* { dg-warning "'!next..' is only ever 0 or 1" } */
        use(1);
    if (0 < a < 10) /* { dg-warning "always true: '0 < a' is only ever 0 or 1" } */
        use(2);
    if (!a == 0 || (a < b) == 1 || !a < b)
        use(3);
}

void bits(struct item *item)
{
    if (item->flags | LOCKED) /* { dg-warning "always true: '.' sets the bits of 'LOCKED'" } */
        use(1);
    if (item->flags | OPEN) /* { dg-warning "sets the bits of 'OPEN'" } */
        use(0);
    if ((item->flags & OPEN) == LOCKED) /* { dg-warning "'LOCKED' has a bit" } */
        use(0);
    if ((item->flags & 4) == 1) /* { dg-warning "'1' has a bit that the mask '4' clears" } */
        use(2);
    if ((item->flags | LOCKED) != 0) /* { dg-warning "always true: '0' lacks a bit" } */
        use(3);
    if ((item->flags & LOCKED) == 4 || (item->flags & OPTIONAL) == 1)
        use(item->flags | LOCKED);
    if ((item->flags | OPTIONAL) && (item->flags | item->id))
        use(4);
}

void pairs(struct item *item, int x, enum colour colour)
{
    if (x > 10 && x < 5) /* { dg-warning "no value of 'x' passes both 'x > 10' and 'x < 5'" } */
        use(1);
    if (colour != RED || colour != BLUE) /* { dg-warning "every value of 'colour' passes" } */
        use(2);
    if (errno != EINTR || errno != EAGAIN) /* { dg-warning "every value of 'errno'" } */
        use(3);
    if (colour == RED || BLUE) /* { dg-warning "'BLUE' stands alone" } */
        use(4);
    if ((x > 5 && x < 10) || (x > 10 && x < LIMIT) || (x == 1 && item->level == 2))
        use(5);
    if (errno == EAGAIN && errno == EWOULDBLOCK)
        use(6);
    if ((item->port == 1 && item->port == 2) || (item->level == 1 && next() && item->level == 2))
        use(7);
}

void arrays(const struct item *item)
{
    if (item->name) /* { dg-warning "'item->name' is an array" } */
        use(1);
    if (item->label)
        use(2);
}
