#include "tiles/seam_lines.h"

#include <map>

#include "methods/job.h"
#include "tiles/profile.h"

namespace tinsmith {
namespace {

/// A seam that used all the tolerance would leave the samples beside it needing vertices of their
/// own, and those make slivers.
constexpr double shareOfTolerance = 0.7;

/// The heights along a seam, by distance; NaN in nodata.
class Stations {
  public:
    Stations(const Seam& seam, const std::function<double(Point2)>& heightAt, double snap)
        : seam_(seam), snap_(snap)
    {
        for (int i = 0; i <= seam.length; ++i) {
            const Point2 p = seam.at(i);
            // A tile's outline leaves the seam where the cells beside it turn to nodata.
            const auto outlineTurns = [&](Point2 beside) {
                return i > 0 && i < seam.length && std::isnan(heightAt(beside)) &&
                       !(std::isnan(heightAt(beside - seam.step)) &&
                         std::isnan(heightAt(beside + seam.step)));
            };
            const Point2 aside{seam.step.y, seam.step.x};
            all_[i].station = {1.0 * i, heightAt(p),
                               outlineTurns(p + aside) || outlineTurns(p - aside)};
        }
    }

    /// Before any station is added. `lean` is as in Tolerances.
    void setBand(const std::function<double(Point2)>& halfWidthAt, double lean)
    {
        for (auto& [distance, entry] : all_)
            if (!std::isnan(entry.station.z)) {
                const double halfWidth = halfWidthAt(seam_.at(distance));
                entry.station.width = limitOf(shareOfTolerance * halfWidth);
                entry.toMiddle = lean * halfWidth;
            }
    }

    /// Before any station is added: keeps each run of equal heights exactly level.
    void keepLevelRuns()
    {
        // A corner may end a run of another seam, and all four must give it one height.
        all_.begin()->second.toMiddle = all_.rbegin()->second.toMiddle = 0;
        for (auto first = all_.begin(); first != all_.end();) {
            const auto end = std::find_if(std::next(first), all_.end(), [&](const auto& other) {
                return other.second.station.z != first->second.station.z;
            });
            // One at a corner may go on along the next seam.
            if (std::distance(first, end) >= (first == all_.begin() || end == all_.end() ? 2 : 3)) {
                first->second.station.forced = std::prev(end)->second.station.forced = true;
                std::for_each(first, end, [](auto& one) { one.second.toMiddle = 0; });
            }
            first = end;
        }
    }

    /// Before any height is imposed.
    void level(const Flats& flats)
    {
        for (auto& [distance, entry] : all_)
            if (const auto level = flats.levelNear(seam_.at(distance));
                level && !std::isnan(entry.station.z)) {
                entry.station.z = *level;
                entry.imposed = true;
            }
    }

    /// A vertex there stays off the middle of the band.
    void keepOnGround(Point2 p)
    {
        if (const auto near = all_.lower_bound(seam_.along(p) - snap_);
            std::abs(seam_.across(p)) <= snap_ && near != all_.end() &&
            near->first <= seam_.along(p) + snap_)
            near->second.toMiddle = 0;
    }

    /// Forces a vertex where the segment ends on the seam or crosses it.
    void meet(Point2 a, Point2 b)
    {
        const double fromA = seam_.across(a);
        const double fromB = seam_.across(b);
        if (std::abs(fromA) <= snap_)
            force(seam_.along(a));
        if (std::abs(fromB) <= snap_)
            force(seam_.along(b));
        if (std::min(fromA, fromB) < -snap_ && std::max(fromA, fromB) > snap_)
            force(seam_.along(a + fromA / (fromA - fromB) * (b - a)));
    }

    /// Gives the segment's heights to the stations on it, unless an earlier one did.
    void impose(const Point3& a, const Point3& b)
    {
        const auto [from, to] = std::minmax({seam_.along(a.xy()), seam_.along(b.xy())});
        const auto end = all_.upper_bound(to + 2 * snap_);
        for (auto next = all_.lower_bound(from - 2 * snap_); next != end; ++next) {
            auto& [station, imposed, toMiddle] = next->second;
            const Point2 p = seam_.at(station.distance);
            const Point3 nearest = nearestBetween(a, b, p);
            if (!imposed && !std::isnan(station.z) &&
                squaredLength(nearest.xy() - p) <= 2 * square(snap_)) {
                station.z = nearest.z;
                imposed = true;
            }
        }
    }

    [[nodiscard]] std::vector<std::vector<Station>> runs() const
    {
        std::vector<std::vector<Station>> runs(1);
        for (const auto& [distance, entry] : all_)
            if (!std::isnan(entry.station.z))
                runs.back().emplace_back(entry.station).z += entry.imposed ? 0 : entry.toMiddle;
            else if (!runs.back().empty())
                runs.emplace_back();
        if (runs.back().empty())
            runs.pop_back();
        return runs;
    }

