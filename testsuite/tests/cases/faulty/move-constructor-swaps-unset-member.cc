// The move constructor has no initializers and swaps at once, so std::swap reads a member that was never set.
#include <utility>
#include <vector>

extern void release_slot(int slot);

class Lease {
public:
    explicit Lease(int slot) : slot_(slot) {}
    Lease(Lease &&other) { swap(other); } /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    ~Lease()
    {
        if (slot_ >= 0)
            release_slot(slot_);
    }
    void swap(Lease &other)
    {
        std::swap(slot_, other.slot_);
        history_.swap(other.history_);
    }

private:
    int slot_;
    std::vector<int> history_;
};

extern void hold(Lease &lease);

void borrow(int slot)
{
    Lease first(slot);
    Lease second(std::move(first));

    hold(second);
}
