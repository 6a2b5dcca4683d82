// Sparse least squares with bounds on the unknowns, in a time that is linear in their number.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "support/monitor.h"

namespace tinsmith {

class BoundedSquares {
  public:
    /// Returns its number. It starts from 0, which the bounds should allow.
    std::uint32_t addUnknown(double lowest, double highest);

    /// These put together one sum, whose square counts once endSum() has scaled it.
    void addConstant(double value) { constant_ += value; }
    void addTerm(std::uint32_t unknown, double weight);
    void endSum(double scale);

    /// The unknowns after `few` steps and after `many`. Each step carries a change one neighbour
    /// farther. The result does not depend on the threads.
    [[nodiscard]] std::array<std::vector<float>, 2> solve(int few, int many,
                                                          Monitor& monitor) const;

  private:
    struct Term {
        std::uint32_t other;
        float weight;
    };
    /// Row i has the terms from starts[i] to starts[i + 1].
    struct Matrix {
        std::vector<std::size_t> starts{0};
        std::vector<Term> terms;

        [[nodiscard]] float rowTimes(std::size_t row, const std::vector<float>& values) const;
    };

    [[nodiscard]] Matrix byUnknown() const;

    std::vector<std::pair<float, float>> bounds_;
    Matrix sums_;
    std::vector<float> constants_;
    double constant_ = 0;
};

} // namespace tinsmith
