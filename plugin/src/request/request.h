// All that a run was asked to read, as a value that refers to nothing in the project.
#pragma once

#include <qgscoordinatetransformcontext.h>

#include "request/heights.h"
#include "request/input_parameters.h"
#include "request/mosaic.h"
#include "support/projection.h"

namespace tinsmith::plugin {

/// Make it on the thread of the layers; after that any one thread may read it.
struct Request {
    /// Either aligned rasters or one source of points.
    struct Part {
        QString name;
        QgsCoordinateReferenceSystem crs;
        std::optional<Mosaic> mosaic;
        std::shared_ptr<PointSource> points;
        /// For the points; each raster of a mosaic has its own.
        double heightFactor = 1;
    };
    struct Constraint {
        Features features;
        double heightFactor = 1;
        /// Holds a number for each feature, unless it is empty.
        QString field = {};
    };

    Purpose purpose = Purpose::Building;
    /// Those of the first input.
    QString name;
    QString path;
    /// The id of its layer in the project, or else its path.
    QString source;
    bool isMesh = false;

    /// Never empty.
    std::vector<Part> parts;
    /// The CRS that the ground is read into. It is horizontal, and may be invalid.
    QgsCoordinateReferenceSystem crs;
    /// That of the first input that has one, which also stands in for any layer without.
    QgsCoordinateReferenceSystem inputCrs;
    QgsCoordinateTransformContext transforms;
    /// What the heights are converted to.
    HeightReference heights;
    /// Of the least exact input that is a mesh of ours, in the unit of `heights`.
    MeshRecord record;

    /// In `crs`, with its longitudes as they were given.
    std::optional<Box> extent;
    Duplicates duplicates = Duplicates::Mean;
    bool bridgeVoids = false;
    std::optional<Constraint> boundary;
    std::optional<Constraint> breaklines;
    std::optional<Constraint> keepPoints;
    std::optional<double> maxGap;
    std::optional<double> maxEdge;
    Options options;
    std::optional<Constraint> zones;
    std::optional<Constraint> flats;
    double relativeTolerance = 0;
    /// In terms of the numbers, so the other way round for depths.
    SafeSide side = SafeSide::Either;
    bool contours = false;
    /// The unit of the positions in metres, if the input has no CRS but says that much.
    std::optional<double> ownPlanUnit;

    [[nodiscard]] Units units() const
    {
        return crs.isGeographic() ? Units::Degrees : Units::Planar;
    }
    /// The unit of `crs` in metres; 1 for degrees or no CRS.
    [[nodiscard]] double planUnit() const { return metresPerUnit(crs).value_or(1); }
    /// Into `crs` from that of a part or a constraint.
    [[nodiscard]] Projection projectionFrom(const QgsCoordinateReferenceSystem& other) const;
};

/// Opens the inputs, enters their files in the guard, and does all checking that needs no data.
/// A valid `target` takes the place of TARGET_CRS, and an input without a CRS is taken to be in it.
[[nodiscard]] Request makeRequest(const Arguments& arguments, Purpose purpose,
                                  const QgsCoordinateReferenceSystem& target = {});

/// What a file declares, completed by the parameters CRS and HEIGHT_UNIT.
[[nodiscard]] HeightReference declaredHeights(HeightReference own, const Arguments& arguments);

} // namespace tinsmith::plugin
