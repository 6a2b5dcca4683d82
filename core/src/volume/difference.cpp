#include "geometry/predicates.h"
#include "tin/connectivity.h"
#include "volume/site.h"
#include "volume/welding.h"

namespace tinsmith {
namespace {

/// Adds the corners of one to three triangles, none of which is on both sides of zero.
void addSplitAtZero(Triangle t, const SharedPiece& shared, std::vector<Point3>& corners)
{
    for (Point3& corner : t) {
        corner.z = shared.difference.at(corner.xy());
        corner.z = std::abs(corner.z) <= noDifference ? 0 : corner.z;
    }
    std::array<Point3, 5> outline;
    std::size_t size = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        const Point3& from = t[i];
        const Point3& to = t[(i + 1) % 3];
        outline[size++] = from;
        if (from.z * to.z >= 0)
            continue;
        double share = from.z / (from.z - to.z);
        shared.difference.along(from.xy(), to.xy() - from.xy()).forEachRoot(0, 1, [&](double root) {
            share = root;
        });
        outline[size++] = withHeight(between(from, to, share).xy(), 0);
    }
    const bool hasCut = std::min({t[0].z, t[1].z, t[2].z}) < 0;
    const bool hasFill = std::max({t[0].z, t[1].z, t[2].z}) > 0;
    for (const double sign : {1.0, -1.0}) {
        if (sign > 0 ? hasCut && !hasFill : !hasCut)
            continue;
        std::array<Point3, 5> part;
        std::size_t count = 0;
        for (const Point3& p : std::span(outline).first(size))
            if (sign * p.z >= 0)
                part[count++] = withHeight(shared.origin + p.xy(), p.z);
        for (std::size_t i = 2; i < count; ++i)
            corners.insert(corners.end(), {part[0], part[i - 1], part[i]});
    }
}

} // namespace

Tin Comparison::difference(const Feedback& feedback) const
{
    const Site& site = *site_;
    const auto add = [&](const SharedPiece& shared, std::vector<Point3>& corners) {
        if (site.isInTotal(shared.account))
            for (std::size_t i = 0; i + 2 < shared.piece.size(); ++i)
                addSplitAtZero(shared.piece.fan(i), shared, corners);
    };
    Tin tin{joined(site.sweep<std::vector<Point3>>(site.bothGrounds(), feedback, add)), {}};

    Monitor monitor(feedback);
    const std::vector<std::uint32_t> numbers = arenaFor(site.options.threads).execute([&] {
        return weldNear(tin.vertices, site.weldingReach(), 10 * noDifference, monitor);
    });
    for (std::size_t i = 0; i < numbers.size(); i += 3)
        if (orientation(tin.vertices[i].xy(), tin.vertices[i + 1].xy(), tin.vertices[i + 2].xy()) >
            0)
            tin.triangles.push_back({numbers[i], numbers[i + 1], numbers[i + 2]});
    renumberByUse(tin);
    return tin;
}

} // namespace tinsmith
