// An object that stands for a condition, and is asked through a method.
// { dg-options "-std=c++17" }
#include <optional>
#include <string>
#include <system_error>
#include <vector>
void use(long);

static std::error_code parse(int text, int &out)
{
    if (text < 0)
        return std::make_error_code(std::errc::io_error);
    out = text;
    return {};
}

int checks_error_code(int text)
{
    int v;
    if (auto error = parse(text, v))
        return -1;
    return v;
}

int only_prints_error_code(int text)
{
    int v;
    use(parse(text, v).value());
    return v; // { dg-warning "'v' may be used uninitialized" }
}

class Status {
    int code_;

public:
    explicit Status(int code) : code_(code) {}
    ~Status();
    bool ok() const { return code_ == 0; }
    bool take_failure() { return code_-- > 0; }
};

static Status fetch(int key, int *out)
{
    if (key < 0)
        return Status(1);
    *out = key;
    return Status(0);
}

int checks_status(int key)
{
    int v;
    Status status = fetch(key, &v);
    return status.ok() ? v : -1;
}

int consumes_status(int key)
{
    int v;
    Status status = fetch(key, &v);
    return status.take_failure() ? -1 : v;
}

Status passes_status_on(int key)
{
    int v;
    {
        Status status = fetch(key, &v);
        if (status.take_failure())
            return status;
    }
    use(v);
    return Status(0);
}

Status returns_the_same_status(int key)
{
    int v;
    Status status = fetch(key, &v);
    if (!status.take_failure())
        use(v);
    return status;
}

int optional_as_flag(int n)
{
    int v;
    std::optional<int> seen;
    if (n) {
        v = 1;
        seen = 2;
    }
    return seen ? v : 0;
}

int message_as_flag(int n)
{
    int v;
    std::string problem;
    if (n > 0)
        v = 1;
    else
        problem = "not positive";
    return problem.empty() ? v : 0;
}

int unrelated_string(int n, const std::string &name)
{
    int v;
    if (n > 0)
        v = 1;
    return name.empty() ? v : 0; // { dg-warning "'v' may be used uninitialized" }
}

int compared_twice(const std::string &word)
{
    int v;
    if (word == "on" || word == "off") {
        if (word == "on")
            v = 1;
        else if (word == "off")
            v = 0;
        return v;
    }
    return -1;
}

int one_word_left_out(const std::string &word)
{
    int v;
    if (word == "on" || word == "off") {
        if (word == "on")
            v = 1;
        return v; // { dg-warning "'v' may be used uninitialized" }
    }
    return -1;
}
