// A look through the text of a DXF file, for what GDAL would pass over without a word.
#pragma once

#include <QHash>
#include <QStringList>

namespace tinsmith::plugin {

struct DxfText {
    /// The file for GDAL: a copy if spaces would hide the type of an entity from it, or `levels`
    /// has any.
    QString path;
    /// The types of entity that may be terrain, and that GDAL does not read.
    QStringList unreadTypes;
    /// As from AutoCAD 2007 on, whatever code page the header names.
    bool isUtf8 = false;
    /// By handle: the heights of 2D polylines and level splines, which GDAL puts at 0.
    QHash<QString, double> levels = {};
};

[[nodiscard]] DxfText surveyDxf(const QString& path);

} // namespace tinsmith::plugin
