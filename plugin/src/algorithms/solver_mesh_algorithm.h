#pragma once

#include "algorithms/builder_algorithm.h"
#include "algorithms/solver_layers.h"

namespace tinsmith::plugin {

class SolverMeshAlgorithm : public BuilderAlgorithm {
  public:
    QString name() const override { return QStringLiteral("solvermesh"); }
    QString displayName() const override { return QObject::tr("Mesh for a flood model"); }
    QString group() const override { return QObject::tr("Prepare a flood model"); }
    QString groupId() const override { return QStringLiteral("solvers"); }
    QString shortDescription() const override
    {
        return QObject::tr("Makes a TIN with a smallest angle, largest areas, materials and node "
                           "strings, within a vertical tolerance.");
    }
    QStringList tags() const override;

  protected:
    QString methodHelp() const override;
    ParameterList ownParameters() const override;
    QStringList shownParameters() const override;
    OutputList outputs() const override;
    void readOwnArguments(const Arguments& arguments) override;
    void readOwnLayers(const Request& request, const Reporter& reporter) override;
    Result build(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback) override;
    const MeshLabels* solverLabels() const override { return &mMade.labels; }
    void writeOwnOutputs(Results& results, const Reporter& reporter) override;

  private:
    SolverMeshOptions mOwn;
    std::optional<SolverLayers> mLayers;
    std::optional<FeatureOutput> mCornerOutput;
    /// Without its result, which build() hands on.
    SolverMesh mMade;
};

} // namespace tinsmith::plugin
