#include "methods/solver_mesh/solver_lines.h"

#include "domain/ground.h"
#include "methods/solver_mesh/line_snapper.h"
#include "methods/solver_mesh/outline_follower.h"
#include "methods/solver_mesh/plan_geometry.h"
#include "methods/solver_mesh/straightening.h"
#include "methods/solver_mesh/welding.h"
#include "tinsmith/review.h"

namespace tinsmith {
namespace {

/// Of one of the options' strings.
struct StringPiece {
    std::size_t string;
    Polyline points;
};

std::vector<Point3> toBeDraped(const Polyline& line)
{
    std::vector<Point3> points;
    for (const Point2 p : line)
        points.push_back(withHeight(p, noHeight));
    return points;
}

/// The lines of a graph and any others, triangulated anew.
class Redrawing {
  public:
    Redrawing(const LineGraph& graph, std::span<const Polyline> more, const Job& job)
        : job_(job), arrangement_(job.samples, boundsWith(graph.bounds, more), job.monitor)
    {
        std::vector<Point3> points;
        std::vector<Hold> holds;
        for (const LineGraph::Node& node : graph.nodes)
            if (node.isLive) {
                points.push_back(node.point);
                holds.push_back(node.hold);
            }
        const std::vector<Vertex> vertices = arrangement_.addPoints(points);
        for (std::size_t i = 0; i < vertices.size(); ++i)
            arrangement_.mesh().restrain(vertices[i], holds[i]);

        std::map<Constraints, std::vector<std::vector<Point3>>> lines;
        graph.forEachLink([&](Vertex from, const LineGraph::Link& link) {
            lines[link.constraints].push_back({graph[from].point, graph[link.to].point});
        });
        for (const auto& [constraints, ofOneKind] : lines)
            arrangement_.addLines(ofOneKind, constraints);
        std::vector<std::vector<Point3>> draped;
        std::ranges::transform(more, std::back_inserter(draped), toBeDraped);
        arrangement_.addLines(draped, constraint::draped);
        arrangement_.heal();
    }

    /// The parts of these lines, which were among the others, that lie within the outline, through
    /// every vertex on them.
    [[nodiscard]] std::vector<StringPiece> partsInside(const std::vector<StringPiece>& pieces)
    {
        std::vector<std::vector<Vertex>> corners;
        corners.reserve(pieces.size());
        for (const StringPiece& piece : pieces)
            corners.push_back(arrangement_.addPoints(toBeDraped(piece.points)));
        const Triangulation& mesh = arrangement_.mesh();
        const LineGraph graph(mesh);
        const std::vector<bool> inside = facesInside();
        const auto isInside = [&](Vertex a, Vertex b) {
            const Edge e = mesh.findEdge(a, b);
            return inside[index(faceOf(e))] || inside[index(faceOf(mesh.twin(e)))];
        };
        std::vector<StringPiece> parts;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            const std::size_t first = parts.size();
            Vertex end = Vertex::None;
            for (std::size_t j = 1; j < corners[i].size(); ++j) {
                Vertex from = corners[i][j - 1];
                for (const Vertex to : graph.follow(from, corners[i][j])) {
                    if (isInside(from, to)) {
                        if (std::exchange(end, to) != from)
                            parts.push_back({pieces[i].string, {mesh.xy(from)}});
                        parts.back().points.push_back(mesh.xy(to));
                    }
                    from = to;
                }
            }
            // Where a closed line happens to start is no end of a part.
            if (parts.size() > first + 1 && parts.back().points.back() == parts[first].points[0]) {
                Polyline& start = parts[first].points;
                start.insert(start.begin(), parts.back().points.begin(),
                             parts.back().points.end() - 1);
                parts.pop_back();
            }
        }
        return parts;
    }

    [[nodiscard]] const Triangulation& whole() { return arrangement_.mesh(); }
    [[nodiscard]] std::vector<bool> facesInside() const
    {
        return arrangement_.enclosedBy(constraint::outline);
    }

    [[nodiscard]] Triangulation carved()
    {
        const std::vector<bool> inside = facesInside();
        if (std::ranges::find(inside, true) == inside.end())
            throw Error(
                message("The area to mesh is too narrow for its sides to be told apart. "
                        "Check the boundary, and that the points are not all in one line."));
        Triangulation mesh = arrangement_.mesh();
        mesh.carve(inside);
        for (const Vertex v : mesh.vertices())
            if (std::isnan(mesh.point(v).z))
                mesh.move(v, withHeight(mesh.xy(v), job_.ground->at(mesh.xy(v)).z));
        return mesh;
    }

  private:
    static Box boundsWith(Box bounds, std::span<const Polyline> lines)
    {
        for (const Polyline& line : lines)
            for (const Point2 p : line)
                bounds = including(bounds, p);
        return bounds;
    }

