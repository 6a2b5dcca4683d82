// Uses every declaration of the released public headers. It was checked against the release, so
// when it fails, the library is to be mended and not this file.
//
// Structs are filled by position and read by name, which holds the order and the names of fields.
#include <cmath>
#include <cstring>
#include <iostream>
#include <set>
#include <source_location>
#include <sstream>

#include <tinsmith/assess.h>
#include <tinsmith/build.h>
#include <tinsmith/compact.h>
#include <tinsmith/domain.h>
#include <tinsmith/exchange.h>
#include <tinsmith/feedback.h>
#include <tinsmith/geometry.h>
#include <tinsmith/greedy.h>
#include <tinsmith/grid.h>
#include <tinsmith/history.h>
#include <tinsmith/las.h>
#include <tinsmith/locdel.h>
#include <tinsmith/lower_bound.h>
#include <tinsmith/mesh_formats.h>
#include <tinsmith/message.h>
#include <tinsmith/point_file.h>
#include <tinsmith/pyramid.h>
#include <tinsmith/quadratic_cluster.h>
#include <tinsmith/refine_decimate.h>
#include <tinsmith/review.h>
#include <tinsmith/samples.h>
#include <tinsmith/suggest_samples.h>
#include <tinsmith/text_points.h>
#include <tinsmith/tiles.h>
#include <tinsmith/tin.h>
#include <tinsmith/tin_edits.h>
#include <tinsmith/window.h>

using namespace tinsmith;

