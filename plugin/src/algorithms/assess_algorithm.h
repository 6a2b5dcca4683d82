#pragma once

#include "algorithms/algorithm.h"
#include "output/accuracy_report.h"
#include "output/error_file.h"
#include "request/ground.h"

namespace tinsmith::plugin {

class AssessAlgorithm : public Algorithm {
  public:
    QString name() const override { return QStringLiteral("assess"); }
    QString displayName() const override { return QObject::tr("Assess the accuracy of a TIN"); }
    QString group() const override { return QObject::tr("Check a TIN or a survey"); }
    QString groupId() const override { return QStringLiteral("analyse"); }
    QStringList tags() const override;
    QString shortDescription() const override;
    QString shortHelpString() const override;

  private:
    ParameterList parameters() const override;
    OutputList outputs() const override;
    void open(const Arguments& arguments) override;
    void execute(Results& results, const Reporter& reporter) override;
    void finish(QgsProcessingContext& context) override;

    /// Brings the mesh into the longitudes and the height unit of the ground.
    void fitMeshTo(const Ground& ground, const Reporter& reporter);

    Surface mSurface;
    Request mRequest;
    /// MESH and INPUT name the same thing.
    bool mIsSameSource = false;
    std::optional<ErrorFile> mErrors;
    /// As QGIS opens what was written.
    QString mErrorLayer;
    std::optional<OutputFile> mReport;
};

} // namespace tinsmith::plugin
