#pragma once

#include <functional>

#include "triangulation/triangulation.h"

namespace tinsmith {

/// Lets a later step edit the mesh of a method that bounds the shapes of its faces. An edit brings
/// with it the vertices that those bounds and the job's limit take; if they cannot be met within
/// the budget, it is undone and returns false.
class ShapeKeeper {
  public:
    virtual ~ShapeKeeper() = default;

    [[nodiscard]] virtual bool admits(const Triangle& t) const = 0;
    /// The edit changes heights or flips edges, and returns the faces that it has changed.
    virtual bool attempt(const std::function<std::vector<Face>()>& edit) = 0;
    /// Puts a vertex at that place in the face, or else makes the face smaller.
    virtual bool approach(Face f, const Point3& place) = 0;
};

} // namespace tinsmith
