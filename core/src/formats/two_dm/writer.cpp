// Writes Aquaveo's 2DM.
#include "formats/record_writer.h"
#include "tinsmith/mesh_formats.h"

namespace tinsmith {

using formats::appendAll;
using formats::RecordWriter;

void write2dm(const Tin& tin, std::ostream& out, const Feedback& feedback)
{
    RecordWriter writer(out, tin.vertices.size() + tin.triangles.size(), feedback);
    std::string& text = writer.bytes();
    text = "MESH2D\n";
    std::size_t id = 0;
    for (const auto& [a, b, c] : tin.triangles) {
        // The last number is a material, which the format requires.
        appendAll(text, "E3T ", ++id, " ", a + 1ULL, " ", b + 1ULL, " ", c + 1ULL, " 1\n");
        writer.endRecord();
    }
    id = 0;
    for (const Point3& vertex : tin.vertices) {
        appendAll(text, "ND ", ++id, " ", vertex.x, " ", vertex.y, " ", vertex.z, "\n");
        writer.endRecord();
    }
    writer.flush();
}

} // namespace tinsmith
