// Where a mesh keeps its heights: in its vertices, or in a dataset on its nodes or faces.
#pragma once

#include <functional>

#include "input/meshes/faces.h"
#include "input/readers.h"

namespace tinsmith::plugin {

struct MeshDataset {
    /// The first is the one to show.
    QStringList names;
    bool isOnFaces = false;
    HeightReference heights = {};
    /// It has several times, of which the first is read.
    bool varies = false;
    /// One for each vertex or face; NaN where there is none.
    std::function<std::vector<double>()> values = {};
};

[[nodiscard]] bool isNamed(const MeshDataset& dataset, const QString& name);

/// Makes the input a mesh. Its heights are the dataset that Z_FIELD names, or else the vertices'
/// own or, where those are all 0 or missing, a dataset with a name that is usual for the bed.
void setMesh(Input& input, Faces faces, const std::vector<MeshDataset>& datasets,
             const Opening& opening);

} // namespace tinsmith::plugin
