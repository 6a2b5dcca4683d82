// Materials and node strings, from what TELEMAC keeps at the nodes.
#include <climits>

#include "formats/solvers/liquid_boundaries.h"
#include "formats/text/fields.h"
#include "formats/text/lines.h"
#include "formats/text/numbers.h"
#include "tin/connectivity.h"
#include "tin/outline.h"

namespace tinsmith {
namespace {

using namespace formats;

struct Condition {
    Flow flow = Flow::Wall;
    std::string name;

    friend bool operator==(const Condition&, const Condition&) = default;
};

Flow flowOfCodes(int depth, int velocity)
{
    if (depth == 2)
        return Flow::Wall;
    // 6 prescribes the velocity instead of the discharge.
    if (velocity == 5 || velocity == 6)
        return Flow::In;
    return depth == 4 ? Flow::Free : Flow::Out;
}

/// Blue Kenue ends its comments with the range of the nodes, as in "inlet (12 - 30)".
std::string nameInComment(std::string_view comment)
{
    comment = trimmed(comment);
    const std::size_t open = comment.find_last_not_of("0123456789 -)");
    if (open != std::string_view::npos && comment[open] == '(' && comment.ends_with(')') &&
        comment.find(" - ", open) != std::string_view::npos)
        comment = trimmed(comment.substr(0, open));
    return toUtf8(comment);
}

/// Sets the condition of every vertex that is a key.
void readConditions(std::istream& in, std::map<std::uint32_t, Condition>& conditions)
{
    LineReader lines(in, {});
    Fields fields;
    std::size_t rows = 0;
    while (const auto line = lines.next()) {
        const std::size_t sign = std::min(line->find('#'), line->size());
        split(line->substr(0, sign), blanks, fields);
        if (filledWidth(fields) == 0)
            continue;
        ++rows;
        fields.resize(12);
        const auto depth = wholeNumberIn(fields[0]);
        const auto velocity = wholeNumberIn(fields[1]);
        const auto node =
            conditions.find(static_cast<std::uint32_t>(wholeNumberIn(fields[11]).value_or(0)) - 1);
        if (!depth || !velocity || node == conditions.end())
            throw Error(message("Line %1 is not the condition of a node on the mesh's outline, so "
                                "the liquid boundaries are not read.",
                                lines.number()));
        if (const Flow flow = flowOfCodes(*depth, *velocity); flow != Flow::Wall)
            node->second = {flow, nameInComment(line->substr(std::min(sign + 1, line->size())))};
    }
    if (rows < conditions.size())
        throw Error(message("It has %1 of the %2 nodes on the mesh's outline, so the liquid "
                            "boundaries are not read.",
                            rows, conditions.size()));
}

} // namespace

std::vector<int> materialsFromNodes(const Tin& tin, std::span<const double> ids)
{
    const auto isWhole = [](double id) { return std::abs(id) <= INT_MAX && id == std::floor(id); };
    if (ids.size() != tin.vertices.size() || !std::ranges::all_of(ids, isWhole))
        return {};
    std::vector<int> materials;
    materials.reserve(tin.triangles.size());
    // A node on a border has the higher number.
    for (const auto& [a, b, c] : tin.triangles)
        materials.push_back(static_cast<int>(std::min({ids[a], ids[b], ids[c]})));
    return materials;
}

std::vector<NodeString> readLiquidBoundaries(std::istream& conditions, const Tin& tin)
{
    auto triangles = tin.triangles;
    for (std::size_t t = 0; t < triangles.size(); ++t)
        if (doubleArea(triangleOf(tin, t)) < 0)
            std::swap(triangles[t][1], triangles[t][2]);
    const std::vector<Link> outline = outlineLinks(triangles);
    std::map<std::uint32_t, Condition> at;
    for (const Link& link : outline)
        at[link.first] = {};
    readConditions(conditions, at);

    std::vector<NodeString> strings;
    for (std::vector<Link>& loop : loopsOf(
             outline, [&](std::uint32_t v) { return tin.vertices[v].xy(); }, AtPinch::AnyWay)) {
        const auto changes = [&](const Link& link) { return at[link.first] != at[link.second]; };
        if (const auto change = std::ranges::find_if(loop, changes); change != loop.end())
            std::ranges::rotate(loop, std::next(change));
        bool goesOn = false;
        for (const Link& link : loop) {
            const auto& [flow, name] = at[link.first];
            const bool isOpen = flow != Flow::Wall && at[link.second].flow != Flow::Wall;
            const std::string word(flowCodes.at(static_cast<std::size_t>(flow)).word);
            if (isOpen && !goesOn)
                strings.push_back(
                    {name.empty() ? word + toText(strings.size() + 1) : name, {link.first}});
            if (isOpen)
                strings.back().nodes.push_back(link.second);
            goesOn = isOpen && !changes(link);
        }
    }
    return strings;
}

} // namespace tinsmith
