#include "volume/triangles.h"

#include "assessment/overlay.h"
#include "domain/arrangement.h"
#include "domain/rings.h"

namespace tinsmith {

double areaWithin(std::span<const Ring> rings)
{
    double sum = 0;
    for (const Ring& ring : rings)
        sum += signedArea(ring);
    return sum;
}

std::vector<Triangle> trianglesWithin(Arrangement& arrangement)
{
    const std::vector<bool> isInside = arrangement.enclosedBy(constraint::outline);
    std::vector<Triangle> triangles;
    for (const Face f : arrangement.mesh().faces())
        if (isInside[index(f)])
            triangles.push_back(arrangement.mesh().triangle(f));
    return triangles;
}

std::vector<Triangle> trianglesWithin(std::span<const Ring> rings, Units units, Monitor& monitor)
{
    std::vector<std::vector<Point3>> lines;
    std::vector<Point3> points;
    for (const Ring& ring : rings) {
        std::ranges::transform(ring, std::back_inserter(lines.emplace_back()),
                               [](Point2 p) { return withHeight(p, 0); });
        points.insert(points.end(), lines.back().begin(), lines.back().end());
    }
    if (points.empty())
        return {};
    const Samples samples(std::move(points), units);
    Arrangement arrangement(samples.set(), samples.set().summary().bounds, monitor);
    arrangement.addLines(lines, constraint::outline | constraint::breakline);
    arrangement.heal();
    return trianglesWithin(arrangement);
}

std::vector<Triangle> partsOver(std::span<const Triangle> faces, std::span<const Triangle> mask,
                                Monitor& monitor)
{
    const Overlay overlay(tinOf(mask), monitor);
    std::vector<Triangle> parts;
    for (const Triangle& face : faces) {
        monitor.poll();
        overlay.forEachPiece(face, [&](const Piece& piece, const Triangle&) {
            for (std::size_t i = 0; i + 2 < piece.size(); ++i)
                if (const Triangle t = relativeTo(piece.fan(i), -1 * face[0].xy());
                    doubleArea(t) > 0)
                    parts.push_back(t);
        });
    }
    return parts;
}

Tin tinOf(std::span<const Triangle> triangles)
{
    Tin tin;
    for (const Triangle& t : triangles) {
        const auto first = static_cast<std::uint32_t>(tin.vertices.size());
        tin.vertices.insert(tin.vertices.end(), t.begin(), t.end());
        tin.triangles.push_back({first, first + 1, first + 2});
    }
    return tin;
}

} // namespace tinsmith
