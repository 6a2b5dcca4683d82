#include "tiles/seam_thinning.h"

#include <map>
#include <unordered_map>

#include "band/band_samples.h"
#include "ground/bilinear_surface.h"
#include "ground/surface_samples.h"
#include "methods/compact/schedule.h"
#include "methods/flat_faces.h"
#include "samples/subcell.h"
#include "support/threads.h"
#include "tiles/piece.h"
#include "tin/connectivity.h"

namespace tinsmith {
namespace {

/// How many rings of triangles beyond those at the seam give way with them.
constexpr int ringsBesideSeam = 3;
/// No triangle that is farther from the seam is touched, in cells. It bounds the memory.
constexpr int widestReach = 1024;

/// Freezes the vertices on the user's points and lines, and every edge between two of them.
void freezeConstraints(Triangulation& mesh, const Domain& domain, const Seam& seam,
                       const std::function<Point2(Point2)>& fromMap)
{
    // In cells, and far more than any snapping.
    constexpr double near = 0.05;
    std::multimap<double, Vertex> alongSeam;
    for (const Vertex v : mesh.vertices())
        alongSeam.emplace(seam.along(mesh.xy(v)), v);
    std::vector<bool> isHeld(mesh.vertexSlots());
    const auto hold = [&](Point2 a, Point2 b) {
        const auto [from, to] = std::minmax({seam.along(a), seam.along(b)});
        const auto end = alongSeam.upper_bound(to + near);
        for (auto next = alongSeam.lower_bound(from - near); next != end; ++next) {
            const Point2 p = mesh.xy(next->second);
            const double share = nearestAlong(a, b, p);
            if (squaredLength(a + share * (b - a) - p) <= square(near)) {
                isHeld[index(next->second)] = true;
                mesh.restrain(next->second, Hold::Fixed);
            }
        }
    };
    for (const Point3& p : domain.keepPoints)
        hold(fromMap(p.xy()), fromMap(p.xy()));
    for (const Breakline& line : domain.breaklines)
        for (std::size_t i = 1; i < line.size(); ++i)
            hold(fromMap(line[i - 1].xy()), fromMap(line[i].xy()));
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (isHeld[index(mesh.tail(e))] && isHeld[index(mesh.head(e))])
                freeze(mesh, e);
}

void freezeFaces(Triangulation& mesh, const std::function<bool(const Triangle&)>& stays)
{
    for (const Face f : mesh.faces())
        if (stays(mesh.triangle(f)))
            for (const Edge e : edgesOf(f))
                freeze(mesh, e);
}

/// The largest error of the whole mesh must stay where it is: nobody knows the second largest.
void freezeLargest(Triangulation& mesh, const Errors& whole, const Tally& tally,
                   const GroundSurface& ground, double onSurface)
{
    const auto isLargest = [](double error, double largest) {
        return error > 0 && error >= largest * (1 - 1e-6) - 1e-7;
    };
    if (isLargest(tally.maxError, whole.largest))
        freezeFaces(mesh, [&](const Triangle& t) {
            return contains(grown(boundsOf(t), 0.01), tally.worstAt);
        });
    if (!isLargest(onSurface, whole.largestOnSurface))
        return;
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (const Peaks peaks =
                    ground.peaksAlong(mesh.point(mesh.tail(e)), mesh.point(mesh.head(e)));
                std::abs(peaks.worst().error) >= onSurface)
                return freeze(mesh, e);
}

class SeamThinner {
  public:
    SeamThinner(Tin& tin, Errors& errors, const Tiling& tiling, const CellReader& read,
                const CompactOptions& options, Monitor& monitor)
        : tin_(tin), errors_(errors), tiling_(tiling), read_(read), options_(options),
          monitor_(monitor), frame_(frameOf(tiling)), domains_(tiling),
          reach_(std::clamp(tiling.tileSize / 2, 16, widestReach)), isTaken_(tin.vertices.size())
    {
        for (std::uint32_t t = 0; t < tin.triangles.size(); ++t)
            bins_[binOf(tin.triangles[t])].push_back(t);
    }

    void run()
    {
        for (std::size_t tile = 0; tile < tiling_.count(); ++tile) {
            const Box own = centresOf(tiling_.cellsOf(tile));
            for (const Seam& seam : seamsOf(tiling_, tile))
                if (seam.start == Point2{own.xMin, own.yMin})
                    thinAlong(seam);
        }
        bins_.clear();
        std::erase(tin_.triangles, gone);
        renumberByUse(tin_);
    }

  private:
    using Corners = std::array<std::uint32_t, 3>;
    using Bin = std::pair<int, int>;
    static constexpr Corners gone{};

