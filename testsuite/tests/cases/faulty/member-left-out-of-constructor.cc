// The constructor leaves out a flag that only a rarely called setter writes, and a method reads it.
// { dg-options "-std=gnu++17" }
#include <string>

extern void write_line(int fd, const std::string &line);
extern void sync_file(int fd);

class Journal {
public:
    explicit Journal(int fd) : fd_(fd), lines_(0) {}
    void set_durable(bool on) { durable_ = on; }
    void add(const std::string &line);
    unsigned lines() const { return lines_; }

private:
    int fd_;
    unsigned lines_;
    bool durable_;
};

void Journal::add(const std::string &line)
{
    write_line(fd_, line);
    ++lines_;
    if (durable_)
        sync_file(fd_);
}

unsigned record_event(int fd, const std::string &line, bool critical)
{
    Journal journal(fd);

    if (critical)
        journal.set_durable(true);
    journal.add(line); /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    return journal.lines();
}
