#include "tiles/tile_file.h"

#include <QDataStream>
#include <QIODevice>
#include <string_view>

#include "support/errors.h"
#include "tiles/plan.h"

namespace tinsmith::plugin {
namespace {

/// A byte with the version follows: 1, plus these for the fields that the tile has.
constexpr std::string_view signature = "TINTILE";
constexpr int withSurfaceError = 1;
constexpr int withBand = 2;
constexpr int digestSize = 32;

template <class Stream, class Messages> void visitMessages(Stream& io, Messages& messages)
{
    const auto text = [&](auto& string) { io.list(string, io); };
    io.list(messages, [&](auto& message) {
        text(message.pattern);
        io.list(message.arguments, text);
    });
}

/// Lists the fields once, for a Writer of a const tile or a Reader.
template <class Stream, class File> void visitFields(Stream& io, File& file, int extras)
{
    auto& tile = file.tile;
    io(file.number, tile.samples, tile.covered, tile.overTolerance, tile.maxError,
       tile.sumOfSquares, tile.heights.lowest, tile.heights.highest);
    io.list(tile.tin.vertices, [&](auto& p) { io(p.x, p.y, p.z); });
    io.list(tile.tin.triangles, [&](auto& t) { io(t[0], t[1], t[2]); });
    io.list(tile.onSeams, [&](auto& sample) { io(sample.column, sample.row, sample.error); });
    visitMessages(io, tile.warnings);
    if (tile.surfaceError)
        io(*tile.surfaceError);
    if ((extras & withBand) == 0)
        return;
    io(tile.levelAreas);
    for (auto& sample : tile.onSeams)
        io(sample.isOutsideBand);
}

template <class Stream, class Tiling> void visitLayout(Stream& io, Tiling& layout)
{
    const auto box = [&](auto& b) { io(b.xMin, b.yMin, b.xMax, b.yMax); };
    const auto points = [&](auto& list) { io.list(list, [&](auto& p) { io(p.x, p.y, p.z); }); };
    io(layout.units, layout.duplicates, layout.hasBoundary, layout.tolerance, layout.skipped,
       layout.heights.lowest, layout.heights.highest);
    io.maybe(layout.extent, box);
    io.maybe(layout.maxEdge, io);
    visitMessages(io, layout.remarks.notes);
    visitMessages(io, layout.remarks.warnings);
    io.list(layout.blocks, [&](auto& block) {
        box(block.bounds);
        io(block.first, block.count, block.checksum);
    });
    io.list(layout.tiles, [&](auto& tile) {
        box(tile.box);
        io.list(tile.area.rings,
                [&](auto& ring) { io.list(ring, [&](auto& p) { io(p.x, p.y); }); });
        io.list(tile.seams, points);
        io.list(tile.breaklines, points);
        points(tile.keepPoints);
        points(tile.neighbours);
    });
}

template <class Value>
using Stored =
    std::conditional_t<std::is_same_v<Value, std::size_t> || std::is_same_v<Value, std::uint64_t>,
                       quint64, std::conditional_t<sizeof(Value) == 1, qint8, Value>>;

struct Writer {
    QDataStream& stream;

    template <class... Values> void operator()(Values... values) const
    {
        (stream << ... << static_cast<Stored<Values>>(values));
    }
    template <class List, class Visit> void list(const List& items, const Visit& visit) const
    {
        (*this)(items.size());
        for (const auto& item : items)
            visit(item);
    }
    template <class Value, class Visit>
    void maybe(const std::optional<Value>& value, const Visit& visit) const
    {
        (*this)(value.has_value());
        if (value)
            visit(*value);
    }
};

struct Reader {
    QDataStream& stream;

    template <class... Values> void operator()(Values&... values) const { (read(values), ...); }
    template <class Value> void read(Value& value) const
    {
        Stored<Value> stored{};
        stream >> stored;
        value = static_cast<Value>(stored);
    }
    template <class List, class Visit> void list(List& items, const Visit& visit) const
    {
        std::size_t count = 0;
        // Growing as the items arrive, so that a wrong count cannot ask for all the memory.
        for (read(count); count > 0 && stream.status() == QDataStream::Ok; --count) {
            items.push_back({});
            visit(items.back());
        }
    }
    template <class Value, class Visit>
    void maybe(std::optional<Value>& value, const Visit& visit) const
    {
        bool isSet = false;
        read(isSet);
        if (isSet)
            visit(value.emplace());
    }
};

} // namespace

QByteArray toBytes(const TileFile& file)
{
    // What a QByteArray holds in Qt 5, at 24 bytes a triangle and to spare.
    constexpr std::size_t mostTriangles = 40'000'000;
    if (file.tile.tin.triangles.size() > mostTriangles) {
        fail(QObject::tr("A tile has %1 triangles, too many for its file. Plan again with a "
                         "smaller TILE_SIZE or a larger TOLERANCE.")
                 .arg(formatCount(file.tile.tin.triangles.size())));
    }
    const bool hasBand = file.tile.levelAreas > 0 ||
                         std::ranges::any_of(file.tile.onSeams, &SeamSample::isOutsideBand);
    const int extras = (file.tile.surfaceError ? withSurfaceError : 0) + (hasBand ? withBand : 0);
    const auto version = static_cast<char>(1 + extras);
    QByteArray bytes = QByteArray(signature.data(), signature.size()) + version + file.plan;
    QDataStream stream(&bytes, QIODevice::Append);
    stream.setByteOrder(QDataStream::LittleEndian);
    const Writer writer{stream};
    visitFields(writer, file, extras);
    bytes += digestOf(bytes);
    return bytes;
}

std::optional<TileFile> tileFrom(const QByteArray& bytes)
{
    constexpr int versionAt = signature.size();
    constexpr int headerSize = versionAt + 1 + digestSize;
    if (bytes.size() < headerSize + digestSize || !bytes.startsWith(signature.data()))
        return std::nullopt;
    const QByteArray content = QByteArray::fromRawData(bytes.data(), bytes.size() - digestSize);
    if (!bytes.endsWith(digestOf(content)))
        return std::nullopt;

    TileFile file{bytes.mid(versionAt + 1, digestSize), 0, {}};
    const int extras = bytes[versionAt] - 1;
    if (extras < 0 || extras > withSurfaceError + withBand)
        return std::nullopt;
    if ((extras & withSurfaceError) != 0)
        file.tile.surfaceError = 0;
    QDataStream stream(content);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream.skipRawData(headerSize);
    const Reader reader{stream};
    visitFields(reader, file, extras);
    const Tin& tin = file.tile.tin;
    for (const auto& corners : tin.triangles) {
        if (std::max({corners[0], corners[1], corners[2]}) >= tin.vertices.size())
            return std::nullopt;
    }
    if (stream.status() != QDataStream::Ok || !stream.atEnd())
        return std::nullopt;
    return file;
}

QByteArray toBytes(const PointTiling& layout)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    const Writer writer{stream};
    visitLayout(writer, layout);
    return bytes;
}

std::optional<PointTiling> layoutFrom(const QByteArray& bytes)
{
    QDataStream stream(bytes);
    stream.setByteOrder(QDataStream::LittleEndian);
    const Reader reader{stream};
    PointTiling layout;
    visitLayout(reader, layout);
    if (stream.status() != QDataStream::Ok || !stream.atEnd())
        return std::nullopt;
    return layout;
}

} // namespace tinsmith::plugin
