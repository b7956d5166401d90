// { dg-options "-std=c++17" }
#include <cassert>
#include <iostream>
#include <string>
#include <vector>

enum class Status { ok, failed };

struct Guard {
    Guard();
    ~Guard();
};

struct Session {
    Session();
    Status open(), send(const std::string &text);
    bool ready(), flush();
    int run(), stop();
    Status greet();
    bool finish();
};

Session::Session()
{
    int err{};
    run();
    if (err) // { dg-warning "'err' is always 0" }
        throw err;
}

Status Session::greet()
{
    Guard guard;
    Status status = open();
    if (status != Status::ok)
        return status;
    send("hello");
    if (status != Status::ok) // { dg-warning "result of 'Session::send'" }
        return status;
    return Status::ok;
}

bool Session::finish()
{
    bool ok = ready();
    if (!ok)
        return false;
    std::cout << "finishing" << std::endl;
    if (!ok)
        return false;
    static_cast<void>(flush());
    if (!ok)
        return false;
    flush();
    assert(ok);
    return true;
}

bool has_name(const std::vector<std::string> &names, const std::string &wanted)
{
    bool found = false;
    for (const auto &name : names) {
        std::string copy = name;
        if (copy == wanted)
            break;
    }
    if (!found) { // { dg-warning "'found' is always false" }
        std::cout << "missing\n";
        return false;
    }
    return true;
}

bool set_by_lambda(const std::vector<int> &values)
{
    bool found = false;
    auto note = [&] { found = true; };
    for (int value : values) {
        if (value) {
            note();
            break;
        }
    }
    if (!found)
        return false;
    return true;
}

int in_lambda(Session &session)
{
    auto work = [&session]() {
        int err = session.run();
        if (err)
            return err;
        session.stop();
        if (err) // { dg-warning "result of 'Session::stop'" }
            return err;
        return 0;
    };
    return work();
}

int set_in_handler(Session &session)
{
    int err = 0;
    try {
        session.run();
    } catch (...) {
        err = -1;
    }
    if (err)
        return err;
    return 0;
}

int sum(const std::vector<int> &values)
{
    int total = 0;
    for (std::size_t i = 0; i > values.size(); ++i) // { dg-warning "never entered" }
        total += values[i];
    return total;
}

template <typename T> int once_for_all(const T *values, int count)
{
    bool found = false;
    for (int i = 0; i < count; i++)
        if (values[i] == T())
            break;
    if (found) // { dg-warning "'found' is always false" }
        return 1;
    return 0;
}
template int once_for_all(const int *, int);
template int once_for_all(const char *, int);

template <bool checked, int count> int configured(Session &session)
{
    int err = 0;
    if constexpr (checked)
        err = session.run();
    else
        session.run();
    if (err)
        return err;
    for (int i = 0; i < count; i++)
        session.stop();
    int left = count;
    while (left > 0)
        left -= session.stop();
    return 0;
}
template int configured<false, 0>(Session &);
template int configured<true, 2>(Session &);

constexpr int default_error()
{
    return 0;
}

int from_constexpr(Session &session)
{
    int err = default_error();
    session.run();
    if (err)
        return err;
    return 0;
}
