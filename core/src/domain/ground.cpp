#include "domain/ground.h"

#include "band/band_samples.h"
#include "domain/rings.h"
#include "ground/bilinear_surface.h"
#include "ground/tin_surface.h"
#include "samples/bilinear.h"
#include "tin/outline.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

/// Beyond the hull, where some corners have no height, the nearest point of the hull counts.
double interpolate(Triangle t, Point2 p)
{
    const auto known = std::partition(t.begin(), t.end(),
                                      [](const Point3& corner) { return !std::isnan(corner.z); }) -
                       t.begin();
    if (known == 3)
        return std::clamp(Plane(t).at(p), std::min({t[0].z, t[1].z, t[2].z}),
                          std::max({t[0].z, t[1].z, t[2].z}));
    return known == 2 ? nearestBetween(t[0], t[1], p).z : t[0].z;
}

std::vector<Point3> cellsBesideNodata(const Grid& grid, Monitor& monitor)
{
    std::vector<Point3> cells;
    for (int row = 0; row < grid.rows(); ++row) {
        monitor.poll();
        for (int column = 0; column < grid.columns(); ++column) {
            const double around = grid.at(std::max(column - 1, 0), row) +
                                  grid.at(std::min(column + 1, grid.columns() - 1), row) +
                                  grid.at(column, std::max(row - 1, 0)) +
                                  grid.at(column, std::min(row + 1, grid.rows() - 1));
            if (std::isnan(around) && !std::isnan(grid.at(column, row)))
                cells.push_back({1.0 * column, 1.0 * row, grid.at(column, row)});
        }
    }
    return cells;
}

std::vector<Point3> withHeights(std::vector<Point3> points)
{
    std::erase_if(points, [](const Point3& p) { return std::isnan(p.z); });
    return points;
}

std::uint32_t numberOf(Vertex v) { return static_cast<std::uint32_t>(v); }

} // namespace

std::vector<Point3> pointsAlong(const std::vector<Breakline>& lines, const Frame& frame,
                                double spacing)
{
    std::vector<Point3> points;
    for (const Breakline& line : lines)
        for (std::size_t i = 1; i < line.size(); ++i) {
            // A gap far shorter than a segment leaves nothing beside it anyway.
            const auto steps = static_cast<int>(std::min(
                std::ceil(std::sqrt(frame.squaredDistance(line[i - 1].xy(), line[i].xy())) /
                          spacing),
                1e4));
            for (int step = 1; step < steps; ++step)
                points.push_back(between(line[i - 1], line[i], 1.0 * step / steps));
        }
    return points;
}

Ground::Ground(const SampleSet& samples, const Linework& linework, std::optional<double> maxGap,
               Monitor& monitor)
    : samples_(samples), linework_(linework), maxGap_(maxGap), monitor_(monitor)
{
}

Ring Ground::hull() const
{
    std::vector<Point3> points = withHeights(linework_.keepPoints);
    for (const Point2 p : hullOf(samples_.points()))
        points.push_back(withHeight(p, 0));
    for (const Breakline& line : linework_.breaklines)
        points.insert(points.end(), line.begin(), line.end());
    return hullOf(points);
}

Triangulation& Ground::mesh()
{
    if (arrangement_)
        return arrangement_->mesh();
    try {
        arrange(samples_.source());
    } catch (const Error&) {
        if (samples_.source() == nullptr)
            throw;
        isFaithful_ = false;
        arrange(nullptr);
    }
    return arrangement_->mesh();
}

void Ground::arrange(const SourceMesh* source)
{
    arrangement_ = std::make_unique<Arrangement>(samples_, linework_.bounds, monitor_);
    if (const Grid* grid = samples_.grid()) {
        arrangement_->addPoints(cellsBesideNodata(*grid, monitor_));
        return;
    }
    if (source != nullptr) {
        // Where the vertices are not the samples, the rule for duplicates has the say.
        const bool areSamples =
            source->morePoints.empty() && samples_.summary().disagreements.empty();
        if (!areSamples)
            arrangement_->addPoints(samples_.points());
        const std::vector<Vertex> vertices = arrangement_->addPoints(source->tin.vertices);
        isFaithful_ =
            arrangement_->addFaces(source->tin, vertices) && arrangement_->disagreements().empty();
        arrangement_->addRings(std::array{hullOf(samples_.points())}, constraint::outline);
    } else {
        arrangement_->addPoints(withHeights(linework_.keepPoints));
        arrangement_->addLines(linework_.breaklines, constraint::breakline);
        if (maxGap_)
            arrangement_->addPoints(
                pointsAlong(linework_.breaklines, samples_.frame(), *maxGap_ / 2));
        arrangement_->addPoints(samples_.points());
        arrangement_->addRings(std::array{hull()}, constraint::outline);
    }
    arrangement_->heal();
}

const GroundSurface& Ground::surface()
{
    return band_ != nullptr ? band_->surfaceOver(bareSurface()) : bareSurface();
}

