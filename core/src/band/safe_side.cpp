#include "band/safe_side.h"

#include <set>

namespace tinsmith {
namespace {

/// Calls visit(face, place, how far it is on the wrong side, whether it is a sample).
template <class Visit>
void forEachOnWrongSide(const Triangulation& mesh, const BandSamples& band,
                        const GroundSurface* everywhere, Monitor& monitor, Visit visit)
{
    const double lean = band.tolerances().lean();
    std::vector<Point3> under;
    for (const Face f : mesh.faces()) {
        monitor.poll();
        const Triangle t = mesh.triangle(f);
        const Plane plane(t);
        under.clear();
        band.samples().collect(t, under);
        for (const Point3& sample : under)
            if (const double depth = lean * (sample.z - plane.at(sample.xy())); depth > 0)
                visit(f, sample.xy(), depth, true);
        for (std::size_t i = 0; everywhere != nullptr && i < 3; ++i) {
            const Peaks peaks = everywhere->peaksAlong(t[i], t[(i + 1) % 3]);
            if (const Peak& peak = lean > 0 ? peaks.below : peaks.above; peak.error != 0)
                visit(f, between(t[i], t[(i + 1) % 3], peak.share).xy(), std::abs(peak.error),
                      false);
        }
    }
}

} // namespace

WrongSide moveToSafeSide(Triangulation& mesh, const BandSamples& band,
                         const GroundSurface* everywhere, std::span<const Point2> given,
                         Monitor& monitor)
{
    // Closer to a vertex that stays, the others would have to go very far for very little.
    constexpr double leastLeverage = 0.1;
    const std::set<Point2, Precedes> stays(given.begin(), given.end());
    std::vector<bool> isFree(mesh.vertexSlots());
    for (const Vertex v : mesh.vertices())
        isFree[index(v)] = !stays.contains(mesh.xy(v)) && !band.flats().levelNear(mesh.xy(v));

    std::vector<double> steps(mesh.vertexSlots());
    forEachOnWrongSide(mesh, band, everywhere, monitor, [&](Face f, Point2 p, double depth, bool) {
        Triangle share = mesh.triangle(f);
        for (std::size_t i = 0; i < 3; ++i)
            share[i].z = isFree[index(mesh.corners(f)[i])] ? 1 : 0;
        if (const double leverage = Plane(share).at(p); leverage >= leastLeverage)
            for (const Vertex v : mesh.corners(f))
                steps[index(v)] = std::max(steps[index(v)], depth / leverage);
    });
    for (const Vertex v : mesh.vertices())
        if (isFree[index(v)])
            mesh.move(v, withHeight(mesh.xy(v),
                                    mesh.point(v).z + band.tolerances().lean() * steps[index(v)]));

    WrongSide left;
    std::set<Point2, Precedes> samples;
    forEachOnWrongSide(mesh, band, everywhere, monitor,
                       [&](Face, Point2 p, double depth, bool isSample) {
                           if (!isPast(depth, 0))
                               return;
                           if (isSample)
                               samples.insert(p);
                           if (depth > left.farthest)
                               left = {0, depth, p};
                       });
    left.samples = samples.size();
    return left;
}

} // namespace tinsmith
