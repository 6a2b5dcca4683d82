#include "output/quality_datasets.h"

#include <qgsmeshdataset.h>
#include <qgsmeshlayer.h>

#include "output/mesh_metadata.h"

namespace tinsmith::plugin {
namespace {

/// Lives as long as its layer. QGIS cannot take a dataset away again, so we keep hold of ours.
class QualityDatasets : public QObject {
  public:
    using QObject::QObject;
    std::array<std::shared_ptr<QgsMeshMemoryDataset>, qualityMeasures.size()> datasets;
};

/// Empty unless all its faces are triangles.
Tin trianglesOfLayer(QgsMeshLayer& layer)
{
    QgsMesh mesh;
    layer.dataProvider()->populateMesh(&mesh);
    Tin tin;
    for (const QgsMeshVertex& vertex : std::as_const(mesh.vertices))
        tin.vertices.push_back({vertex.x(), vertex.y(), vertex.z()});
    for (const QgsMeshFace& face : std::as_const(mesh.faces)) {
        if (face.size() != 3)
            return {};
        std::ranges::copy(face, tin.triangles.emplace_back().begin());
    }
    return tin;
}

} // namespace

void updateQualityDatasets(QgsMeshLayer& layer, bool areWanted)
{
    const QString name = QStringLiteral("tinsmith/quality");
    auto* held = dynamic_cast<QualityDatasets*>(layer.findChild<QObject*>(name));
    if (!layer.isValid() || (!held && !areWanted))
        return;
    if (!held) {
        held = new QualityDatasets(&layer);
        held->setObjectName(name);
    }
    const MeshQuality quality =
        meshQualityOf(trianglesOfLayer(layer), MeshMetadata{layer.crs()}.units());
    for (std::size_t i = 0; i < qualityMeasures.size(); ++i) {
        const QualityMeasure& measure = qualityMeasures.at(i);
        std::shared_ptr<QgsMeshMemoryDataset>& dataset = held->datasets.at(i);
        const bool isNew = !dataset;
        if (isNew)
            dataset = std::make_shared<QgsMeshMemoryDataset>();
        dataset->values.clear();
        for (const double value : quality.*measure.values)
            dataset->values.append(QgsMeshDatasetValue(value));
        dataset->valid = true;
        dataset->calculateMinMax();
        if (isNew) {
            auto group = std::make_unique<QgsMeshMemoryDatasetGroup>(
                QLatin1String(measure.title), QgsMeshDatasetGroupMetadata::DataOnFaces);
            group->addDataset(dataset);
            group->initialize();
            layer.addDatasets(group.release());
        }
    }
}

} // namespace tinsmith::plugin
