#include "input/meshes/selafin_records.h"

#include <QtEndian>

#include "input/file_access.h"

namespace tinsmith::plugin {

void requireWholeSelafin(const QString& path)
{
    // Each record has its length before and after it, and the first is a title.
    constexpr quint32 titleBytes = 80;
    const std::unique_ptr<std::istream> in = openStream(path);
    const auto size = static_cast<qint64>(in->seekg(0, std::ios::end).tellg());
    bool isSwapped = false;
    const auto numberAt = [&](qint64 place) -> qint64 {
        quint32 number = 0;
        if (place + 4 <= size)
            in->seekg(place).read(reinterpret_cast<char*>(&number), sizeof number);
        return isSwapped ? qbswap(number) : number;
    };
    isSwapped = numberAt(0) != titleBytes;
    if (numberAt(0) != titleBytes || numberAt(4 + titleBytes) != titleBytes)
        return;

    qint64 place = 0;
    const auto skip = [&](qint64 records) {
        for (; records > 0; --records) {
            place += 8 + numberAt(place);
            if (place > size) {
                fail(
                    QObject::tr("%1 is cut short. Copy or export it again.").arg(fileNameOf(path)));
            }
        }
    };
    skip(1);
    const qint64 variables = numberAt(place + 4);
    skip(1 + variables);
    const bool hasDate = numberAt(place + 40) == 1;
    // The parameters and the date; the counts, faces, boundary, x and y.
    skip((hasDate ? 2 : 1) + 5);
    if (place < size)
        skip(1 + variables);
}

} // namespace tinsmith::plugin
