#include "point_tiles/cuts.h"

namespace tinsmith {
namespace {

/// The point above the widest gap near the target, or else above the nearest gap that is wide
/// enough. 0 if there is none.
std::size_t gapNear(std::span<const Point3> sorted, double Point3::*axis, std::size_t target,
                    double narrowest)
{
    constexpr std::size_t choice = 4;
    std::size_t best = 0;
    double widest = narrowest;
    for (std::size_t step = 0; step < sorted.size() && (step <= choice || best == 0); ++step)
        for (const std::size_t i : {target - std::min(step, target), target + step})
            if (i > 0 && i < sorted.size() && sorted[i].*axis - sorted[i - 1].*axis > widest) {
                widest = sorted[i].*axis - sorted[i - 1].*axis;
                best = i;
            }
    return best;
}

} // namespace

Cuts::Cuts(const Box& whole, std::vector<Point3> census, std::size_t wanted, double snap)
{
    cut(whole, census, wanted, snap);
}

void Cuts::cut(const Box& box, std::span<Point3> census, std::size_t wanted, double snap)
{
    Box bounds = emptyBox;
    for (const Point3& p : census)
        bounds = including(bounds, p.xy());
    const bool isWide = bounds.xMax - bounds.xMin >= bounds.yMax - bounds.yMin;
    const auto axis = isWide ? &Point3::x : &Point3::y;
    std::size_t split = 0;
    if (wanted > 1) {
        std::ranges::sort(census, {}, axis);
        split = gapNear(census, axis, census.size() * (wanted / 2) / wanted, 1000 * snap);
    }
    if (split == 0) {
        nodes_.push_back({nullptr, 0, tiles_.size()});
        tiles_.push_back(box);
        return;
    }

    // An irrational share of the gap misses the points of any lattice, such as whole millimetres,
    // and lines along it. One for each axis keeps the corners of tiles off its diagonals.
    const double below = census[split - 1].*axis;
    const double at = below + (isWide ? 0.381966011 : 0.414213562) * (census[split].*axis - below);
    Box lower = box;
    Box upper = box;
    (isWide ? lower.xMax : lower.yMax) = at;
    (isWide ? upper.xMin : upper.yMin) = at;
    lines_.push_back({{upper.xMin, upper.yMin, noHeight}, {lower.xMax, lower.yMax, noHeight}});
    const std::size_t node = nodes_.size();
    nodes_.push_back({axis, at});
    cut(lower, census.first(split), wanted / 2, snap);
    nodes_[node].upperOrTile = nodes_.size();
    cut(upper, census.subspan(split), wanted - wanted / 2, snap);
}

std::size_t Cuts::tileAt(Point2 p) const
{
    const Point3 point = withHeight(p, 0);
    std::size_t i = 0;
    while (nodes_[i].axis != nullptr)
        i = point.*nodes_[i].axis < nodes_[i].at ? i + 1 : nodes_[i].upperOrTile;
    return nodes_[i].upperOrTile;
}

} // namespace tinsmith
