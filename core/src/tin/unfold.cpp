#include "tin/connectivity.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

class Unfolder {
  public:
    explicit Unfolder(Tin& tin) : tin_(tin), twins_(twinsOf(tin)) {}

    /// Whether it changed anything.
    bool mend(std::size_t t)
    {
        Side ab = longestSideOf(t);
        while (twins_[ab] != noSide) {
            if (tryFlip(ab))
                return true;
            // A longer sliver is in the way, so that must go first.
            const Side longer = longestSideOf(twins_[ab] / 3);
            if (!(squaredLengthOf(longer) > squaredLengthOf(ab)) ||
                doubleArea(triangleOf(tin_, longer / 3)) > 1e-3 * squaredLengthOf(longer))
                return false;
            ab = longer;
        }
        // The apex is on or across the outline, so the triangle covers next to nothing of its own.
        for (const Side s : {nextSide(ab), previousSide(ab)}) {
            join(noSide, twins_[s]);
            twins_[s] = noSide;
        }
        tin_.triangles[ab / 3] = {};
        return true;
    }

  private:
    [[nodiscard]] const Point3& at(Side s) const { return tin_.vertices[tailOf(tin_, s)]; }

    [[nodiscard]] double squaredLengthOf(Side s) const
    {
        return squaredLength(at(nextSide(s)).xy() - at(s).xy());
    }

    [[nodiscard]] Side longestSideOf(std::size_t t) const
    {
        return std::ranges::max({3 * t, 3 * t + 1, 3 * t + 2}, {},
                                [&](Side s) { return squaredLengthOf(s); });
    }

    void join(Side a, Side b)
    {
        if (a != noSide)
            twins_[a] = b;
        if (b != noSide)
            twins_[b] = a;
    }

    //      c              c
    //    /   \          / | \        A flip must mend both triangles or shorten the edge,
    //   a-----b   =>   a  |  b       so that a fan of slivers unwinds and nothing cycles.
    //    \   /          \ | /
    //      d              d
    bool tryFlip(Side ab)
    {
        const Side ba = twins_[ab];
        const Side ca = previousSide(ab);
        const Side db = previousSide(ba);
        const bool mends =
            doubleArea({at(db), at(ba), at(ca)}) > 0 && doubleArea({at(ca), at(ab), at(db)}) > 0;
        const bool shortens = squaredLength(at(db).xy() - at(ca).xy()) < squaredLengthOf(ab);
        if (tailOf(tin_, ca) == tailOf(tin_, db) || !(mends || shortens))
            return false;
        const Side beyondCa = twins_[ca];
        const Side beyondDb = twins_[db];
        tailOf(tin_, ab) = tailOf(tin_, db);
        tailOf(tin_, ba) = tailOf(tin_, ca);
        join(ab, beyondDb);
        join(ba, beyondCa);
        join(ca, db);
        return true;
    }

    Tin& tin_;
    std::vector<Side> twins_;
};

bool isFolded(const Tin& tin, std::size_t t)
{
    const bool dropped = tin.triangles[t][0] == tin.triangles[t][1];
    return !dropped && doubleArea(triangleOf(tin, t)) <= 0;
}

std::size_t countFolded(const Tin& tin)
{
    std::size_t count = 0;
    for (std::size_t t = 0; t < tin.triangles.size(); ++t)
        count += isFolded(tin, t) ? 1 : 0;
    return count;
}

} // namespace

Folds unfold(Tin& tin)
{
    MeshLabels none;
    return unfold(tin, none);
}

Folds unfold(Tin& tin, MeshLabels& labels)
{
    if (2 * countFolded(tin) > tin.triangles.size())
        for (auto& triangle : tin.triangles)
            std::swap(triangle[1], triangle[2]);
    const std::size_t found = countFolded(tin);
    if (found == 0)
        return {};

    Unfolder unfolder(tin);
    bool changed = true;
    for (int pass = 0; changed && pass < 256; ++pass) {
        changed = false;
        for (std::size_t t = 0; t < tin.triangles.size(); ++t)
            changed |= isFolded(tin, t) && unfolder.mend(t);
    }
    weld(tin, labels);
    return {found, countFolded(tin)};
}

} // namespace tinsmith
