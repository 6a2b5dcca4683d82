#include "methods/locdel/criteria.h"

#include "methods/surface/ground_axes.h"
#include "methods/surface/normals.h"
#include "triangulation/delaunay.h"

namespace tinsmith {
namespace {

/// A smaller share than this is a tie, which leaves the edge alone.
constexpr double margin = 1e-9;

/// Fitted to the corners and the four vertices beyond the sides, but not across a breakline.
std::optional<Form> formOf(const Triangulation& mesh, Edge e, const Quad& quad,
                           const Metric& metric)
{
    std::array<Point3, 8> points{quad.a, quad.b, quad.c, quad.d};
    std::size_t count = 4;
    for (const Edge side : sidesRound(mesh, e)) {
        if (!mesh.isFree(side))
            continue;
        const Point3& beyond = mesh.point(mesh.apex(mesh.twin(side)));
        if (std::count(points.data(), points.data() + count, beyond) == 0)
            points[count++] = beyond;
    }
    const std::optional<Form> form = formRound(quad.centre(), {points.data(), count}, metric);
    if (!form)
        return form;
    // On a plane the form is all rounding, and following it would only make slivers.
    const double bulge = std::abs((*form)(quad.b.xy() - quad.a.xy())) +
                         std::abs((*form)(quad.d.xy() - quad.c.xy())) +
                         std::abs((*form)(quad.c.xy() - quad.a.xy()));
    const double heights = std::abs(quad.a.z) + std::abs(quad.b.z) + std::abs(quad.c.z);
    return bulge > 1e-10 * heights ? form : std::nullopt;
}

/// Dyn, Levin and Rippa, "Data dependent triangulations for piecewise linear interpolation": the
/// sum over the five edges whose angles a flip changes.
bool flipLowersAngles(const Triangulation& mesh, Edge e, const Quad& quad, const Metric& metric)
{
    const GroundAxes axes(metric);
    const auto slopeOf = [&](const Triangle& t) { return axes.slopeOnGround(Plane(t).slope); };
    const std::array now{slopeOf(quad.faces()[0]), slopeOf(quad.faces()[1])};
    const std::array then{slopeOf(quad.flipped()[0]), slopeOf(quad.flipped()[1])};
    double gain = angleBetween(now[0], now[1]) - angleBetween(then[0], then[1]);
    const std::array sides = sidesRound(mesh, e);
    constexpr std::array<std::size_t, 4> faceThen{1, 0, 0, 1};
    for (std::size_t i = 0; i < sides.size(); ++i)
        if (mesh.isFree(sides[i])) {
            const Point2 beyond = slopeOf(mesh.triangle(faceOf(mesh.twin(sides[i]))));
            gain += angleBetween(now[i / 2], beyond) - angleBetween(then[faceThen[i]], beyond);
        }
    return gain > margin;
}

} // namespace

std::optional<Form> formRound(Point2 centre, std::span<const Point3> points, const Metric& metric)
{
    thread_local std::vector<double> weights;
    weights.clear();
    double farthest = 0;
    for (const Point3& p : points)
        farthest = std::max(farthest, weights.emplace_back(metric.squaredLength(p.xy() - centre)));
    // Without the floor, a point at the very centre would drown all the others.
    for (double& weight : weights)
        weight = farthest / std::max(weight, 1e-6 * farthest);
    const std::optional<Quadratic> fit = fitQuadratic(points, weights);
    return fit ? std::optional(fit->form) : std::nullopt;
}

bool flipLowersError(const Quad& quad, const Form& form)
{
    const auto errorOf = [&](const std::array<Triangle, 2>& faces) {
        return form.squaredErrorOver(faces[0]) + form.squaredErrorOver(faces[1]);
    };
    return errorOf(quad.flipped()) < (1 - margin) * errorOf(quad.faces());
}

// The paper's x² - y² is the saddle in its own axes, so the saddle itself can stand for it.
bool isBetweenHyperbolas(const Quad& quad, const Form& saddle)
{
    const Point2 middle = centroid(quad.faces()[0]);
    const auto lift = [&](const Point3& p) {
        return withHeight(p.xy() - middle, saddle(p.xy() - middle));
    };
    const Triangle lifted{lift(quad.a), lift(quad.b), lift(quad.c)};
    const Point3 d = lift(quad.d);
    // The first passes through the corners; the second is centred on their centroid.
    const double first = d.z - Plane(lifted).at(d.xy());
    const double second = d.z + 4 * (lifted[0].z + lifted[1].z + lifted[2].z) / 3;
    return first * second < -margin * (square(first) + square(second));
}

bool prefersFlip(const Triangulation& mesh, const Shape& shape, Edge e, Criterion criterion)
{
    const Quad quad = Quad::round(mesh, e);
    const Metric metric = shape.frame.metricAt(quad.centre());
    switch (criterion) {
    case Criterion::LocDel: {
        const std::optional<Form> form = formOf(mesh, e, quad, metric);
        return form && flipLowersError(quad, *form);
    }
    case Criterion::Angle:
        return flipLowersAngles(mesh, e, quad, metric);
    case Criterion::Saddle:
        if (const std::optional<Form> form = formOf(mesh, e, quad, metric);
            form && form->isSaddle())
            return isBetweenHyperbolas(quad, *form);
        break;
    case Criterion::Delaunay:
        break;
    }
    return !isDelaunay(mesh, shape, e);
}

} // namespace tinsmith
