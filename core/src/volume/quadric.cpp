#include "volume/quadric.h"

namespace tinsmith {
namespace {

Point2 sideOf(const Piece& piece, std::size_t i)
{
    return piece[i + 1 < piece.size() ? i + 1 : 0].xy() - piece[i].xy();
}

/// Whether the inside of the conic, which is one convex set or two, is where the quadric is
/// positive. That is the sign of the conic's determinant.
bool isPositiveInside(const Quadric& q)
{
    return q.height * (4 * q.xx * q.yy - q.xy * q.xy) + q.xy * q.slope.x * q.slope.y -
               q.xx * square(q.slope.y) - q.yy * square(q.slope.x) >
           0;
}

/// The outline of a piece, cut by the zero line into runs of alternating sign.
class SignedOutline {
  public:
    SignedOutline(const Piece& piece, const Quadric& quadric)
        : quadric_(quadric), size_(longerSide(piece.bounds()))
    {
        for (std::size_t i = 0; i < piece.size(); ++i) {
            const Point2 side = sideOf(piece, i);
            const Parabola heights = quadric.along(piece[i].xy(), side);
            double from = 0;
            const auto addUpTo = [&](double to) {
                const double middle = (from + to) / 2;
                stretches_.push_back({piece[i].xy() + from * side, piece[i].xy() + middle * side,
                                      heights.at(middle) > 0});
                from = to;
            };
            heights.forEachRoot(0, 1, addUpTo);
            addUpTo(1);
        }
        for (std::size_t i = 0; i < stretches_.size(); ++i)
            if (stretches_[i].isPositive !=
                stretches_[(i > 0 ? i : stretches_.size()) - 1].isPositive)
                runs_.push_back(i);
    }

    [[nodiscard]] std::vector<Ring> positiveParts() const
    {
        std::vector<Ring> parts;
        if (runs_.empty() && stretches_.front().isPositive)
            std::ranges::transform(stretches_, std::back_inserter(parts.emplace_back()),
                                   &Stretch::start);
        const std::vector<std::size_t> partners = joinedRuns();
        std::vector<bool> done(runs_.size());
        for (std::size_t first = 0; first < runs_.size(); ++first) {
            if (done[first] || !firstOf(first).isPositive)
                continue;
            Ring& ring = parts.emplace_back();
            for (std::size_t run = first; !done[run]; run = partners[after(run)]) {
                done[run] = true;
                for (std::size_t i = runs_[run]; i != runs_[after(run)];
                     i = (i + 1) % stretches_.size())
                    ring.push_back(stretches_[i].start);
                ring.push_back(firstOf(after(run)).start);
                addArc(ring.back(), firstOf(partners[after(run)]).start, 8, ring);
            }
        }
        return parts;
    }

  private:
    struct Stretch {
        Point2 start;
        Point2 middle;
        bool isPositive;
    };

    [[nodiscard]] std::size_t after(std::size_t run) const { return (run + 1) % runs_.size(); }
    [[nodiscard]] const Stretch& firstOf(std::size_t run) const { return stretches_[runs_[run]]; }

    /// For the start of each run, the run at whose start the zero line arrives from there. Runs in
    /// one convex set can see each other, and the line joins the end of each to the next.
    [[nodiscard]] std::vector<std::size_t> joinedRuns() const
    {
        std::vector<std::size_t> partners(runs_.size());
        std::vector<bool> done(runs_.size());
        const auto join = [&](std::size_t run, std::size_t next) {
            partners[after(run)] = next;
            partners[next] = after(run);
        };
        for (std::size_t first = 0; first < runs_.size(); ++first) {
            if (done[first] || firstOf(first).isPositive != isPositiveInside(quadric_))
                continue;
            const Point2 eye = firstOf(first).middle;
            std::size_t last = first;
            for (std::size_t run = first + 2; run < runs_.size(); run += 2) {
                bool isHidden = done[run];
                quadric_.along(eye, firstOf(run).middle - eye).forEachRoot(0, 1, [&](double) {
                    isHidden = true;
                });
                if (!isHidden) {
                    join(std::exchange(last, run), run);
                    done[run] = true;
                }
            }
            join(last, first);
        }
        return partners;
    }

    /// Adds points of the zero line between two of its own, with the positive side on its left.
    void addArc(Point2 from, Point2 to, int halvings, Ring& ring) const
    {
        const Point2 chord = to - from;
        if (halvings == 0 || quadric_.isPlane() || chord == Point2())
            return;
        const Point2 middle = from + 0.5 * chord;
        const Point2 outwards = (isPositiveInside(quadric_) ? size_ : -size_) /
                                std::sqrt(squaredLength(chord)) * Point2{chord.y, -chord.x};
        double bulge = infinity;
        quadric_.along(middle, outwards).forEachRoot(-1e-6, 1, [&](double root) {
            bulge = std::min(bulge, root);
        });
        if (bulge < 1e-3 || bulge == infinity)
            return;
        const Point2 peak = middle + bulge * outwards;
        addArc(from, peak, halvings - 1, ring);
        ring.push_back(peak);
        addArc(peak, to, halvings - 1, ring);
    }

    const Quadric& quadric_;
    double size_;
    std::vector<Stretch> stretches_;
    /// The first stretch of each.
    std::vector<std::size_t> runs_;
};

} // namespace

HeightSpan spanOver(const Piece& piece, const Quadric& quadric)
{
    HeightSpan span;
    for (const Point3& corner : piece)
        span.include(quadric.at(corner.xy()));
    if (quadric.isPlane())
        return span;

    const double determinant = 4 * quadric.xx * quadric.yy - square(quadric.xy);
    bool hasSummit = determinant > 0;
    const Point2 summit =
        quadric.origin +
        (hasSummit ? 1 / determinant : 0) *
            Point2{quadric.xy * quadric.slope.y - 2 * quadric.yy * quadric.slope.x,
                   quadric.xy * quadric.slope.x - 2 * quadric.xx * quadric.slope.y};
    for (std::size_t i = 0; i < piece.size(); ++i) {
        const Parabola side = quadric.along(piece[i].xy(), sideOf(piece, i));
        if (side.a * side.b < 0 && std::abs(side.b) < 2 * std::abs(side.a))
            span.include(side.at(-side.b / (2 * side.a)));
        hasSummit = hasSummit && cross(sideOf(piece, i), summit - piece[i].xy()) >= 0;
    }
    if (hasSummit && contains(piece.bounds(), summit))
        span.include(quadric.at(summit));
    return span;
}

std::vector<Ring> positivePartsOf(const Piece& piece, const Quadric& quadric)
{
    return SignedOutline(piece, quadric).positiveParts();
}

} // namespace tinsmith
