// The algorithms that judge a set of surveyed points and make no mesh.
#pragma once

#include <qgsgeometry.h>

#include "algorithms/algorithm.h"
#include "parameters/output_kinds.h"
#include "request/ground.h"
#include "support/errors.h"
#include "tinsmith/lower_bound.h"
#include "tinsmith/suggest_samples.h"

namespace tinsmith::plugin {

class SurveyAlgorithm : public Algorithm {
  public:
    QString group() const final { return QObject::tr("Check a TIN or a survey"); }
    QString groupId() const final { return QStringLiteral("analyse"); }
    QStringList tags() const final
    {
        return QObject::tr("tin,mesh,dem,terrain,survey,points,sampling,density").split(',');
    }

  protected:
    [[nodiscard]] virtual ParameterList ownParameters() const = 0;

  private:
    ParameterList parameters() const final
    {
        const auto points = param::input.withLabel(QT_TR_NOOP("Surveyed points"))
                                .withHelp(QT_TR_NOOP(
                                    "The surveyed points: a layer, a point cloud or a text file."));
        return ParameterList{points} + ownParameters() + inputParameters(Purpose::Surveying);
    }
};

class SuggestSamplesAlgorithm : public SurveyAlgorithm {
  public:
    QString name() const override { return QStringLiteral("suggestsamples"); }
    QString displayName() const override { return QObject::tr("Suggest where to measure next"); }
    QString shortDescription() const override
    {
        return QObject::tr("Finds the places where a new height would improve a TIN most.");
    }
    QString shortHelpString() const override
    {
        return QObject::tr("Estimates how the ground curves between the surveyed points, and "
                           "returns the middles of the triangles that probably miss it most (after "
                           "Margaliot and Gotsman). Each place is chosen as if those before it had "
                           "been measured, which spreads them out.\n\n"
                           "The places lie within the outline of the points, because nothing is "
                           "known of the ground beyond it.");
    }

  private:
    static constexpr Parameter count{"COUNT", kind::Number<std::size_t>{{20, 1, mostSuggestions}},
                                     QT_TR_NOOP("Number of places"),
                                     QT_TR_NOOP("How many new measurements to suggest.")};
    static constexpr Parameter output{
        "OUTPUT", kind::Sink{compat::pointLayer}, QT_TR_NOOP("Places to measure"),
        QT_TR_NOOP("Points with their rank, and the expected RMS error and the area of the "
                   "triangle around each.")};

    ParameterList ownParameters() const override
    {
        return {count,
                param::boundary.withHelp(QT_TR_NOOP("Polygons that the places must lie in.")),
                output};
    }

    void open(const Arguments& arguments) override
    {
        mCount = arguments[count];
        mRequest = makeRequest(arguments, Purpose::Surveying);
        mOutput = arguments[output];
    }

    void execute(Results& results, const Reporter& reporter) override
    {
        const Ground ground = readGround(mRequest, reporter.part(0, 0.25));
        const std::vector<Suggestion> places =
            suggestSamples(ground.samples, ground.domain, mCount, reporter.part(0.25, 0.9).hooks());
        if (places.size() < mCount) {
            reporter.warn(QObject::tr("The area has room for only %1 places.")
                              .arg(formatCount(places.size())));
        }
        const auto fill = [&](std::size_t i, QgsFeature& feature) {
            const Suggestion& place = places[i];
            feature.setGeometry(QgsGeometry::fromPointXY({place.position.x, place.position.y}));
            feature.setAttributes(QgsAttributes()
                                  << static_cast<int>(i + 1) << place.error << place.area);
        };
        const QList<QgsField> fields{QgsField("rank", compat::integerField),
                                     QgsField("error", compat::realField),
                                     QgsField("area", compat::realField)};
        results.set(output, mOutput->write({translated(output.label), "Point", fields, mRequest.crs,
                                            places.size(), fill},
                                           results.layerContext(), reporter.part(0.9, 1)));
    }

    std::size_t mCount = 0;
    Request mRequest;
    std::optional<FeatureOutput> mOutput;
};

class LowerBoundAlgorithm : public SurveyAlgorithm {
  public:
    QString name() const override { return QStringLiteral("lowerbound"); }
    QString displayName() const override { return QObject::tr("Lower bound on the vertices"); }
    QString shortDescription() const override
    {
        return QObject::tr("Proves how many of the points a TIN must keep, at least.");
    }
    QString shortHelpString() const override
    {
        return QObject::tr("No TIN that covers the points, is within the tolerance and has only "
                           "those points as vertices can have fewer vertices than this (after "
                           "Fjällström). The smallest such TIN may have several times as many.\n\n"
                           "It tries every triangle, so it takes at most %1 points.")
            .arg(formatCount(mostSamplesForLowerBound));
    }

  private:
    static constexpr Parameter tolerance{
        param::tolerance.name, kind::Number<double>{{.least = 0}},
        QT_TR_NOOP("Tolerance (height units)"),
        QT_TR_NOOP("The largest vertical error at any point, in height units.")};

    ParameterList ownParameters() const override { return {tolerance}; }
    OutputList outputs() const override
    {
        return {result::vertices.withLabel(QT_TR_NOOP("Vertices, at least"))};
    }

    void open(const Arguments& arguments) override
    {
        mTolerance = arguments[tolerance];
        mRequest = makeRequest(arguments, Purpose::Surveying);
    }

    void execute(Results& results, const Reporter& reporter) override
    {
        const Ground ground = readGround(mRequest, reporter.part(0, 0.05));
        const std::size_t bound = lowerBound(
            ground.samples, mTolerance, reporter.part(0.05, 1).hooks(), mRequest.options.threads);
        reporter.note(QObject::tr("A TIN within the tolerance keeps at least %1 of the %2 points.")
                          .arg(formatCount(bound), formatCount(ground.samples.size())));
        results.set(result::vertices, bound);
    }

    double mTolerance = 0;
    Request mRequest;
};

} // namespace tinsmith::plugin
