// A plane, a bilinear patch and the difference of any two are all polynomials of degree two.
#pragma once

#include "assessment/overlay.h"
#include "tinsmith/tolerance.h"

namespace tinsmith {

/// a t² + b t + c.
struct Parabola {
    double a;
    double b;
    double c;

    [[nodiscard]] double at(double t) const { return (a * t + b) * t + c; }

    /// Visits the roots strictly between the two, lowest first.
    template <class Visit> void forEachRoot(double from, double to, Visit visit) const
    {
        const double discriminant = b * b - 4 * a * c;
        if (discriminant < 0)
            return;
        // This form loses no digits when the parabola is nearly a line.
        const double half = -0.5 * (b + std::copysign(std::sqrt(discriminant), b));
        const double one = half != 0 ? c / half : infinity;
        const double other = a != 0 ? half / a : infinity;
        for (const double root : {std::min(one, other), std::max(one, other)})
            if (root > from && root < to)
                visit(root);
    }
};

/// Relative to an origin that is near, so that large coordinates cancel.
struct Quadric {
    Point2 origin;
    double height = 0;
    Point2 slope;
    /// The coefficients of x², xy and y².
    double xx = 0;
    double xy = 0;
    double yy = 0;

    [[nodiscard]] bool isPlane() const { return xx == 0 && xy == 0 && yy == 0; }
    [[nodiscard]] double bendAlong(Point2 d) const
    {
        return (xx * d.x + xy * d.y) * d.x + yy * d.y * d.y;
    }
    [[nodiscard]] double at(Point2 p) const
    {
        return height + dot(slope, p - origin) + bendAlong(p - origin);
    }
    [[nodiscard]] Point2 slopeAt(Point2 p) const
    {
        const Point2 d = p - origin;
        return slope + Point2{2 * xx * d.x + xy * d.y, xy * d.x + 2 * yy * d.y};
    }
    /// From 0 at `p` to 1 at `p + step`.
    [[nodiscard]] Parabola along(Point2 p, Point2 step) const
    {
        return {bendAlong(step), dot(slopeAt(p), step), at(p)};
    }

    /// This times the sign, plus the shift.
    [[nodiscard]] Quadric turned(double sign, double shift) const
    {
        return {origin, sign * height + shift, sign * slope, sign * xx, sign * xy, sign * yy};
    }
    /// The other must have the same origin.
    [[nodiscard]] Quadric less(const Quadric& other) const
    {
        return {origin,        height - other.height, slope - other.slope,
                xx - other.xx, xy - other.xy,         yy - other.yy};
    }
};

/// Its lowest and highest over the piece.
[[nodiscard]] HeightSpan spanOver(const Piece& piece, const Quadric& quadric);

/// The outlines of the parts of the piece where the quadric is positive, counter-clockwise. A loop
/// of the zero line that touches no side of the piece is passed over.
[[nodiscard]] std::vector<Ring> positivePartsOf(const Piece& piece, const Quadric& quadric);

} // namespace tinsmith
