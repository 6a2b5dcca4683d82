#include "methods/blame.h"

#include <map>
#include <set>

#include "methods/mender.h"
#include "methods/refiner.h"

namespace tinsmith {
namespace {

enum class Cause : std::uint8_t { Flat, Breakline, KeptPoint, Coincidence, Unknown };

struct Misses {
    std::size_t count = 0;
    double error = 0;
    Point2 worstAt;

    void add(Point2 place, double size)
    {
        ++count;
        if (size > error) {
            error = size;
            worstAt = place;
        }
    }
};

/// Sorts the places that are past the tolerance by what gives the mesh its height there.
class Blame {
  public:
    Blame(const Seeder::Seed& seed, const Job& job, double tolerance)
        : seed_(seed), mesh_(seed.mesh), job_(job), band_(job.samples.band()),
          allowance_(allowanceFor(band_ != nullptr ? band_->widest() : tolerance)),
          near_(4 * job.shape.frame.snap()), causes_(mesh_.vertexSlots(), Cause::Unknown)
    {
        for (const Face f : mesh_.faces())
            for (const Edge e : edgesOf(f))
                if (isBreakline(e))
                    breaklines_.push_back(e);
        for (const Edge e : breaklines_)
            causes_[index(mesh_.tail(e))] = causes_[index(mesh_.head(e))] = Cause::Breakline;
        const std::set<Point2, Precedes> kept(seed.keptHeights.begin(), seed.keptHeights.end());
        const std::set<Point2, Precedes> given(seed.givenHeights.begin(), seed.givenHeights.end());
        std::set<Point2, Precedes> disputed;
        for (const Disagreement& one : seed.disagreements)
            if (one.spread > job.limit)
                disputed.insert(one.position);
        // A kept point that only repeats its line's height is not to blame.
        for (const Vertex v : mesh_.vertices())
            if (isInFlat(mesh_.xy(v)))
                causes_[index(v)] = Cause::Flat;
            else if (kept.contains(mesh_.xy(v)) &&
                     (causes_[index(v)] == Cause::Unknown || disputed.contains(mesh_.xy(v))))
                causes_[index(v)] = Cause::KeptPoint;
            else if (given.contains(mesh_.xy(v)))
                causes_[index(v)] = Cause::Breakline;
    }

    [[nodiscard]] std::map<Cause, Misses> atSamples() const
    {
        std::map<Cause, Misses> misses;
        if (band_ != nullptr) {
            for (const auto& [place, error, f] : band_->missesOf(mesh_, job_.monitor))
                misses[isInFlat(place) ? Cause::Flat : causeAt(f, place)].add(place, error);
            return misses;
        }
        std::map<Point2, std::pair<Cause, double>, Precedes> past;
        std::vector<Point3> under;
        for (const Face f : mesh_.faces()) {
            job_.monitor.poll();
            const Triangle t = mesh_.triangle(f);
            if (job_.samples.fits(t, job_.limit))
                continue;
            under.clear();
            job_.samples.collect(t, under);
            for (const Point3& sample : under) {
                // The plane of a sliver can miss its own corners.
                const Point3* corner =
                    std::ranges::find(t.data(), t.data() + 3, sample.xy(), &Point3::xy);
                const double error = corner != t.data() + 3 ? std::abs(corner->z - sample.z)
                                                            : Plane(t).errorAt(sample);
                if (error <= allowance_)
                    continue;
                const std::pair found(causeAt(f, sample.xy()), error);
                auto& known = past.try_emplace(sample.xy(), found).first->second;
                known = std::min(known, found);
            }
        }
        for (const auto& [place, found] : past)
            misses[found.first].add(place, found.second);
        return misses;
    }

    [[nodiscard]] std::map<Cause, Misses> betweenSamples(const SurfaceSamples& surface) const
    {
        std::map<Cause, Misses> misses;
        for (const Face f : mesh_.faces()) {
            job_.monitor.poll();
            for (const Edge e : edgesOf(f)) {
                const Point3& a = mesh_.point(mesh_.tail(e));
                const Point3& b = mesh_.point(mesh_.head(e));
                if (const Peak peak = surface.peaksAlong(a, b, job_.limit).worst();
                    std::abs(peak.error) > allowance_ && mesh_.isPrimary(e)) {
                    const Point3 place = between(a, b, peak.share);
                    misses[causeAlong(e, peak, surface)].add(place.xy(), distanceOf(place, peak));
                }
            }
        }
        return misses;
    }

