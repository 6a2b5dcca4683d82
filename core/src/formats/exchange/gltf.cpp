// Binary glTF 2.0.
#include "formats/exchange/models.h"
#include "formats/record_writer.h"
#include "formats/streams.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

using formats::appendAll;
using formats::appendCount;
using formats::appendFloats;
using formats::appendLittleEndian;
using formats::RecordWriter;

Point3 toGltfAxes(const Point3& p) { return {p.x, p.z, -p.y}; }

std::string jsonString(std::string_view value)
{
    std::string text = "\"";
    for (const char letter : value) {
        if (letter == '"' || letter == '\\')
            text += '\\';
        text += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return text + '"';
}

/// Exactly the floats that the buffer holds, as validators compare them.
std::string jsonFloats(const Point3& p)
{
    const auto exact = [](double value) { return double{static_cast<float>(value)}; };
    std::string text;
    appendAll(text, "[", exact(p.x), ",", exact(p.y), ",", exact(p.z), "]");
    return text;
}

/// Without normals, viewers shade each triangle flat, which is what a TIN is.
std::string gltfJson(const Tin& tin, const Caption& caption)
{
    const auto [low, high] = spanOf(tin);
    const std::size_t vertexBytes = 12 * tin.vertices.size();
    const std::size_t indexBytes = 12 * tin.triangles.size();
    const double scale = metresPer(caption.unit);
    std::string json;
    appendAll(json, R"({"asset":{"version":"2.0","generator":"Tinsmith","extras":{"origin":[)",
              caption.origin.x, ",", caption.origin.y, ",0]");
    if (caption.epsg != 0)
        appendAll(json, R"(,"crs":"EPSG:)", caption.epsg, "\"");
    else if (!caption.crsWkt.empty())
        appendAll(json, R"(,"crs":)", jsonString(caption.crsWkt));
    appendAll(json, R"(}},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0,"name":)",
              jsonString(caption.name), R"(,"scale":[)", scale, ",", scale, ",", scale, "]}],");
    json += R"("meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"material":0}]}],)"
            R"("materials":[{"doubleSided":true,"pbrMetallicRoughness":)"
            R"({"baseColorFactor":[0.55,0.52,0.44,1],"metallicFactor":0}}],)";
    appendAll(json, R"("accessors":[{"bufferView":0,"componentType":5126,"type":"VEC3","count":)",
              tin.vertices.size(), R"(,"min":)", jsonFloats(toGltfAxes({low.x, high.y, low.z})),
              R"(,"max":)", jsonFloats(toGltfAxes({high.x, low.y, high.z})),
              R"(},{"bufferView":1,"componentType":5125,"type":"SCALAR","count":)",
              3 * tin.triangles.size(), "}],");
    appendAll(json, R"("bufferViews":[{"buffer":0,"target":34962,"byteLength":)", vertexBytes,
              R"(},{"buffer":0,"target":34963,"byteOffset":)", vertexBytes, R"(,"byteLength":)",
              indexBytes, R"(}],"buffers":[{"byteLength":)", vertexBytes + indexBytes, "}]}");
    json.resize((json.size() + 3) / 4 * 4, ' ');
    return json;
}

} // namespace

void writeGlb(const Tin& tin, const Caption& caption, std::ostream& out, const Feedback& feedback)
{
    const std::size_t records = tin.vertices.size() + tin.triangles.size();
    const std::string json = gltfJson(tin, caption);
    RecordWriter writer(out, records, feedback);
    std::string& bytes = writer.bytes();
    bytes = "glTF";
    appendCount(bytes, 2);
    appendCount(bytes, 28 + json.size() + 12ULL * records);
    appendCount(bytes, json.size());
    appendAll(bytes, "JSON", json);
    appendCount(bytes, 12ULL * records);
    bytes.append("BIN\0", 4);
    for (const Point3& p : tin.vertices) {
        appendFloats(bytes, toGltfAxes(p));
        writer.endRecord();
    }
    for (const auto& triangle : tin.triangles) {
        for (const std::uint32_t corner : triangle)
            appendLittleEndian(bytes, corner);
        writer.endRecord();
    }
    writer.flush();
}

} // namespace tinsmith
