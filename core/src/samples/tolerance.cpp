#include "tinsmith/tolerance.h"

#include "samples/sample_set.h"
#include "tinsmith/build.h"

namespace tinsmith {

HeightSpan heightsWithin(const Grid& grid, const std::optional<Box>& extent)
{
    HeightSpan heights;
    for (int row = 0; row < grid.rows(); ++row)
        for (int column = 0; column < grid.columns(); ++column)
            if (const double z = grid.at(column, row);
                std::isfinite(z) &&
                (!extent || contains(*extent, grid.transform()({column + 0.5, row + 0.5}))))
                heights.include(z);
    return heights;
}

HeightSpan heightsWithin(const Samples& samples, const std::optional<Box>& extent)
{
    HeightSpan heights;
    if (extent) {
        if (const Grid* grid = samples.set().grid())
            heights = heightsWithin(*grid, extent);
        for (const Point3& p : samples.set().points())
            if (contains(*extent, p.xy()))
                heights.include(p.z);
    }
    return heights.isEmpty() ? HeightSpan{samples.lowest(), samples.highest()} : heights;
}

void requireToleranceEverywhere(double tolerance, double smallest)
{
    if (allowanceFor(tolerance) < smallest)
        throw Error(message("A tolerance of %1 cannot be kept everywhere on this raster, whose "
                            "ground curves inside each cell. The smallest that works is %2. Raise "
                            "it to that, or set GUARANTEE to at the samples.",
                            tolerance, smallest));
}

double defaultTolerance(double lowest, double highest, std::vector<Message>& notes)
{
    const double tolerance = defaultTolerance(HeightSpan{lowest, highest});
    notes.push_back(message("No tolerance was given, so it is %1, which is 1% of the height range.",
                            tolerance));
    return tolerance;
}

} // namespace tinsmith
