// Mesh layers, and the formats that MDAL reads for us.
#include <QFileInfo>
#include <cpl_error.h>
#include <qgsmeshlayer.h>
#include <qgsprocessingcontext.h>

#include "input/file_access.h"
#include "input/meshes/bed.h"
#include "input/meshes/mesh_readers.h"
#include "input/meshes/ply_header.h"
#include "input/meshes/selafin_labels.h"
#include "input/meshes/selafin_records.h"

namespace tinsmith::plugin {
namespace {

QString driverOf(const QgsMeshLayer& layer)
{
    return layer.dataProvider()->driverMetadata().name();
}

/// QGIS opens these as meshes, but every vertex is at height 0.
bool holdsRasters(const QgsMeshLayer& layer)
{
    return driverOf(layer) == QLatin1String("NETCDF") || driverOf(layer) == QLatin1String("GRIB");
}

Faces facesOf(QgsMeshLayer& layer)
{
    // A layer that has been drawn or edited has its mesh at hand, and the copy shares its memory.
    QgsMesh mesh;
    if (const QgsMesh* held = layer.nativeMesh(); held && (layer.isEditable() || held->faceCount()))
        mesh = *held;
    else
        layer.dataProvider()->populateMesh(&mesh);

    Faces faces;
    for (const QgsMeshVertex& vertex : std::as_const(mesh.vertices))
        faces.vertices.push_back({vertex.x(), vertex.y(), vertex.z()});
    const auto exists = [&](int vertex) { return vertex >= 0 && vertex < mesh.vertexCount(); };
    for (const QgsMeshFace& face : std::as_const(mesh.faces)) {
        if (std::ranges::all_of(face, exists))
            faces.corners.insert(faces.corners.end(), face.begin(), face.end());
        faces.endFace();
    }
    return faces;
}

std::vector<MeshDataset> datasetsOf(const QgsMeshLayer& layer)
{
    using Group = QgsMeshDatasetGroupMetadata;
    std::vector<MeshDataset> datasets;
    for (const int index : layer.datasetGroupsIndexes()) {
        const Group group = layer.datasetGroupMetadata(index);
        const bool isOnFaces = group.dataType() == Group::DataOnFaces;
        if (!group.isScalar() || (!isOnFaces && group.dataType() != Group::DataOnVertices))
            continue;
        QStringList names{group.name()};
        QString unit = group.extraOptions().value(QStringLiteral("units"));
        if (driverOf(layer) == QLatin1String("SELAFIN")) {
            // Sixteen characters of name, padded with spaces, and then the unit.
            constexpr int nameLength = 16;
            names.prepend(group.name().left(nameLength).trimmed());
            unit = group.name().mid(nameLength);
        }
        const int count =
            isOnFaces ? layer.dataProvider()->faceCount() : layer.dataProvider()->vertexCount();
        datasets.push_back(
            {names,
             isOnFaces,
             {metresIn(unit)},
             layer.datasetCount(index) > 1,
             [&layer, index, count] {
                 const QVector<double> values = layer.datasetValues({index, 0}, 0, count).values();
                 return std::vector(values.begin(), values.end());
             }});
    }
    return datasets;
}

Input inputOf(QgsMeshLayer& layer, const QString& path, const Opening& opening)
{
    Input input = inputAt(path);
    input.name = layer.name();
    Faces faces = facesOf(layer);
    const std::vector<MeshDataset> datasets = datasetsOf(layer);
    // Edits renumber the mesh, and the files know nothing of that.
    if (driverOf(layer) == QLatin1String("SELAFIN") && !layer.isModified())
        addSelafinLabels(input, faces, datasets, opening.reporter);
    setMesh(input, std::move(faces), datasets, opening);
    if (driverOf(layer) == QLatin1String("PLY") && isFile(path))
        declareCrs(input, crsOfPly(path));
    if (!input.crs.isValid())
        input.crs = horizontalOf(layer.crs());
    input.heights = completed(input.heights, heightsOf(layer.crs()));
    return input;
}

} // namespace

std::optional<Input> openMeshFile(const SourceName& source, Opening& opening)
{
    if (!isFile(source.path))
        return std::nullopt;
    Inputs inputs =
        is2dmFile(source.path) ? open2dm(source.path, opening) : openUgrid(source, opening);
    return inputs.empty() ? std::nullopt : std::optional(std::move(inputs.front()));
}

Inputs openWithMdal(const QString& path, Opening& opening)
{
    if (is2dmFile(path))
        return open2dm(path, opening);
    requireWholePly(path);
    requireWholeSelafin(path);
    // MDAL tries GDAL too, which complains of every file that is not its own.
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    QgsMeshLayer::LayerOptions options(opening.context.transformContext());
    options.skipCrsValidation = true;
    QgsMeshLayer layer(onDisk(path), QFileInfo(path).completeBaseName(), QStringLiteral("mdal"),
                       options);
    if (!layer.isValid() || holdsRasters(layer))
        return {};
    return {inputOf(layer, path, opening)};
}

Input openMeshLayer(QgsMeshLayer& layer, Opening& opening)
{
    // What the file says is better read by us, unless the layer has more than the file.
    const bool hasMore =
        layer.isModified() ||
        (!opening.options.zField.isEmpty() &&
         (layer.extraDatasetGroupCount() > 0 || !layer.dataProvider()->extraDatasets().isEmpty()));
    const SourceName source = sourceNameOf(layer.source());
    if (std::optional<Input> input = hasMore ? std::nullopt : openMeshFile(source, opening))
        return *input;
    if (holdsRasters(layer)) {
        fail(QObject::tr("%1 holds rasters, not a mesh with heights. Add the one with the heights "
                         "as a raster layer, and use that.")
                 .arg(layer.name()));
    }
    if (isFile(source.path)) {
        requireWholePly(source.path);
        requireWholeSelafin(source.path);
    }
    return inputOf(layer, source.path, opening);
}

} // namespace tinsmith::plugin
