#include "methods/surface/quadratic.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "methods/surface/ground_axes.h"

namespace tinsmith {
namespace {

/// The mean of some points, and the means of the products of their offsets from it.
struct Moments {
    Point3 mean;
    Metric spread{0, 0, 0};
    Point2 rise;

    explicit Moments(std::span<const Point3> points)
    {
        const double share = 1 / static_cast<double>(points.size());
        const Point3& first = points.front();
        Point3 sum;
        for (const Point3& p : points)
            sum = {sum.x + (p.x - first.x), sum.y + (p.y - first.y), sum.z + (p.z - first.z)};
        mean = withHeight(first.xy() + share * sum.xy(), first.z + share * sum.z);
        for (const Point3& p : points) {
            const Point2 d = p.xy() - mean.xy();
            spread.xx += share * d.x * d.x;
            spread.xy += share * d.x * d.y;
            spread.yy += share * d.y * d.y;
            rise = rise + share * (p.z - mean.z) * d;
        }
    }

    [[nodiscard]] bool hasArea() const
    {
        return spread.determinant() > 1e-12 * square(spread.xx + spread.yy);
    }
};

} // namespace

std::array<PrincipalAxis, 2> principalAxes(const Form& form, const Metric& metric)
{
    const GroundAxes ground(metric);
    const Point2 u = ground.fromGround({1, 0});
    const Point2 v = ground.fromGround({0, 1});
    const double mixed = Metric{form.xx, form.xy, form.yy}.dot(u, v);
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> solver;
    solver.computeDirect(Eigen::Matrix2d{{form(u), mixed}, {mixed, form(v)}});
    const auto axis = [&](int i) {
        return PrincipalAxis{solver.eigenvectors()(0, i) * u + solver.eigenvectors()(1, i) * v,
                             solver.eigenvalues()(i)};
    };
    const int first = std::abs(solver.eigenvalues()(1)) > std::abs(solver.eigenvalues()(0)) ? 1 : 0;
    return {axis(first), axis(1 - first)};
}

std::optional<Quadratic> fitQuadratic(std::span<const Point3> points,
                                      std::span<const double> weights)
{
    if (points.size() < 6)
        return std::nullopt;
    const Moments moments(points);
    if (!moments.hasArea())
        return std::nullopt;
    // In axes along which the points spread equally, a thin set is as well conditioned as any.
    const GroundAxes even(moments.spread);
    using Vector = Eigen::Matrix<double, 6, 1>;
    Eigen::Matrix<double, 6, 6> normal = Eigen::Matrix<double, 6, 6>::Zero();
    Vector right = Vector::Zero();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [u, v] = even.slopeOnGround(points[i].xy() - moments.mean.xy());
        const Vector terms{{1, u, v, u * u, 2 * u * v, v * v}};
        const Vector weighted = (weights.empty() ? 1 : weights[i]) * terms;
        for (int column = 0; column < 6; ++column)
            for (int row = column; row < 6; ++row)
                normal(row, column) += weighted[row] * terms[column];
        right += (points[i].z - moments.mean.z) * weighted;
    }
    const auto factors = normal.llt();
    const Vector pivots = factors.matrixLLT().diagonal();
    if (factors.info() != Eigen::Success || !(pivots.minCoeff() > 1e-5 * pivots.maxCoeff()))
        return std::nullopt;
    const Vector c = factors.solve(right);

    const Point2 x = even.slopeOnGround({1, 0});
    const Point2 y = even.slopeOnGround({0, 1});
    const Metric bilinear{c[3], c[4], c[5]};
    return Quadratic{withHeight(moments.mean.xy(), moments.mean.z + c[0]),
                     {dot({c[1], c[2]}, x), dot({c[1], c[2]}, y)},
                     {bilinear.dot(x, x), bilinear.dot(x, y), bilinear.dot(y, y)}};
}

Quadratic fitPlane(std::span<const Point3> points)
{
    const Moments moments(points);
    const auto& [xx, xy, yy] = moments.spread;
    const Point2 rise = moments.rise;
    Point2 slope;
    if (moments.hasArea())
        slope = 1 / moments.spread.determinant() *
                Point2{yy * rise.x - xy * rise.y, xx * rise.y - xy * rise.x};
    else if (xx + yy > 0)
        slope = 1 / (xx + yy) * rise;
    return {moments.mean, slope, {}};
}

} // namespace tinsmith
