#include "methods/solver_mesh/nudges.h"

#include "samples/subcell.h"

namespace tinsmith {
namespace {

constexpr std::array<Point2, 8> compassPoints{
    {{1, 0}, {0.7, 0.7}, {0, 1}, {-0.7, 0.7}, {-1, 0}, {-0.7, -0.7}, {0, -1}, {0.7, -0.7}}};
/// In lengths of the shortest spoke.
constexpr std::array nudgeLengths{0.06, 0.14, 0.28};

} // namespace

std::vector<Point2> nudgesOf(const Triangulation& mesh, const Star& star, const Job& job)
{
    const Point2 from = mesh.xy(star.centre);
    double shortest = infinity;
    for (const Vertex v : star.ring)
        shortest = std::min(shortest, squaredLength(mesh.xy(v) - from));
    shortest = std::sqrt(shortest);
    std::vector<Point2> places;
    places.reserve(nudgeLengths.size() * compassPoints.size());
    for (const double length : nudgeLengths)
        if (star.isOpen()) {
            const Point2 side = mesh.xy(star.ring.back()) - mesh.xy(star.ring.front());
            for (const double share : {length / 2, -length / 2})
                places.push_back(from + share * side);
        } else {
            for (const Point2 direction : compassPoints) {
                const Point2 place = from + length * shortest * direction;
                places.push_back(job.samples.grid() != nullptr ? onSubcell(place) : place);
            }
        }
    return places;
}

double heightOfStarAt(const Triangulation& mesh, const Star& star, const Point3& from, Point2 p)
{
    double sum = 0;
    double weight = 0;
    for (const Edge e : star.rim) {
        const Triangle t{from, mesh.point(mesh.tail(e)), mesh.point(mesh.head(e))};
        sum += doubleArea(t) * Plane(t).at(p);
        weight += doubleArea(t);
    }
    return sum / weight;
}

} // namespace tinsmith
