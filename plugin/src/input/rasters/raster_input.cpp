#include <QFileInfo>

#include "input/file_access.h"
#include "input/rasters/raster_readers.h"
#include "input/source_files.h"

namespace tinsmith::plugin {

BandOptions bandOptionsOf(const SourceOptions& options)
{
    return {options.band.value_or(1), true, {}, options.encoding};
}

QString subdatasetNameOf(const QString& source)
{
    if (source.startsWith(QLatin1String("GTIFF_DIR:")))
        return source.section(':', 1, 1);
    QString name = sourceNameOf(source).table;
    if (name.isEmpty())
        name = source.section(':', -1);
    while (name.startsWith('/'))
        name.remove(0, 1);
    return name.remove('"');
}

Input inputOf(RasterFile file, const QString& source, const BandOptions& options, Opening& opening)
{
    Input input = inputAt(source);
    input.path = sourceNameOf(source).path;
    if (source.startsWith(QLatin1String("GPKG:")))
        input.table = subdatasetNameOf(source);
    if (input.path != source)
        input.name = fileNameOf(input.path);
    input.heights = file.heights;
    input.crs = crsFrom(file.wkt);
    input.raster = std::move(file.raster);
    if (!file.variable.isEmpty())
        placeByCoordinates(input, file, source, options, opening);

    if (input.raster && !file.georeferenced) {
        opening.reporter.warn(
            QObject::tr("%1 does not say where it lies, so its cells are meshed one "
                        "unit apart, from (0, 0). Georeference it for a mesh to scale.")
                .arg(input.name));
    }
    if (!file.unknownUnit.isEmpty()) {
        opening.reporter.warn(
            QObject::tr("%1 gives the unit of its values as \"%2\", which is not a known length. "
                        "Check that they are heights. HEIGHT_UNIT can give their unit.")
                .arg(input.name, file.unknownUnit));
    }
    if (file.isLossy) {
        opening.reporter.warn(
            QObject::tr("%1 is compressed with loss, and a small change of colour is a large one "
                        "of height. Use the original PNG or a lossless copy.")
                .arg(input.name));
    }
    opening.usedEncoding |= file.values == RasterFile::Values::Decoded;
    if (file.values == RasterFile::Values::Colours && !opening.options.band) {
        opening.reporter.warn(
            QObject::tr("%1 is a colour image, and its red band is taken for heights. If it is "
                        "Terrain-RGB or Terrarium, set ENCODING. If a band does hold heights, "
                        "name it in BAND.")
                .arg(input.name));
    } else if (file.values == RasterFile::Values::PaletteIndices) {
        opening.reporter.warn(
            QObject::tr("%1 has a colour table, so its values may be numbers of colours and no "
                        "heights. Use the elevation raster that it was drawn from, or set ENCODING "
                        "if the colours are Terrain-RGB or Terrarium.")
                .arg(input.name));
    }
    return input;
}

} // namespace tinsmith::plugin
