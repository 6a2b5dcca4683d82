#include "methods/to_tin.h"

#include <atomic>
#include <numeric>

#include <hwy/cache_control.h>

#include "methods/flat_faces.h"
#include "support/pages.h"
#include "support/parallel.h"

namespace tinsmith {
namespace {

/// Numbers the live handles of one kind in their order.
template <class Handle> class Packing {
  public:
    Packing(const Triangulation& mesh, std::size_t slots)
        : mesh_(mesh), runs_(slots, 2048), starts_(runs_.size() + 1)
    {
        forEachRun(runs_, [&](Run run) {
            starts_[run.number + 1] = visitRun(run, 0, [](Handle, std::size_t) {});
        });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    }

    [[nodiscard]] std::size_t size() const { return starts_.back(); }

    /// Calls visit(handle, its number) on all the threads.
    template <class Visit> void forEach(const Visit& visit) const
    {
        forEachRun(runs_, [&](Run run) { visitRun(run, starts_[run.number], visit); });
    }

  private:
    /// Returns the next number.
    template <class Visit>
    std::size_t visitRun(Run run, std::size_t number, const Visit& visit) const
    {
        for (std::size_t slot = run.first; slot < run.end; ++slot)
            if (const auto handle = static_cast<Handle>(slot); mesh_.isLive(handle))
                visit(handle, number++);
        return number;
    }

    const Triangulation& mesh_;
    Runs runs_;
    std::vector<std::size_t> starts_;
};

/// Empty, with the pages for that many values faulted in.
template <class Value> std::vector<Value> roomFor(std::size_t count)
{
    std::vector<Value> values;
    reserveLarge(values, count);
    touchPages(values.data(), count * sizeof(Value));
    return values;
}

/// A corner of the first face that has no area as it will be written.
std::optional<Point2> firstFlatFace(const Tin& tin)
{
    const auto isFlat = [&](const std::array<std::uint32_t, 3>& t) {
        return !hasAreaAsWritten(tin.vertices[t[0]].xy(), tin.vertices[t[1]].xy(),
                                 tin.vertices[t[2]].xy());
    };
    std::atomic<bool> hasFlatFace = false;
    forEachRun(Runs(tin.triangles.size(), 2048), [&](Run run) {
        for (std::size_t i = run.first; i < run.end; ++i) {
            constexpr std::size_t lookAhead = 32;
            for (const std::uint32_t v : tin.triangles[std::min(i + lookAhead, run.end - 1)])
                hwy::Prefetch(&tin.vertices[v]);
            if (isFlat(tin.triangles[i]))
                hasFlatFace = true;
        }
    });
    if (!hasFlatFace)
        return std::nullopt;
    return tin.vertices[std::ranges::find_if(tin.triangles, isFlat)->front()].xy();
}

} // namespace

Tin toTin(const Triangulation& mesh, const Seeder& seeder, const Frame& frame,
          std::optional<Point2>& flatAt)
{
    const Packing<Vertex> vertices(mesh, mesh.vertexSlots());
    const Packing<Face> faces(mesh, mesh.faceSlots());
    Tin tin{roomFor<Point3>(vertices.size()), roomFor<std::array<std::uint32_t, 3>>(faces.size())};
    // A vector clears what it grows by, so at least the two do that side by side.
    forEachPart(2, [&](std::size_t part) {
        if (part == 0)
            tin.vertices.resize(vertices.size());
        else
            tin.triangles.resize(faces.size());
    });
    LargeArray<std::uint32_t> number(mesh.vertexSlots());
    vertices.forEach([&](Vertex v, std::size_t place) {
        number[index(v)] = static_cast<std::uint32_t>(place);
        tin.vertices[place] = withHeight(seeder.toMap(mesh.xy(v)), mesh.point(v).z);
    });

    const std::size_t second = frame.isMirrored() ? 2 : 1;
    faces.forEach([&](Face f, std::size_t place) {
        const auto& corners = mesh.corners(f);
        tin.triangles[place] = {number[index(corners[0])], number[index(corners[second])],
                                number[index(corners[3 - second])]};
    });
    flatAt = firstFlatFace(tin);
    return tin;
}

} // namespace tinsmith
