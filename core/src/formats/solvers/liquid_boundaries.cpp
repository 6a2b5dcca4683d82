#include "formats/solvers/liquid_boundaries.h"

#include <numeric>
#include <optional>

#include "formats/joined.h"
#include "formats/text/encoding.h"
#include "formats/text/fields.h"
#include "tin/connectivity.h"
#include "tin/outline.h"

namespace tinsmith::formats {
namespace {

using VertexRing = std::vector<std::uint32_t>;

/// TELEMAC gives a vertex one place on the outline, so one that is there twice becomes two. Returns
/// for each vertex the one that it was.
std::vector<std::uint32_t> partPinches(Tin& tin)
{
    std::vector<std::uint32_t> origins(tin.vertices.size());
    std::iota(origins.begin(), origins.end(), 0);
    std::vector<bool> seen(origins.size());
    const std::vector<Side> twins = twinsOf(tin);
    for (Side s = 0; s < twins.size(); ++s) {
        if (twins[s] != noSide)
            continue;
        const std::uint32_t vertex = tailOf(tin, s);
        if (seen[vertex]) {
            for (Side fan = s; fan != noSide; fan = twins[previousSide(fan)])
                tailOf(tin, fan) = static_cast<std::uint32_t>(origins.size());
            origins.push_back(vertex);
            tin.vertices.push_back(tin.vertices[vertex]);
        }
        seen[vertex] = true;
    }
    return origins;
}

/// TELEMAC numbers the liquid boundaries from the least x + y, or from the most southerly of the
/// points that nearly tie with it. With the rings in that order, its numbers are ours.
std::vector<VertexRing> ringsFromSouthWest(const Tin& tin)
{
    const auto sum = [&](std::uint32_t v) { return tin.vertices[v].x + tin.vertices[v].y; };
    std::vector<VertexRing> rings;
    for (const std::vector<Link>& loop : loopsOf(
             outlineLinks(tin.triangles), [&](std::uint32_t v) { return tin.vertices[v].xy(); },
             AtPinch::AnyWay)) {
        VertexRing& ring = rings.emplace_back();
        for (const Link& link : loop)
            ring.push_back(link.first);
        const auto ends = std::ranges::minmax(ring, {}, sum);
        const double tie = sum(ends.min) + 1e-4 * (sum(ends.max) - sum(ends.min));
        std::ranges::rotate(ring, std::ranges::min_element(ring, {}, [&](std::uint32_t v) {
                                return std::pair(sum(v) > tie, tin.vertices[v].y);
                            }));
    }
    std::ranges::stable_sort(rings, {}, [&](const VertexRing& ring) { return sum(ring.front()); });
    return rings;
}

/// The surest words come first, so that "sea wall" is a wall and "inflow at sea level" an inflow.
constexpr std::array<std::pair<std::string_view, Flow>, 14> flowWords{{{"free", Flow::Free},
                                                                       {"inflow", Flow::In},
                                                                       {"inlet", Flow::In},
                                                                       {"outflow", Flow::Out},
                                                                       {"outlet", Flow::Out},
                                                                       {"wall", Flow::Wall},
                                                                       {"level", Flow::Out},
                                                                       {"stage", Flow::Out},
                                                                       {"tide", Flow::Out},
                                                                       {"sea", Flow::Out},
                                                                       {"upstream", Flow::In},
                                                                       {"downstream", Flow::Out},
                                                                       {"out", Flow::Out},
                                                                       {"in", Flow::In}}};

std::optional<Flow> flowNamed(std::string_view name)
{
    std::string letters = ' ' + lowerCase(name) + ' ';
    std::ranges::replace_if(
        letters, [](unsigned char c) { return c < 0x80 && (c < 'a' || c > 'z'); }, ' ');
    for (const auto& [word, flow] : flowWords) {
        if (letters.find(' ' + std::string(word) + ' ') != std::string::npos)
            return flow;
    }
    return std::nullopt;
}

/// The strings of one name, or one string that has none.
struct Opening {
    std::string_view name;
    /// For the log.
    std::string title;
    std::optional<Flow> flow;
    /// On the outline.
    double lowest = infinity;
    bool goesInside = false;
    bool isShortened = false;
};

/// Edges of a ring in a row that belong to one opening.
struct Stretch {
    Opening* opening;
    std::size_t first;
    std::size_t count;
};

/// In the order in which they are met from edge 0. The first may begin before it.
std::vector<Stretch> stretchesOf(const std::vector<Opening*>& edges)
{
    std::vector<Stretch> stretches;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        if (edges[i] && (i == 0 || edges[i] != edges[i - 1]))
            stretches.push_back({edges[i], i, 0});
        if (edges[i])
            ++stretches.back().count;
    }
    if (stretches.size() > 1 && edges.front() && edges.front() == edges.back()) {
        stretches.front().first = stretches.back().first;
        stretches.front().count += stretches.back().count;
        stretches.pop_back();
    }
    return stretches;
}

/// TELEMAC stops at a lone node of wall or of water, and joins neighbours of one kind. So openings
/// either meet and differ, or have two nodes of wall between them. Returns whether it walled an
/// edge to that end.
bool wallOneEdge(std::vector<Opening*>& edges)
{
    const std::size_t size = edges.size();
    const std::vector<Stretch> stretches = stretchesOf(edges);
    for (std::size_t i = 0; i < stretches.size() && stretches[i].count < size; ++i) {
        const Stretch& a = stretches[i];
        const Stretch& b = stretches[(i + 1) % stretches.size()];
        const std::size_t walls = (b.first + 2 * size - a.first - a.count) % size;
        if (walls >= 3 || (walls == 0 && a.opening->flow != b.opening->flow && a.count > 1))
            continue;
        Opening*& edge = edges[a.count > b.count ? (a.first + a.count - 1) % size : b.first];
        edge->isShortened = true;
        edge = nullptr;
        return true;
    }
    return false;
}

class Openings {
  public:
    Openings(const Tin& tin, const std::vector<NodeString>& strings)
    {
        const std::vector<Link> outline = outlineLinks(tin.triangles);
        // Edges point to them.
        all_.reserve(strings.size());
        for (std::size_t s = 0; s < strings.size(); ++s) {
            const auto& [name, nodes] = strings[s];
            Opening& opening = openingFor(name, s);
            for (std::size_t i = 1; i < nodes.size(); ++i) {
                Link link{nodes[i - 1], nodes[i]};
                link = std::ranges::binary_search(outline, link) ? link : reversed(link);
                if (!std::ranges::binary_search(outline, link)) {
                    opening.goesInside = true;
                } else if (opening.flow != Flow::Wall) {
                    opening.isShortened |=
                        onEdge_.try_emplace(link, &opening).first->second != &opening;
                    opening.lowest = std::min(
                        {opening.lowest, tin.vertices[link.first].z, tin.vertices[link.second].z});
                }
            }
        }
        decideByHeight();
    }

