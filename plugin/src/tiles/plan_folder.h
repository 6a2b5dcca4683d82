#pragma once

#include <QDir>

#include "output/file_guard.h"
#include "tiles/plan.h"

namespace tinsmith::plugin {

/// A plan and its finished tiles, in a folder that many processes may work in at once.
class PlanFolder {
  public:
    static constexpr FolderContents contents{{"plan.json", "constraints.json"},
                                             R"(tiles/\d+\.tile|layout\.bin|points\.(bin|part))"};

    /// Makes the folder if need be. The same plan again keeps its tiles; another one is refused
    /// if there are any.
    static void create(const QString& path, const Plan& plan);

    /// The same for a plan of points, which `make` stores in the file that it is given.
    static void createWithPoints(const QString& path,
                                 const std::function<Plan(const QString&)>& make);

    /// Takes the folder or its plan.json. Fails if there is no plan or its raster has changed.
    explicit PlanFolder(const QString& path);

    [[nodiscard]] const Plan& plan() const { return mPlan; }
    [[nodiscard]] QString path() const { return mFolder.path(); }
    /// Those of the plan, and every one behind its rasters.
    [[nodiscard]] QStringList files() const;
    [[nodiscard]] QString tilePath(std::size_t number) const;

    /// Empty if the tile is missing or damaged. Fails for a tile of another plan.
    [[nodiscard]] std::optional<Tile> read(std::size_t number) const;
    void write(std::size_t number, Tile tile) const;

  private:
    QDir mFolder;
    PlanText mText;
    Plan mPlan;
    QByteArray mDigest;
};

} // namespace tinsmith::plugin
