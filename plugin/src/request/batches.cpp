#include "request/batches.h"

#include <cmath>

#include "request/longitudes.h"
#include "request/scatter_joiner.h"
#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

/// The rows from `first` on, in the columns and rows of the whole window. Two batches then work out
/// the very same positions for the row that they share, and their outlines join.
Scatter rowsAsScatter(const Grid& rows, int first, const Reporter& reporter)
{
    Grid cells(rows.columns(), rows.rows(), {0, 1, 0, 1.0 * first, 0, 1}, rows.type());
    std::ranges::copy(rows.floats(), cells.floats().begin());
    std::ranges::copy(rows.doubles(), cells.doubles().begin());
    Scatter scatter = scatterOf(cells, false, reporter);
    scatter.voids.clear();
    // That row's samples went with the batch before.
    if (first > 0)
        std::erase_if(scatter.points, [&](const Point3& p) { return p.y < first + 1; });
    return scatter;
}

void place(Scatter& scatter, const GeoTransform& transform)
{
    for (Point3& point : scatter.points) {
        const Point2 centre = transform(point.xy());
        point = {centre.x, centre.y, point.z};
    }
    if (!scatter.outline)
        return;
    for (Ring& ring : scatter.outline->rings)
        std::ranges::transform(ring, ring.begin(), transform);
}

} // namespace

void refuseMapEdge(const QString& name)
{
    throw NeedsOnePiece{
        QObject::tr("%1 crosses the edge of the map in the CRS of the mesh, so it "
                    "cannot be meshed in tiles. Choose a CRS that is centred on it.")
            .arg(name)};
}

BatchedGround projectInBatches(const Mosaic& mosaic, const Window& window, Duplicates overlaps,
                               const ScatterRoute& route, const BatchSink& sink,
                               const Reporter& reporter)
{
    constexpr int cellsPerBatch = 1 << 21;
    const int step = std::max(cellsPerBatch / std::max(window.columns, 1), 16);
    BatchedGround ground{{}, emptyBox};
    Footprint& footprint = ground.domain.footprint;
    for (int first = 0; first + 1 < window.rows; first += step) {
        const Reporter part = reporter.step(first / step, (window.rows - 2) / step + 1);
        const Window rows{window.column, window.row + first, window.columns,
                          std::min(step + 1, window.rows - first)};
        Scatter read = rowsAsScatter(mosaic.read(rows, overlaps, part.part(0, 0.2)), first,
                                     part.part(0.2, 0.3));
        // Then the shared row alone has data, which makes no area.
        if (read.points.empty())
            continue;
        place(read, transformOf(window, mosaic.transform()));
        std::vector<Scatter> sides = projected(std::move(read), route, part.part(0.3, 1));
        Scatter& scatter = sides.front();
        for (const Point3& point : scatter.points)
            ground.area = including(ground.area, point.xy());
        const bool wraps =
            route.intoDegrees &&
            (ground.area.xMax > fullTurn / 2 || ground.area.xMax - ground.area.xMin > fullTurn / 2);
        if (sides.size() > 1 || wraps)
            refuseMapEdge(route.name);
        ground.skipped += scatter.skipped;
        if (scatter.outline && !scatter.outline->rings.empty()) {
            ScatterJoiner outline;
            outline.add({{}, std::move(scatter.outline)}, true);
            Footprint own = outline.footprint();
            footprint.slack =
                footprint.polygons.empty() ? own.slack : std::min(footprint.slack, own.slack);
            footprint.polygons.push_back(std::move(own.polygons.front()));
        }
        sink(std::move(scatter.points));
    }
    if (footprint.polygons.empty() && area(ground.area) > 0) {
        fail(QObject::tr("No three valid cells of the raster are neighbours, so they make no "
                         "surface. Check the nodata value, or mesh the cells as points."));
    }
    return ground;
}

} // namespace tinsmith::plugin
