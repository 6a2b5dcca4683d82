// The Processing provider, and the two functions that the Python loader calls.
#include "provider.h"

#include <QIcon>
#include <qgsapplication.h>
#include <qgsprocessingprovider.h>
#include <qgsprocessingregistry.h>

#include "algorithms/assess_algorithm.h"
#include "algorithms/compact_algorithm.h"
#include "algorithms/export_algorithm.h"
#include "algorithms/greedy_algorithm.h"
#include "algorithms/import_landxml_algorithm.h"
#include "algorithms/locdel_algorithm.h"
#include "algorithms/quadratic_cluster_algorithm.h"
#include "algorithms/refine_decimate_algorithm.h"
#include "algorithms/solver_mesh_algorithm.h"
#include "algorithms/survey_algorithms.h"
#include "algorithms/terrain_tiles_algorithm.h"
#include "algorithms/tile_algorithms.h"
#include "support/running.h"
#include "volume/volume_algorithm.h"

namespace tinsmith::plugin {
namespace {

constexpr auto providerId = "tinsmith";

class Provider : public QgsProcessingProvider {
  public:
    QString id() const override { return providerId; }
    QString name() const override { return QStringLiteral("Tinsmith"); }
    QString versionInfo() const override { return QStringLiteral(TINSMITH_VERSION); }
    QString svgIconPath() const override { return iconPath; }
    QIcon icon() const override { return QIcon(iconPath); }

  protected:
    void loadAlgorithms() override
    {
        // In the order of the manual.
        add<CompactAlgorithm, GreedyAlgorithm, RefineDecimateAlgorithm, LocDelAlgorithm,
            QuadraticClusterAlgorithm, SolverMeshAlgorithm, AssessAlgorithm, VolumeAlgorithm,
            SuggestSamplesAlgorithm, LowerBoundAlgorithm, ExportAlgorithm, ImportLandXmlAlgorithm,
            PlanTilesAlgorithm, BuildTilesAlgorithm, MergeTilesAlgorithm, TerrainTilesAlgorithm>();
    }

  private:
    template <class... Algorithms> void add() { (addAlgorithm(new Registered<Algorithms>), ...); }
};

} // namespace

QgsProcessingProvider& lastingProvider()
{
    static auto* provider = new Provider;
    return *provider;
}

} // namespace tinsmith::plugin

extern "C" Q_DECL_EXPORT void tinsmith_load()
{
    QgsApplication::processingRegistry()->addProvider(new tinsmith::plugin::Provider);
}

extern "C" Q_DECL_EXPORT void tinsmith_unload()
{
    tinsmith::plugin::Running::stopAll();
    QgsApplication::processingRegistry()->removeProvider(tinsmith::plugin::providerId);
}
