// One part of a mesh, copied out to be edited alone and then written back in place.
#pragma once

#include "support/pages.h"
#include "triangulation/face_piles.h"

namespace tinsmith {

/// Which faces go to which patch.
struct Partition {
    static constexpr std::uint32_t nowhere = 0xffff'ffff;

    /// By patch.
    FacePiles faces;
    /// By live face of the whole mesh. The second is filled as the patches are cut out.
    LargeArray<std::uint32_t> patchOf;
    LargeArray<Face> localFace;
    /// By vertex of the whole mesh, in the patch that holds its edgeFrom().
    LargeArray<Vertex> localVertex;

    [[nodiscard]] std::uint32_t holderOf(Edge e) const
    {
        return index(faceOf(e)) < patchOf.size() ? patchOf[index(faceOf(e))] : nowhere;
    }
};

/// What a patch has in common with the rest. It is joined last, since other patches read it.
struct Border {
    struct Seam {
        /// The two sides, as they were in the whole mesh.
        Edge inner;
        Edge outer;
        /// What the inner side has become.
        Edge written;
    };
    /// In the order of their inner sides.
    std::vector<Seam> seams;
    std::vector<std::pair<Vertex, std::uint8_t>> marks;
};

/// Reusing one for patch after patch keeps its memory warm.
class Patch {
  public:
    /// Patches with different numbers may be cut out at the same time, or written at the same time.
    void cutOut(const Triangulation& whole, Partition& partition, std::uint32_t number);
    [[nodiscard]] Triangulation& mesh() { return mesh_; }

    /// How many more slots the whole mesh needs for what was added.
    [[nodiscard]] std::size_t addedVertices() const { return mesh_.vertexSlots() - wholes_.size(); }
    [[nodiscard]] std::size_t addedFaces() const { return mesh_.faceSlots() - faces_.size(); }
    /// Gives each in turn the next slots of the whole mesh; writeBack() fills them.
    static void claimSlots(std::span<Patch> patches, Triangulation& whole);
    [[nodiscard]] Border writeBack(Triangulation& whole);

    /// Joins the borders, which are by patch, once all are written.
    static void sew(Triangulation& whole, const Partition& partition,
                    const std::vector<Border>& borders);

  private:
    /// Where a vertex of the patch comes from.
    struct Origin {
        Vertex vertex;
        /// Whether this patch holds its edgeFrom(), and whether others may have it too.
        bool isOwned;
        bool isShared;
    };

    Vertex adopt(const Triangulation& whole, const Origin& origin, Edge localEdge);

    Triangulation mesh_;
    std::vector<Face> faces_;
    std::vector<Origin> wholes_;
    Border border_;
    /// Corners whose vertex another patch owns.
    std::vector<std::pair<Vertex, Edge>> guests_;
    std::size_t firstVertex_ = 0;
    std::size_t firstFace_ = 0;
};

} // namespace tinsmith
