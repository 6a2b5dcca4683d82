#pragma once

#include "algorithms/builder_algorithm.h"
#include "tinsmith/greedy.h"

namespace tinsmith::plugin {

class GreedyAlgorithm : public BuilderAlgorithm {
  public:
    QString name() const override { return QStringLiteral("greedy"); }
    QString displayName() const override { return QObject::tr("Quick TIN (greedy insertion)"); }
    QString shortDescription() const override
    {
        return QObject::tr("Makes a Delaunay TIN within a vertical tolerance, in the least time.");
    }

  protected:
    QString methodHelp() const override
    {
        return QObject::tr("Starts from the outline of the data and keeps adding the sample that "
                           "the mesh misses by most, until the tolerance or the vertex budget is "
                           "reached. This is the fastest method, and its triangles are Delaunay.");
    }

    bool canTile() const override { return true; }

    Result build(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback) override
    {
        return greedy(samples, domain, options, feedback);
    }
};

} // namespace tinsmith::plugin
