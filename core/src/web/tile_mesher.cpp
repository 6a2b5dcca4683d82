#include "web/tile_mesher.h"

#include <set>

namespace tinsmith {
namespace {

Frame frameOf(const TileCoordinates& coordinates)
{
    const Point2 corner = coordinates.toDegrees({-0.5, -0.5});
    const double step = coordinates.step();
    return {{corner.x, step, 0, corner.y, 0, step}, lastStep + 1, lastStep + 1, Units::Degrees};
}

} // namespace

TileMesher::TileMesher(const TileAddress& tile, const Level& level,
                       const std::vector<Point3>& scaffold, Monitor& monitor)
    : tile_(tile), level_(level), hasToe_(level.toe.rimTouches(tile)), monitor_(monitor),
      coordinates_(tile), frame_(frameOf(coordinates_)), mesh_({0, 0, lastStep, lastStep}),
      inserter_(mesh_, Shape{frame_}),
      // A reader's degrees round differently from ours.
      limit_(level.tolerance * (1 - 1e-4)), queue_(Order::Exact, limit_)
{
    for (std::size_t i = 0; i < scaffold.size(); ++i)
        if (const Point3& p = scaffold[i]; i < 4)
            mesh_.move(static_cast<Vertex>(i), p);
        else
            inserter_.insert(find(p.xy()), p);
    refineAll();
}

void TileMesher::refineAll()
{
    for (const Face f : mesh_.faces())
        scan(f);
    do
        refine();
    while (cutBackToToe());
}

bool TileMesher::refineAgain(std::span<const Point3> misses)
{
    const std::size_t before = mesh_.vertexCount();
    refineAll();
    // Where samples share a position the level has their mean, which may fit when they do not.
    if (mesh_.vertexCount() == before) {
        for (const Point3& miss : misses)
            insertNear(miss);
        refineAll();
    }
    return mesh_.vertexCount() > before;
}

Location TileMesher::find(Point2 uv)
{
    const Location where = locate(mesh_, last_, uv, 0);
    last_ = where.face;
    return where;
}

Triangle TileMesher::inDegrees(Face f) const
{
    Triangle t = mesh_.triangle(f);
    for (Point3& corner : t)
        corner = withHeight(coordinates_.toDegrees(corner.xy()), corner.z);
    return t;
}

void TileMesher::scan(Face f)
{
    if (const Misfit misfit = level_.samples.worst(inDegrees(f), limit_); misfit.error > limit_)
        queue_.push({misfit, f, mesh_.revision(f)});
    if (hasToe_)
        unchecked_.emplace_back(f, mesh_.revision(f));
}

void TileMesher::insert(const Location& where, const Point3& p)
{
    inserter_.insert(where, p);
    for (const Face f : inserter_.fan())
        scan(f);
    if (mesh_.vertexCount() % 64 == 0)
        monitor_.poll();
}

std::optional<Point2> TileMesher::positionNear(const Point3& sample, Face start) const
{
    const Point2 uv = coordinates_.fromDegrees(sample.xy());
    auto corners =
        cornersOf({std::floor(uv.x), std::floor(uv.y), std::ceil(uv.x), std::ceil(uv.y)});
    std::ranges::stable_sort(corners, {}, [&](Point2 p) { return squaredLength(p - uv); });
    for (const Point2 p : corners)
        if (std::min(p.x, p.y) > 0 && std::max(p.x, p.y) < lastStep &&
            locate(mesh_, start, p, 0).vertex == Vertex::None)
            return p;
    return std::nullopt;
}

bool TileMesher::insertNear(const Point3& sample)
{
    const std::optional<Point2> p = positionNear(sample, last_);
    if (p) {
        const double z = heightOfSamples(level_, coordinates_, *p).value_or(sample.z);
        insert(find(*p), withHeight(*p, quantised(z, level_)));
    }
    return p.has_value();
}

std::vector<Point3> TileMesher::samplesPast(Face f, double limit) const
{
    const Triangle t = inDegrees(f);
    const Plane plane(t);
    std::vector<Point3> samples;
    level_.samples.collect(t, samples);
    std::erase_if(samples, [&](const Point3& p) { return plane.errorAt(p) <= limit; });
    return samples;
}

void TileMesher::refine()
{
    while (!queue_.empty()) {
        const auto [misfit, face, revision] = queue_.top();
        queue_.pop();
        if (mesh_.revision(face) != revision)
            continue;
        last_ = face;
        const bool inserted = insertNear(misfit.sample) ||
                              std::ranges::any_of(samplesPast(face, limit_),
                                                  [&](const Point3& p) { return insertNear(p); });
        // The position may have been in another face.
        if (inserted && mesh_.revision(face) == revision)
            scan(face);
    }
}

void TileMesher::cutBack(Face f)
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

bool TileMesher::cutBackToToe()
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

Tin TileMesher::tin() const
{
    Tin tin;
    for (const Vertex v : mesh_.vertices())
        tin.vertices.push_back(mesh_.point(v));
    for (const Face f : mesh_.faces())
        std::ranges::transform(mesh_.corners(f), tin.triangles.emplace_back().begin(),
                               [](Vertex v) { return static_cast<std::uint32_t>(v); });
    return tin;
}

WebTile TileMesher::measured() const
{
    WebTile tile{tin()};
    std::set<Point2, Precedes> over;
    for (const Face f : mesh_.faces()) {
        const double error = level_.samples.worst(inDegrees(f), limit_).error;
        tile.maxError = std::max(tile.maxError, error);
        if (error > level_.tolerance)
            for (const Point3& sample : samplesPast(f, level_.tolerance))
                over.insert(sample.xy());
    }
    tile.overTolerance = over.size();
    return tile;
}

Comparison TileMesher::compare(std::span<const Point3> samples) const
{
    Comparison found;
    const Point2 from = coordinates_.toDegrees({});
    const Point2 to = coordinates_.toDegrees({lastStep, lastStep});
    const double perDegree = 1 / coordinates_.step();
    Face face{0};
    Triangle t = mesh_.triangle(face);
    Plane plane(t);
    // One miss will do for each run of samples in a face.
    bool isNewRun = true;
    for (const Point3& sample : samples) {
        if (!contains({from.x, from.y, to.x, to.y}, sample.xy()))
            continue;
        const Point2 exact = perDegree * (sample.xy() - from);
        const Point2 uv{std::min<double>(exact.x, lastStep), std::min<double>(exact.y, lastStep)};
        const auto depth = [&](std::size_t i) {
            return cross(t[(i + 1) % 3].xy() - t[i].xy(), uv - t[i].xy());
        };
        if (found.faces.empty() || std::min({depth(0), depth(1), depth(2)}) < 0) {
            if (const Face next = locate(mesh_, face, uv, 0).face; next != Face::None)
                face = next;
            plane = Plane(t = mesh_.triangle(face));
            found.faces.emplace_back(face, mesh_.revision(face));
            isNewRun = true;
        }
        const double error = plane.errorAt(withHeight(uv, sample.z));
        found.maxError = std::max(found.maxError, error);
        if (error <= limit_)
            continue;
        found.overTolerance += error > level_.tolerance ? 1 : 0;
        if ((isNewRun || error > found.misses.back().error) && positionNear(sample, face))
            (std::exchange(isNewRun, false) ? found.misses.emplace_back()
                                            : found.misses.back()) = {sample, error};
    }
    std::ranges::sort(found.faces);
    found.faces.erase(std::unique(found.faces.begin(), found.faces.end()), found.faces.end());
    found.faces.shrink_to_fit();
    return found;
}

bool TileMesher::stillHolds(const Comparison& comparison) const
{
    return std::ranges::all_of(comparison.faces, [&](const auto& seen) {
        return mesh_.revision(seen.first) == seen.second;
    });
}

} // namespace tinsmith
