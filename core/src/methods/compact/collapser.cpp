#include "methods/compact/collapser.h"

namespace tinsmith {

bool Collapser::plan(const Star& star, float reach)
{
    // Longer spokes move the faces too far to be worth measuring.
    const Job& job = strained_.job();
    const std::size_t shortest = job.samples.grid() != nullptr ? 2 : 3;
    if (star.isOpen() || !strained_.placesFreely())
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
        const Point2 to = strained_.placeNear(middle.xy());
        const Point3 place = withHeight(to, strained_.nearGround(to, middle.z));
        if (other_.isOpen() || std::isnan(place.z))
            continue;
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
    StrainedMesh::AngleRule angles(strained_, star.rim, other_.rim);
    const auto goes = [&](Vertex v) { return v == star.centre || v == other_.centre; };
    faces_.clear();
    for (const Star* each : {&star, &std::as_const(other_)})
        for (const Edge e : each->rim) {
            if (goes(mesh_.tail(e)) || goes(mesh_.head(e)))
                continue;
            const Triangle& t = faces_.emplace_back(
                Triangle{place, mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e))});
            if (!angles.allows(t, strained_.quality(t)) ||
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
    for (std::size_t i = filling_.size(); i < star.rim.size(); ++i)
        strained_.dropFace(faceOf(star.rim[i]));
    mesh_.move(star.ring[chosen_], place_);
    mesh_.starOf(star.ring[chosen_], other_);
    for (const Edge e : other_.rim)
        strained_.forgetStrain(faceOf(e));
}

} // namespace tinsmith
