#include "contours/uphill.h"

#include "contours/contour_mesh.h"

namespace tinsmith {
namespace {

int signOf(double value) { return (value > 0 ? 1 : 0) - (value < 0 ? 1 : 0); }

} // namespace

Uphill::Uphill(const Triangulation& mesh, const Frame& frame, const std::vector<Nearest>& nearest,
               Monitor& monitor)
    : mesh_(mesh), sameBank_(4 * mesh.faceSlots()), sameRegion_(mesh.faceSlots())
{
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f)) {
            if (mesh.isFree(e))
                sameRegion_.unite(index(f), index(faceOf(mesh.twin(e))));
            if (!isContour(mesh, e))
                continue;
            contours_.push_back(e);
            if (const Edge onward = onwardFrom(mesh, e);
                isContour(mesh, onward) && onward != mesh.twin(e))
                sameBank_.unite(index(e), index(onward));
        }
    monitor.poll();
    addBanks(frame, nearest);
    monitor.poll();
    addRegions();
    for (const Nearest& seen : nearest)
        if (seen.contour)
            if (Region& region = regionOf(seen.contour.edge); region.lowest == region.highest)
                region.reach = std::max(region.reach, seen.contour.distance);
}

void Uphill::addBanks(const Frame& frame, const std::vector<Nearest>& nearest)
{
    const auto distance = [&](Point2 a, Point2 b) {
        return std::sqrt(frame.squaredDistance(a, b));
    };
    const auto slopeLeftOf = [&](Edge e) -> double {
        if (!exists(e))
            return 0;
        const Vertex apex = mesh_.apex(e);
        if (isGiven(mesh_, apex))
            return (mesh_.point(apex).z - levelOf(e)) /
                   distance(mesh_.xy(apex), mesh_.xy(mesh_.tail(e)));
        const auto& [first, second, spot] = nearest[index(apex)];
        if (!second)
            return 0;
        const double other = levelOf(levelOf(first.edge) != levelOf(e) ? first.edge : second.edge);
        return (other - levelOf(e)) / (first.distance + second.distance);
    };
    for (const Edge e : contours_) {
        const double left = slopeLeftOf(e);
        const double right = slopeLeftOf(mesh_.twin(e));
        if (left == 0 && right == 0)
            continue;
        const double length = distance(mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e)));
        Bank& bank = bankOf(e);
        bank.length += length;
        bank.rise += length * (left - right) / (std::abs(left) + std::abs(right));
        bank.slope += length * std::max(std::abs(left), std::abs(right));
    }
}

void Uphill::addRegions()
{
    for (const Edge e : contours_) {
        Region& region = regionOf(e);
        region.lowest = std::min(region.lowest, levelOf(e));
        region.highest = std::max(region.highest, levelOf(e));
    }
    for (const Edge e : contours_) {
        Region& region = regionOf(e);
        region.hasLevelBetween |= levelOf(e) > region.lowest && levelOf(e) < region.highest;
    }

    // Spot heights come first: nothing else tells a hollow on a slope from a knoll.
    const std::vector<bool> isOnContour = verticesOnContours(mesh_);
    for (const Face f : mesh_.faces())
        for (const Edge e : edgesOf(f))
            if (const Vertex v = mesh_.tail(e); isGiven(mesh_, v) && !isOnContour[index(v)])
                if (Region& region = regionOf(e); region.lowest == region.highest)
                    region.rise += mesh_.point(v).z - region.lowest;
    std::unordered_map<Region*, double> votes;
    for (const Edge e : contours_)
        if (Region& region = regionOf(e); region.rise == 0 && bankOf(e).length > 0)
            votes[&region] += bankOf(e).rise / bankOf(e).length;
    for (const auto& [region, rise] : votes)
        region->rise = rise;

    // Rings of one level within each other, as on the rim of a crater, go up and down in turn.
    constexpr int deepestNesting = 8;
    for (int depth = 0; depth < deepestNesting; ++depth)
        for (const Edge e : contours_)
            if (Region& region = regionOf(e); region.rise == 0 && exists(mesh_.twin(e)))
                if (const Region& beyond = regionOf(mesh_.twin(e)); beyond.lowest == beyond.highest)
                    region.rise = -beyond.rise;
}

int Uphill::sideOf(const Nearest& seen)
{
    const Edge e = seen.contour.edge;
    const Edge twin = mesh_.twin(e);
    if (endsLoose(mesh_, e) || (exists(twin) && endsLoose(mesh_, twin)))
        return 0;
    const Region& region = regionOf(e);
    const bool divides = !exists(twin) || &regionOf(twin) != &region;
    if (region.lowest == region.highest && divides)
        return signOf(region.rise);
    if (!region.hasLevelBetween && divides && seen.otherLevel)
        return signOf(levelOf(seen.otherLevel.edge) - levelOf(e));
    return signOf(bankOf(e).rise);
}

double Uphill::reachFrom(Edge contour) { return regionOf(contour).reach; }

double Uphill::slopeAt(Edge contour)
{
    const Bank& bank = bankOf(contour);
    return bank.length > 0 ? bank.slope / bank.length : 0;
}

} // namespace tinsmith
