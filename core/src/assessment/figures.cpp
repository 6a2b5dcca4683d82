#include <numbers>

#include "geometry/frame.h"
#include "support/monitor.h"
#include "tin/connectivity.h"
#include "tinsmith/assess.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

/// Visits the samples, covered or not.
template <class Visit>
void forEachSample(const Residuals& residuals, const Feedback& feedback, Visit visit)
{
    Monitor monitor(feedback);
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (i % (1U << 18U) == 0)
            monitor.report(static_cast<double>(i) / static_cast<double>(residuals.size()));
        if (const Residual residual = residuals[i]; !std::isnan(residual.sample.z))
            visit(residual);
    }
}

/// Reorders the values.
double quantileOf(std::vector<double>& values, double share)
{
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::ranges::nth_element(values, below);
    const double above =
        below + 1 == values.end() ? *below : *std::min_element(below + 1, values.end());
    return *below + (rank - std::floor(rank)) * (above - *below);
}

/// `share` is 0 at the start of the first bin and 1 at the end of the last.
std::size_t binOf(double share, std::size_t bins)
{
    const auto count = static_cast<double>(bins);
    return static_cast<std::size_t>(std::clamp(share * count, 0.0, count - 1));
}

double severityOf(const Residual& residual)
{
    return std::isnan(residual.error) ? -1 : std::abs(residual.error);
}

} // namespace

double roundedUp(double value)
{
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double step : {1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (step * decade * (1 + 1e-4) >= value)
            return step * decade;
    return 10 * decade;
}

Assessment assess(const Residuals& residuals, std::optional<double> tolerance,
                  const Feedback& feedback)
{
    Assessment result{.lowestError = infinity, .highestError = -infinity};
    std::vector<double> sizes;
    sizes.reserve(residuals.size());
    double sum = 0;
    double sumOfSquares = 0;
    forEachSample(residuals, feedback, [&](const Residual& residual) {
        const double error = residual.error;
        if (std::isnan(error)) {
            ++result.uncovered;
            return;
        }
        sizes.push_back(std::abs(error));
        sum += error;
        sumOfSquares += error * error;
        result.lowestError = std::min(result.lowestError, error);
        result.highestError = std::max(result.highestError, error);
        result.overTolerance += tolerance && isPast(error, *tolerance) ? 1 : 0;
    });
    if (sizes.empty())
        throw Error(message("The mesh covers none of the %1 samples. Check that both are of the "
                            "same place, their CRS, and which column is the easting.",
                            result.uncovered));

    result.covered = sizes.size();
    result.maxError = std::max(std::abs(result.lowestError), std::abs(result.highestError));
    result.meanError = sum / static_cast<double>(result.covered);
    result.rmse = std::sqrt(sumOfSquares / static_cast<double>(result.covered));
    result.percentile95 = quantileOf(sizes, 0.95);

    // A few blunders must not squeeze every other error into one bin, nor rounding fill the chart.
    const double usual =
        std::max({3 * result.percentile95, tolerance.value_or(0), result.maxError / 1000});
    result.range = roundedUp(std::max(std::min(result.maxError, usual), 1e-4));
    for (const double error : residuals.errors())
        if (!std::isnan(error))
            ++result.histogram[binOf(0.5 + 0.5 * error / result.range, result.histogram.size())];
    return result;
}

std::vector<Residual> worstByCell(const Residuals& residuals, const Box& box, int columns, int rows,
                                  const Feedback& feedback)
{
    std::vector<Residual> cells(static_cast<std::size_t>(columns) * rows, {{0, 0, noHeight}, 0});
    forEachSample(residuals, feedback, [&](const Residual& residual) {
        const Point3& p = residual.sample;
        if (!contains(box, p.xy()))
            return;
        Residual& worst = cells[binOf((p.y - box.yMin) / (box.yMax - box.yMin), rows) * columns +
                                binOf((p.x - box.xMin) / (box.xMax - box.xMin), columns)];
        if (std::isnan(worst.sample.z) || severityOf(residual) > severityOf(worst))
            worst = residual;
    });
    std::erase_if(cells, [](const Residual& cell) { return std::isnan(cell.sample.z); });
    std::ranges::stable_sort(cells, {}, severityOf);
    return cells;
}

Quality qualityOf(const Tin& tin, Units units)
{
    const Frame frame(boundsOf(triangleOf(tin, 0)), units);
    Quality quality;
    std::vector<double> angles;
    for (std::size_t number = 0; number < tin.triangles.size(); ++number) {
        const Triangle t = counterClockwise(triangleOf(tin, number));
        const Metric metric = frame.metricAt(centroid(t));
        quality.area += doubleArea(t) / 2 * std::sqrt(metric.determinant());
        for (std::size_t i = 0; i < 3; ++i)
            quality.longestEdge =
                std::max(quality.longestEdge,
                         std::sqrt(frame.squaredDistance(t[i].xy(), t[(i + 1) % 3].xy())));
        const double sine = std::sqrt(metric.quality(t[0].xy(), t[1].xy(), t[2].xy()));
        angles.push_back(std::asin(std::min(sine, 1.0)) * 180 / std::numbers::pi);
        // Right-angled halves of a square are at 45 degrees, whatever the rounding.
        ++quality.histogram[binOf((angles.back() + 1e-6) / 60, quality.histogram.size())];
    }
    quality.smallestAngle = std::ranges::min(angles);
    quality.medianAngle = quantileOf(angles, 0.5);
    return quality;
}

} // namespace tinsmith
