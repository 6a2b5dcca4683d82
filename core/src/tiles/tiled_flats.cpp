#include "tinsmith/tiled_flats.h"

#include "band/flat_settler.h"
#include "methods/findings.h"
#include "tiles/layout.h"

namespace tinsmith {

Review settleFlats(Tiling& tiling, const CellReader& read, const Feedback& feedback)
{
    Monitor monitor(feedback);
    const Frame frame = frameOf(tiling);
    FlatSettler settler(tiling.domain.flats);
    const Tiling blocks{tiling.columns, tiling.rows, tiling.transform, tiling.units, 1024, 0, {}};
    for (std::size_t i = 0; i < blocks.count(); ++i) {
        monitor.report(static_cast<double>(i) / static_cast<double>(blocks.count()));
        const Window window = blocks.cellsOf(i);
        if (!settler.needs(frame.boundsOnMap(centresOf(window))))
            continue;
        // A block shares its first row and column with those before it.
        const Box own{window.column > 0 ? 1e-3 : 0, window.row > 0 ? 1e-3 : 0, window.columns - 1.0,
                      window.rows - 1.0};
        if (Grid cells = read(window); hasData(cells))
            settler.add(Samples(std::move(cells), tiling.units).set(), own, monitor);
    }
    Review remarks;
    Domain given;
    given.flats =
        std::exchange(tiling.domain.flats, settler.finish(frame, remarks.notes, remarks.warnings));
    // The merge can only warn of those that are left.
    if (tiling.domain.flats.empty())
        warnOfAreasOutside(given, frame, centresOf({0, 0, tiling.columns, tiling.rows}),
                           remarks.warnings);
    return remarks;
}

} // namespace tinsmith