  private:
    void force(double distance)
    {
        const auto after = all_.lower_bound(distance - snap_);
        if (after != all_.end() && after->first <= distance + snap_) {
            after->second.station.forced = true;
        } else if (after != all_.begin() && after != all_.end()) {
            const Entry& a = std::prev(after)->second;
            const Entry& b = after->second;
            const double share =
                (distance - a.station.distance) / (b.station.distance - a.station.distance);
            const auto mix = [&](double from, double to) { return from + share * (to - from); };
            all_[distance] = {{distance, mix(a.station.z, b.station.z), true,
                               mix(a.station.width, b.station.width)},
                              false,
                              mix(a.toMiddle, b.toMiddle)};
        }
    }

    struct Entry {
        Station station;
        bool imposed = false;
        /// From the ground to the middle of the band.
        double toMiddle = 0;
    };

    const Seam& seam_;
    double snap_;
    std::map<double, Entry> all_;
};

} // namespace

SeamLines::SeamLines(const Tiling& tiling, std::span<const Ring> clip)
    : frame_(frameOf(tiling)), cells_(centresOf({0, 0, tiling.columns, tiling.rows})),
      tolerances_(tiling.domain.band, tiling.tolerance, frame_),
      flats_(tiling.domain.flats, frame_), isEverywhere_(tiling.guarantee == Guarantee::Everywhere),
      keepsLevelAreas_(tiling.keepsLevelAreas), maxEdge_(tiling.domain.maxEdge.value_or(infinity))
{
    const auto add = [&](const Point3& a, const Point3& b) {
        segments_.emplace_back(withHeight(frame_.fromMap(a.xy()), a.z),
                               withHeight(frame_.fromMap(b.xy()), b.z));
    };
    for (const Point3& p : tiling.domain.keepPoints) {
        add(p, p);
        if (std::isnan(p.z))
            onGround_.push_back(frame_.fromMap(p.xy()));
    }
    for (const Breakline& line : tiling.domain.breaklines)
        for (const Point3& p : line)
            if (line.size() > 1)
                add(p, p);
    for (const Breakline& line : tiling.domain.breaklines)
        for (std::size_t i = 1; i < line.size(); ++i)
            add(line[i - 1], line[i]);
    const auto addRing = [&](const Ring& ring) {
        for (std::size_t i = 0; i < ring.size(); ++i)
            add(withHeight(ring[i], noHeight), withHeight(ring[(i + 1) % ring.size()], noHeight));
    };
    std::ranges::for_each(clip, addRing);
    for (const Flat& flat : tiling.domain.flats)
        std::ranges::for_each(flat.area.rings, addRing);
}

double SeamLines::halfWidthAt(Point2 cell, const std::function<double(Point2)>& heightAt) const
{
    if (!isEverywhere_ || tolerances_.isEven())
        return tolerances_.halfWidthAt(withHeight(cell, heightAt(cell)));
    HeightSpan heights;
    for (const double y : {-1, 0, 1})
        for (const double x : {-1, 0, 1})
            if (contains(cells_, cell + Point2{x, y}))
                heights.include(heightAt(cell + Point2{x, y}));
    return tolerances_.halfWidthOver(grown({cell.x, cell.y, cell.x, cell.y}, 1 + 4 * frame_.snap()),
                                     heights);
}

double SeamLines::longestStep(const Seam& seam) const
{
    // In degrees, a cell's length changes along the seam.
    double longestCell = 0;
    for (int i = 0; i < seam.length; ++i)
        longestCell = std::max(longestCell, frame_.squaredDistance(seam.at(i), seam.at(i + 1)));
    return maxEdge_ / std::sqrt(longestCell);
}

std::vector<Breakline> SeamLines::linesOn(const Seam& seam,
                                          const std::function<double(Point2)>& heightAt) const
{
    const double snap = frame_.snap();
    Stations stations(seam, heightAt, snap);
    stations.setBand([&](Point2 cell) { return halfWidthAt(cell, heightAt); }, tolerances_.lean());
    if (keepsLevelAreas_)
        stations.keepLevelRuns();
    std::vector<std::pair<Point3, Point3>> withHeights;
    for (const auto& [a, b] : segments_)
        if (const auto [low, high] = std::minmax({seam.across(a.xy()), seam.across(b.xy())});
            low <= snap && high >= -snap) {
            stations.meet(a.xy(), b.xy());
            if (!std::isnan(a.z + b.z))
                withHeights.emplace_back(a, b);
        }
    stations.level(flats_);
    for (const auto& [a, b] : withHeights)
        stations.impose(a, b);
    for (const Point2 p : onGround_)
        stations.keepOnGround(p);

    const double longest = longestStep(seam);
    std::vector<Breakline> lines;
    for (const std::vector<Station>& run : stations.runs()) {
        Breakline& line = lines.emplace_back();
        for (const Station& station : simplified(run, 1, longest))
            line.push_back(withHeight(frame_.toMap(seam.at(station.distance)), station.z));
    }
    return lines;
}

} // namespace tinsmith
