#pragma once

#include "algorithms/builder_algorithm.h"
#include "algorithms/compact_parameters.h"

namespace tinsmith::plugin {

class CompactAlgorithm : public BuilderAlgorithm {
  public:
    QString name() const override { return QStringLiteral("compact"); }
    QString displayName() const override { return QObject::tr("Compact TIN (fewest triangles)"); }
    QString shortDescription() const override
    {
        return QObject::tr("Makes the smallest TIN it can find within a vertical tolerance.");
    }

  protected:
    QString methodHelp() const override
    {
        return QObject::tr("Makes a quick TIN, then removes vertices, moves them and flips edges "
                           "for as long as the tolerance holds. It takes longer than greedy "
                           "insertion and needs far fewer triangles. Given a vertex budget, it "
                           "looks for the smallest error instead.");
    }

    ParameterList ownParameters() const override
    {
        return {param::effort, param::fitHeights, param::minAngle, param::timeLimit};
    }

    void readOwnArguments(const Arguments& arguments) override
    {
        mOwn = compactOptions(arguments);
        mOwn.timeLimit = arguments[param::timeLimit];
    }

    // Each tile would take the whole of a time limit.
    bool canTile() const override { return !mOwn.timeLimit; }
    std::optional<CompactOptions> seamThinning() const override { return mOwn; }

    Result build(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback) override
    {
        return compact(samples, domain, options, mOwn, feedback);
    }

  private:
    CompactOptions mOwn;
};

} // namespace tinsmith::plugin
