#include "contours/nearest.h"

#include <queue>

#include "contours/contour_mesh.h"

namespace tinsmith {
namespace {

/// Dijkstra's search from many sources, over the vertices that have no height.
class Search {
  public:
    Search(const Triangulation& mesh, const Frame& frame, Monitor& monitor)
        : mesh_(mesh), frame_(frame), monitor_(monitor)
    {
    }

    void start(Edge source, Vertex v)
    {
        if (!isGiven(mesh_, v))
            queue_.emplace(distanceTo(source, v), v, source);
    }

    /// `slotFor(v, source)` is where the vertex would keep that source, or null if it needs none.
    template <class SlotFor> void run(SlotFor slotFor)
    {
        Star star;
        for (std::size_t steps = 0; !queue_.empty(); ++steps) {
            if (steps % 4096 == 0)
                monitor_.poll();
            const auto [way, v, source] = queue_.top();
            queue_.pop();
            Sighting* slot = slotFor(v, source);
            if (slot == nullptr)
                continue;
            *slot = {source, distanceAlong(source, v)};
            mesh_.starOf(v, star);
            for (const Vertex w : star.ring)
                if (!isGiven(mesh_, w) && slotFor(w, source) != nullptr) {
                    const double step = std::sqrt(frame_.squaredDistance(mesh_.xy(v), mesh_.xy(w)));
                    queue_.emplace(way + static_cast<float>(step), w, source);
                }
        }
    }

  private:
    using Entry = std::tuple<float, Vertex, Edge>;

    /// Where the vertex projects on the edge, from 0 at its tail to 1 at its head.
    [[nodiscard]] double shareOf(Edge e, Vertex v) const
    {
        const Point2 a = mesh_.xy(mesh_.tail(e));
        const Point2 side = mesh_.xy(mesh_.head(e)) - a;
        const Metric metric = frame_.metricAt(a);
        return metric.dot(mesh_.xy(v) - a, side) / metric.squaredLength(side);
    }

    [[nodiscard]] float distanceTo(Edge e, double share, Vertex v) const
    {
        const Point2 p =
            between(mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e)), share).xy();
        return std::max(static_cast<float>(std::sqrt(frame_.squaredDistance(p, mesh_.xy(v)))),
                        static_cast<float>(frame_.snap()));
    }

    [[nodiscard]] float distanceTo(Edge source, Vertex v) const
    {
        return distanceTo(
            source, isContour(mesh_, source) ? std::clamp(shareOf(source, v), 0.0, 1.0) : 0, v);
    }

    /// The shortest way along edges misses the nearest place of a contour by a little, so this
    /// slides along it. A contour goes on straight where it leaves the map.
    [[nodiscard]] float distanceAlong(Edge source, Vertex v) const
    {
        if (!isContour(mesh_, source))
            return distanceTo(source, v);
        const bool isForward = shareOf(source, v) > 0;
        const auto isPassed = [&](Edge e) {
            return isForward ? shareOf(e, v) > 1 : shareOf(e, v) < 0;
        };
        constexpr int longestSlide = 16;
        Edge e = source;
        for (int step = 0; step < longestSlide && isPassed(e); ++step) {
            const Edge beyond = isForward ? onwardFrom(mesh_, e) : backFrom(mesh_, e);
            if (!isContour(mesh_, beyond) && !exists(mesh_.twin(beyond)))
                return distanceTo(e, shareOf(e, v), v);
            if (!isContour(mesh_, beyond))
                break;
            e = beyond;
        }
        return distanceTo(e, v);
    }

    const Triangulation& mesh_;
    const Frame& frame_;
    Monitor& monitor_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

} // namespace

std::vector<Nearest> nearestHeights(const Triangulation& mesh, const Frame& frame, Monitor& monitor)
{
    std::vector<Nearest> nearest(mesh.vertexSlots());
    std::vector<bool> isOnContour = verticesOnContours(mesh);
    Search search(mesh, frame, monitor);
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f)) {
            if (!isContour(mesh, e))
                continue;
            if (endsLoose(mesh, e))
                isOnContour[index(mesh.head(e))] = false;
            // Round each end, as far as the next line.
            for (Edge spoke = previous(e);; spoke = previous(mesh.twin(spoke))) {
                search.start(e, mesh.tail(spoke));
                if (!mesh.isFree(spoke))
                    break;
            }
            for (Edge spoke = next(e); mesh.isFree(spoke);) {
                spoke = next(mesh.twin(spoke));
                search.start(e, mesh.head(spoke));
            }
        }
    const auto levelOf = [&](Edge e) { return mesh.point(mesh.tail(e)).z; };
    search.run([&](Vertex v, Edge source) -> Sighting* {
        Nearest& seen = nearest[index(v)];
        if (!seen.contour)
            return &seen.contour;
        return !seen.otherLevel && levelOf(source) != levelOf(seen.contour.edge) ? &seen.otherLevel
                                                                                 : nullptr;
    });

    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (isGiven(mesh, mesh.tail(e)) && !isOnContour[index(mesh.tail(e))]) {
                search.start(e, mesh.head(e));
                search.start(e, mesh.apex(e));
            }
    search.run(
        [&](Vertex v, Edge) { return nearest[index(v)].spot ? nullptr : &nearest[index(v)].spot; });
    return nearest;
}

} // namespace tinsmith
