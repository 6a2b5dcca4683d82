#include "methods/solver_mesh/shape_keeping.h"

#include "methods/solver_mesh/quality_refiner.h"
#include "methods/solver_mesh/solver_lines.h"

namespace tinsmith {
namespace {

class BoundsKeeper final : public ShapeKeeper {
  public:
    BoundsKeeper(const FaceBounds& bounds, Triangulation& mesh, const Job& job)
        : job_(job), bounds_(bounds), refiner_(mesh, job_, bounds_)
    {
    }

    [[nodiscard]] bool admits(const Triangle& t) const override
    {
        return bounds_.admit(t, job_.shape);
    }

    bool attempt(const std::function<std::vector<Face>()>& edit) override
    {
        return refiner_.amend([&](SteinerPlacer&) { return edit(); });
    }

    bool approach(Face f, const Point3& place) override
    {
        const std::vector<Face> none;
        return refiner_.amend([&](SteinerPlacer& placer) {
            return placer.approach(f, place) ? placer.made() : none;
        }) || refiner_.amend([&](SteinerPlacer& placer) {
            return placer.shrink(f) ? placer.made() : none;
        });
    }

  private:
    Job job_;
    FaceBounds bounds_;
    QualityRefiner refiner_;
};

} // namespace

std::unique_ptr<ShapeKeeper> keeperWithin(const FaceBounds& bounds, Triangulation& mesh,
                                          const Job& job)
{
    // Shorter edges would cost the solver its time step, and the samples tell of nothing so fine.
    FaceBounds kept = bounds;
    kept.minEdge = std::max(bounds.minEdge, sampleSpacing(mesh, job.samples) / 4);
    return std::make_unique<BoundsKeeper>(kept, mesh, job);
}

} // namespace tinsmith
