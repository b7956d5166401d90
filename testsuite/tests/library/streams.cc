#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

void sink(int);
void note();

int unchecked(const std::string &text)
{
    std::istringstream in(text);
    int number;
    in >> number;
    return number; // { dg-warning "'number'.*uninit" }
}

int has_a_default(const std::string &text)
{
    std::istringstream in(text);
    int number = 0;
    in >> number;
    return number;
}

int checked_in_a_chain(std::istream &in)
{
    int width, height;
    std::string unit;
    if (!(in >> std::hex >> width >> height >> unit))
        return 0;
    return width * height;
}

int only_the_first_is_checked(std::istream &in)
{
    int width, height;
    if (!(in >> width))
        return 0;
    in >> height;
    return width * height; // { dg-warning "'height'.*uninit" }
}

void read_in_a_loop(const char *path)
{
    std::ifstream in(path);
    int number;
    while (in >> number)
        sink(number);
}

int checked_afterwards()
{
    int number;
    std::cin >> number;
    note();
    return std::cin.fail() ? 0 : number;
}

int two_streams(std::istream &a, std::stringstream &b)
{
    int first, second;
    a >> first;
    b >> second;
    return a.good() && b ? first + second : 0;
}

void stops_at_the_end(std::istream &in)
{
    for (int number; in >> number, !in.eof();)
        sink(number);
}

int throws_instead(std::istream &in)
{
    in.exceptions(std::ios::failbit);
    int number;
    in >> number;
    return number;
}

int cleared_and_tested_again(std::istream &in)
{
    int number = 0;
    if (in >> number)
        return number;
    in.clear();
    return in ? 1 : 2;
}
