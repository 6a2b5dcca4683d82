#include "volume/integrals.h"

#include <numbers>

#include "geometry/frame.h"

namespace tinsmith {
namespace {

/// Radon's seven points, which are exact up to degree five. Visits each with its share of the area.
template <class Visit> void forEachNode(const Triangle& t, Visit visit)
{
    constexpr double root = 3.872983346207417; // Of 15.
    const Point2 centre = centroid(t);
    visit(centre, 9.0 / 40);
    for (const Point3& corner : t) {
        visit(centre + (1 + root) / 7 * (corner.xy() - centre), (155 - root) / 1200);
        visit(centre + (1 - root) / 7 * (corner.xy() - centre), (155 + root) / 1200);
    }
}

std::array<Triangle, 4> quartersOf(const Triangle& t)
{
    const Point3 a = between(t[0], t[1], 0.5);
    const Point3 b = between(t[1], t[2], 0.5);
    const Point3 c = between(t[2], t[0], 0.5);
    return {{{t[0], a, c}, {a, t[1], b}, {c, b, t[2]}, {a, b, c}}};
}

/// The length over which the parabola is positive, and its integral there.
Amount positiveBetween(const Parabola& parabola, double from, double to)
{
    Amount amount;
    const auto addUpTo = [&](double end) {
        const double length = end - from;
        if (const double middle = parabola.at(from + length / 2); middle > 0)
            amount.add({length, length * (middle + parabola.a * length * length / 12)});
        from = end;
    };
    parabola.forEachRoot(from, to, addUpTo);
    addUpTo(to);
    return amount;
}

/// Gauss's five points.
template <class Slice> Amount gaussSum(const Slice& slice, double from, double to)
{
    const double half = (to - from) / 2;
    Amount sum;
    sum.add(slice(from + half), half * 128 / 225);
    for (const auto& [node, weight] : {std::pair(0.5384693101056831, 0.47862867049936647),
                                       std::pair(0.906179845938664, 0.23692688505618908)}) {
        sum.add(slice(from + half * (1 - node)), half * weight);
        sum.add(slice(from + half * (1 + node)), half * weight);
    }
    return sum;
}

/// Halves the interval until that no longer changes the area, which is rougher than the volume.
template <class Slice>
Amount refinedSum(const Slice& slice, double from, double to, const Amount& rough, double precision,
                  int halvings)
{
    const double middle = (from + to) / 2;
    Amount sum = gaussSum(slice, from, middle);
    Amount second = gaussSum(slice, middle, to);
    if (halvings > 0 && std::abs(sum.area + second.area - rough.area) > precision) {
        sum = refinedSum(slice, from, middle, sum, precision, halvings - 1);
        second = refinedSum(slice, middle, to, second, precision, halvings - 1);
    }
    sum.add(second);
    return sum;
}

} // namespace

Integrator::Integrator(const VolumeOptions& options, Point2 origin)
    : inDegrees_(options.units == Units::Degrees),
      metresPerDegree_(options.equatorialRadius * std::numbers::pi / 180),
      squaredEccentricity_(options.flattening * (2 - options.flattening)), latitude_(origin.y)
{
}

Point2 Integrator::scaleAt(double y) const
{
    if (!inDegrees_)
        return {1, 1};
    // Through the half angle, where the sine's series has eleven good digits.
    const double fromPole = std::max(90 - std::abs(latitude_ + y), 1e-9);
    const double half = sineOfDegrees(fromPole / 2);
    const double cosine = 2 * half * std::sqrt(1 - half * half);
    const double w = 1 - squaredEccentricity_ * (1 - cosine * cosine);
    const double across = metresPerDegree_ / std::sqrt(w);
    return {across * cosine, across * (1 - squaredEccentricity_) / w};
}

bool Integrator::spansManyLatitudes(const Triangle& t) const
{
    const Box box = boundsOf(t);
    // A height beyond that of the globe is no latitude, and must not be divided for ever.
    return inDegrees_ && box.yMax - box.yMin > 2 && box.yMax - box.yMin < 400;
}

Amount Integrator::over(const Triangle& t, const Quadric& quadric) const
{
    const double area = doubleArea(t) / 2;
    Amount sum;
    if (!inDegrees_) {
        // The middles of the sides are exact up to degree two.
        for (std::size_t i = 0; i < 3; ++i)
            sum.volume += quadric.at(0.5 * (t[i].xy() + t[(i + 1) % 3].xy()));
        return {area, area * sum.volume / 3};
    }
    if (spansManyLatitudes(t)) {
        for (const Triangle& quarter : quartersOf(t))
            sum.add(over(quarter, quadric));
        return sum;
    }
    forEachNode(t, [&](Point2 p, double share) {
        const Point2 scale = scaleAt(p.y);
        sum.add({1, quadric.at(p)}, share * area * scale.x * scale.y);
    });
    return sum;
}

Amount Integrator::over(const Piece& piece, const Quadric& quadric) const
{
    Amount sum;
    for (std::size_t i = 0; i + 2 < piece.size(); ++i)
        sum.add(over(piece.fan(i), quadric));
    return sum;
}

Amount Integrator::wherePositive(const Piece& piece, const Quadric& quadric) const
{
    if (!quadric.isPlane())
        return inSlices(piece, quadric);
    Piece part = piece;
    part.clip([&](const Point3& p) { return quadric.at(p.xy()); });
    return over(part, quadric);
}

// Along x the integral has a closed form. Along y that is smooth between the corners, the places
// where the zero line meets a side, and those where it turns back.
Amount Integrator::inSlices(const Piece& piece, const Quadric& quadric) const
{
    const Quadric& q = quadric;
    const Box box = relativeTo(piece.bounds(), q.origin);
    std::vector<double> breaks;
    breaks.reserve(3 * piece.size() + 2);
    std::vector<std::pair<Point2, Point2>> sides;
    sides.reserve(piece.size());
    Point2 from = piece[piece.size() - 1].xy();
    for (const Point3& corner : piece) {
        const auto& side = sides.emplace_back(from - q.origin, corner.xy() - q.origin);
        breaks.push_back(side.first.y);
        q.along(from, corner.xy() - from).forEachRoot(0, 1, [&](double share) {
            breaks.push_back(side.first.y + share * (side.second.y - side.first.y));
        });
        from = corner.xy();
    }
    const Parabola discriminant{q.xy * q.xy - 4 * q.xx * q.yy,
                                2 * q.slope.x * q.xy - 4 * q.xx * q.slope.y,
                                square(q.slope.x) - 4 * q.xx * q.height};
    if (q.xx != 0)
        discriminant.forEachRoot(box.yMin, box.yMax, [&](double y) { breaks.push_back(y); });
    std::ranges::sort(breaks);

    const auto slice = [&](double y) {
        double left = infinity;
        double right = -infinity;
        for (const auto& [a, b] : sides)
            if ((a.y < y) != (b.y < y)) {
                const double x = a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y));
                left = std::min(left, x);
                right = std::max(right, x);
            }
        const Parabola row{q.xx, q.slope.x + q.xy * y, q.height + (q.slope.y + q.yy * y) * y};
        const Point2 scale = scaleAt(q.origin.y + y);
        Amount amount;
        if (left < right)
            amount.add(positiveBetween(row, left, right), scale.x * scale.y);
        return amount;
    };
    const double precision = 1e-12 * square(longerSide(box) * scaleAt(q.origin.y).y);
    Amount sum;
    for (std::size_t i = 1; i < breaks.size(); ++i)
        if (breaks[i] > breaks[i - 1])
            sum.add(refinedSum(slice, breaks[i - 1], breaks[i],
                               gaussSum(slice, breaks[i - 1], breaks[i]), precision, 30));
    return sum;
}

