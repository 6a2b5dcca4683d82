// Prints a hash of every bit of many meshes, for scripts/test-port to compare between systems.
#include <bit>
#include <iostream>
#include <sstream>

#include "geometry/predicates.h"
#include "inputs.h"
#include "support/tiled.h"
#include "tinsmith/contours.h"
#include "tinsmith/mesh_formats.h"
#include "tinsmith/pyramid.h"
#include "tinsmith/solver_mesh.h"
#include "tinsmith/suggest_samples.h"
#include "tinsmith/volume.h"

namespace tinsmith::test {
namespace {

/// FNV-1a, printed under a name.
class Hash {
  public:
    void add(std::string_view bytes)
    {
        for (const char byte : bytes)
            state_ = (state_ ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    }
    void add(double value) { add(std::to_string(std::bit_cast<std::uint64_t>(value))); }
    void add(const Tin& tin)
    {
        std::ostringstream bytes;
        writePly(tin, bytes);
        add(bytes.str());
    }
    void print(const std::string& name, std::size_t count) const
    {
        std::cout << name << ": " << count << ' ' << std::hex << state_ << std::dec << '\n';
    }

  private:
    std::uint64_t state_ = 0xCBF29CE484222325U;
};

void print(const std::string& name, const Result& result)
{
    Hash hash;
    hash.add(result.tin);
    hash.add(result.accuracy.maxError);
    for (const Message& warning : result.warnings)
        hash.add(warning.text());
    hash.print(name, result.tin.triangles.size());
}

constexpr Placement projected{{512'345.6, 5'412'345.7}, 1};
constexpr Placement geographic{{-71.3, 46.7}, 1.0 / 3600};

struct Input {
    std::string name;
    Placement place;
    Samples samples;
};

std::vector<Input> inputs()
{
    const Samples scattered(survey(projected, 2000, 1000, relief));
    return {
        {"grid", projected,
         Samples(gridOf(60, 50, reliefWithVoid, projected.transform(), CellType::Float32))},
        {"terraces in degrees", geographic,
         Samples(gridOf(60, 50, terraces, geographic.transform()), Units::Degrees)},
        {"points", projected, scattered},
        {"lattice", projected, Samples(survey(projected, 2000, 1, terraces))},
        {"mesh", projected, Samples::ofMesh(greedy(scattered, {}, within(0.3)).tin)},
    };
}

struct Case {
    std::string name;
    Domain domain;
    Options options;
};

std::vector<Case> casesAt(const Placement& at)
{
    Domain banded;
    banded.band = {.zones = {{at.polygon({{{8.2, 20.3}, {29.6, 24.1}, {17.3, 41.8}}}), 0.7}},
                   .relative = 0.01,
                   .side = SafeSide::NeverBelow};
    banded.flats = {{at.polygon({{{40.4, 30.3}, {50.2, 29.1}, {47.7, 39.6}}})}};
    Options everywhere = within(1.5);
    everywhere.guarantee = Guarantee::Everywhere;
    Options drained = within(1.5);
    drained.drainage = true;
    return {{"tolerance", {}, within(1)},
            {"budget", {}, atMost(200)},
            {"constraints", constraintsAt(at), within(1)},
            {"band and flat", banded, within(2)},
            {"everywhere", {}, everywhere},
            {"drainage", {}, drained}};
}

void printBuilders()
{
    for (const Input& input : inputs())
        for (const Case& each : casesAt(input.place))
            for (const Builder& builder : builders)
                print(builder.name + (", " + input.name) + ", " + each.name,
                      builder(input.samples, each.domain, each.options));
}

void printOptions()
{
    const Samples samples(survey(projected, 1500, 4, terraces));
    const Domain domain = constraintsAt(projected);
    for (const Effort effort : {Effort::Fast, Effort::Best})
        print("compact, another effort", compact(samples, domain, within(1), {.effort = effort}));
    for (const Criterion criterion : {Criterion::LocDel, Criterion::Angle, Criterion::Saddle})
        print("locdel, every sample", locDel(samples, {}, {}, criterion));
    print("refinedecimate, conforming",
          refineDecimate(samples, domain, within(1), {Priority::ErrorTimesDeviation, true}));
    Domain gaps;
    gaps.maxGap = 3;
    gaps.maxEdge = 5;
    print("greedy, gaps and short edges", greedy(samples, gaps, within(1)));

    Hash hash;
    const std::vector<Suggestion> suggestions = suggestSamples(samples, domain, 50);
    for (const Suggestion& suggestion : suggestions)
        for (const double value : {suggestion.position.x, suggestion.position.y, suggestion.error})
            hash.add(value);
    hash.print("suggested samples", suggestions.size());
}

void printSolverMeshes()
{
    for (const Input& input : inputs()) {
        const Placement& at = input.place;
        const double metres = at.unit == 1 ? 1 : 25;
        const SolverMeshOptions own{
            .minAngle = 28,
            .maxArea = 30 * square(metres),
            .outlineTolerance = 0.3 * metres,
            .regions = {{{at.polygon({{{8.2, 20.3}, {29.6, 24.1}, {27.3, 41.8}}})},
                         4 * square(metres),
                         2}},
            .strings = {{"inflow", {at(6.1, 12.4), at(7.2, 39.5)}}}};
        print("solvermesh, " + input.name, solverMesh(input.samples, {}, within(1)).result);
        print("solvermesh, " + input.name + ", regions",
              solverMesh(input.samples, constraintsAt(at), within(1), own).result);
    }
}

/// Squares round a summit, which are full of ties, and an open line beside them.
void printContours()
{
    ContourMap map{.lines = {{withHeight(projected(1, 2), 0), withHeight(projected(2.7, 48), 0)}},
                   .spotHeights = {withHeight(projected(31.3, 24.6), 27)}};
    for (const double side : {4, 9, 12, 19, 23}) {
        Breakline& ring = map.lines.emplace_back();
        for (const Point2 p : {Point2{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}})
            ring.push_back(withHeight(projected(30 + side * p.x, 25 + side * p.y),
                                      30 - 5.0 * static_cast<double>(map.lines.size() - 1)));
    }
    const Tin ground = groundOf(map).tin;
    Hash hash;
    hash.add(ground);
    hash.print("ground of contours", ground.triangles.size());
}

void printVolumes()
{
    const std::vector<Input> all = inputs();
    const std::vector<Area> areas{constraintsAt(projected).boundary};
    for (const Base& base : {Base(Terrain{all[0].samples}), Base(25.0), Base(Rims())}) {
        const Comparison comparison({all[3].samples}, base, areas);
        const Earthworks total = comparison.earthworks().total;
        const Tin difference = comparison.difference();
        Hash hash;
        hash.add(difference);
        for (const double figure : {total.cut, total.fill, total.slopeArea})
            hash.add(figure);
        hash.print("volumes", difference.triangles.size());
    }
}

/// Large enough to be cut into patches for the threads.
void printLarge()
{
    const Samples grid(gridOf(500, 400, relief, projected.transform(), CellType::Float32));
    print("greedy, large grid", greedy(grid, {}, within(0.2)));
    print("compact, large grid", compact(grid, {}, within(1.5), {.effort = Effort::Fast}));
    print("greedy, many points",
          greedy(Samples(survey(projected, 150'000, 100, relief)), {}, within(0.015)));
}

void printTiles()
{
    const Grid grid = gridOf(60, 50, reliefWithVoid, projected.transform());
    const Tiling tiling = tilingOf(grid, 25, 1, constraintsAt(projected));
    print("greedy, tiles", inTiles(grid, tiling));
    print("compact, tiles", inTiles(grid, tiling, CompactOptions{}));
    print("greedy, tiles of points",
          Survey({survey(projected, 3000, 2, terraces)}, 25, within(1)).mesh().result);

    // The header of a tile has bounds in space, which come from the system's sine and cosine.
    constexpr std::size_t header = 88;
    Hash hash;
    const auto unchanged = [](std::span<Point3>) {};
    const Pyramid pyramid = buildPyramid(
        gridOf(60, 50, terraces, geographic.transform()), {unchanged, unchanged, Units::Degrees},
        {1, 14},
        [&](const TileAddress&, const std::string& bytes) { hash.add(bytes.substr(header)); });
    hash.print("terrain pyramid", pyramid.tileCount());
}

void printText()
{
    std::stringstream text;
    write2dm(compact(Samples(survey(geographic, 500, 1000, relief)), {}, within(1)).tin, text);
    Hash hash;
    hash.add(text.str());
    hash.add(read2dm(text).tin);
    hash.print("2DM, written and read", text.str().size());
}

/// The tests check the native ones against GMP, which the other systems' builds do without.
void printPredicates()
{
    Random random;
    Hash hash;
    std::size_t ties = 0;
    for (const Placement& at : {Placement{{0.1, 0.1}, 0.1}, projected, geographic})
        for (int i = 0; i < 3000; ++i) {
            std::array<Point2, 4> p;
            for (Point2& corner : p) {
                const double x = random.below(5);
                corner = at(x, random.below(5));
            }
            const int side = exactInCircle(p[0], p[1], p[2], p[3], {1.1, 0, 1.1});
            hash.add(3 * side + exactOrientation(p[0], p[1], p[2]));
            ties += side == 0 ? 1 : 0;
        }
    hash.print("exact predicates", ties);
}

} // namespace
} // namespace tinsmith::test

int main()
{
    using namespace tinsmith::test;
    try {
        printPredicates();
        printText();
        printBuilders();
        printOptions();
        printSolverMeshes();
        printContours();
        printVolumes();
        printTiles();
        printLarge();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
