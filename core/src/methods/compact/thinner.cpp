#include "methods/compact/thinner.h"

namespace tinsmith {

void Thinner::sweep()
{
    if (sweep_.relaxes)
        for (const Vertex v : mesh_.vertices()) {
            if (mesh_.hold(v) == Hold::Fixed || (mesh_.marks(v) & mark::relaxed) != 0)
                continue;
            if (!turnTo(v))
                return;
            relax();
        }
    if (sweep_.reach == 0)
        return;
    for (const Vertex v : removableBySize()) {
        if (!turnTo(v))
            return;
        // Beside a seam the ring cannot give way, so the vertex waits for a pass with other seams.
        const auto isSeam = [&](Edge e) { return (mesh_.constraints(e) & constraint::seam) != 0; };
        if ((sweep_.reach > 1 && std::ranges::any_of(star_.rim, isSeam)) || tryRemove())
            continue;
        mesh_.setMarks(v, mesh_.marks(v) | mark::needed);
        if (sweep_.stirring)
            tryRandomFlip();
    }
}

bool Thinner::turnTo(Vertex v)
{
    if (visits_++ % 16 == 0) {
        strained_.job().monitor.poll();
        if (deadline_.hasPassed())
            return false;
    }
    strained_.focusOn(mesh_.xy(v));
    mesh_.starOf(v, star_);
    return true;
}

void Thinner::relax()
{
    // A smaller share of the cost is not worth another visit to the neighbours.
    constexpr float leastGain = 0.3F;
    const Vertex v = star_.centre;
    float cost = 0;
    for (const Edge e : star_.rim)
        cost += strained_.strain(faceOf(e)).cost;
    float gain = relaxer_.move(v, Overshoot::Forbidden);
    // Few flips lower the strain of faces whose corners have settled, but they do mend slivers.
    for (const Edge e : star_.rim)
        if (const Edge spoke = previous(e);
            mesh_.tail(spoke) == v && (!strained_.placesFreely() || strained_.isSliver(faceOf(e))))
            gain += relaxer_.flip(spoke, Overshoot::Forbidden);
    if (gain > leastGain * cost)
        for (const Vertex neighbour : star_.ring)
            mesh_.setMarks(neighbour, mesh_.marks(neighbour) & ~mark::relaxed);
    else
        mesh_.setMarks(v, mesh_.marks(v) | mark::relaxed);
}

/// Small stars first, since their vertices go most easily and leave the mesh more even.
std::vector<Vertex> Thinner::removableBySize() const
{
    std::vector<Vertex> order;
    for (const Vertex v : mesh_.vertices())
        if (mesh_.canRemove(v) && (mesh_.marks(v) & mark::needed) == 0)
            order.push_back(v);
    if (order.empty())
        return order;
    std::vector<float> areas(mesh_.vertexSlots());
    for (const Face f : mesh_.faces()) {
        const auto area = static_cast<float>(doubleArea(mesh_.triangle(f)));
        for (const Vertex v : mesh_.corners(f))
            areas[index(v)] += area;
    }
    std::ranges::sort(order, {}, [&](Vertex v) {
        return std::uint64_t{std::bit_cast<std::uint32_t>(areas[index(v)])} << 32U | index(v);
    });
    return order;
}

bool Thinner::tryRemove()
{
    const bool mayMigrate = sweep_.stirring.has_value();
    const auto collapses = [&] {
        strained_.beginTrial();
        collapser_.collapse(star_);
        return conclude(mayMigrate);
    };
    if (sweep_.collapse == Collapse::First && collapser_.plan(star_, sweep_.reach))
        return collapses();
    if (filler_.plan(star_, sweep_.reach)) {
        strained_.beginTrial();
        filler_.fill(star_);
        if (filler_.worst() <= 1) {
            strained_.keep();
            return true;
        }
        if (const bool isKept = conclude(mayMigrate); isKept || sweep_.collapse != Collapse::Also)
            return isKept;
    }
    return (sweep_.collapse == Collapse::Second || sweep_.collapse == Collapse::Also) &&
           collapser_.plan(star_, sweep_.reach) && collapses();
}

// A vertex that cannot go is put back where the repair got stuck. That saves nothing, but vertices
// then drift to where they are needed, and others become free to go.
bool Thinner::conclude(bool mayMigrate)
{
    const bool fits =
        repairer_.repair(sweep_.reach) ||
        (mayMigrate && splitter_.split(repairer_.worstFace()) && repairer_.repair(sweep_.reach));
    if (fits)
        strained_.keep();
    else
        strained_.undo();
    return fits;
}

void Thinner::tryRandomFlip()
{
    const Edge spoke =
        previous(star_.rim[random_.below(static_cast<std::uint32_t>(star_.rim.size()))]);
    if (!relaxer_.mayFlip(spoke))
        return;
    strained_.beginTrial();
    const Edge diagonal = mesh_.flip(spoke);
    strained_.forgetStrain(faceOf(diagonal));
    strained_.forgetStrain(faceOf(mesh_.twin(diagonal)));
    conclude(false);
}

} // namespace tinsmith
