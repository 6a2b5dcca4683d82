#include "methods/solver_mesh/enlarger.h"

#include <queue>

#include "methods/compact/collapser.h"
#include "methods/compact/hole_filler.h"
#include "methods/compact/repairer.h"
#include "methods/solver_mesh/nudges.h"

namespace tinsmith {
namespace {

/// The share of the faces that count as the smallest.
constexpr double smallestShare = 0.05;
/// What an edit must multiply the radius by, and more than which it need not.
constexpr double leastGrowth = 1.015;
constexpr double ampleGrowth = 1.15;
/// In limits: the error from which a repair starts.
constexpr float enlargingReach = 2.5F;
constexpr std::size_t movesTried = 8;

/// Every edit replaces a face by faces that are all larger, so it comes to an end.
class Enlarger {
  public:
    Enlarger(Triangulation& mesh, const Job& job, const FaceBounds& bounds, double minAngle)
        : mesh_(mesh), job_(job), bounds_(bounds), rules_{{.minAngle = minAngle},
                                                          [this](const Triangle& t) {
                                                              return bounds_.admit(t, job_.shape);
                                                          }},
          strained_(mesh, job, rules_), filler_(strained_), collapser_(strained_),
          relaxer_(strained_), repairer_(strained_, relaxer_)
    {
    }

    void run()
    {
        std::vector<Small> all;
        for (const Face f : mesh_.faces())
            if (mayGrow(f))
                all.emplace_back(radiusOf(f), f);
        if (all.empty())
            return;
        const auto last = all.begin() + static_cast<std::ptrdiff_t>(
                                            smallestShare * static_cast<double>(all.size()));
        std::ranges::nth_element(all, last);
        const double enough = last->first / leastGrowth;
        std::priority_queue<Small, std::vector<Small>, std::greater<>> queue(all.begin(), last);
        while (!queue.empty() && queue.top().first < enough) {
            const auto [radius, f] = queue.top();
            queue.pop();
            job_.monitor.poll();
            if (!mesh_.isLive(f) || radiusOf(f) != radius || !enlarge(f, radius))
                continue;
            for (const auto& change : strained_.changes())
                if (mayGrow(change.first))
                    queue.emplace(radiusOf(change.first), change.first);
        }
    }

  private:
    using Small = std::pair<double, Face>;

    struct Move {
        float cost;
        double radius;
        Vertex vertex;
        Point3 place;
    };

    [[nodiscard]] double radiusOf(Face f) const
    {
        return inscribedRadius(job_.shape.frame, mesh_.triangle(f));
    }

    /// The faces that lines force to be thin stay as they are.
    [[nodiscard]] bool mayGrow(Face f) const
    {
        return mesh_.isLive(f) && !bounds_.hasSmallAngle(mesh_.triangle(f), job_.shape.frame);
    }

    bool enlarge(Face f, double radius)
    {
        const std::array<Vertex, 3> corners = mesh_.corners(f);
        strained_.focusOn(mesh_.xy(corners[0]));
        bounds_.minRadius = leastGrowth * radius;
        for (const Edge e : edgesOf(f))
            if (relaxer_.mayFlip(e)) {
                strained_.beginTrial();
                const Edge diagonal = mesh_.flip(e);
                strained_.forgetStrain(faceOf(diagonal));
                strained_.forgetStrain(faceOf(mesh_.twin(diagonal)));
                if (conclude())
                    return true;
            }
        moves_.clear();
        for (const Vertex v : corners) {
            if (mesh_.hold(v) != Hold::Free)
                continue;
            mesh_.starOf(v, star_);
            if (remove())
                return true;
            findMoves(radius);
        }
        std::ranges::stable_sort(moves_, {}, &Move::cost);
        moves_.resize(std::min(moves_.size(), movesTried));
        return std::ranges::any_of(moves_, [&](const Move& move) {
            bounds_.minRadius = 0.999 * move.radius;
            strained_.beginTrial();
            mesh_.move(move.vertex, move.place);
            mesh_.starOf(move.vertex, star_);
            for (const Edge e : star_.rim)
                strained_.forgetStrain(faceOf(e));
            return conclude();
        });
    }

    bool remove()
    {
        if (filler_.plan(star_, enlargingReach)) {
            strained_.beginTrial();
            filler_.fill(star_);
            if (conclude())
                return true;
        }
        if (!collapser_.plan(star_, enlargingReach))
            return false;
        strained_.beginTrial();
        collapser_.collapse(star_);
        return conclude();
    }

    /// Those of the star's centre that leave all its faces larger than that.
    void findMoves(double radius)
    {
        const Point3 from = mesh_.point(star_.centre);
        const Metric metric = job_.shape.frame.metricAt(from.xy());
        for (const Point2 place : nudgesOf(mesh_, star_, job_)) {
            Move move{0, ampleGrowth * radius, star_.centre, withHeight(place, 0)};
            const auto blade = [&](Edge e) {
                return Triangle{move.place, mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e))};
            };
            if (!std::ranges::all_of(star_.rim, [&](Edge e) { return rules_.admits(blade(e)); }))
                continue;
            move.place.z = strained_.nearGround(place, heightOfStarAt(mesh_, star_, from, place));
            if (std::isnan(move.place.z))
                continue;
            for (const Edge e : star_.rim) {
                move.radius = std::min(move.radius, inscribedRadius(metric, blade(e)));
                move.cost += strained_.estimateOf(blade(e), 1, enlargingReach).cost;
            }
            // Long moves save steps, so they may strain more.
            move.cost /= static_cast<float>(move.radius / radius - 1);
            moves_.push_back(move);
        }
    }

    bool conclude()
    {
        const bool fits = repairer_.repair(enlargingReach);
        if (fits)
            strained_.keep();
        else
            strained_.undo();
        return fits;
    }

    Triangulation& mesh_;
    const Job& job_;
    /// Their least radius rises with the face in hand.
    FaceBounds bounds_;
    Rules rules_;
    StrainedMesh strained_;
    HoleFiller filler_;
    Collapser collapser_;
    Relaxer relaxer_;
    Repairer repairer_;
    Star star_;
    std::vector<Move> moves_;
};

} // namespace

void enlargeSmallestFaces(Triangulation& mesh, const Job& job, const FaceBounds& bounds,
                          double minAngle)
{
    if (job.limit > limitOf(0))
        Enlarger(mesh, job, bounds, minAngle).run();
}

} // namespace tinsmith
