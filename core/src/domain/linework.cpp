#include "domain/linework.h"

#include "domain/polygons.h"
#include "domain/rings.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

Box dataBounds(const SampleSet& samples, const Domain& domain)
{
    Box bounds = samples.summary().bounds;
    forEachPointThatWidens(domain, [&](const Point3& p) {
        requireUsable(p);
        if (samples.grid() == nullptr && !std::isnan(p.z))
            bounds = including(bounds, p.xy());
    });
    return bounds;
}

} // namespace

std::optional<std::pair<Point3, Point3>> partWithin(const Point3& a, const Point3& b,
                                                    const Box& box)
{
    double enter = 0;
    double leave = 1;
    const auto narrow = [&](double from, double to, double low, double high) {
        if (from == to) {
            leave = from < low || from > high ? -1 : leave;
            return;
        }
        const auto [first, last] =
            std::minmax({(low - from) / (to - from), (high - from) / (to - from)});
        enter = std::max(enter, first);
        leave = std::min(leave, last);
    };
    narrow(a.x, b.x, box.xMin, box.xMax);
    narrow(a.y, b.y, box.yMin, box.yMax);
    if (enter >= leave)
        return std::nullopt;
    const auto cut = [&](double share) {
        const Point3 p = between(a, b, share);
        return Point3{std::clamp(p.x, box.xMin, box.xMax), std::clamp(p.y, box.yMin, box.yMax),
                      p.z};
    };
    return std::pair(enter > 0 ? cut(enter) : a, leave < 1 ? cut(leave) : b);
}

void requireUsable(const Point3& p)
{
    if (!isFinite(p.xy()))
        throw Error(message("A breakline, boundary or kept point has a position that is not a "
                            "number. Check its layer and its CRS."));
    requireInRange(p);
}

void forEachPointThatWidens(const Domain& domain, const std::function<void(const Point3&)>& visit)
{
    std::ranges::for_each(domain.keepPoints, visit);
    for (const Breakline& line : domain.breaklines)
        std::ranges::for_each(line, visit);
    for (const Polygon& polygon : domain.footprint.polygons)
        for (const Ring& ring : polygon.rings)
            for (const Point2 p : ring)
                visit(withHeight(p, 0));
}

std::vector<Ring> clipOnMap(const Domain& domain, const Frame& frame, const Box& reach)
{
    Box window = frame.boundsOnMap(reach);
    if (domain.extent)
        window = intersection(*domain.extent, window);
    if (!(window.xMin < window.xMax && window.yMin < window.yMax))
        return {};
    const auto corners = cornersOf(window);
    if (domain.boundary.empty())
        return {Ring(corners.begin(), corners.end())};
    for (const Polygon& polygon : domain.boundary)
        for (const Ring& ring : polygon.rings)
            for (const Point2 p : ring)
                requireUsable(withHeight(p, 0));
    return unite(domain.boundary, window);
}

Linework::Linework(const SampleSet& samples, const Domain& domain)
    : bounds(dataBounds(samples, domain))
{
    const Frame& frame = samples.frame();
    // What lies well beyond the data is cut off here; the rest goes when the mesh is carved out.
    const Box reach = grown(bounds, longerSide(bounds) / 8);
    const auto toFrame = [&](const Point3& given) {
        Point2 p = frame.fromMap(given.xy());
        if (samples.grid() != nullptr)
            givenAs.emplace(p, given.xy());
        if (const auto sample = samples.sampleAt(p))
            p = sample->xy();
        return withHeight(p, given.z);
    };

    for (const Point3& given : domain.keepPoints)
        if (const Point3 p = toFrame(given); contains(reach, p.xy()))
            keepPoints.push_back(p);

    const auto add = [&](Breakline line, std::vector<Breakline>& withoutHeights) {
        std::ranges::transform(line, line.begin(), toFrame);
        for (std::size_t i = 1; i < line.size(); ++i) {
            auto segment = partWithin(line[i - 1], line[i], reach);
            if (!segment)
                continue;
            auto& [from, to] = *segment;
            const bool hasHeights = !std::isnan(from.z) && !std::isnan(to.z);
            std::vector<Breakline>& lines = hasHeights ? breaklines : withoutHeights;
            const auto continues = [&](const Point3& end) {
                return end.xy() == segment->first.xy() && !(std::abs(end.z - segment->first.z) > 0);
            };
            if (lines.empty() || !continues(lines.back().back()))
                lines.push_back({from});
            lines.back().push_back(to);
        }
    };
    for (const Breakline& line : domain.breaklines)
        add(line, draped);
    for (const Flat& flat : domain.flats)
        for (const Ring& ring : flat.area.rings)
            add(closedLineOf(ring), shores);

    if (domain.extent || !domain.boundary.empty()) {
        clip = clipOnMap(domain, frame, reach);
        for (Ring& ring : *clip)
            for (Point2& p : ring)
                p = toFrame(withHeight(p, noHeight)).xy();
    }
}

} // namespace tinsmith
