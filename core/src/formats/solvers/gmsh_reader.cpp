// Gmsh's text formats 2 and 4.1, after "MSH file format" in its reference manual. Their nodes and
// elements are put as the cards of a 2DM file, which has the same kinds.
#include <cmath>
#include <sstream>

#include "formats/streams.h"
#include "formats/text/fields.h"
#include "formats/text/lines.h"
#include "formats/text/numbers.h"
#include "formats/two_dm/cards.h"
#include "tinsmith/solver_formats.h"

namespace tinsmith {
namespace {

using namespace formats;

class GmshReader {
  public:
    GmshReader(std::istream& in, const Feedback& feedback) : lines_(in, feedback) {}

    [[nodiscard]] MeshCards read()
    {
        while (const auto line = lines_.next()) {
            split(*line, blanks, fields_);
            const std::string section = fields_.empty() ? std::string() : lowerCase(fields_[0]);
            if (section == "$meshformat")
                readFormat();
            else if (section == "$physicalnames")
                readNames();
            else if (section == "$entities")
                readEntities();
            else if (section == "$nodes")
                hasBlocks_ ? readNodeBlocks() : readNodes();
            else if (section == "$elements")
                hasBlocks_ ? readElementBlocks() : readElements();
        }
        if (cards_.elements.empty())
            throw Error(message("The file has no triangles or quadrangles. In Gmsh, mesh it in 2D "
                                "and put its surfaces in a physical group."));
        nameGroups();
        return std::move(cards_);
    }

  private:
    /// A dimension and a tag.
    using Key = std::pair<int, int>;

    [[noreturn]] void refuse() const
    {
        throw Error(message("Line %1 is not what Gmsh's format has there. The file may be cut "
                            "short: copy or export it again.",
                            lines_.number()));
    }

    std::string_view nextRow()
    {
        for (auto line = lines_.next(); line; line = lines_.next()) {
            if (!trimmed(*line).empty()) {
                split(*line, blanks, fields_);
                return *line;
            }
        }
        refuse();
    }

    [[nodiscard]] double numberAt(std::size_t field) const
    {
        const auto value = field < fields_.size() ? parseUngrouped(fields_[field]) : std::nullopt;
        if (!value)
            refuse();
        return *value;
    }

    [[nodiscard]] int tagAt(std::size_t field) const
    {
        const auto value = field < fields_.size() ? wholeNumberIn(fields_[field]) : std::nullopt;
        if (!value)
            refuse();
        return *value;
    }

    [[nodiscard]] std::size_t countAt(std::size_t field) const
    {
        if (tagAt(field) < 0)
            refuse();
        return static_cast<std::size_t>(tagAt(field));
    }

    std::size_t nextCount()
    {
        nextRow();
        return countAt(0);
    }

    /// A count that is too small would otherwise lose part of the mesh unseen.
    void endSection()
    {
        if (!lowerCase(trimmed(nextRow())).starts_with("$end"))
            refuse();
    }

    void readFormat()
    {
        nextRow();
        hasBlocks_ = numberAt(0) == 4.1;
        if (tagAt(1) != 0 || (!hasBlocks_ && std::floor(numberAt(0)) != 2))
            throw Error(message("Of Gmsh's formats, only text of version 2 or 4.1 is read. Export "
                                "the mesh from Gmsh as one of those."));
    }

    void readNames()
    {
        for (std::size_t left = nextCount(); left > 0; --left) {
            const std::string_view row = nextRow();
            const std::size_t first = row.find('"') + 1;
            const std::string_view name = first > 0 || fields_.size() < 3
                                              ? row.substr(first, row.rfind('"') - first)
                                              : fields_[2];
            names_[{tagAt(0), tagAt(1)}] = toUtf8(name);
        }
    }

    void readEntities()
    {
        nextRow();
        const std::array counts{countAt(0), countAt(1), countAt(2)};
        for (int dimension = 0; dimension < 3; ++dimension) {
            for (auto left = counts.at(static_cast<std::size_t>(dimension)); left > 0; --left) {
                nextRow();
                // After the tag come a position or a box, and then the groups.
                const std::size_t at = dimension == 0 ? 4 : 7;
                for (std::size_t i = 1; i <= countAt(at); ++i)
                    groupsOf_[{dimension, tagAt(0)}].push_back(tagAt(at + i));
            }
        }
    }

    void placeNode(NodeCard& node, std::size_t field) const
    {
        node.position = {numberAt(field), numberAt(field + 1), numberAt(field + 2)};
        node.line = lines_.number();
    }

    void readNodes()
    {
        for (std::size_t left = nextCount(); left > 0; --left) {
            cards_.nodes.emplace_back().id = nextCount();
            placeNode(cards_.nodes.back(), 1);
        }
        endSection();
    }

    void readNodeBlocks()
    {
        for (std::size_t blocks = nextCount(); blocks > 0; --blocks) {
            nextRow();
            const std::size_t first = cards_.nodes.size();
            for (std::size_t left = countAt(3); left > 0; --left)
                cards_.nodes.emplace_back().id = nextCount();
            for (NodeCard& node : std::span(cards_.nodes).subspan(first)) {
                nextRow();
                placeNode(node, 0);
            }
        }
        endSection();
    }

    void readElements()
    {
        for (std::size_t left = nextCount(); left > 0; --left) {
            nextRow();
            const int group = countAt(2) > 0 ? tagAt(3) : 0;
            addElement(tagAt(1), std::span(&group, group > 0 ? 1 : 0), 3 + countAt(2));
        }
        endSection();
    }

