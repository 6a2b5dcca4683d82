#include "methods/flat_faces.h"

namespace tinsmith {

void removeFlatFaces(Triangulation& mesh, const std::function<bool(Face)>& isFlat)
{
    std::vector<bool> keep(mesh.faceSlots(), true);
    const auto bend = [&](Edge e) {
        const Constraints constraints = mesh.constraints(e);
        const bool isOnOutline = !exists(mesh.twin(e)) || !keep[index(faceOf(mesh.twin(e)))];
        if (!isOnOutline) {
            mesh.constrain(e, constraint::none);
            if (!mesh.canFlip(e)) {
                mesh.constrain(e, constraints);
                return false;
            }
        }
        for (const Edge side : {next(e), previous(e)})
            mesh.constrain(side, mesh.constraints(side) | constraints);
        if (isOnOutline)
            keep[index(faceOf(e))] = false;
        else
            mesh.flip(e);
        return true;
    };
    for (const Face f : mesh.faces()) {
        if (!isFlat(f))
            continue;
        const auto lengthOf = [&](Edge e) {
            return squaredLength(mesh.xy(mesh.head(e)) - mesh.xy(mesh.tail(e)));
        };
        std::array edges = edgesOf(f);
        std::ranges::sort(edges, {}, [&](Edge e) { return std::pair(-lengthOf(e), e); });
        // Of a needle, either long edge will do.
        if (!bend(edges[0]) && lengthOf(edges[2]) < 1e-6 * lengthOf(edges[0]))
            bend(edges[1]);
    }
    if (std::ranges::find(keep, false) != keep.end())
        mesh.carve(keep);
}

} // namespace tinsmith
