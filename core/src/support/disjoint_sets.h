#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace tinsmith {

/// Union-find over the numbers below a count. A set is named by its smallest member.
class DisjointSets {
  public:
    explicit DisjointSets(std::size_t count) : parents_(count)
    {
        std::iota(parents_.begin(), parents_.end(), 0U);
    }

    [[nodiscard]] std::uint32_t find(std::size_t member)
    {
        while (parents_[member] != member)
            member = parents_[member] = parents_[parents_[member]];
        return static_cast<std::uint32_t>(member);
    }

    void unite(std::size_t a, std::size_t b)
    {
        const auto [first, second] = std::minmax({find(a), find(b)});
        parents_[second] = first;
    }

  private:
    std::vector<std::uint32_t> parents_;
};

} // namespace tinsmith
