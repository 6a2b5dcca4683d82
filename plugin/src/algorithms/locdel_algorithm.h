#pragma once

#include "algorithms/builder_algorithm.h"
#include "tinsmith/locdel.h"

namespace tinsmith::plugin {

class LocDelAlgorithm : public BuilderAlgorithm {
  public:
    QString name() const override { return QStringLiteral("locdel"); }
    QString displayName() const override { return QObject::tr("Data-dependent TIN (LocDel)"); }
    QString shortDescription() const override
    {
        return QObject::tr("Joins the samples with edges that follow the shape of the ground.");
    }

  protected:
    QString methodHelp() const override
    {
        return QObject::tr("Starts from the Delaunay triangulation and swaps edges so that they "
                           "run along ridges, banks and valleys (after Margaliot and Gotsman). "
                           "Choose it for a sparse survey of smooth ground, where it is closer to "
                           "the ground between the samples. With neither a tolerance nor a budget "
                           "it keeps every sample.");
    }

    AnyParameter toleranceParameter() const override
    {
        return param::tolerance.withLabel(QT_TR_NOOP("Tolerance (height units; default: keep all)"))
            .withHelp(
                QT_TR_NOOP("The largest vertical error at any sample, in height units. Empty keeps "
                           "every sample, unless there is a vertex budget."));
    }

    ParameterList ownParameters() const override { return {criterion}; }
    void readOwnArguments(const Arguments& arguments) override
    {
        mCriterion = arguments[criterion];
    }

    Result build(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback) override
    {
        return locDel(samples, domain, options, mCriterion, feedback);
    }

  private:
    static constexpr Parameter criterion{
        "CRITERION",
        kind::choice(Criterion::LocDel, QT_TR_NOOP("LocDel"), QT_TR_NOOP("Angle between normals"),
                     QT_TR_NOOP("Saddle (Desnoguès–Devillers)"), QT_TR_NOOP("Delaunay")),
        QT_TR_NOOP("Swap criterion"),
        QT_TR_NOOP("LocDel takes the diagonal that best fits a local quadratic. The angle takes "
                   "the smoother one. The saddle test applies where the ground is a saddle, and "
                   "leaves the rest Delaunay.")};

    Criterion mCriterion = Criterion::LocDel;
};

} // namespace tinsmith::plugin
