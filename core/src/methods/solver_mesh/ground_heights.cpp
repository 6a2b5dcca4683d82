#include "methods/solver_mesh/ground_heights.h"

#include "band/band_samples.h"
#include "domain/ground.h"

namespace tinsmith {
namespace {

/// In cells, how far a slope goes on over nodata.
constexpr int farthestSlope = 2;

double cellOrNodata(const Grid& grid, int column, int row)
{
    const bool isInside = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    return isInside ? grid.at(column, row) : noHeight;
}

/// To the next cell that way. If that is nodata, the lesser of the two rises before it, so that a
/// wall does not go on.
double riseOfCells(const Grid& grid, int column, int row, int across, int down)
{
    const auto at = [&](int steps) {
        return cellOrNodata(grid, column + steps * across, row + steps * down);
    };
    if (!std::isnan(at(1)))
        return at(1) - at(0);
    const double last = at(0) - at(-1);
    const double before = at(-1) - at(-2);
    if (!(last * before > 0))
        return 0;
    return std::abs(last) < std::abs(before) ? last : before;
}

/// NaN if no cell is near.
double slopeContinued(const Grid& grid, Point2 p)
{
    double z = noHeight;
    double nearest = square(farthestSlope);
    for (int down = 1 - farthestSlope; down <= farthestSlope; ++down)
        for (int across = 1 - farthestSlope; across <= farthestSlope; ++across) {
            const int column = static_cast<int>(p.x) + across;
            const int row = static_cast<int>(p.y) + down;
            const Point2 away{p.x - column, p.y - row};
            if (squaredLength(away) >= nearest || std::isnan(cellOrNodata(grid, column, row)))
                continue;
            nearest = squaredLength(away);
            z = grid.at(column, row) +
                std::abs(away.x) * riseOfCells(grid, column, row, away.x < 0 ? -1 : 1, 0) +
                std::abs(away.y) * riseOfCells(grid, column, row, 0, away.y < 0 ? -1 : 1);
        }
    return z;
}

} // namespace

double heightForVertex(const Job& job, Point2 p)
{
    double z = job.ground->surface().heightAt(p);
    const BandSamples* band = job.samples.band();
    if (std::isnan(z) && job.samples.grid() != nullptr &&
        (band == nullptr || !band->flats().levelNear(p)))
        z = slopeContinued(*job.samples.grid(), p);
    return std::isnan(z) ? job.ground->at(p).z : z;
}

double heightOnHull(const Job& job, Point2 p, Point2 inwards)
{
    const double own = heightForVertex(job, p);
    if (const BandSamples* band = job.samples.band(); band != nullptr && band->flats().levelNear(p))
        return own;
    const GroundSurface& ground = job.ground->surface();
    const double inside = ground.heightAt(p + inwards);
    const double rise = inside - ground.heightAt(p + 2 * inwards);
    // A wall between the two must not go on.
    const bool disagree =
        std::abs(inside + rise - own) > job.limit / 2 && std::abs(rise) < std::abs(own - inside);
    return disagree ? inside + rise : own;
}

} // namespace tinsmith
