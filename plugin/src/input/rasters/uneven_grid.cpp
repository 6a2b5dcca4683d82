// netCDF grids whose cells lie where their coordinate variables say, and not in even steps.
#include <cfloat>
#include <cmath>

#include "input/netcdf_file.h"
#include "input/rasters/raster_readers.h"
#include "input/source_files.h"
#include "support/errors.h"
#include "support/projection.h"
#include "tinsmith/box.h"
#include "tinsmith/domain.h"

namespace tinsmith::plugin {
namespace {

using Axis = NetCdfFile::Axis;

/// One coordinate of every cell. A stride is 0 along a dimension that the variable lacks.
struct Coordinate {
    QString variable;
    std::size_t perRow = 0;
    std::size_t perColumn = 0;
    std::vector<double> values = {};

    [[nodiscard]] double at(int column, int row) const
    {
        return values[row * perRow + column * perColumn];
    }
};

struct Coordinates {
    Coordinate x;
    Coordinate y;

    [[nodiscard]] Point2 at(int column, int row) const
    {
        return {x.at(column, row), y.at(column, row)};
    }
};

/// How a variable runs along the rows and columns of a grid; empty if it does not.
std::optional<Coordinate> along(const NetCdfFile& file, const QString& variable,
                                const NetCdfFile::Dimension& rows,
                                const NetCdfFile::Dimension& columns)
{
    std::vector<NetCdfFile::Dimension> shape = file.shape(variable);
    std::erase_if(shape, [&](const auto& d) { return d.size == 1 && d != rows && d != columns; });
    if (shape == std::vector{rows, columns})
        return Coordinate{variable, columns.size, 1};
    if (shape == std::vector{columns, rows})
        return Coordinate{variable, 1, rows.size};
    if (shape == std::vector{rows})
        return Coordinate{variable, 1, 0};
    if (shape == std::vector{columns})
        return Coordinate{variable, 0, 1};
    return std::nullopt;
}

/// The pairs of coordinates that a grid has, the likeliest first.
std::vector<Coordinates> coordinatesOf(const NetCdfFile& file, const QString& grid)
{
    const std::vector<NetCdfFile::Dimension> shape = file.shape(grid);
    if (shape.size() < 2)
        return {};
    const NetCdfFile::Dimension& rows = shape[shape.size() - 2];
    const NetCdfFile::Dimension& columns = shape.back();
    const auto find = [&](const QStringList& names, Axis axis) -> std::optional<Coordinate> {
        for (const QString& name : names) {
            if (file.axisOf(name) == axis && along(file, name, rows, columns))
                return along(file, name, rows, columns);
        }
        return std::nullopt;
    };
    std::vector<Coordinates> pairs;
    for (const QStringList& names : {file.words(grid, "coordinates"),
                                     QStringList{rows.name, columns.name}, file.variables()}) {
        for (const auto& [east, north] :
             {std::pair(Axis::X, Axis::Y), std::pair(Axis::Longitude, Axis::Latitude)}) {
            if (const auto x = find(names, east), y = find(names, north); x && y)
                pairs.push_back({*x, *y});
        }
    }
    const auto x = along(file, columns.name, rows, columns);
    const auto y = along(file, rows.name, rows, columns);
    if (x && y)
        pairs.push_back({*x, *y});
    return pairs;
}

bool isEven(const NetCdfFile& file, const QString& variable)
{
    const std::vector<double> values = file.values(variable);
    if (values.size() < 3)
        return true;
    const double step = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
    // Coordinates are often rounded, to single precision or to a few decimals.
    const double largest = std::max(std::abs(values.front()), std::abs(values.back()));
    const double slack = std::max(std::abs(step) / 500,
                                  file.isSinglePrecision(variable) ? FLT_EPSILON * largest : 0);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!(std::abs(values.front() + static_cast<double>(i) * step - values[i]) <= slack))
            return false;
    }
    return true;
}

bool isRegular(const NetCdfFile& file, const Coordinates& pair)
{
    return pair.x.perRow == 0 && pair.y.perColumn == 0 && isEven(file, pair.x.variable) &&
           isEven(file, pair.y.variable);
}

/// A grid across the antimeridian jumps by a whole turn there.
void unwrap(Coordinate& longitude, int columns, int rows)
{
    double rowStart = NAN;
    for (int row = 0; row < (longitude.perRow ? rows : 1); ++row) {
        double before = rowStart;
        bool isFirst = true;
        for (int column = 0; column < (longitude.perColumn ? columns : 1); ++column) {
            double& value = longitude.values[row * longitude.perRow + column * longitude.perColumn];
            if (std::isnan(value))
                continue;
            if (std::abs(value - before) > 180)
                value -= 360 * std::round((value - before) / 360);
            before = value;
            if (std::exchange(isFirst, false))
                rowStart = value;
        }
    }
}

