// Delaunay refinement after Chew, "Guaranteed-Quality Mesh Generation for Curved Surfaces". A
// smallest size ends it where lines touch or meet at a sharp angle.
#include "contours/infill.h"

#include "contours/contour_mesh.h"
#include "geometry/predicates.h"
#include "triangulation/delaunay.h"

namespace tinsmith {
namespace {

/// A map of a few lines is filled as finely as one with this many vertices.
constexpr std::size_t fewestGiven = 3000;
/// The squared sine of 25 degrees.
constexpr double poorestShape = 0.1786;
/// Each shrinks the faces by about a third. More would leave too many across a wide gap for the
/// bending to spread over.
constexpr int evenRounds = 5;

class Infill {
  public:
    Infill(Triangulation& mesh, const Frame& frame, Monitor& monitor)
        : mesh_(mesh), frame_(frame), monitor_(monitor), inserter_(mesh, Shape{frame})
    {
        const std::size_t given = std::max(mesh.vertexCount(), fewestGiven);
        mostVertices_ = 12 * given;
        double area = 0;
        std::vector<double> segments;
        for (const Face f : mesh.faces()) {
            const Triangle t = mesh.triangle(f);
            area += doubleArea(t) / 2 * std::sqrt(frame.metricAt(centroid(t)).determinant());
            for (const Edge e : edgesOf(f))
                if (mesh.isPrimary(e) && isContour(mesh, e))
                    segments.push_back(lengthOf(e));
        }
        even_ = std::sqrt(area / static_cast<double>(given));
        smallest_ = even_ / 2;
        if (!segments.empty()) {
            const auto median = segments.begin() + std::ssize(segments) / 2;
            std::ranges::nth_element(segments, median);
            smallest_ = std::clamp(*median / 2, even_ / 256, even_ / 2);
        }
    }

    void run()
    {
        constexpr int mostRounds = 40;
        for (int round = 0; round < mostRounds && refineOnce(infinity); ++round)
            monitor_.report(1 - 4.0 / (round + 5));
        for (int round = 0; round < evenRounds; ++round)
            refineOnce(even_);
        splitLevelEdges();
    }

  private:
    [[nodiscard]] double lengthOf(Edge e) const
    {
        return std::sqrt(frame_.squaredDistance(mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e))));
    }

    [[nodiscard]] static Point2 circumcentreOf(const Triangle& t, const Metric& metric)
    {
        const Point2 u = t[1].xy() - t[0].xy();
        const Point2 v = t[2].xy() - t[0].xy();
        const Point2 mu{metric.dot(u, {1, 0}), metric.dot(u, {0, 1})};
        const Point2 mv{metric.dot(v, {1, 0}), metric.dot(v, {0, 1})};
        const double uu = dot(mu, u);
        const double vv = dot(mv, v);
        return t[0].xy() +
               0.5 / cross(mu, mv) * Point2{uu * mv.y - vv * mu.y, vv * mu.x - uu * mv.x};
    }

    /// Splits the faces there are now, if they are thin or their circles are wider than that.
    /// Returns whether it added a vertex.
    bool refineOnce(double largestRadius)
    {
        const std::size_t before = mesh_.vertexCount();
        std::vector<std::pair<Face, std::uint32_t>> faces;
        for (const Face f : mesh_.faces())
            if (!mesh_.isSettled(f) || largestRadius < infinity)
                faces.emplace_back(f, mesh_.revision(f));
        for (const auto& [f, revision] : faces) {
            if (index(f) % 1024 == 0)
                monitor_.poll();
            if (mesh_.revision(f) != revision || mesh_.vertexCount() >= mostVertices_)
                continue;
            const Triangle t = mesh_.triangle(f);
            const Metric metric = frame_.metricAt(centroid(t));
            const Point2 centre = circumcentreOf(t, metric);
            const double radius = std::sqrt(metric.squaredLength(centre - t[0].xy()));
            const bool isThin = metric.quality(t[0].xy(), t[1].xy(), t[2].xy()) < poorestShape;
            if (!(radius > (isThin ? 2 * smallest_ : largestRadius) && isFinite(centre) &&
                  insertTowards(f, centre)))
                mesh_.setSettled(f, true);
        }
        return mesh_.vertexCount() > before;
    }

