// Writes Aquaveo's 2DM.
#include <algorithm>
#include <set>

#include "formats/names.h"
#include "formats/record_writer.h"
#include "tinsmith/solver_formats.h"

namespace tinsmith {

using formats::appendAll;
using formats::RecordWriter;

namespace {

std::string inQuotes(std::string_view name)
{
    std::string text = "\"";
    for (const char letter : formats::onOneLine(name))
        text.append(letter == '"' ? 2 : 1, letter);
    return text + '"';
}

/// SMS and the solvers that follow it know a string by a number, and have ten nodes to a card.
/// BASEMENT knows it by one word, and needs it all on one card.
void appendString(std::string& text, const std::vector<std::uint32_t>& nodes,
                  const std::string& name)
{
    const bool isNumbered = name.find_first_not_of("0123456789") == std::string::npos;
    const bool isWord = formats::onOneLine(name).find_first_of(" \"#!,;") == std::string::npos;
    // Readers have a limit to the length of a line.
    const std::size_t perCard = isNumbered ? 10 : 2000;
    text += "NS";
    for (std::size_t i = 0; i < nodes.size(); ++i)
        appendAll(text, i > 0 && i % perCard == 0 ? "\nNS " : " ", i + 1 == nodes.size() ? "-" : "",
                  nodes[i] + 1ULL);
    appendAll(text, " ", isWord ? name : inQuotes(name), "\n");
}

void appendStrings(std::string& text, const std::vector<NodeString>& strings)
{
    std::set<std::string> taken;
    for (const NodeString& string : strings)
        taken.insert(string.name);
    for (std::size_t i = 0; i < strings.size(); ++i) {
        std::string name = strings[i].name;
        for (std::size_t number = i + 1; name.empty(); ++number) {
            if (taken.insert(std::to_string(number)).second)
                name = std::to_string(number);
        }
        if (!strings[i].nodes.empty())
            appendString(text, strings[i].nodes, name);
    }
}

} // namespace

void writeLabelled2dm(const Tin& tin, const MeshLabels& labels, std::ostream& out,
                      const Feedback& feedback)
{
    RecordWriter writer(out, tin.vertices.size() + tin.triangles.size(), feedback);
    std::string& text = writer.bytes();
    text = labels.empty() ? "MESH2D\n" : "MESH2D\nNUM_MATERIALS_PER_ELEM 1\n";
    for (std::size_t t = 0; t < tin.triangles.size(); ++t) {
        const auto& [a, b, c] = tin.triangles[t];
        appendAll(text, "E3T ", t + 1, " ", a + 1ULL, " ", b + 1ULL, " ", c + 1ULL, " ",
                  labels.materialOf(t), "\n");
        writer.endRecord();
    }
    std::size_t id = 0;
    for (const Point3& vertex : tin.vertices) {
        appendAll(text, "ND ", ++id, " ", vertex.x, " ", vertex.y, " ", vertex.z, "\n");
        writer.endRecord();
    }
    appendStrings(text, labels.strings);
    if (!labels.materialNames.empty()) {
        text += "BEGPARAMDEF\n";
        for (const auto& [material, name] : labels.materialNames)
            appendAll(text, "MAT ", material, " ", inQuotes(name), "\n");
        text += "ENDPARAMDEF\n";
    }
    writer.flush();
}

void write2dm(const Tin& tin, std::ostream& out, const Feedback& feedback)
{
    writeLabelled2dm(tin, {}, out, feedback);
}

} // namespace tinsmith
