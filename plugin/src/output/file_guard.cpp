#include "output/file_guard.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <filesystem>

#include "output/geopackage.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

namespace fs = std::filesystem;

// As their disks are usually formatted.
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
constexpr auto caseOfNames = Qt::CaseInsensitive;
#else
constexpr auto caseOfNames = Qt::CaseSensitive;
#endif

/// Where a write to the path would land, even through a link whose target is not there yet.
fs::path resolved(const QString& name)
{
    std::error_code ignored;
    fs::path path = fs::absolute(name.toStdU16String(), ignored);
    constexpr int mostLinks = 40;
    for (int i = 0; i < mostLinks && fs::is_symlink(path, ignored); ++i)
        path = path.parent_path() / fs::read_symlink(path, ignored);
    fs::path canonical = fs::weakly_canonical(path, ignored);
    return canonical.empty() ? path : canonical;
}

/// Relative to the folder; empty unless the file lies somewhere below it.
QString pathWithin(const QString& folder, const QString& file)
{
    const fs::path relative = resolved(file).lexically_relative(resolved(folder));
    if (relative.empty() || *relative.begin() == "..")
        return {};
    return QString::fromStdU16String(relative.generic_u16string());
}

/// The files that writing this one replaces or removes as well.
QStringList sidecarsOf(const QString& path)
{
    static const QMap<QString, QStringList> siblings{
        {"shp", {"shx", "dbf", "prj", "cpg", "qpj", "qix", "sbn", "sbx"}},
        {"dbf", {"shp", "shx", "prj", "cpg", "qpj", "qix", "sbn", "sbx"}},
        {"tab", {"dat", "map", "id", "ind"}},
        {"mif", {"mid"}},
        {"gml", {"xsd", "gfs"}}};
    const QString suffix = QFileInfo(path).suffix();
    QStringList files{path + QLatin1String(".aux.xml")};
    for (const QString& other : siblings.value(suffix.toLower())) {
        files.append(path.chopped(suffix.size()) + other);
        if (const QString upper = path.chopped(suffix.size()) + other.toUpper();
            QFileInfo::exists(upper) && !isSameFile(upper, files.last()))
            files.append(upper);
    }
    return files;
}

/// Whether a table can be written into the database that an input comes from.
bool sparesTable(const QString& database, const QString& written, const QString& read)
{
    const Tables tables = tablesOf(database);
    if (tables.isEmpty() || written.isEmpty())
        return false;
    // A view may draw on any table.
    return !tables.contains(written.toLower()) ||
           (tables.contains(read.toLower()) && !tables.value(read.toLower()).isView &&
            read.toLower() != written.toLower());
}

} // namespace

bool isSameFile(const QString& a, const QString& b)
{
    std::error_code ignored;
    if (QFileInfo::exists(a))
        return fs::equivalent(a.toStdU16String(), b.toStdU16String(), ignored);
    const auto spelling = [](const QString& name) {
        return QString::fromStdU16String(resolved(name).generic_u16string());
    };
    return !QFileInfo::exists(b) && spelling(a).compare(spelling(b), caseOfNames) == 0;
}

void FileGuard::reads(const QString& input, const QStringList& files, const QString& table)
{
    for (const QString& file : files) {
        if (QFileInfo::exists(file))
            mReads.push_back({input, file, table});
    }
}

void FileGuard::writes(const QString& parameter, const QString& path, const QString& table)
{
    mWrites.push_back({parameter, path, table});
    if (table.isEmpty()) {
        for (const QString& sidecar : sidecarsOf(path))
            mWrites.push_back({parameter, sidecar, {}});
    }
}

void FileGuard::writesFolder(const QString& parameter, const QString& path,
                             const FolderContents& contents)
{
    for (const char* file : contents.files) {
        if (file)
            mWrites.push_back({parameter, QDir(path).filePath(file), {}});
    }
    mFolders.push_back({parameter, path, contents.pattern});
}

void FileGuard::check() const
{
    const auto refuse = [](const Use& write, const Use& read, const QString& file) {
        fail(QObject::tr("Cannot write %1 for %2: it is also an input, behind %3. Choose another "
                         "name.")
                 .arg(QDir::toNativeSeparators(file), write.owner, read.owner));
    };
    for (auto write = mWrites.begin(); write != mWrites.end(); ++write) {
        for (auto earlier = mWrites.begin(); earlier != write; ++earlier) {
            if (isSameFile(earlier->path, write->path)) {
                fail(QObject::tr("%1 and %2 would both write %3. Choose another name for one.")
                         .arg(earlier->owner, write->owner, QDir::toNativeSeparators(write->path)));
            }
        }
        if (!QFileInfo::exists(write->path))
            continue;
        for (const Use& read : mReads) {
            if (isSameFile(write->path, read.path) &&
                !sparesTable(write->path, write->part, read.part))
                refuse(*write, read, write->path);
        }
    }
    for (const Use& folder : mFolders) {
        const QRegularExpression written(QRegularExpression::anchoredPattern(folder.part));
        for (const Use& read : mReads) {
            if (pathWithin(folder.path, read.path).contains(written))
                refuse(folder, read, read.path);
        }
    }
}

} // namespace tinsmith::plugin
