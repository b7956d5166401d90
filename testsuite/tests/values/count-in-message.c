/* The message gives the count that the loop really reaches. */
void use(unsigned long long);

void digits(unsigned long long word)
{
    for (int i = 0; i < 11; i++)
        use(word >> (47 - i * 5)); /* { dg-warning "can be -3 .*dfa-shift-count" } */
}

void one_digit_fewer(unsigned long long word)
{
    for (int i = 0; i < 10; i++)
        use(word >> (47 - i * 5));
}
