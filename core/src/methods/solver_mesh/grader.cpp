#include "methods/solver_mesh/grader.h"

#include "domain/ground.h"
#include "methods/solver_mesh/nudges.h"

namespace tinsmith {
namespace {

/// How many of the best places for a vertex are measured against the samples.
constexpr std::size_t placesMeasured = 6;
constexpr int evenOutPasses = 4;

class Grader {
  public:
    Grader(Triangulation& mesh, const Job& job, const FaceBounds& bounds)
        : mesh_(mesh), job_(job), bounds_(bounds), ground_(job.ground->surface())
    {
    }

    /// Returns whether it moved the vertex.
    bool nudge(Vertex v)
    {
        if (mesh_.hold(v) != Hold::Free)
            return false;
        mesh_.starOf(v, star_);
        const Point3 from = mesh_.point(v);
        metric_ = job_.shape.frame.metricAt(from.xy());
        findPlaces();
        const double offset = from.z - ground_.heightAt(from.xy());
        for (const auto& [excess, place] : places_) {
            const Point3 onGround = withHeight(place, ground_.heightAt(place));
            if (std::isnan(onGround.z + offset))
                continue;
            const double leeway = 0.999 * job_.limit * job_.samples.widthAt(onGround);
            for (const double above :
                 {heightOfStarAt(mesh_, star_, from, place) - onGround.z, offset}) {
                mesh_.move(v, withHeight(place, onGround.z + std::clamp(above, -leeway, leeway)));
                if (std::ranges::all_of(star_.rim, [&](Edge e) {
                        return job_.samples.fits(mesh_.triangle(faceOf(e)), job_.limit);
                    }))
                    return true;
            }
        }
        mesh_.move(v, from);
        return false;
    }

  private:
    [[nodiscard]] double excessOfStar() const
    {
        double sum = 0;
        for (const Edge e : star_.rim)
            sum += square(excessOfGrading(mesh_, e, metric_, bounds_)) +
                   square(excessOfGrading(mesh_, previous(e), metric_, bounds_));
        return sum;
    }

    /// The best that keep the bounds and lower the excess, best first.
    void findPlaces()
    {
        const Point3 from = mesh_.point(star_.centre);
        const double before = excessOfStar();
        places_.clear();
        for (const Point2 place : nudgesOf(mesh_, star_, job_)) {
            mesh_.move(star_.centre, withHeight(place, from.z));
            if (!std::ranges::all_of(star_.rim, [&](Edge e) {
                    return bounds_.admit(mesh_.triangle(faceOf(e)), job_.shape);
                }))
                continue;
            if (const double excess = excessOfStar(); excess < 0.9 * before)
                places_.emplace_back(excess, place);
        }
        mesh_.move(star_.centre, from);
        std::ranges::stable_sort(places_, {}, &std::pair<double, Point2>::first);
        places_.resize(std::min(places_.size(), placesMeasured));
    }

    Triangulation& mesh_;
    const Job& job_;
    const FaceBounds& bounds_;
    const GroundSurface& ground_;
    Metric metric_;
    Star star_;
    std::vector<std::pair<double, Point2>> places_;
};

} // namespace

double excessOfGrading(const Triangulation& mesh, Edge e, const Metric& metric,
                       const FaceBounds& bounds)
{
    if (!exists(mesh.twin(e)))
        return 0;
    const Point2 a = mesh.xy(mesh.tail(e));
    const Point2 b = mesh.xy(mesh.head(e));
    const Point2 c = mesh.xy(mesh.apex(e));
    const Point2 d = mesh.xy(mesh.apex(mesh.twin(e)));
    const auto [small, large] = std::minmax({cross(b - a, c - a), cross(a - b, d - b)});
    // The margin is for the rounding to the map, and for a metric that varies.
    constexpr double margin = 0.999;
    if (large <= margin * steepestGrading * small ||
        std::min(metric.quality(a, b, c), metric.quality(b, a, d)) < 0.9 * bounds.quality)
        return 0;
    return large / small - margin * steepestGrading;
}

void evenOutAreas(Triangulation& mesh, const Job& job, const FaceBounds& bounds)
{
    Grader grader(mesh, job, bounds);
    for (int pass = 0; pass < evenOutPasses; ++pass)
        for (const Face f : mesh.faces()) {
            if (index(f) % 256 == 0)
                job.monitor.poll();
            const Metric metric = job.shape.frame.metricAt(centroid(mesh.triangle(f)));
            for (const Edge e : edgesOf(f)) {
                const auto isSteep = [&] { return excessOfGrading(mesh, e, metric, bounds) > 0; };
                if (!mesh.isPrimary(e) || !isSteep())
                    continue;
                for (const Vertex v :
                     {mesh.apex(e), mesh.apex(mesh.twin(e)), mesh.tail(e), mesh.head(e)})
                    if (grader.nudge(v) && !isSteep())
                        break;
            }
        }
}

} // namespace tinsmith