class UnevenGrid : public PointSource {
  public:
    UnevenGrid(const Input& input, QString variable, Coordinates coordinates, BandOptions band,
               bool bridgeVoids)
        : mPath(input.path), mVariable(std::move(variable)), mCoordinates(std::move(coordinates)),
          mColumns(input.raster->columns()), mRows(input.raster->rows()), mBand(std::move(band)),
          mBridgeVoids(bridgeVoids)
    {
        forEachCell({0, 0, mColumns, mRows},
                    [&](int, int, Point2 position) { mBounds = including(mBounds, position); });
    }

    [[nodiscard]] double count() const override { return 1.0 * mColumns * mRows; }
    [[nodiscard]] std::optional<Box> bounds() const override { return mBounds; }

    [[nodiscard]] Scatter read(const std::optional<Box>& box, const Reporter& reporter) override
    {
        const Window window = windowFor(box);
        if (window.cells() == 0)
            return {};
        const std::vector<double> heights = heightsIn(window);
        reporter.progress(0.5);

        // The outline is traced in columns and rows, and then moved to where those lie.
        Grid grid(window.columns, window.rows, {window.column - 0.5, 1, 0, window.row - 0.5, 0, 1},
                  CellType::Float32);
        std::ranges::fill(grid.floats(), NAN);
        Scatter scatter;
        forEachCell(window, [&](int column, int row, Point2 position) {
            const std::size_t cell = grid.index(column - window.column, row - window.row);
            const double z = heights[cell];
            if (std::isnan(z) || std::ranges::any_of(mBand.moreNodata, [&](const auto& range) {
                    return range.contains(z);
                }))
                return;
            grid.floats()[cell] = 0;
            scatter.points.push_back({position.x, position.y, z});
        });
        if (scatter.points.empty() || window.columns < 2 || window.rows < 2)
            return scatter;
        scatter.outline = outlineOf(grid, mBridgeVoids);
        for (Ring& ring : scatter.outline->rings) {
            for (Point2& corner : ring)
                corner = mCoordinates.at(static_cast<int>(std::lround(corner.x)),
                                         static_cast<int>(std::lround(corner.y)));
        }
        return scatter;
    }

  private:
    /// Those that have a position.
    template <class Visit> void forEachCell(const Window& window, const Visit& visit) const
    {
        for (int row = window.row; row < window.row + window.rows; ++row) {
            for (int column = window.column; column < window.column + window.columns; ++column) {
                if (const Point2 p = mCoordinates.at(column, row); !std::isnan(p.x + p.y))
                    visit(column, row, p);
            }
        }
    }

    [[nodiscard]] Window windowFor(const std::optional<Box>& box) const
    {
        const Window whole{0, 0, mColumns, mRows};
        if (!box)
            return whole;
        Box cells = emptyBox;
        forEachCell(whole, [&](int column, int row, Point2 position) {
            if (contains(*box, position))
                cells = including(cells, {1.0 * column, 1.0 * row});
        });
        if (cells.xMin > cells.xMax)
            return overlap(*box, mBounds) ? whole : Window();
        cells = intersection(grown(cells, 2), {0, 0, mColumns - 1.0, mRows - 1.0});
        return {static_cast<int>(cells.xMin), static_cast<int>(cells.yMin),
                static_cast<int>(cells.xMax - cells.xMin) + 1,
                static_cast<int>(cells.yMax - cells.yMin) + 1};
    }

    [[nodiscard]] std::vector<double> heightsIn(const Window& window) const
    {
        const NetCdfFile file(mPath);
        const std::vector<NetCdfFile::Dimension> shape = file.shape(mVariable);
        if (shape.size() < 2)
            fail(QObject::tr("%1 cannot be opened. Check that you may read it.").arg(mPath));
        std::vector<std::size_t> start(shape.size());
        std::vector<std::size_t> count(shape.size(), 1);
        // GDAL numbers the bands through all the leading dimensions, the last one fastest.
        auto band = static_cast<std::size_t>(mBand.band - 1);
        for (std::size_t i = shape.size() - 2; i-- > 0; band /= shape[i].size)
            start[i] = band % shape[i].size;
        start.back() = window.column;
        count.back() = window.columns;
        start[shape.size() - 2] = window.row;
        count[shape.size() - 2] = window.rows;
        return file.values(mVariable, start, count);
    }

