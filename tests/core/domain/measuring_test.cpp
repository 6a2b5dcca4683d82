#include "samples/sample_set.h"
#include "support/terrain.h"
#include "triangulation/delaunay.h"

#include <gtest/gtest.h>

namespace tinsmith::test {

TEST(Measuring, ACellCountsByTheFaceThatHoldsItAndNotOneBeyondASliver)
{
    const Samples level(gridOf(5, 5, [](double, double) { return 10; }));
    const Shape shape{level.set().frame()};
    const Feedback none;
    Monitor monitor(none);
    // A pit lies at the middle cell, and its rim is within snapping distance.
    constexpr double rim = 5e-7;
    Triangulation mesh({0, 0, 4, 4});
    for (const Vertex v : mesh.vertices())
        mesh.move(v, withHeight(mesh.xy(v), 10));
    DelaunayInserter inserter(mesh, shape);
    for (const Point3& p :
         {Point3{2, 2, 4}, Point3{2 - rim, 2 - rim, 10}, Point3{2 + rim, 2 - rim, 10},
          Point3{2 + rim, 2 + rim, 10}, Point3{2 - rim, 2 + rim, 10}})
        inserter.insert(locate(mesh, Face{0}, p.xy(), 0), p);
    const Tally tally = level.set().measure(mesh, 1, monitor);
    EXPECT_EQ(tally.overLimit, 1U);
    EXPECT_NEAR(tally.maxError, 6, 1e-3);
}

} // namespace tinsmith::test
