#include "request/scatter_joiner.h"

#include <algorithm>
#include <cmath>
#include <qgsgeometry.h>
#include <qgsgeometrycollection.h>
#include <qgsmultipoint.h>

namespace tinsmith::plugin {
namespace {

struct Steps {
    double shortest = HUGE_VAL;
    double longest = 0;
};

/// Along the outlines of grids: the smallest side of a cell, and at most the largest diagonal.
Steps stepsAlong(const std::vector<Polygon>& outlines)
{
    Steps steps;
    for (const Polygon& outline : outlines) {
        for (const Ring& ring : outline.rings) {
            for (std::size_t i = 1; i < ring.size(); ++i) {
                const double step =
                    std::hypot(ring[i].x - ring[i - 1].x, ring[i].y - ring[i - 1].y);
                steps.shortest = step > 0 ? std::min(steps.shortest, step) : steps.shortest;
                steps.longest = std::max(steps.longest, step);
            }
        }
    }
    return steps;
}

/// Outlines pass through cell centres, so rasters that touch leave a strip about a cell wide
/// between them. These triangles fill it: the short ones that join one outline to another. The
/// voids take part in the triangulation so that no other triangle can cover them.
std::vector<Polygon> seamsBetween(const std::vector<Polygon>& outlines,
                                  const std::vector<Point3>& voids, double reach)
{
    constexpr double nobody = -1;
    auto centres = std::make_unique<QgsMultiPoint>();
    for (const Point3& centre : voids)
        centres->addGeometry(new QgsPoint(centre.x, centre.y, nobody));
    for (std::size_t owner = 0; owner < outlines.size(); ++owner) {
        for (const Ring& ring : outlines[owner].rings) {
            // GEOS carries Z through, so it can say whose each corner is.
            for (const Point2& centre : ring)
                centres->addGeometry(new QgsPoint(centre.x, centre.y, static_cast<double>(owner)));
        }
    }
    const QgsGeometry triangles = QgsGeometry(std::move(centres)).delaunayTriangulation();

    std::vector<Polygon> seams;
    for (auto part = triangles.const_parts_begin(); part != triangles.const_parts_end(); ++part) {
        const QgsPoint a = (*part)->vertexAt(QgsVertexId(0, 0, 0));
        const QgsPoint b = (*part)->vertexAt(QgsVertexId(0, 0, 1));
        const QgsPoint c = (*part)->vertexAt(QgsVertexId(0, 0, 2));
        const auto [first, last] = std::minmax({a.z(), b.z(), c.z()});
        if (first != nobody && first != last &&
            std::max({a.distance(b), b.distance(c), c.distance(a)}) <= reach)
            seams.push_back({{Ring{{a.x(), a.y()}, {b.x(), b.y()}, {c.x(), c.y()}}}});
    }
    return seams;
}

bool touchesData(const Grid& grid, int column, int row)
{
    for (int r = std::max(row - 1, 0); r < std::min(row + 2, grid.rows()); ++r) {
        for (int c = std::max(column - 1, 0); c < std::min(column + 2, grid.columns()); ++c) {
            if (std::isfinite(grid.at(c, r)))
                return true;
        }
    }
    return false;
}

} // namespace

Scatter scatterOf(const Grid& grid, bool bridgeVoids, const Reporter& reporter)
{
    Scatter scatter;
    scatter.points.reserve(grid.size());
    for (int row = 0; row < grid.rows(); ++row) {
        for (int column = 0; column < grid.columns(); ++column) {
            const Point2 centre = grid.transform()({column + 0.5, row + 0.5});
            if (const double z = grid.at(column, row); std::isfinite(z))
                scatter.points.push_back({centre.x, centre.y, z});
            else if (touchesData(grid, column, row))
                scatter.voids.push_back({centre.x, centre.y, z});
        }
        reporter.progress(static_cast<double>(row) / grid.rows());
    }
    if (!scatter.points.empty() && grid.columns() > 1 && grid.rows() > 1)
        scatter.outline = outlineOf(grid, bridgeVoids);
    return scatter;
}

void ScatterJoiner::add(Scatter scatter, bool fromGrid)
{
    mSkipped += scatter.skipped;
    mVoids.insert(mVoids.end(), scatter.voids.begin(), scatter.voids.end());
    if (scatter.outline)
        (fromGrid ? mGridOutlines : mOtherOutlines).push_back(std::move(*scatter.outline));
    else
        mLoose.emplace_back(mPoints.size(), scatter.points.size());

    for (const auto& [start, count] : scatter.lines)
        mLines.emplace_back(mPoints.size() + start, count);
    const auto first = static_cast<std::uint32_t>(mPoints.size());
    for (const auto& [a, b, c] : scatter.triangles)
        mTriangles.push_back({first + a, first + b, first + c});
    mIsInMesh.insert(mIsInMesh.end(), scatter.points.size(), !scatter.triangles.empty());
    if (mPoints.empty())
        mPoints = std::move(scatter.points);
    else
        mPoints.insert(mPoints.end(), scatter.points.begin(), scatter.points.end());
}

Samples ScatterJoiner::takeSamples(Units units, Duplicates duplicates, const Feedback& feedback,
                                   int threads)
{
    if (mTriangles.empty())
        return Samples(std::move(mPoints), units, duplicates, feedback, threads);
    Tin mesh{{}, std::move(mTriangles)};
    std::vector<Point3> others;
    std::vector<std::uint32_t> numbers(mPoints.size());
    for (std::size_t i = 0; i < mPoints.size(); ++i) {
        numbers[i] = static_cast<std::uint32_t>(mesh.vertices.size());
        (mIsInMesh[i] ? mesh.vertices : others).push_back(mPoints[i]);
    }
    mPoints = {};
    for (auto& triangle : mesh.triangles) {
        for (std::uint32_t& corner : triangle)
            corner = numbers[corner];
    }
    return Samples::ofMesh(std::move(mesh), std::move(others), units, duplicates, feedback,
                           threads);
}

Footprint ScatterJoiner::footprint() const
{
    Footprint footprint{mGridOutlines, 0};
    const auto append = [&](const std::vector<Polygon>& more) {
        footprint.polygons.insert(footprint.polygons.end(), more.begin(), more.end());
    };
    append(mOtherOutlines);
    if (footprint.polygons.empty())
        return footprint;

    if (const Steps steps = stepsAlong(mGridOutlines); steps.longest > 0) {
        const bool seamed = mGridOutlines.size() > 1;
        if (seamed)
            append(seamsBetween(mGridOutlines, mVoids, 2 * steps.longest));
        // A mesh keeps its outline exactly, and a seam may pass close by a void.
        const bool exact = !mOtherOutlines.empty() || (seamed && !mVoids.empty());
        footprint.slack = exact ? 0 : steps.shortest / 4;
    }

    std::vector<Point3> corners;
    for (const auto& [first, count] : mLoose) {
        for (const Point2& corner : hullOf(std::span(mPoints).subspan(first, count)))
            corners.push_back({corner.x, corner.y, 0});
    }
    if (Ring hull = hullOf(corners); hull.size() >= 3)
        footprint.polygons.push_back({{std::move(hull)}});
    return footprint;
}

} // namespace tinsmith::plugin
