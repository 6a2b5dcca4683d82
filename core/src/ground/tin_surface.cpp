#include "ground/tin_surface.h"

#include <bit>

#include "geometry/predicates.h"
#include "support/random.h"

namespace tinsmith {

TinSurface::TinSurface(const Triangulation& tin, const Box& bounds, double snap)
    : tin_(tin), bounds_(bounds), snap_(snap),
      byPosition_(std::bit_ceil(2 * tin.vertexSlots()), Vertex::None),
      bucketsPerSide_(1 + static_cast<std::size_t>(std::sqrt(tin.vertexSlots() / 8))),
      buckets_(bucketsPerSide_ * bucketsPerSide_, Vertex::None)
{
    for (const Vertex v : tin.vertices()) {
        byPosition_[slotOf(tin.xy(v))] = v;
        buckets_[bucketOf(tin.xy(v))] = v;
    }
    Vertex last{0};
    for (Vertex& v : buckets_)
        last = v = v == Vertex::None ? last : v;
}

std::size_t TinSurface::slotOf(Point2 p) const
{
    const std::size_t mask = byPosition_.size() - 1;
    std::size_t slot = hashOf(p) & mask;
    while (byPosition_[slot] != Vertex::None && tin_.xy(byPosition_[slot]) != p)
        slot = (slot + 1) & mask;
    return slot;
}

std::size_t TinSurface::bucketOf(Point2 p) const
{
    const auto count = static_cast<double>(bucketsPerSide_);
    const auto step = [&](double offset) {
        return static_cast<std::size_t>(
            std::clamp(offset / longerSide(bounds_) * count, 0.0, count - 1));
    };
    return step(p.y - bounds_.yMin) * bucketsPerSide_ + step(p.x - bounds_.xMin);
}

TinSurface::Spot TinSurface::find(Point2 p) const
{
    // Queries come in runs round one place, and most are for the same few positions.
    struct Remembered {
        std::uint64_t serial = 0;
        Point2 position;
        Spot spot;
    };
    thread_local constinit std::array<Remembered, 256> spots;
    thread_local constinit const Remembered* latest = nullptr;
    const auto faceNear = [&](const Location& where) {
        return where.face != Face::None ? where.face : faceOf(tin_.edgeFrom(where.vertex));
    };
    Remembered& known = spots[hashOf(p) % spots.size()];
    if (known.serial != serial() || known.position != p) {
        Spot spot;
        if (const Vertex v = byPosition_[slotOf(p)]; v != Vertex::None) {
            spot = {{.vertex = v}, tin_.point(v).z};
        } else {
            const Vertex near = buckets_[bucketOf(p)];
            const bool latestIsNearer =
                latest != nullptr && latest->serial == serial() &&
                squaredLength(latest->position - p) < squaredLength(tin_.xy(near) - p);
            spot = walkTo(p, latestIsNearer ? faceNear(latest->spot.where)
                                            : faceOf(tin_.edgeFrom(near)));
        }
        known = {serial(), p, spot};
    }
    latest = &known;
    return known.spot;
}

TinSurface::Spot TinSurface::walkTo(Point2 p, Face start) const
{
    const auto sideOfEdge = [&](Edge e) {
        return orientation(tin_.xy(tin_.tail(e)), tin_.xy(tin_.head(e)), p);
    };
    // Of two faces that share the position, the one with the edge's primary side has it.
    Location where;
    Random random;
    for (Edge entry = Edge::None; where.face != start;) {
        where = {start};
        Edge e = edgeOf(start, random.below(3));
        for (int i = 0; i < 3 && where.face == start; ++i, e = next(e)) {
            const int side = e == entry ? 1 : sideOfEdge(e);
            if (side < 0 && !exists(tin_.twin(e)))
                return {{start}, noHeight};
            if (side < 0 || (side == 0 && !tin_.isPrimary(e))) {
                entry = side < 0 ? tin_.twin(e) : Edge::None;
                start = faceOf(tin_.twin(e));
            } else if (side == 0) {
                where.edge = e;
            }
        }
    }

    const Plane plane(tin_.triangle(where.face));
    Spot spot{where, plane.at(p)};
    const auto allowFor = [&](Point2 slope) {
        spot.noise = std::max(spot.noise, snap_ * (std::abs(slope.x) + std::abs(slope.y)));
    };
    allowFor(plane.slope);
    for (const Edge e : edgesOf(where.face))
        if (const Point3& a = tin_.point(tin_.tail(e)), &b = tin_.point(tin_.head(e));
            liesOn(a.xy(), b.xy(), p, snap_) && exists(tin_.twin(e))) {
            // The face may be the one without heights, or a wall.
            spot.z = between(a, b, along(a.xy(), b.xy(), p)).z;
            allowFor(Plane(tin_.triangle(faceOf(tin_.twin(e)))).slope);
        }
    return spot;
}

double TinSurface::heightAt(Point2 p) const { return find(p).z; }

// A vertex on the line counts as right of it, so every edge that is crossed runs from the right to
// the left, and none is met twice.
Edge TinSurface::exitFrom(const Location& there, Point2 a, Point2 b) const
{
    const auto isLeft = [&](Vertex v) { return orientation(a, b, tin_.xy(v)) > 0; };
    if (there.vertex != Vertex::None) {
        Edge spoke = tin_.edgeFrom(there.vertex);
        const auto endsLeft = [&](Vertex v) { return tin_.xy(v) != b && isLeft(v); };
        for (bool wasLeft = endsLeft(tin_.head(spoke));; spoke = tin_.twin(previous(spoke)))
            if (const bool left = endsLeft(tin_.apex(spoke)); !std::exchange(wasLeft, left) && left)
                return next(spoke);
    }
    for (Face f = there.face;; f = faceOf(tin_.twin(there.edge)))
        for (const Edge e : edgesOf(f))
            if (!isLeft(tin_.tail(e)) && isLeft(tin_.head(e)))
                return e;
}

template <class Visit>
void TinSurface::forEachCrossing(const Point3& a, const Point3& b, const Spot& start,
                                 const Spot& end, Visit visit) const
{
    // The ends of the edge being crossed, across the line and as a share along it.
    const Point2 change = b.xy() - a.xy();
    const double perSquare = 1 / squaredLength(change);
    const auto place = [&](const Point3& p) {
        return Point3{dot(change, p.xy() - a.xy()) * perSquare, cross(change, p.xy() - a.xy()),
                      p.z};
    };
    Edge e = exitFrom(start.where, a.xy(), b.xy());
    Point3 right = place(tin_.point(tin_.tail(e)));
    Point3 left = place(tin_.point(tin_.head(e)));
    while (faceOf(e) != end.where.face && tin_.tail(e) != end.where.vertex) {
        // An end that is on an edge may be reached from its other side.
        if (exists(end.where.edge) && faceOf(e) == faceOf(tin_.twin(end.where.edge)))
            break;
        const double width = left.y - right.y;
        const double across = width > 0 ? std::clamp(-right.y / width, 0.0, 1.0) : 0;
        const Point3 crossing = between(right, left, across);
        if (crossing.x >= 0 && crossing.x <= 1)
            visit(Peak{a.z + crossing.x * (b.z - a.z) - crossing.z, crossing.x, e}, across);

        const Edge beyond = tin_.twin(e);
        const Point3& apex = tin_.point(tin_.apex(beyond));
        const bool isLeft = apex.xy() != b.xy() && orientation(a.xy(), b.xy(), apex.xy()) > 0;
        e = isLeft ? next(beyond) : previous(beyond);
        (isLeft ? left : right) = place(apex);
    }
}

Peaks TinSurface::peaksAlong(const Point3& a, const Point3& b) const
{
    Peaks peaks;
    const Spot start = find(a.xy());
    const Spot end = find(b.xy());
    peaks.add({a.z - start.z, 0});
    peaks.add({b.z - end.z, 1});
    forEachCrossing(a, b, start, end,
                    [&](const Peak& peak, double /*across*/) { peaks.add(peak); });
    // A vertex that was put on an edge of the ground misses it by rounding.
    return std::abs(peaks.worst().error) > std::max(start.noise, end.noise) ? peaks : Peaks();
}

double TinSurface::interpolate(std::span<const float> values, Point2 p) const
{
    const Location where = find(p).where;
    if (where.vertex != Vertex::None)
        return values[index(where.vertex)];
    const auto valued = [&](Vertex v) { return withHeight(tin_.xy(v), values[index(v)]); };
    for (const Edge e : edgesOf(where.face))
        if (const Point3 a = valued(tin_.tail(e)), b = valued(tin_.head(e));
            liesOn(a.xy(), b.xy(), p, snap_))
            return between(a, b, along(a.xy(), b.xy(), p)).z;
    const auto& [a, b, c] = tin_.corners(where.face);
    return std::max(Plane({valued(a), valued(b), valued(c)}).at(p), 0.0);
}

double TinSurface::forEachBend(const Point3& a, const Point3& b, std::span<const float> values,
                               const std::function<void(const Peak&, double)>& visit) const
{
    const Spot start = find(a.xy());
    const Spot end = find(b.xy());
    visit({a.z - start.z, 0}, interpolate(values, a.xy()));
    visit({b.z - end.z, 1}, interpolate(values, b.xy()));
    forEachCrossing(a, b, start, end, [&](const Peak& peak, double across) {
        const double right = values[index(tin_.tail(peak.crossing))];
        visit(peak, right + across * (values[index(tin_.head(peak.crossing))] - right));
    });
    return std::max(start.noise, end.noise);
}

} // namespace tinsmith
