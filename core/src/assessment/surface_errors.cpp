// The builders walk along edges. This cuts each triangle into pieces instead, over each of which
// the ground is one plane or one bilinear patch.
#include <tbb/parallel_for.h>

#include "assessment/cell_finder.h"
#include "assessment/overlay.h"
#include "band/tolerances.h"
#include "domain/ground.h"
#include "support/threads.h"
#include "tin/connectivity.h"
#include "tinsmith/assess_band.h"

namespace tinsmith {
namespace {

/// The place that is farthest from the ground or, with tolerances, farthest outside their band.
class WorstPlace {
  public:
    explicit WorstPlace(const Tolerances* tolerances) : tolerances_(tolerances) {}

    void add(const Residual& other)
    {
        const double size = tolerances_ != nullptr ? tolerances_->excess(other.sample, other.error)
                                                   : std::abs(other.error);
        if (size > size_) {
            size_ = size;
            place_ = other;
        }
    }
    /// Negative if no place had ground.
    [[nodiscard]] double size() const { return size_; }
    [[nodiscard]] const Residual& place() const { return place_; }

    /// Where the tolerance steps, the error counts as it does along a side. Visits those stretches
    /// of a convex, counter-clockwise part of the triangle, whose corners are relative to `origin`.
    template <class Visit>
    void forEachBorder(std::span<const Point3> corners, Point2 origin, const Plane& plane,
                       Visit visit) const
    {
        if (tolerances_ == nullptr)
            return;
        Box box = emptyBox;
        for (const Point3& corner : corners)
            box = including(box, origin + corner.xy());
        tolerances_->zones().forEachBorderIn(box, [&](const Regions::Border& border) {
            const Point2 start = border.a - origin;
            const Point2 change = border.b - border.a;
            double from = 0;
            double to = 1;
            for (std::size_t i = 0; i < corners.size(); ++i) {
                const Point2 side = corners[(i + 1) % corners.size()].xy() - corners[i].xy();
                const double depth = cross(side, start - corners[i].xy());
                if (const double gain = cross(side, change); gain > 0)
                    from = std::max(from, -depth / gain);
                else if (gain < 0 || depth < 0)
                    to = std::min(to, gain < 0 ? -depth / gain : -1);
            }
            const auto at = [&](double share) {
                const Point2 p = start + share * change;
                return withHeight(p, plane.at(origin + p));
            };
            if (from <= to)
                visit(at(from), at(to));
        });
    }

  private:
    const Tolerances* tolerances_;
    Residual place_{{0, 0, noHeight}, noHeight};
    double size_ = -1;
};

void compareWithFaces(const Triangle& t, const Overlay& overlay, double snap, WorstPlace& worst)
{
    const double ownSlope = std::sqrt(squaredLength(Plane(t).slope));
    overlay.forEachPiece(t, [&](const Piece& piece, const Triangle& face) {
        const Plane ground(face);
        // On a steep face, the rounding of a position is worth some height.
        const double rounding = snap * (ownSlope + std::sqrt(squaredLength(ground.slope)));
        const auto add = [&](const Point3& p) {
            const double z = ground.at(p.xy());
            const double size = std::max(std::abs(p.z - z) - rounding, 0.0);
            worst.add({withHeight(t[0].xy() + p.xy(), z), std::copysign(size, p.z - z)});
        };
        std::ranges::for_each(piece, add);
        worst.forEachBorder(piece, t[0].xy(), Plane(t), [&](const Point3& a, const Point3& b) {
            add(a);
            add(b);
        });
    });
}

/// Compares triangles, given in columns and rows, with the ground of a grid.
class PatchComparison {
  public:
    PatchComparison(const Grid& grid, WorstPlace& worst) : grid_(grid), worst_(worst) {}

    void add(const Triangle& t)
    {
        const Plane plane(t);
        CellFinder{grid_}.forEachNear(t, 0, [&](std::size_t, const Point3& centre) {
            worst_.add({centre, plane.at(centre.xy()) - centre.z});
        });
        for (std::size_t i = 0; i < 3; ++i)
            addSide(t[i], t[(i + 1) % 3]);
        worst_.forEachBorder(counterClockwise(t), {}, plane,
                             [&](const Point3& a, const Point3& b) { addSide(a, b); });
    }

