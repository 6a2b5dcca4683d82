// Neighbours agree on a seam's heights and, but for rounding, on its vertices. Where lines all but
// touch a seam, one tile can still end up with a vertex that the other lacks. It lies on the
// other's edge, so splitting that edge closes the T-junction and leaves the surface as it was.
#include "tiles/seam_joiner.h"

#include "tin/connectivity.h"

namespace tinsmith {
namespace {

using Corners = std::array<std::uint32_t, 3>;

bool isCollapsed(const Corners& t) { return t[0] == t[1] || t[1] == t[2] || t[2] == t[0]; }

} // namespace

std::uint32_t SeamJoiner::numberOf(const Point3& vertex, const std::vector<Seam>& seams)
{
    Point2 cell = frame_.fromMap(vertex.xy());
    std::vector<Line> on;
    for (const Seam& seam : seams)
        if (std::abs(seam.across(cell)) <= reach_) {
            const bool isColumn = seam.step.x == 0;
            (isColumn ? cell.x : cell.y) = isColumn ? seam.start.x : seam.start.y;
            on.emplace_back(isColumn, isColumn ? cell.x : cell.y);
        }
    const auto placeOn = [&](const Line& line) { return line.first ? cell.y : cell.x; };
    std::optional<std::uint32_t> same;
    double nearest = infinity;
    for (const Line& line : on) {
        const auto& known = lines_[line];
        const auto end = known.upper_bound(placeOn(line) + reach_);
        for (auto next = known.lower_bound(placeOn(line) - reach_); next != end; ++next)
            if (const double gap = std::abs(next->first - placeOn(line));
                next->second < firstOwn_ && gap < nearest) {
                nearest = gap;
                same = next->second;
            }
    }
    if (same) {
        if (const double step = std::abs(tin_.vertices[*same].z - vertex.z);
            step > largestStep_.spread)
            largestStep_ = {vertex.xy(), step};
        return *same;
    }
    const auto number = static_cast<std::uint32_t>(tin_.vertices.size());
    tin_.vertices.push_back(vertex);
    onSeam_.push_back(!on.empty());
    for (const Line& line : on) {
        lines_[line].emplace(placeOn(line), number);
        cells_.emplace(number, cell);
    }
    return number;
}

void SeamJoiner::add(const Tin& tile, const std::vector<Seam>& seams)
{
    constexpr std::size_t mostTriangles = 2'000'000'000;
    if (tin_.triangles.size() + tile.triangles.size() > mostTriangles ||
        tin_.vertices.size() + tile.vertices.size() > mostTriangles)
        throw Error(message("The mesh has more than %1 triangles, which no mesh format can hold. "
                            "Raise the tolerance, or mesh a smaller extent.",
                            mostTriangles));
    firstOwn_ = tin_.vertices.size();
    std::vector<std::uint32_t> numbers;
    numbers.reserve(tile.vertices.size());
    for (const Point3& vertex : tile.vertices)
        numbers.push_back(numberOf(vertex, seams));
    for (const Corners& t : tile.triangles)
        tin_.triangles.push_back({numbers[t[0]], numbers[t[1]], numbers[t[2]]});
}

std::optional<std::uint32_t> SeamJoiner::vertexBetween(std::uint32_t a, std::uint32_t b) const
{
    if (!onSeam_[a] || !onSeam_[b])
        return std::nullopt;
    const Point2 p = cells_.at(a);
    const Point2 q = cells_.at(b);
    const bool isColumn = p.x == q.x;
    const auto line = lines_.find({isColumn, isColumn ? p.x : p.y});
    if ((!isColumn && p.y != q.y) || line == lines_.end())
        return std::nullopt;
    const auto [from, to] = isColumn ? std::minmax({p.y, q.y}) : std::minmax({p.x, q.x});
    const auto next = line->second.upper_bound(from);
    return next != line->second.end() && next->first < to ? std::optional(next->second)
                                                          : std::nullopt;
}

Tin SeamJoiner::finish()
{
    auto& triangles = tin_.triangles;
    for (std::size_t i = 0; i < triangles.size(); ++i)
        for (std::size_t side = 0; side < 3; ++side) {
            const std::size_t end = (side + 1) % 3;
            while (const auto middle = vertexBetween(triangles[i][side], triangles[i][end])) {
                Corners rest = triangles[i];
                rest[side] = triangles[i][end] = *middle;
                triangles.push_back(rest);
            }
        }
    if (std::erase_if(triangles, isCollapsed) > 0)
        renumberByUse(tin_);
    for (const Corners& t : triangles) {
        const Point2 a = tin_.vertices[t[0]].xy();
        const Point2 b = tin_.vertices[t[1]].xy();
        if (!(cross(b - a, tin_.vertices[t[2]].xy() - b) > 0))
            throw Error(message("Lines or points near (%1, %2) all but touch the border of a tile "
                                "and would leave a flat triangle. Move them a little, or choose "
                                "another tile size.",
                                a.x, a.y));
    }
    return std::move(tin_);
}

} // namespace tinsmith
