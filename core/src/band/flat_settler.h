#pragma once

#include "samples/sample_set.h"
#include "tinsmith/band.h"
#include "tinsmith/message.h"

namespace tinsmith {

/// Makes flats as users draw them into ones that a mesh can have: valid, each with a level, and
/// apart where their levels differ. It takes the samples a part at a time.
class FlatSettler {
  public:
    /// Throws Error.
    explicit FlatSettler(std::span<const Flat> flats);

    /// Whether a flat that has no level reaches into the box, which is on the map.
    [[nodiscard]] bool needs(const Box& box) const;
    /// Takes those of the samples that are in `own`, in their working coordinates.
    void add(const SampleSet& samples, const Box& own, Monitor& monitor);

    /// Leaves out the flats that no sample came near. Settling the result again changes nothing.
    /// The slope between two levels is about `slopeWidth` wide on the map, but from a 100,000th to
    /// a 50th of the smaller flat's size.
    [[nodiscard]] std::vector<Flat> finish(const Frame& frame, std::vector<Message>& notes,
                                           std::vector<Message>& warnings, double slopeWidth = 0);

  private:
    struct Corner {
        Point2 position;
        double squaredDistance = infinity;
        double z = noHeight;
    };
    struct Entry {
        Flat flat;
        Box bounds;
        /// The heights inside and how often each came in a row, which is very often for water.
        std::vector<std::pair<double, std::size_t>> heights = {};
        /// Some of its corners, with the nearest sample of each.
        std::vector<Corner> corners = {};
    };

    static void gatherInside(Entry& entry, const SampleSet& samples, const Box& own,
                             Monitor& monitor);
    static void gatherNearest(Entry& entry, const SampleSet& samples);
    void setApart(double snap, double slopeWidth, std::vector<Message>& warnings);

    std::vector<Entry> entries_;
};

} // namespace tinsmith
