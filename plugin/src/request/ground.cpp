#include "request/ground.h"

#include "request/constraints.h"
#include "request/ground_reading.h"
#include "request/longitudes.h"
#include "support/errors.h"
#include "tinsmith/review.h"

namespace tinsmith::plugin {

void failOutsideExtent()
{
    fail(QObject::tr("EXTENT holds no samples. Check that it is given as xmin,xmax,ymin,ymax, in "
                     "the CRS of the mesh, and that it overlaps the input."));
}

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

void reviewHeights(const Request& request, const HeightSpan& heights, const Reporter& reporter)
{
    warnOfSuspectHeights(heights, heightFactorsOf(request), reporter);
}

} // namespace tinsmith::plugin
