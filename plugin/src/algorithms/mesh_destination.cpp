#include "algorithms/mesh_destination.h"

#include <QLocale>

#include "request/record.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

constexpr std::size_t mostDrawnTriangles = 10'000'000;

} // namespace

OutputList MeshDestination::outputs()
{
    return {result::vertices, result::triangles,     result::maxError,
            result::rmse,     result::overTolerance, result::uncovered,
            result::skipped,  result::surfaceError,  result::falsePits};
}

MeshDestination::MeshDestination(const Arguments& arguments, QString inputName, QString inputSource,
                                 const Parameter<kind::File>& output)
    : mFile(arguments[output]), mInputName(std::move(inputName)),
      mInputSource(std::move(inputSource))
{
}

void MeshDestination::deliver(const BuiltMesh& built, MeshMetadata metadata, Results& results,
                              const Reporter& reporter)
{
    const Tin& tin = built.result.tin;
    const Accuracy& accuracy = built.result.accuracy;
    reporter.relay(built.result.notes, built.result.warnings);
    if (built.inMargin > 0) {
        reporter.note(
            QObject::tr("UNCOVERED leaves out the %1 samples that were read around EXTENT.")
                .arg(formatCount(built.inMargin)));
    }
    metadata.record = recordOf(built.result, metadata.record, reporter);
    writeMesh(mFile, tin, metadata, reporter);

    reporter.note(QObject::tr("%1 vertices and %2 triangles cover %3 samples, with a largest error "
                              "of %4 and an RMSE of %5.")
                      .arg(formatCount(tin.vertices.size()), formatCount(tin.triangles.size()),
                           formatCount(built.covered), QLocale().toString(accuracy.maxError),
                           QLocale().toString(accuracy.rmse)));
    if (tin.triangles.size() > mostDrawnTriangles) {
        reporter.warn(QObject::tr("With more than %1 triangles the mesh is too large for QGIS to "
                                  "draw well, so it is written but not added to the project. For a "
                                  "map, raise TOLERANCE or mesh a part with EXTENT.")
                          .arg(formatCount(mostDrawnTriangles)));
    } else {
        mLayer = {QObject::tr("TIN ±%2 of %1")
                      .arg(mInputName, QLocale().toString(boundOf(built.result), 'g', 4)),
                  metadata.crs, mInputSource,
                  metadata.isForSolvers && !mFile.writer().holdsQuality};
    }

    results.set(param::meshOutput, mFile.path());
    results.set(result::vertices, tin.vertices.size());
    results.set(result::triangles, tin.triangles.size());
    results.set(result::maxError, accuracy.maxError);
    results.set(result::rmse, accuracy.rmse);
    results.set(result::overTolerance, accuracy.overTolerance);
    results.set(result::uncovered, accuracy.uncovered - built.inMargin);
    results.set(result::skipped, built.skipped);
    if (accuracy.surfaceError)
        results.set(result::surfaceError, *accuracy.surfaceError);
    if (accuracy.falsePits)
        results.set(result::falsePits, *accuracy.falsePits);
}

void MeshDestination::addToProject(QgsProcessingContext& context) const
{
    if (mLayer)
        loadOnCompletion(mFile, *mLayer, context);
}

} // namespace tinsmith::plugin
