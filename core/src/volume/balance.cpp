#include "volume/balance.h"

#include "volume/site.h"

namespace tinsmith {

BalanceSearch::BalanceSearch(const Earthworks& unshifted, const VolumeOptions& options)
    : options_(options)
{
    if (unshifted.net() == 0)
        return;
    const auto [lowest, highest] = unshifted.differences;
    if (options.depth == 0 && options.cutFactor == options.fillFactor) {
        shift_ = -unshifted.net() / (options.fillFactor * unshifted.sharedArea);
    } else if (highest - lowest <= 2 * options.depth + noDifference) {
        // All of it fits in the band.
        shift_ = unshifted.net() > 0 ? options.depth - highest : -options.depth - lowest;
    } else {
        isDone_ = false;
        low_ = options.depth - highest;
        high_ = -options.depth - lowest;
        precision_ = 1e-10 * (highest - lowest) + 1e-14 * std::abs(lowest);
        lastStep_ = stepBefore_ = infinity;
        learn(unshifted);
    }
}

// Newton's steps, and halving where those leave the interval or fail to shrink.
void BalanceSearch::learn(const Earthworks& tried)
{
    const double net = tried.net();
    if (net > 0)
        high_ = std::min(high_, shift_);
    else
        low_ = std::max(low_, shift_);

    // Ground that enters the band also changes the volume, at a rate that only a secant shows.
    const double rate = options_.depth > 0 && lastNet_ ? (net - *lastNet_) / lastStep_
                                                       : options_.fillFactor * tried.fillArea +
                                                             options_.cutFactor * tried.cutArea;
    double step = rate > 0 ? -net / rate : infinity;
    isDone_ = std::abs(step) <= precision_;
    if (!isDone_ && !(shift_ + step > low_ && shift_ + step < high_ &&
                      std::abs(step) < std::abs(stepBefore_) / 2)) {
        step = (low_ + high_) / 2 - shift_;
        isDone_ = high_ - low_ <= 2 * precision_;
    }
    shift_ += step;
    lastNet_ = net;
    stepBefore_ = std::exchange(lastStep_, step);
}

} // namespace tinsmith
