// The promise that a mesh carries in its file, and how the promises of two meshings add up.
#pragma once

#include "input/open_input.h"
#include "tinsmith/build.h"

namespace tinsmith::plugin {

/// For a mesh whose heights are multiplied by the factor.
[[nodiscard]] MeshRecord scaled(MeshRecord record, double factor);

/// What holds for two meshes together. An empty record is of ground that is exact.
[[nodiscard]] MeshRecord lessExactOf(const MeshRecord& a, const MeshRecord& b);

/// How far the mesh can be from the first ground at any place, if the record promises that.
[[nodiscard]] std::optional<double> boundEverywhere(const MeshRecord& record);

/// The tolerance if it was met, or else the error reached.
[[nodiscard]] double boundOf(const Result& result);

/// For a mesh made from ground with that record. If it has one, the log says what they add up to.
[[nodiscard]] MeshRecord recordOf(const Result& result, const MeshRecord& ground,
                                  const Reporter& reporter);

} // namespace tinsmith::plugin
