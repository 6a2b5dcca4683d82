#include "band/flats.h"

namespace tinsmith {
namespace {

std::vector<Regions::Region> regionsOf(std::span<const Flat> flats)
{
    std::vector<Regions::Region> regions;
    for (const Flat& flat : flats)
        if (flat.level)
            regions.push_back({&flat.area, *flat.level});
    return regions;
}

/// A shore bends through each vertex that it all but touches, and may do so several times over.
constexpr double snapsToShore = 4;

} // namespace

Flats::Flats(std::span<const Flat> flats, const Frame& frame)
    : regions_(regionsOf(flats), infinity, frame, snapsToShore * frame.snap())
{
}

std::optional<double> Flats::levelNear(Point2 p) const
{
    const double level = regions_.lowestNear(p);
    return level < infinity ? std::optional(level) : std::nullopt;
}

std::vector<Disagreement> Flats::levelVertices(Triangulation& mesh) const
{
    std::vector<Disagreement> overruled;
    for (const Vertex v : mesh.vertices())
        if (const auto level = levelNear(mesh.xy(v))) {
            if (const double spread = std::abs(mesh.point(v).z - *level); spread > 0)
                overruled.push_back({mesh.xy(v), spread});
            mesh.move(v, withHeight(mesh.xy(v), *level));
            mesh.restrain(v, Hold::Fixed);
        }
    return overruled;
}

void Flats::levelFaces(Triangulation& mesh) const
{
    if (isEmpty())
        return;
    for (const Face f : mesh.faces())
        if (const double level = regions_.lowestAt(centroid(mesh.triangle(f))); level < infinity)
            for (const Vertex v : mesh.corners(f)) {
                mesh.move(v, withHeight(mesh.xy(v), level));
                mesh.restrain(v, Hold::Fixed);
            }
}

} // namespace tinsmith
