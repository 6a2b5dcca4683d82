#include "output/geopackage.h"

#include <QFile>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <qgsdatasourceuri.h>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// The values of one column of a query.
QStringList selected(GDALDataset& database, const QString& query, int column = 0)
{
    QStringList values;
    if (OGRLayer* rows = database.ExecuteSQL(query.toUtf8().constData(), nullptr, nullptr)) {
        for (const auto& row : *rows)
            values.append(QString::fromUtf8(row->GetFieldAsString(column)));
        database.ReleaseResultSet(rows);
    }
    return values;
}

bool isSqlite(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

} // namespace

QString LayerAddress::source() const
{
    return table.isEmpty() ? path : path + QLatin1String("|layername=") + table;
}

LayerAddress addressOf(const QString& text)
{
    if (text.startsWith(QLatin1String("ogr:"))) {
        const QgsDataSourceUri uri(text.mid(4));
        return uri.database().isEmpty() ? addressOf(text.mid(4))
                                        : LayerAddress{uri.database(), uri.table()};
    }
    const QLatin1String marker("|layername=");
    if (!text.contains(marker))
        return {text, {}};
    return {text.section('|', 0, 0), text.section(marker, 1).section('|', 0, 0)};
}

Tables tablesOf(const QString& path)
{
    if (!isSqlite(path))
        return {};
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    // Only for update does GDAL open a file that has no layer, or only several rasters.
    GDALDatasetUniquePtr database;
    for (const unsigned access : {GDAL_OF_READONLY, GDAL_OF_UPDATE}) {
        if (!database)
            database.reset(GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_VECTOR | access));
    }
    if (!database) {
        fail(QObject::tr("Cannot write into %1: it is a database that cannot be opened, and may "
                         "hold other layers. Close it in other programs, or choose another name.")
                 .arg(path));
    }

    Tables tables;
    const QString listing =
        QStringLiteral("SELECT lower(name) FROM sqlite_master WHERE type = '%1'");
    for (const QString& name : selected(*database, listing.arg("table")))
        tables[name] = {};
    for (const QString& name : selected(*database, listing.arg("view")))
        tables[name].isView = true;
    if (tables.contains("gpkg_contents")) {
        for (const QString& name : selected(*database, "SELECT table_name FROM gpkg_contents"))
            tables[name.toLower()].isLayer = true;
    }
    for (OGRLayer* layer : database->GetLayers()) {
        Table& table = tables[QString::fromUtf8(layer->GetName()).toLower()];
        table.isLayer = true;
        const OGRFeatureDefn* definition = layer->GetLayerDefn();
        for (int i = 0; i < definition->GetFieldCount(); ++i)
            table.columns.append(QString::fromUtf8(definition->GetFieldDefn(i)->GetNameRef()));
    }
    // Saved projects are kept in a table that is no layer.
    if (tables.contains("qgis_projects"))
        tables["qgis_projects"].isLayer = true;
    return tables;
}

QString tableAmongOthers(const QString& path, const QString& wanted, const QStringList& fields)
{
    Tables tables = tablesOf(path);
    const auto isTaken = [&](const QString& name) {
        return tables.contains(name.toLower()) && tables.value(name.toLower()).columns != fields;
    };
    QString name = wanted;
    for (int number = 2; isTaken(name); ++number)
        name = wanted + '_' + QString::number(number);
    tables.remove(name.toLower());
    return std::ranges::any_of(std::as_const(tables), &Table::isLayer) ? name : QString();
}

} // namespace tinsmith::plugin
