// Binary STL.
#include "formats/exchange/models.h"
#include "formats/record_writer.h"
#include "formats/streams.h"
#include "tin/connectivity.h"

namespace tinsmith {
namespace {

using formats::appendCount;
using formats::appendFloats;
using formats::appendLittleEndian;
using formats::originNote;
using formats::RecordWriter;

Point3 unitNormalOf(const Triangle& t)
{
    const Point3 u{t[1].x - t[0].x, t[1].y - t[0].y, t[1].z - t[0].z};
    const Point3 v{t[2].x - t[0].x, t[2].y - t[0].y, t[2].z - t[0].z};
    const Point3 n{u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
    const double length = std::sqrt(n.x * n.x + n.y * n.y + n.z * n.z);
    return length > 0 ? Point3{n.x / length, n.y / length, n.z / length} : Point3{};
}

} // namespace

void writeStl(const Tin& tin, const Caption& caption, std::ostream& out, const Feedback& feedback)
{
    RecordWriter writer(out, tin.triangles.size(), feedback);
    std::string& bytes = writer.bytes();
    bytes = originNote(caption);
    bytes.resize(80, ' ');
    appendCount(bytes, tin.triangles.size());
    for (std::size_t t = 0; t < tin.triangles.size(); ++t) {
        const Triangle triangle = triangleOf(tin, t);
        appendFloats(bytes, unitNormalOf(triangle));
        for (const Point3& corner : triangle)
            appendFloats(bytes, corner);
        appendLittleEndian(bytes, std::uint16_t{0});
        writer.endRecord();
    }
    writer.flush();
}

} // namespace tinsmith
