// Values pass through constructors, member initializers, getters, setters and lambdas.
class Pager {
public:
    Pager() {}
    explicit Pager(int size) : size_(size) {}
    int size() const { return size_; }
    void set_size(int size) { size_ = size; }
    int pages(int lines) const { return lines / size_; } // { dg-note "division by zero" }

private:
    int size_ = 0;
};

int through_constructor(int lines)
{
    Pager pager(0);
    return lines / pager.size(); // { dg-warning "dfa-div-by-zero" }
}

int good_through_constructor(int lines)
{
    Pager pager(24);
    return lines / pager.size();
}

int through_member_initializer(int lines)
{
    Pager pager;
    return pager.pages(lines); // { dg-warning "'pager.size_' is 0.*dfa-div-by-zero" }
}

int replaced_by_setter(int lines)
{
    Pager pager;
    pager.set_size(24);
    return pager.pages(lines);
}

int through_setter(int lines)
{
    Pager pager(24);
    pager.set_size(0);
    return lines / pager.size(); // { dg-warning "dfa-div-by-zero" }
}

int through_capture(int lines)
{
    int size = 0;
    auto pages = [&] { return lines / size; };
    return pages(); // { dg-warning "dfa-div-by-zero" }
}

int capture_set_before_call(int lines)
{
    int size = 0;
    auto pages = [&] { return lines / size; };
    size = 24;
    return pages();
}

int lambda_reads_what_it_initializes(int lines)
{
    int total = [&] { return total + lines; }(); // { dg-warning "'total' is used uninitialized" }
    return total;
}

int lambda_reads_another(int lines)
{
    int base = 1;
    int total = [&] { return base + lines; }();
    return total;
}
