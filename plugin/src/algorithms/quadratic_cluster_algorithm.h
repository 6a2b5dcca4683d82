#pragma once

#include "algorithms/builder_algorithm.h"
#include "tinsmith/quadratic_cluster.h"

namespace tinsmith::plugin {

class QuadraticClusterAlgorithm : public BuilderAlgorithm {
  public:
    QString name() const override { return QStringLiteral("quadraticcluster"); }
    QString displayName() const override { return QObject::tr("Lattice TIN (quadratic clusters)"); }
    QString shortDescription() const override
    {
        return QObject::tr("Covers smooth ground with regular patches of triangles, at one or "
                           "more levels of detail.");
    }

  protected:
    QString methodHelp() const override;
    ParameterList ownParameters() const override;
    OutputList outputs() const override;
    void readOwnArguments(const Arguments& arguments) override;
    Result build(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback) override;
    void writeOwnOutputs(Results& results, const Reporter& reporter) override;

  private:
    [[nodiscard]] QString writeClusters(QgsProcessingContext& context,
                                        const Reporter& reporter) const;

    QuadraticClusterOptions mOwn;
    std::vector<OutputFile> mLevelOutputs;
    std::optional<FeatureOutput> mClusterOutput;
    std::vector<Result> mLevels;
    std::vector<Cluster> mClusters;
    double mRepairShare = 0;
};

} // namespace tinsmith::plugin
