// The two grounds and the areas, and the walk over the pieces into which they cut each other.
#pragma once

#include <map>
#include <utility>

#include "support/parallel.h"
#include "support/threads.h"
#include "volume/facets.h"
#include "volume/integrals.h"

namespace tinsmith {

/// Differences up to this are the rounding of equal heights.
inline constexpr double noDifference = allowanceFor(0);

/// A piece that lies on one facet of each ground and in one area.
struct SharedPiece {
    /// The positions of the piece and the quadrics are relative to it.
    Point2 origin;
    const Piece& piece;
    Quadric surface;
    /// The surface less the base.
    Quadric difference;
    /// The number of the area, or their count for the total.
    std::size_t account;
};

/// Where the raised difference, times the sign, is more than the depth: the area, and the whole
/// volume down to the base. `differences` is the span of the piece before it is raised.
[[nodiscard]] Amount amountBeyond(const SharedPiece& shared, const HeightSpan& differences,
                                  double sign, double shift, double depth,
                                  const Integrator& integrator);

/// Moves the lists that a sweep has made into one.
template <class Parts, class ListOf = std::identity> auto joined(Parts&& parts, ListOf listOf = {})
{
    std::remove_cvref_t<decltype(std::invoke(listOf, parts[0]))> all;
    std::size_t count = 0;
    for (auto& part : parts)
        count += std::invoke(listOf, part).size();
    all.reserve(count);
    for (auto& part : parts)
        std::ranges::copy(std::exchange(std::invoke(listOf, part), {}), std::back_inserter(all));
    return all;
}

struct Comparison::Site {
    Site(const Terrain& terrain, const Base& under, std::span<const Area> areas,
         const VolumeOptions& given, Monitor& monitor);

    /// The side of the overlay that is divided among the threads, and the other if there is one.
    struct Layers {
        const Facets& fine;
        const Facets* coarse;
    };
    [[nodiscard]] Layers bothGrounds() const;

    using Visit = std::function<void(const SharedPiece&)>;
    /// If only one ground is given, it stands for the surface, and the areas are the base.
    void forEachPieceOf(const Facets::Block& block, const Layers& layers, const Visit& visit,
                        Monitor& monitor) const;

    /// Calls add(piece, part) with a Part for each block, on all threads.
    template <class Part, class Add>
    [[nodiscard]] std::vector<Part> sweep(const Layers& layers, const Feedback& feedback,
                                          const Add& add) const
    {
        Monitor monitor(feedback);
        const auto blocks = layers.fine.blocks();
        std::vector<Part> parts(blocks.size());
        arenaFor(options.threads).execute([&] {
            forEachPart(blocks.size(), [&](std::size_t i) {
                monitor.report(static_cast<double>(i) / static_cast<double>(blocks.size()));
                forEachPieceOf(
                    blocks[i], layers, [&](const SharedPiece& piece) { add(piece, parts[i]); },
                    monitor);
            });
        });
        return parts;
    }

    /// Whether the pieces of this account make up the total.
    [[nodiscard]] bool isInTotal(std::size_t account) const
    {
        return totalIsSum || account == areaCount;
    }
    /// Whether it has more than the width that rounding gives to a line.
    [[nodiscard]] bool hasWidth(const Piece& piece) const;
    /// Corners of pieces that are this near are one.
    [[nodiscard]] double weldingReach() const
    {
        return std::max(4 * snap, 1e-10 * longerSide(bounds));
    }

    VolumeOptions options;
    std::vector<Message> warnings;
    std::unique_ptr<Facets> surface;
    /// Null for a level and for rims, whose heights are those of the regions.
    std::unique_ptr<Facets> base;
    /// The triangles of the areas, and the account of each.
    std::unique_ptr<Facets> regions;
    std::vector<std::size_t> accounts;
    std::size_t areaCount;
    /// Otherwise the total has regions of its own: all the ground, or the union of the areas.
    bool totalIsSum = false;
    /// What is known before the grounds are measured.
    ByArea<Coverage> coverage;
    std::array<Holes, 2> holes;
    double overlapOfAreas = 0;
    Box bounds;
    double snap;

  private:
    void layAreas(std::span<const Area> areas, const Base& under, std::vector<Triangle>& triangles,
                  Monitor& monitor);
};

} // namespace tinsmith
