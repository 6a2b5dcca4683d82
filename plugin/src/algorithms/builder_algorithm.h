#pragma once

#include "algorithms/algorithm.h"
#include "algorithms/mesh_destination.h"

namespace tinsmith::plugin {

/// Layers in, one core call, a mesh out. A builder adds its names, its own parameters and the call.
class BuilderAlgorithm : public Algorithm {
  public:
    QString group() const override { return QObject::tr("Build a TIN"); }
    QString groupId() const override { return QStringLiteral("build"); }
    QStringList tags() const override;
    QString shortHelpString() const final;

    /// The mesh alone, without any file. Call it on a worker thread, after prepare().
    [[nodiscard]] BuiltMesh makeMesh(const Reporter& reporter);

  protected:
    /// A paragraph on how the method works and when to choose it.
    [[nodiscard]] virtual QString methodHelp() const = 0;
    [[nodiscard]] virtual ParameterList ownParameters() const { return {}; }
    /// The names of those that the dialog shows between the tolerance and the output. It has room
    /// for two without scrolling, and folds the rest.
    [[nodiscard]] virtual QStringList shownParameters() const
    {
        return {param::breaklines.name, param::boundary.name};
    }
    [[nodiscard]] virtual AnyParameter toleranceParameter() const { return param::tolerance; }
    virtual void readOwnArguments(const Arguments& /*arguments*/) {}
    /// Called on the worker thread before build().
    virtual void readOwnLayers(const Request& /*request*/, const Reporter& /*reporter*/) {}
    [[nodiscard]] virtual Result build(const Samples& samples, const Domain& domain,
                                       const Options& options, const Feedback& feedback) = 0;
    /// As in Method.
    [[nodiscard]] virtual bool canTile() const { return false; }
    [[nodiscard]] virtual std::optional<CompactOptions> seamThinning() const { return {}; }
    /// A builder for flow solvers gives the place where build() leaves the labels of its mesh. It
    /// is never null, and OUTPUT then takes the solvers' formats too.
    [[nodiscard]] virtual const MeshLabels* solverLabels() const { return nullptr; }
    /// Called on the worker thread once OUTPUT is written.
    virtual void writeOwnOutputs(Results& /*results*/, const Reporter& /*reporter*/) {}
    [[nodiscard]] OutputList outputs() const override { return MeshDestination::outputs(); }

    // Valid from readOwnArguments() on.
    [[nodiscard]] MeshMetadata metadata() const;
    [[nodiscard]] const OutputFile& outputFile() const { return mDestination->file(); }

  private:
    [[nodiscard]] const Parameter<kind::File>& outputParameter() const
    {
        return solverLabels() ? param::solverOutput : param::meshOutput;
    }
    [[nodiscard]] ParameterList parameters() const final;
    void open(const Arguments& arguments) final;
    void execute(Results& results, const Reporter& reporter) final;
    void finish(QgsProcessingContext& context) final { mDestination->addToProject(context); }

    Request mRequest;
    std::optional<MeshDestination> mDestination;
};

} // namespace tinsmith::plugin