    const Job& job_;
    Arrangement arrangement_;
};

/// A domain that only makes Linework keep all that is near these bounds.
Domain domainAround(const Box& bounds, const Frame& frame)
{
    const auto corners = cornersOf(frame.boundsOnMap(bounds));
    Domain domain;
    domain.footprint.polygons = {{{Ring(corners.begin(), corners.end())}}};
    return domain;
}

void turnOntoSamples(Domain& domain, const Job& job)
{
    if (const Frame& frame = job.shape.frame; frame.units() == Units::Degrees)
        matchLongitudes(domain, frame.boundsOnMap(job.samples.summary().bounds));
}

std::vector<PlacedRegion> placeRegions(const std::vector<Region>& regions, Domain around,
                                       const Job& job)
{
    std::vector<PlacedRegion> placed;
    for (const Region& region : regions) {
        job.monitor.poll();
        around.boundary = region.polygons;
        turnOntoSamples(around, job);
        placed.push_back({Linework(job.samples, around).clip.value_or(std::vector<Ring>()),
                          region.maxArea.value_or(infinity), region.material});
    }
    return placed;
}

std::vector<StringPiece> placeStrings(const std::vector<NamedLine>& strings, Domain around,
                                      const Job& job)
{
    std::vector<StringPiece> pieces;
    for (std::size_t i = 0; i < strings.size(); ++i) {
        around.breaklines = {toBeDraped(strings[i].points)};
        turnOntoSamples(around, job);
        for (const Breakline& line : Linework(job.samples, around).draped) {
            pieces.push_back({i, {}});
            std::ranges::transform(line, std::back_inserter(pieces.back().points), &Point3::xy);
        }
    }
    return pieces;
}

/// The least that the ground resolves. A few samples far apart say nothing of how precisely the
/// lines were drawn.
double detailOf(const Triangulation& seed, const LineGraph& graph, const Job& job)
{
    const auto corners = cornersOf(graph.bounds);
    return std::min(sampleSpacing(seed, job.samples),
                    groundDistance(job.shape.frame, corners[0], corners[2]) / 100);
}

double snapDistance(double detail, const SolverMeshOptions& options)
{
    return std::max({detail / 10, options.outlineTolerance / 2, options.minEdge});
}

/// Moves the strings, and returns them with the borders of the regions as they are to be laid.
std::vector<Polyline> snapLines(const Triangulation& seed, const LineGraph& graph,
                                std::vector<StringPiece>& pieces,
                                const std::vector<PlacedRegion>& regions, double detail,
                                const SolverMeshOptions& options, const Job& job)
{
    const Frame& frame = job.shape.frame;
    const double spacing = sampleSpacing(seed, job.samples);

    std::vector<Polyline> borders;
    std::size_t count = 0;
    for (const PlacedRegion& region : regions)
        for (const Ring& ring : region.rings) {
            borders.emplace_back(ring).push_back(ring.front());
            count += ring.size();
        }
    LineSnapper snapper(graph, frame, snapDistance(detail, options), count);
    OutlineFollower follower(seed, frame,
                             std::max({1.5 * detail, options.outlineTolerance, options.minEdge}),
                             1.5 * spacing);
    std::vector<Polyline> lines;
    std::vector<Polyline*> loose;
    for (auto& [string, points] : pieces) {
        job.monitor.poll();
        if (auto stretch = follower.stretchAlong(points)) {
            const bool isRounding = stretch->distance < 1e-6 * detail;
            job.notes.push_back(
                message("The string \"%1\" runs within %2 of the outline, and was laid on it.",
                        options.strings[string].name, isRounding ? 0 : stretch->distance));
            points = std::move(stretch->points);
            snapper.add(lines.emplace_back(points));
        } else {
            loose.push_back(&points);
        }
    }
    for (Polyline& border : borders)
        loose.push_back(&border);
    for (Polyline* line : loose) {
        job.monitor.poll();
        *line = snapper.snapped(*line);
        snapper.add(lines.emplace_back(*line));
    }
    return lines;
}

PlaceSet anchorsOf(const std::vector<StringPiece>& pieces, const Domain& domain, Domain around,
                   const Job& job)
{
    PlaceSet anchors;
    around.keepPoints = domain.keepPoints;
    for (const Point3& p : Linework(job.samples, around).keepPoints)
        anchors.insert(p.xy());
    for (const StringPiece& piece : pieces)
        anchors.insert({piece.points.front(), piece.points.back()});
    return anchors;
}

/// Through those of their points that are still vertices.
std::vector<NodeString> stringsOn(const Triangulation& mesh, const std::vector<StringPiece>& pieces,
                                  const std::vector<NamedLine>& given,
                                  std::vector<Message>& warnings)
{
    std::map<Point2, std::uint32_t, Precedes> vertexAt;
    for (const Vertex v : mesh.vertices())
        vertexAt.emplace(mesh.xy(v), static_cast<std::uint32_t>(v));
    std::vector<NodeString> strings;
    std::vector<std::size_t> counts(given.size());
    for (const auto& [string, points] : pieces) {
        ++counts[string];
        strings.push_back({given[string].name, {}});
        for (const Point2 p : points)
            if (const auto found = vertexAt.find(p); found != vertexAt.end())
                strings.back().nodes.push_back(found->second);
    }
    for (std::size_t i = 0; i < given.size(); ++i)
        if (counts[i] == 0)
            warnings.push_back(message("The string \"%1\" has no length within the mesh and was "
                                       "left out. Check its place and its CRS.",
                                       given[i].name));
        else if (counts[i] > 1)
            warnings.push_back(message("The string \"%1\" leaves the mesh and comes back, so it "
                                       "became %2 strings of that name.",
                                       given[i].name, counts[i]));
    return strings;
}

} // namespace

