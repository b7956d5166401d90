/* The index is checked against the size of a different, longer table. */
enum { SUITS = 4, RANKS = 13 };
struct suit { const char *name; int red; };
static const struct suit suits[SUITS] = {
    {"clubs", 0}, {"diamonds", 1}, {"hearts", 1}, {"spades", 0}
};

int is_red(short suit)
{
    if (suit >= RANKS || !suits[suit].name) /* expect: bounds */ /* { dg-warning "dfa-array-bounds" } */
        return -1;
    return suits[suit].red;
}
