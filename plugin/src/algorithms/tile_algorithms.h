// The three steps that mesh a large input on any number of machines.
#pragma once

#include "algorithms/mesh_destination.h"
#include "algorithms/tile_algorithm_base.h"
#include "tiles/plan_folder.h"

namespace tinsmith::plugin {

class PlanTilesAlgorithm : public TileAlgorithm {
  public:
    QString name() const override { return QStringLiteral("plantiles"); }
    QString displayName() const override { return QObject::tr("Step 1: Plan tiles"); }
    QString shortDescription() const override
    {
        return QObject::tr(
            "Cuts the meshing of a large raster or survey into tiles that any machine can build.");
    }
    QString shortHelpString() const override
    {
        return QObject::tr(
            "The first of three steps, before Build tiles and Merge tiles. It writes "
            "the parameters and a copy of the constraints, and of any points, into a folder.\n\n"
            "Use these steps to spread the work over several machines, or to be "
            "able to stop and go on later. Otherwise just run a quick or compact "
            "TIN, which tiles a very large input by itself.");
    }

  private:
    ParameterList parameters() const override;
    OutputList outputs() const override;
    void open(const Arguments& arguments) override;
    void execute(Results& results, const Reporter& reporter) override;
    [[nodiscard]] Plan planOf(decltype(Plan::ground) ground) const;
    /// These write the plan, and return the number of its tiles.
    [[nodiscard]] std::size_t planGrid(const Reporter& reporter) const;
    [[nodiscard]] std::size_t planPoints(const Reporter& reporter) const;

    int mTileSize = 0;
    std::optional<CompactOptions> mCompact;
    Request mRequest;
    QString mFolder;
};

class BuildTilesAlgorithm : public TileAlgorithm {
  public:
    QString name() const override { return QStringLiteral("buildtiles"); }
    QString displayName() const override { return QObject::tr("Step 2: Build tiles"); }
    QString shortDescription() const override
    {
        return QObject::tr("Meshes one tile of a plan, or all that are missing.");
    }
    QString shortHelpString() const override
    {
        return QObject::tr("The second of three steps, after Plan tiles. Tiles can be built on any "
                           "machine, in any order and at the same time.\n\n"
                           "A finished tile is never built again, so running this once more "
                           "resumes an interrupted run. A damaged tile is replaced.");
    }

  private:
    ParameterList parameters() const override;
    OutputList outputs() const override;
    void open(const Arguments& arguments) override;
    void execute(Results& results, const Reporter& reporter) override;

    std::optional<PlanFolder> mFolder;
    int mThreads = 0;
    std::size_t mFirst = 0;
    std::size_t mCount = 0;
};

class MergeTilesAlgorithm : public TileAlgorithm {
  public:
    QString name() const override { return QStringLiteral("mergetiles"); }
    QString displayName() const override { return QObject::tr("Step 3: Merge tiles"); }
    QString shortDescription() const override
    {
        return QObject::tr("Joins the tiles of a plan into one TIN without cracks.");
    }
    QString shortHelpString() const override
    {
        return QObject::tr("The last of three steps, after Plan tiles and Build tiles. The mesh "
                           "keeps the plan's tolerance at every sample, and the results are those "
                           "of the whole input.");
    }

  private:
    ParameterList parameters() const override;
    OutputList outputs() const override;
    void open(const Arguments& arguments) override;
    void execute(Results& results, const Reporter& reporter) override;
    void finish(QgsProcessingContext& context) override { mDestination->addToProject(context); }

    std::optional<PlanFolder> mFolder;
    int mThreads = 0;
    std::optional<MeshDestination> mDestination;
};

} // namespace tinsmith::plugin
