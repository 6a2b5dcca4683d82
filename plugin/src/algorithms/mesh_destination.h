#pragma once

#include "algorithms/built_mesh.h"
#include "output/mesh_output.h"
#include "parameters/output_kinds.h"
#include "parameters/results.h"

namespace tinsmith::plugin {

namespace param {

inline constexpr Parameter meshOutput{
    "OUTPUT", kind::File{Content::Mesh}, QT_TR_NOOP("TIN"),
    QT_TR_NOOP("The mesh file: .nc (UGRID), .2dm or .ply. UGRID also stores the CRS, the height "
               "unit and the tolerance.")};

inline constexpr Parameter solverOutput{
    meshOutput.name, kind::File{Content::Solver}, meshOutput.label,
    QT_TR_NOOP("The mesh file: .nc (UGRID), .2dm, .slf (Selafin, with a .cli file beside it), .msh "
               "(Gmsh, which QGIS cannot show) or .ply.")};

} // namespace param

/// Takes a finished mesh to the file of OUTPUT, the log, the results and the project.
class MeshDestination {
  public:
    /// What deliver() sets, beside OUTPUT.
    [[nodiscard]] static OutputList outputs();

    /// The input is as in Request: its name, and its layer or path.
    MeshDestination(const Arguments& arguments, QString inputName, QString inputSource,
                    const Parameter<kind::File>& output = param::meshOutput);

    [[nodiscard]] const OutputFile& file() const { return mFile; }

    /// The metadata is the ground's.
    void deliver(const BuiltMesh& built, MeshMetadata metadata, Results& results,
                 const Reporter& reporter);
    void addToProject(QgsProcessingContext& context) const;

  private:
    OutputFile mFile;
    QString mInputName;
    QString mInputSource;
    /// Empty for a mesh so large that adding it to the project could hang QGIS.
    std::optional<MeshLayerDetails> mLayer;
};

} // namespace tinsmith::plugin