  private:
    [[nodiscard]] bool isBreakline(Edge e) const
    {
        return (mesh_.constraints(e) & constraint::breakline) != 0;
    }
    [[nodiscard]] bool isInFlat(Point2 p) const
    {
        return band_ != nullptr && band_->flats().levelNear(p).has_value();
    }
    [[nodiscard]] bool isInFlat(Edge e) const
    {
        return isInFlat(0.5 * (mesh_.xy(mesh_.tail(e)) + mesh_.xy(mesh_.head(e))));
    }
    /// From the ground, where the peak's own error is scaled and from the middle of the band.
    [[nodiscard]] double distanceOf(const Point3& place, const Peak& peak) const
    {
        if (band_ == nullptr)
            return std::abs(peak.error);
        return std::abs(peak.error + band_->tolerances().lean() * band_->limit()) *
               band_->widthAt(place);
    }
    [[nodiscard]] Cause causeOf(Vertex v) const { return causes_[index(v)]; }

    /// Any sample that is clear of the face's edges could have been inserted.
    [[nodiscard]] Cause causeAt(Face f, Point2 p) const
    {
        std::vector<Point3> crowd;
        job_.samples.collect(grown({p.x, p.y, p.x, p.y}, near_), crowd);
        const Cause otherwise = crowd.size() > 1 ? Cause::Coincidence : Cause::Unknown;
        for (const Vertex v : mesh_.corners(f))
            if (squaredLength(mesh_.xy(v) - p) <= square(near_) && causeOf(v) != Cause::Unknown)
                return causeOf(v);
        Cause cause = otherwise;
        for (const Edge e : edgesOf(f))
            if (liesOn(mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e)), p, near_))
                cause = std::min({cause, causeOf(mesh_.tail(e)), causeOf(mesh_.head(e)),
                                  isBesideSliver(e) ? Cause::Coincidence : Cause::Unknown});
        if (cause >= Cause::Coincidence && isOnBreakline(p))
            return Cause::Breakline;
        return cause == Cause::Unknown ? causeOfWeld(f, p) : cause;
    }

    /// Slow, for a corner at `p` that a method has welded to a given point a hair away.
    [[nodiscard]] Cause causeOfWeld(Face f, Point2 p) const
    {
        const auto isFixedHere = [&](Vertex v) {
            return mesh_.hold(v) == Hold::Fixed && squaredLength(mesh_.xy(v) - p) <= square(near_);
        };
        if (std::ranges::none_of(mesh_.corners(f), isFixedHere))
            return Cause::Unknown;
        const double hair = 1e-4 * longerSide(job_.samples.summary().bounds);
        const auto isBeside = [&](Point2 given) { return squaredLength(given - p) < square(hair); };
        if (std::ranges::any_of(seed_.keptHeights, isBeside))
            return Cause::KeptPoint;
        return std::ranges::any_of(seed_.givenHeights, isBeside) ? Cause::Breakline
                                                                 : Cause::Unknown;
    }

    /// Slow, for a line that only slivers part from the face.
    [[nodiscard]] bool isOnBreakline(Point2 p) const
    {
        return std::ranges::any_of(breaklines_, [&](Edge e) {
            return liesOn(mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e)), p, near_);
        });
    }

    [[nodiscard]] Cause causeAlong(Edge e, const Peak& peak, const SurfaceSamples& surface) const
    {
        if (isInFlat(e))
            return Cause::Flat;
        if (isBreakline(e))
            return Cause::Breakline;
        const auto [better, worse] =
            std::ranges::minmax({mesh_.tail(e), mesh_.head(e)}, {}, [&](Vertex v) {
                return surface.errorAt(mesh_.point(v), job_.limit);
            });
        if (surface.errorAt(mesh_.point(worse), job_.limit) > job_.limit)
            return std::min(causeOf(worse), causeAt(faceOf(e), mesh_.xy(worse)));
        if (const std::vector<Edge> lines = contradictingLinesAt(mesh_, e, job_); !lines.empty())
            return isInFlat(lines.front()) ? Cause::Flat : Cause::Breakline;
        // The sliver may be the ground's, at an end of the edge.
        const double fromEnd = std::min(peak.share, 1 - peak.share) *
                               std::sqrt(squaredLength(mesh_.xy(worse) - mesh_.xy(better)));
        return isBesideSliver(e) || fromEnd < 16 * near_ ? Cause::Coincidence : Cause::Unknown;
    }

    /// Lines that all but touch leave no room for a vertex.
    [[nodiscard]] bool isBesideSliver(Edge e) const
    {
        return isSliver(faceOf(e)) || (exists(mesh_.twin(e)) && isSliver(faceOf(mesh_.twin(e))));
    }

    [[nodiscard]] bool isSliver(Face f) const
    {
        const Triangle t = mesh_.triangle(f);
        return doubleArea(t) < 4 * near_ * longerSide(boundsOf(t));
    }

    const Seeder::Seed& seed_;
    const Triangulation& mesh_;
    const Job& job_;
    const BandSamples* band_;
    double allowance_;
    double near_;
    /// By vertex.
    std::vector<Cause> causes_;
    std::vector<Edge> breaklines_;
};

