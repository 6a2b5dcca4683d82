#include "request/ground.h"

#include <cmath>

#include "request/constraints.h"
#include "request/contour_input.h"
#include "request/longitudes.h"
#include "request/projected_scatter.h"
#include "request/scatter_joiner.h"
#include "request/zone_prefix.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/review.h"
#include "tinsmith/tiled_flats.h"

namespace tinsmith::plugin {
namespace {

constexpr double bytesPerPoint = 48;
/// More, to keep the ground between the points.
constexpr double bytesPerTriangulatedPoint = 130;
constexpr double manyPoints = 1e7;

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

std::size_t countOutside(const Grid& grid, const Box& box)
{
    std::size_t count = 0;
    for (int row = 0; row < grid.rows(); ++row) {
        for (int column = 0; column < grid.columns(); ++column) {
            if (!contains(box, grid.transform()({column + 0.5, row + 0.5})) &&
                std::isfinite(grid.at(column, row)))
                ++count;
        }
    }
    return count;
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

[[noreturn]] void failOutsideExtent()
{
    fail(QObject::tr("EXTENT holds no samples. Check that it is given as xmin,xmax,ymin,ymax, in "
                     "the CRS of the mesh, and that it overlaps the input."));
}

/// The extent in the CRS and the longitudes of a part. Empty if all of the part must be read.
std::optional<Box> extentIn(const Request::Part& part, const Request& request)
{
    const Projection projection = request.projectionFrom(part.crs);
    const std::optional<Box> box = projection.origin(request.extent);
    if (!box || !part.crs.isGeographic())
        return box;
    const std::optional<Box> area = part.mosaic ? part.mosaic->area() : part.points->bounds();
    if (!area)
        return std::nullopt;
    Box turned = turnOnto(*box, *area);
    if (turnAcrossSeam(*area, turned)) {
        turned.xMin = area->xMin;
        turned.xMax = area->xMax;
    }
    return turned;
}

/// The input if it is one mosaic that needs no projecting; otherwise null.
const Mosaic* mosaicOf(const Request& request)
{
    const Request::Part& part = request.parts.front();
    const bool isOne = request.parts.size() == 1 && part.mosaic;
    return isOne && request.projectionFrom(part.crs).isIdentity() ? &*part.mosaic : nullptr;
}

Window windowOf(const Request& request)
{
    const Mosaic& mosaic = *mosaicOf(request);
    const Window window = mosaic.windowFor(extentIn(request.parts.front(), request));
    if (window != mosaic.bounds() && (window.columns < 2 || window.rows < 2))
        failOutsideExtent();
    return window;
}

/// Whether the rasters are so small and far apart that they are better read as points.
bool isSparse(const Mosaic& mosaic, const Window& window)
{
    // A grid of this size costs nothing, and a point takes the memory of about ten cells.
    constexpr double fewCells = 4e6;
    const double own = mosaic.cellsIn(window);
    return window.cells() > std::max(fewCells, 20 * own) && own <= manyPoints;
}

std::vector<double> heightFactorsOf(const Mosaic& mosaic)
{
    std::vector<double> factors;
    std::ranges::transform(mosaic.rasters(), std::back_inserter(factors),
                           &PlacedBand::heightFactor);
    return factors;
}

std::vector<double> heightFactorsOf(const Request& request)
{
    std::vector<double> factors;
    for (const Request::Part& part : request.parts) {
        std::ranges::copy(part.mosaic ? heightFactorsOf(*part.mosaic)
                                      : std::vector{part.heightFactor},
                          std::back_inserter(factors));
    }
    return factors;
}

Domain domainFor(const Request& request, const Box& area, const Reporter& reporter)
{
    Domain domain = readConstraints(request, reporter);
    if (request.units() == Units::Degrees)
        matchLongitudes(domain, area);
    return domain;
}

void reviewEastings(const Request& request, const Reporter& reporter)
{
    warnOfZonePrefix(request.name, mosaicOf(request)->area(), request.crs, reporter);
}

Ground readGrid(const Request& request, const Window& window, const Reporter& reporter)
{
    reviewEastings(request, reporter);
    warnOfUnusedContours(request, reporter);
    const Mosaic& mosaic = *mosaicOf(request);
    Grid grid = mosaic.read(window, request.duplicates, reporter.part(0, 0.7));
    const Box area = areaOf(window, mosaic.transform());
    Domain domain = domainFor(request, area, reporter.part(0.7, 0.8));
    const std::size_t inMargin = domain.extent ? countOutside(grid, *domain.extent) : 0;
    return {Samples(std::move(grid), request.units(), reporter.part(0.8, 1).hooks(),
                    request.options.threads),
            std::move(domain), area, 0, inMargin};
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

/// The one given or the default. It reads the raster only if it must.
double toleranceFor(const TiledRaster& raster, std::optional<double> given,
                    const Reporter& reporter)
{
    const bool everywhere = raster.tiling.guarantee == Guarantee::Everywhere;
    if (given && !everywhere)
        return *given;
    Tiling blocks = raster.tiling;
    // Each tile checks the smallest tolerance for itself, so that takes the real ones.
    if (!everywhere)
        blocks.tileSize = Tiling().tileSize;
    HeightSpan span;
    double smallest = 0;
    for (std::size_t i = 0; i < blocks.count(); ++i) {
        const Grid grid = raster.read(blocks.cellsOf(i), reporter.step(i, blocks.count()));
        span.include(heightsWithin(grid, blocks.domain.extent));
        if (everywhere)
            smallest = std::max(smallest, smallestToleranceEverywhere(grid));
    }
    if (span.isEmpty()) {
        fail(QObject::tr("Every cell of the raster is nodata. Check the band, its nodata value and "
                         "the extent."));
    }
    std::vector<Message> notes;
    const double tolerance = given ? *given : defaultTolerance(span.lowest, span.highest, notes);
    reporter.relay(notes, {});
    // Only a tile can tell whether a band that varies is wide enough for its cells.
    if (const ErrorBand& band = raster.tiling.domain.band; band.isEven())
        requireToleranceEverywhere(tolerance, (band.side == SafeSide::Either ? 1 : 2) * smallest);
    return tolerance;
}

} // namespace

std::optional<Window> gridWindowOf(const Request& request)
{
    const Mosaic* mosaic = mosaicOf(request);
    if (!mosaic)
        return std::nullopt;
    const Window window = windowOf(request);
    return isSparse(*mosaic, window) ? std::nullopt : std::optional(window);
}

Ground readGround(const Request& request, const Reporter& reporter)
{
    const std::optional<Window> window = gridWindowOf(request);
    Ground ground =
        window ? readGrid(request, *window, reporter) : readScattered(request, reporter);
    const Samples& samples = ground.samples;
    ground.skipped += samples.skipped();

    reviewHeights(request, {samples.lowest(), samples.highest()}, reporter);
    Review remarks = review(samples, ground.domain);
    // The notes are advice on meshing.
    if (request.purpose != Purpose::Building)
        remarks.notes.clear();
    reporter.relay(remarks.notes, remarks.warnings);
    return ground;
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

void reviewHeights(const Request& request, const HeightSpan& heights, const Reporter& reporter)
{
    warnOfSuspectHeights(heights, heightFactorsOf(request), reporter);
}

void requireOneRun(const Window& window)
{
    constexpr double mostCellsInOneRun = 1e11;
    if (window.cells() > mostCellsInOneRun) {
        fail(QObject::tr("The raster has %1 cells, too many for one mesh. Work on a part at a time "
                         "with EXTENT.")
                 .arg(formatCount(static_cast<std::size_t>(window.cells()))));
    }
}

std::optional<Cells> openCells(const Request& request, const Reporter& reporter)
{
    const Mosaic* mosaic = mosaicOf(request);
    if (!mosaic)
        return std::nullopt;
    reviewEastings(request, reporter);
    const Window window = windowOf(request);
    requireOneRun(window);
    const TiledRaster raster{
        *mosaic, window, request.duplicates, {window.columns, window.rows, {}, {}, 2048, 0, {}}};
    const std::optional<Box> extent = extentIn(request.parts.front(), request);
    HeightSpan all;
    HeightSpan within;
    for (std::size_t i = 0, count = raster.tiling.count(); i < count; ++i) {
        const Grid grid = raster.read(raster.tiling.cellsOf(i), reporter.step(i, count));
        all.include(heightsWithin(grid, std::nullopt));
        within.include(extent ? heightsWithin(grid, extent) : all);
    }
    warnOfSuspectHeights(all, heightFactorsOf(request), reporter);
    return Cells{{window.columns, window.rows, transformOf(window, mosaic->transform()),
                  [raster](const Window& part) { return raster.read(part, Reporter(nullptr)); }},
                 within};
}

bool isOneGrid(const Request& request) { return mosaicOf(request) != nullptr; }

TiledRaster planTiles(const Request& request, int tileSize, const Reporter& reporter)
{
    const Mosaic* mosaic = mosaicOf(request);
    reviewEastings(request, reporter);
    warnOfUnusedContours(request, reporter);
    const Window window = windowOf(request);
    TiledRaster raster{
        *mosaic, window, request.duplicates,
        Tiling{window.columns, window.rows, transformOf(window, mosaic->transform()),
               request.units(), tileSize, 0,
               domainFor(request, areaOf(window, mosaic->transform()), reporter.part(0, 0.05)),
               request.options.guarantee}};
    raster.tiling.drainage = request.options.drainage;
    const Review remarks = settleFlats(
        raster.tiling, [&](const Window& cells) { return raster.read(cells, Reporter(nullptr)); },
        reporter.part(0.05, 0.1).hooks());
    reporter.relay(remarks.notes, remarks.warnings);
    // Making a builder checks the tiling, before the wait for the heights.
    std::ignore = TileBuilder(raster.tiling, {});
    raster.tiling.tolerance =
        toleranceFor(raster, request.options.tolerance, reporter.part(0.1, 1));
    return raster;
}

void reviewTiles(const TiledRaster& raster, const HeightSpan& heights, const Reporter& reporter)
{
    warnOfSuspectHeights(heights, heightFactorsOf(raster.mosaic), reporter);
    const Review remarks = review(raster.tiling, heights);
    reporter.relay(remarks.notes, remarks.warnings);
}

} // namespace tinsmith::plugin
