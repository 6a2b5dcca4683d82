#include "assessment/overlay.h"

#include "support/parallel.h"
#include "tin/connectivity.h"

namespace tinsmith {
namespace {

constexpr std::size_t facesInLeaf = 4;

/// Whether the box lies wholly beyond a side of the shape, as it often does for a thin one. Sides
/// up to the shortest are passed over, as clipping can leave one whose direction is all rounding.
bool isBeyondSide(const Piece& shape, double shortest, const Box& box)
{
    Point2 from = shape[shape.size() - 1].xy();
    for (const Point3& to : shape) {
        const Point2 side = to.xy() - from;
        const Point2 innermost{side.y > 0 ? box.xMin : box.xMax, side.x > 0 ? box.yMax : box.yMin};
        if (cross(side, innermost - from) < 0 && std::abs(side.x) + std::abs(side.y) > shortest)
            return true;
        from = to.xy();
    }
    return false;
}

} // namespace

Piece::Piece(const Box& box) : size_(4)
{
    std::ranges::transform(cornersOf(box), corners_.begin(),
                           [](Point2 corner) { return withHeight(corner, 0); });
}

void Piece::cut(const std::array<double, capacity>& depths)
{
    const Piece whole = *this;
    size_ = 0;
    for (std::size_t i = 0; i < whole.size() && size_ + 2 <= capacity; ++i) {
        const std::size_t next = i + 1 < whole.size() ? i + 1 : 0;
        const double here = depths[i];
        const double there = depths[next];
        if (here >= 0)
            corners_[size_++] = whole[i];
        if ((here < 0 && there > 0) || (here > 0 && there < 0))
            corners_[size_++] = between(whole[i], whole[next], here / (here - there));
    }
}

bool Piece::clipTo(const Box& box)
{
    return clip([&](const Point3& p) { return p.x - box.xMin; }) &&
           clip([&](const Point3& p) { return box.xMax - p.x; }) &&
           clip([&](const Point3& p) { return p.y - box.yMin; }) &&
           clip([&](const Point3& p) { return box.yMax - p.y; });
}

bool Piece::clipTo(const Triangle& t)
{
    for (std::size_t i = 0; i < 3; ++i) {
        const Point2 side = t[(i + 1) % 3].xy() - t[i].xy();
        if (!clip([&](const Point3& p) { return cross(side, p.xy() - t[i].xy()); }))
            return false;
    }
    return true;
}

Box Piece::bounds() const
{
    Box box = emptyBox;
    for (const Point3& corner : *this)
        box = including(box, corner.xy());
    return box;
}

Overlay::Overlay(const Tin& ground, Monitor& monitor)
{
    std::vector<Entry> entries;
    entries.reserve(ground.triangles.size());
    for (std::uint32_t i = 0; i < ground.triangles.size(); ++i)
        if (const Triangle t = triangleOf(ground, i); doubleArea(t) != 0)
            entries.push_back({centroid(t), i});
    if (entries.empty())
        return;
    faces_.resize(entries.size());
    numbers_.resize(entries.size());
    nodes_.resize(2 * std::bit_ceil((entries.size() + facesInLeaf - 1) / facesInLeaf) - 1);
    nodes_[0].count = static_cast<std::uint32_t>(entries.size());
    divide(0, entries, ground, monitor);
}

void Overlay::divide(std::size_t number, std::span<Entry> all, const Tin& ground, Monitor& monitor)
{
    Node& node = nodes_[number];
    const std::span entries = all.subspan(node.first, node.count);
    Box box = emptyBox;
    if (entries.size() <= facesInLeaf) {
        std::ranges::sort(entries, {}, &Entry::face);
        for (std::size_t i = node.first; i < node.first + node.count; ++i) {
            numbers_[i] = all[i].face;
            faces_[i] = counterClockwise(triangleOf(ground, all[i].face));
            for (const Point3& corner : faces_[i])
                box = including(box, corner.xy());
        }
        node.box = box;
        return;
    }
    for (const Entry& entry : entries)
        box = including(box, entry.centre);
    const double Point2::*axis =
        box.xMax - box.xMin > box.yMax - box.yMin ? &Point2::x : &Point2::y;
    const std::uint32_t half = node.count / 2;
    std::ranges::nth_element(entries, entries.begin() + half, {}, [&](const Entry& one) {
        return std::pair(one.centre.*axis, one.face);
    });
    const std::size_t child = 2 * number + 1;
    nodes_[child] = {emptyBox, node.first, half};
    nodes_[child + 1] = {emptyBox, node.first + half, node.count - half};
    const auto divideChild = [&](std::size_t i) { divide(child + i, all, ground, monitor); };
    if (entries.size() > 4096) {
        monitor.poll();
        forEachPart(2, divideChild);
    } else {
        divideChild(0);
        divideChild(1);
    }
    const Box& other = nodes_[child + 1].box;
    node.box =
        including(including(nodes_[child].box, {other.xMin, other.yMin}), {other.xMax, other.yMax});
}

std::vector<Overlay::Branch> Overlay::branches(std::size_t most) const
{
    std::vector<Branch> found;
    for (std::vector<std::size_t> pending(nodes_.empty() ? 0 : 1); !pending.empty();) {
        const std::size_t number = pending.back();
        pending.pop_back();
        if (nodes_[number].count > std::max(most, facesInLeaf))
            pending.insert(pending.end(), {2 * number + 2, 2 * number + 1});
        else
            found.push_back({nodes_[number].box, number});
    }
    return found;
}

void Overlay::forEachNear(const Piece& shape, Point2 origin, std::size_t branch,
                          const VisitFace& visit) const
{
    const Box bounds = shape.bounds();
    const double shortest = 1e-3 * longerSide(bounds);
    std::array<std::size_t, 36> pending;
    pending[0] = branch;
    for (std::size_t count = nodes_.empty() ? 0 : 1; count > 0;) {
        const std::size_t number = pending[--count];
        const Node& node = nodes_[number];
        if (const Box box = relativeTo(node.box, origin);
            !overlap(box, bounds) || isBeyondSide(shape, shortest, box))
            continue;
        if (node.count > facesInLeaf) {
            pending[count++] = 2 * number + 2;
            pending[count++] = 2 * number + 1;
            continue;
        }
        for (std::size_t i = node.first; i < node.first + node.count; ++i)
            if (const Triangle face = relativeTo(faces_[i], origin);
                overlap(boundsOf(face), bounds))
                visit(face, numbers_[i]);
    }
}

void Overlay::forEachPiece(const Triangle& t, const Visit& visit) const
{
    const Piece whole(relativeTo(t, t[0].xy()));
    forEachNear(whole, t[0].xy(), 0, [&](const Triangle& face, std::uint32_t) {
        if (Piece piece = whole; piece.clipTo(face))
            visit(piece, face);
    });
}

} // namespace tinsmith
