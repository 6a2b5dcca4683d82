#include "volume/rim.h"

#include "domain/rings.h"
#include "geometry/frame.h"

namespace tinsmith {
namespace {

class RimTracer {
  public:
    RimTracer(const Ring& ring, const Facets& ground, Monitor& monitor)
        : ring_(ring), ground_(ground)
    {
        Box box = emptyBox;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            box = including(box, ring[i]);
            distances_.push_back(
                i > 0 ? distances_.back() + std::sqrt(squaredLength(ring[i] - ring[i - 1])) : 0);
        }
        const double snap = Frame(box, Units::Planar).snap();
        spacing_ = std::max(1000 * snap, 1e-7 * longerSide(box));
        const double reach = std::max(ground.margin(), 1e-3 * longerSide(box));
        for (std::size_t side = 0; side + 1 < ring.size(); ++side) {
            monitor.poll();
            std::vector<Interval> gaps{{distances_[side], distances_[side + 1]}};
            for (const double inset :
                 {-4 * snap, 4 * snap, reach / 64, reach / 8, reach / 3, 2 * reach / 3, reach})
                for (const Interval& gap : std::exchange(gaps, {}))
                    if (gap.to - gap.from > spacing_)
                        probe(side, gap, inset, gaps);
            for (const Interval& gap : gaps)
                missing_ += gap.to - gap.from;
        }
        std::ranges::stable_sort(knots_, {}, &Knot::distance);
    }

    Rim rim()
    {
        Rim rim{{}, distances_.back()};
        if (knots_.empty())
            return rim;
        rim.lengthOnGround = rim.length - missing_;
        fitSlope();
        // A long, narrow area gets shorter steps, for a quarter of its width.
        const double step = std::max(
            std::clamp(signedArea(ring_) / rim.length / 2, rim.length / 1024, rim.length / 256),
            spacing_);
        for (std::size_t side = 0; side + 1 < ring_.size(); ++side)
            addSide(side, step, rim.line);
        rim.line.push_back(rim.line.front());
        return rim;
    }

  private:
    /// Of the distance along the ring.
    struct Interval {
        double from;
        double to;
    };
    /// A height, at a place that is relative to the ring's first point and just beside the ring.
    struct Knot {
        double distance;
        Point3 place;
        /// The length of the stretch of which it is one end.
        double weight;
    };

    [[nodiscard]] Point2 directionOf(std::size_t side) const
    {
        const Point2 step = ring_[side + 1] - ring_[side];
        return 1 / std::sqrt(squaredLength(step)) * step;
    }

    /// Adds the knots of a stretch that is moved inwards, and what it leaves without ground.
    void probe(std::size_t side, const Interval& stretch, double inset, std::vector<Interval>& gaps)
    {
        const Point2 direction = directionOf(side);
        const Point2 start = ring_[side] - ring_[0] + inset * Point2{-direction.y, direction.x};
        const auto placeAt = [&](double distance) {
            return start + (distance - distances_[side]) * direction;
        };
        const Point3 first = withHeight(placeAt(stretch.from), 0);
        ground_.find(Piece(Triangle{first, withHeight(placeAt(stretch.to), 0), first}), ring_[0],
                     nullptr, near_);

        std::vector<std::pair<Interval, const Facet*>> crossed;
        for (const Facet& facet : near_) {
            Interval part = stretch;
            for (std::size_t i = 0; i < 3; ++i) {
                const Point2 edge = facet.corners[(i + 1) % 3].xy() - facet.corners[i].xy();
                const double depth = cross(edge, start - facet.corners[i].xy());
                if (const double rate = cross(edge, direction); rate > 0)
                    part.from = std::max(part.from, distances_[side] - depth / rate);
                else if (rate < 0)
                    part.to = std::min(part.to, distances_[side] - depth / rate);
                else if (depth < 0)
                    part.to = -infinity;
            }
            if (part.to - part.from > spacing_ / 10)
                crossed.emplace_back(part, &facet);
        }
        std::ranges::stable_sort(crossed, {}, [](const auto& one) { return one.first.from; });

        double reached = stretch.from;
        for (const auto& [part, facet] : crossed) {
            if (part.to <= reached)
                continue;
            if (part.from > reached + spacing_)
                gaps.push_back({reached, part.from});
            for (const double distance : {std::max(part.from, reached), part.to}) {
                const Point2 p = placeAt(distance);
                knots_.push_back(
                    {distance, withHeight(p, facet->quadricAt(p).height), part.to - part.from});
            }
            reached = part.to;
        }
        if (stretch.to > reached + spacing_)
            gaps.push_back({reached, stretch.to});
    }

    /// Of the plane of least squares.
    void fitSlope()
    {
        double weight = 0;
        Point3 mean;
        for (const Knot& knot : knots_) {
            weight += knot.weight;
            mean = between(mean, knot.place, knot.weight / weight);
        }
        Metric spread{0, 0, 0};
        Point2 rise;
        for (const Knot& knot : knots_) {
            const Point2 d = knot.place.xy() - mean.xy();
            spread = {spread.xx + knot.weight * d.x * d.x, spread.xy + knot.weight * d.x * d.y,
                      spread.yy + knot.weight * d.y * d.y};
            rise = rise + knot.weight * (knot.place.z - mean.z) * d;
        }
        // Heights along one line say nothing of the slope across it.
        const double trace = spread.xx + spread.yy;
        slope_ = spread.determinant() < 1e-3 * square(trace)
                     ? 1 / trace * rise
                     : 1 / spread.determinant() *
                           Point2{spread.yy * rise.x - spread.xy * rise.y,
                                  spread.xx * rise.y - spread.xy * rise.x};
    }

    /// The height less the slope's part in it.
    [[nodiscard]] double levelOf(const Knot& knot) const
    {
        return knot.place.z - dot(slope_, knot.place.xy());
    }

    [[nodiscard]] double levelAt(double distance) const
    {
        const auto next = std::ranges::upper_bound(knots_, distance, {}, &Knot::distance);
        const Knot& before = next == knots_.begin() ? knots_.back() : *(next - 1);
        const Knot& after = next == knots_.end() ? knots_.front() : *next;
        const double from = before.distance - (next == knots_.begin() ? distances_.back() : 0);
        const double to = after.distance + (next == knots_.end() ? distances_.back() : 0);
        const double share = to > from ? (distance - from) / (to - from) : 0;
        return levelOf(before) + share * (levelOf(after) - levelOf(before));
    }

    /// Its first corner, and even steps from there.
    void addSide(std::size_t side, double longestStep, std::vector<Point3>& line) const
    {
        const double length = distances_[side + 1] - distances_[side];
        const int steps = static_cast<int>(std::ceil(length / longestStep));
        for (int step = 0; step < steps; ++step) {
            const double distance = length * step / steps;
            const Point2 p = ring_[side] + distance * directionOf(side);
            line.push_back(
                withHeight(p, levelAt(distances_[side] + distance) + dot(slope_, p - ring_[0])));
        }
    }

    const Ring& ring_;
    const Facets& ground_;
    /// Of each corner, along the ring.
    std::vector<double> distances_;
    /// Points closer together than this would only make slivers.
    double spacing_ = 0;
    std::vector<Knot> knots_;
    double missing_ = 0;
    Point2 slope_;
    std::vector<Facet> near_;
};

} // namespace

Rim rimOf(const Ring& ring, const Facets& ground, Monitor& monitor)
{
    return RimTracer(ring, ground, monitor).rim();
}

} // namespace tinsmith
