// Random voids, lines and polygons, with the near misses that break triangulators.
#pragma once

#include "geometry/planar.h"
#include "support/property.h"
#include "support/referee.h"
#include "support/terrain.h"
#include "tinsmith/domain.h"

namespace tinsmith::test {

inline constexpr int raggedSize = 14;

inline Grid pickRaggedGrid(const GeoTransform& transform)
{
    const int voids = pick(5);
    return gridOf(
        raggedSize, raggedSize,
        [&](double x, double y) { return pick(10) < voids ? noHeight : hills(3 * x, 3 * y); },
        transform);
}

inline bool mustBeCovered(const Grid& grid, int column, int row)
{
    const auto valid = [&](int x, int y) {
        return x >= 0 && y >= 0 && x < raggedSize && y < raggedSize && !std::isnan(grid.at(x, y))
                   ? 1
                   : 0;
    };
    bool must = false;
    for (const int x : {column - 1, column})
        for (const int y : {row - 1, row})
            must |= valid(x, y) + valid(x + 1, y) + valid(x, y + 1) + valid(x + 1, y + 1) >= 3;
    return must && valid(column, row) == 1;
}

/// The mesh covers every cell that it must, keeps the tolerance there, and counts the others.
inline void requireCoverage(const Grid& grid, const Result& result, double tolerance)
{
    const Referee referee(result.tin);
    for (int row = 0; row < raggedSize; ++row)
        for (int column = 0; column < raggedSize; ++column) {
            const Point2 centre = grid.transform()({column + 0.5, row + 0.5});
            RC_ASSERT((referee.heightAt(centre).has_value() || !mustBeCovered(grid, column, row)));
        }
    const Accuracy measured = referee.measure(centresOf(grid), tolerance);
    RC_ASSERT(measured.overTolerance == 0U);
    RC_ASSERT(measured.uncovered == result.accuracy.uncovered);
}

/// Draws on and just beside grid nodes and the points drawn before.
class Pen {
  public:
    explicit Pen(const GeoTransform& transform) : transform_(transform) {}

    Point2 point()
    {
        Point2 p{pick(raggedSize + 4) - 1.5, pick(raggedSize + 4) - 1.5};
        const int kind = pick(4);
        if (kind == 0)
            p = p + 0.01 * Point2{1.0 * pick(100), 1.0 * pick(100)};
        if (const std::size_t i = pick(drawn_.size() + 1); kind >= 2 && i + 1 < drawn_.size())
            p = drawn_[i] + pick(4) / 3.0 * (drawn_[i + 1] - drawn_[i]);
        if (pick(2) == 0)
            p = p + std::pow(10, -2 - pick(14)) * Point2{pick(7) - 3.0, pick(7) - 3.0};
        drawn_.push_back(p);
        return transform_(p);
    }

    Domain domain()
    {
        Domain domain;
        domain.breaklines.resize(pick(7));
        for (Breakline& line : domain.breaklines)
            for (int draped = pick(2), left = 2 + pick(3); left > 0; --left)
                line.push_back(withHeight(point(), draped == 1 ? noHeight : pick(10)));
        domain.boundary.resize(pick(3));
        for (Polygon& polygon : domain.boundary)
            for (int rings = 1 + pick(2); rings > 0; --rings)
                std::generate_n(std::back_inserter(polygon.rings.emplace_back()), 3 + pick(4),
                                [&] { return point(); });
        for (int left = pick(3); left > 0; --left)
            domain.keepPoints.push_back(withHeight(point(), pick(2) == 0 ? noHeight : 3));
        domain.bridgeVoids = pick(2) == 0;
        if (pick(5) == 0)
            domain.maxEdge = 2 + pick(4);
        if (pick(5) == 0)
            domain.maxGap = 1.5 + pick(3);
        return domain;
    }

  private:
    GeoTransform transform_;
    std::vector<Point2> drawn_;
};

inline GeoTransform pickTransform()
{
    const double origin = pick(2) * 21'500'000.0;
    return pick(2) == 0 ? GeoTransform{origin, 1, 0, origin, 0, -1}
                        : GeoTransform{origin, 0.8, 0.6, origin, -0.6, 0.8};
}

} // namespace tinsmith::test
