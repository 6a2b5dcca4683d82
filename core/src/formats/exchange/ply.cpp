// Binary PLY.
#include "formats/record_writer.h"
#include "formats/streams.h"
#include "formats/text/fields.h"
#include "tinsmith/mesh_formats.h"

namespace tinsmith {
namespace {

using formats::RecordWriter;

/// One line, whatever the text. Some readers search the whole header for its closing word.
std::string crsComment(std::string_view crs)
{
    constexpr std::string_view closing = "end_header";
    std::string line(formats::trimmed(crs));
    std::ranges::replace_if(
        line, [](unsigned char byte) { return byte < ' '; }, ' ');
    for (std::size_t at = 0; (at = line.find(closing, at)) != std::string::npos;)
        line[at + closing.find('_')] = ' ';
    return line.empty() ? line : "comment crs: " + line + "\n";
}

} // namespace

void writePlyWithCrs(const Tin& tin, std::string_view crs, std::ostream& out,
                     const Feedback& feedback)
{
    RecordWriter writer(out, tin.vertices.size() + tin.triangles.size(), feedback);
    std::string& bytes = writer.bytes();
    bytes = "ply\nformat binary_little_endian 1.0\ncomment Made by Tinsmith\n";
    bytes += crsComment(crs);
    bytes += "element vertex ";
    bytes += std::to_string(tin.vertices.size());
    bytes += "\nproperty double x\nproperty double y\nproperty double z\nelement face ";
    bytes += std::to_string(tin.triangles.size());
    bytes += "\nproperty list uchar uint vertex_indices\nend_header\n";
    for (const Point3& vertex : tin.vertices) {
        for (const double value : {vertex.x, vertex.y, vertex.z})
            formats::appendLittleEndian(bytes, value);
        writer.endRecord();
    }
    for (const auto& triangle : tin.triangles) {
        bytes += '\3';
        for (const std::uint32_t corner : triangle)
            formats::appendLittleEndian(bytes, corner);
        writer.endRecord();
    }
    writer.flush();
}

void writePly(const Tin& tin, std::ostream& out, const Feedback& feedback)
{
    writePlyWithCrs(tin, {}, out, feedback);
}

} // namespace tinsmith
