#include "algorithms/import_landxml_algorithm.h"

#include "algorithms/mesh_destination.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

constexpr Parameter landXmlFile{
    "INPUT", kind::Path{QT_TR_NOOP("LandXML (*.xml *.XML *.landxml)")}, QT_TR_NOOP("LandXML file"),
    QT_TR_NOOP("A LandXML or InfraModel file with the points and faces of a surface.")};
constexpr Parameter surfaceToImport{
    "SURFACE", kind::Text{}, QT_TR_NOOP("Surface"),
    QT_TR_NOOP("The name of the surface, or its number from 1. It may be empty if the file has "
               "only one.")};

} // namespace

QStringList ImportLandXmlAlgorithm::tags() const
{
    return QObject::tr("tin,mesh,dem,surface,landxml,inframodel,civil 3d,cad,import,convert,survey")
        .split(',');
}

QString ImportLandXmlAlgorithm::shortDescription() const
{
    return QObject::tr("Turns a surface of a LandXML or InfraModel file into a mesh layer.");
}

QString ImportLandXmlAlgorithm::shortHelpString() const
{
    return QObject::tr("Turns a surface of a LandXML or InfraModel file into a mesh layer, with "
                       "the file's own triangles, every digit and its CRS. Invisible faces, which "
                       "Civil 3D writes outside boundaries and in holes, are left out.\n\n"
                       "If the file has several surfaces, the first run lists them.");
}

ParameterList ImportLandXmlAlgorithm::parameters() const
{
    return {landXmlFile, surfaceToImport, param::meshOutput, param::crs};
}

OutputList ImportLandXmlAlgorithm::outputs() const { return {result::vertices, result::triangles}; }

void ImportLandXmlAlgorithm::open(const Arguments& arguments)
{
    mPath = arguments[landXmlFile];
    mChoice = arguments[surfaceToImport];
    mGivenCrs = arguments[param::crs];
    mOutput = arguments[param::meshOutput];
}

void ImportLandXmlAlgorithm::execute(Results& results, const Reporter& reporter)
{
    const Surface surface = openLandXmlSurface(mPath, mChoice, mGivenCrs, reporter.part(0, 0.9));
    mLayer = {surface.name, horizontalOf(surface.crs)};
    const Tin& tin = surface.tin;
    writeMesh(*mOutput, tin, {mLayer.crs, surface.heights}, reporter.part(0.9, 1));
    reporter.note(QObject::tr("The surface \"%1\" has %2 vertices and %3 triangles.")
                      .arg(surface.name, formatCount(tin.vertices.size()),
                           formatCount(tin.triangles.size())));
    results.set(param::meshOutput, mOutput->path());
    results.set(result::vertices, tin.vertices.size());
    results.set(result::triangles, tin.triangles.size());
}

void ImportLandXmlAlgorithm::finish(QgsProcessingContext& context)
{
    loadOnCompletion(*mOutput, mLayer, context);
}

} // namespace tinsmith::plugin
