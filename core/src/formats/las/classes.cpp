#include <algorithm>
#include <charconv>

#include "tinsmith/las.h"

namespace tinsmith {

std::vector<std::uint8_t> parseClasses(std::string_view text)
{
    const auto refuse = [text] {
        return Error(message("CLASSES is \"%1\". Give numbers from 0 to 255, such as 2,9 or 3-5, "
                             "or leave it empty to take the ground.",
                             text));
    };
    std::string_view rest = text;
    const auto takeNumber = [&] {
        std::uint8_t number = 0;
        const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
        if (error != std::errc())
            throw refuse();
        rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
        return number;
    };

    std::vector<std::uint8_t> classes;
    for (;;) {
        rest.remove_prefix(std::min(rest.find_first_not_of(",; \t"), rest.size()));
        if (rest.empty())
            break;
        const int first = takeNumber();
        int last = first;
        if (rest.starts_with('-')) {
            rest.remove_prefix(1);
            last = takeNumber();
        }
        if (last < first)
            throw refuse();
        for (int number = first; number <= last; ++number)
            classes.push_back(static_cast<std::uint8_t>(number));
    }
    std::ranges::sort(classes);
    classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
    return classes;
}

} // namespace tinsmith
