#include "output/mesh_output.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>
#include <qgsmeshlayer.h>
#include <qgsprocessingcontext.h>

#include "output/atomic_file.h"
#include "output/batch.h"
#include "output/mesh_style.h"
#include "output/quality_datasets.h"

namespace tinsmith::plugin {
namespace {

bool areLayersDeclined()
{
    return QThread::currentThread() == QCoreApplication::instance()->thread() &&
           batchDeclinesLayers && batchDeclinesLayers();
}

class LayerFinisher : public QgsProcessingLayerPostProcessorInterface {
  public:
    LayerFinisher(MeshLayerDetails details, bool stale)
        : mDetails(std::move(details)), mStale(stale)
    {
    }

    void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& /*context*/,
                          QgsProcessingFeedback* /*feedback*/) override
    {
        auto* mesh = qobject_cast<QgsMeshLayer*>(layer);
        if (mStale)
            layer->reload();
        else if (mesh && mDetails.isDifference)
            styleDifference(*mesh);
        else if (mesh)
            styleMesh(*mesh);
        layer->setCrs(mDetails.crs);
        if (mesh)
            updateQualityDatasets(*mesh, mDetails.lacksQuality);
        layer->setCustomProperty(groundProperty, mDetails.ground);
        layer->triggerRepaint();
    }

  private:
    MeshLayerDetails mDetails;
    /// The project has a layer of the file that we replaced, and QGIS will reuse that.
    bool mStale;
};

} // namespace

void writeMesh(const OutputFile& file, const Tin& tin, const MeshMetadata& metadata,
               const Reporter& reporter)
{
    const Writer& writer = file.writer();
    if (!writer.holdsLabels && !metadata.labels.empty()) {
        reporter.note(QObject::tr("%1 has no place for materials and node strings.")
                          .arg(QLatin1String(writer.name)));
    }
    if (const QString sidecar = writer.sidecarOf(file.path()); !sidecar.isEmpty()) {
        writeAtomically(file.path(), sidecar, [&](std::ostream& out, std::ostream& beside) {
            writer.writeBoth(tin, metadata, out, beside, reporter);
            reporter.progress(1);
        });
        reporter.note(QObject::tr("The boundary conditions are in %1.")
                          .arg(QDir::toNativeSeparators(sidecar)));
        return;
    }
    writeAtomically(file.path(), [&](std::ostream& out) {
        writer.write(tin, metadata, out, reporter.hooks());
        // The last chance to cancel.
        reporter.progress(1);
    });
}

void loadOnCompletion(const OutputFile& file, const MeshLayerDetails& layer,
                      QgsProcessingContext& context)
{
    constexpr auto hint = QgsProcessingUtils::LayerHint::Mesh;
    const QString& path = file.path();
    if (!file.writer().opensInQgis) {
        auto layers = context.layersToLoadOnCompletion();
        layers.remove(path);
        context.setLayersToLoadOnCompletion(layers);
        return;
    }
    if (!context.willLoadLayerOnCompletion(path)) {
        if (!context.project() || areLayersDeclined())
            return;
        context.addLayerToLoadOnCompletion(path, {layer.name, context.project(), file.parameter()});
        context.layerToLoadOnCompletionDetails(path).forceName = true;
    }
    auto& details = context.layerToLoadOnCompletionDetails(path);
    details.layerTypeHint = hint;
    const bool stale =
        QgsProcessingUtils::mapLayerFromString(path, context, false, hint) != nullptr;
    details.setPostProcessor(new LayerFinisher(layer, stale));
}

} // namespace tinsmith::plugin
