#include "methods/compact/repairer.h"

namespace tinsmith {

// Most of the work would go into repairs that fail, so those are given up early: when the cost
// falls behind an allowance that shrinks with each step, or when the last few steps gained little.
bool Repairer::repair(float reach)
{
    constexpr int mostSteps = 60;
    // The cost allowed at first is that of about five samples at the reach.
    constexpr float samplesAtReach = 5;
    constexpr float decay = 0.7F;
    constexpr float leastAllowance = 80;
    // The pace is a running mean of the share of the worst face's cost that a step takes away.
    constexpr float memory = 0.7F;
    constexpr float leastPace = 0.1F;

    const float past = reach - Strain::knee;
    float allowance = samplesAtReach * Strain::steepness * past * past;
    const float weight = weightOfTrial();
    float pace = 1;
    moved_ = {Vertex::None, Vertex::None};
    for (int steps = 0;; ++steps, allowance *= decay) {
        const float cost = survey();
        if (worstFace_ == Face::None)
            return true;
        if (steps == mostSteps || cost > weight * (leastAllowance + allowance) || pace < leastPace)
            return false;
        pace = memory * pace + (1 - memory) * std::min(step(), 1.0F);
    }
}

float Repairer::weightOfTrial() const
{
    // Up to this many on a face, it is single samples that overshoot.
    constexpr double fewSamples = 20;
    const Triangulation& mesh = strained_.mesh();
    double covered = 0;
    double faces = 0;
    for (const auto& change : strained_.changes())
        if (mesh.isLive(change.first)) {
            covered += doubleArea(mesh.triangle(change.first)) / 2;
            ++faces;
        }
    const Summary& all = strained_.job().samples.summary();
    const double samples = static_cast<double>(all.count) * covered / area(all.bounds);
    return samples > fewSamples * faces ? static_cast<float>(samples / (fewSamples * faces)) : 1;
}

float Repairer::survey()
{
    worstFace_ = Face::None;
    float worst = 1;
    float cost = 0;
    for (const auto& change : strained_.changes())
        if (const Strain& strain = strained_.strain(change.first); !strain.fits()) {
            cost += strain.cost;
            if (strain.worst > worst) {
                worst = strain.worst;
                worstFace_ = change.first;
            }
        }
    return cost;
}

float Repairer::step()
{
    const Triangulation& mesh = strained_.mesh();
    const Strain strain = strained_.strain(worstFace_);
    // The corner that the samples pull hardest, unless it has only just moved.
    const auto pullOn = [&](std::size_t corner) {
        const Vertex v = mesh.corners(worstFace_)[corner];
        const float rest = v == moved_[0] ? 0.05F : v == moved_[1] ? 0.4F : 1;
        return mesh.hold(v) == Hold::Fixed ? -1 : rest * std::abs(strain.slope[corner]);
    };
    moved_ = {mesh.corners(worstFace_)[std::ranges::max({0U, 1U, 2U}, {}, pullOn)], moved_[0]};
    float gain = relaxer_.move(moved_[0], Overshoot::Allowed);
    // Flips seldom help, so they come only when the move did not.
    if (gain < 0.1F * strain.cost)
        for (const Edge e : edgesOf(worstFace_))
            if (!strained_.strain(worstFace_).fits())
                gain += relaxer_.flip(e, Overshoot::Allowed);
    return gain / strain.cost;
}

} // namespace tinsmith
