// The parallel loops. How work is cut into parts must not depend on the threads, or the result may.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

namespace tinsmith {

/// Of the arena that this thread is in.
[[nodiscard]] std::size_t threadCount();

/// Calls work(0) to work(count - 1) on all the threads of the arena, starting them in that order.
void forEachPart(std::size_t count, const std::function<void(std::size_t)>& work);

/// The numbers from `first` up to but not including `end`.
struct Run {
    std::size_t number;
    std::size_t first;
    std::size_t end;
};

/// Cuts the numbers below a count into runs of about equal length.
class Runs {
  public:
    /// `least` is how many are worth handing to another thread.
    Runs(std::size_t count, std::size_t least)
        : count_(count), size_(std::clamp<std::size_t>(count / least, 1, most))
    {
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Run operator[](std::size_t number) const
    {
        return {number, number * count_ / size_, (number + 1) * count_ / size_};
    }

  private:
    /// Enough for many cores, and few enough to keep a tally for each.
    static constexpr std::size_t most = 64;

    std::size_t count_;
    std::size_t size_;
};

template <class Work> void forEachRun(const Runs& runs, const Work& work)
{
    forEachPart(runs.size(), [&](std::size_t number) { work(runs[number]); });
}

} // namespace tinsmith
