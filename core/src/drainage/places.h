#pragma once

#include "drainage/flood.h"
#include "samples/sample_set.h"

namespace tinsmith {

/// Finds points by their position. Of several at one position it knows the first.
class Places {
  public:
    /// There must be one.
    explicit Places(std::vector<Point3> points) : index_(numbered(std::move(points))) {}

    /// The numbers of those in a Box or under a Triangle.
    template <class Area> [[nodiscard]] std::vector<Node> within(const Area& area) const
    {
        std::vector<Point3> found;
        index_.set().collect(area, found);
        std::vector<Node> nodes(found.size());
        std::ranges::transform(found, nodes.begin(),
                               [](const Point3& place) { return static_cast<Node>(place.z); });
        return nodes;
    }

  private:
    /// Samples are an index already, so the numbers stand in for heights.
    static Samples numbered(std::vector<Point3> points)
    {
        for (std::size_t i = 0; i < points.size(); ++i)
            points[i].z = static_cast<double>(i);
        return Samples(std::move(points), Units::Planar, Duplicates::First);
    }

    Samples index_;
};

} // namespace tinsmith
