// Gmsh's MSH 2.2, which more solvers read than its successors.
#include <algorithm>
#include <set>

#include "formats/names.h"
#include "formats/record_writer.h"
#include "tinsmith/solver_formats.h"

namespace tinsmith {
namespace {

using namespace formats;

/// The format has no way to write a quote, and allows 127 bytes.
std::string physicalName(std::string_view name)
{
    std::size_t size = std::min<std::size_t>(name.size(), 127);
    while (size > 0 && size < name.size() &&
           (static_cast<unsigned char>(name[size]) & 0xc0U) == 0x80)
        --size;
    std::string text = onOneLine(name.substr(0, size));
    std::ranges::replace(text, '"', '\'');
    return text;
}

class PhysicalGroups {
  public:
    explicit PhysicalGroups(const MeshLabels& labels)
    {
        std::map<std::string, std::size_t> known;
        for (const NodeString& string : labels.strings) {
            const std::string name = string.name.empty() ? "string " + toText(ofStrings.size() + 1)
                                                         : physicalName(string.name);
            const auto [group, isNew] = known.try_emplace(name, known.size() + 1);
            ofStrings.push_back(group->second);
            if (isNew)
                add(1, group->second, name);
        }
        std::set<int> materials(labels.materials.begin(), labels.materials.end());
        if (materials.empty())
            materials.insert(defaultMaterial);
        // A tag must be positive. The name of any other material tells its number.
        auto spare = static_cast<std::size_t>(std::max(*materials.rbegin(), 0));
        std::set<std::string> taken;
        for (const int material : materials) {
            ofMaterials[material] = material > 0 ? static_cast<std::size_t>(material) : ++spare;
            const auto name = labels.materialNames.find(material);
            const bool isNamed = material > 0 && name != labels.materialNames.end() &&
                                 taken.insert(physicalName(name->second)).second;
            add(2, ofMaterials[material],
                isNamed ? physicalName(name->second) : "material " + toText(material));
        }
    }

    std::vector<std::size_t> ofStrings;
    std::map<int, std::size_t> ofMaterials;
    std::string lines;

  private:
    void add(int dimension, std::size_t tag, std::string_view name)
    {
        appendAll(lines, dimension, " ", tag, " \"", name, "\"\n");
    }
};

} // namespace

void writeGmsh(const Tin& tin, const MeshLabels& labels, std::ostream& out,
               const Feedback& feedback)
{
    RecordWriter writer(out, tin.vertices.size() + tin.triangles.size(), feedback);
    std::string& text = writer.bytes();
    const PhysicalGroups groups(labels);
    appendAll(text, "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n",
              std::ranges::count(groups.lines, '\n'), "\n", groups.lines,
              "$EndPhysicalNames\n$Nodes\n", tin.vertices.size(), "\n");
    std::size_t id = 0;
    for (const Point3& vertex : tin.vertices) {
        appendAll(text, ++id, " ", vertex.x, " ", vertex.y, " ", vertex.z, "\n");
        writer.endRecord();
    }

    // An element has its type, and then two tags: its physical group and its curve or surface.
    std::string segments;
    id = 0;
    for (std::size_t s = 0; s < labels.strings.size(); ++s) {
        const std::vector<std::uint32_t>& nodes = labels.strings[s].nodes;
        for (std::size_t i = 1; i < nodes.size(); ++i)
            appendAll(segments, ++id, " 1 2 ", groups.ofStrings[s], " ", s + 1, " ",
                      nodes[i - 1] + 1ULL, " ", nodes[i] + 1ULL, "\n");
    }
    appendAll(text, "$EndNodes\n$Elements\n", id + tin.triangles.size(), "\n", segments);
    for (std::size_t t = 0; t < tin.triangles.size(); ++t) {
        const auto& [a, b, c] = tin.triangles[t];
        const std::size_t tag = groups.ofMaterials.at(labels.materialOf(t));
        appendAll(text, ++id, " 2 2 ", tag, " ", tag, " ", a + 1ULL, " ", b + 1ULL, " ", c + 1ULL,
                  "\n");
        writer.endRecord();
    }
    text += "$EndElements\n";
    writer.flush();
}

} // namespace tinsmith
