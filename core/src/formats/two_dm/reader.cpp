// From the cards of a 2DM file to triangles.
#include <algorithm>
#include <cmath>
#include <span>

#include "formats/text/numbers.h"
#include "formats/two_dm/cards.h"
#include "geometry/predicates.h"
#include "tin/connectivity.h"
#include "tinsmith/mesh_formats.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

using namespace formats;

bool isUsableNode(const Point3& p)
{
    return std::abs(p.x) < impossibleValue && std::abs(p.y) < impossibleValue &&
           std::abs(p.z) < impossibleValue;
}

void sortById(std::vector<NodeCard>& nodes)
{
    std::ranges::sort(nodes, {},
                      [](const NodeCard& node) { return std::pair(node.id, node.line); });
    const auto clash = std::ranges::adjacent_find(nodes, [](const NodeCard& a, const NodeCard& b) {
        return a.id == b.id && a.position != b.position;
    });
    if (clash != nodes.end())
        throw Error(message("Lines %1 and %2 put node %3 in different places. Renumber the mesh "
                            "in the program that made it.",
                            clash->line, std::next(clash)->line, clash->id));
}

std::optional<std::uint32_t> findNode(const std::vector<NodeCard>& nodes, std::uint64_t id)
{
    // Most files number their nodes from 1 without gaps.
    if (id - 1 < nodes.size() && nodes[id - 1].id == id)
        return static_cast<std::uint32_t>(id - 1);
    const auto node = std::ranges::lower_bound(nodes, id, {}, &NodeCard::id);
    if (node == nodes.end() || node->id != id)
        return std::nullopt;
    return static_cast<std::uint32_t>(node - nodes.begin());
}

std::uint32_t indexOfNode(const std::vector<NodeCard>& nodes, std::uint64_t id, std::size_t line)
{
    const std::optional<std::uint32_t> index = findNode(nodes, id);
    if (!index)
        throw Error(message("The element on line %1 uses node %2, which has no ND card. The file "
                            "may be cut short: copy or export it again.",
                            line, id));
    return *index;
}

class ElementSplitter {
  public:
    explicit ElementSplitter(Tin& tin) : tin_(tin) {}

    /// Mid-side and centre nodes become vertices, so that no height is lost.
    void add(std::span<const std::uint32_t> n)
    {
        switch (n.size()) {
        case 3:
            addTriangle(n[0], n[1], n[2]);
            break;
        case 4:
            addQuadrilateral(n[0], n[1], n[2], n[3]);
            break;
        case 6:
            addCorners(n);
            addTriangle(n[1], n[3], n[5]);
            break;
        case 8:
            addCorners(n);
            addQuadrilateral(n[1], n[3], n[5], n[7]);
            break;
        default:
            for (std::size_t i = 0; i < 8; ++i)
                addTriangle(n[i], n[(i + 1) % 8], n[8]);
        }
    }

  private:
    [[nodiscard]] int turnOf(std::uint32_t a, std::uint32_t b, std::uint32_t c) const
    {
        return orientation(tin_.vertices[a].xy(), tin_.vertices[b].xy(), tin_.vertices[c].xy());
    }

    void addTriangle(std::uint32_t a, std::uint32_t b, std::uint32_t c)
    {
        tin_.triangles.push_back({a, b, c});
        if (doubleArea(triangleOf(tin_, tin_.triangles.size() - 1)) == 0)
            tin_.triangles.pop_back();
    }

    /// From the first node to the third, as QGIS draws it, unless that diagonal is not inside.
    void addQuadrilateral(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d)
    {
        if (turnOf(c, d, a) * turnOf(b, c, a) <= 0 && turnOf(d, a, b) * turnOf(c, d, b) > 0) {
            addTriangle(d, a, b);
            addTriangle(c, d, b);
        } else {
            addTriangle(c, d, a);
            addTriangle(b, c, a);
        }
    }

    void addCorners(std::span<const std::uint32_t> n)
    {
        for (std::size_t i = 0; i < n.size(); i += 2)
            addTriangle(n[i], n[i + 1], n[(i + n.size() - 1) % n.size()]);
    }

