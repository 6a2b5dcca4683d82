// Prints the papers' figures beside ours, as Markdown. Given the folder of real terrain, it also
// leaves a mesh of Crater Lake by each method in the current folder.
#include <cstdio>
#include <ctime>
#include <fstream>
#include <numeric>

#include <gdal.h>

#include "geometry/planar.h"
#include "support/experiments.h"
#include "support/papers_locdel.h"
#include "tinsmith/compact.h"
#include "tinsmith/greedy.h"
#include "tinsmith/lower_bound.h"
#include "tinsmith/mesh_formats.h"
#include "tinsmith/refine_decimate.h"
#include "tinsmith/suggest_samples.h"

namespace tinsmith::test {
namespace {

/// All of the raster, or a square of that many cells from its middle.
Samples readDem(const std::string& path, int side = 0)
{
    const std::unique_ptr<void, void (*)(void*)> file(GDALOpen(path.c_str(), GA_ReadOnly),
                                                      [](void* open) { GDALClose(open); });
    if (!file)
        throw std::runtime_error("cannot read " + path);
    const int width = GDALGetRasterXSize(file.get());
    const int height = GDALGetRasterYSize(file.get());
    std::array<double, 6> t{};
    GDALGetGeoTransform(file.get(), t.data());
    Grid grid(side > 0 ? side : width, side > 0 ? side : height,
              {t[0], t[1], t[2], t[3], t[4], t[5]}, CellType::Float32);
    GDALRasterBandH band = GDALGetRasterBand(file.get(), 1);
    if (GDALRasterIO(band, GF_Read, (width - grid.columns()) / 2, (height - grid.rows()) / 2,
                     grid.columns(), grid.rows(), grid.floats().data(), grid.columns(), grid.rows(),
                     GDT_Float32, 0, 0) != CE_None)
        throw std::runtime_error("cannot read " + path);
    std::ranges::replace(grid.floats(), static_cast<float>(GDALGetRasterNoDataValue(band, nullptr)),
                         static_cast<float>(noHeight));
    return Samples(std::move(grid));
}

Options oneThreadWithin(double tolerance) { return {tolerance, std::nullopt, 1}; }
double trianglesOf(const Result& result)
{
    return static_cast<double>(result.tin.triangles.size());
}
double repairOf(const ClusteredResult& result)
{
    return 100.0 * static_cast<double>(result.repairedVertices) /
           static_cast<double>(result.tin.vertices.size());
}

void printHead(const char* title, const std::string& columns)
{
    std::printf("\n## %s\n\n| %s |\n|---|", title, columns.c_str());
    for (auto left = std::ranges::count(columns, '|'); left > 0; --left)
        std::printf("---|");
    std::printf("\n");
}

void pedrini(const Samples& crater, const Samples& helens, const Samples& slovenia)
{
    constexpr std::array priorities{Priority::Error, Priority::ErrorTimesDeviation,
                                    Priority::ErrorOverDeviation};
    printHead("Pedrini", "Case | Paper | Greedy | Error | Error × σ | Error ÷ σ");
    for (const auto& [vertices, paper] : {std::pair(126, "29"), {7711, "1.91"}}) {
        const Options options{std::nullopt, vertices};
        std::printf("| Crater Lake, RMSE with %d vertices | %s | %.2f |", vertices, paper,
                    greedy(crater, {}, options).accuracy.rmse);
        for (const Priority priority : priorities)
            std::printf(" %.2f |", refineDecimate(crater, {}, options, {priority}).accuracy.rmse);
        std::printf("\n");
    }
    for (const auto& [name, samples, tolerance] : {std::tuple("Crater Lake", crater, 10.0),
                                                   {"St Helens", helens, 10},
                                                   {"Slovenia", slovenia, 0.25}}) {
        const Options options = oneThreadWithin(tolerance);
        const double greedys = trianglesOf(greedy(samples, {}, options));
        std::printf("| %s, triangles at %g m as a share of greedy's | | 1 |", name, tolerance);
        for (const Priority priority : priorities)
            std::printf(" %.2f |",
                        trianglesOf(refineDecimate(samples, {}, options, {priority})) / greedys);
        std::printf("\n");
    }
}

void swaps()
{
    printHead("Margaliot and Gotsman; Desnoguès and Devillers",
              "Surface | Paper | LocDel | Angle | Saddle");
    for (const auto& [name, surface, paper] : {std::tuple("F8", &f8, "LocDel 0.52, angle 0.94"),
                                               {"F4", &f4, "LocDel 0.91, angle 0.96"},
                                               {"x² − y²", &saddle, "Saddle 0.90 to 0.93"}}) {
        std::printf("| %s | %s |", name, paper);
        for (const Criterion criterion : {Criterion::LocDel, Criterion::Angle, Criterion::Saddle})
            std::printf(" %.3f |", errorAgainstDelaunay(surface, criterion));
        std::printf("\n");
    }
}

void swapsOnManySets()
{
    printHead("LocDel beside the paper's own steps",
              "Surface | Method | 100 sets | Best ten | Worst ten");
    using Triangulate = std::function<Tin(const Samples&)>;
    const Triangulate ours = [](const Samples& samples) { return locDel(samples, {}, {}).tin; };
    const auto papers = [](double power) -> Triangulate {
        return [=](const Samples& samples) {
            return swappedAsInThePaper(locDel(samples, {}, {}, Criterion::Delaunay).tin, power);
        };
    };
    for (const auto& [name, surface] : {std::pair("F8", &f8), {"F4", &f4}})
        for (const auto& [method, triangulate] : {std::pair("`locdel`", ours),
                                                  {"The paper's steps", papers(2)},
                                                  {"The same, weighted by 1/d⁴", papers(4)}}) {
            std::array<double, 10> shares{};
            for (unsigned i = 0; i < shares.size(); ++i)
                shares[i] = errorAgainstDelaunay(surface, triangulate, 10 * i, 10);
            std::printf("| %s | %s | %.3f | %.3f | %.3f |\n", name, method,
                        std::reduce(shares.begin(), shares.end()) / shares.size(),
                        std::ranges::min(shares), std::ranges::max(shares));
        }
}

void sampler()
{
    printHead("Adaptive sampling",
              "Surface | Random | Adaptive | Nadler's bound | Adaptive ÷ bound | "
              "Adaptive ÷ random, away from the hull");
    for (const auto& experiment : {std::pair("F8", &f8), {"F4", &f4}}) {
        const Surface surface = experiment.second;
        constexpr unsigned seeds = 3;
        std::array<double, 2> whole{};
        std::array<double, 2> inner{};
        for (unsigned seed = 1; seed <= seeds; ++seed) {
            const std::array sets{scatterWithCorners(500, surface, seed),
                                  sampleAdaptively(
                                      scatterWithCorners(100, surface, seed),
                                      [&](Point2 p) { return surface(p.x, p.y); }, 500)};
            for (std::size_t i = 0; i < sets.size(); ++i) {
                const Tin tin = locDel(Samples(sets[i]), {}, {}).tin;
                whole[i] += l2Error(tin, surface, unitSquare) / seeds;
                inner[i] += l2Error(tin, surface, innerSquare) / seeds;
            }
        }
        const double bound = nadlerBound(surface, 500);
        std::printf("| %s | %.5f | %.5f | %.5f | %.1f | %.2f |\n", experiment.first, whole[0],
                    whole[1], bound, whole[1] / bound, inner[1] / inner[0]);
    }
}

void printClusters(const char* name, double percent, std::size_t clusters, std::size_t triangles,
                   const std::vector<ClusteredResult>& runs)
{
    std::array<double, 3> mean{};
    const auto count = static_cast<double>(runs.size());
    for (const ClusteredResult& run : runs)
        mean = {mean[0] + static_cast<double>(run.clusters.size()) / count,
                mean[1] + trianglesOf(run) / count, mean[2] + repairOf(run) / count};
    std::printf("| %s, %g%% | %zu | %.0f | %zu | %.0f | %.2f | %.0f%% |\n", name, percent, clusters,
                mean[0], triangles, mean[1], mean[1] / static_cast<double>(triangles), mean[2]);
}

void bertramOnFunctions()
{
    printHead("Bertram et al.", "Case | Paper's clusters | Ours | Paper's triangles | Ours | "
                                "Ours ÷ paper's | Vertices from repair");
    for (const ClusterExperiment& e : clusterExperiments())
        printClusters(e.name, e.percent, e.papersClusters, e.papersTriangles,
                      {e.run(1), e.run(2), e.run(3), e.run(4), e.run(5)});
}

void bertramOnTerrain(const Samples& crater, const Samples& helens)
{
    for (const auto& [name, samples, percent, clusters, triangles] :
         {std::tuple("St Helens", helens, 10, 46, 464),
          {"St Helens", helens, 5, 173, 1799},
          {"St Helens", helens, 1, 2330, 28881},
          {"Crater Lake", crater, 10, 114, 1149},
          {"Crater Lake", crater, 5, 400, 4316},
          {"Crater Lake", crater, 1, 2798, 36456}}) {
        const double tolerance = percent * (samples.highest() - samples.lowest()) / 100;
        printClusters(name, percent, clusters, triangles,
                      {quadraticCluster(samples, {}, oneThreadWithin(tolerance), {0.9, {}})});
    }
}

void fjallstrom()
{
    printHead("Fjällström", "Points | Noise | Lower bound | Greedy | Refine and decimate");
    for (const std::size_t count : {100, 300})
        for (const double noise : {0.0, 0.05, 0.1}) {
            std::array<std::array<std::size_t, 5>, 3> found{};
            for (unsigned seed = 0; seed < 5; ++seed) {
                std::vector<Point3> points = scatterWithCorners(count, franke, seed);
                const auto shifts = scatter(count, {-1, -1, 1, 1}, franke, 100 + seed);
                for (std::size_t i = 0; i < count; ++i)
                    points[i].z += noise * shifts[i].x;
                const Samples samples(points);
                found[0][seed] = lowerBound(samples, 0.05);
                found[1][seed] = greedy(samples, {}, oneThreadWithin(0.05)).tin.vertices.size();
                found[2][seed] =
                    refineDecimate(samples, {}, oneThreadWithin(0.05)).tin.vertices.size();
            }
            std::printf("| %zu | ±%g |", count, noise);
            for (auto& counts : found) {
                std::ranges::sort(counts);
                std::printf(" %zu |", counts[2]);
            }
            std::printf("\n");
        }
}

void compareMethods(const Samples& crater, const Samples& slovenia, const Samples& aTenth)
{
    using Build = Result (*)(const Samples&, const Options&);
    const std::array<std::pair<std::string, Build>, 5> methods{
        {{"compact", [](auto& s, auto& o) { return compact(s, {}, o); }},
         {"greedy", [](auto& s, auto& o) { return greedy(s, {}, o); }},
         {"refinedecimate", [](auto& s, auto& o) { return refineDecimate(s, {}, o); }},
         {"locdel", [](auto& s, auto& o) { return locDel(s, {}, o); }},
         {"quadraticcluster",
          [](auto& s, auto& o) -> Result { return quadraticCluster(s, {}, o); }}}};
    const auto secondsOf = [](Build build, const Samples& samples) {
        double best = infinity;
        for (int run = 0; run < 3; ++run) {
            const std::clock_t start = std::clock();
            build(samples, oneThreadWithin(0.25));
            best = std::min(best, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
        return best;
    };
    printHead("The methods", "Method | Triangles ÷ greedy's | Time ÷ greedy's | "
                             "Time for ten times the samples");
    const double triangles = trianglesOf(greedy(slovenia, {}, oneThreadWithin(0.25)));
    const double greedys = secondsOf(methods[1].second, slovenia);
    for (const auto& [name, build] : methods) {
        const double seconds = name == "greedy" ? greedys : secondsOf(build, slovenia);
        std::printf("| `%s` | %.2f | %.0f | ×%.0f |\n", name.c_str(),
                    trianglesOf(build(slovenia, oneThreadWithin(0.25))) / triangles,
                    seconds / greedys, seconds / secondsOf(build, aTenth));
        std::ofstream file(name + ".2dm");
        write2dm(build(crater, oneThreadWithin(20)).tin, file);
    }
}

void printAll(const std::optional<std::string>& data)
{
    swaps();
    swapsOnManySets();
    sampler();
    fjallstrom();
    bertramOnFunctions();
    if (!data)
        return;
    GDALAllRegister();
    const Samples crater = readDem(*data + "/crater_lake_30m.tif");
    const Samples helens = readDem(*data + "/st_helens_usgs30m.dem");
    const std::string slovenian = *data + "/slovenia_lidar_dtm_1m.tif";
    const Samples slovenia = readDem(slovenian);
    bertramOnTerrain(crater, helens);
    pedrini(crater, helens, slovenia);
    compareMethods(crater, slovenia, readDem(slovenian, 316));
}

} // namespace
} // namespace tinsmith::test

int main(int count, char** arguments)
{
    try {
        tinsmith::test::printAll(count > 1 ? std::optional<std::string>(arguments[1])
                                           : std::nullopt);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
