#include "point_tiles/rim.h"

#include <set>

#include "geometry/planar.h"
#include "tinsmith/domain.h"

namespace tinsmith {
namespace {

/// Narrow parallel lanes, and how far the points in each reach either way.
class Lanes {
  public:
    Lanes(double from, double to, double width, std::size_t most) : from_(from)
    {
        const double count = std::min(std::ceil((to - from) / width), static_cast<double>(most));
        perUnit_ = to - from > 1e-100 ? count / (to - from) : 0;
        reaches_.resize(laneOf(to) + 1);
    }

    void add(double across, double along) { reaches_[laneOf(across)].include(along); }
    [[nodiscard]] bool endsAt(double across, double along) const
    {
        const HeightSpan& reach = reaches_[laneOf(across)];
        return along == reach.lowest || along == reach.highest;
    }

  private:
    [[nodiscard]] std::size_t laneOf(double across) const
    {
        return static_cast<std::size_t>((across - from_) * perUnit_);
    }

    double from_;
    double perUnit_ = 0;
    std::vector<HeightSpan> reaches_;
};

/// Any place strictly inside has a point in each quadrant round it, so it is not on the hull.
Box surroundedBy(std::span<const Point3> points)
{
    const auto farthest = [&](Point2 direction) {
        return std::ranges::max(points, {},
                                [&](const Point3& p) { return dot(direction, p.xy()); });
    };
    const Point3 southWest = farthest({-1, -1});
    const Point3 southEast = farthest({1, -1});
    const Point3 northEast = farthest({1, 1});
    const Point3 northWest = farthest({-1, 1});
    return {std::max(southWest.x, northWest.x), std::max(southWest.y, southEast.y),
            std::min(southEast.x, northEast.x), std::min(northWest.y, northEast.y)};
}

} // namespace

std::vector<Point3> rimOf(std::span<const Point3> points, double spacing)
{
    if (points.empty())
        return {};
    Box bounds = emptyBox;
    for (const Point3& p : points)
        bounds = including(bounds, p.xy());
    // At half a spacing, few of the points that are nearest to a side hide behind another.
    Lanes columns(bounds.xMin, bounds.xMax, spacing / 2, points.size());
    Lanes rows(bounds.yMin, bounds.yMax, spacing / 2, points.size());
    for (const Point3& p : points) {
        columns.add(p.x, p.y);
        rows.add(p.y, p.x);
    }
    const auto isSeen = [&](const Point3& p) {
        return columns.endsAt(p.x, p.y) || rows.endsAt(p.y, p.x);
    };
    std::vector<Point3> rim;
    std::ranges::copy_if(points, std::back_inserter(rim), isSeen);

    const Box inner = surroundedBy(rim);
    std::vector<Point3> outer;
    std::ranges::copy_if(points, std::back_inserter(outer), [&](const Point3& p) {
        return p.x <= inner.xMin || p.x >= inner.xMax || p.y <= inner.yMin || p.y >= inner.yMax;
    });
    const Ring hull = hullOf(outer);
    const std::set<Point2, Precedes> corners(hull.begin(), hull.end());
    std::ranges::copy_if(outer, std::back_inserter(rim),
                         [&](const Point3& p) { return !isSeen(p) && corners.contains(p.xy()); });
    return rim;
}

} // namespace tinsmith
