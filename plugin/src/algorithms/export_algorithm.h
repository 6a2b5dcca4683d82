#pragma once

#include "algorithms/algorithm.h"
#include "output/mesh_export.h"

namespace tinsmith::plugin {

class ExportAlgorithm : public Algorithm {
  public:
    QString name() const override { return QStringLiteral("export"); }
    QString displayName() const override { return QObject::tr("Export TIN for CAD or 3D"); }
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

    std::optional<MeshExport> mExport;
};

} // namespace tinsmith::plugin