    /// Undoes the rounding of the way to the map and back.
    [[nodiscard]] Point2 cellOf(std::uint32_t v) const
    {
        const Point2 cell = frame_.fromMap(tin_.vertices[v].xy());
        const Point2 exact = onSubcell(cell);
        return squaredLength(exact - cell) <= square(frame_.snap()) ? exact : cell;
    }
    [[nodiscard]] Box cellsUnder(const Corners& t) const
    {
        Box box = emptyBox;
        for (const std::uint32_t v : t)
            box = including(box, frame_.fromMap(tin_.vertices[v].xy()));
        return box;
    }
    [[nodiscard]] Bin binOf(Point2 cell) const
    {
        return {static_cast<int>(cell.x) / reach_, static_cast<int>(cell.y) / reach_};
    }
    [[nodiscard]] Bin binOf(const Corners& t) const { return binOf(cellOf(t[0])); }

    [[nodiscard]] std::vector<std::uint32_t> trianglesBeside(const Seam& seam)
    {
        const Box line = including(including(emptyBox, seam.start), seam.at(seam.length));
        const Box reach = grown(line, reach_);
        std::vector<std::uint32_t> near;
        std::vector<std::uint32_t> taken;
        const auto [left, top] = binOf(Point2{reach.xMin, reach.yMin});
        const auto [right, bottom] = binOf(Point2{reach.xMax, reach.yMax});
        for (auto bin = bins_.lower_bound({left, top}); bin != bins_.end();) {
            const auto [column, row] = bin->first;
            if (column > right)
                break;
            if (row < top || row > bottom) {
                bin = bins_.lower_bound({row < top ? column : column + 1, top});
                continue;
            }
            monitor_.poll();
            for (const std::uint32_t t : (bin++)->second)
                if (const Box box = cellsUnder(tin_.triangles[t]);
                    tin_.triangles[t] != gone && contains(reach, Point2{box.xMin, box.yMin}) &&
                    contains(reach, Point2{box.xMax, box.yMax}))
                    (overlap(grown(box, 0.01), line) ? taken : near).push_back(t);
        }
        const auto mark = [&](bool value) {
            for (const std::uint32_t t : taken)
                for (const std::uint32_t v : tin_.triangles[t])
                    isTaken_[v] = value;
        };
        for (int ring = 0; ring < ringsBesideSeam; ++ring) {
            mark(true);
            std::erase_if(near, [&](std::uint32_t t) {
                const auto& [a, b, c] = tin_.triangles[t];
                const bool touches = isTaken_[a] || isTaken_[b] || isTaken_[c];
                if (touches)
                    taken.push_back(t);
                return touches;
            });
        }
        mark(false);
        // A slot that was rewritten may be in several bins.
        std::ranges::sort(taken);
        taken.erase(std::unique(taken.begin(), taken.end()), taken.end());
        return taken;
    }

    [[nodiscard]] Corners turned(Corners t) const
    {
        return frame_.isMirrored() ? Corners{t[0], t[2], t[1]} : t;
    }

    void thinAlong(const Seam& seam)
    {
        const std::vector<std::uint32_t> slots = trianglesBeside(seam);
        if (slots.empty())
            return;
        Box box = emptyBox;
        for (const std::uint32_t t : slots)
            for (const std::uint32_t v : tin_.triangles[t])
                box = including(box, cellOf(v));
        const Window window = windowRound(box, tiling_);
        const Point2 origin{1.0 * window.column, 1.0 * window.row};
        Grid cells = read_(window);
        if (!hasData(cells))
            return;
        const Samples samples(std::move(cells), tiling_.units);

        Tin piece;
        std::unordered_map<std::uint32_t, std::uint32_t> inPiece;
        std::map<Point2, std::uint32_t, Precedes> inWhole;
        for (const std::uint32_t t : slots)
            for (std::uint32_t& v : piece.triangles.emplace_back(turned(tin_.triangles[t]))) {
                const auto [entry, isNew] = inPiece.emplace(v, piece.vertices.size());
                if (isNew) {
                    piece.vertices.push_back(withHeight(cellOf(v) - origin, tin_.vertices[v].z));
                    inWhole.emplace(piece.vertices.back().xy(), v);
                }
                v = entry->second;
            }
        std::optional<Triangulation> mesh = editableCopy(piece, samples.set(), monitor_);
        if (!mesh)
            return;
        std::vector<std::uint32_t> numbers;
        for (const Vertex v : mesh->vertices())
            numbers.push_back(inWhole.at(mesh->xy(v)));
        const Domain domain = domains_.of(window, {});
        freezeConstraints(*mesh, domain, seam,
                          [&](Point2 p) { return frame_.fromMap(p) - origin; });
        if (const auto errors = thinPiece(*mesh, samples.set(), domain);
            errors && writeBack(*mesh, origin, numbers, slots))
            errors_ = *errors;
    }

