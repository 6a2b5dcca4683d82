#include "methods/compact/thinner.h"

namespace tinsmith {

void Thinner::sweep()
{
    const auto forEachWithout = [&](std::uint8_t mark, const auto& visit) {
        for (const Vertex v : mesh_.vertices()) {
            if (index(v) % 16 == 0)
                strained_.job().monitor.poll();
            if (mesh_.hold(v) == Hold::Fixed || (mesh_.marks(v) & mark) != 0)
                continue;
            strained_.focusOn(mesh_.xy(v));
            mesh_.starOf(v, star_);
            visit(v);
        }
    };
    if (sweep_.relaxes)
        forEachWithout(mark::relaxed, [&](Vertex v) { relax(v); });
    forEachWithout(mark::needed, [&](Vertex v) { tryRemove(v); });
}

void Thinner::relax(Vertex v)
{
    float cost = 0;
    for (const Edge e : star_.rim)
        cost += strained_.strain(faceOf(e)).cost;
    float gain = relaxer_.move(v, Overshoot::Forbidden);
    // An edge between two restless vertices is left to the later one.
    for (const Edge e : star_.rim)
        if (const Edge spoke = previous(e);
            mesh_.tail(spoke) == v &&
            (mesh_.head(spoke) < v || (mesh_.marks(mesh_.head(spoke)) & mark::relaxed) != 0))
            gain += relaxer_.flip(spoke, Overshoot::Forbidden);
    if (gain > leastGain() * cost)
        for (const Edge e : star_.rim)
            strained_.wake(faceOf(e));
    else
        mesh_.setMarks(v, mesh_.marks(v) | mark::relaxed);
}

void Thinner::tryRemove(Vertex v)
{
    // Beside a seam the ring cannot give way, so the vertex waits for a pass with other seams.
    const auto isSeam = [&](Edge e) { return (mesh_.constraints(e) & constraint::seam) != 0; };
    if (!mesh_.canRemove(v) || (sweep_.patience > 0 && std::ranges::any_of(star_.rim, isSeam)))
        return;
    const auto succeeds = [&](const auto& edit) {
        strained_.beginTrial();
        edit();
        const bool fits = sweep_.reach <= 1 || repair();
        if (fits)
            strained_.keep();
        else
            strained_.undo();
        return fits;
    };
    if (sweep_.collapses && collapser_.plan(star_, sweep_.reach) &&
        succeeds([&] { collapser_.collapse(star_); }))
        return;
    if (!filler_.plan(star_, sweep_.reach) || !succeeds([&] { filler_.fill(star_); }))
        mesh_.setMarks(v, mesh_.marks(v) | mark::needed);
}

bool Thinner::repair()
{
    float overshoot = sweep_.reach - 1;
    for (int step = 0;; ++step, overshoot *= sweep_.decay) {
        Face worstFace = Face::None;
        float worst = 1;
        for (const auto& change : strained_.changes())
            if (const float error = strained_.strain(change.first).worst; error > worst) {
                worst = error;
                worstFace = change.first;
            }
        if (worstFace == Face::None)
            return true;
        if (step == sweep_.patience || (sweep_.decay > 0 && step > 0 && worst > 1 + overshoot))
            return false;

        const float cost = strained_.strain(worstFace).cost;
        float gain = 0;
        const std::array<Vertex, 3> corners = mesh_.corners(worstFace);
        for (const Vertex v : corners)
            if (!strained_.strain(worstFace).fits())
                gain += relaxer_.move(v, Overshoot::Allowed);
        for (const Edge e : edgesOf(worstFace))
            if (!strained_.strain(worstFace).fits())
                gain += relaxer_.flip(e, Overshoot::Allowed);
        if (gain <= leastGain() * cost && !strained_.strain(worstFace).fits())
            return false;
    }
}

} // namespace tinsmith
