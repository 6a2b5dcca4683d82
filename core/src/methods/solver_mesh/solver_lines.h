// Puts the regions and the strings into the seed mesh, and straightens its lines.
#pragma once

#include "methods/solver_mesh/line_graph.h"
#include "methods/solver_mesh/region_map.h"

namespace tinsmith {

struct SolverLines {
    RegionMap regions;
    /// Their nodes are vertices of the seed, between which each runs straight.
    std::vector<NodeString> strings;
    std::vector<Message> warnings;
};

/// About how far apart the samples under the mesh are, on the ground.
[[nodiscard]] double sampleSpacing(const Triangulation& mesh, const SampleSet& samples);

/// `quality` is the squared sine of the minimum angle. Throws Error.
[[nodiscard]] SolverLines laySolverLines(Triangulation& seed, const Domain& domain,
                                         const SolverMeshOptions& options, double quality,
                                         const Job& job);

/// The strings through every vertex that the mesh has got on them since, numbered as in its Tin.
[[nodiscard]] std::vector<NodeString> nodeStringsOf(const Triangulation& mesh,
                                                    std::vector<NodeString> strings);

} // namespace tinsmith
