#include "algorithms/export_algorithm.h"

#include <qgsprocessingcontext.h>

#include "parameters/output_kinds.h"
#include "request/request.h"

namespace tinsmith::plugin {
namespace exporting {
namespace {

constexpr Parameter targetCrs{
    param::targetCrs.name, kind::Crs{}, QT_TR_NOOP("CRS of the output"),
    QT_TR_NOOP("Empty keeps the mesh's CRS. The vertices are projected; the vertical datum is not "
               "converted.")};
constexpr Parameter zFactor{
    "Z_FACTOR", kind::Number<double>{{.byDefault = 1}}, QT_TR_NOOP("Multiply heights by"),
    QT_TR_NOOP("Exaggerates the relief, or converts the heights: 0.3048 from feet to metres, -1 "
               "from depths to heights.")};
constexpr Parameter base{
    "BASE", kind::OptionalNumber<double>{{.least = 0}}, QT_TR_NOOP("Thickness of a solid base"),
    QT_TR_NOOP("For STL, OBJ and glTF: closes the surface with walls and a floor this far below "
               "its lowest point, so that it can be printed. In map units, after the heights are "
               "multiplied.")};
constexpr Parameter printSize{
    "PRINT_SIZE", kind::Length{}, QT_TR_NOOP("Size of the print (mm)"),
    QT_TR_NOOP("For STL: scales the model, with its base, so that its longest side is this many "
               "millimetres. Empty keeps the map's units.")};
constexpr Parameter output{"OUTPUT", kind::File{Content::Exchange}, QT_TR_NOOP("Exported file"),
                           QT_TR_NOOP("The file: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, "
                                      ".2dm, .ply, .slf (Selafin) or .msh (Gmsh).")};
constexpr Parameter units{
    "UNITS",
    kind::choice(UnitChoice::Unknown, QT_TR_NOOP("Not given"), QT_TR_NOOP("Metres"),
                 QT_TR_NOOP("Feet"), QT_TR_NOOP("US survey feet")),
    QT_TR_NOOP("Unit of a mesh without a CRS"),
    QT_TR_NOOP("LandXML, DXF and glTF record a unit. It comes from the CRS if there is one. "
               "Choosing it here converts nothing."),
    advanced};
constexpr Parameter localOrigin{
    "LOCAL_ORIGIN", kind::Flag{}, QT_TR_NOOP("Move OBJ to a local origin"),
    QT_TR_NOOP("For software that keeps only seven digits, such as Blender. STL and glTF are "
               "always moved."),
    advanced};
constexpr Parameter surfaceName{
    "SURFACE", kind::Text{}, QT_TR_NOOP("Name of the surface"),
    QT_TR_NOOP("The name in LandXML and glTF. Empty takes that of the mesh."), advanced};
constexpr result::Measure originX{"ORIGIN_X", QT_TR_NOOP("Easting of the origin")};
constexpr result::Measure originY{"ORIGIN_Y", QT_TR_NOOP("Northing of the origin")};

} // namespace
} // namespace exporting

QStringList ExportAlgorithm::tags() const
{
    return QObject::tr(
               "tin,mesh,dem,surface,export,convert,save,landxml,civil 3d,cad,dxf,3dface,obj,"
               "stl,gltf,glb,3d printing,blender,selafin,telemac,gmsh")
        .split(',');
}

QString ExportAlgorithm::shortDescription() const
{
    return QObject::tr("Writes a mesh as LandXML, DXF, OBJ, STL or glTF, or for a flow solver.");
}

QString ExportAlgorithm::shortHelpString() const
{
    return QObject::tr(
        "Writes a mesh in the format that the name of the output ends in: LandXML (.xml) or DXF "
        "for CAD, OBJ or glTF (.glb) for 3D software, STL for printing, or another mesh format.\n\n"
        "LandXML, DXF and OBJ keep the map's coordinates with every digit. STL and glTF hold only "
        "seven digits, so the mesh is moved to a local origin, which is recorded in the file and "
        "in the log.\n\n"
        "These formats need lengths. For a mesh in degrees, choose a projected CRS for the "
        "output.\n\n"
        "For flow solvers there are UGRID (.nc), 2DM, Selafin (.slf, with its .cli file) and Gmsh "
        "(.msh). They keep the mesh's materials and node strings.");
}

ParameterList ExportAlgorithm::parameters() const
{
    using namespace exporting;
    return {param::mesh,      targetCrs, zFactor,     base,        printSize,     output,
            param::crs,       units,     localOrigin, surfaceName, param::zField, param::layers,
            param::heightUnit};
}

OutputList ExportAlgorithm::outputs() const { return {exporting::originX, exporting::originY}; }

void ExportAlgorithm::open(const Arguments& arguments)
{
    using namespace exporting;
    ExportSettings settings{.crs = arguments[targetCrs],
                            .transforms = arguments.context().transformContext(),
                            .zFactor = arguments[zFactor],
                            .base = arguments[base].value_or(0),
                            .localOrigin = arguments[localOrigin],
                            .unit = unitOf(arguments[units]),
                            .name = arguments[surfaceName],
                            .printSize = arguments[printSize]};
    Surface surface =
        arguments.read(param::mesh, sourceOptionsOf(arguments), arguments[param::crs]);
    surface.heights = declaredHeights(surface.heights, arguments);
    mExport.emplace(std::move(surface), std::move(settings), arguments[output],
                    arguments.reporter());
}

void ExportAlgorithm::execute(Results& results, const Reporter& reporter)
{
    const Point2 origin = mExport->write(reporter);
    results.set(exporting::output, mExport->path());
    results.set(exporting::originX, origin.x);
    results.set(exporting::originY, origin.y);
}

} // namespace tinsmith::plugin
