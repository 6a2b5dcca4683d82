// Projected gradient steps with momentum, after Beck and Teboulle, "A Fast Iterative
// Shrinkage-Thresholding Algorithm". Each unknown has a step of its own, from a diagonal that
// bounds the Hessian, so small and large faces settle at the same pace.
#include "contours/bounded_squares.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

#include "support/parallel.h"

namespace tinsmith {
namespace {

template <class Visit> void forEachInParallel(std::size_t count, const Visit& visit)
{
    forEachRun(Runs(count, 8192), [&](const Run& run) {
        for (std::size_t i = run.first; i < run.end; ++i)
            visit(i);
    });
}

} // namespace

std::uint32_t BoundedSquares::addUnknown(double lowest, double highest)
{
    bounds_.emplace_back(static_cast<float>(lowest), static_cast<float>(highest));
    return static_cast<std::uint32_t>(bounds_.size() - 1);
}

void BoundedSquares::addTerm(std::uint32_t unknown, double weight)
{
    sums_.terms.push_back({unknown, static_cast<float>(weight)});
}

void BoundedSquares::endSum(double scale)
{
    const double constant = std::exchange(constant_, 0);
    const auto terms = std::span(sums_.terms).subspan(sums_.starts.back());
    if (terms.empty())
        return;
    for (Term& term : terms)
        term.weight = static_cast<float>(term.weight * scale);
    constants_.push_back(static_cast<float>(constant * scale));
    sums_.starts.push_back(sums_.terms.size());
}

float BoundedSquares::Matrix::rowTimes(std::size_t row, const std::vector<float>& values) const
{
    float sum = 0;
    for (std::size_t i = starts[row]; i < starts[row + 1]; ++i)
        sum += terms[i].weight * values[terms[i].other];
    return sum;
}

BoundedSquares::Matrix BoundedSquares::byUnknown() const
{
    Matrix columns{std::vector<std::size_t>(bounds_.size() + 2),
                   std::vector<Term>(sums_.terms.size())};
    for (const Term& term : sums_.terms)
        ++columns.starts[term.other + 2];
    std::partial_sum(columns.starts.begin(), columns.starts.end(), columns.starts.begin());
    for (std::uint32_t sum = 0; sum < constants_.size(); ++sum)
        for (std::size_t i = sums_.starts[sum]; i < sums_.starts[sum + 1]; ++i)
            columns.terms[columns.starts[sums_.terms[i].other + 1]++] = {sum,
                                                                         sums_.terms[i].weight};
    columns.starts.pop_back();
    return columns;
}

std::array<std::vector<float>, 2> BoundedSquares::solve(int few, int many, Monitor& monitor) const
{
    const Matrix columns = byUnknown();
    std::vector<float> strides(bounds_.size());
    for (std::size_t sum = 0; sum < constants_.size(); ++sum) {
        const auto terms =
            std::span(sums_.terms)
                .subspan(sums_.starts[sum], sums_.starts[sum + 1] - sums_.starts[sum]);
        float total = 0;
        for (const Term& term : terms)
            total += std::abs(term.weight);
        for (const Term& term : terms)
            strides[term.other] += total * std::abs(term.weight);
    }
    for (float& stride : strides)
        stride = std::isnormal(stride) ? 1 / stride : 0;

    std::vector<float> values(bounds_.size());
    std::vector<float> early;
    std::vector<float> ahead(bounds_.size());
    std::vector<float> residuals(constants_.size());
    for (int step = 0; step < many; ++step) {
        if (step == few)
            early = values;
        forEachInParallel(residuals.size(), [&](std::size_t sum) {
            residuals[sum] = constants_[sum] + sums_.rowTimes(sum, ahead);
        });
        const float momentum = static_cast<float>(step) / static_cast<float>(step + 4);
        forEachInParallel(values.size(), [&](std::size_t i) {
            const float value = std::clamp(ahead[i] - strides[i] * columns.rowTimes(i, residuals),
                                           bounds_[i].first, bounds_[i].second);
            ahead[i] = value + momentum * (value - values[i]);
            values[i] = value;
        });
        monitor.report((step + 1.0) / many);
    }
    return {std::move(early), std::move(values)};
}

} // namespace tinsmith
