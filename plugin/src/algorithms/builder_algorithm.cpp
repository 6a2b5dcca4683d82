#include "algorithms/builder_algorithm.h"

namespace tinsmith::plugin {

QStringList BuilderAlgorithm::tags() const
{
    return QObject::tr("tin,mesh,triangulation,terrain,surface,dem,dtm,elevation,raster to tin,"
                       "simplify,decimate,breaklines,contours,survey,lidar,point cloud")
        .split(',');
}

QString BuilderAlgorithm::shortHelpString() const
{
    return methodHelp() + QLatin1String("\n\n") +
           QObject::tr("Every sample inside the mesh is within the tolerance of it, in the file as "
                       "written. With the guarantee everywhere, which a mesh gets by default, so "
                       "is all the ground between them. The errors in the results are measured on "
                       "the finished mesh, and "
                       "whatever limits them, such as a vertex budget or a breakline that "
                       "contradicts a sample, is counted in a warning.\n\n"
                       "The heights can come from a raster, points, contours, a point cloud, a "
                       "mesh or a text file. If they are in an attribute, name it under the "
                       "advanced parameters.");
}

ParameterList BuilderAlgorithm::parameters() const
{
    ParameterList further = ParameterList{param::breaklines, param::boundary} + ownParameters() +
                            ParameterList{param::maxVertices} + inputParameters(Purpose::Building);
    const QStringList shown = shownParameters();
    for (AnyParameter& parameter : further)
        parameter.isAdvanced = !shown.contains(QLatin1String(parameter.name));
    return ParameterList{param::input, toleranceParameter(), outputParameter()} + further;
}

MeshMetadata BuilderAlgorithm::metadata() const
{
    return {mRequest.crs, mRequest.heights, mRequest.record};
}

void BuilderAlgorithm::open(const Arguments& arguments)
{
    mRequest = makeRequest(arguments, Purpose::Building);
    mDestination.emplace(arguments, mRequest.name, mRequest.source, outputParameter());
    readOwnArguments(arguments);
}

BuiltMesh BuilderAlgorithm::makeMesh(const Reporter& reporter)
{
    readOwnLayers(mRequest, reporter.part(0, 0));
    const Method method{[this](const auto&... given) { return build(given...); }, canTile(),
                        seamThinning()};
    return buildMesh(mRequest, method, reporter);
}

void BuilderAlgorithm::execute(Results& results, const Reporter& reporter)
{
    BuiltMesh built = makeMesh(reporter.part(0, 0.95));
    MeshMetadata known = metadata();
    if (const MeshLabels* labels = solverLabels()) {
        known.labels = *labels;
        known.isForSolvers = true;
        numberForSolvers(built.result.tin, known.labels);
    }
    mDestination->deliver(built, std::move(known), results, reporter.part(0.95, 0.98));
    writeOwnOutputs(results, reporter.part(0.98, 1));
}

} // namespace tinsmith::plugin
