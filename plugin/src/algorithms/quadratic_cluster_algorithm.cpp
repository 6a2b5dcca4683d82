#include "algorithms/quadratic_cluster_algorithm.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <qgsgeometry.h>

#include "request/record.h"
#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

constexpr Parameter levelsParameter{
    "LEVELS", kind::Text{}, QT_TR_NOOP("Further tolerances"),
    QT_TR_NOOP("Such as \"2, 5, 10\". Each gets a mesh beside the output, with the tolerance in "
               "its name.")};
const Parameter errorSplitParameter{
    "ERROR_SPLIT", kind::Number<double>{{QuadraticClusterOptions().errorSplit, 0.01, 0.99}},
    QT_TR_NOOP("Share of the tolerance for the fit"),
    QT_TR_NOOP("The quadratics may miss the samples by this share of the tolerance, and the "
               "triangles may miss the quadratics by the rest."),
    advanced};
constexpr Parameter clustersParameter{
    "CLUSTERS", kind::Sink{.type = compat::polygonLayer, .isOptional = true},
    QT_TR_NOOP("Clusters"),
    QT_TR_NOOP("The cell of each cluster, with the type and the error of its quadratic.")};
constexpr Output<QStringList> levelMeshes{"LEVEL_MESHES",
                                          QT_TR_NOOP("Meshes of further tolerances")};
constexpr result::Measure repairShare{"REPAIR_SHARE",
                                      QT_TR_NOOP("Share of the vertices added by repair")};

/// Each once, in the order given.
std::vector<double> parseLevels(const QString& text)
{
    std::vector<double> levels;
    for (const QString& word : text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const double level = word.toDouble(&isNumber);
        if (!isNumber || !(level >= 0) || std::isinf(level)) {
            fail(QObject::tr("LEVELS must be tolerances such as \"0.5, 2, 10\", but has \"%1\".")
                     .arg(word));
        }
        if (std::ranges::find(levels, level) == levels.end())
            levels.push_back(level);
    }
    return levels;
}

} // namespace

QString QuadraticClusterAlgorithm::methodHelp() const
{
    return QObject::tr("Splits the ground into clusters that a quadratic fits, covers each with "
                       "the lattice of triangles that suits its curvature, and stitches them "
                       "together (after Bertram and others). The vertices lie on the fitted "
                       "surfaces and not on samples, which smooths noise. On rough ground it "
                       "takes more triangles than the other methods.");
}

ParameterList QuadraticClusterAlgorithm::ownParameters() const
{
    return {levelsParameter, errorSplitParameter, clustersParameter};
}

OutputList QuadraticClusterAlgorithm::outputs() const
{
    OutputList all = BuilderAlgorithm::outputs();
    all.insert(all.end(), {levelMeshes, repairShare});
    return all;
}

void QuadraticClusterAlgorithm::readOwnArguments(const Arguments& arguments)
{
    mOwn = {arguments[errorSplitParameter], parseLevels(arguments[levelsParameter])};
    const QString& path = outputFile().path();
    const QString suffix = '.' + QFileInfo(path).suffix();
    for (const double level : mOwn.levels) {
        mLevelOutputs.emplace_back(levelsParameter.name,
                                   path.chopped(suffix.size()) + '_' +
                                       QString::number(level, 'g', 15) + suffix,
                                   Content::Mesh, arguments.files());
    }
    mClusterOutput = arguments[clustersParameter];
}

Result QuadraticClusterAlgorithm::build(const Samples& samples, const Domain& domain,
                                        const Options& options, const Feedback& feedback)
{
    ClusteredResult result = quadraticCluster(samples, domain, options, mOwn, feedback);
    mLevels = std::move(result.levels);
    mClusters = std::move(result.clusters);
    mRepairShare = static_cast<double>(result.repairedVertices) /
                   static_cast<double>(result.tin.vertices.size());
    return std::move(static_cast<Result&>(result));
}

void QuadraticClusterAlgorithm::writeOwnOutputs(Results& results, const Reporter& reporter)
{
    QStringList paths;
    for (std::size_t i = 0; i < mLevels.size(); ++i) {
        const Result& level = mLevels[i];
        const QString& path = mLevelOutputs[i].path();
        MeshMetadata own = metadata();
        own.record = recordOf(level, own.record, Reporter(nullptr));
        writeMesh(mLevelOutputs[i], level.tin, own, reporter.part(0, 0));
        reporter.relay(level.notes, level.warnings, QFileInfo(path).fileName());
        paths.append(path);
    }
    results.set(levelMeshes, paths);
    results.set(repairShare, mRepairShare);
    if (mClusterOutput)
        results.set(clustersParameter, writeClusters(results.layerContext(), reporter));
}

QString QuadraticClusterAlgorithm::writeClusters(QgsProcessingContext& context,
                                                 const Reporter& reporter) const
{
    // In the order of tinsmith::ClusterType. Styles and filters match these, so they stay English.
    const QStringList types{"planar", "parabolic", "elliptic", "hyperbolic"};
    const auto fill = [&](std::size_t i, QgsFeature& feature) {
        const Cluster& cluster = mClusters[i];
        QgsPolylineXY ring;
        for (const Point2 corner : cluster.cell)
            ring.append({corner.x, corner.y});
        ring.append(QgsPointXY(ring.first()));
        feature.setGeometry(QgsGeometry::fromPolygonXY({ring}));
        feature.setAttributes(QgsAttributes()
                              << types[static_cast<int>(cluster.type)] << cluster.error
                              << static_cast<int>(cluster.samples));
    };
    const QList<QgsField> fields{QgsField("type", compat::textField),
                                 QgsField("error", compat::realField),
                                 QgsField("samples", compat::integerField)};
    return mClusterOutput->write({translated(clustersParameter.label), "Polygon", fields,
                                  metadata().crs, mClusters.size(), fill},
                                 context, reporter);
}

} // namespace tinsmith::plugin
