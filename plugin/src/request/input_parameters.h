// The parameters that say what to read and how, and which algorithms get each.
#pragma once

#include "parameters/input_kinds.h"
#include "parameters/kinds.h"
#include "support/compat.h"
#include "tinsmith/build.h"
#include "tinsmith/exchange.h"
#include "tinsmith/las.h"

namespace tinsmith::plugin {

/// What the ground is read for.
enum class Purpose : std::uint8_t { Building, Assessing, Surveying, WebTerrain, Comparing };

enum class Nodata : std::uint8_t { LeaveHoles, Bridge };

/// After Unknown, in the order of LengthUnit.
enum class UnitChoice : std::uint8_t { Unknown, Metres, Feet, UsSurveyFeet };

[[nodiscard]] inline std::optional<LengthUnit> unitOf(UnitChoice choice)
{
    if (choice == UnitChoice::Unknown)
        return std::nullopt;
    return static_cast<LengthUnit>(static_cast<int>(choice) - 1);
}

namespace param {

inline constexpr Parameter input{
    "INPUT", kind::Heights{}, QT_TR_NOOP("Heights"),
    QT_TR_NOOP("A raster, a point or line layer, a point cloud, a mesh, a drawing, a LandXML file "
               "or a table of points, or an archive or a folder of them.")};

inline constexpr Parameter tolerance{
    "TOLERANCE", kind::OptionalNumber<double>{{.least = 0}},
    QT_TR_NOOP("Tolerance (height units; default 1% of range)"),
    QT_TR_NOOP(
        "The largest vertical error, in height units. Empty means 1% of the height range, or "
        "no limit if there is a vertex budget.")};

inline constexpr Parameter maxVertices{
    "MAX_VERTICES", kind::OptionalNumber<std::size_t>{{.least = 3}}, QT_TR_NOOP("Vertex budget"),
    QT_TR_NOOP("The most vertices the mesh may have. If that is too few for the tolerance, a "
               "warning gives the error reached.")};

inline constexpr Parameter breaklines{
    "BREAKLINES", kind::OptionalFeatures{compat::lineLayer, compat::polygonLayer},
    QT_TR_NOOP("Breaklines"),
    QT_TR_NOOP("Lines that become edges of the mesh. They keep their own Z if they have it, and "
               "otherwise follow the ground.")};

inline constexpr Parameter boundary{
    "BOUNDARY", kind::OptionalFeatures{compat::polygonLayer}, QT_TR_NOOP("Boundary"),
    QT_TR_NOOP("Polygons, with holes or without, that the mesh fills where there is data and does "
               "not leave.")};

// Not a field parameter: its list would be empty for text files and extra inputs, and the dialog
// complains whenever the input is not a vector layer.
inline constexpr Parameter zField{
    "Z_FIELD", kind::Text{}, QT_TR_NOOP("Height field"),
    QT_TR_NOOP("The name of the attribute, column or mesh dataset that holds the heights. Empty "
               "takes the Z of the geometry."),
    advanced};

inline constexpr Parameter selectedOnly{
    "SELECTED_ONLY", kind::Flag{}, QT_TR_NOOP("Selected features only"),
    QT_TR_NOOP("Takes only the selected features of the input layer."), advanced};

inline constexpr Parameter extraInputs{
    "EXTRA_INPUTS", kind::MoreHeights{}, QT_TR_NOOP("More heights"),
    QT_TR_NOOP("More layers or files joined to the input: neighbouring tiles, or spot heights "
               "beside contours."),
    advanced};

inline constexpr Parameter extent{
    "EXTENT", kind::Extent{}, QT_TR_NOOP("Extent"),
    QT_TR_NOOP("Works on this rectangle only, and reads little beyond it."), advanced};

inline constexpr Parameter targetCrs{
    "TARGET_CRS", kind::Crs{}, QT_TR_NOOP("CRS of the mesh"),
    QT_TR_NOOP("Empty keeps the input's CRS. The samples are projected, never resampled, so the "
               "tolerance holds in this CRS. Heights are not converted."),
    advanced};

inline constexpr Parameter band{"BAND", kind::Number<int>{{.byDefault = 1, .least = 1}},
                                QT_TR_NOOP("Raster band"),
                                QT_TR_NOOP("The band that holds the heights."), advanced};

inline constexpr Parameter columns{
    "COLUMNS", kind::Text{}, QT_TR_NOOP("Columns of a text file"),
    QT_TR_NOOP("The order of the columns in a text file without a header, such as XYZ, PNEZD or "
               "PENZ."),
    advanced};

inline constexpr Parameter crs{
    "CRS", kind::Crs{}, QT_TR_NOOP("CRS of an input that has none"),
    QT_TR_NOOP("Says where the input's coordinates are, without changing them."), advanced};

inline constexpr Parameter classes{
    "CLASSES", kind::Text{}, QT_TR_NOOP("Point cloud classes"),
    QT_TR_NOOP("The classes to use, such as 2,9. Empty takes the ground if the cloud has any, and "
               "else every class but noise."),
    advanced};

inline constexpr Parameter duplicates{
    "DUPLICATES",
    kind::choice(Duplicates::Mean, QT_TR_NOOP("Mean"), QT_TR_NOOP("Lowest"), QT_TR_NOOP("Highest"),
                 QT_TR_NOOP("First")),
    QT_TR_NOOP("Repeated positions"),
    QT_TR_NOOP("The height to use where several samples share a position."), advanced};

inline constexpr Parameter nodata{
    "NODATA",
    kind::choice(Nodata::LeaveHoles, QT_TR_NOOP("Leave holes"),
                 QT_TR_NOOP("Bridge interior voids")),
    QT_TR_NOOP("Nodata"),
    QT_TR_NOOP("Whether the mesh spans nodata that is surrounded by data. Nodata is never taken "
               "for a height."),
    advanced};

inline constexpr Parameter keepPoints{
    "KEEP_POINTS", kind::OptionalFeatures{compat::pointLayer}, QT_TR_NOOP("Points to keep"),
    QT_TR_NOOP("Points that must be vertices, such as peaks and benchmarks. They keep their own Z "
               "if they have it."),
    advanced};

inline constexpr Parameter maxGap{
    "MAX_GAP", kind::Length{}, QT_TR_NOOP("Largest gap between points"),
    QT_TR_NOOP("Leaves out ground where the points are farther apart than this. In map units, or "
               "metres if those are degrees."),
    advanced};

inline constexpr Parameter maxEdge{
    "MAX_EDGE", kind::Length{}, QT_TR_NOOP("Longest edge"),
    QT_TR_NOOP("No edge of the mesh is longer than this. In map units, or metres if those are "
               "degrees."),
    advanced};

inline constexpr Parameter guarantee{
    "GUARANTEE",
    kind::choice(Guarantee::Automatic, QT_TR_NOOP("Everywhere for a mesh, else at the samples"),
                 QT_TR_NOOP("At the samples"), QT_TR_NOOP("Everywhere"))
        .optional(),
    QT_TR_NOOP("Where the tolerance holds"),
    QT_TR_NOOP("Everywhere also bounds the error between the samples, and takes more triangles."),
    advanced};

inline constexpr Parameter layers{
    "LAYERS", kind::Names{}, QT_TR_NOOP("Layers to read"),
    QT_TR_NOOP("The names, separated by commas, of the CAD layers, surfaces, sheets, subdatasets "
               "or members of an archive."),
    advanced};

inline constexpr Parameter encoding{
    "ENCODING",
    kind::choice(Encoding::None, QT_TR_NOOP("None"), QT_TR_NOOP("Terrain-RGB"),
                 QT_TR_NOOP("Terrarium"))
        .optional(),
    QT_TR_NOOP("Heights in a colour image"),
    QT_TR_NOOP("How the red, green and blue of a web elevation tile hold its heights."), advanced};

inline constexpr Parameter heightUnit{
    "HEIGHT_UNIT",
    kind::choice(UnitChoice::Unknown, QT_TR_NOOP("Not given"), QT_TR_NOOP("Metres"),
                 QT_TR_NOOP("Feet"), QT_TR_NOOP("US survey feet"))
        .optional(),
    QT_TR_NOOP("Height unit of an input that has none"),
    QT_TR_NOOP("Says what the heights are in, so that they can be joined to others and exported."),
    advanced};

inline constexpr Parameter returns{
    "RETURNS",
    kind::choice(Returns::All, QT_TR_NOOP("All"), QT_TR_NOOP("First"), QT_TR_NOOP("Last"))
        .optional(),
    QT_TR_NOOP("Point cloud returns"),
    QT_TR_NOOP("Which returns of each pulse to use: the first for roofs and treetops, the last "
               "for what is under them."),
    advanced};

inline constexpr Parameter zones{
    "ZONES", kind::OptionalFeatures{compat::polygonLayer}, QT_TR_NOOP("Zones"),
    QT_TR_NOOP("Polygons with a tolerance of their own. The tightest counts where they overlap."),
    advanced};

inline constexpr Parameter zoneField{
    "ZONE_FIELD", kind::Text{}, QT_TR_NOOP("Tolerance field of the zones"),
    QT_TR_NOOP("The attribute with the tolerance inside each zone. Empty takes the one named "
               "tolerance."),
    advanced};

inline constexpr Parameter relativeTolerance{
    "RELATIVE_TOLERANCE", kind::OptionalNumber<double>{{.least = 0, .most = 1}},
    QT_TR_NOOP("Relative tolerance"),
    QT_TR_NOOP("Widens the tolerance with depth or height, as in IHO S-44: 0.013 adds 1.3% of it, "
               "as a sum of squares."),
    advanced};

inline constexpr Parameter side{
    "SIDE",
    kind::choice(SafeSide::Either, QT_TR_NOOP("Either side of the ground"),
                 QT_TR_NOOP("Never below the ground"), QT_TR_NOOP("Never above the ground"))
        .optional(),
    QT_TR_NOOP("Safe side"),
    QT_TR_NOOP("Keeps all of the error on one side, as a chart or an obstacle surface needs."),
    advanced};

inline constexpr Parameter flats{
    "FLATS", kind::OptionalFeatures{compat::polygonLayer}, QT_TR_NOOP("Flats"),
    QT_TR_NOOP("Polygons that come out exactly level, such as lakes and pads: at the height in "
               "their field, at their Z, or else at the median of the ground inside."),
    advanced};

inline constexpr Parameter flatField{
    "FLAT_FIELD", kind::Text{}, QT_TR_NOOP("Height field of the flats"),
    QT_TR_NOOP("The attribute with the height of each flat."), advanced};

inline constexpr Parameter contours{
    "CONTOURS", kind::Flag{}, QT_TR_NOOP("Level lines are contours"),
    QT_TR_NOOP("Makes a ground that slopes between the lines, with ridges, valleys, summits and "
               "hollows, instead of terraces."),
    advanced};

inline constexpr Parameter drainage{
    "DRAINAGE", kind::Flag{}, QT_TR_NOOP("No false pits"),
    QT_TR_NOOP(
        "Opens every closed hollow of the mesh that the ground lacks, within the tolerance."),
    advanced};

inline constexpr Parameter mesh{
    "MESH", kind::Mesh{}, QT_TR_NOOP("Mesh"),
    QT_TR_NOOP(
        "A mesh layer or file from any program, a LandXML surface or the faces of a drawing.")};

} // namespace param

/// The advanced parameters of every algorithm that reads the ground for this purpose.
[[nodiscard]] ParameterList inputParameters(Purpose purpose);

/// What the readers are told.
[[nodiscard]] SourceOptions sourceOptionsOf(const Arguments& arguments);

} // namespace tinsmith::plugin
