/* If the very first probe fails the loop ends with the reply counter still zero, and it is the divisor. */
extern int probe_host(const char *host, unsigned *micros);
extern void print_latency(const char *host, unsigned long mean);

void measure_latency(const char *host)
{
    unsigned long spent = 0;
    unsigned replies = 0;

    while (replies < 20) {
        unsigned micros;

        if (probe_host(host, &micros) != 0)
            break;
        spent += micros;
        replies++;
    }
    print_latency(host, spent / replies); /* expect: div-by-zero */ /* { dg-warning "dfa-div-by-zero" } */
}
