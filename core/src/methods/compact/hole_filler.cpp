#include "methods/compact/hole_filler.h"

namespace tinsmith {
namespace {

constexpr float impossible = std::numeric_limits<float>::infinity();

} // namespace

bool HoleFiller::plan(const Star& star, float reach)
{
    const Triangulation& mesh = strained_.mesh();
    const int size = static_cast<int>(star.ring.size());
    if (size < 3 || size > largestRing)
        return false;
    for (int i = 0; i < size; ++i) {
        ring_[i] = mesh.point(star.ring[i]);
        for (int j = i + 2; j < size; ++j)
            parts_[i][j].solved = false;
    }
    // A stretch of outline that is only nearly straight must not drift away from its samples.
    if (star.isOpen() && !liesOn(ring_[0].xy(), ring_[size - 1].xy(), mesh.xy(star.centre),
                                 strained_.job().shape.frame.snap() / 2))
        return false;
    reach_ = reach;
    size_ = size;
    centre_ = mesh.point(star.centre);
    if (strained_.placesFreely())
        centre_.z = strained_.groundAt(centre_.xy());
    angles_ = {strained_, star.rim};
    return solve(0, size - 1) < impossible;
}

// Triangles that are all counter-clockwise cannot overlap in a simple ring, so no diagonal needs a
// test of its own.
float HoleFiller::solve(int first, int last)
{
    if (last - first < 2)
        return 0;
    Part& part = parts_[first][last];
    if (part.solved)
        return part.cost;
    part.solved = true;
    part.cost = impossible;
    if (!strained_.job().shape.allowsEdge(ring_[first].xy(), ring_[last].xy()))
        return impossible;
    const auto costSoFar = [&](int from, int to) {
        return to - from >= 2 && parts_[from][to].solved ? parts_[from][to].cost : 0;
    };
    for (int apex = first + 1; apex < last; ++apex) {
        if (costSoFar(first, apex) + costSoFar(apex, last) >= part.cost)
            continue;
        const Triangle t{ring_[first], ring_[apex], ring_[last]};
        const double quality = strained_.quality(t);
        if (!angles_.allows(t, quality))
            continue;
        if (missesCentre(t))
            continue;
        const Strain strain = strained_.estimateOf(t, quality, reach_);
        float cost = strain.worst <= reach_ ? strain.cost : impossible;
        if (cost < part.cost)
            cost += solve(first, apex);
        if (cost < part.cost)
            cost += solve(apex, last);
        if (cost < part.cost)
            part = {true, cost,
                    std::max({strain.worst, parts_[first][apex].worst, parts_[apex][last].worst}),
                    apex};
    }
    return part.cost;
}

bool HoleFiller::missesCentre(const Triangle& t) const
{
    const auto weight = [&](std::size_t corner) {
        return cross(t[(corner + 1) % 3].xy() - centre_.xy(),
                     t[(corner + 2) % 3].xy() - centre_.xy());
    };
    const double a = weight(0);
    const double b = weight(1);
    const double c = weight(2);
    return std::min({a, b, c}) >= 0 &&
           std::abs(a * (t[0].z - centre_.z) + b * (t[1].z - centre_.z) +
                    c * (t[2].z - centre_.z)) > (a + b + c) * reach_ * strained_.job().limit;
}

void HoleFiller::gather(int first, int last)
{
    if (last - first < 2)
        return;
    const int apex = parts_[first][last].apex;
    filling_.push_back({first, apex, last});
    gather(first, apex);
    gather(apex, last);
}

void HoleFiller::fill(const Star& star)
{
    filling_.clear();
    gather(0, size_ - 1);
    strained_.mesh().remove(star, filling_);
    for (std::size_t i = 0; i < star.rim.size(); ++i)
        if (i < filling_.size())
            strained_.forgetStrain(faceOf(star.rim[i]));
        else
            strained_.dropFace(faceOf(star.rim[i]));
}

} // namespace tinsmith
