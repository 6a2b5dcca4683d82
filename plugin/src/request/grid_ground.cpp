// Reads a request whose rasters line up in their own CRS: whole, or as tiles to be read later.
#include <cmath>

#include "request/contour_input.h"
#include "request/ground_reading.h"
#include "request/zone_prefix.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/review.h"
#include "tinsmith/tiled_flats.h"

namespace tinsmith::plugin {
namespace {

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

void reviewEastings(const Request& request, const Reporter& reporter)
{
    warnOfZonePrefix(request.name, mosaicOf(request)->area(), request.crs, reporter);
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

std::optional<Window> gridWindowOf(const Request& request)
{
    const Mosaic* mosaic = mosaicOf(request);
    if (!mosaic)
        return std::nullopt;
    const Window window = windowOf(request);
    return isSparse(*mosaic, window) ? std::nullopt : std::optional(window);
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