double Integrator::slopeArea(const Triangle& t, const Quadric& surface, int halvings) const
{
    const double area = doubleArea(t) / 2;
    if (!inDegrees_ && surface.isPlane())
        return area * std::sqrt(1 + squaredLength(surface.slope));

    const Point2 middleScale = scaleAt(centroid(t).y);
    const auto onGround = [&](Point2 slope) {
        return Point2{slope.x / middleScale.x, slope.y / middleScale.y};
    };
    const Point2 middle = surface.slopeAt(centroid(t));
    const auto turnsMuch = [&](const Point3& corner) {
        return squaredLength(onGround(surface.slopeAt(corner.xy()) - middle)) >
               0.1 * (1 + squaredLength(onGround(middle)));
    };
    double sum = 0;
    if (halvings > 0 && (spansManyLatitudes(t) || std::ranges::any_of(t, turnsMuch))) {
        for (const Triangle& quarter : quartersOf(t))
            sum += slopeArea(quarter, surface, halvings - 1);
        return sum;
    }
    forEachNode(t, [&](Point2 p, double share) {
        const Point2 scale = scaleAt(p.y);
        const Point2 slope = surface.slopeAt(p);
        sum += share * std::sqrt(square(scale.x * scale.y) + square(slope.x * scale.y) +
                                 square(slope.y * scale.x));
    });
    return area * sum;
}

double Integrator::slopeArea(const Piece& piece, const Quadric& surface) const
{
    double sum = 0;
    for (std::size_t i = 0; i + 2 < piece.size(); ++i)
        sum += slopeArea(piece.fan(i), surface, 5);
    return sum;
}

} // namespace tinsmith