const GroundSurface& Ground::bareSurface()
{
    if (surface_)
        return *surface_;
    if (const Grid* grid = samples_.grid())
        surface_ = std::make_unique<BilinearSurface>(*grid, samples_.frame().snap());
    else
        surface_ = std::make_unique<TinSurface>(mesh(), linework_.bounds, samples_.frame().snap());
    return *surface_;
}

bool Ground::isFaithful()
{
    mesh();
    return isFaithful_;
}

Face Ground::faceAt(Point2 p)
{
    if (const Face f = locate(mesh(), lastFace_, p, 0).face; f != Face::None)
        lastFace_ = f;
    return lastFace_;
}

Point3 Ground::at(Point2 p)
{
    const Point3 bare = bareAt(p);
    if (band_ == nullptr)
        return bare;
    const std::optional<double> level = band_->flats().levelNear(p);
    return level ? withHeight(bare.xy(), *level) : band_->middleOver(bare);
}

Point3 Ground::bareAt(Point2 p)
{
    if (const auto sample = samples_.sampleAt(p))
        return *sample;
    if (const Grid* grid = samples_.grid())
        if (const double z = bilinear(*grid, p, samples_.frame().snap()); !std::isnan(z))
            return withHeight(p, z);
    const Face f = faceAt(p);
    return withHeight(p, interpolate(mesh().triangle(f), p));
}

double Ground::nextBend(Point2 a, Point2 b, double share)
{
    const Point2 direction = b - a;
    const Point2 p = a + share * direction;
    double step = infinity;
    if (samples_.grid() != nullptr) {
        for (const auto& [position, speed] :
             {std::pair(p.x, direction.x), std::pair(p.y, direction.y)})
            if (speed != 0)
                step = std::min(
                    step,
                    ((speed > 0 ? std::ceil(position) : std::floor(position)) - position) / speed);
    } else {
        const Face f = faceAt(p);
        const Triangle t = mesh().triangle(f);
        for (std::size_t i = 0; i < 3; ++i) {
            const Point2 side = t[(i + 1) % 3].xy() - t[i].xy();
            if (cross(direction, side) > 0)
                step = std::min(step, cross(side, p - t[i].xy()) / cross(direction, side));
        }
    }
    return share + std::max(step, 0.0);
}

std::vector<Point3> Ground::profile(const Point3& a, const Point3& b, double tolerance)
{
    // Bends closer together than this would only make slivers.
    const double spacing =
        std::max(1e-5, 1000 * samples_.frame().snap() / std::sqrt(squaredLength(b.xy() - a.xy())));
    std::vector<Point3> bends{a};
    for (double share = 0; (share = nextBend(a.xy(), b.xy(), share + spacing)) < 1 - spacing;)
        bends.push_back(at(between(a, b, share).xy()));
    bends.push_back(b);

    const auto excess = [&](std::size_t from, std::size_t to, std::size_t i) {
        const double share = along(bends[from].xy(), bends[to].xy(), bends[i].xy());
        return std::abs(between(bends[from], bends[to], share).z - bends[i].z) -
               tolerance * (band_ != nullptr ? band_->widthAt(bends[i]) : 1);
    };
    std::vector<Point3> points;
    for (const std::size_t i : splitAtWorst(0, bends.size() - 1, excess))
        if (i > 0)
            points.push_back(bends[i]);
    return points;
}

std::vector<bool> Ground::withoutGaps()
{
    const Triangulation& all = mesh();
    const Shape shape{samples_.frame(), maxGap_.value_or(infinity)};
    std::vector<bool> kept = arrangement_->enclosedBy(constraint::outline);
    for (const Face f : all.faces())
        for (const Edge e : edgesOf(f))
            if (!shape.allowsEdge(all.xy(all.tail(e)), all.xy(all.head(e))))
                kept[index(f)] = false;
    return kept;
}

Tin Ground::tin()
{
    const std::vector<bool> kept = withoutGaps();
    const Triangulation& all = mesh();
    Tin tin;
    for (const Vertex v : all.vertices())
        tin.vertices.push_back(all.point(v));
    for (const Face f : all.faces())
        if (const auto [a, b, c] = all.corners(f); kept[index(f)])
            tin.triangles.push_back({numberOf(a), numberOf(b), numberOf(c)});
    return tin;
}

std::vector<Ring> Ground::ringsWithoutGaps()
{
    const std::vector<bool> kept = withoutGaps();
    const Triangulation& all = mesh();
    std::vector<Link> outline;
    for (const Face f : all.faces())
        for (const Edge e : edgesOf(f))
            if (kept[index(f)] && !kept[index(faceOf(all.twin(e)))])
                outline.emplace_back(numberOf(all.tail(e)), numberOf(all.head(e)));
    return ringsOf(
        outline, [&](std::uint32_t v) { return all.xy(static_cast<Vertex>(v)); },
        AtPinch::AlongSameTriangles);
}

} // namespace tinsmith