namespace {

int failures = 0;

void check(bool holds, std::source_location where = std::source_location::current())
{
    if (!holds) {
        std::cerr << "The check on line " << where.line() << " failed.\n";
        ++failures;
    }
}

bool isNear(double a, double b) { return std::abs(a - b) < 1e-6; }

bool mentions(const std::string& text, const char* part)
{
    return text.find(part) != std::string::npos;
}

template <class Exception, class Call> bool throws(const Call& call)
{
    try {
        static_cast<void>(call());
    } catch (const Exception&) {
        return true;
    }
    return false;
}

/// Users store these as numbers.
template <auto... values> constexpr bool countFromZero()
{
    int next = 0;
    return ((static_cast<int>(values) == next++) && ...);
}

static_assert(countFromZero<CellType::Float32, CellType::Float64>());
static_assert(countFromZero<ClusterType::Planar, ClusterType::Parabolic, ClusterType::Elliptic,
                            ClusterType::Hyperbolic>());
static_assert(
    countFromZero<Criterion::LocDel, Criterion::Angle, Criterion::Saddle, Criterion::Delaunay>());
static_assert(
    countFromZero<Duplicates::Mean, Duplicates::Lowest, Duplicates::Highest, Duplicates::First>());
static_assert(countFromZero<Effort::Fast, Effort::Normal, Effort::Best>());
static_assert(countFromZero<LengthUnit::Metre, LengthUnit::Foot, LengthUnit::UsSurveyFoot>());
static_assert(
    countFromZero<Priority::Error, Priority::ErrorTimesDeviation, Priority::ErrorOverDeviation>());
static_assert(countFromZero<Units::Planar, Units::Degrees>());

static_assert(isPast(-1.1, 1) && !isPast(1 + 1e-7, 1));
static_assert(metresPer(LengthUnit::Foot) == 0.3048);
static_assert(Point3{1, 2, 3}.xy().y == 2);
static_assert(finestTerrainZoom >= 22 && mostSamplesForLowerBound >= 1000);
static_assert(mostSuggestions >= 1'000'000 && mostCellsInOnePiece == 100'000'000);

constexpr int side = 21;
constexpr Window everyCell{0, 0, side, side};
/// Cell (column, row) has its centre at (column, row) on the map.
constexpr GeoTransform centred{-0.5, 1, 0, -0.5, 0, 1};
constexpr double tolerance = 0.25;

/// From 0 at the corners to 20 in the middle.
double dome(Point2 p) { return 20 - ((p.x - 10) * (p.x - 10) + (p.y - 10) * (p.y - 10)) / 10; }

Grid cellsOfDome(const Window& window)
{
    Grid grid(window.columns, window.rows, transformOf(window, centred), CellType::Float64);
    for (int row = 0; row < grid.rows(); ++row)
        for (int column = 0; column < grid.columns(); ++column)
            grid.doubles()[grid.index(column, row)] =
                dome(grid.transform()({column + 0.5, row + 0.5}));
    return grid;
}

/// A square of ten by ten whose middle is raised by four.
std::vector<Point3> roofPoints()
{
    return {{0, 0, 0}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}, {5, 5, 4}};
}
Tin roof() { return {roofPoints(), {{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}}; }

Feedback cancelAtOnce()
{
    return {[](double) {}, [] { return true; }};
}

bool fitsDome(const Result& result, double within = tolerance)
{
    const Assessment found = assess(Residuals(result.tin, Samples(cellsOfDome(everyCell))), within);
    const Accuracy& told = result.accuracy;
    return found.uncovered + found.overTolerance + told.uncovered + told.overTolerance == 0 &&
           isNear(found.maxError, told.maxError) && isNear(found.rmse, told.rmse) &&
           result.tolerance == within && result.warnings.empty();
}

void useValues()
{
    const Box box{1, 2, 3, 4};
    check(box.xMin == 1 && box.yMin == 2 && box.xMax == 3 && box.yMax == 4);
    const Point3 p{1, 2, 3};
    check(p.x == 1 && p.y == 2 && p.z == 3 && p.xy() == Point2{1, 2} && p != Point3{});
    const GeoTransform t{1, 2, 3, 4, 5, 6};
    check(t.x0 == 1 && t.xPerColumn == 2 && t.xPerRow == 3 && t.y0 == 4 && t.yPerColumn == 5 &&
          t.yPerRow == 6 && t({1, 10}) == Point2{33, 69} && GeoTransform{}({7, 8}) == Point2{7, 8});
    const Window w{1, 2, 3, 4};
    check(w.column == 1 && w.row == 2 && w.columns == 3 && w.rows == 4 && w.cells() == 12);

    Grid grid(3, 2, t, CellType::Float32);
    grid.floats()[grid.index(2, 1)] = 7;
    const Grid& fixed = grid;
    check(fixed.at(2, 1) == 7 && fixed.floats().size() == fixed.size() && fixed.doubles().empty() &&
          fixed.type() == CellType::Float32);

    const Accuracy accuracy{1, 2, 3, 4};
    check(accuracy.maxError == 1 && accuracy.rmse == 2 && accuracy.overTolerance == 3 &&
          accuracy.uncovered == 4);
    const Result result{roof(), accuracy, 5, {message("note")}, {}};
    check(result.tin == roof() && result.tolerance == 5 && result.notes.size() == 1);
}

void useMessages()
{
    const Message one = message("%1, %2 and %3", 1.5, 2, "three");
    check(one.text() == "1.5, 2 and three" && one.arguments.size() == 3);
    check(toText(0.25) + toText(std::size_t{7}) + toText(std::string("x")) == "0.257x");
    const Error error(Message{"%1!", {"No"}});
    const std::runtime_error& standard = error;
    check(standard.what() == std::string("No!") && error.reason().pattern == "%1!");
    check(Cancelled().what() == std::string("cancelled"));
}

void useSamples()
{
    const Samples points({{0, 0, 1}, {0, 0, 5}, {1, 0, 2}, {0, 1, NAN}}, Units::Planar,
                         Duplicates::Highest, Feedback{});
    check(points.size() == 2 && points.skipped() == 1 && points.lowest() == 2 &&
          points.highest() == 5);
    const std::vector<Samples> copies{points};
    const SampleSet& shared = copies[0].set();
    check(&shared == &points.set());
    check(Samples(cellsOfDome(everyCell), Units::Degrees, Feedback{}).size() == 441);
    check(throws<Error>([] { return Samples(std::vector<Point3>{}); }));
}

void useBuilders()
{
    const Samples samples(cellsOfDome(everyCell));
    const Options options{tolerance, std::nullopt, 1};
    check(!options.maxVertices && options.threads == 1 && !Options{}.tolerance);

    double share = 0;
    const Feedback feedback{.progress = [&](double done) { share = done; }, .cancelled = {}};
    Result (*const method)(const Samples&, const Domain&, const Options&, const Feedback&) = greedy;
    check(fitsDome(method(samples, {}, options, feedback)) && share == 1);
    check(throws<Cancelled>([&] { return greedy(samples, {}, options, cancelAtOnce()); }));
    check(greedy(samples, {}, {.maxVertices = 9}).tin.vertices.size() == 9);
    std::vector<Message> notes;
    check(defaultTolerance(0, 20, notes) == 0.2 && notes.size() == 1);
    check(fitsDome(greedy(samples, {}, {}), 0.2));

    const CompactOptions usual;
    check(usual.effort == Effort::Normal && usual.fitHeights && usual.minAngle == 10);
    check(fitsDome(compact(samples, {}, options)));
    check(fitsDome(compact(samples, {}, options, {Effort::Fast, false, 5}, feedback)));

    const RefineDecimateOptions plain;
    check(plain.priority == Priority::Error && !plain.conforming);
    check(fitsDome(refineDecimate(samples, {}, options)));
    check(fitsDome(
        refineDecimate(samples, {}, options, {Priority::ErrorTimesDeviation, true}, feedback)));

    check(locDel(samples, {}, {}).tin.vertices.size() == samples.size());
    check(fitsDome(locDel(samples, {}, options, Criterion::Angle, feedback)));

    check(QuadraticClusterOptions{}.errorSplit == 0.8 && QuadraticClusterOptions{}.levels.empty());
    check(fitsDome(quadraticCluster(samples, {}, options)));
    const ClusteredResult clustered = quadraticCluster(samples, {}, options, {0.5, {1}}, feedback);
    check(fitsDome(clustered.levels.at(0), 1) &&
          clustered.repairedVertices < clustered.tin.vertices.size());
    const Cluster& cluster = clustered.clusters.at(0);
    check(cluster.cell.size() == 4 && cluster.type == ClusterType::Elliptic &&
          isNear(cluster.error, 0) && cluster.samples == samples.size());
}

void useDomains()
{
    const Polygon square{{Ring{{2, 2}, {12, 2}, {12, 12}, {2, 12}}}};
    const Domain all{{square},
                     Box{0, 0, 20, 10},
                     {Breakline{{3, 3, NAN}, {9, 7, NAN}}},
                     {{4.5, 8.5, NAN}},
                     Footprint{{}, 0.25},
                     true,
                     7.0,
                     3.0,
                     true};
    check(all.boundary.at(0).rings.size() == 1 && all.extent && all.breaklines.size() == 1 &&
          all.keepPoints.size() == 1 && all.footprint.polygons.empty() &&
          all.footprint.slack == 0.25 && all.bridgeVoids && all.maxGap == 7 && all.maxEdge == 3 &&
          all.isTile);
    const Samples samples(cellsOfDome(everyCell));
    const Quality quality = qualityOf(greedy(samples, all, {tolerance}).tin, Units::Planar);
    check(isNear(quality.area, 80) && quality.longestEdge <= 3 + 1e-6);

    Domain outside;
    outside.keepPoints = {{50, 50, 0}};
    check(greedy(samples, outside, {tolerance}).warnings.size() == 1);
    outside.isTile = true;
    check(greedy(samples, outside, {tolerance}).warnings.empty());

    check(outlineOf(cellsOfDome(everyCell), false).rings.size() == 1);
    check(hullOf(roofPoints()).size() == 4);

    Domain west;
    west.breaklines = {{{-355, 5, 100}, {-354, 6, 100}}};
    const Review found = review(samples, west);
    check(found.notes.empty() && !found.warnings.empty());
    Domain twin = west;
    matchLongitudes(west, Samples(cellsOfDome(everyCell), Units::Degrees));
    matchLongitudes(twin, Box{0, 0, 20, 20});
    check(west.breaklines[0][0].x == 5 && twin.breaklines == west.breaklines);
}

void useAssessment()
{
    const Samples checks({{5, 5, 1}, {0, 0, 1}, {15, 5, 0}, {30, 5, 0}});
    const Residuals residuals(roof(), checks, Box{-1, -1, 20, 20}, Feedback{});
    check(residuals.size() == 4 && residuals.errors().size() == 4 && residuals.grid() == nullptr &&
          residuals.overlapped() == 0 && residuals[0].sample == Point3{0, 0, 1});
    const Assessment found = assess(residuals, 2, Feedback{});
    check(found.covered == 2 && found.uncovered == 1 && found.overTolerance == 1 &&
          found.maxError == 3 && isNear(found.rmse, std::sqrt(5)) && found.meanError == 1 &&
          found.lowestError == -1 && found.highestError == 3 && isNear(found.percentile95, 2.9) &&
          found.range == 3 && found.histogram.size() == 41);
    const Residual worst = worstByCell(residuals, {0, 0, 10, 10}, 1, 1, Feedback{}).at(0);
    check(worst.sample == Point3{5, 5, 1} && worst.error == 3);
    const Quality quality = qualityOf(roof(), Units::Planar);
    check(isNear(quality.smallestAngle, 45) && isNear(quality.medianAngle, 45) &&
          quality.histogram.size() == 12);
    check(roundedUp(2.2) == 2.5);
}

void useSurveys()
{
    const Samples samples(roofPoints());
    check(lowerBound(samples, 1) == 5 && lowerBound(samples, 5, Feedback{}) == 4);

    const GreedyHistory history(samples, {}, 100, Feedback{});
    const Milestone& bare = firstWithin(history.curve(), 5);
    check(bare.vertices == 4 && bare.triangles == 2 && std::abs(bare.error - 4) < 1e-3);
    check(history.tinAt(history.curve().back()).triangles.size() == 4);

    const std::vector<Point3> measured = sampleAdaptively(roofPoints(), dome, 12, Feedback{});
    check(measured.size() == 12 && measured.back().z == dome(measured.back().xy()));
    const Suggestion place = suggestSamples(Samples(measured), {}, 2, Feedback{}).at(1);
    check(place.position.x > 0 && place.position.x < 10 && place.error > 0 && place.area > 0);
}

void useEdits()
{
    Tin tin = roof();
    tin.triangles.push_back({0, 4, 2});
    check(tidy(tin) == 1 && tin == roof());
    for (Point3& p : tin.vertices)
        p.x = 1000 - p.x;
    const Folds folds = unfold(tin);
    check(folds.found == 0 && folds.left == 0);
    check(shiftToOrigin(tin) == Point2{990, 0} && roundToFloats(tin) == 0);
    const Span span = spanOf(solidOf(tin, 2));
    check(span.low == Point3{0, 0, -2} && span.high == Point3{10, 10, 4});
}

void useWriters()
{
    const Caption caption{"Roof", LengthUnit::Foot, 2994,         "Oregon",
                          "",     {7, 8},           "2001-02-03", "04:05:06"};
    check(caption.name == "Roof" && caption.unit == LengthUnit::Foot && caption.epsg == 2994 &&
          caption.crsName == "Oregon" && caption.crsWkt.empty() && caption.origin.y == 8 &&
          caption.date == "2001-02-03" && caption.time == "04:05:06");
    using Writer = void (*)(const Tin&, const Caption&, std::ostream&, const Feedback&);
    const auto written = [&](Writer write) {
        std::ostringstream out;
        write(roof(), caption, out, {});
        return out.str();
    };
    check(mentions(written(writeLandXml), "name=\"Roof\""));
    check(mentions(written(writeDxf), "3DFACE"));
    check(mentions(written(writeObj), "v 5 5 4"));
    check(written(writeStl).size() == 84 + 4 * 50);
    check(written(writeGlb).starts_with("glTF"));

    std::ostringstream out;
    write2dm(roof(), out);
    write2dm(roof(), out, {});
    writePly(roof(), out);
    writePly(roof(), out, {});
    check(mentions(out.str(), "ND 5 5 5 4") && mentions(out.str(), "element face 4"));
}

/// LAS 1.2 with the points (1, 2, 3) of class 2 and (4, 5, 6) of class 9.
std::string lasFile()
{
    constexpr int header = 227;
    constexpr int record = 20;
    std::string bytes = "LASF";
    bytes.resize(header + 2 * record);
    const auto put = [&](std::size_t at, auto value) {
        std::memcpy(&bytes[at], &value, sizeof value);
    };
    put(24, std::array<char, 2>{1, 2});
    put(94, std::uint16_t{header});
    put(96, std::uint32_t{header});
    put(105, std::uint16_t{record});
    put(107, std::uint32_t{2});
    put(131, std::array<double, 12>{1, 1, 1, 0, 0, 0, 4, 1, 5, 2, 6, 3});
    put(header, std::array<std::int32_t, 4>{1, 2, 3, 2 << 24});
    put(header + record, std::array<std::int32_t, 4>{4, 5, 6, 9 << 24});
    return bytes;
}

void useReaders()
{
    std::istringstream las(lasFile());
    const LasHeader header = readLasHeader(las);
    check(header.pointCount == 2 && header.bounds.xMax == 4 && !header.compressed &&
          header.crs.empty() && header.geoTiff.empty());
    check(readLas(las).points == std::vector<Point3>{{1, 2, 3}});
    const LasOptions some{parseClasses("2,8-9"), Box{3, 3, 9, 9}};
    check(some.classes == std::vector<std::uint8_t>{2, 8, 9} && some.extent);
    const PointFile file = readLas(las, some, Feedback{});
    check(file.points == std::vector<Point3>{{4, 5, 6}} && file.outside == 1 && file.skipped == 0 &&
          file.warnings.empty());

    std::istringstream text("lon,lat,h\n1,2,3\n4,5,6\n");
    check(estimateTextPoints(text) >= 2);
    const TextOptions named{"", "h", Box{0, 0, 3, 3}};
    check(named.columns.empty() && named.zField == "h" && named.extent);
    const TextPoints read = readTextPoints(text, named, Feedback{});
    check(read.points == std::vector<Point3>{{1, 2, 3}} && read.degrees && !read.notes.empty());
    check(readTextPoints(text, {"YXZ"}).points.at(1) == Point3{5, 4, 6});
}

void useTiles()
{
    const Tiling tiling{side, side, centred, Units::Planar, 10, tolerance, Domain{}};
    check(tiling.columns == side && tiling.rows == side && tiling.transform.x0 == -0.5 &&
          tiling.units == Units::Planar && tiling.tileSize == 10 && tiling.tolerance == tolerance &&
          !tiling.domain.extent && Tiling{}.tileSize == 4096);
    check(tiling.count() == 4 && tiling.cellsOf(3) == Window{10, 10, 11, 11} &&
          tiling.inputOf(3) == Window{9, 9, 12, 12});

    const TileMethod method = greedy;
    const TileBuilder builder(tiling, method, 1);
    // As a program that stores tiles does, it passes on only the fields that it knows.
    const auto tileAt = [&](std::size_t number) {
        const Tile built = builder.build(number, cellsOfDome(tiling.inputOf(number)), Feedback{});
        std::vector<SeamSample> onSeams;
        onSeams.reserve(built.onSeams.size());
        for (const SeamSample& sample : built.onSeams)
            onSeams.push_back({sample.column, sample.row, sample.error});
        return Tile{built.tin,
                    built.samples,
                    {built.heights.lowest, built.heights.highest},
                    built.covered,
                    built.overTolerance,
                    built.maxError,
                    built.sumOfSquares,
                    onSeams,
                    built.warnings};
    };
    const CellReader read = cellsOfDome;
    const MergedTiles merged = mergeTiles(tiling, tileAt, read, Feedback{});
    const HeightSpan heights = merged.heights;
    check(fitsDome(merged.result) && merged.covered == 441 && heights.lowest == 0 &&
          heights.highest == 20);
}

void usePyramid()
{
    const auto unchanged = [](std::span<Point3>) {};
    const Georeference degrees{unchanged, unchanged, Units::Degrees};
    check(degrees.toDegrees && degrees.toMap && degrees.units == Units::Degrees);
    const PyramidOptions options{2.0, 1, 10, 100, 1};
    check(options.tolerance == 2 && options.finestZoom == 1 && options.factor == 10 &&
          options.offset == 100 && options.threads == 1);

    std::vector<TileAddress> written;
    const TileSink sink = [&](const TileAddress& tile, const std::string& /*bytes*/) {
        written.push_back({tile.zoom, tile.x, tile.y});
    };
    const Pyramid pyramid =
        buildPyramid(cellsOfDome({1, 1, 19, 19}), degrees, options, sink, Feedback{});
    check(pyramid.tileCount() == written.size() && TileAddress{0, 1, 0} < TileAddress{1, 0, 0});
    check(pyramid.bounds.xMax == 19 && isNear(pyramid.lowest, 138) && pyramid.highest == 300);
    check(pyramid.warnings.empty() && (pyramid.notes.empty() || !pyramid.notes[0].text().empty()));
    const Zoom& zoom = pyramid.zooms.at(1);
    check(zoom.tolerance == 2 && zoom.maxError <= 2 && zoom.overTolerance == 0);
    std::set<TileAddress> expected{{0, 0, 0}, {0, 1, 0}};
    for (const TileRange& range : zoom.available)
        for (int x = range.firstX; x <= range.lastX; ++x)
            for (int y = range.firstY; y <= range.lastY; ++y)
                expected.insert({1, x, y});
    check(expected == std::set(written.begin(), written.end()) && expected.contains({1, 2, 1}) &&
          zoom.tiles == expected.size() - 2);
}

} // namespace

int main()
{
    for (const auto use :
         {useValues, useMessages, useSamples, useBuilders, useDomains, useAssessment, useSurveys,
          useEdits, useWriters, useReaders, useTiles, usePyramid})
        use();
    return failures == 0 ? 0 : 1;
}
