#include "web/tile_mesher.h"

#include <set>

#include "methods/candidate_queue.h"
#include "triangulation/delaunay.h"

namespace tinsmith {
namespace {

Frame frameOf(const TileCoordinates& coordinates)
{
    const Point2 corner = coordinates.toDegrees({-0.5, -0.5});
    const double step = coordinates.step();
    return {{corner.x, step, 0, corner.y, 0, step}, lastStep + 1, lastStep + 1, Units::Degrees};
}

class TileMesher {
  public:
    TileMesher(const TileAddress& tile, const Level& level, Monitor& monitor)
        : tile_(tile), level_(level), hasToe_(level.toe.rimTouches(tile)), monitor_(monitor),
          coordinates_(tile), frame_(frameOf(coordinates_)), mesh_({0, 0, lastStep, lastStep}),
          inserter_(mesh_, Shape{frame_}),
          // A reader's degrees round differently from ours.
          limit_(level.tolerance * (1 - 1e-4)), queue_(Order::Exact, limit_)
    {
    }

    WebTile run(const std::vector<Point3>& scaffold)
    {
        for (std::size_t i = 0; i < scaffold.size(); ++i)
            if (const Point3& p = scaffold[i]; i < 4)
                mesh_.move(static_cast<Vertex>(i), p);
            else
                inserter_.insert(find(p.xy()), p);
        for (const Face f : mesh_.faces())
            scan(f);
        do
            refine();
        while (cutBackToToe());
        return measured();
    }

  private:
    [[nodiscard]] Location find(Point2 uv)
    {
        const Location where = locate(mesh_, last_, uv, 0);
        last_ = where.face;
        return where;
    }

    [[nodiscard]] Triangle inDegrees(Face f) const
    {
        Triangle t = mesh_.triangle(f);
        for (Point3& corner : t)
            corner = withHeight(coordinates_.toDegrees(corner.xy()), corner.z);
        return t;
    }

    void scan(Face f)
    {
        if (const Misfit misfit = level_.samples.worst(inDegrees(f), limit_); misfit.error > limit_)
            queue_.push({misfit, f, mesh_.revision(f)});
        if (hasToe_)
            unchecked_.emplace_back(f, mesh_.revision(f));
    }

    void insert(const Location& where, const Point3& p)
    {
        inserter_.insert(where, p);
        for (const Face f : inserter_.fan())
            scan(f);
        if (mesh_.vertexCount() % 64 == 0)
            monitor_.poll();
    }

    /// Takes the nearest free position of the four round the sample, off the edges.
    bool insertNear(const Point3& sample)
    {
        const Point2 uv = coordinates_.fromDegrees(sample.xy());
        auto corners =
            cornersOf({std::floor(uv.x), std::floor(uv.y), std::ceil(uv.x), std::ceil(uv.y)});
        std::ranges::stable_sort(corners, {}, [&](Point2 p) { return squaredLength(p - uv); });
        for (const Point2 p : corners) {
            if (std::min(p.x, p.y) <= 0 || std::max(p.x, p.y) >= lastStep)
                continue;
            if (const Location where = find(p); where.vertex == Vertex::None) {
                const double z = heightOfSamples(level_, coordinates_, p).value_or(sample.z);
                insert(where, withHeight(p, quantised(z, level_)));
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::vector<Point3> samplesPast(Face f, double limit) const
    {
        const Triangle t = inDegrees(f);
        const Plane plane(t);
        std::vector<Point3> samples;
        level_.samples.collect(t, samples);
        std::erase_if(samples, [&](const Point3& p) { return plane.errorAt(p) <= limit; });
        return samples;
    }

    void refine()
    {
        while (!queue_.empty()) {
            const auto [misfit, face, revision] = queue_.top();
            queue_.pop();
            if (mesh_.revision(face) != revision)
                continue;
            last_ = face;
            const bool inserted =
                insertNear(misfit.sample) ||
                std::ranges::any_of(samplesPast(face, limit_),
                                    [&](const Point3& p) { return insertNear(p); });
            // The position may have been in another face.
            if (inserted && mesh_.revision(face) == revision)
                scan(face);
        }
    }

    /// Inserts a vertex at height 0 if the face carries the data's heights past the toe.
    void cutBack(Face f)
    {
        const Triangle t = mesh_.triangle(f);
        if (t[0].z == 0 && t[1].z == 0 && t[2].z == 0)
            return;
        std::vector<Point2> cuts;
        for (std::size_t i = 0; i < t.size(); ++i)
            for (const std::size_t other : {(i + 1) % 3, (i + 2) % 3})
                if (t[i].z != 0 || (t[other].z == 0 && i < other))
                    level_.toe.collectCuts(tile_, t[i].xy(), t[other].xy(), cuts);
        const std::uint32_t revision = mesh_.revision(f);
        last_ = f;
        for (const Point2 p : cuts)
            if (const Location where = find(p); where.vertex == Vertex::None) {
                insert(where, withHeight(p, 0));
                if (mesh_.revision(f) == revision)
                    unchecked_.emplace_back(f, revision);
                return;
            }
    }

    /// Returns whether the mesh changed.
    bool cutBackToToe()
    {
        const std::size_t before = mesh_.vertexCount();
        while (!unchecked_.empty()) {
            const auto [face, revision] = unchecked_.back();
            unchecked_.pop_back();
            if (mesh_.revision(face) == revision)
                cutBack(face);
        }
        return mesh_.vertexCount() > before;
    }

    [[nodiscard]] WebTile measured() const
    {
        WebTile tile;
        for (const Vertex v : mesh_.vertices())
            tile.tin.vertices.push_back(mesh_.point(v));
        std::set<Point2, Precedes> over;
        for (const Face f : mesh_.faces()) {
            std::ranges::transform(mesh_.corners(f), tile.tin.triangles.emplace_back().begin(),
                                   [](Vertex v) { return static_cast<std::uint32_t>(v); });
            const double error = level_.samples.worst(inDegrees(f), limit_).error;
            tile.maxError = std::max(tile.maxError, error);
            if (error > level_.tolerance)
                for (const Point3& sample : samplesPast(f, level_.tolerance))
                    over.insert(sample.xy());
        }
        tile.overTolerance = over.size();
        return tile;
    }

    TileAddress tile_;
    const Level& level_;
    bool hasToe_;
    Monitor& monitor_;
    TileCoordinates coordinates_;
    Frame frame_;
    Triangulation mesh_;
    DelaunayInserter inserter_;
    double limit_;
    CandidateQueue queue_;
    /// Faces that have changed since they were compared with the toe.
    std::vector<std::pair<Face, std::uint32_t>> unchecked_;
    Face last_{0};
};

} // namespace

WebTile meshTile(const TileAddress& tile, const Level& level, const std::vector<Point3>& scaffold,
                 Monitor& monitor)
{
    return TileMesher(tile, level, monitor).run(scaffold);
}

} // namespace tinsmith
