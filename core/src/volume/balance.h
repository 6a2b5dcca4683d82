#pragma once

#include "tinsmith/volume.h"

namespace tinsmith {

/// Finds the shift at which the net volume, which only rises with it, passes zero. Each trial costs
/// a sweep of the overlay, so the caller makes them.
class BalanceSearch {
  public:
    BalanceSearch(const Earthworks& unshifted, const VolumeOptions& options);

    [[nodiscard]] bool isDone() const { return isDone_; }
    /// The one to try next, or the answer.
    [[nodiscard]] double shift() const { return shift_; }
    /// Takes the cut and the fill at shift(), and their areas.
    void learn(const Earthworks& tried);

  private:
    VolumeOptions options_;
    double shift_ = 0;
    bool isDone_ = true;
    /// The answer is between these.
    double low_ = 0;
    double high_ = 0;
    double precision_ = 0;
    std::optional<double> lastNet_;
    double lastStep_ = 0;
    double stepBefore_ = 0;
};

} // namespace tinsmith