  private:
    void addSide(const Point3& a, const Point3& b)
    {
        std::vector<double> cuts{0, 1};
        for (const auto& [axis, cells] :
             {std::pair(&Point3::x, grid_.columns()), std::pair(&Point3::y, grid_.rows())}) {
            const auto [low, high] = std::minmax({a.*axis, b.*axis});
            for (int line = static_cast<int>(std::clamp<double>(low + 1, 0, cells));
                 line < cells && line < high; ++line)
                cuts.push_back((line - a.*axis) / (b.*axis - a.*axis));
        }
        std::ranges::sort(cuts);
        for (std::size_t i = 1; i < cuts.size(); ++i)
            addStretch(between(a, b, cuts[i - 1]), between(a, b, cuts[i]));
    }

    /// For a stretch of a side within one patch.
    void addStretch(Point3 a, Point3 b)
    {
        constexpr double rounding = 1e-6;
        const Point2 middle = between(a, b, 0.5).xy();
        if (!contains(grown({0, 0, grid_.columns() - 1.0, grid_.rows() - 1.0}, rounding), middle))
            return;
        const int column = std::min(static_cast<int>(middle.x), grid_.columns() - 2);
        const int row = std::min(static_cast<int>(middle.y), grid_.rows() - 2);
        std::array<Point3, 4> valid;
        std::size_t count = 0;
        Point2 missing;
        for (const auto& [x, y] : {std::pair(column, row), std::pair(column + 1, row),
                                   std::pair(column + 1, row + 1), std::pair(column, row + 1)})
            if (const Point3 centre{1.0 * x, 1.0 * y, grid_.at(x, y)}; std::isnan(centre.z))
                missing = centre.xy();
            else
                valid[count++] = centre;
        if (count == 3)
            addOverHalf(a, b, Plane({valid[0], valid[1], valid[2]}), missing);
        if (count < 4)
            return;

        const auto residualAt = [&](double share) {
            const Point3 p = between(a, b, share);
            const double z = between(between(valid[0], valid[1], p.x - column),
                                     between(valid[3], valid[2], p.x - column), p.y - row)
                                 .z;
            return Residual{withHeight(p.xy(), z), p.z - z};
        };
        const std::array known{residualAt(0), residualAt(0.5), residualAt(1)};
        for (const Residual& one : known)
            worst_.add(one);
        // The vertex of the parabola through the three.
        if (const double bend = known[0].error - 2 * known[1].error + known[2].error; bend != 0)
            worst_.add(residualAt(
                std::clamp(0.5 + (known[0].error - known[2].error) / (4 * bend), 0.0, 1.0)));
    }

    void addOverHalf(const Point3& a, const Point3& b, const Plane& ground, Point2 missing)
    {
        const auto depthOf = [&](const Point3& p) {
            return std::abs(p.x - missing.x) + std::abs(p.y - missing.y) - 1;
        };
        const auto addPlace = [&](const Point3& p) {
            worst_.add({withHeight(p.xy(), ground.at(p.xy())), p.z - ground.at(p.xy())});
        };
        for (const Point3& end : {a, b})
            if (depthOf(end) >= 0)
                addPlace(end);
        if (depthOf(a) * depthOf(b) < 0)
            addPlace(between(a, b, depthOf(a) / (depthOf(a) - depthOf(b))));
    }

