#include "algorithms/assess_algorithm.h"

#include <QFileInfo>
#include <QLocale>
#include <qgsprocessingcontext.h>

#include "output/atomic_file.h"
#include "parameters/output_kinds.h"
#include "request/longitudes.h"
#include "request/projected_scatter.h"
#include "support/errors.h"
#include "tinsmith/assess_band.h"
#include "tinsmith/drainage.h"

namespace tinsmith::plugin {
namespace {

constexpr Parameter reportOutput{
    "REPORT", kind::Report{}, QT_TR_NOOP("Report"),
    QT_TR_NOOP("An HTML file that needs no other file and no connection.")};
constexpr Parameter errorsOutput{
    "ERRORS", kind::Errors{}, QT_TR_NOOP("Signed errors"),
    QT_TR_NOOP("The error at each sample: a raster (.tif) if the input is one, or points (.gpkg, "
               ".csv).")};
constexpr Parameter meshLayers{"MESH_LAYERS", kind::Names{},
                               QT_TR_NOOP("Layers to read of the mesh"), param::layers.help,
                               advanced};
constexpr Parameter meshZField{
    "MESH_Z_FIELD", kind::Text{}, QT_TR_NOOP("Height dataset of the mesh"),
    QT_TR_NOOP(
        "The name of the dataset that holds the heights. Empty takes those of the vertices."),
    advanced};
constexpr result::Measure meanErrorResult{"MEAN_ERROR", QT_TR_NOOP("Mean error")};
constexpr result::Measure percentileResult{"P95_ERROR", QT_TR_NOOP("95th percentile of error")};
constexpr result::Count samplesResult{"SAMPLES", QT_TR_NOOP("Samples measured")};

Surface openMeasuredMesh(const Arguments& arguments, const SourceOptions& options)
{
    try {
        return arguments.read(param::mesh, options, QgsCoordinateReferenceSystem());
    } catch (const QgsProcessingException& refusal) {
        // The readers name the parameters that here belong to INPUT.
        fail(refusal.what()
                 .replace(param::layers.name, meshLayers.name)
                 .replace(param::zField.name, meshZField.name));
    }
}

QString planUnitOf(const QgsCoordinateReferenceSystem& crs, const Surface& surface)
{
    const double metres = metresPerUnit(crs).value_or(surface.metresPerUnit.value_or(0));
    if (metres == 1 || crs.isGeographic())
        return QStringLiteral("m");
    return std::abs(metres - 0.3048) < 1e-5 ? QStringLiteral("ft") : QObject::tr("map units");
}

/// The worst place of each triangle that has ground under it, worst first.
std::vector<Residual> worstPlacesOf(const Tin& tin, const Ground& ground, int threads,
                                    const Reporter& reporter)
{
    std::vector<Residual> places;
    try {
        places = surfaceErrors(tin, ground.samples, ground.domain, reporter.hooks(), threads);
    } catch (const Error& error) {
        // A few check points along a line are enough for every other figure.
        reporter.note(QObject::tr("There is no ground between the samples, so SURFACE_ERROR is the "
                                  "error at them. %1")
                          .arg(translated(error.reason())));
    }
    std::erase_if(places, [](const Residual& place) { return std::isnan(place.error); });
    std::ranges::stable_sort(places, std::greater(),
                             [](const Residual& place) { return std::abs(place.error); });
    return places;
}

std::size_t countFalsePits(const Findings& findings, const Ground& ground, const Reporter& reporter)
{
    if (findings.betweenSamples.empty())
        return 0;
    const std::vector<FalsePit> pits =
        falsePitsOf(findings.tin, ground.samples, ground.domain,
                    findings.tolerance.value_or(findings.assessment.maxError), reporter.hooks());
    if (!pits.empty()) {
        const auto& [bottom, depth] = pits.front();
        reporter.note(QObject::tr("The mesh has %1 closed hollows that the ground lacks, up to %2 "
                                  "deep at (%3, %4). A builder opens them with DRAINAGE.")
                          .arg(formatCount(pits.size()), QLocale().toString(depth),
                               QString::number(bottom.x, 'g', 12),
                               QString::number(bottom.y, 'g', 12)));
    }
    return pits.size();
}

void logSurfaceError(const Findings& findings, const Reporter& reporter)
{
    if (findings.betweenSamples.empty())
        return;
    const auto say = [&](const QString& pattern, const Residual& place, bool isMiss) {
        const QString text = pattern.arg(QLocale().toString(std::abs(place.error)),
                                         QString::number(place.sample.x, 'g', 12),
                                         QString::number(place.sample.y, 'g', 12));
        if (isMiss && findings.groundIsMesh)
            reporter.warn(text);
        else
            reporter.note(text);
    };
    say(QObject::tr("At any place, between the samples too, the largest error is %1, at (%2, %3)."),
        findings.betweenSamples.front(),
        findings.band.isPlain() && findings.isPastBetweenSamples());
    if (!findings.outsideBetweenSamples.empty()) {
        say(QObject::tr(
                "The place that is farthest past its tolerance has an error of %1, at (%2, %3)."),
            findings.outsideBetweenSamples.front(), true);
    }
}

void logFindings(const Findings& findings, const Reporter& reporter)
{
    const Assessment& assessment = findings.assessment;
    const Residuals& residuals = findings.residuals;
    if (findings.isAgainstItself)
        reporter.warn(warningOfSelfMeasurement());
    const QLocale locale;
    reporter.note(QObject::tr("Over %1 samples the largest error is %2, the RMSE %3 and the mean "
                              "error %4. %5 samples lie outside the mesh.")
                      .arg(formatCount(assessment.covered), locale.toString(assessment.maxError),
                           locale.toString(assessment.rmse), locale.toString(assessment.meanError),
                           formatCount(assessment.uncovered)));
    logSurfaceError(findings, reporter);
    if (assessment.overTolerance > 0) {
        reporter.warn(QObject::tr("%1 samples are past the tolerance.")
                          .arg(formatCount(assessment.overTolerance)));
    }
    if (residuals.overlapped() > 0) {
        reporter.warn(QObject::tr("The mesh overlaps itself at %1 samples, so it has more than one "
                                  "height there. Only one of them was measured.")
                          .arg(formatCount(residuals.overlapped())));
    }
}

} // namespace

QStringList AssessAlgorithm::tags() const
{
    return QObject::tr("tin,mesh,dem,surface,accuracy,error,rmse,check points,compare,difference,"
                       "residuals,quality,report,survey,simplify,breaklines")
        .split(',');
}

QString AssessAlgorithm::shortDescription() const
{
    return QObject::tr("Measures any mesh against a raster or check points, and writes a report.");
}

QString AssessAlgorithm::shortHelpString() const
{
    return QObject::tr("Measures the vertical error of a mesh, from any program, at every cell of "
                       "a raster or at every check point. An error is the height of the mesh less "
                       "that of the sample. Samples in another CRS are projected to the mesh's.\n\n"
                       "The report is one HTML file with the figures, an error map, the worst "
                       "places, a histogram and the quality of the triangles.");
}

ParameterList AssessAlgorithm::parameters() const
{
    const auto tolerance =
        param::tolerance.withLabel(QT_TR_NOOP("Tolerance (height units; default: no limit)"))
            .withHelp(QT_TR_NOOP("Samples farther than this from the mesh are counted and marked. "
                                 "Empty sets no limit."));
    const auto breaklines = param::breaklines.asAdvanced().withHelp(
        QT_TR_NOOP("Those that the mesh was built with. They shape the ground between points."));
    return ParameterList{param::mesh,  param::input.withLabel(QT_TR_NOOP("Raster or check points")),
                         tolerance,    reportOutput,
                         errorsOutput, breaklines} +
           inputParameters(Purpose::Assessing) + ParameterList{meshLayers, meshZField};
}

OutputList AssessAlgorithm::outputs() const
{
    return {result::maxError,     result::rmse,     result::overTolerance, result::uncovered,
            result::skipped,      meanErrorResult,  percentileResult,      samplesResult,
            result::surfaceError, result::falsePits};
}

void AssessAlgorithm::open(const Arguments& arguments)
{
    const SourceOptions options{.zField = arguments[meshZField], .layers = arguments[meshLayers]};
    mSurface = openMeasuredMesh(arguments, options);
    mRequest = makeRequest(arguments, Purpose::Assessing, mSurface.crs);
    if (mRequest.relativeTolerance > 0 && !mRequest.options.tolerance && !mRequest.zones)
        fail(QObject::tr("RELATIVE_TOLERANCE widens TOLERANCE, so give that too. It may be 0."));
    mIsSameSource = mRequest.parts.size() == 1 && QFileInfo(mSurface.path).isFile() &&
                    isSameFile(mSurface.path, mRequest.path) &&
                    options.layers == arguments[param::layers] &&
                    options.zField == arguments[param::zField];
    mErrors = arguments.read(errorsOutput, gridWindowOf(mRequest).has_value());
    mReport = arguments[reportOutput];
}

void AssessAlgorithm::fitMeshTo(const Ground& ground, const Reporter& reporter)
{
    std::vector<Point3>& vertices = mSurface.tin.vertices;
    const double factor =
        heightFactor({mSurface.name, mSurface.heights}, {mRequest.name, mRequest.heights},
                     mRequest.planUnit(), reporter);
    const double turn =
        mRequest.units() == Units::Degrees ? turnTowards(boundsOf(vertices), ground.area) : 0;
    for (Point3& vertex : vertices)
        vertex = {vertex.x + turn, vertex.y, vertex.z * factor};
}

void AssessAlgorithm::execute(Results& results, const Reporter& reporter)
{
    // The cell, its error, and a copy of that for the percentile.
    if (const std::optional<Window> window = gridWindowOf(mRequest))
        requireMemory(window->cells(), 24);
    const Ground ground = readGround(mRequest, reporter.part(0.05, 0.25));
    fitMeshTo(ground, reporter);
    const std::optional<double> tolerance = mRequest.options.tolerance;
    const Residuals residuals(mSurface.tin, ground.samples, ground.domain.extent,
                              reporter.part(0.25, 0.4).hooks());
    Assessment assessment = assess(residuals, tolerance, reporter.part(0.4, 0.45).hooks());
    const std::vector<Residual> places =
        worstPlacesOf(mSurface.tin, ground, mRequest.options.threads, reporter.part(0.45, 0.55));
    const ErrorBand& band = ground.domain.band;
    std::vector<Residual> outside;
    std::vector<Residual> outsideBetween;
    if (!band.isPlain()) {
        reporter.relay({}, warningsOfZones(ground.samples, band));
        outside = samplesOutside(residuals, ground.samples, band, tolerance,
                                 reporter.part(0.55, 0.56).hooks());
        assessment.overTolerance = outside.size();
    }
    if (!band.isPlain() && !places.empty()) {
        outsideBetween = placesOutside(mSurface.tin, ground.samples, ground.domain, tolerance,
                                       reporter.part(0.56, 0.6).hooks(), mRequest.options.threads);
    }

    const QgsCoordinateReferenceSystem& crs = mRequest.crs;
    const std::optional<double> heightUnit = mRequest.heights.metresPerUnit;
    const bool isCopy = assessment.uncovered == 0 &&
                        ground.samples.size() <= mSurface.tin.vertices.size() && !places.empty() &&
                        !isPast(places.front().error, 0);
    const Findings findings{.meshName = mSurface.name,
                            .inputName = mRequest.name,
                            .crsName = crs.isValid() ? crs.userFriendlyIdentifier() : QString(),
                            .units = mRequest.units(),
                            .planUnit = planUnitOf(crs, mSurface),
                            .heightUnit = heightUnit ? nameOfUnit(*heightUnit) : QString(),
                            .tolerance = tolerance,
                            .skipped = ground.skipped,
                            .groundIsMesh = mRequest.isMesh,
                            .isAgainstItself = mRequest.isMesh && (mIsSameSource || isCopy),
                            .tin = mSurface.tin,
                            .residuals = residuals,
                            .assessment = assessment,
                            .betweenSamples = places,
                            .band = band,
                            .outsideBand = outside,
                            .outsideBetweenSamples = outsideBetween};
    logFindings(findings, reporter);
    // Among depths it would count the mounds.
    if (!mRequest.heights.isDepth)
        results.set(result::falsePits, countFalsePits(findings, ground, reporter.part(0.6, 0.6)));
    results.set(result::maxError, assessment.maxError);
    results.set(result::surfaceError, findings.surfaceError());
    results.set(result::rmse, assessment.rmse);
    results.set(meanErrorResult, assessment.meanError);
    results.set(percentileResult, assessment.percentile95);
    results.set(samplesResult, assessment.covered);
    results.set(result::overTolerance, assessment.overTolerance);
    results.set(result::uncovered, assessment.uncovered);
    results.set(result::skipped, ground.skipped);

    if (mErrors) {
        mErrorLayer =
            mErrors->write(residuals, crs.toWkt(compat::preferredWkt), reporter.part(0.6, 0.8));
        results.set(errorsOutput, mErrorLayer);
    }
    if (mReport) {
        writeAtomically(mReport->path(),
                        accuracyReport(findings, reporter.part(0.8, 1)).toStdString());
        results.set(reportOutput, mReport->path());
    }
}

void AssessAlgorithm::finish(QgsProcessingContext& context)
{
    if (!mErrors || !context.project() || context.willLoadLayerOnCompletion(mErrorLayer))
        return;
    using Hint = QgsProcessingUtils::LayerHint;
    context.addLayerToLoadOnCompletion(
        mErrorLayer, {QObject::tr("Errors of %1").arg(mSurface.name), context.project(),
                      errorsOutput.name, mErrors->isRaster() ? Hint::Raster : Hint::Vector});
}

} // namespace tinsmith::plugin
