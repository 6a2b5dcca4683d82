#pragma once

#include "methods/surface/edits.h"
#include "methods/surface/quadratic.h"
#include "tinsmith/locdel.h"

namespace tinsmith {

/// Whether the criterion prefers the other diagonal of the edge, for which mayFlip() holds.
[[nodiscard]] bool prefersFlip(const Triangulation& mesh, const Shape& shape, Edge e,
                               Criterion criterion);

/// Whether the other diagonal has the smaller squared error against the form, beyond rounding.
[[nodiscard]] bool flipLowersError(const Quad& quad, const Form& form);

/// The same answer for a saddle, from the sides of two hyperbolas that `d` is on. Desnoguès and
/// Devillers, "A Locally Optimal Triangulation of the Hyperbolic Paraboloid".
[[nodiscard]] bool isBetweenHyperbolas(const Quad& quad, const Form& saddle);

/// The form of the quadratic through the points, each weighted by the inverse square of its
/// distance from `centre`.
[[nodiscard]] std::optional<Form> formRound(Point2 centre, std::span<const Point3> points,
                                            const Metric& metric);

} // namespace tinsmith
