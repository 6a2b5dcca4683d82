#pragma once

#include "request/request.h"
#include "tinsmith/solver_mesh.h"

namespace tinsmith::plugin {

/// REGIONS and STRINGS, with their fields. Make it on the thread of the layers.
class SolverLayers {
  public:
    [[nodiscard]] static ParameterList parameters();

    /// Fails for a field that is named and missing.
    explicit SolverLayers(const Arguments& arguments);

    // In the CRS of the request.
    [[nodiscard]] std::vector<Region> regions(const Request& request,
                                              const Reporter& reporter) const;
    [[nodiscard]] std::vector<NamedLine> strings(const Request& request,
                                                 const Reporter& reporter) const;

  private:
    std::optional<Features> mRegions;
    std::optional<Features> mStrings;
    /// Each is the position of the field, or -1.
    int mAreaField = -1;
    int mMaterialField = -1;
    int mNameField = -1;
};

} // namespace tinsmith::plugin