Message aboutSamples(Cause cause, std::size_t count, double error, Point2 at)
{
    switch (cause) {
    case Cause::Flat:
        return message("%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), "
                       "because a flat gives that place a different height. If the ground there "
                       "should count, correct the flat's height or its outline.",
                       count, error, at.x, at.y);
    case Cause::Breakline:
        return message("%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), "
                       "because a breakline gives that place a different height. Correct the line "
                       "or the samples, or remove the line's heights.",
                       count, error, at.x, at.y);
    case Cause::KeptPoint:
        return message("%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), "
                       "because a kept point gives that place a different height. Correct the "
                       "point or the sample, or remove the point's height.",
                       count, error, at.x, at.y);
    case Cause::Coincidence:
        return message("%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), "
                       "because lines or points there all but coincide. Snap them together or "
                       "remove one.",
                       count, error, at.x, at.y);
    case Cause::Unknown:
        break;
    }
    return message("%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), and "
                   "nothing in the input explains it. This is a bug in Tinsmith; please report it "
                   "with the input.",
                   count, error, at.x, at.y);
}

Message aboutSurface(Cause cause, double error, Point2 at)
{
    switch (cause) {
    case Cause::Flat:
        return message("The mesh is up to %1 from the ground at (%2, %3), which is past the "
                       "tolerance, because a flat gives it another height there.",
                       error, at.x, at.y);
    case Cause::Breakline:
        return message("The mesh is up to %1 from the ground at (%2, %3), which is past the "
                       "tolerance, because a breakline gives it other heights there.",
                       error, at.x, at.y);
    case Cause::KeptPoint:
        return message("The mesh is up to %1 from the ground at (%2, %3), which is past the "
                       "tolerance, because a kept point gives it another height there.",
                       error, at.x, at.y);
    case Cause::Coincidence:
        return message("The mesh is up to %1 from the ground at (%2, %3), which is past the "
                       "tolerance, because lines or points there all but coincide. Snap them "
                       "together or remove one.",
                       error, at.x, at.y);
    case Cause::Unknown:
        break;
    }
    return message("The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, "
                   "and nothing in the input explains it. This is a bug in Tinsmith; please report "
                   "it with the input.",
                   error, at.x, at.y);
}

} // namespace

void warnOfMisses(const Seeder::Seed& seed, const Job& job, const Tally& tally,
                  bool missesBetweenSamples, Result& result)
{
    const std::size_t over = result.accuracy.overTolerance;
    const double surfaceError = result.accuracy.surfaceError.value_or(0);
    if (!result.tolerance || (over == 0 && !missesBetweenSamples))
        return;
    const auto blameBudget = [&] {
        result.warnings.push_back(
            message("The budget of %1 vertices ran out before the tolerance was met: the error "
                    "reached is %2, and %3 samples are past the tolerance.",
                    job.budget, std::max(tally.maxError, surfaceError), over));
    };
    if (job.budget != noBudget && canRefine(seed.mesh, job))
        return blameBudget();

    const Blame blame(seed, job, *result.tolerance);
    std::map<Cause, Misses> atSamples;
    std::map<Cause, Misses> betweenSamples;
    if (over > 0)
        atSamples = blame.atSamples();
    if (over > 0 && atSamples.empty())
        atSamples[Cause::Unknown] = {};
    if (missesBetweenSamples)
        betweenSamples = blame.betweenSamples(*job.samples.surface());
    // Under a budget, a vertex may have been fitted to a looser limit.
    if (job.budget != noBudget &&
        atSamples.erase(Cause::Unknown) + betweenSamples.erase(Cause::Unknown) > 0)
        return blameBudget();

    const Frame& frame = job.shape.frame;
    for (const auto& [cause, misses] : atSamples)
        result.warnings.push_back(
            atSamples.size() == 1 && (job.samples.band() == nullptr || misses.count == 0)
                ? aboutSamples(cause, over, tally.maxError, frame.toMap(tally.worstAt))
                : aboutSamples(cause, misses.count, misses.error, frame.toMap(misses.worstAt)));
    for (const auto& [cause, misses] : betweenSamples)
        result.warnings.push_back(aboutSurface(cause, misses.error, frame.toMap(misses.worstAt)));
}

} // namespace tinsmith
