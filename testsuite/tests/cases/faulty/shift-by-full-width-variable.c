/* The field widths now add up to 32, so building the all-ones pattern shifts by the full width. */
#include <stdint.h>

extern uint32_t next_ticket(void);
extern void publish_handle(uint32_t handle);

void issue_handle(void)
{
    unsigned slot_bits = 20;
    unsigned generation_bits = 12;
    unsigned used_bits = slot_bits + generation_bits;
    uint32_t keep;

    keep = (UINT32_C(1) << used_bits) - 1; /* expect: shift */ /* { dg-warning "dfa-shift-count" } */
    publish_handle(next_ticket() & keep);
}
