#include "input/meshes/ply_header.h"

#include <QRegularExpression>
#include <limits>

#include "input/file_access.h"

namespace tinsmith::plugin {
namespace {

/// With the end of its last line; empty if the file is not PLY.
QByteArray plyHeaderOf(const QString& path)
{
    const QByteArray head = headOf(path);
    const auto end = head.indexOf("end_header");
    return head.startsWith("ply") && end > 0 ? head.left(head.indexOf('\n', end) + 1)
                                             : QByteArray();
}

int bytesOfPlyType(const QString& type)
{
    if (type.endsWith(QLatin1String("char")) || type.endsWith('8'))
        return 1;
    if (type.endsWith(QLatin1String("short")) || type.endsWith(QLatin1String("16")))
        return 2;
    return type == QLatin1String("double") || type.endsWith(QLatin1String("64")) ? 8 : 4;
}

} // namespace

QString crsOfPly(const QString& path)
{
    static const QRegularExpression comment(QStringLiteral(R"(\ncomment crs:? +([^\r\n]+))"));
    return comment.match(QString::fromUtf8(plyHeaderOf(path))).captured(1).trimmed();
}

void requireWholePly(const QString& path)
{
    const QByteArray header = plyHeaderOf(path);
    double records = 0;
    double bytes = 0;
    double count = 0;
    for (const QString& line : QString::fromLatin1(header).split('\n')) {
        const QStringList words = line.simplified().split(' ');
        if (words.size() == 3 && words[0] == QLatin1String("element")) {
            count = words[2].toDouble();
            records += count;
        } else if (words.size() == 3 && words[0] == QLatin1String("property")) {
            bytes += count * bytesOfPlyType(words[1]);
        } else if (words.size() == 5 && words[1] == QLatin1String("list")) {
            const int leastItems = words[4].startsWith(QLatin1String("vertex_ind")) ? 3 : 0;
            bytes += count * (bytesOfPlyType(words[2]) + leastItems * bytesOfPlyType(words[3]));
        }
    }

    const std::unique_ptr<std::istream> in = openStream(path);
    double missing = 0;
    if (header.contains("format ascii")) {
        in->seekg(header.size());
        for (missing = records; missing > 0 && in->peek() != std::istream::traits_type::eof();
             --missing)
            in->ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    } else {
        missing = bytes - static_cast<double>(in->seekg(0, std::ios::end).tellg() -
                                              std::streampos(header.size()));
    }
    if (missing > 0)
        fail(QObject::tr("%1 is cut short. Copy or export it again.").arg(fileNameOf(path)));
}

} // namespace tinsmith::plugin