    const Grid& grid_;
    WorstPlace& worst_;
};

/// Empty for a grid.
std::optional<Overlay> overlayOf(const SampleSet& samples, const Domain& domain, Monitor& monitor)
{
    if (samples.grid() != nullptr)
        return std::nullopt;
    if (const SourceMesh* source = samples.source();
        source != nullptr && source->morePoints.empty())
        return Overlay(source->tin, monitor);
    const Linework linework(samples, domain);
    return Overlay(Ground(samples, linework, domain.maxGap, monitor).tin(), monitor);
}

/// Calls keep(number of the triangle, its worst place, how bad that is), on many threads.
template <class Keep>
void findWorstPlaces(const Tin& tin, const Samples& samples, const Domain& domain,
                     const Tolerances* tolerances, const Feedback& feedback, int threads, Keep keep)
{
    Monitor monitor(feedback);
    const SampleSet& set = samples.set();
    const Frame& frame = set.frame();
    const std::optional<Overlay> overlay = overlayOf(set, domain, monitor);
    const auto measure = [&](std::size_t number) {
        const Triangle whole = triangleOf(tin, number);
        WorstPlace worst(tolerances);
        Piece inside(whole);
        const bool isInExtent = !domain.extent || inside.clipTo(*domain.extent);
        for (std::size_t i = 0; isInExtent && i + 2 < inside.size(); ++i) {
            Triangle t = inside.fan(i);
            for (Point3& corner : t)
                corner = withHeight(frame.fromMap(corner.xy()), corner.z);
            if (doubleArea(t) == 0)
                continue;
            if (overlay)
                compareWithFaces(counterClockwise(t), *overlay, 2 * frame.snap(), worst);
            else
                PatchComparison(*set.grid(), worst).add(t);
        }
        const auto& [sample, error] = worst.place();
        const Point2 place = worst.size() < 0 ? centroid(whole) : frame.toMap(sample.xy());
        keep(number, Residual{withHeight(place, sample.z), error}, worst.size());
    };

    std::atomic<std::size_t> done = 0;
    arenaFor(threads).execute([&] {
        tbb::parallel_for(
            tbb::blocked_range<std::size_t>(0, tin.triangles.size(), 64),
            [&](const auto& numbers) {
                for (std::size_t i = numbers.begin(); i < numbers.end(); ++i)
                    measure(i);
                monitor.report(static_cast<double>(done += numbers.size()) /
                               static_cast<double>(tin.triangles.size()));
            },
            tbb::simple_partitioner());
    });
}

std::vector<Residual> farthestFirst(std::vector<std::pair<double, Residual>> places)
{
    std::erase_if(places, [](const auto& place) { return !(place.first > 0); });
    std::ranges::stable_sort(places, std::greater(), &std::pair<double, Residual>::first);
    std::vector<Residual> sorted(places.size());
    std::ranges::transform(places, sorted.begin(), &std::pair<double, Residual>::second);
    return sorted;
}

} // namespace

std::vector<Residual> surfaceErrors(const Tin& tin, const Samples& samples, const Domain& domain,
                                    const Feedback& feedback, int threads)
{
    std::vector<Residual> errors(tin.triangles.size());
    findWorstPlaces(
        tin, samples, domain, nullptr, feedback, threads,
        [&](std::size_t i, const Residual& place, double /*size*/) { errors[i] = place; });
    return errors;
}

std::vector<Residual> placesOutside(const Tin& tin, const Samples& samples, const Domain& domain,
                                    std::optional<double> tolerance, const Feedback& feedback,
                                    int threads)
{
    const Tolerances tolerances(domain.band, tolerance.value_or(infinity), samples.set().frame());
    std::vector<std::pair<double, Residual>> places(tin.triangles.size());
    findWorstPlaces(tin, samples, domain, &tolerances, feedback, threads,
                    [&](std::size_t i, const Residual& place, double excess) {
                        places[i] = {excess, place};
                    });
    return farthestFirst(std::move(places));
}

std::vector<Residual> samplesOutside(const Residuals& residuals, const Samples& samples,
                                     const ErrorBand& band, std::optional<double> tolerance,
                                     const Feedback& feedback)
{
    Monitor monitor(feedback);
    const Frame& frame = samples.set().frame();
    const Tolerances tolerances(band, tolerance.value_or(infinity), frame);
    std::vector<std::pair<double, Residual>> outside;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (i % 65536 == 0)
            monitor.report(static_cast<double>(i) / static_cast<double>(residuals.size()));
        const Residual one = residuals[i];
        if (const double excess = tolerances.excess(
                withHeight(frame.fromMap(one.sample.xy()), one.sample.z), one.error);
            excess > 0)
            outside.emplace_back(excess, one);
    }
    return farthestFirst(std::move(outside));
}

} // namespace tinsmith
