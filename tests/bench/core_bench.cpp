// Times one builder, from samples in memory to a measured mesh, and prints the figures as JSON.
//
//   core_bench CASE method=compact effort=1 fit=1 angle=10 tolerance=2 guarantee=2 threads=1 runs=3
//   least=0.5 tile=512 out=a.ply
//   core_bench CASE method=compact tolerance=2 profile=CORES
//   core_bench CASE measure=MESH_CASE
//
// The runs go on until they have taken `least` seconds together.
#include <algorithm>
#include <ctime>
#include <iostream>
#include <limits>
#include <map>
#include <numeric>
#include <utility>

#include "case_file.h"
#include "support/profiler.h"
#include "tinsmith/assess.h"
#include "tinsmith/compact.h"
#include "tinsmith/greedy.h"
#include "tinsmith/mesh_formats.h"
#include "tinsmith/tiles.h"

namespace tinsmith::bench {
namespace {

using Settings = std::map<std::string, std::string>;

CompactOptions compactOptionsOf(const Settings& settings)
{
    return {static_cast<Effort>(std::stoi(settings.at("effort"))), settings.at("fit") == "1",
            std::stod(settings.at("angle"))};
}

Result build(const Samples& samples, const Settings& settings)
{
    Options options;
    options.threads = std::stoi(settings.at("threads"));
    if (settings.contains("tolerance"))
        options.tolerance = std::stod(settings.at("tolerance"));
    if (settings.contains("vertices"))
        options.maxVertices = std::stoul(settings.at("vertices"));
    options.guarantee = static_cast<Guarantee>(std::stoi(settings.at("guarantee")));
    if (settings.at("method") == "greedy")
        return greedy(samples, {}, options);
    return compact(samples, {}, options, compactOptionsOf(settings));
}

Result buildInTiles(const Grid& grid, Units units, const Settings& settings)
{
    const Tiling tiling{grid.columns(),
                        grid.rows(),
                        grid.transform(),
                        units,
                        std::stoi(settings.at("tile")),
                        std::stod(settings.at("tolerance")),
                        {},
                        static_cast<Guarantee>(std::stoi(settings.at("guarantee")))};
    const auto read = [&](const Window& window) {
        Grid part(window.columns, window.rows, transformOf(window, grid.transform()), grid.type());
        for (int row = 0; row < window.rows; ++row)
            std::copy_n(&grid.floats()[grid.index(window.column, window.row + row)], window.columns,
                        &part.floats()[part.index(0, row)]);
        return part;
    };
    const int threads = std::stoi(settings.at("threads"));
    const TileBuilder builder(
        tiling,
        [&](const Samples& samples, const Domain& domain, const Options& options, const Feedback&) {
            return settings.at("method") == "greedy"
                       ? greedy(samples, domain, options)
                       : compact(samples, domain, options, compactOptionsOf(settings));
        },
        threads);
    const auto tileAt = [&](std::size_t number) {
        return builder.build(number, read(tiling.inputOf(number)));
    };
    if (settings.at("method") == "greedy")
        return mergeTiles(tiling, tileAt, read, {}, threads).result;
    return mergeCompactTiles(tiling, tileAt, read, compactOptionsOf(settings), {}, threads).result;
}

/// Reads the case, and returns what makes samples of it.
std::function<Samples()> load(const std::string& path, int threads = 1)
{
    CaseFile file(path);
    const Units units = file.units();
    if (file.isMesh())
        return [=, tin = file.mesh()]() mutable {
            return Samples::ofMesh(std::move(tin), {}, units, Duplicates::Mean, {}, threads);
        };
    if (file.isGrid())
        return [=, grid = std::make_shared<Grid>(file.grid())] {
            return Samples(std::move(*grid), units, {}, threads);
        };
    return [=, points = file.points()]() mutable {
        return Samples(std::move(points), units, Duplicates::Mean, {}, threads);
    };
}

void measure(const std::string& ground, const std::string& mesh)
{
    double worst = 0;
    for (const Residual& one : surfaceErrors(CaseFile(mesh).mesh(), load(ground)()))
        worst = std::max(worst, std::abs(one.error));
    std::cout << "{\"surface_error\": " << worst << "}\n";
}

/// For each stage: its seconds, those that are serial, and those predicted for the cores.
void profile(const std::string& path, const Settings& settings)
{
    const std::function<Samples()> make = load(path);
    const Profiler profiler(std::stoul(settings.at("profile")));
    const Samples samples = [&] {
        const Profiler::Stage stage("Indexing the samples");
        return make();
    }();
    {
        const Profiler::Stage stage("Checks and clearing up");
        build(samples, settings);
    }
    const char* separator = "{";
    for (const auto& [stage, total, serial, predicted] : std::span(profiler.times()).subspan(1))
        std::cout << std::exchange(separator, ", ") << '"' << stage << "\": [" << total << ", "
                  << serial << ", " << predicted << "]";
    std::cout << "}\n";
}

void run(const std::string& path, const Settings& settings)
{
    if (settings.contains("measure"))
        return measure(path, settings.at("measure"));
    if (settings.contains("profile"))
        return profile(path, settings);
    Result result;
    std::vector<double> times;
    double leastWork = std::numeric_limits<double>::infinity();
    while (times.size() < std::stoul(settings.at("runs")) ||
           std::reduce(times.begin(), times.end()) < std::stod(settings.at("least"))) {
        result = {};
        const auto time = [&](const auto& work) {
            const std::clock_t start = std::clock();
            times.push_back(secondsOf([&] { result = work(); }));
            leastWork =
                std::min(leastWork, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        };
        if (settings.contains("tile")) {
            CaseFile file(path);
            const Grid grid = file.grid();
            time([&] { return buildInTiles(grid, file.units(), settings); });
        } else {
            const std::function<Samples()> samples = load(path, std::stoi(settings.at("threads")));
            time([&] { return build(samples(), settings); });
        }
    }
    const char* separator = "{\"times\": [";
    for (const double seconds : times)
        std::cout << std::exchange(separator, ", ") << seconds;
    std::cout << "], \"cpu\": " << leastWork << ", \"triangles\": " << result.tin.triangles.size()
              << ", \"vertices\": " << result.tin.vertices.size()
              << ", \"error\": " << result.accuracy.maxError
              << ", \"rmse\": " << result.accuracy.rmse
              << ", \"warnings\": " << result.warnings.size()
              << ", \"surface_error\": " << result.accuracy.surfaceError.value_or(-1) << "}\n";
    if (settings.contains("out")) {
        std::ofstream out(settings.at("out"), std::ios::binary);
        writePly(result.tin, out);
    }
}

} // namespace
} // namespace tinsmith::bench

int main(int count, char** words)
{
    const std::vector<std::string> arguments(words + 1, words + count);
    tinsmith::bench::Settings settings{{"method", "greedy"}, {"effort", "1"},  {"fit", "1"},
                                       {"angle", "10"},      {"threads", "1"}, {"runs", "1"},
                                       {"guarantee", "0"},   {"least", "0"}};
    for (const std::string& argument : arguments)
        if (const std::size_t equals = argument.find('='); equals != std::string::npos)
            settings[argument.substr(0, equals)] = argument.substr(equals + 1);
    tinsmith::bench::run(arguments.at(0), settings);
}
