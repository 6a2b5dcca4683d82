// Small moves of one vertex, to choose from.
#pragma once

#include "methods/job.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

/// Places round the centre of the star, at a few distances. On the outline they lie along it.
[[nodiscard]] std::vector<Point2> nudgesOf(const Triangulation& mesh, const Star& star,
                                           const Job& job);

/// The mean at `p` of the planes of the star's faces, with its centre at `from`.
[[nodiscard]] double heightOfStarAt(const Triangulation& mesh, const Star& star, const Point3& from,
                                    Point2 p);

} // namespace tinsmith
