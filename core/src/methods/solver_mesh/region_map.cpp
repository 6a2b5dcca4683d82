#include "methods/solver_mesh/region_map.h"

#include "domain/rings.h"
#include "methods/solver_mesh/plan_geometry.h"
#include "triangulation/location.h"

namespace tinsmith {

RegionMap::RegionMap(double maxArea, std::span<const PlacedRegion> regions, Triangulation plan,
                     const std::vector<bool>& inside, double snap, const Job& job)
    : maxArea_(maxArea), leastArea_(maxArea), plan_(std::move(plan))
{
    const std::vector<Point2> places = findParts(inside);
    placeStarts();
    parts_.assign(places.size(), {maxArea, defaultMaterial});
    std::vector<double> sizeOfOwner(places.size(), infinity);
    for (const PlacedRegion& region : regions) {
        job.monitor.poll();
        Box box = emptyBox;
        double size = 0;
        for (const Ring& ring : region.rings) {
            size += signedArea(ring);
            for (const Point2 p : ring)
                box = including(box, p);
        }
        const double side = std::copysign(1, size);
        size = std::abs(size);
        std::vector<bool> owned(places.size());
        for (std::size_t i = 1; i < places.size(); ++i) {
            const auto encloses = [&](const Ring& ring) { return ringEncloses(ring, places[i]); };
            if (!contains(box, places[i]) || std::ranges::count_if(region.rings, encloses) % 2 == 0)
                continue;
            owned[i] = true;
            parts_[i].maxArea = std::min(parts_[i].maxArea, region.maxArea);
            leastArea_ = std::min(leastArea_, region.maxArea);
            if (region.material && size <= sizeOfOwner[i]) {
                sizeOfOwner[i] = size;
                parts_[i].material = *region.material;
            }
        }
        if (std::ranges::find(owned, true) == owned.end())
            continue;
        ++regionsInUse_;
        const Metric metric = job.shape.frame.metricAt(region.rings.front().front());
        if (const auto place = lostStretchOf(region, side, owned, workingRadius(metric, snap)))
            closedUp_.push_back(*place);
    }
}

std::optional<Point2> RegionMap::lostStretchOf(const PlacedRegion& region, double side,
                                               const std::vector<bool>& owned, double snap) const
{
    // Snapping and straightening together move a border by three times the snap at most.
    const auto isLost = [&](Point2 p, Point2 inward) {
        const std::uint32_t within = numberAt(p + 1e-3 * snap * inward);
        bool isNear = within == 0 || owned[within];
        for (int step = -12; step <= 12 && !isNear; ++step)
            isNear = owned[numberAt(p + step * snap / 4 * inward)];
        return !isNear;
    };
    // The tip of any sharp corner may go, which is no stretch.
    const double longestTip = 10 * snap;
    for (const Ring& ring : region.rings) {
        double lost = 0;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point2 edge = ring[(i + 1) % ring.size()] - ring[i];
            const double length = std::sqrt(squaredLength(edge));
            const int probes = static_cast<int>(std::min(std::ceil(length / snap), 16.0));
            for (int k = 0; k < probes; ++k) {
                const Point2 p = ring[i] + (k + 0.5) / probes * edge;
                lost =
                    isLost(p, side / length * Point2{-edge.y, edge.x}) ? lost + length / probes : 0;
                if (lost > longestTip)
                    return p;
            }
        }
    }
    return std::nullopt;
}

std::vector<Point2> RegionMap::findParts(const std::vector<bool>& inside)
{
    std::vector<Point2> places(1);
    partOf_.assign(plan_.faceSlots(), 0);
    for (const Face first : plan_.faces()) {
        if (!inside[index(first)] || partOf_[index(first)] != 0)
            continue;
        const auto number = static_cast<std::uint32_t>(places.size());
        places.emplace_back();
        partOf_[index(first)] = number;
        double deepest = -infinity;
        for (std::vector<Face> pending{first}; !pending.empty();) {
            const Face f = pending.back();
            pending.pop_back();
            const Triangle t = plan_.triangle(f);
            if (const double depth = doubleArea(t) / longerSide(boundsOf(t)); depth > deepest) {
                deepest = depth;
                places.back() = centroid(t);
            }
            for (const Edge e : edgesOf(f)) {
                bounds_ = including(bounds_, plan_.xy(plan_.tail(e)));
                if (const Face beyond = faceOf(plan_.twin(e));
                    plan_.isFree(e) && std::exchange(partOf_[index(beyond)], number) == 0)
                    pending.push_back(beyond);
            }
        }
    }
    return places;
}

void RegionMap::placeStarts()
{
    side_ = 1 + static_cast<std::size_t>(std::sqrt(plan_.faceSlots()));
    const double step = longerSide(bounds_) / static_cast<double>(side_);
    for (std::size_t row = 0; row < side_; ++row)
        for (std::size_t column = 0; column < side_; ++column) {
            const Point2 middle{bounds_.xMin + (static_cast<double>(column) + 0.5) * step,
                                bounds_.yMin + (static_cast<double>(row) + 0.5) * step};
            const Face near = starts_.empty() ? *plan_.faces()
                                              : starts_[starts_.size() - (column > 0 ? 1 : side_)];
            const Face found = locate(plan_, near, middle, 0).face;
            starts_.push_back(found != Face::None ? found : near);
        }
}

std::uint32_t RegionMap::numberAt(Point2 p) const
{
    const auto slot = [&](double offset) {
        const auto side = static_cast<double>(side_);
        return static_cast<std::size_t>(
            std::clamp(offset / longerSide(bounds_) * side, 0.0, side - 1));
    };
    const Face start = starts_[slot(p.y - bounds_.yMin) * side_ + slot(p.x - bounds_.xMin)];
    const Face f = locate(plan_, start, p, 0).face;
    return f != Face::None ? partOf_[index(f)] : 0;
}

} // namespace tinsmith
