#include "methods/refine_decimate/weighted_refinement.h"

#include <numeric>

#include <tbb/parallel_for.h>

#include "methods/refine_decimate/deviation.h"
#include "methods/refiner.h"

namespace tinsmith {

WeightedRefinement::WeightedRefinement(const SampleSet& samples, Priority priority,
                                       Monitor& monitor)
    : samples_(samples)
{
    if (priority == Priority::Error)
        return;
    const Grid* grid = samples.grid();
    for (const Point3& p : samples.points())
        positions_.push_back(p.xy());
    std::ranges::sort(positions_, Precedes());
    weights_.resize(grid != nullptr ? grid->size() : positions_.size());
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, weights_.size(), 4096), [&](auto range) {
        Deviation deviation(samples);
        for (std::size_t i = range.begin(); i < range.end(); ++i) {
            if (i % 4096 == 0)
                monitor.poll();
            if (grid == nullptr) {
                weights_[i] = static_cast<float>(deviation.at(positions_[i]));
                continue;
            }
            const auto [row, column] = std::div(static_cast<long long>(i), 1LL * grid->columns());
            if (!std::isnan(grid->at(static_cast<int>(column), static_cast<int>(row))))
                weights_[i] = static_cast<float>(
                    deviation.at({static_cast<double>(column), static_cast<double>(row)}));
        }
    });

    // Level ground would otherwise have no weight at all, or an infinite one.
    const double mean = std::accumulate(weights_.begin(), weights_.end(), 0.0) /
                        static_cast<double>(samples.summary().count);
    constexpr double reach = 16;
    for (float& weight : weights_) {
        const double relative = mean > 0 ? std::clamp(weight / mean, 1 / reach, reach) : 1;
        weight = static_cast<float>(priority == Priority::ErrorTimesDeviation ? reach * relative
                                                                              : reach / relative);
    }
}

double WeightedRefinement::weightAt(Point2 sample) const
{
    if (const Grid* grid = samples_.grid())
        return weights_[grid->index(static_cast<int>(sample.x), static_cast<int>(sample.y))];
    return weights_[std::ranges::lower_bound(positions_, sample, Precedes()) - positions_.begin()];
}

Misfit WeightedRefinement::choose(const Triangle& t, double limit) const
{
    thread_local std::vector<Point3> under;
    under.clear();
    samples_.collect(t, under);
    const Plane plane(t);
    Misfit best;
    for (const Point3& sample : under)
        if (const double error = samples_.errorAt(plane, sample); error > limit)
            if (const double rank = error * weightAt(sample.xy()); rank > best.error)
                best = {sample, rank};
    return best.error > limit ? best : samples_.worst(t, limit);
}

bool WeightedRefinement::operator()(Triangulation& mesh, const Job& job) const
{
    for (const Face f : mesh.faces())
        mesh.setSettled(f, false);
    Refiner::Chooser chooser;
    if (!weights_.empty())
        chooser = [&](const Triangle& t) { return choose(t, job.limit); };
    Refiner refiner(mesh, job, job.budget == noBudget ? Order::Rough : Order::Exact, chooser);
    while (mesh.vertexCount() < job.budget)
        if (!refiner.step())
            return true;
    return !canRefine(mesh, job);
}

} // namespace tinsmith
