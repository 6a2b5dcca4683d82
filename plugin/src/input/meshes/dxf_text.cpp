#include "input/meshes/dxf_text.h"

#include <cmath>
#include <set>

#include "input/file_access.h"

namespace tinsmith::plugin {
namespace {

/// Walks through the pairs of a code and a value that a drawing consists of.
struct DxfGroups {
    explicit DxfGroups(const QString& path) : in(openStream(path)) {}

    bool next()
    {
        std::string first;
        std::string second;
        if (!std::getline(*in, first) || !std::getline(*in, second))
            return false;
        code = QByteArray::fromStdString(first).trimmed();
        value = QByteArray::fromStdString(second).trimmed();
        if (code == "0") {
            type = value;
            isPadded |= second.find_first_of(" \t") != std::string::npos;
            curves += isInCurve() ? 1 : 0;
        } else if (code == "2" && type == "SECTION") {
            section = value;
        }
        return true;
    }

    [[nodiscard]] bool isInCurve() const
    {
        return section == "ENTITIES" && (type == "POLYLINE" || type == "SPLINE");
    }

    /// Old drawings have no handles, so curves get ours. The letter is in no true one.
    [[nodiscard]] QByteArray handleOfCurve() const { return 'Z' + QByteArray::number(curves); }

    std::unique_ptr<std::istream> in;
    QByteArray code;
    QByteArray value;
    QByteArray section;
    QByteArray type;
    qint64 curves = 0;
    bool isPadded = false;
};

QString trimmedCopyOf(const QString& path)
{
    DxfGroups groups(path);
    return temporaryFile(fileNameOf(path), [&]() -> QByteArray {
        if (!groups.next())
            return {};
        QByteArray group = groups.code + '\n' + groups.value + '\n';
        // Of two handles, GDAL keeps the later.
        if (groups.isInCurve() && (groups.code == "0" || groups.code == "5"))
            return group + "5\n" + groups.handleOfCurve() + '\n';
        return group;
    });
}

/// A 2D polyline has one height before its vertices, along its normal. A spline has one for each
/// control point, and its level is NaN if they differ.
void noteLevel(const DxfGroups& groups, QHash<QString, double>& levels)
{
    constexpr int notFlat = 8 | 16 | 64;
    const QString handle = QString::fromLatin1(groups.handleOfCurve());
    const double number = groups.value.toDouble();
    if (groups.code == "30")
        levels.insert(handle, levels.value(handle, number) == number ? number : NAN);
    else if (groups.type == "POLYLINE" && groups.code == "70" && (groups.value.toInt() & notFlat))
        levels.insert(handle, NAN);
    else if (groups.type == "POLYLINE" && groups.code == "230")
        levels.insert(handle, levels.value(handle) * number);
}

} // namespace

DxfText surveyDxf(const QString& path)
{
    DxfText text{path, {}};
    std::set<QString> unread;
    QByteArray variable;
    DxfGroups groups(path);
    const QByteArray& code = groups.code;
    const QByteArray& type = groups.type;
    while (groups.next()) {
        if (code == "9")
            variable = groups.value;
        else if (code == "1" && groups.section == "HEADER" && variable == "$ACADVER")
            text.isUtf8 = groups.value >= "AC1021";
        if (groups.section != "ENTITIES")
            continue;
        if (groups.isInCurve())
            noteLevel(groups, text.levels);
        constexpr int polygonMesh = 16;
        if (code == "70" && type == "POLYLINE" && (groups.value.toInt() & polygonMesh) != 0)
            unread.insert(QStringLiteral("POLYLINE (polygon mesh)"));
        else if (code == "0" &&
                 (type == "MESH" || type == "ACAD_PROXY_ENTITY" || type.startsWith("AECC")))
            unread.insert(QString::fromLatin1(type));
    }
    for (auto level = text.levels.begin(); level != text.levels.end();)
        level = std::isnormal(*level) ? std::next(level) : text.levels.erase(level);
    text.unreadTypes = QStringList(unread.begin(), unread.end());
    if (groups.isPadded || !text.levels.isEmpty())
        text.path = trimmedCopyOf(path);
    return text;
}

} // namespace tinsmith::plugin
