// The quality of a solver's mesh, for formats that have no place for it.
#pragma once

class QgsMeshLayer;

namespace tinsmith::plugin {

/// Gives the layer the smallest angle, the shortest edge and the area ratio of each face, in
/// memory. If it has them already, they are measured anew, wanted or not.
void updateQualityDatasets(QgsMeshLayer& layer, bool areWanted);

} // namespace tinsmith::plugin
