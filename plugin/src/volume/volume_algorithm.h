#pragma once

#include "algorithms/algorithm.h"

namespace tinsmith::plugin {

class VolumeAlgorithm : public Algorithm {
  public:
    QString name() const override { return QStringLiteral("volume"); }
    QString displayName() const override { return QObject::tr("Cut, fill and stockpile volumes"); }
    QString group() const override { return QObject::tr("Measure volumes"); }
    QString groupId() const override { return QStringLiteral("volumes"); }
    QStringList tags() const override;
    QString shortDescription() const override;
    QString shortHelpString() const override;

  private:
    ParameterList parameters() const override;
    OutputList outputs() const override;
    void open(const Arguments& arguments) override;
    void execute(Results& results, const Reporter& reporter) override;
    void finish(QgsProcessingContext& context) override;

    struct Run;
    std::shared_ptr<Run> mRun;
};

} // namespace tinsmith::plugin
