#include "methods/compact/collapser.h"

#include "ground/surface_samples.h"
#include "samples/subcell.h"

namespace tinsmith {

bool Collapser::plan(const Star& star, float reach)
{
    // Longer spokes move the faces too far to be worth measuring.
    constexpr std::size_t shortest = 3;
    const Job& job = strained_.job();
    if (star.isOpen() || !strained_.placesFreely() || job.samples.surface() == nullptr)
        return false;
    const Point3& centre = mesh_.point(star.centre);
    spokes_.clear();
    for (int i = 0; i < std::ssize(star.ring); ++i)
        if (mesh_.hold(star.ring[i]) == Hold::Free)
            spokes_.push_back(i);
    std::ranges::sort(spokes_, {}, [&](int i) {
        return std::pair(squaredLength(mesh_.xy(star.ring[i]) - centre.xy()), i);
    });
    spokes_.resize(std::min(spokes_.size(), shortest));

    std::optional<float> least;
    for (const int i : spokes_) {
        mesh_.starOf(star.ring[i], other_);
        const Point3 middle = between(centre, mesh_.point(star.ring[i]), 0.5);
        const Point2 to = job.samples.grid() != nullptr ? onSubcell(middle.xy()) : middle.xy();
        const double ground = strained_.groundAt(to);
        if (other_.isOpen() || std::isnan(ground))
            continue;
        const Point3 place = withHeight(
            to, std::clamp(middle.z, ground - strained_.leeway(), ground + strained_.leeway()));
        if (const auto cost =
                costOf(star, place, reach, least.value_or(std::numeric_limits<float>::max()))) {
            least = cost;
            chosen_ = i;
            place_ = place;
        }
    }
    return least.has_value();
}

std::optional<float> Collapser::costOf(const Star& star, const Point3& place, float reach,
                                       float toBeat)
{
    const double qualityToBeat =
        std::min(strained_.qualityToBeat(star.rim), strained_.qualityToBeat(other_.rim));
    const auto goes = [&](Vertex v) { return v == star.centre || v == other_.centre; };
    faces_.clear();
    for (const Star* each : {&star, &std::as_const(other_)})
        for (const Edge e : each->rim) {
            if (goes(mesh_.tail(e)) || goes(mesh_.head(e)))
                continue;
            const Triangle& t = faces_.emplace_back(
                Triangle{place, mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e))});
            if (strained_.quality(t) <= qualityToBeat ||
                !strained_.job().shape.allowsEdge(t[0].xy(), t[1].xy()))
                return std::nullopt;
        }
    float cost = 0;
    for (const Triangle& t : faces_) {
        const Strain strain = strained_.estimateOf(t, strained_.quality(t), reach);
        cost += strain.cost;
        if (strain.worst > reach || cost >= toBeat)
            return std::nullopt;
    }
    return cost;
}

void Collapser::collapse(const Star& star)
{
    // The fan from the neighbour may be folded until it has moved.
    const auto size = static_cast<int>(star.ring.size());
    filling_.clear();
    for (int i = 1; i + 1 < size; ++i)
        filling_.push_back({chosen_, (chosen_ + i) % size, (chosen_ + i + 1) % size});
    mesh_.remove(star, filling_);
    mesh_.move(star.ring[chosen_], place_);
    mesh_.starOf(star.ring[chosen_], other_);
    for (const Edge e : other_.rim)
        strained_.forgetStrain(faceOf(e));
}

} // namespace tinsmith
