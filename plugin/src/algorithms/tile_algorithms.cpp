#include "algorithms/tile_algorithms.h"

#include "algorithms/compact_parameters.h"
#include "request/ground.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

enum class PlanMethod : std::uint8_t { Greedy, Compact };

constexpr Parameter planMethod{
    "METHOD",
    kind::choice(PlanMethod::Greedy, QT_TR_NOOP("Quick (greedy insertion)"), QT_TR_NOOP("Compact")),
    QT_TR_NOOP("Method"), QT_TR_NOOP("Compact takes longer and needs far fewer triangles.")};
const Parameter tileSizeParameter{
    "TILE_SIZE", kind::Number<int>{{Tiling().tileSize, 16, 32768}}, QT_TR_NOOP("Tile size (cells)"),
    QT_TR_NOOP("The longest side of a tile, in cells or in mean spacings of the points. Larger "
               "tiles need more memory; smaller ones have more seams, which cost triangles.")};
constexpr Parameter planOutput{"OUTPUT", kind::Folder{PlanFolder::contents},
                               QT_TR_NOOP("Plan folder"),
                               QT_TR_NOOP("Receives the plan and, later, the tiles. Every machine "
                                          "that builds tiles must see it.")};
constexpr Parameter planInput{"PLAN", kind::Path{}, planOutput.label,
                              QT_TR_NOOP("The folder that Plan tiles wrote.")};
constexpr Parameter onlyTile{
    "TILE", kind::OptionalNumber<std::size_t>{{.least = 0}},
    QT_TR_NOOP("Tile (default: all that are missing)"),
    QT_TR_NOOP("The number of a tile, from 0. Empty builds all that are missing.")};
constexpr Output<QString> planResult{planInput.name, planInput.label};
constexpr result::Count builtTiles{"BUILT", QT_TR_NOOP("Tiles built")};

void requireAllTiles(const PlanFolder& folder)
{
    const std::size_t count = folder.plan().tileCount();
    std::vector<std::size_t> missing;
    for (std::size_t number = 0; number < count; ++number) {
        if (!QFileInfo::exists(folder.tilePath(number)))
            missing.push_back(number);
    }
    if (!missing.empty()) {
        fail(QObject::tr("%1 of the %2 tiles are missing, the first being tile %3. Run Build "
                         "tiles first.")
                 .arg(formatCount(missing.size()), formatCount(count),
                      QString::number(missing.front())));
    }
}

} // namespace

ParameterList PlanTilesAlgorithm::parameters() const
{
    const auto tolerance = param::tolerance.withHelp(
        QT_TR_NOOP("The largest vertical error at any sample, in height units. Empty means 1% of "
                   "the height range, which takes a reading of the whole raster."));
    const auto input = param::input.withHelp(
        QT_TR_NOOP("An elevation raster, points, or a folder of tiles such as LAZ."));
    return ParameterList{input,
                         tolerance,
                         param::breaklines.asAdvanced(),
                         param::boundary.asAdvanced(),
                         planMethod,
                         tileSizeParameter,
                         planOutput,
                         param::effort.asAdvanced(),
                         param::fitHeights,
                         param::minAngle} +
           inputParameters(Purpose::Building);
}

OutputList PlanTilesAlgorithm::outputs() const { return {result::tiles}; }

void PlanTilesAlgorithm::open(const Arguments& arguments)
{
    mTileSize = arguments[tileSizeParameter];
    if (arguments[planMethod] == PlanMethod::Compact)
        mCompact = compactOptions(arguments);
    mRequest = makeRequest(arguments, Purpose::Building);
    mFolder = arguments[planOutput];
}

Plan PlanTilesAlgorithm::planOf(decltype(Plan::ground) ground) const
{
    return {std::move(ground), mCompact, mRequest.name, mRequest.crs.toWkt(compat::preferredWkt),
            mRequest.heights};
}

std::size_t PlanTilesAlgorithm::planGrid(const Reporter& reporter) const
{
    TiledRaster raster = planTiles(mRequest, mTileSize, reporter);
    raster.tiling.keepsLevelAreas = mCompact.has_value();
    const Plan plan = planOf(std::move(raster));
    reviewTiles(*plan.raster(), {}, reporter);
    const std::size_t count = plan.tileCount();
    constexpr std::size_t mostTiles = 1'000'000;
    if (count > mostTiles) {
        fail(QObject::tr("That makes %1 tiles, and the limit is %2. Raise TILE_SIZE.")
                 .arg(formatCount(count), formatCount(mostTiles)));
    }
    PlanFolder::create(mFolder, plan);
    return count;
}

