#pragma once

#include <chrono>
#include <optional>

namespace tinsmith {

/// A time limit that runs from when it is made. Without one, the clock is never read.
class Deadline {
  public:
    Deadline() = default;
    explicit Deadline(std::optional<double> seconds) : seconds_(seconds)
    {
        if (seconds)
            start_ = Clock::now();
    }

    [[nodiscard]] bool isSet() const { return seconds_.has_value(); }
    [[nodiscard]] bool hasPassed() const { return seconds_ && elapsed() >= *seconds_; }
    /// The share of the time that has passed; 0 without a limit.
    [[nodiscard]] double share() const { return seconds_ ? elapsed() / *seconds_ : 0; }
    /// Leaves `factor` times the time so far for what comes after, but at most a quarter of the
    /// rest.
    [[nodiscard]] Deadline leaving(double factor) const
    {
        Deadline earlier = *this;
        if (earlier.seconds_)
            *earlier.seconds_ -= std::min(factor * elapsed(), (*earlier.seconds_ - elapsed()) / 4);
        return earlier;
    }

  private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] double elapsed() const
    {
        return std::chrono::duration<double>(Clock::now() - start_).count();
    }

    std::optional<double> seconds_;
    Clock::time_point start_;
};

} // namespace tinsmith