    /// Null for a wall.
    [[nodiscard]] Opening* on(const Link& link) const
    {
        const auto found = onEdge_.find(link);
        return found == onEdge_.end() ? nullptr : found->second;
    }

    [[nodiscard]] std::vector<std::string> titlesOf(bool Opening::*trait) const
    {
        std::vector<std::string> titles;
        for (const Opening& opening : all_)
            if (opening.*trait)
                titles.push_back(opening.title);
        return titles;
    }

  private:
    Opening& openingFor(std::string_view name, std::size_t number)
    {
        const auto known = std::ranges::find(all_, name, &Opening::name);
        if (known != all_.end() && !name.empty())
            return *known;
        all_.push_back(
            {name, name.empty() ? toText(number + 1) : '"' + excerpt(name) + '"', flowNamed(name)});
        return all_.back();
    }

    /// Water needs a way out, and takes the lowest.
    void decideByHeight()
    {
        const bool hasExit = std::ranges::any_of(all_, [](const Opening& opening) {
            return opening.lowest < infinity &&
                   (opening.flow == Flow::Out || opening.flow == Flow::Free);
        });
        const auto lowest = std::ranges::min_element(all_, {}, [](const Opening& opening) {
            return opening.flow ? infinity : opening.lowest;
        });
        for (auto opening = all_.begin(); opening != all_.end(); ++opening)
            opening->flow =
                opening->flow.value_or(opening == lowest && !hasExit ? Flow::Out : Flow::In);
    }

    std::vector<Opening> all_;
    std::map<Link, Opening*> onEdge_;
};

Message describeBoundary(std::size_t number, const Opening& opening)
{
    if (opening.flow == Flow::In)
        return message(
            "TELEMAC's liquid boundary %1 is the string %2, with a prescribed discharge.", number,
            opening.title);
    if (opening.flow == Flow::Out)
        return message("TELEMAC's liquid boundary %1 is the string %2, with a prescribed level.",
                       number, opening.title);
    return message("TELEMAC's liquid boundary %1 is the string %2, with nothing prescribed.",
                   number, opening.title);
}

} // namespace

Boundary boundaryOf(const Tin& tin, const std::vector<NodeString>& strings, SelafinRemarks& remarks)
{
    const Openings openings(tin, strings);
    Boundary boundary{tin, {}};
    const std::vector<std::uint32_t> origins = partPinches(boundary.tin);
    std::size_t liquid = 0;
    for (const VertexRing& ring : ringsFromSouthWest(boundary.tin)) {
        const std::size_t size = ring.size();
        std::vector<Opening*> edges(size);
        for (std::size_t i = 0; i < size; ++i)
            edges[i] = openings.on({origins[ring[i]], origins[ring[(i + 1) % size]]});
        while (wallOneEdge(edges)) {
        }
        for (const Stretch& stretch : stretchesOf(edges))
            remarks.notes.push_back(describeBoundary(++liquid, *stretch.opening));
        for (std::size_t i = 0; i < size; ++i) {
            const Opening* opening = edges[i] ? edges[i] : edges[(i + size - 1) % size];
            boundary.nodes.push_back(
                opening ? BoundaryNode{ring[i], opening->flow.value_or(Flow::In), opening->name}
                        : BoundaryNode{ring[i]});
        }
    }

    if (const std::size_t parted = origins.size() - tin.vertices.size(); parted > 0)
        remarks.warnings.push_back(
            message("The outline touches itself, which TELEMAC does not allow, so each side has a "
                    "node of its own there. Nodes added: %1. Leave CHECKING THE MESH off.",
                    parted));
    if (const auto titles = openings.titlesOf(&Opening::goesInside); !titles.empty())
        remarks.warnings.push_back(
            message("TELEMAC's files hold strings only where they follow the outline. These are "
                    "left out, wholly or in part: %1. The other formats for solvers keep them.",
                    joined(titles, ", ")));
    if (const auto titles = openings.titlesOf(&Opening::isShortened); !titles.empty())
        remarks.warnings.push_back(
            message("TELEMAC needs three edges of wall between liquid boundaries, so these strings "
                    "lost edges: %1. Draw them further apart, or make the mesh finer there.",
                    joined(titles, ", ")));
    return boundary;
}

} // namespace tinsmith::formats
