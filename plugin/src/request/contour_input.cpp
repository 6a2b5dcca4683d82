#include "request/contour_input.h"

#include <set>

#include "support/errors.h"
#include "tinsmith/contours.h"

namespace tinsmith::plugin {
namespace {

/// For each point that is given, with the three or so that are put between the lines.
constexpr double bytesPerContourPoint = 1200;

ContourMap contourMapOf(const ScatterJoiner& joiner, const Request& request)
{
    ContourMap map{{}, {}, request.units(), request.duplicates};
    const std::span points(joiner.points());
    std::size_t done = 0;
    const auto takeSpotsUpTo = [&](std::size_t end) {
        std::ranges::copy(points.subspan(done, end - done), std::back_inserter(map.spotHeights));
    };
    for (const auto& [first, count] : joiner.lines()) {
        takeSpotsUpTo(first);
        const auto line = points.subspan(first, count);
        map.lines.emplace_back(line.begin(), line.end());
        done = first + count;
    }
    takeSpotsUpTo(points.size());
    return map;
}

} // namespace

void suggestContours(const Scatter& scatter, const QString& name, const Request& request,
                     const Reporter& reporter)
{
    const bool isVolume = request.purpose == Purpose::Comparing;
    if (request.contours || (request.purpose != Purpose::Building && !isVolume))
        return;
    std::set<double> levels;
    std::size_t onLevelLines = 0;
    std::size_t onLines = 0;
    for (const auto& [first, count] : scatter.lines) {
        onLines += count;
        if (isLevel(std::span(scatter.points).subspan(first, count))) {
            onLevelLines += count;
            levels.insert(scatter.points[first].z);
        }
    }
    if (levels.size() < 2 || 2 * onLevelLines <= onLines)
        return;
    const QString text =
        QObject::tr("%1 has level lines at %2 heights. If they are contours, set CONTOURS for a "
                    "ground that slopes between them; without it, ridges, valleys and summits come "
                    "out as terraces.")
            .arg(name, formatCount(levels.size()));
    // Terraces are plain to see in a mesh, but not in a figure.
    if (isVolume)
        reporter.warn(text);
    else
        reporter.note(text);
}

void warnOfUnusedContours(const Request& request, const Reporter& reporter)
{
    if (request.contours)
        reporter.warn(QObject::tr("CONTOURS is ignored, because the input has no lines."));
}

void warnOfContoursInTiles(const ScatterJoiner& joiner, const Request& request,
                           const Reporter& reporter)
{
    if (joiner.hasFaces() && !request.isMesh && request.options.guarantee == Guarantee::Automatic) {
        reporter.warn(QObject::tr("In tiles the tolerance holds at the vertices of the contours "
                                  "and of the ground, and between them the mesh can be far from "
                                  "the lines. To hold it all along them, mesh in one piece with "
                                  "GUARANTEE=2; to accept this, set GUARANTEE=1."));
    }
}

void interpolateContours(ScatterJoiner& joiner, Domain& domain, const Request& request,
                         const Reporter& reporter)
{
    if (!request.contours || joiner.lines().empty())
        return warnOfUnusedContours(request, reporter);
    if (joiner.hasFaces()) {
        fail(QObject::tr("CONTOURS cannot be used on lines that are joined to a mesh, whose faces "
                         "would be lost. Mesh the contours first, and then join the two meshes."));
    }
    requireMemory(static_cast<double>(joiner.points().size()), bytesPerContourPoint);
    ContourGround ground =
        groundOf(contourMapOf(joiner, request), domain, request.options, reporter.hooks());
    reporter.relay(ground.notes, ground.warnings);
    domain.maxGap.reset();

    Scatter mesh;
    mesh.points = std::move(ground.tin.vertices);
    mesh.triangles = std::move(ground.tin.triangles);
    mesh.skipped = joiner.skipped();
    joiner = {};
    joiner.add(std::move(mesh), false);
}

} // namespace tinsmith::plugin
