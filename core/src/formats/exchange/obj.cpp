// Wavefront OBJ.
#include "formats/exchange/models.h"
#include "formats/record_writer.h"

namespace tinsmith {

using formats::appendAll;
using formats::originNote;
using formats::RecordWriter;

void writeObj(const Tin& tin, const Caption& caption, std::ostream& out, const Feedback& feedback)
{
    RecordWriter writer(out, tin.vertices.size() + tin.triangles.size(), feedback);
    std::string& text = writer.bytes();
    appendAll(text, "# ", originNote(caption), "\n# x east, y north, z up\no TIN\n");
    for (const Point3& p : tin.vertices) {
        appendAll(text, "v ", p.x, " ", p.y, " ", p.z, "\n");
        writer.endRecord();
    }
    for (const auto& [a, b, c] : tin.triangles) {
        appendAll(text, "f ", a + 1ULL, " ", b + 1ULL, " ", c + 1ULL, "\n");
        writer.endRecord();
    }
    writer.flush();
}

} // namespace tinsmith
