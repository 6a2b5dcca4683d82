// The bending energy is a sum of squares: the cotangent Laplacian at each inner vertex, and where
// that has no meaning, on the outline and on breaklines, the change of slope across each edge.
#include "contours/thin_plate.h"

#include "contours/bounded_squares.h"
#include "contours/contour_mesh.h"

namespace tinsmith {
namespace {

constexpr double hingeWeight = 0.3;
/// Enough to settle, and enough only to round off the creases of the guess.
constexpr int stepsToSettle = 250;
constexpr int stepsToRound = 4;

/// On the ground.
struct FaceShape {
    /// Of the angle opposite each side.
    std::array<float, 3> cotangents{};
    float area = 0;

    /// Across a face with an angle of nearly 180 degrees, a small step looks like a cliff.
    [[nodiscard]] bool isSound() const
    {
        const auto [least, most] = std::ranges::minmax(cotangents);
        return area > 0 && least > -5 && most < 1e4F;
    }
};

class Plate {
  public:
    Plate(const Triangulation& mesh, const Frame& frame, std::span<const HeightLeeway> leeways)
        : mesh_(mesh), leeways_(leeways), shapes_(mesh.faceSlots()),
          isInner_(mesh.vertexSlots(), true), unknowns_(mesh.vertexSlots())
    {
        for (const Face f : mesh.faces()) {
            shapes_[index(f)] = shapeOf(f, frame);
            for (const Edge e : edgesOf(f))
                if (!exists(mesh.twin(e)) || isBreak(mesh, e) || !shapes_[index(f)].isSound())
                    isInner_[index(mesh.tail(e))] = isInner_[index(mesh.head(e))] = false;
        }
        orderByPlace();
        for (const Vertex v : order_)
            if (const auto& [lowest, guess, highest, trust] = leeways[index(v)]; !isGiven(mesh, v))
                unknowns_[index(v)] = squares_.addUnknown(lowest - guess, highest - guess);
    }

    /// By vertex.
    [[nodiscard]] std::vector<double> heights(Monitor& monitor)
    {
        Star star;
        for (const Vertex v : order_) {
            if (index(v) % 4096 == 0)
                monitor.poll();
            mesh_.starOf(v, star);
            if (isInner_[index(v)])
                addLaplacian(star);
            for (const Edge far : star.rim)
                if (const Edge e = previous(far);
                    mesh_.isPrimary(e) && !(isInner_[index(v)] && isInner_[index(mesh_.head(e))]))
                    addHinge(e);
        }
        shapes_ = {};
        const auto [rounded, settled] = squares_.solve(stepsToRound, stepsToSettle, monitor);
        std::vector<double> heights(mesh_.vertexSlots());
        for (const Vertex v : order_) {
            const auto& [lowest, guess, highest, trust] = leeways_[index(v)];
            const std::uint32_t i = unknowns_[index(v)];
            // A plate flattens along a line that wiggles, and swings wide below a cliff. The guess
            // does neither, and half of each is nearer to real ground than either.
            const double change =
                isGiven(mesh_, v) ? 0 : settled[i] + trust / 2 * (rounded[i] - settled[i]);
            heights[index(v)] = std::clamp(guess + change, lowest, highest);
        }
        return heights;
    }

  private:
    [[nodiscard]] FaceShape shapeOf(Face f, const Frame& frame) const
    {
        const Triangle t = mesh_.triangle(f);
        const Metric metric = frame.metricAt(centroid(t));
        const double twiceArea = doubleArea(t) * std::sqrt(metric.determinant());
        FaceShape shape{.area = static_cast<float>(twiceArea / 2)};
        for (std::size_t i = 0; i < 3; ++i) {
            const Point2 apex = t[(i + 2) % 3].xy();
            shape.cotangents[i] = static_cast<float>(
                metric.dot(t[i].xy() - apex, t[(i + 1) % 3].xy() - apex) / twiceArea);
        }
        return shape;
    }

    /// The solver is several times faster if neighbours are near each other in memory.
    void orderByPlace()
    {
        Box bounds = emptyBox;
        for (const Vertex v : mesh_.vertices()) {
            bounds = including(bounds, mesh_.xy(v));
            order_.push_back(v);
        }
        const double strips = std::sqrt(static_cast<double>(order_.size())) / 8;
        const double perUnit = strips / (bounds.yMax - bounds.yMin);
        std::ranges::sort(order_, {}, [&](Vertex v) {
            const Point2 p = mesh_.xy(v);
            return std::tuple(static_cast<int>((p.y - bounds.yMin) * perUnit), p.x, v);
        });
    }

    [[nodiscard]] double cotangentOpposite(Edge e) const
    {
        return shapes_[index(faceOf(e))].cotangents[sideOf(e)];
    }

    /// Adds weight * (z(v) - z(base)) to the sum that is being put together.
    void addDifference(Vertex v, Vertex base, double weight)
    {
        squares_.addConstant(weight * (leeways_[index(v)].guess - leeways_[index(base)].guess));
        addTerm(v, weight);
        ofBase_ -= weight;
    }
    void addTerm(Vertex v, double weight)
    {
        if (!isGiven(mesh_, v))
            squares_.addTerm(unknowns_[index(v)], weight);
    }
    void endSum(Vertex base, double scale)
    {
        addTerm(base, std::exchange(ofBase_, 0));
        squares_.endSum(scale);
    }

    void addLaplacian(const Star& star)
    {
        double area = 0;
        for (const Edge far : star.rim) {
            const Edge spoke = previous(far);
            addDifference(mesh_.head(spoke), star.centre,
                          (cotangentOpposite(spoke) + cotangentOpposite(mesh_.twin(spoke))) / 2);
            area += shapes_[index(faceOf(far))].area / 3;
        }
        endSum(star.centre, 1 / std::sqrt(area));
    }

    void addHinge(Edge e)
    {
        const Edge twin = mesh_.twin(e);
        if (!exists(twin) || isBreak(mesh_, e))
            return;
        const FaceShape& left = shapes_[index(faceOf(e))];
        const FaceShape& right = shapes_[index(faceOf(twin))];
        if (!left.isSound() || !right.isSound())
            return;
        const Vertex base = mesh_.tail(e);
        for (const Edge half : {e, twin})
            addDifference(mesh_.apex(half), base,
                          cotangentOpposite(next(half)) + cotangentOpposite(previous(half)));
        addDifference(mesh_.head(e), base,
                      -cotangentOpposite(next(e)) - cotangentOpposite(previous(twin)));
        endSum(base, hingeWeight / std::sqrt(left.area + right.area));
    }

    const Triangulation& mesh_;
    std::span<const HeightLeeway> leeways_;
    std::vector<FaceShape> shapes_;
    std::vector<bool> isInner_;
    std::vector<Vertex> order_;
    /// By vertex. An unknown is the change from the guess.
    std::vector<std::uint32_t> unknowns_;
    BoundedSquares squares_;
    double ofBase_ = 0;
};

} // namespace

void bendLeast(Triangulation& mesh, const Frame& frame, std::span<const HeightLeeway> leeways,
               Monitor& monitor)
{
    const std::vector<double> heights = Plate(mesh, frame, leeways).heights(monitor);
    for (const Vertex v : mesh.vertices())
        mesh.move(v, withHeight(mesh.xy(v), heights[index(v)]));
}

} // namespace tinsmith
