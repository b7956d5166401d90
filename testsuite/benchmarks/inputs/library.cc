// Follows all of libstdc++'s headers, and makes GCC compile some of their templates.
template class std::vector<std::string>;
template class std::deque<int>;
template class std::list<int>;
template class std::map<std::string, int>;
template class std::unordered_map<int, std::string>;
template class std::optional<std::string>;
template class std::shared_ptr<int>;
template class std::complex<float>;
template class std::bitset<100>;

double use(std::vector<int> numbers, const std::string &text, std::variant<int, std::string> either)
{
    std::mt19937 generator;
    std::ranges::shuffle(numbers, generator);
    std::ranges::stable_sort(numbers);
    std::function<int(int)> twice = [](int number) { return 2 * number; };
    double sum = std::normal_distribution<>()(generator);
    for (int number : numbers | std::views::reverse | std::views::transform(twice))
        sum += number;
    std::visit([](const auto &held) { std::cout << held; }, either);
    std::from_chars(text.data(), text.data() + text.size(), numbers[0]);
    return sum + std::regex_match(text, std::regex("a*")) + std::async(twice, 1).get();
}
