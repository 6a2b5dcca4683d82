#include "input/containers/members.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>
#include <cpl_vsi.h>

#include "input/containers/containers.h"
#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/gdal_sources.h"
#include "input/meshes/mesh_readers.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

/// GDAL searches the whole of an archive's directory for each member.
constexpr int mostMembers = 20'000;
constexpr int deepestFolder = 16;

class Lister {
  public:
    Lister(const QString& root, QString name) : mListing{root}, mName(std::move(name)) {}

    Listing list()
    {
        add({}, 0);
        mListing.members.sort();
        return mListing;
    }

  private:
    void add(const QString& folder, int depth)
    {
        const QString path = mListing.root + '/' + folder;
        // A link may lead back to a folder above it.
        const QString real = QFileInfo(path).canonicalFilePath();
        if (!real.isEmpty() && mSeen.contains(real))
            return;
        mSeen.insert(real);
        QStringList entries = takeList(VSIReadDirEx(path.toUtf8().constData(), mostMembers + 3));
        entries.removeAll(QStringLiteral("."));
        entries.removeAll(QStringLiteral(".."));
        mEntries += entries.size();
        if (mEntries > mostMembers || depth > deepestFolder) {
            fail(QObject::tr("%1 holds more than %2 files, or folders more than %3 deep, which is "
                             "the limit. Give the part of it that you need.")
                     .arg(mName, formatCount(mostMembers), formatCount(deepestFolder)));
        }
        for (const QString& entry : std::as_const(entries)) {
            if (entry.isEmpty() || entry.startsWith('.') || entry == QLatin1String("__MACOSX"))
                continue;
            VSIStatBufL status{};
            const bool exists = VSIStatL((path + entry).toUtf8().constData(), &status) == 0;
            if (exists && VSI_ISDIR(status.st_mode)) {
                add(folder + entry + '/', depth + 1);
            } else if (!exists || VSI_ISREG(status.st_mode)) {
                // A broken link is kept, so that a missing tile is refused and leaves no gap.
                mListing.members.append(folder + entry);
                mListing.bytes += static_cast<double>(status.st_size);
            }
        }
    }

    Listing mListing;
    QString mName;
    QSet<QString> mSeen;
    qint64 mEntries = 0;
};

struct Member {
    QString name;
    Holds holds;
};