    QString mPath;
    QString mVariable;
    Coordinates mCoordinates;
    int mColumns;
    int mRows;
    BandOptions mBand;
    bool mBridgeVoids;
    Box mBounds = emptyBox;
};

/// From the unit of a coordinate to that of the CRS; 1 unless both are known.
double factorToCrs(const NetCdfFile& file, const Coordinate& coordinate, const Input& input)
{
    const double factor = metresIn(file.text(coordinate.variable, "units")).value_or(NAN) /
                          metresPerUnit(input.crs).value_or(NAN);
    return std::abs(factor - 1) > 1e-4 ? factor : 1;
}

/// Some versions of GDAL take kilometres for the metres of the CRS.
bool isInWrongUnit(const NetCdfFile& file, const Coordinate& x, const Input& input)
{
    const std::vector<double> values = file.values(x.variable);
    return factorToCrs(file, x, input) != 1 && values.size() > 1 &&
           std::abs(input.raster->transform().xPerColumn / (values[1] - values[0]) - 1) < 0.1;
}

/// GDAL gives the variable's name without its group. Empty if the file lacks it.
QString variableOf(const NetCdfFile& file, const QString& source, const RasterFile& raster)
{
    const QStringList& all = file.variables();
    if (all.contains(subdatasetNameOf(source)))
        return subdatasetNameOf(source);
    const auto variable = std::ranges::find_if(
        all, [&](const QString& name) { return name.section('/', -1) == raster.variable; });
    return variable == all.end() ? QString() : *variable;
}

/// Reads the coordinates in the unit of the input's CRS, which longitudes replace if need be.
void load(const NetCdfFile& file, Coordinates& pair, Input& input)
{
    const bool isInDegrees = file.axisOf(pair.x.variable) == Axis::Longitude;
    if (isInDegrees && !input.crs.isGeographic()) {
        input.crs = QgsCoordinateReferenceSystem::fromEpsgId(4326);
        input.crsIsGuess = true;
    }
    for (Coordinate* coordinate : {&pair.x, &pair.y}) {
        coordinate->values = file.values(coordinate->variable);
        const double factor = factorToCrs(file, *coordinate, input);
        for (double& value : coordinate->values)
            value *= factor;
    }
    if (isInDegrees)
        unwrap(pair.x, input.raster->columns(), input.raster->rows());
}

} // namespace

QStringList gridsAmong(const QStringList& subdatasets)
{
    if (subdatasets.isEmpty() || !subdatasets.first().startsWith(QLatin1String("NETCDF:")))
        return subdatasets;
    const NetCdfFile file(sourceNameOf(subdatasets.first()).path);
    QStringList grids;
    for (const QString& source : subdatasets) {
        if (file.axisOf(subdatasetNameOf(source)) == Axis::None)
            grids.append(source);
    }
    return grids;
}

bool isEvenGrid(const QString& source)
{
    const RasterFile raster = openRasterFile(source, {});
    const NetCdfFile file(sourceNameOf(source).path);
    const std::vector<Coordinates> pairs = coordinatesOf(file, variableOf(file, source, raster));
    return pairs.empty() || std::ranges::any_of(pairs, [&](const Coordinates& pair) {
               return isRegular(file, pair);
           });
}

void placeByCoordinates(Input& input, const RasterFile& raster, const QString& source,
                        const BandOptions& options, const Opening& opening)
{
    const NetCdfFile file(input.path);
    const QString variable = variableOf(file, source, raster);
    if (variable.isEmpty())
        return;
    std::vector<Coordinates> pairs = coordinatesOf(file, variable);
    // Without a CRS, even steps may be no more than the numbers of the rows and columns.
    const auto isMapped = [&](const Coordinates& pair) {
        return input.crs.isValid() || file.axisOf(pair.x.variable) == Axis::Longitude ||
               metresIn(file.text(pair.x.variable, "units"));
    };
    if (std::ranges::any_of(pairs, isMapped))
        std::erase_if(pairs, std::not_fn(isMapped));
    if (pairs.empty() ||
        (raster.georeferenced && std::ranges::any_of(pairs, [&](const Coordinates& pair) {
             return isRegular(file, pair) && !isInWrongUnit(file, pair.x, input);
         })))
        return;

    Coordinates& pair = pairs.front();
    load(file, pair, input);
    opening.reporter.note(QObject::tr("%1 is not a regular grid: each height is placed by the "
                                      "variables %2 and %3.")
                              .arg(input.name, pair.x.variable, pair.y.variable));
    input.points = std::make_shared<UnevenGrid>(input, variable, std::move(pair), options,
                                                opening.options.bridgeVoids);
    input.raster.reset();
}

} // namespace tinsmith::plugin
