// Reads a request as scattered points: all at once, or in batches.
#include <cmath>

#include "request/constraints.h"
#include "request/contour_input.h"
#include "request/ground_reading.h"
#include "request/longitudes.h"
#include "request/projected_scatter.h"
#include "request/scatter_joiner.h"
#include "request/zone_prefix.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/review.h"

namespace tinsmith::plugin {
namespace {

constexpr double bytesPerPoint = 48;
/// More, to keep the ground between the points.
constexpr double bytesPerTriangulatedPoint = 130;

/// The part of a source to read for a box, with enough around it to give heights along its sides.
std::optional<Box> windowFor(const PointSource& source, const std::optional<Box>& box)
{
    if (!box)
        return std::nullopt;
    const double side = longerSide(*box);
    const auto bounds = source.bounds();
    // The spacing is unknown, so guess a wide margin, and only where reading it all would hurt.
    if (!bounds)
        return source.count() > manyPoints ? std::optional(grown(*box, side / 2)) : std::nullopt;
    if (!(area(*bounds) > 0) || source.count() < 1)
        return std::nullopt;
    const double spacing = std::sqrt(area(*bounds) / source.count());
    return grown(*box, std::max(32 * spacing, side / 20));
}

double countIn(const PointSource& source, const std::optional<Box>& window)
{
    if (!window)
        return source.count();
    const auto bounds = source.bounds();
    return bounds ? source.count() * area(intersection(*window, *bounds)) / area(*bounds)
                  : manyPoints;
}

/// Distinct positions, as the core counts them.
std::size_t countOutside(const std::vector<Point3>& points, const Box& box)
{
    std::vector<std::pair<double, double>> outside;
    for (const Point3& point : points) {
        if (!contains(box, point.xy()) && std::isfinite(point.z))
            outside.emplace_back(point.x, point.y);
    }
    std::ranges::sort(outside);
    return std::unique(outside.begin(), outside.end()) - outside.begin();
}

/// The parts, with each sparse mosaic broken up into its islands.
std::vector<Request::Part> piecesOf(const Request& request)
{
    std::vector<Request::Part> pieces;
    for (const Request::Part& part : request.parts) {
        if (!part.mosaic ||
            !isSparse(*part.mosaic, part.mosaic->windowFor(extentIn(part, request)))) {
            pieces.push_back(part);
            continue;
        }
        for (const Mosaic& island : part.mosaic->islands())
            pieces.push_back({part.name, part.crs, island, nullptr});
    }
    return pieces;
}

double samplesIn(const Request::Part& part, const Request& request)
{
    const std::optional<Box> box = extentIn(part, request);
    return part.mosaic ? part.mosaic->windowFor(box).cells()
                       : countIn(*part.points, windowFor(*part.points, box));
}

/// What was read of a part, from `grid` if it has one, in the CRS and the height unit of the
/// request. The tiles of a folder share one warning of a zone prefix.
std::vector<Scatter> placed(Scatter scatter, const Grid* grid, const Request::Part& part,
                            const Request& request, bool& warnedOfPrefix, const Reporter& reporter)
{
    if (!part.mosaic) {
        for (Point3& point : scatter.points)
            point.z *= part.heightFactor;
        if (part.crs.isGeographic())
            joinAcrossSeam(scatter);
    }
    suggestContours(scatter, part.name, request, reporter);
    if (!scatter.points.empty() && !warnedOfPrefix)
        warnedOfPrefix = warnOfZonePrefix(part.name, boundsOf(scatter.points), part.crs, reporter);
    return projected(std::move(scatter),
                     {part.name, request.projectionFrom(part.crs),
                      request.units() == Units::Degrees, grid, request.bridgeVoids},
                     reporter);
}

std::vector<Scatter> readPart(const Request::Part& part, const Request& request,
                              bool& warnedOfPrefix, const Reporter& reporter)
{
    const double share = request.projectionFrom(part.crs).isIdentity() ? 1 : 0.3;
    const Reporter reading = reporter.part(0, share);
    const std::optional<Box> box = extentIn(part, request);
    Scatter scatter;
    std::optional<Grid> grid;
    if (!part.mosaic) {
        scatter = part.points->read(windowFor(*part.points, box), reading);
    } else if (const Window window = part.mosaic->windowFor(box); window.cells() > 0) {
        grid = part.mosaic->read(window, request.duplicates, reading.part(0, 0.5));
        scatter = scatterOf(*grid, request.bridgeVoids, reading.part(0.5, 1));
    }
    return placed(std::move(scatter), grid ? &*grid : nullptr, part, request, warnedOfPrefix,
                  reporter.part(share, 1));
}

/// Brings a scatter in degrees beside the area of those before it, and into the extent.
void alignLongitudes(Scatter& scatter, const Box& area, const std::optional<Box>& extent,
                     const Reporter& reporter)
{
    const Box bounds = boundsOf(scatter.points);
    if (const auto turn = extent ? turnAcrossSeam(bounds, *extent) : std::nullopt) {
        if (scatter.outline) {
            reporter.warn(QObject::tr("EXTENT crosses the meridian at which the input begins and "
                                      "ends, and only one side of it is used. Work on each side "
                                      "by itself."));
            return;
        }
        const double middle = (extent->xMin + extent->xMax) / 2;
        moveEastings(scatter, [&](double x) {
            return std::abs(x + *turn - middle) < std::abs(x - middle) ? x + *turn : x;
        });
    } else if (area.xMin <= area.xMax) {
        moveEastings(scatter, [turn = turnTowards(bounds, area)](double x) { return x + turn; });
    }
}

[[noreturn]] void failWithoutPoints(const Request& request)
{
    if (request.extent)
        failOutsideExtent();
    fail(QObject::tr("%1 has no usable points: at least three with heights are needed. Check "
                     "Z_FIELD, CLASSES and any filter on the layer.")
             .arg(request.name));
}

/// Into the joiner. What it returns has the domain and the area.
BatchedGround joinScattered(const Request& request, ScatterJoiner& joiner, const Reporter& reporter)
{
    const std::vector<Request::Part> pieces = piecesOf(request);
    const double total = scatteredCountOf(request);
    const bool isTriangulated = request.isMesh || request.purpose == Purpose::Assessing ||
                                request.purpose == Purpose::WebTerrain ||
                                request.options.guarantee == Guarantee::Everywhere;
    requireMemory(total, bytesPerPoint + (isTriangulated ? bytesPerTriangulatedPoint : 0));

    if (request.options.guarantee == Guarantee::Everywhere &&
        std::ranges::any_of(pieces, [](const auto& piece) { return piece.mosaic.has_value(); })) {
        reporter.note(QObject::tr("The raster is projected or joined to other input, so its ground "
                                  "is the triangulation of its cell centres and not bilinear."));
    }

    Box area = emptyBox;
    double done = 0;
    bool warnedOfPrefix = false;
    for (const Request::Part& piece : pieces) {
        const double from = done;
        done += 0.7 * samplesIn(piece, request) / std::max(total, 1.0);
        std::vector<Scatter> sides =
            readPart(piece, request, warnedOfPrefix, reporter.part(from, done));
        for (Scatter& scatter : sides) {
            if (!scatter.points.empty()) {
                if (request.units() == Units::Degrees && sides.size() == 1)
                    alignLongitudes(scatter, area, request.extent, reporter);
                for (const Point2 corner : cornersOf(boundsOf(scatter.points)))
                    area = including(area, corner);
            }
            joiner.add(std::move(scatter), piece.mosaic.has_value());
        }
    }
    if (joiner.points().empty())
        failWithoutPoints(request);

    Domain domain = domainFor(request, area, reporter.part(0.7, 0.8));
    domain.footprint = joiner.footprint();
    interpolateContours(joiner, domain, request, reporter.part(0.8, 0.95));
    return {std::move(domain), area, joiner.skipped()};
}

BatchedGround batchesOfRaster(const Request& request, const BatchSink& sink,
                              const Reporter& reporter)
{
    if (request.parts.size() > 1) {
        throw NeedsOnePiece{
            QObject::tr("A raster can only be meshed in tiles with others whose cells line up with "
                        "its own. Warp them onto one grid, or mesh a part in one piece.")};
    }
    if (request.bridgeVoids) {
        throw NeedsOnePiece{
            QObject::tr("The voids of a projected raster cannot be bridged in tiles. Fill them or "
                        "warp the raster first, or mesh a part in one piece.")};
    }
    const Request::Part& part = request.parts.front();
    warnOfZonePrefix(part.name, part.mosaic->area(), part.crs, reporter);
    return projectInBatches(
        *part.mosaic, part.mosaic->windowFor(extentIn(part, request)), request.duplicates,
        {part.name, request.projectionFrom(part.crs), request.units() == Units::Degrees}, sink,
        reporter);
}

BatchedGround batchesOfPoints(const Request& request, const BatchSink& sink,
                              const Reporter& reporter)
{
    BatchedGround ground{{}, emptyBox};
    const double total = std::max(scatteredCountOf(request), 1.0);
    double done = 0;
    bool warnedOfPrefix = false;
    for (const Request::Part& part : request.parts) {
        const auto pass = [&](Scatter read) {
            std::vector<Scatter> sides = placed(std::move(read), nullptr, part, request,
                                                warnedOfPrefix, reporter.part(done, done));
            Scatter& scatter = sides.front();
            if (sides.size() > 1)
                refuseMapEdge(part.name);
            if (scatter.outline || !scatter.triangles.empty()) {
                throw NeedsOnePiece{QObject::tr("%1 has faces or an outline of its own, so it "
                                                "cannot be meshed in tiles. Mesh it in one piece.")
                                        .arg(part.name)};
            }
            ground.skipped += scatter.skipped;
            if (scatter.points.empty())
                return;
            if (request.units() == Units::Degrees)
                alignLongitudes(scatter, ground.area, request.extent, reporter);
            for (const Point2 corner : cornersOf(boundsOf(scatter.points)))
                ground.area = including(ground.area, corner);
            sink(std::move(scatter.points));
        };
        const double share = samplesIn(part, request) / total;
        part.points->readInBatches(windowFor(*part.points, extentIn(part, request)), pass,
                                   reporter.part(done, done + share));
        done += share;
    }
    return ground;
}

} // namespace

Ground readScattered(const Request& request, const Reporter& reporter)
{
    ScatterJoiner joiner;
    auto [domain, area, skipped] = joinScattered(request, joiner, reporter);
    const std::size_t inMargin = domain.extent ? countOutside(joiner.points(), *domain.extent) : 0;
    return {joiner.takeSamples(request.units(), request.duplicates,
                               reporter.part(request.contours ? 0.95 : 0.8, 1).hooks(),
                               request.options.threads),
            std::move(domain), area, skipped, inMargin};
}

double scatteredCountOf(const Request& request)
{
    double total = 0;
    for (const Request::Part& piece : piecesOf(request))
        total += samplesIn(piece, request);
    return total;
}

BatchedGround readInBatches(const Request& request, const BatchSink& sink, const Reporter& reporter)
{
    // Their ground is made in one piece, and only meshed in tiles.
    if (request.contours) {
        ScatterJoiner joiner;
        BatchedGround whole = joinScattered(request, joiner, reporter);
        warnOfContoursInTiles(joiner, request, reporter);
        sink(joiner.points());
        return whole;
    }
    // First, so that a fault in them is found before the long wait.
    Domain domain = readConstraints(request, reporter.part(0, 0.02));
    const bool hasRaster = std::ranges::any_of(
        request.parts, [](const Request::Part& part) { return part.mosaic.has_value(); });
    BatchedGround ground =
        (hasRaster ? batchesOfRaster : batchesOfPoints)(request, sink, reporter.part(0.02, 1));
    if (ground.area.xMin > ground.area.xMax)
        failWithoutPoints(request);
    if (request.units() == Units::Degrees)
        matchLongitudes(domain, ground.area);
    domain.footprint = std::move(ground.domain.footprint);
    ground.domain = std::move(domain);
    return ground;
}

} // namespace tinsmith::plugin
