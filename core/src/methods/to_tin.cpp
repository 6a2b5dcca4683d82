#include "methods/to_tin.h"

#include <atomic>
#include <numeric>

#include "methods/flat_faces.h"
#include "support/pages.h"
#include "support/parallel.h"

namespace tinsmith {
namespace {

/// Gives `packed` a value for each live handle below `slots`, in their order:
/// valueOf(handle, its place in `packed`).
template <class Handle, class Value, class ValueOf>
void packLive(const Triangulation& mesh, std::size_t slots, std::vector<Value>& packed,
              const ValueOf& valueOf)
{
    const Runs runs(slots, 2048);
    std::vector<std::size_t> starts(runs.size() + 1);
    forEachRun(runs, [&](Run run) {
        std::size_t live = 0;
        for (std::size_t slot = run.first; slot < run.end; ++slot)
            live += static_cast<std::size_t>(mesh.isLive(static_cast<Handle>(slot)));
        starts[run.number + 1] = live;
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    packed = largeVector<Value>(starts.back());
    forEachRun(runs, [&](Run run) {
        std::size_t place = starts[run.number];
        for (std::size_t slot = run.first; slot < run.end; ++slot)
            if (const auto handle = static_cast<Handle>(slot); mesh.isLive(handle)) {
                packed[place] = valueOf(handle, place);
                ++place;
            }
    });
}

} // namespace

Tin toTin(const Triangulation& mesh, const Seeder& seeder, const Frame& frame,
          std::optional<Point2>& flatAt)
{
    Tin tin;
    LargeArray<std::uint32_t> number(mesh.vertexSlots());
    packLive<Vertex>(mesh, mesh.vertexSlots(), tin.vertices, [&](Vertex v, std::size_t place) {
        number[index(v)] = static_cast<std::uint32_t>(place);
        return withHeight(seeder.toMap(mesh.xy(v)), mesh.point(v).z);
    });

    const auto isFlat = [&](const std::array<std::uint32_t, 3>& t) {
        return !hasAreaAsWritten(tin.vertices[t[0]].xy(), tin.vertices[t[1]].xy(),
                                 tin.vertices[t[2]].xy());
    };
    const std::size_t second = frame.isMirrored() ? 2 : 1;
    std::atomic<bool> hasFlatFace = false;
    packLive<Face>(mesh, mesh.faceSlots(), tin.triangles, [&](Face f, std::size_t) {
        const auto& corners = mesh.corners(f);
        const std::array t{number[index(corners[0])], number[index(corners[second])],
                           number[index(corners[3 - second])]};
        if (isFlat(t))
            hasFlatFace = true;
        return t;
    });
    if (hasFlatFace)
        flatAt = tin.vertices[std::ranges::find_if(tin.triangles, isFlat)->front()].xy();
    return tin;
}

} // namespace tinsmith
