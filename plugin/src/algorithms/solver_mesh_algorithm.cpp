#include "algorithms/solver_mesh_algorithm.h"

#include <qgsgeometry.h>

#include "support/compat.h"

namespace tinsmith::plugin {
namespace {

constexpr Parameter solverAngle{
    "MIN_ANGLE", kind::Number<double>{{25, 0, 33}}, QT_TR_NOOP("Smallest angle (degrees)"),
    QT_TR_NOOP("No triangle has a smaller angle, except where two lines meet at a sharper one.")};
constexpr Parameter maxAreaParameter{
    "MAX_AREA", kind::Length{}, QT_TR_NOOP("Largest area of a triangle"),
    QT_TR_NOOP("In square map units, or square metres for degrees. It holds in regions too.")};
constexpr Parameter minEdgeParameter{
    "MIN_EDGE", kind::OptionalNumber<double>{{.least = 0}}, QT_TR_NOOP("Shortest edge"),
    QT_TR_NOOP(
        "In map units, or metres for degrees. It protects the solver's time step: where the "
        "tolerance would take a shorter edge it gives way, and a warning counts the samples.")};
constexpr Parameter outlineToleranceParameter{
    "OUTLINE_TOLERANCE", kind::OptionalNumber<double>{{.least = 0}},
    QT_TR_NOOP("Tolerance of the outline"),
    QT_TR_NOOP("How far the outline and lines without heights may move in plan to be straighter, "
               "which spares a fringe of small triangles. In map units, or metres for degrees.")};
constexpr Parameter sharpCornersParameter{
    "SHARP_CORNERS", kind::Sink{.type = compat::pointLayer, .isOptional = true},
    QT_TR_NOOP("Sharp corners"),
    QT_TR_NOOP(
        "The places where two lines meet at less than the smallest angle, with that angle.")};

constexpr result::Measure smallestAngleResult{"SMALLEST_ANGLE",
                                              QT_TR_NOOP("Smallest angle (degrees)")};
constexpr result::Measure shortestEdgeResult{"SHORTEST_EDGE", QT_TR_NOOP("Shortest edge")};
constexpr result::Measure areaRatioResult{"AREA_RATIO",
                                          QT_TR_NOOP("Largest ratio of neighbouring areas")};
constexpr result::Count underAngleResult{"UNDER_ANGLE",
                                         QT_TR_NOOP("Triangles under the smallest angle")};

} // namespace

QStringList SolverMeshAlgorithm::tags() const
{
    return BuilderAlgorithm::tags() +
           QObject::tr("flood,hydraulic,solver,quality,telemac,selafin,basement,tuflow,anuga,gmsh")
               .split(',');
}

QString SolverMeshAlgorithm::methodHelp() const
{
    return QObject::tr("Makes a mesh that a flow solver can run on: no thin triangles, sizes that "
                       "change gradually, regions with their own largest area and material, and "
                       "named strings of nodes for inflows, outflows and weirs. It refines until "
                       "all bounds hold, and then removes the vertices that it can do without.");
}

ParameterList SolverMeshAlgorithm::ownParameters() const
{
    return ParameterList{solverAngle, maxAreaParameter, minEdgeParameter,
                         outlineToleranceParameter} +
           SolverLayers::parameters() + ParameterList{sharpCornersParameter};
}

QStringList SolverMeshAlgorithm::shownParameters() const
{
    return {param::boundary.name, maxAreaParameter.name};
}

OutputList SolverMeshAlgorithm::outputs() const
{
    OutputList all = BuilderAlgorithm::outputs();
    all.insert(all.end(),
               {smallestAngleResult, shortestEdgeResult, areaRatioResult, underAngleResult});
    return all;
}

void SolverMeshAlgorithm::readOwnArguments(const Arguments& arguments)
{
    mOwn = {.minAngle = arguments[solverAngle],
            .maxArea = arguments[maxAreaParameter],
            .minEdge = arguments[minEdgeParameter].value_or(0),
            .outlineTolerance = arguments[outlineToleranceParameter].value_or(0)};
    mLayers.emplace(arguments);
    mCornerOutput = arguments[sharpCornersParameter];
}

void SolverMeshAlgorithm::readOwnLayers(const Request& request, const Reporter& reporter)
{
    mOwn.regions = mLayers->regions(request, reporter.part(0, 0.5));
    mOwn.strings = mLayers->strings(request, reporter.part(0.5, 1));
}

Result SolverMeshAlgorithm::build(const Samples& samples, const Domain& domain,
                                  const Options& options, const Feedback& feedback)
{
    mMade = solverMesh(samples, domain, options, mOwn, feedback);
    return std::move(mMade.result);
}

void SolverMeshAlgorithm::writeOwnOutputs(Results& results, const Reporter& reporter)
{
    results.set(smallestAngleResult, mMade.smallestAngle);
    results.set(shortestEdgeResult, mMade.shortestEdge);
    results.set(areaRatioResult, mMade.areaRatio);
    results.set(underAngleResult, mMade.underAngle);
    if (!mCornerOutput)
        return;
    const auto fill = [&](std::size_t i, QgsFeature& feature) {
        const auto& [place, degrees] = mMade.sharpCorners[i];
        feature.setGeometry(QgsGeometry(new QgsPoint(place.x, place.y, place.z)));
        feature.setAttributes(QgsAttributes() << degrees);
    };
    results.set(sharpCornersParameter,
                mCornerOutput->write({translated(sharpCornersParameter.label),
                                      "PointZ",
                                      {QgsField("angle", compat::realField)},
                                      metadata().crs,
                                      mMade.sharpCorners.size(),
                                      fill},
                                     results.layerContext(), reporter));
}

} // namespace tinsmith::plugin
