// The surfaces of a LandXML or InfraModel file, as the file gives them.
#pragma once

#include <QString>
#include <vector>

#include "support/reporter.h"
#include "tinsmith/tin.h"

namespace tinsmith::plugin {

struct LandXmlSurface {
    QString name;
    /// Easting first. The visible faces, in either orientation, and every point.
    Tin tin;
    std::size_t invisibleFaces = 0;
    /// The first reason why this surface cannot be used. The others in the file still can.
    QString fault;
};

struct LandXml {
    /// The attributes of those names, empty where absent.
    QString linearUnit;
    QString elevationUnit;
    QString epsgCode;
    QString ogcWktCode;
    /// Those that have faces.
    std::vector<LandXmlSurface> surfaces;
    std::vector<LandXmlSurface> surfacesOfPoints;
    /// The groups of CgPoints. A point that lacks a position or a height is NaN.
    std::vector<LandXmlSurface> pointGroups;
};

/// Takes any namespace and any encoding. Fails if the file is not well-formed LandXML.
[[nodiscard]] LandXml readLandXml(const QString& path, const Reporter& reporter);

} // namespace tinsmith::plugin
