// The samples in degrees, projected once and kept in small blocks of neighbours.
#pragma once

#include <optional>

#include "samples/sample_set.h"
#include "web/scratch.h"

namespace tinsmith {

class SampleStore {
  public:
    explicit SampleStore(Scratch& scratch) : scratch_(scratch) {}

    /// Throws Error for a height that is out of range.
    void add(std::span<Point3> neighbours);

    [[nodiscard]] const Summary& summary() const { return summary_; }
    [[nodiscard]] std::size_t blockCount() const { return blocks_.size(); }
    [[nodiscard]] std::size_t countIn(std::span<const std::size_t> blocks) const;
    /// Those that may have samples in the box, on either side of the antimeridian, in order.
    [[nodiscard]] std::vector<std::size_t> blocksIn(const Box& box) const;
    /// Any thread may.
    void appendTo(std::vector<Point3>& points, std::size_t block) const;

  private:
    struct Block {
        Box bounds;
        std::size_t count = 0;
        Scratch::Place place;
    };
    /// So many blocks in a row share a box, which spares a search most of them.
    static constexpr std::size_t groupSize = 64;

    void addBlock(std::span<const Point3> points);

    Scratch& scratch_;
    std::vector<Block> blocks_;
    std::vector<Box> groups_;
    Summary summary_;
};

/// The samples that some tiles need, of which there may be none.
class SamplesAtHand {
  public:
    SamplesAtHand() = default;
    SamplesAtHand(std::vector<Point3> points, Monitor& monitor);

    [[nodiscard]] Misfit worst(const Triangle& t, double limit) const
    {
        return samples_ ? samples_->set().worst(t, limit) : Misfit{};
    }
    /// Appends those in a Box or under a Triangle.
    void collect(const auto& shape, std::vector<Point3>& found) const
    {
        if (samples_)
            samples_->set().collect(shape, found);
    }

  private:
    std::optional<Samples> samples_;
};

} // namespace tinsmith
