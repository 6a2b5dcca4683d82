#pragma once

#include "algorithms/algorithm.h"
#include "output/mesh_output.h"

namespace tinsmith::plugin {

class ImportLandXmlAlgorithm : public Algorithm {
  public:
    QString name() const override { return QStringLiteral("importlandxml"); }
    QString displayName() const override { return QObject::tr("Import LandXML surface"); }
    QString group() const override { return QObject::tr("Import and export"); }
    QString groupId() const override { return QStringLiteral("exchange"); }
    QStringList tags() const override;
    QString shortDescription() const override;
    QString shortHelpString() const override;

  private:
    ParameterList parameters() const override;
    OutputList outputs() const override;
    void open(const Arguments& arguments) override;
    void execute(Results& results, const Reporter& reporter) override;
    void finish(QgsProcessingContext& context) override;

    QString mPath;
    QString mChoice;
    QgsCoordinateReferenceSystem mGivenCrs;
    std::optional<OutputFile> mOutput;
    MeshLayerDetails mLayer;
};

} // namespace tinsmith::plugin