/// Those that may hold heights. A folder that is one dataset counts as one member.
std::vector<Member> candidatesIn(const Listing& listing)
{
    static const QRegularExpression dataset(
        QStringLiteral(R"((?:^|/)hdr\.adf$|(\.gdb)/a00000001\.gdbtable$)"),
        QRegularExpression::CaseInsensitiveOption);
    std::vector<Member> members;
    for (const QString& name : listing.members) {
        if (const QRegularExpressionMatch found = dataset.match(name); found.hasMatch()) {
            const bool isDatabase = found.capturedLength(1) > 0;
            members.push_back(isDatabase ? Member{name.left(found.capturedEnd(1)), Holds::Features}
                                         : Member{name, Holds::Raster});
        } else if (name.contains(QLatin1String("ept-data/")) ||
                   name.contains(QLatin1String("info/arc"))) {
            continue;
        } else if (const Reader* reader = readerOfMember(listing.root + '/' + name)) {
            members.push_back({name, reader->holds});
        }
    }
    // GDAL knows many more formats than the table names.
    static const QRegularExpression noSidecar(
        QStringLiteral(R"((?<!\.xml|\.prj|\.hdr|\.ovr|\.txt|\.pdf)$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QStringList unknown =
        listing.members.size() == 1 ? listing.members : listing.members.filter(noSidecar);
    if (members.empty() && unknown.size() == 1)
        members.push_back({unknown.first(), Holds::Raster});
    return members;
}

QStringList namesOf(const std::vector<Member>& members)
{
    QStringList names;
    for (const Member& member : members)
        names.append(member.name);
    return names;
}

/// Deliveries come with footprints, previews and indexes, which are no part of the ground.
QStringList bestOf(std::vector<Member> members, const QString& root, const QString& name,
                   const Opening& opening)
{
    const auto isIndex = [](const Member& member) {
        return QStringList{"vrt", "vpc"}.contains(suffixOf(member.name));
    };
    if (!std::ranges::all_of(members, isIndex))
        std::erase_if(members, isIndex);
    QSet<QString> flat;
    for (const Member& member : members) {
        if (member.holds == Holds::Features && members.size() > 1 &&
            suffixOf(member.name) != QLatin1String("dxf") &&
            lacksHeights(root + '/' + member.name, opening.options.zField))
            flat.insert(member.name);
    }
    const auto rankOf = [&](const Member& member) {
        // Features without heights come after everything but pictures.
        if (flat.contains(member.name))
            return 2 * static_cast<int>(Holds::Archive) + 1;
        const bool isEncoded =
            member.holds == Holds::Picture && opening.options.encoding != Encoding::None;
        return 2 * static_cast<int>(isEncoded ? Holds::Raster : member.holds);
    };
    const int best = rankOf(std::ranges::min(members, {}, rankOf));
    QStringList chosen;
    QStringList others;
    for (const Member& member : members) {
        if (rankOf(member) == best)
            chosen.append(member.name);
        else if (member.holds != Holds::Picture)
            others.append(member.name);
    }
    if (!others.isEmpty()) {
        opening.reporter.warn(
            QObject::tr("%1 also holds files of another kind, which are left out: %2. LAYERS can "
                        "name the ones to read.")
                .arg(name, listOf(others)));
    }
    return chosen;
}

/// Of an input that covers an area of its own.
std::optional<Box> groundOf(const Input& input)
{
    if (!input.raster)
        return input.isMesh ? input.points->bounds() : std::nullopt;
    Box box = emptyBox;
    for (const Point2 corner :
         cornersOf({0, 0, 1.0 * input.raster->columns(), 1.0 * input.raster->rows()}))
        box = including(box, input.raster->transform()(corner));
    return box;
}

/// Tiles lie side by side. Two on the same ground, such as a DTM and a DSM, must not be averaged.
bool areAlternatives(const Inputs& inputs)
{
    std::vector<std::pair<Box, const Input*>> grounds;
    for (const Input& input : inputs) {
        if (const std::optional<Box> box = groundOf(input))
            grounds.emplace_back(*box, &input);
    }
    std::ranges::sort(grounds, {}, [](const auto& ground) { return ground.first.xMin; });
    for (auto a = grounds.begin(); a != grounds.end(); ++a) {
        for (auto b = a + 1; b != grounds.end() && b->first.xMin < a->first.xMax; ++b) {
            const double shared = area(intersection(a->first, b->first));
            if (shared > 0.9 * std::min(area(a->first), area(b->first)) &&
                a->second->crs == b->second->crs)
                return true;
        }
    }
    return false;
}

} // namespace

Listing listingOf(const QString& root, const QString& name)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    return Lister(root, name).list();
}

Inputs openMembers(const Listing& listing, const QString& name, Opening& opening)
{
    const std::vector<Member> members = candidatesIn(listing);
    if (members.empty()) {
        fail(listing.members.isEmpty()
                 ? QObject::tr("%1 is empty or damaged: no file was found in it.").arg(name)
                 : QObject::tr("%1 holds no file with heights that Tinsmith knows by its name. It "
                               "has: %2.")
                       .arg(name, listOf(listing.members)));
    }
    QStringList chosen;
    for (const int i : opening.layers.named(namesOf(members)))
        chosen.append(members[i].name);
    const bool isNamed = !chosen.isEmpty();
    if (!isNamed)
        chosen = bestOf(members, listing.root, name, opening);

    Inputs inputs;
    for (const QString& member : std::as_const(chosen)) {
        const QString path = listing.root + '/' + member;
        Inputs opened = openPath(path, opening);
        if (opened.empty())
            fail(QObject::tr("%1 cannot be opened. Check that you may read it.").arg(path));
        append(inputs, std::move(opened));
        opening.reporter.progress(0);
    }
    if (!isNamed && chosen.size() > 1 && areAlternatives(inputs))
        askForLayers(name, chosen);
    opening.reporter.note(QObject::tr("%1: reading %2.").arg(name, listOf(chosen)));
    return inputs;
}

Inputs openFolder(const QString& path, Opening& opening)
{
    const QDir folder(path);
    // Some formats are folders themselves.
    if (folder.exists(QStringLiteral("hdr.adf")) ||
        QStringList{"gdb", "zarr"}.contains(suffixOf(folder.absolutePath())))
        return openWithGdal(path, opening);
    if (folder.exists(QStringLiteral("tnxy.adf")))
        return openWithMdal(folder.filePath(QStringLiteral("tnxy.adf")), opening);
    if (folder.exists(QStringLiteral("ept.json")))
        return openPath(folder.filePath(QStringLiteral("ept.json")), opening);
    const QString name = fileNameOf(folder.absolutePath());
    return openMembers(listingOf(folder.absolutePath(), name), name, opening);
}

} // namespace tinsmith::plugin
