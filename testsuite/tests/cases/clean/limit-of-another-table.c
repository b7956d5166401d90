/* The corrected twin of faulty/limit-of-another-table.c. */
enum { SUITS = 4, RANKS = 13 };
struct suit { const char *name; int red; };
static const struct suit suits[SUITS] = {
    {"clubs", 0}, {"diamonds", 1}, {"hearts", 1}, {"spades", 0}
};

int is_red(short suit)
{
    if (suit < 0 || suit >= SUITS || !suits[suit].name)
        return -1;
    return suits[suit].red;
}
