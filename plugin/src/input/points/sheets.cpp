// A sheet becomes text, so that its columns are found by the same rules as a text file's.
#include <sstream>

#include "input/containers/containers.h"
#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/points/point_readers.h"

namespace tinsmith::plugin {
namespace {

/// With tabs, and with each row on the line of its own number.
QByteArray textOf(OGRLayerH sheet, const QString& fileName, const Reporter& reporter)
{
    QByteArray text;
    GIntBig lines = 0;
    forEachFeature(sheet, fileName, reporter, [&](OGRFeatureH row) {
        constexpr GIntBig mostRows = 1 << 24;
        for (++lines; lines < std::min(OGR_F_GetFID(row), mostRows); ++lines)
            text += '\n';
        for (int i = 0; i < OGR_F_GetFieldCount(row); ++i) {
            text += i > 0 ? "\t" : "";
            text += QByteArray(OGR_F_GetFieldAsString(row, i)).replace('"', ' ').simplified();
        }
        text += '\n';
    });
    return text;
}

} // namespace

Inputs openSheet(const QString& path, const QString& sheet, Opening& opening)
{
    if (suffixOf(path) != QLatin1String("xls"))
        requireUnpackable(path, opening);
    // GDAL would guess at the header, and give every cell of a column one type.
    const GdalSetting xlsxHeaders("OGR_XLSX_HEADERS", "DISABLE");
    const GdalSetting xlsxTypes("OGR_XLSX_FIELD_TYPES", "STRING");
    const GdalSetting odsHeaders("OGR_ODS_HEADERS", "DISABLE");
    const GdalSetting odsTypes("OGR_ODS_FIELD_TYPES", "STRING");
    const GdalSetting xlsHeaders("OGR_XLS_HEADERS", "DISABLE");
    const GdalSetting xlsTypes("OGR_XLS_FIELD_TYPES", "STRING");
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const QString name = fileNameOf(path);
    const Dataset book = openDataset(onDisk(path), GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR);
    if (!book)
        failToRead(name);

    QStringList names;
    for (int i = 0; i < GDALDatasetGetLayerCount(book.get()); ++i)
        names.append(QString::fromUtf8(OGR_L_GetName(GDALDatasetGetLayer(book.get(), i))));
    std::vector<int> chosen = names.contains(sheet)
                                  ? std::vector{static_cast<int>(names.indexOf(sheet))}
                                  : opening.layers.named(names);
    const bool isNamed = !chosen.empty();
    for (int i = 0; !isNamed && i < names.size(); ++i)
        chosen.push_back(i);

    Inputs inputs;
    QStringList read;
    for (const int i : chosen) {
        const QByteArray text = textOf(GDALDatasetGetLayer(book.get(), i), name, opening.reporter);
        if (!isNamed && names.size() > 1 && !holdsRowsOfNumbers(text.left(1 << 16)))
            continue;
        Input& input = inputs.emplace_back(inputAt(path));
        input.name = names.size() > 1 ? name + " (" + names[i] + ')' : name;
        setTable(
            input, [text] { return std::make_unique<std::istringstream>(text.toStdString()); },
            opening.options);
        read.append(names[i]);
    }
    if (inputs.empty()) {
        fail(QObject::tr("No sheet of %1 looks like a table of points. Name one in LAYERS: %2.")
                 .arg(name, listOf(names)));
    }
    if (!isNamed && inputs.size() > 1)
        askForLayers(name, read);
    return inputs;
}

Inputs openSheets(const QString& path, Opening& opening) { return openSheet(path, {}, opening); }

} // namespace tinsmith::plugin
