#include "assessment/overlay.h"

#include "tin/connectivity.h"

namespace tinsmith {
namespace {

constexpr std::size_t facesInLeaf = 4;

/// Whether the box lies wholly beyond a side of the triangle, as it often does for a thin one.
bool isBeyondSide(const Triangle& t, const Box& box)
{
    for (std::size_t i = 0; i < 3; ++i) {
        const Point2 side = t[(i + 1) % 3].xy() - t[i].xy();
        const Point2 innermost{side.y > 0 ? box.xMin : box.xMax, side.x > 0 ? box.yMax : box.yMin};
        if (cross(side, innermost - t[i].xy()) < 0)
            return true;
    }
    return false;
}

Triangle relativeTo(Triangle t, Point2 origin)
{
    for (Point3& corner : t)
        corner = withHeight(corner.xy() - origin, corner.z);
    return t;
}

} // namespace

bool Piece::clipTo(const Box& box)
{
    return clip([&](const Point3& p) { return p.x - box.xMin; }) &&
           clip([&](const Point3& p) { return box.xMax - p.x; }) &&
           clip([&](const Point3& p) { return p.y - box.yMin; }) &&
           clip([&](const Point3& p) { return box.yMax - p.y; });
}

Overlay::Overlay(const Tin& ground, Monitor& monitor)
{
    std::vector<Entry> entries;
    entries.reserve(ground.triangles.size());
    for (std::uint32_t i = 0; i < ground.triangles.size(); ++i)
        if (const Triangle t = triangleOf(ground, i); doubleArea(t) != 0)
            entries.push_back({centroid(t), i});
    faces_.reserve(entries.size());
    if (!entries.empty())
        divide(entries, ground, monitor);
}

void Overlay::divide(std::span<Entry> entries, const Tin& ground, Monitor& monitor)
{
    const std::size_t self = nodes_.size();
    nodes_.push_back({emptyBox, static_cast<std::uint32_t>(faces_.size()),
                      static_cast<std::uint32_t>(entries.size()), 0});
    Box box = emptyBox;
    if (entries.size() <= facesInLeaf) {
        std::ranges::sort(entries, {}, &Entry::face);
        for (const Entry& entry : entries) {
            faces_.push_back(counterClockwise(triangleOf(ground, entry.face)));
            for (const Point3& corner : faces_.back())
                box = including(box, corner.xy());
        }
        nodes_[self].box = box;
        return;
    }
    if (entries.size() > 4096)
        monitor.poll();
    for (const Entry& entry : entries)
        box = including(box, entry.centre);
    const double Point2::*axis =
        box.xMax - box.xMin > box.yMax - box.yMin ? &Point2::x : &Point2::y;
    const std::size_t half = entries.size() / 2;
    std::ranges::nth_element(
        entries, entries.begin() + static_cast<std::ptrdiff_t>(half), {},
        [&](const Entry& one) { return std::pair(one.centre.*axis, one.face); });
    divide(entries.first(half), ground, monitor);
    nodes_[self].secondChild = static_cast<std::uint32_t>(nodes_.size());
    divide(entries.subspan(half), ground, monitor);
    const Box& other = nodes_[nodes_[self].secondChild].box;
    nodes_[self].box = including(including(nodes_[self + 1].box, {other.xMin, other.yMin}),
                                 {other.xMax, other.yMax});
}

void Overlay::forEachPiece(const Triangle& t, const Visit& visit) const
{
    const Box bounds = boundsOf(t);
    const Triangle local = relativeTo(t, t[0].xy());
    const auto cutBy = [&](const Triangle& face) {
        Piece piece(local);
        for (std::size_t i = 0; i < 3; ++i) {
            const Point2 side = face[(i + 1) % 3].xy() - face[i].xy();
            if (!piece.clip([&](const Point3& p) { return cross(side, p.xy() - face[i].xy()); }))
                return;
        }
        visit(piece, face);
    };
    std::array<std::uint32_t, 64> pending{};
    for (std::size_t count = nodes_.empty() ? 0 : 1; count > 0;) {
        const std::uint32_t number = pending[--count];
        const Node& node = nodes_[number];
        if (!overlap(node.box, bounds) || isBeyondSide(t, node.box))
            continue;
        if (node.count > facesInLeaf) {
            pending[count++] = node.secondChild;
            pending[count++] = number + 1;
            continue;
        }
        for (const Triangle& face : std::span(faces_).subspan(node.first, node.count))
            if (overlap(boundsOf(face), bounds))
                cutBy(relativeTo(face, t[0].xy()));
    }
}

} // namespace tinsmith
