#pragma once

#include "algorithms/builder_algorithm.h"
#include "tinsmith/refine_decimate.h"

namespace tinsmith::plugin {

class RefineDecimateAlgorithm : public BuilderAlgorithm {
  public:
    QString name() const override { return QStringLiteral("refinedecimate"); }
    QString displayName() const override
    {
        return QObject::tr("Small Delaunay TIN (refine and decimate)");
    }
    QString shortDescription() const override
    {
        return QObject::tr("Makes a Delaunay TIN of fewer samples than greedy insertion keeps.");
    }

  protected:
    QString methodHelp() const override
    {
        return QObject::tr("Adds samples and removes the ones that later additions made "
                           "unnecessary, in turn, until that stops helping (after Pedrini). Choose "
                           "it when the mesh must be Delaunay, or when another program will "
                           "triangulate its vertices again.");
    }

    ParameterList ownParameters() const override { return {conforming, priority}; }

    void readOwnArguments(const Arguments& arguments) override
    {
        mOwn = {arguments[priority], arguments[conforming]};
    }

    Result build(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback) override
    {
        return refineDecimate(samples, domain, options, mOwn, feedback);
    }

  private:
    static constexpr Parameter conforming{
        "CONFORMING", kind::Flag{}, QT_TR_NOOP("Keep the mesh Delaunay across breaklines"),
        QT_TR_NOOP("Adds vertices on the breaklines, at the lines' heights, until their edges are "
                   "Delaunay too.")};
    static constexpr Parameter priority{
        "PRIORITY",
        kind::choice(RefineDecimateOptions().priority, QT_TR_NOOP("Error"),
                     QT_TR_NOOP("Error × local deviation"), QT_TR_NOOP("Error ÷ local deviation")),
        QT_TR_NOOP("Insertion priority"),
        QT_TR_NOOP("Which sample is added first. Multiplying by the standard deviation of the "
                   "heights around it favours rough ground, and dividing favours smooth ground."),
        advanced};

    RefineDecimateOptions mOwn;
};

} // namespace tinsmith::plugin