    /// Inserts the centre, or halves the line that is in its way or too close to it.
    bool insertTowards(Face start, Point2 centre)
    {
        Face f = start;
        constexpr int longestWalk = 1000;
        for (int steps = 0;; ++steps) {
            Edge exit = Edge::None;
            for (const Edge e : edgesOf(f))
                if (orientation(mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e)), centre) < 0)
                    exit = e;
            if (!exists(exit))
                break;
            if (!mesh_.isFree(exit) || steps == longestWalk)
                return lengthOf(exit) > 2 * smallest_ && halve(exit);
            f = faceOf(mesh_.twin(exit));
        }
        const Location where = locate(mesh_, f, centre, frame_.snap());
        if (where.face == Face::None || where.vertex != Vertex::None)
            return false;
        if (exists(where.edge) && !mesh_.isFree(where.edge))
            return lengthOf(where.edge) > 2 * smallest_ && halve(where.edge);
        const Metric metric = frame_.metricAt(centre);
        for (const Edge e : inserter_.plan(where, centre).rim) {
            const Point2 a = mesh_.xy(mesh_.tail(e)) - centre;
            const Point2 b = mesh_.xy(mesh_.head(e)) - centre;
            if (!mesh_.isFree(e) && metric.dot(a, b) < 0)
                return lengthOf(e) > 2 * smallest_ && halve(e);
            if (metric.squaredLength(a) < square(smallest_ / 2))
                return false;
        }
        inserter_.insert(withHeight(centre, noHeight));
        return true;
    }

    bool halve(Edge e)
    {
        Point3 middle = between(mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e)), 0.5);
        if ((mesh_.constraints(e) & constraint::breakline) == 0)
            middle.z = noHeight;
        if (!canSplit(mesh_, e, middle.xy()) || !(clearanceOf(e) > 64 * frame_.snap()))
            return false;
        inserter_.insert({faceOf(e), e}, middle);
        return true;
    }

    /// How far the nearer apex is from the edge's line, in working coordinates.
    [[nodiscard]] double clearanceOf(Edge e) const
    {
        double area = doubleArea(mesh_.triangle(faceOf(e)));
        if (exists(mesh_.twin(e)))
            area = std::min(area, doubleArea(mesh_.triangle(faceOf(mesh_.twin(e)))));
        return area / std::sqrt(squaredLength(mesh_.xy(mesh_.head(e)) - mesh_.xy(mesh_.tail(e))));
    }

    /// An edge from a contour to its own level would dam a valley or cut through a ridge.
    void splitLevelEdges()
    {
        for (int round = 0; round < 2; ++round) {
            monitor_.poll();
            for (const Face f : mesh_.faces())
                for (const Edge e : edgesOf(f)) {
                    const Point3 a = mesh_.point(mesh_.tail(e));
                    const Point3 b = mesh_.point(mesh_.head(e));
                    if (a.z == b.z && mesh_.isFree(e) && lengthOf(e) > smallest_ / 2 &&
                        square(8 * clearanceOf(e)) > squaredLength(b.xy() - a.xy()))
                        halve(e);
                }
        }
    }

    Triangulation& mesh_;
    const Frame& frame_;
    Monitor& monitor_;
    DelaunayInserter inserter_;
    std::size_t mostVertices_;
    /// On the ground: the spacing of the given vertices if it were even, and the least of any.
    double even_;
    double smallest_;
};

} // namespace

void addInfill(Triangulation& mesh, const Frame& frame, Monitor& monitor)
{
    Infill(mesh, frame, monitor).run();
}

} // namespace tinsmith
