#include "output/error_map.h"

#include <QPainter>
#include <cmath>

#include "output/map_view.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::plugin {
namespace {

void drawTriangles(QPainter& painter, const Tin& tin, const MapView& view, const Reporter& reporter)
{
    std::size_t done = 0;
    for (const auto& [a, b, c] : tin.triangles) {
        const std::array corners{view(tin.vertices[a]), view(tin.vertices[b]),
                                 view(tin.vertices[c])};
        painter.drawConvexPolygon(corners.data(), 3);
        if (++done % 4096 == 0)
            reporter.progress(static_cast<double>(done) /
                              static_cast<double>(tin.triangles.size()));
    }
}

/// Cells fill their own ground; points are as large as they can be without much overlap.
QSizeF markSize(const Grid* grid, const MapView& view, double samples, double meshArea)
{
    const Point2 scale = view.scale();
    if (!grid) {
        const double spacing = std::sqrt(meshArea * scale.x * scale.y / samples);
        return QSizeF(1, 1) * std::clamp(0.8 * spacing, 2.5, 11.0);
    }
    const GeoTransform& t = grid->transform();
    return {std::max((std::abs(t.xPerColumn) + std::abs(t.xPerRow)) * scale.x, 1.0),
            std::max((std::abs(t.yPerColumn) + std::abs(t.yPerRow)) * scale.y, 1.0)};
}

/// The errors are to come worst first.
template <class Iterator>
std::vector<ErrorMap::Place> worstApart(const Iterator& first, const Iterator& last,
                                        std::size_t most, const MapView& view)
{
    std::vector<ErrorMap::Place> places;
    for (auto each = first; each != last && places.size() < most; ++each) {
        const QPointF pixel = view(each->sample);
        const auto isNear = [&](const ErrorMap::Place& place) {
            return QLineF(place.pixel, pixel).length() < 30;
        };
        if (isPast(each->error, 0) && std::ranges::none_of(places, isNear))
            places.push_back({*each, pixel});
    }
    return places;
}

} // namespace

QColor errorColour(double share)
{
    const double strength = std::min(std::abs(share), 1.0);
    const QColor end = share < 0 ? QColor(28, 98, 178) : QColor(204, 44, 32);
    const auto mix = [&](int channel) { return qRound(255 + strength * (channel - 255)); };
    return {mix(end.red()), mix(end.green()), mix(end.blue())};
}

ErrorMap drawErrorMap(const Findings& findings, const Reporter& reporter)
{
    const Tin& tin = findings.tin;
    const Residuals& residuals = findings.residuals;
    const Assessment& assessment = findings.assessment;
    const std::optional<double> tolerance = findings.tolerance;
    const auto [low, high] = spanOf(tin);
    const MapView view({low.x, low.y, high.x, high.y}, findings.units, 800);
    const std::vector<Residual> marks = worstByCell(residuals, view.box(), MapView::width,
                                                    view.height(), reporter.part(0, 0.4).hooks());
    ErrorMap map{
        view.blank(), view.lengthPerPixel(),
        findings.outsideBand.empty()
            ? worstApart(marks.rbegin(), marks.rend(), 10, view)
            : worstApart(findings.outsideBand.begin(), findings.outsideBand.end(), 10, view),
        worstApart(findings.betweenSamples.begin(), findings.betweenSamples.end(), 5, view)};
    QPainter painter(&map.image);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(meshColour));
    drawTriangles(painter, tin, view, reporter.part(0.4, 0.9));

    const Grid* grid = residuals.grid();
    const QSizeF size = markSize(grid, view, static_cast<double>(assessment.covered),
                                 qualityOf(tin, Units::Planar).area);
    painter.setRenderHint(QPainter::Antialiasing, !grid);
    if (!grid && size.width() > 6)
        painter.setPen(QPen(QColor(0, 0, 0, 90), 0.7));
    const auto draw = [&](const Residual& mark, bool past) {
        QColor colour = past ? pastColour : uncoveredColour;
        if (!past && !std::isnan(mark.error))
            colour = errorColour(mark.error / assessment.range);
        QRectF place({}, size);
        place.moveCenter(view(mark.sample));
        if (grid) {
            painter.fillRect(place, colour);
        } else {
            painter.setBrush(colour);
            painter.drawEllipse(place);
        }
    };
    for (const Residual& mark : marks)
        draw(mark, findings.band.isPlain() && tolerance && isPast(mark.error, *tolerance));
    // In a tight zone these need not be the largest errors.
    for (const Residual& mark : findings.outsideBand)
        draw(mark, true);
    // Where samples are past the tolerance, their own marks show it better.
    map.marksBetween = findings.isPastBetweenSamples() && assessment.overTolerance == 0;
    if (map.marksBetween) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(pastBetweenColour));
        // Any more would hide the map.
        const std::span<const Residual> places = findings.pastBetweenSamples();
        for (const Residual& place : places.first(std::min<std::size_t>(places.size(), 300)))
            painter.drawEllipse(view(place.sample), 2, 2);
    }
    painter.end();
    return map;
}

} // namespace tinsmith::plugin
