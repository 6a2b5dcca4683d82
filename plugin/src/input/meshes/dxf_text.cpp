#include "input/meshes/dxf_text.h"

#include <set>

#include "input/file_access.h"

namespace tinsmith::plugin {
namespace {

QString trimmedCopyOf(const QString& path)
{
    const std::unique_ptr<std::istream> in = openStream(path);
    return temporaryFile(fileNameOf(path), [&] {
        std::string line;
        return std::getline(*in, line) ? QByteArray::fromStdString(line).trimmed().append('\n')
                                       : QByteArray();
    });
}

} // namespace

DxfText surveyDxf(const QString& path)
{
    const std::unique_ptr<std::istream> in = openStream(path);
    std::set<QString> unread;
    bool isPadded = false;
    bool isUtf8 = false;
    QByteArray variable;
    QByteArray section;
    QByteArray type;
    for (std::string first, second; std::getline(*in, first) && std::getline(*in, second);) {
        const QByteArray code = QByteArray::fromStdString(first).trimmed();
        const QByteArray value = QByteArray::fromStdString(second).trimmed();
        if (code == "0") {
            type = value;
            isPadded |= second.find_first_of(" \t") != std::string::npos;
        } else if (code == "2" && type == "SECTION") {
            section = value;
        } else if (code == "9") {
            variable = value;
        } else if (code == "1" && section == "HEADER" && variable == "$ACADVER") {
            isUtf8 = value >= "AC1021";
        }
        if (section != "ENTITIES")
            continue;
        constexpr int polygonMesh = 16;
        if (code == "70" && type == "POLYLINE" && (value.toInt() & polygonMesh) != 0)
            unread.insert(QStringLiteral("POLYLINE (polygon mesh)"));
        else if (code == "0" &&
                 (type == "MESH" || type == "ACAD_PROXY_ENTITY" || type.startsWith("AECC")))
            unread.insert(QString::fromLatin1(type));
    }
    return {isPadded ? trimmedCopyOf(path) : path, {unread.begin(), unread.end()}, isUtf8};
}

} // namespace tinsmith::plugin
