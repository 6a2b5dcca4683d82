#pragma once

#include "tiles/layout.h"

namespace tinsmith {

/// The whole grid's domain, cut down to what matters in one window.
class LocalDomains {
  public:
    /// Keeps a reference. Throws Error if the domain is unusable.
    explicit LocalDomains(const Tiling& tiling);

    /// The outline of the boundary within the extent, on the map; empty if there is neither.
    [[nodiscard]] const std::vector<Ring>& clip() const { return clip_; }

    /// No method changes the `shared` lines, and their heights come before all others.
    [[nodiscard]] Domain of(const Window& window, std::vector<Breakline> shared) const;
    /// What goes with any such domain.
    [[nodiscard]] Options options(int threads) const;

  private:
    const Tiling& tiling_;
    std::vector<Ring> clip_;
};

} // namespace tinsmith
