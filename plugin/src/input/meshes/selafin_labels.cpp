#include "input/meshes/selafin_labels.h"

#include <QFileInfo>

#include "input/file_access.h"
#include "tinsmith/solver_formats.h"

namespace tinsmith::plugin {

void addSelafinLabels(Input& input, Faces& faces, const std::vector<MeshDataset>& datasets,
                      const Reporter& reporter)
{
    Tin tin{faces.vertices, {}};
    for (std::size_t i = 0; i < faces.ends.size(); ++i) {
        if (faces.face(i).size() != 3)
            return;
        std::ranges::copy(faces.face(i), tin.triangles.emplace_back().begin());
    }
    for (const MeshDataset& dataset : datasets) {
        if (isNamed(dataset, QStringLiteral("FRIC_ID")))
            faces.labels.materials = materialsFromNodes(tin, dataset.values());
    }
    const QString stem = input.path.chopped(QFileInfo(input.path).suffix().size());
    const QString path = stem + QLatin1String(isFile(stem + "cli") ? "cli" : "CLI");
    if (!isFile(path))
        return;
    input.files.append(path);
    try {
        faces.labels.strings = readLiquidBoundaries(*openStream(path), tin);
    } catch (const Error& error) {
        // The surface is whole without them.
        reporter.relay({}, {error.reason()}, fileNameOf(path));
    }
}

} // namespace tinsmith::plugin
