#include "methods/refine_decimate/conforming.h"

#include "geometry/predicates.h"
#include "methods/surface/edits.h"
#include "triangulation/delaunay.h"

namespace tinsmith {
namespace {

/// The mark of a vertex that conform() added.
constexpr std::uint8_t added = 1;

bool isNonconforming(const Triangulation& mesh, const Shape& shape, Edge e)
{
    if (!pins(mesh.constraints(e)) || !exists(mesh.twin(e)))
        return false;
    const Quad q = Quad::round(mesh, e);
    return inCircle(q.a.xy(), q.b.xy(), q.c.xy(), q.d.xy(), shape.frame.metricAt(q.centre())) > 0;
}

/// Halving never ends where two lines meet at a sharp angle. Splits at powers of two from the
/// corner fall on the same circles on both lines, and do end: Ruppert's concentric shells.
Point3 splitPoint(const Triangulation& mesh, const Shape& shape, Edge e)
{
    Vertex from = mesh.tail(e);
    Vertex to = mesh.head(e);
    if (mesh.marks(from) == mesh.marks(to))
        return between(mesh.point(from), mesh.point(to), 0.5);
    if (mesh.marks(from) == added)
        std::swap(from, to);
    const double length = std::sqrt(shape.frame.squaredDistance(mesh.xy(from), mesh.xy(to)));
    const double shell = std::ldexp(1.0, std::ilogb(length * 2 / 3));
    return between(mesh.point(from), mesh.point(to), shell / length);
}

} // namespace

std::size_t conform(Triangulation& mesh, const Job& job)
{
    const std::size_t before = mesh.vertexCount();
    const double snap = job.shape.frame.snap();
    DelaunayInserter inserter(mesh, job.shape);
    std::vector<Face> suspects;
    for (const Face f : mesh.faces())
        suspects.push_back(f);

    const auto trySplit = [&](Edge e) {
        job.monitor.poll();
        const Point3 p = splitPoint(mesh, job.shape, e);
        // Lines that all but coincide could take any number of vertices.
        const auto isRoomy = [&](Edge side) {
            const Triangle t{mesh.point(mesh.tail(side)), mesh.point(mesh.head(side)), p};
            const Metric metric = job.shape.frame.metricAt(p.xy());
            return isSolid(t, 16 * snap) &&
                   (mesh.isFree(side) || metric.quality(t[0].xy(), t[1].xy(), p.xy()) > 1e-6);
        };
        if (!std::ranges::all_of(sidesRound(mesh, e), isRoomy))
            return false;
        const Vertex v = inserter.insert({faceOf(e), e}, p);
        mesh.restrain(v, Hold::Fixed);
        mesh.setMarks(v, added);
        suspects.insert(suspects.end(), inserter.fan().begin(), inserter.fan().end());
        return true;
    };
    while (!suspects.empty()) {
        const Face f = suspects.back();
        suspects.pop_back();
        for (const Edge e : edgesOf(f))
            if (isNonconforming(mesh, job.shape, e) && trySplit(e))
                break;
    }
    return mesh.vertexCount() - before;
}

std::size_t countNonconforming(const Triangulation& mesh, const Shape& shape)
{
    std::size_t count = 0;
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            count += mesh.isPrimary(e) && isNonconforming(mesh, shape, e) ? 1 : 0;
    return count;
}

} // namespace tinsmith
