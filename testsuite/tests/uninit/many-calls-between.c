/* The number of unrelated calls between a skipped write and its read makes no difference. */
struct request { int is_urgent; };
int next(void);
void use(int);

#define ONE use(next());
#define SEVEN ONE ONE ONE ONE ONE ONE ONE
#define SIXTY_THREE SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN

void after_63_calls(int known, struct request *request)
{
    int delay;
    if (known)
        delay = 1;
    SIXTY_THREE
    if (request->is_urgent)
        use(delay); /* { dg-warning "'delay' may be used uninitialized" } */
}

void after_64_calls(int known, struct request *request)
{
    int delay;
    if (known)
        delay = 1;
    SIXTY_THREE ONE
    if (request->is_urgent)
        use(delay); /* { dg-warning "'delay' may be used uninitialized" } */
}

void same_test_after_64_calls(int known)
{
    int delay;
    if (known)
        delay = 1;
    SIXTY_THREE ONE
    if (known)
        use(delay);
}