double sampleSpacing(const Triangulation& mesh, const SampleSet& samples)
{
    const Box& bounds = samples.summary().bounds;
    const Metric metric = samples.frame().metricAt(centroid(mesh.triangle(*mesh.faces())));
    const double areaPerSample =
        samples.grid() != nullptr ? 1 : area(bounds) / static_cast<double>(samples.summary().count);
    return std::sqrt(areaPerSample * std::sqrt(metric.determinant()));
}

SolverLines laySolverLines(Triangulation& seed, const Domain& domain,
                           const SolverMeshOptions& options, double quality, const Job& job)
{
    const double maxArea = options.maxArea.value_or(infinity);
    SolverLines lines{RegionMap(maxArea), {}, {}};
    LineGraph graph(seed);
    // Welding makes new crossings, which may be a hair from a vertex again.
    const double hair = detailOf(seed, graph, job) / 1000;
    for (int pass = 0; pass < 3 && weldLines(graph, hair, job); ++pass) {
        seed = Redrawing(graph, {}, job).carved();
        graph = LineGraph(seed);
    }
    const bool addsLines = !options.regions.empty() || !options.strings.empty();
    if (!addsLines && options.outlineTolerance == 0)
        return lines;

    const Domain around = domainAround(graph.bounds, job.shape.frame);
    const std::vector<PlacedRegion> regions = placeRegions(options.regions, around, job);
    std::vector<StringPiece> pieces = placeStrings(options.strings, around, job);
    const double detail = detailOf(seed, graph, job);
    std::optional<Redrawing> drawing;
    if (addsLines) {
        drawing.emplace(graph, snapLines(seed, graph, pieces, regions, detail, options, job), job);
        pieces = drawing->partsInside(pieces);
        seed = drawing->carved();
    }
    // Only now, so that lines which share a stretch go on sharing it.
    if (options.outlineTolerance > 0) {
        graph = LineGraph(seed);
        straightenLines(graph, anchorsOf(pieces, domain, around, job), options.outlineTolerance,
                        quality, job);
        drawing.emplace(graph, std::span<const Polyline>(), job);
        seed = drawing->carved();
    }
    lines.strings = stringsOn(seed, pieces, options.strings, lines.warnings);
    if (drawing && !regions.empty())
        lines.regions = RegionMap(maxArea, regions, drawing->whole(), drawing->facesInside(),
                                  snapDistance(detail, options), job);
    if (const std::size_t unused = regions.size() - lines.regions.regionsInUse(); unused > 0)
        lines.warnings.push_back(message("%1 of the %2 regions have no area within the mesh. Check "
                                         "their places and their CRS.",
                                         unused, regions.size()));
    if (const std::vector<Point2>& closed = lines.regions.closedUp(); !closed.empty()) {
        const Point2 place = job.shape.frame.toMap(closed.front());
        lines.warnings.push_back(message(
            "Regions that have lost a narrow stretch beside another line: %1, as at (%2, %3). "
            "Widen them, or lower MIN_EDGE and OUTLINE_TOLERANCE.",
            closed.size(), place.x, place.y));
    }
    return lines;
}

std::vector<NodeString> nodeStringsOf(const Triangulation& mesh, std::vector<NodeString> strings)
{
    if (strings.empty())
        return strings;
    const LineGraph graph(mesh);
    std::vector<std::uint32_t> numbers(mesh.vertexSlots());
    std::uint32_t count = 0;
    for (const Vertex v : mesh.vertices())
        numbers[index(v)] = count++;
    for (NodeString& string : strings) {
        const std::vector<std::uint32_t> corners = std::exchange(string.nodes, {});
        string.nodes.push_back(numbers[corners.at(0)]);
        for (std::size_t i = 1; i < corners.size(); ++i) {
            const auto from = static_cast<Vertex>(corners[i - 1]);
            for (const Vertex v : graph.follow(from, static_cast<Vertex>(corners[i])))
                string.nodes.push_back(numbers[index(v)]);
            if (!mesh.isLive(from) || string.nodes.back() != numbers[corners[i]])
                throw Error(message("The string \"%1\" all but coincides with another line, and "
                                    "cannot be told from it. Snap them together.",
                                    string.name));
        }
    }
    return strings;
}

} // namespace tinsmith
