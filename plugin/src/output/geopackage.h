// One layer among others in a GeoPackage, or in a SpatiaLite file.
#pragma once

#include <QMap>
#include <QStringList>

namespace tinsmith::plugin {

struct LayerAddress {
    QString path;
    /// Empty if only the file is named.
    QString table;

    /// As QGIS opens it.
    [[nodiscard]] QString source() const;
};

/// Takes a path, "path|layername=table" or "ogr:dbname='path' table="table" (geom)".
[[nodiscard]] LayerAddress addressOf(const QString& text);

struct Table {
    QStringList columns;
    bool isView = false;
    /// False for the tables in which the format keeps its own records.
    bool isLayer = false;
};

/// By their names in lower case, as SQLite ignores case.
using Tables = QMap<QString, Table>;

/// Empty if the file is absent or no such database.
[[nodiscard]] Tables tablesOf(const QString& path);

/// Where a layer with these fields goes if only its file is named: to `wanted`, or to a numbered
/// name if another kind of layer has that. Empty if the file holds nothing that must be kept.
[[nodiscard]] QString tableAmongOthers(const QString& path, const QString& wanted,
                                       const QStringList& fields);

} // namespace tinsmith::plugin