    void readElementBlocks()
    {
        for (std::size_t blocks = nextCount(); blocks > 0; --blocks) {
            nextRow();
            const std::vector<int>& groups = groupsOf_[{tagAt(0), tagAt(1)}];
            const int type = tagAt(2);
            for (std::size_t left = countAt(3); left > 0; --left) {
                nextRow();
                addElement(type, groups, 1);
            }
        }
        endSection();
    }

    void addElement(int type, std::span<const int> groups, std::size_t firstNode)
    {
        // For each of Gmsh's types, its nodes in order along or around it.
        static const std::map<int, std::vector<std::size_t>> orders{
            {1, {0, 1}},
            {8, {0, 2, 1}},
            {2, {0, 1, 2}},
            {3, {0, 1, 2, 3}},
            {9, {0, 3, 1, 4, 2, 5}},
            {16, {0, 4, 1, 5, 2, 6, 3, 7}},
            {10, {0, 4, 1, 5, 2, 6, 3, 7, 8}}};
        constexpr int point = 15;
        if (type == point)
            return;
        const auto order = orders.find(type);
        if (order == orders.end())
            throw Error(message("Line %1 has an element of Gmsh's type %2. Only surfaces of the "
                                "first and second order are read: mesh it again in 2D.",
                                lines_.number(), type));
        std::vector<std::uint64_t> nodes;
        for (const std::size_t i : order->second)
            nodes.push_back(countAt(firstNode + i));
        if (type == 1 || type == 8) {
            // A negative tag puts the curve in the group backwards.
            for (const int group : groups)
                addSegment(std::abs(group),
                           group < 0 ? std::vector(nodes.rbegin(), nodes.rend()) : nodes);
        } else if (nodes != lastFace_) {
            // Version 2 repeats a face for each further group that it is in.
            cards_.elements.push_back({cards_.elementNodes.size(), nodes.size(), NAN,
                                       lines_.number(),
                                       groups.empty() ? defaultMaterial : std::abs(groups[0])});
            cards_.elementNodes.insert(cards_.elementNodes.end(), nodes.begin(), nodes.end());
            lastFace_ = std::move(nodes);
        }
    }

    void addSegment(int group, const std::vector<std::uint64_t>& nodes)
    {
        std::vector<StringCard>& strings = stringsOf_[group];
        const bool goesOn = !strings.empty() && strings.back().nodes.back() == nodes.front();
        // A curve that is in its group backwards has its segments turned, but not their order.
        if (!goesOn && !strings.empty() && strings.back().nodes.front() == nodes.back()) {
            auto& known = strings.back().nodes;
            known.insert(known.begin(), nodes.begin(), nodes.end() - 1);
            return;
        }
        if (!goesOn)
            strings.push_back({.nodes = {nodes.front()}, .line = lines_.number()});
        strings.back().nodes.insert(strings.back().nodes.end(), nodes.begin() + 1, nodes.end());
    }

    void nameGroups()
    {
        for (auto& [group, strings] : stringsOf_) {
            for (StringCard& string : strings) {
                string.name = names_.try_emplace({1, group}, toText(group)).first->second;
                cards_.strings.push_back(std::move(string));
            }
        }
        // The writer's name for a material that has none, or whose number is no valid tag.
        constexpr std::string_view word = "material ";
        std::map<int, int> numbers;
        for (const auto& [key, name] : names_) {
            const auto number =
                name.starts_with(word) ? wholeNumberIn(name.substr(word.size())) : std::nullopt;
            if (key.first == 2 && number && (*number <= 0 || *number == key.second))
                numbers[key.second] = *number;
            else if (key.first == 2)
                cards_.materialNames[key.second] = name;
        }
        for (ElementCard& element : cards_.elements)
            element.material =
                numbers.try_emplace(element.material, element.material).first->second;
    }

    LineReader lines_;
    Fields fields_;
    /// Version 4.1 lists nodes and elements entity by entity.
    bool hasBlocks_ = false;
    std::map<Key, std::string> names_;
    std::map<Key, std::vector<int>> groupsOf_;
    std::map<int, std::vector<StringCard>> stringsOf_;
    std::vector<std::uint64_t> lastFace_;
    MeshCards cards_;
};

} // namespace

bool isGmsh(std::istream& in)
{
    std::istringstream start(readAt(in, 0, 4096));
    LineReader lines(start, {});
    while (const auto line = lines.next()) {
        if (!trimmed(*line).empty() && !commentIn(*line))
            return lowerCase(trimmed(*line)).starts_with("$meshformat");
    }
    return false;
}

MeshFile readGmsh(std::istream& in, const Feedback& feedback)
{
    MeshCards cards = GmshReader(in, feedback).read();
    std::vector<std::uint64_t> ids(cards.nodes.size());
    std::ranges::transform(cards.nodes, ids.begin(), &NodeCard::id);
    std::ranges::sort(ids);
    // What meshOfCards() would say of this is in the words of 2DM.
    for (const ElementCard& element : cards.elements) {
        for (const auto id : std::span(cards.elementNodes).subspan(element.first, element.count))
            if (!std::ranges::binary_search(ids, id))
                throw Error(message("Line %1 is not what Gmsh's format has there. The file may be "
                                    "cut short: copy or export it again.",
                                    element.line));
    }
    return meshOfCards(std::move(cards));
}

} // namespace tinsmith