std::size_t PlanTilesAlgorithm::planPoints(const Reporter& reporter) const
{
    std::size_t count = 0;
    try {
        PlanFolder::createWithPoints(mFolder, [&](const QString& file) {
            TiledPoints points = planPointTiles(mRequest, mTileSize, file, reporter);
            reporter.relay(points.tiling.remarks.notes, points.tiling.remarks.warnings);
            count = points.tiling.tiles.size();
            return planOf(std::move(points));
        });
    } catch (const NeedsOnePiece& obstacle) {
        fail(obstacle.reason);
    }
    return count;
}

void PlanTilesAlgorithm::execute(Results& results, const Reporter& reporter)
{
    const std::size_t count = isOneGrid(mRequest) ? planGrid(reporter) : planPoints(reporter);
    reporter.note(QObject::tr("Planned %1 tiles, numbered from 0. Run Build tiles next.")
                      .arg(formatCount(count)));
    results.set(planOutput, mFolder);
    results.set(result::tiles, count);
}

ParameterList BuildTilesAlgorithm::parameters() const { return {planInput, onlyTile}; }

OutputList BuildTilesAlgorithm::outputs() const { return {planResult, builtTiles}; }

void BuildTilesAlgorithm::open(const Arguments& arguments)
{
    mFolder.emplace(arguments[planInput]);
    mThreads = arguments.threads();
    mCount = mFolder->plan().tileCount();
    if (const auto only = arguments[onlyTile]) {
        mFirst = *only;
        if (mFirst >= mCount) {
            fail(QObject::tr("The plan has no tile %1. Choose a TILE from 0 to %2.")
                     .arg(mFirst)
                     .arg(mCount - 1));
        }
        mCount = 1;
    }
}

void BuildTilesAlgorithm::execute(Results& results, const Reporter& reporter)
{
    const Plan& plan = mFolder->plan();
    std::optional<TileBuilder> builder;
    if (plan.raster())
        builder.emplace(plan.raster()->tiling, plan.method(), mThreads);
    std::size_t built = 0;
    for (std::size_t number = mFirst; number < mFirst + mCount; ++number) {
        const Reporter step = reporter.step(number - mFirst, mCount);
        step.progress(0);
        if (mFolder->read(number))
            continue;
        if (QFileInfo::exists(mFolder->tilePath(number)))
            reporter.warn(QObject::tr("Tile %1 is damaged, and is built again.").arg(number));
        mFolder->write(number, builder
                                   ? plan.raster()->build(*builder, number, step)
                                   : plan.points()->build(number, plan.method(), mThreads, step));
        ++built;
    }
    reporter.note(QObject::tr("Built %1 tiles; %2 were finished already.")
                      .arg(formatCount(built), formatCount(mCount - built)));
    results.set(planResult, mFolder->path());
    results.set(builtTiles, built);
}

ParameterList MergeTilesAlgorithm::parameters() const { return {planInput, param::meshOutput}; }

OutputList MergeTilesAlgorithm::outputs() const { return MeshDestination::outputs(); }

void MergeTilesAlgorithm::open(const Arguments& arguments)
{
    const Plan& plan = mFolder.emplace(arguments[planInput]).plan();
    arguments.files().reads(planInput.name, mFolder->files());
    mThreads = arguments.threads();
    const std::vector<PlacedBand> rasters =
        plan.raster() ? plan.raster()->mosaic.rasters() : std::vector<PlacedBand>();
    mDestination.emplace(arguments, plan.name,
                         rasters.size() == 1 ? rasters.front().band->origin()->source : QString());
}

void MergeTilesAlgorithm::execute(Results& results, const Reporter& reporter)
{
    requireAllTiles(*mFolder);
    const auto tileAt = [&](std::size_t number, const Reporter& /*step*/) {
        std::optional<Tile> tile = mFolder->read(number);
        if (!tile)
            fail(QObject::tr("Tile %1 is damaged. Run Build tiles to replace it.").arg(number));
        return std::move(*tile);
    };
    const Plan& plan = mFolder->plan();
    const Reporter joining = reporter.part(0, 0.7);
    mDestination->deliver(plan.raster() ? joinTiles(*plan.raster(), tileAt, mThreads, joining)
                                        : joinTiles(*plan.points(), tileAt, joining),
                          {crsFrom(plan.crs), plan.heights}, results, reporter.part(0.7, 1));
}

} // namespace tinsmith::plugin