    Tin& tin_;
};

/// Elements that give no triangle, or strings that give no line.
struct LeftOut {
    std::size_t count = 0;
    std::size_t firstLine = 0;

    void add(std::size_t line) { firstLine = count++ == 0 ? line : std::min(firstLine, line); }
};

void addStrings(const MeshCards& cards, MeshFile& file)
{
    LeftOut broken;
    for (const StringCard& card : cards.strings) {
        NodeString string{card.name, {}};
        for (const std::uint64_t id : card.nodes)
            if (const auto index = findNode(cards.nodes, id))
                string.nodes.push_back(*index);
        if (card.isMalformed || string.nodes.size() < card.nodes.size())
            broken.add(card.line);
        else
            file.labels.strings.push_back(std::move(string));
    }
    if (broken.count > 0)
        file.warnings.push_back(message("Node strings left out because they name a node that the "
                                        "file lacks: %1, the first on line %2.",
                                        broken.count, broken.firstLine));
}

} // namespace

MeshFile read2dm(std::istream& in, const Feedback& feedback)
{
    return meshOfCards(readMeshCards(in, feedback));
}

MeshFile formats::meshOfCards(MeshCards cards)
{
    sortById(cards.nodes);
    // As in a mesh that comes through QGIS, so that both give the same files.
    std::stable_partition(cards.elements.begin(), cards.elements.end(),
                          [](const auto& e) { return e.count == 3; });
    const bool hasFaceHeights =
        std::ranges::all_of(cards.elements, [](const auto& e) { return std::isfinite(e.height); });

    MeshFile file;
    Tin& tin = file.tin;
    for (const NodeCard& node : cards.nodes)
        tin.vertices.push_back(isUsableNode(node.position) ? node.position : Point3{});
    ElementSplitter splitter(tin);
    LeftOut unplaced;
    LeftOut flat;
    std::vector<std::uint32_t> nodes;
    for (const ElementCard& element : cards.elements) {
        nodes.clear();
        for (const auto id : std::span(cards.elementNodes).subspan(element.first, element.count))
            nodes.push_back(indexOfNode(cards.nodes, id, element.line));
        if (!std::ranges::all_of(nodes,
                                 [&](auto i) { return isUsableNode(cards.nodes[i].position); })) {
            unplaced.add(element.line);
            continue;
        }
        const std::size_t before = tin.triangles.size();
        splitter.add(nodes);
        if (tin.triangles.size() == before)
            flat.add(element.line);
        file.labels.materials.resize(tin.triangles.size(), element.material);
        if (hasFaceHeights)
            file.faceHeights.resize(tin.triangles.size(), element.height);
    }
    if (tin.triangles.empty())
        throw Error(message("The file has no triangle or quadrilateral with an area and heights, "
                            "so it is not a surface. It has %1 nodes (ND) and %2 such elements "
                            "(E3T, E4Q, E6T, E8Q, E9Q): check that it is a whole 2DM mesh.",
                            cards.nodes.size(), cards.elements.size()));
    addStrings(cards, file);
    file.labels.materialNames = std::move(cards.materialNames);
    tidy(tin, file.labels);
    // Every element must have a material, so the default alone says nothing.
    if (file.labels.strings.empty() && file.labels.materialNames.empty() &&
        std::ranges::all_of(file.labels.materials, [](int m) { return m == defaultMaterial; }))
        file.labels = {};

    if (cards.lineElements > 0)
        file.notes.push_back(message(
            "Line elements (E2L, E3L) are no surface, and are left out: %1.", cards.lineElements));
    if (unplaced.count > 0)
        file.warnings.push_back(message("Elements left out because a node has no position or no "
                                        "height: %1, the first on line %2.",
                                        unplaced.count, unplaced.firstLine));
    if (flat.count > 0)
        file.warnings.push_back(message("Elements left out because they have no area: %1, the "
                                        "first on line %2.",
                                        flat.count, flat.firstLine));
    return file;
}

} // namespace tinsmith
