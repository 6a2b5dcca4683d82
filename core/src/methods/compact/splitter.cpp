#include "methods/compact/splitter.h"

namespace tinsmith {

bool Splitter::split(Face f)
{
    const Job& job = strained_.job();
    const Triangle t = mesh_.triangle(f);
    Point3 p = job.samples.worst(t, job.limit).sample;
    if (strained_.placesFreely()) {
        // A little inwards, for better angles, and no nearer the ground than it has to be.
        constexpr double inwards = 0.3;
        const Point2 at = strained_.placeNear(p.xy() + inwards * (centroid(t) - p.xy()));
        p = withHeight(at, strained_.nearGround(at, Plane(t).at(at)));
    }
    if (std::isnan(p.z))
        return false;

    std::optional<unsigned> best;
    float least = std::numeric_limits<float>::max();
    for (unsigned sides = 0; sides < 8; ++sides)
        if (makeCavity(f, sides))
            if (const auto cost = costOfFan(p, least)) {
                least = *cost;
                best = sides;
            }
    if (!best || !makeCavity(f, *best))
        return false;
    mesh_.insert(p, cavity_);
    for (const Face made : cavity_.faces)
        strained_.forgetStrain(made);
    return true;
}

bool Splitter::makeCavity(Face f, unsigned sides)
{
    cavity_.faces = {f};
    cavity_.rim.clear();
    for (const Edge e : edgesOf(f)) {
        if ((sides >> sideOf(e) & 1U) == 0) {
            cavity_.rim.push_back(e);
            continue;
        }
        if (!mesh_.isFree(e))
            return false;
        const Edge beyond = mesh_.twin(e);
        // Two neighbours with one apex would swallow the vertex between them.
        if (std::ranges::any_of(cavity_.rim,
                                [&](Edge rim) { return mesh_.tail(rim) == mesh_.apex(beyond); }))
            return false;
        cavity_.faces.push_back(faceOf(beyond));
        cavity_.rim.push_back(next(beyond));
        cavity_.rim.push_back(previous(beyond));
    }
    return true;
}

std::optional<float> Splitter::costOfFan(const Point3& p, float toBeat)
{
    const auto bladeOn = [&](Edge e) {
        return Triangle{p, mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e))};
    };
    StrainedMesh::AngleRule angles(strained_, {});
    for (const Edge e : cavity_.rim)
        if (const Triangle t = bladeOn(e); !angles.allows(t, strained_.quality(t)) ||
                                           !strained_.job().shape.allowsEdge(p.xy(), t[1].xy()))
            return std::nullopt;
    float cost = 0;
    for (const Edge e : cavity_.rim) {
        const Triangle t = bladeOn(e);
        cost += strained_.estimateOf(t, strained_.quality(t), Strain::largestError).cost;
        if (cost >= toBeat)
            return std::nullopt;
    }
    return cost;
}

} // namespace tinsmith
