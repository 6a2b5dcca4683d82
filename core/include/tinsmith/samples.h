// The measured heights that a mesh must stay close to.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "tinsmith/feedback.h"
#include "tinsmith/geometry.h"
#include "tinsmith/grid.h"
#include "tinsmith/tin.h"

namespace tinsmith {

/// The one height that stands for several points at the same position.
enum class Duplicates : std::uint8_t { Mean, Lowest, Highest, First };

class SampleSet;

/// Immutable, cheap to copy, and safe to share between threads. Making them takes at most
/// `threads`; 0 or less uses every core.
class Samples {
  public:
    /// The samples are the centres of the valid cells.
    /// Throws Error for a grid that is one cell wide or high, or has no valid cell, a height beyond
    /// 10^15, or cells too small for its coordinates.
    explicit Samples(Grid grid, Units units = Units::Planar, const Feedback& feedback = {},
                     int threads = 1);

    /// Points with a coordinate that is not finite are left out and counted in skipped().
    /// Throws Error if none is left, for more than 2,000 million, or for a coordinate beyond 10^15.
    explicit Samples(std::vector<Point3> points, Units units = Units::Planar,
                     Duplicates duplicates = Duplicates::Mean, const Feedback& feedback = {},
                     int threads = 1);

    /// A mesh's vertices are the samples, and its faces the ground between them. The faces may have
    /// either orientation; flat ones are left out. Its outline and holes bound the result unless
    /// Domain::footprint is given. `morePoints` are samples too, and reshape the faces they fall
    /// in. Throws Error if no face is left.
    [[nodiscard]] static Samples ofMesh(Tin mesh, std::vector<Point3> morePoints = {},
                                        Units units = Units::Planar,
                                        Duplicates duplicates = Duplicates::Mean,
                                        const Feedback& feedback = {}, int threads = 1);

    /// Valid cells, or distinct positions.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::size_t skipped() const;
    [[nodiscard]] double lowest() const;
    [[nodiscard]] double highest() const;

    /// For the library's own use; the type is not public.
    [[nodiscard]] const SampleSet& set() const { return *set_; }

  private:
    Samples() = default;

    std::shared_ptr<const SampleSet> set_;
};

} // namespace tinsmith
