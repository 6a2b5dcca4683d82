#include "band/regions.h"
#include "drainage/ponds.h"
#include "tin/connectivity.h"
#include "tinsmith/drainage.h"

namespace tinsmith {

std::vector<FalsePit> falsePitsOf(const Tin& tin, const Samples& samples, const Domain& domain,
                                  double tolerance, const Feedback& feedback)
{
    Monitor monitor(feedback);
    const Frame& frame = samples.set().frame();
    // Some formats give each triangle corners of its own, and water would leave at every edge.
    Tin mesh = tin;
    weld(mesh);
    Ponds ponds = pondsOf(mesh, monitor);
    const double depth = countedDepth(tolerance, domain);
    if (std::ranges::none_of(ponds.all, [&](const Pond& pond) { return pond.depth > depth; }))
        return {};
    const auto runoff = runoffOf(samples.set(), domain, FlatRoutes::Dropped, monitor);
    if (!runoff)
        return {};

    const std::vector<Point3> onMap = mesh.vertices;
    for (Point3& vertex : mesh.vertices)
        vertex = withHeight(frame.fromMap(vertex.xy()), vertex.z);
    const Regions flats = Regions::maskOf(domain.flats, frame);
    judgePonds(
        ponds, mesh, *runoff, depth,
        [&](const Triangle& t) { return flats.lowestAt(centroid(t)) == 0; }, monitor);
    std::vector<FalsePit> pits;
    for (const Pond& pond : ponds.all)
        if (pond.isFalse && (!domain.extent || contains(*domain.extent, onMap[pond.bottom].xy())))
            pits.push_back({onMap[pond.bottom], pond.depth});
    std::ranges::stable_sort(pits, std::greater(), &FalsePit::depth);
    return pits;
}

} // namespace tinsmith
