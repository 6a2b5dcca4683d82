// AutoCAD's DXF, release 12.
#include "formats/record_writer.h"
#include "tinsmith/exchange.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

using formats::appendAll;
using formats::RecordWriter;

/// The group codes of point `n` of an entity are 1n, 2n and 3n.
void appendDxfPoint(std::string& text, int n, const Point3& p)
{
    appendAll(text, " 1", n, "\n", p.x, "\n 2", n, "\n", p.y, "\n 3", n, "\n", p.z, "\n");
}

int dxfCodeOf(LengthUnit unit)
{
    if (unit == LengthUnit::Metre)
        return 6;
    return unit == LengthUnit::Foot ? 2 : 21;
}

} // namespace

void writeDxf(const Tin& tin, const Caption& caption, std::ostream& out, const Feedback& feedback)
{
    RecordWriter writer(out, tin.triangles.size(), feedback);
    std::string& text = writer.bytes();
    // No name is written: R12 has no encoding that every reader agrees on.
    text = "999\nMade by Tinsmith";
    if (caption.epsg != 0)
        appendAll(text, " in EPSG:", caption.epsg);
    appendAll(text,
              "\n  0\nSECTION\n  2\nHEADER\n  9\n$ACADVER\n  1\nAC1009\n  9\n$INSUNITS\n 70\n",
              dxfCodeOf(caption.unit), "\n  9\n$EXTMIN\n");
    const Span span = spanOf(tin);
    appendDxfPoint(text, 0, span.low);
    text += "  9\n$EXTMAX\n";
    appendDxfPoint(text, 0, span.high);
    text += "  0\nENDSEC\n  0\nSECTION\n  2\nENTITIES\n";
    for (const auto& triangle : tin.triangles) {
        text += "  0\n3DFACE\n  8\nTIN\n";
        // A face has four corners; a triangle repeats its third.
        for (int n = 0; n < 4; ++n)
            appendDxfPoint(text, n, tin.vertices[triangle[n < 3 ? n : 2]]);
        writer.endRecord();
    }
    text += "  0\nENDSEC\n  0\nEOF\n";
    writer.flush();
}

} // namespace tinsmith
