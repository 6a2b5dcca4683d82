#include "triangulation/patchwork.h"

#include "support/atomic_ref.h"

namespace tinsmith {
namespace {

/// Cuts that part the values into `shifts` times as many equal shares as there are patches.
std::vector<double> quantiles(std::vector<double> values, std::size_t patches)
{
    std::vector<double> cuts;
    if (patches < 2)
        return cuts;
    std::ranges::sort(values);
    const std::size_t shares = patches * Patchwork::shifts;
    for (std::size_t i = 1; i < shares; ++i)
        cuts.push_back(values[i * values.size() / shares]);
    return cuts;
}

std::vector<double> cutsOfPass(const std::vector<double>& cuts, int pass)
{
    std::vector<double> chosen;
    for (std::size_t i = (pass + Patchwork::shifts - 1) % Patchwork::shifts; i < cuts.size();
         i += Patchwork::shifts)
        chosen.push_back(cuts[i]);
    return chosen;
}

bool hasCornerIn(const Triangulation& mesh, Face f, const std::vector<std::uint8_t>& vertices)
{
    const auto& [a, b, c] = mesh.corners(f);
    return (vertices[index(a)] | vertices[index(b)] | vertices[index(c)]) != 0;
}

/// The corners of the unsettled faces and of the faces that touch them.
std::vector<std::uint8_t> nearUnsettled(const Triangulation& mesh)
{
    const auto cornersOfFacesThat = [&](const auto& isChosen) {
        std::vector<std::uint8_t> chosen(mesh.vertexSlots());
        forEachRun(Runs(mesh.faceSlots(), 4096), [&](Run run) {
            for (std::size_t slot = run.first; slot < run.end; ++slot)
                if (const auto f = static_cast<Face>(slot); mesh.isLive(f) && isChosen(f))
                    for (const Vertex v : mesh.corners(f))
                        atomically(chosen[index(v)]).store(1, std::memory_order_relaxed);
        });
        return chosen;
    };
    const auto inner = cornersOfFacesThat([&](Face f) { return !mesh.isSettled(f); });
    return cornersOfFacesThat([&](Face f) { return hasCornerIn(mesh, f, inner); });
}

} // namespace

Patchwork::Patchwork(const Triangulation& mesh, std::size_t facesPerPatch)
{
    const std::size_t patches = 2 * mesh.vertexCount() / facesPerPatch;
    if (patches < 2)
        return;
    std::vector<double> xs;
    std::vector<double> ys;
    Box bounds = emptyBox;
    // Some two hundred vertices for each column or row place its cuts well enough.
    const auto count = static_cast<double>(patches);
    const std::size_t stride =
        1 + mesh.vertexCount() / static_cast<std::size_t>(200 * std::sqrt(count));
    for (std::size_t slot = 0; slot < mesh.vertexSlots(); slot += stride)
        if (const auto v = static_cast<Vertex>(slot); mesh.isLive(v)) {
            xs.push_back(mesh.xy(v).x);
            ys.push_back(mesh.xy(v).y);
            bounds = including(bounds, mesh.xy(v));
        }
    const double aspect = (bounds.xMax - bounds.xMin) / (bounds.yMax - bounds.yMin);
    const double columns =
        aspect > 0 ? std::clamp(std::round(std::sqrt(count * aspect)), 1.0, count) : 1;
    xCuts_ = quantiles(std::move(xs), static_cast<std::size_t>(columns));
    yCuts_ = quantiles(std::move(ys), static_cast<std::size_t>(std::round(count / columns)));
}

Partition Patchwork::divide(const Triangulation& mesh, int pass, Scope scope) const
{
    const std::vector<double> xs = cutsOfPass(xCuts_, pass);
    const std::vector<double> ys = cutsOfPass(yCuts_, pass);
    const auto near = scope == Scope::All ? std::vector<std::uint8_t>() : nearUnsettled(mesh);
    LargeArray<std::uint32_t> patchOf(mesh.faceSlots());
    FacePiles faces(mesh, (xs.size() + 1) * (ys.size() + 1), [&](Face f, auto put) {
        patchOf[index(f)] = Partition::nowhere;
        if (scope != Scope::All && !hasCornerIn(mesh, f, near))
            return;
        const Point2 centre = centroid(mesh.triangle(f));
        const auto column = std::ranges::upper_bound(xs, centre.x) - xs.begin();
        const auto row = std::ranges::upper_bound(ys, centre.y) - ys.begin();
        put(patchOf[index(f)] = static_cast<std::uint32_t>(row * (std::ssize(xs) + 1) + column));
    });
    LargeArray<Vertex> localVertex(mesh.vertexSlots());
    forEachRun(Runs(localVertex.size(), 65'536), [&](Run run) {
        std::fill(localVertex.data() + run.first, localVertex.data() + run.end, Vertex::None);
    });
    return {std::move(faces), std::move(patchOf), LargeArray<Face>(mesh.faceSlots()),
            std::move(localVertex)};
}

void Patchwork::edit(Triangulation& mesh, int pass, Monitor& monitor,
                     const std::function<void(Triangulation&)>& work, Scope scope) const
{
    if (isWhole()) {
        work(mesh);
        monitor.report(1);
        return;
    }
    Partition partition = divide(mesh, pass, scope);
    const std::size_t count = partition.faces.size();
    const std::size_t slotsBefore = mesh.vertexSlots();
    std::vector<Border> borders(count);
    std::atomic<std::size_t> done = 0;
    // Going in waves bounds the memory. Slots are claimed in the patches' order, so the size of a
    // wave does not show in the result.
    std::vector<Patch> wave(1 + 16 * (threadCount() - 1));
    for (std::size_t first = 0; first < count; first += wave.size()) {
        wave.resize(std::min(wave.size(), count - first));
        forEachPart(wave.size(), [&](std::size_t i) {
            wave[i].cutOut(mesh, partition, static_cast<std::uint32_t>(first + i));
            work(wave[i].mesh());
            monitor.report(static_cast<double>(++done) / static_cast<double>(count));
        });
        std::size_t slots = mesh.vertexSlots();
        for (const Patch& patch : wave)
            slots += patch.addedVertices();
        // Room for the waves and the passes to come, which costs nothing until it is used.
        if (slots > mesh.capacity())
            mesh.reserve(slots + 3 * (slots - slotsBefore) * count / done);
        Patch::claimSlots(wave, mesh);
        forEachPart(wave.size(),
                    [&](std::size_t i) { borders[first + i] = wave[i].writeBack(mesh); });
    }
    Patch::sew(mesh, partition, borders);
}

} // namespace tinsmith
