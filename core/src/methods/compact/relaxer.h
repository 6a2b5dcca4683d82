#pragma once

#include <Eigen/Core>

#include "methods/compact/strained_mesh.h"

namespace tinsmith {

/// Whether an edit may leave samples past the limit, as it may inside a trial.
enum class Overshoot : bool { Forbidden, Allowed };

/// The two edits that lower the strain and keep the number of vertices. Each returns by how much
/// the cost fell, and changes nothing if that is 0.
class Relaxer {
  public:
    explicit Relaxer(StrainedMesh& strained)
        : strained_(strained), mesh_(strained.mesh()),
          isOnTin_(strained.placesFreely() && strained.job().samples.grid() == nullptr)
    {
    }

    /// Whether a flip keeps the rules, and is small enough that the faces may still fit.
    [[nodiscard]] bool mayFlip(Edge e) const;
    float flip(Edge e, Overshoot overshoot);
    /// Moves the vertex in plan and height at once, by a Gauss-Newton step on the strain of its
    /// star.
    float move(Vertex v, Overshoot overshoot);

  private:
    /// The cost of the star, to second order, for a step of its centre in x, y and z.
    struct Model {
        double cost = 0;
        Eigen::Vector3d gradient = Eigen::Vector3d::Zero();
        Eigen::Matrix3d hessian = Eigen::Matrix3d::Zero();
        /// The mean squared length of the spokes.
        double size = 0;
        /// The limit at the centre.
        double limit = 0;

        [[nodiscard]] double change(const Eigen::Vector3d& step) const;
        /// The step in plan, with the change of height that suits it best.
        [[nodiscard]] Eigen::Vector3d withBestHeight(Point2 step) const;
    };

    /// A face of the star, with the centre at the place that is being tried.
    struct Blade {
        Triangle triangle;
        std::size_t corner = 0;
        double quality = 0;
        Strain strain;
    };

    [[nodiscard]] Model modelOfStar();
    [[nodiscard]] Point2 bestStepInPlan(const Model& model) const;
    float moveFreely(const Model& model, Overshoot overshoot);
    float moveToSample(const Model& model, Overshoot overshoot);
    [[nodiscard]] bool allows(Point2 p);
    /// Only at the place that was last allowed.
    float tryPlace(const Point3& p, const Model& model, Overshoot overshoot);

    StrainedMesh& strained_;
    Triangulation& mesh_;
    /// Whether vertices move freely on a TIN.
    bool isOnTin_;
    Star star_;
    StrainedMesh::AngleRule angles_;
    std::vector<Blade> blades_;
    std::vector<Point3> near_;
    std::vector<std::pair<double, Point3>> places_;
};

} // namespace tinsmith
