#include "request/constraints.h"

#include "request/band.h"
#include "support/errors.h"

namespace tinsmith::plugin {

std::vector<FeaturePart> partsOf(const std::optional<Request::Constraint>& constraint,
                                 const Request& request, const Reporter& reporter,
                                 const QString& zField)
{
    std::vector<FeaturePart> parts;
    if (!constraint)
        return parts;
    const Features& features = constraint->features;
    const Projection projection = request.projectionFrom(features.crs());
    const QString name = features.name();
    features.forEach(std::nullopt, zField, reporter, [&](const FeaturePart& part) {
        for (auto& path : parts.emplace_back(part).paths) {
            projection.apply(path, name);
            for (Point3& point : path)
                point.z *= constraint->heightFactor;
        }
    });
    return parts;
}

Polygon polygonOf(const FeaturePart& part)
{
    Polygon polygon;
    for (const auto& path : part.paths)
        std::ranges::transform(path, std::back_inserter(polygon.rings.emplace_back()), &Point3::xy);
    return polygon;
}

Domain readConstraints(const Request& request, const Reporter& reporter)
{
    Domain domain;
    domain.extent = request.extent;
    domain.bridgeVoids = request.bridgeVoids;
    domain.maxGap = request.maxGap;
    domain.maxEdge = request.maxEdge;

    for (const FeaturePart& part : partsOf(request.boundary, request, reporter.part(0, 0.2))) {
        if (part.kind == FeaturePart::Kind::Polygon)
            domain.boundary.push_back(polygonOf(part));
    }
    if (request.boundary && domain.boundary.empty()) {
        fail(QObject::tr("The BOUNDARY layer %1 has no polygons. If the boundary is a line, run "
                         "Lines to polygons first.")
                 .arg(request.boundary->features.name()));
    }

    for (const FeaturePart& part : partsOf(request.breaklines, request, reporter.part(0.2, 0.8))) {
        if (part.kind != FeaturePart::Kind::Point)
            domain.breaklines.insert(domain.breaklines.end(), part.paths.begin(), part.paths.end());
    }
    if (request.breaklines && domain.breaklines.empty())
        reporter.warn(QObject::tr("The BREAKLINES layer %1 has no lines.")
                          .arg(request.breaklines->features.name()));

    for (const FeaturePart& part : partsOf(request.keepPoints, request, reporter.part(0.8, 0.9))) {
        if (part.kind == FeaturePart::Kind::Point)
            domain.keepPoints.push_back(part.paths.front().front());
    }
    if (request.keepPoints && domain.keepPoints.empty())
        reporter.warn(QObject::tr("The KEEP_POINTS layer %1 has no points.")
                          .arg(request.keepPoints->features.name()));
    domain.band = readBand(request, reporter.part(0.9, 0.95));
    domain.flats = readFlats(request, reporter.part(0.95, 1));
    return domain;
}

} // namespace tinsmith::plugin
