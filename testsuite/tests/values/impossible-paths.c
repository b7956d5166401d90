/* A loop that always ends early, and a local that nothing can change before it is published. */
int width_of_byte(void)
{
    int width;
    for (width = 1; width < 64; width++) {
        unsigned mask = (1u << width) - 1;
        if (mask == 255)
            break;
    }
    return width;
}

int width_that_no_mask_has(void)
{
    int width;
    for (width = 1; width < 64; width++) {
        unsigned mask = (1u << width) - 1; /* { dg-warning "dfa-shift-count" } */
        if (mask == 254)
            break;
    }
    return width;
}

extern int mode;
void note(void);
void publish(int *);

int address_escapes_later(void)
{
    int is_on = mode != 3;
    note();
    if (is_on == 7) {
        int *none = 0;
        return *none;
    }
    publish(&is_on);
    return 0;
}

int address_escapes_first(void)
{
    int is_on = mode != 3;
    publish(&is_on);
    note();
    if (is_on == 7) {
        int *none = 0;
        return *none; /* { dg-warning "'none' is null" } */
    }
    return 0;
}