    /// Returns what the figures of the whole become, unless the piece is better left as it was.
    [[nodiscard]] std::optional<Errors> thinPiece(Triangulation& mesh, const SampleSet& cells,
                                                  const Domain& domain)
    {
        const bool isEverywhere = tiling_.guarantee == Guarantee::Everywhere;
        const BilinearSurface ground(*cells.grid(), cells.frame().snap());
        const Flats flats(domain.flats, cells.frame());
        BandSamples band(cells, Tolerances(domain.band, tiling_.tolerance, cells.frame()), flats,
                         isEverywhere ? &ground : nullptr, monitor_);
        const SampleSet& samples = domain.band.isPlain() ? cells : band;
        const GroundSurface& aimedAt = band.surfaceOver(ground);
        const double limit = band.limit();
        const auto measure = [&] {
            return samples.measure(mesh, allowanceFor(tiling_.tolerance), monitor_);
        };
        const Tally before = measure();
        const double farthest = ground.farthestAlongEdges(mesh, monitor_);
        // Without a promise between the samples, it strays no farther there than it did.
        const double strays =
            domain.band.isPlain() ? farthest : aimedAt.farthestAlongEdges(mesh, monitor_);
        const SurfaceSamples surface(
            samples, aimedAt,
            isEverywhere ? SurfaceSamples::Leeway{}
                         : SurfaceSamples::Leeway{1.001 * strays, options_.fitHeights});
        freezeFaces(mesh, [&](const Triangle& t) {
            const bool isLevelArea = tiling_.keepsLevelAreas && t[0].z == t[1].z &&
                                     t[1].z == t[2].z && ground.heightAt(centroid(t)) == t[0].z;
            return isLevelArea || flats.holds(centroid(t)) || !surface.fits(t, limit);
        });
        freezeLargest(mesh, errors_, before, ground, isEverywhere ? farthest : 0);

        std::vector<Message> notes;
        const Shape shape{samples.frame(), tiling_.domain.maxEdge.value_or(infinity)};
        thin(mesh, {surface, shape, limit, noBudget, monitor_, notes}, {options_});

        const Tally after = measure();
        if (after.covered != before.covered || after.overLimit != before.overLimit)
            return std::nullopt;
        return Errors{
            std::max(errors_.largest, after.maxError),
            std::max(errors_.sumOfSquares + after.sumOfSquares - before.sumOfSquares, 0.0),
            std::max(errors_.largestOnSurface,
                     isEverywhere ? ground.farthestAlongEdges(mesh, monitor_) : 0)};
    }

    /// Changes nothing if a triangle would be flat on the map.
    bool writeBack(const Triangulation& mesh, Point2 origin,
                   const std::vector<std::uint32_t>& numbers,
                   const std::vector<std::uint32_t>& slots)
    {
        const auto onMap = [&](Vertex v) {
            const std::uint32_t number = numbers[index(v)];
            return mesh.xy(v) == cellOf(number) - origin ? tin_.vertices[number].xy()
                                                         : frame_.toMap(mesh.xy(v) + origin);
        };
        for (const Face f : mesh.faces()) {
            auto [a, b, c] = mesh.corners(f);
            if (frame_.isMirrored())
                std::swap(b, c);
            if (!hasAreaAsWritten(onMap(a), onMap(b), onMap(c)))
                return false;
        }
        for (const Vertex v : mesh.vertices())
            tin_.vertices[numbers[index(v)]] = withHeight(onMap(v), mesh.point(v).z);
        auto slot = slots.begin();
        for (const Face f : mesh.faces()) {
            const auto& [a, b, c] = mesh.corners(f);
            const Corners t = turned({numbers[index(a)], numbers[index(b)], numbers[index(c)]});
            bins_[binOf(t)].push_back(*slot);
            tin_.triangles[*slot++] = t;
        }
        for (; slot != slots.end(); ++slot)
            tin_.triangles[*slot] = gone;
        return true;
    }

    Tin& tin_;
    Errors& errors_;
    const Tiling& tiling_;
    const CellReader& read_;
    const CompactOptions& options_;
    Monitor& monitor_;
    Frame frame_;
    LocalDomains domains_;
    int reach_;
    /// The triangles by their first corner, in squares as wide as the reach.
    std::map<Bin, std::vector<std::uint32_t>> bins_;
    /// By vertex, and clear between seams.
    std::vector<bool> isTaken_;
};

} // namespace

void thinSeams(Tin& tin, Errors& errors, const Tiling& tiling, const CellReader& read,
               const CompactOptions& options, const Feedback& feedback, int threads)
{
    const Feedback silent{{}, feedback.cancelled};
    Monitor monitor(silent);
    arenaFor(threads).execute(
        [&] { SeamThinner(tin, errors, tiling, read, options, monitor).run(); });
}

} // namespace tinsmith
