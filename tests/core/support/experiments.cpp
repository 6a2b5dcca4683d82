#include "support/experiments.h"

#include "geometry/planar.h"
#include "support/numpy_random.h"

namespace tinsmith::test {
namespace {

/// Of the midpoint rule, along each side of a box.
constexpr int steps = 100;

double integral(const Box& box, const Surface& integrand)
{
    const Point2 step{(box.xMax - box.xMin) / steps, (box.yMax - box.yMin) / steps};
    double sum = 0;
    for (int row = 0; row < steps; ++row)
        for (int column = 0; column < steps; ++column)
            sum += integrand(box.xMin + (column + 0.5) * step.x, box.yMin + (row + 0.5) * step.y);
    return sum * step.x * step.y;
}

} // namespace

double f8(double x, double y)
{
    return std::tanh(-3 * (0.595576 * square(y + 3.79762) - x - 10)) + 1;
}

double f4(double x, double y)
{
    return std::exp(-81.0 / 16 * (square(x - 0.5) + square(y - 0.5))) / 3;
}

double saddle(double x, double y) { return x * x - y * y; }

double l2Error(const Tin& tin, const Surface& surface, const Box& box)
{
    const Point2 step{(box.xMax - box.xMin) / steps, (box.yMax - box.yMin) / steps};
    const auto firstFrom = [](double position) {
        return std::clamp(static_cast<int>(std::ceil(position - 0.5)), 0, steps);
    };
    double sum = 0;
    for (const auto& [a, b, c] : tin.triangles) {
        const Triangle t{tin.vertices[a], tin.vertices[b], tin.vertices[c]};
        const Box bounds = boundsOf(t);
        const int left = firstFrom((bounds.xMin - box.xMin) / step.x);
        const int right = firstFrom((bounds.xMax - box.xMin) / step.x);
        const int top = firstFrom((bounds.yMax - box.yMin) / step.y);
        for (int row = firstFrom((bounds.yMin - box.yMin) / step.y); row < top; ++row)
            for (int column = left; column < right; ++column) {
                const Point2 p{box.xMin + (column + 0.5) * step.x, box.yMin + (row + 0.5) * step.y};
                const auto isLeftOf = [&](int from, int to) {
                    return cross(t[to].xy() - t[from].xy(), p - t[from].xy()) > 0;
                };
                if (isLeftOf(0, 1) && isLeftOf(1, 2) && isLeftOf(2, 0))
                    sum += square(Plane(t).at(p) - surface(p.x, p.y));
            }
    }
    return std::sqrt(sum * step.x * step.y);
}

double errorAgainstDelaunay(const Surface& surface, Criterion criterion)
{
    return errorAgainstDelaunay(
        surface, [&](const Samples& samples) { return locDel(samples, {}, {}, criterion).tin; }, 0,
        10);
}

double errorAgainstDelaunay(const Surface& surface,
                            const std::function<Tin(const Samples&)>& triangulate,
                            unsigned firstSeed, unsigned sets)
{
    double swapped = 0;
    double delaunay = 0;
    for (unsigned seed = firstSeed; seed < firstSeed + sets; ++seed) {
        NumPyRandom random(seed);
        std::vector<Point3> points(500);
        for (Point3& p : points) {
            const Point2 at{random(), random()};
            p = withHeight(at, surface(at.x, at.y));
        }
        const Samples samples(std::move(points));
        swapped += l2Error(triangulate(samples), surface, innerSquare);
        delaunay += l2Error(locDel(samples, {}, {}, Criterion::Delaunay).tin, surface, innerSquare);
    }
    return swapped / delaunay;
}

std::vector<Point3> scatterWithCorners(std::size_t count, const Surface& surface, unsigned seed)
{
    std::vector<Point3> points = scatter(count - 4, unitSquare, surface, seed);
    for (const Point2 p : cornersOf(unitSquare))
        points.push_back(withHeight(p, surface(p.x, p.y)));
    return points;
}

double nadlerBound(const Surface& surface, std::size_t samples)
{
    const double total = integral(unitSquare, [&](double x, double y) {
        constexpr double h = 1e-4;
        const auto bend = [&](double dx, double dy) {
            return (surface(x + dx, y + dy) - 2 * surface(x, y) + surface(x - dx, y - dy)) /
                   (h * h);
        };
        const double hessian = bend(h, 0) * bend(0, h) - square((bend(h, h) - bend(h, -h)) / 4);
        return std::cbrt(hessian > 0 ? hessian / 180 : -hessian / 225);
    });
    return std::pow(total, 1.5) / static_cast<double>(samples);
}

ClusteredResult ClusterExperiment::run(unsigned seed) const
{
    const Samples points(scatter(samples, box, surface, seed));
    Options options;
    options.tolerance = percent / 100 * (points.highest() - points.lowest());
    return quadraticCluster(points, {}, options, {.errorSplit = 0.8, .levels = {}});
}

std::vector<ClusterExperiment> clusterExperiments()
{
    const auto f1 = [](double x, double y) { return 0.5 * x - x * std::abs(x) + y * y; };
    const auto f2 = [](double x, double y) { return std::exp(-x * x - y * y); };
    const auto f3 = [](double x, double y) { return std::sin(x * x) * std::sin(y * y); };
    return {{"f1", f1, {-0.5, -0.5, 0.5, 0.5}, 1000, 1, 2, 179},
            {"f1", f1, {-0.5, -0.5, 0.5, 0.5}, 1000, 0.3, 3, 662},
            {"f2", f2, {-2.2, -2.2, 2.2, 2.2}, 3000, 2, 35, 437},
            {"f2", f2, {-2.2, -2.2, 2.2, 2.2}, 3000, 0.5, 73, 1479},
            {"f3", f3, {-3, -3, 0, 0}, 3000, 10, 38, 332},
            {"f3", f3, {-3, -3, 0, 0}, 3000, 3, 79, 938}};
}

} // namespace tinsmith::test
