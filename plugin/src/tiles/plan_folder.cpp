#include "tiles/plan_folder.h"

#include <QScopeGuard>

#include "input/source_files.h"
#include "output/atomic_file.h"
#include "support/errors.h"
#include "tiles/tile_file.h"

namespace tinsmith::plugin {
namespace {

constexpr auto planName = PlanFolder::contents.files[0];
constexpr auto constraintsName = PlanFolder::contents.files[1];
constexpr auto layoutName = "layout.bin";
constexpr auto tilesName = "tiles";

/// Empty if there is no such file.
QByteArray contentOf(const QString& path)
{
    QFile file(path);
    if (!file.exists())
        return {};
    if (!file.open(QIODevice::ReadOnly)) {
        fail(QObject::tr("Cannot read %1: %2. Get permission to read it.")
                 .arg(QDir::toNativeSeparators(path), file.errorString()));
    }
    return file.readAll();
}

void save(const QString& path, const QByteArray& bytes)
{
    writeAtomically(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

QDir folderOf(const QString& path)
{
    const QFileInfo given(path);
    QDir folder = given.fileName() == planName ? given.absoluteDir() : given.absoluteFilePath();
    if (path.isEmpty() || !folder.exists(planName)) {
        fail(QObject::tr("There is no plan in \"%1\". Give the folder that Plan tiles wrote.")
                 .arg(path));
    }
    return folder;
}

/// A folder that was begun without level seams is finished that way.
PlanText withPlainSeams(Plan plan)
{
    if (auto* raster = std::get_if<TiledRaster>(&plan.ground))
        raster->tiling.keepsLevelAreas = false;
    return toText(plan);
}

} // namespace

void PlanFolder::create(const QString& path, const Plan& plan)
{
    const PlanText text = toText(plan);
    const QDir folder(path);
    const QDir tiles(folder.filePath(tilesName));
    if (folder.exists(planName) && contentOf(folder.filePath(planName)) != text.plan &&
        !tiles.entryList({"*.tile"}).isEmpty()) {
        if (contentOf(folder.filePath(planName)) == withPlainSeams(plan).plan)
            return;
        fail(QObject::tr("%1 holds the tiles of another plan, or of an input that has changed. "
                         "Choose an empty folder, or delete %2.")
                 .arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(tiles.path())));
    }
    makeFolder(tiles.path());
    if (const TiledPoints* points = plan.points()) {
        const QString kept = folder.filePath(pointsFileName);
        QFile::remove(kept);
        // Unlike QFile's, this never falls back on copying.
        if (!QDir().rename(points->path, kept)) {
            fail(QObject::tr("Cannot replace %1. Choose an empty folder.")
                     .arg(QDir::toNativeSeparators(kept)));
        }
        save(folder.filePath(layoutName), text.layout);
    }
    if (!text.constraints.isEmpty())
        save(folder.filePath(constraintsName), text.constraints);
    save(folder.filePath(planName), text.plan);
}

void PlanFolder::createWithPoints(const QString& path,
                                  const std::function<Plan(const QString&)>& make)
{
    const bool isNew = !QFileInfo::exists(path);
    makeFolder(path);
    // A fixed name, so that the next run reclaims the space of one that was killed.
    const QString draft = QDir(path).absoluteFilePath(QStringLiteral("points.part"));
    QFile::remove(draft);
    const auto tidy = qScopeGuard([&] {
        QFile::remove(draft);
        // Which leaves a folder that has anything in it.
        if (isNew)
            QDir().rmdir(path);
    });
    create(path, make(draft));
}

PlanFolder::PlanFolder(const QString& path)
    : mFolder(folderOf(path)), mText{contentOf(mFolder.filePath(planName)),
                                     contentOf(mFolder.filePath(constraintsName)),
                                     contentOf(mFolder.filePath(layoutName))},
      mPlan(planFrom(mText, QDir::toNativeSeparators(mFolder.filePath(planName)))),
      mDigest(digestOf(mText.plan))
{
}

QStringList PlanFolder::files() const
{
    QStringList all{mFolder.filePath(planName), mFolder.filePath(constraintsName)};
    if (const TiledPoints* points = mPlan.points())
        return all + QStringList{mFolder.filePath(layoutName), points->path};
    for (const PlacedBand& raster : mPlan.raster()->mosaic.rasters())
        all += filesBehind(raster.band->origin()->source);
    return all;
}

QString PlanFolder::tilePath(std::size_t number) const
{
    return mFolder.filePath(QStringLiteral("%1/%2.tile").arg(tilesName).arg(number));
}

std::optional<Tile> PlanFolder::read(std::size_t number) const
{
    std::optional<TileFile> file = tileFrom(contentOf(tilePath(number)));
    if (!file)
        return std::nullopt;
    if (file->plan != mDigest || file->number != number) {
        fail(QObject::tr("%1 belongs to another plan, or to another place in this one. Delete it, "
                         "and run Build tiles.")
                 .arg(QDir::toNativeSeparators(tilePath(number))));
    }
    return std::move(file->tile);
}

void PlanFolder::write(std::size_t number, Tile tile) const
{
    makeFolder(mFolder.filePath(tilesName));
    save(tilePath(number), toBytes({mDigest, number, std::move(tile)}));
}

} // namespace tinsmith::plugin
