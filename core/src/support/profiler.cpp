#include "support/profiler.h"

#include <algorithm>
#include <utility>

namespace tinsmith {
namespace {

Profiler*& profilerOfThread()
{
    thread_local Profiler* profiler = nullptr;
    return profiler;
}

} // namespace

Profiler::Profiler(std::size_t cores) : cores_(cores) { profilerOfThread() = this; }

Profiler::~Profiler() { profilerOfThread() = nullptr; }

Profiler* Profiler::current()
{
    Profiler* profiler = profilerOfThread();
    return profiler != nullptr && !profiler->isInLoop_ ? profiler : nullptr;
}

double Profiler::lap()
{
    const std::clock_t start = std::exchange(lapStart_, std::clock());
    const double seconds = static_cast<double>(lapStart_ - start) / CLOCKS_PER_SEC;
    times_[stage_].total += seconds;
    return seconds;
}

void Profiler::lapOfSerialWork()
{
    const double seconds = lap();
    times_[stage_].serial += seconds;
    times_[stage_].predicted += seconds;
}

void Profiler::simulate(std::size_t count, const std::function<void(std::size_t)>& work)
{
    lapOfSerialWork();
    std::vector<double> busyUntil(cores_);
    isInLoop_ = true;
    for (std::size_t part = 0; part < count; ++part) {
        work(part);
        *std::ranges::min_element(busyUntil) += lap();
    }
    isInLoop_ = false;
    times_[stage_].predicted += std::ranges::max(busyUntil);
}

Profiler::Stage::Stage(std::string_view name) : profiler_(current())
{
    if (profiler_ == nullptr)
        return;
    profiler_->lapOfSerialWork();
    std::vector<Times>& times = profiler_->times_;
    const auto known = std::ranges::find(times, name, &Times::stage);
    outer_ = std::exchange(profiler_->stage_, static_cast<std::size_t>(known - times.begin()));
    if (known == times.end())
        times.push_back({name});
}

Profiler::Stage::~Stage()
{
    if (profiler_ == nullptr)
        return;
    profiler_->lapOfSerialWork();
    profiler_->stage_ = outer_;
}

} // namespace tinsmith
