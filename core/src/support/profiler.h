// Few cores hide serial work. This finds it, and predicts the time on many.
#pragma once

#include <cstddef>
#include <ctime>
#include <functional>
#include <string_view>
#include <vector>

namespace tinsmith {

/// While it lives, the loops of parallel.h that this thread starts run on it alone, and each part
/// is timed. It reads the CPU time of the process, so no other thread should be at work.
class Profiler {
  public:
    /// In seconds, without the stages inside it.
    struct Times {
        std::string_view stage;
        double total = 0;
        /// Outside the loops.
        double serial = 0;
        /// On all the cores, if each takes the next part when it is free, and none slows another.
        double predicted = 0;
    };

    explicit Profiler(std::size_t cores);
    ~Profiler();
    Profiler(const Profiler&) = delete;
    Profiler& operator=(const Profiler&) = delete;

    /// Null unless this thread has one and is outside the loops.
    [[nodiscard]] static Profiler* current();
    [[nodiscard]] std::size_t cores() const { return cores_; }
    /// In the order in which the stages began. The first has no name, and has the time outside all.
    [[nodiscard]] const std::vector<Times>& times() const { return times_; }

    /// Stands in for forEachPart().
    void simulate(std::size_t count, const std::function<void(std::size_t)>& work);

    /// Names the work that is done while it lives. Without a profiler it does nothing.
    class Stage {
      public:
        /// The name is a literal.
        explicit Stage(std::string_view name);
        ~Stage();
        Stage(const Stage&) = delete;
        Stage& operator=(const Stage&) = delete;

      private:
        Profiler* profiler_;
        std::size_t outer_ = 0;
    };

  private:
    /// Books the time since the last lap on the current stage, and returns it.
    double lap();
    void lapOfSerialWork();

    std::size_t cores_;
    std::vector<Times> times_{1};
    std::size_t stage_ = 0;
    bool isInLoop_ = false;
    std::clock_t lapStart_ = std::clock();
};

} // namespace tinsmith
