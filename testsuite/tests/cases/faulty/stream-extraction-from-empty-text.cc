// When nothing follows the prefix the stream is empty, >> stores nothing, and the unset number is returned.
#include <sstream>
#include <string>

unsigned colour_value(const std::string &text)
{
    if (text.empty() || text[0] != '#')
        return 0;

    std::istringstream digits(text.substr(1));
    unsigned value;

    digits >> std::hex >> value;
    return value; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
