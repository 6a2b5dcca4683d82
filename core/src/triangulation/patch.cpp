#include "triangulation/patch.h"

#include "support/atomic_ref.h"

namespace tinsmith {
namespace {

/// In a patch, the twin of a seam is a negative number that says which of its seams it is.
constexpr Edge beyondSeam(std::size_t seam)
{
    return static_cast<Edge>(-2 - static_cast<std::int32_t>(seam));
}
constexpr std::size_t seamBefore(Edge beyond) { return -2 - static_cast<std::int32_t>(beyond); }

} // namespace

Vertex Patch::adopt(const Triangulation& whole, const Origin& origin, Edge localEdge)
{
    wholes_.push_back(origin);
    mesh_.vertices_.emplace_back(whole.at(origin.vertex)).edge = localEdge;
    return static_cast<Vertex>(wholes_.size() - 1);
}

void Patch::cutOut(const Triangulation& whole, Partition& partition, std::uint32_t number)
{
    partition.faces.take(number, faces_);
    for (std::size_t f = 0; f < faces_.size(); ++f)
        partition.localFace[index(faces_[f])] = static_cast<Face>(f);
    mesh_.vertices_.clear();
    mesh_.faces_.clear();
    mesh_.deadVertices_ = 0;
    wholes_.clear();
    guests_.clear();
    border_ = {};
    const auto local = [&](Edge e) {
        return edgeOf(partition.localFace[index(faceOf(e))], sideOf(e));
    };
    for (const Face f : faces_) {
        Triangulation::FaceRecord& face = mesh_.faces_.emplace_back(whole.at(f));
        for (std::size_t s = 0; s < 3; ++s) {
            if (const Vertex corner = face.corners[s];
                partition.holderOf(whole.edgeFrom(corner)) == number) {
                Vertex& v = partition.localVertex[index(corner)];
                if (v == Vertex::None)
                    v = adopt(whole, {corner, true, whole.hold(corner) == Hold::Fixed},
                              local(edgeOf(f, s)));
                face.corners[s] = v;
            } else {
                guests_.emplace_back(corner, local(edgeOf(f, s)));
            }

            Edge& twin = face.twins[s];
            if (exists(twin) && partition.holderOf(twin) == number) {
                twin = local(twin);
            } else if (exists(twin)) {
                border_.seams.push_back({edgeOf(f, s), twin, Edge::None});
                twin = beyondSeam(border_.seams.size() - 1);
                face.constraints[s] |= constraint::seam;
            }
        }
    }
    std::ranges::sort(guests_);
    for (const auto& [corner, e] : guests_) {
        if (wholes_.empty() || wholes_.back().vertex != corner)
            adopt(whole, {corner, false, true}, e);
        mesh_.edit(faceOf(e)).corners[sideOf(e)] = static_cast<Vertex>(wholes_.size() - 1);
    }
    for (const Border::Seam& seam : border_.seams)
        for (const Vertex v : {mesh_.tail(local(seam.inner)), mesh_.head(local(seam.inner))}) {
            wholes_[index(v)].isShared = true;
            mesh_.restrain(v, Hold::Fixed);
        }
}

void Patch::claimSlots(std::span<Patch> patches, Triangulation& whole)
{
    std::size_t vertices = whole.vertexSlots();
    std::size_t faces = whole.faceSlots();
    for (Patch& patch : patches) {
        patch.firstVertex_ = vertices;
        patch.firstFace_ = faces;
        vertices += patch.addedVertices();
        faces += patch.addedFaces();
        whole.deadVertices_ += patch.mesh_.deadVertices_;
    }
    Triangulation::requireRoomFor(faces);
    whole.vertices_.resize(vertices);
    whole.faces_.resize(faces);
}

Border Patch::writeBack(Triangulation& whole)
{
    // Tables for old and new alike, as a test of which it is could not be predicted.
    const std::size_t oldVertices = wholes_.size();
    std::vector<Vertex> vertices(mesh_.vertexSlots());
    for (std::size_t v = 0; v < vertices.size(); ++v)
        vertices[v] = v < oldVertices ? wholes_[v].vertex
                                      : static_cast<Vertex>(firstVertex_ + (v - oldVertices));
    for (std::size_t f = firstFace_; faces_.size() < mesh_.faceSlots(); ++f)
        faces_.push_back(static_cast<Face>(f));
    const auto wholeVertex = [table = vertices.data()](Vertex v) { return table[index(v)]; };
    const auto wholeFace = [table = faces_.data()](std::size_t f) { return table[f]; };
    const auto wholeEdge = [=](Edge e) { return edgeOf(wholeFace(index(faceOf(e))), sideOf(e)); };

    for (std::size_t v = 0; v < mesh_.vertexSlots(); ++v) {
        const Triangulation::VertexRecord& vertex = mesh_.vertices_[v];
        const Vertex target = wholeVertex(static_cast<Vertex>(v));
        if (v < oldVertices && wholes_[v].isShared)
            border_.marks.emplace_back(target, vertex.marks);
        else
            whole.vertices_[index(target)] = vertex;
        if (exists(vertex.edge) && (v >= oldVertices || wholes_[v].isOwned))
            whole.vertices_[index(target)].edge = wholeEdge(vertex.edge);
    }
    for (std::size_t f = 0; f < mesh_.faceSlots(); ++f) {
        Triangulation::FaceRecord& face = whole.faces_[index(wholeFace(f))] = mesh_.faces_[f];
        if (!mesh_.isLive(static_cast<Face>(f)))
            continue;
        for (std::size_t s = 0; s < 3; ++s) {
            face.corners[s] = wholeVertex(face.corners[s]);
            if (exists(face.twins[s])) {
                face.twins[s] = wholeEdge(face.twins[s]);
            } else if (face.twins[s] != Edge::None) {
                border_.seams[seamBefore(face.twins[s])].written = edgeOf(wholeFace(f), s);
                face.constraints[s] &= ~constraint::seam;
            }
        }
    }
    return std::move(border_);
}

void Patch::sew(Triangulation& whole, const Partition& partition,
                const std::vector<Border>& borders)
{
    const auto link = [&](Edge from, Edge to) {
        whole.faces_[index(faceOf(from))].twins[sideOf(from)] = to;
    };
    forEachPart(borders.size(), [&](std::size_t patch) {
        const Border& border = borders[patch];
        for (const auto& [v, marks] : border.marks)
            atomically(whole.vertices_[index(v)].marks).fetch_and(marks, std::memory_order_relaxed);
        for (const Border::Seam& seam : border.seams) {
            const std::uint32_t other = partition.holderOf(seam.outer);
            if (other == Partition::nowhere) {
                link(seam.written, seam.outer);
                link(seam.outer, seam.written);
            } else {
                link(seam.written, std::ranges::lower_bound(borders[other].seams, seam.outer, {},
                                                            &Border::Seam::inner)
                                       ->written);
            }
        }
    });
}

} // namespace tinsmith
