// The builders walk along edges. This cuts each triangle into pieces instead, over each of which
// the ground is one plane or one bilinear patch.
#include <tbb/parallel_for.h>

#include "assessment/cell_finder.h"
#include "assessment/overlay.h"
#include "domain/ground.h"
#include "support/threads.h"
#include "tin/connectivity.h"
#include "tinsmith/assess.h"

namespace tinsmith {
namespace {

void keepWorse(Residual& worst, const Residual& other)
{
    if (!std::isnan(other.error) && !(std::abs(worst.error) >= std::abs(other.error)))
        worst = other;
}

void compareWithFaces(const Triangle& t, const Overlay& overlay, double snap, Residual& worst)
{
    const double ownSlope = std::sqrt(squaredLength(Plane(t).slope));
    overlay.forEachPiece(t, [&](const Piece& piece, const Triangle& face) {
        const Plane ground(face);
        // On a steep face, the rounding of a position is worth some height.
        const double rounding = snap * (ownSlope + std::sqrt(squaredLength(ground.slope)));
        for (const Point3& p : piece) {
            const double z = ground.at(p.xy());
            const double size = std::max(std::abs(p.z - z) - rounding, 0.0);
            keepWorse(worst, {withHeight(t[0].xy() + p.xy(), z), std::copysign(size, p.z - z)});
        }
    });
}

/// Compares triangles, given in columns and rows, with the ground of a grid.
class PatchComparison {
  public:
    PatchComparison(const Grid& grid, Residual& worst) : grid_(grid), worst_(worst) {}

    void add(const Triangle& t)
    {
        const Plane plane(t);
        CellFinder{grid_}.forEachNear(t, 0, [&](std::size_t, const Point3& centre) {
            keepWorse(worst_, {centre, plane.at(centre.xy()) - centre.z});
        });
        for (std::size_t i = 0; i < 3; ++i)
            addSide(t[i], t[(i + 1) % 3]);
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
            keepWorse(worst_, one);
        // The vertex of the parabola through the three.
        if (const double bend = known[0].error - 2 * known[1].error + known[2].error; bend != 0)
            keepWorse(worst_, residualAt(std::clamp(
                                  0.5 + (known[0].error - known[2].error) / (4 * bend), 0.0, 1.0)));
    }

    void addOverHalf(const Point3& a, const Point3& b, const Plane& ground, Point2 missing)
    {
        const auto depthOf = [&](const Point3& p) {
            return std::abs(p.x - missing.x) + std::abs(p.y - missing.y) - 1;
        };
        const auto addPlace = [&](const Point3& p) {
            keepWorse(worst_, {withHeight(p.xy(), ground.at(p.xy())), p.z - ground.at(p.xy())});
        };
        for (const Point3& end : {a, b})
            if (depthOf(end) >= 0)
                addPlace(end);
        if (depthOf(a) * depthOf(b) < 0)
            addPlace(between(a, b, depthOf(a) / (depthOf(a) - depthOf(b))));
    }

    const Grid& grid_;
    Residual& worst_;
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

} // namespace

std::vector<Residual> surfaceErrors(const Tin& tin, const Samples& samples, const Domain& domain,
                                    const Feedback& feedback, int threads)
{
    Monitor monitor(feedback);
    const SampleSet& set = samples.set();
    const Frame& frame = set.frame();
    const std::optional<Overlay> overlay = overlayOf(set, domain, monitor);
    const auto worstOf = [&](const Triangle& whole) {
        Residual worst{withHeight(centroid(whole), noHeight), noHeight};
        Piece inside(whole);
        if (domain.extent && !inside.clipTo(*domain.extent))
            return worst;
        for (std::size_t i = 0; i + 2 < inside.size(); ++i) {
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
        if (!std::isnan(worst.error))
            worst.sample = withHeight(frame.toMap(worst.sample.xy()), worst.sample.z);
        return worst;
    };

    std::vector<Residual> errors(tin.triangles.size());
    std::atomic<std::size_t> done = 0;
    arenaFor(threads).execute([&] {
        tbb::parallel_for(
            tbb::blocked_range<std::size_t>(0, errors.size(), 64),
            [&](const auto& numbers) {
                for (std::size_t i = numbers.begin(); i < numbers.end(); ++i)
                    errors[i] = worstOf(triangleOf(tin, i));
                monitor.report(static_cast<double>(done += numbers.size()) /
                               static_cast<double>(errors.size()));
            },
            tbb::simple_partitioner());
    });
    return errors;
}

} // namespace tinsmith
