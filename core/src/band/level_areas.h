// A sea or a flattened lake is exactly level in the input, and fitted heights would ripple it.
#pragma once

#include "tinsmith/build.h"

namespace tinsmith {

/// Finds the large areas where the samples are exactly level, and makes flats of them that reach to
/// within three cells of their shores.
class LevelAreas {
  public:
    /// Keeps a reference to the domain. Without `placesFreely`, every corner of a flat is a sample.
    LevelAreas(const Samples& samples, const Domain& domain, const Options& options,
               bool placesFreely, const Feedback& feedback);

    /// The given one, with the flats.
    [[nodiscard]] const Domain& domain() const { return withFlats_ ? *withFlats_ : given_; }
    /// Adds the number that are kept, and the note.
    [[nodiscard]] Result noted(Result result) const;

  private:
    const Domain& given_;
    std::optional<Domain> withFlats_;
    std::size_t count_ = 0;
    double largestLevel_ = 0;
};

} // namespace tinsmith
