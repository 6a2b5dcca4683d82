#include "output/mesh_style.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <qgsbasicnumericformat.h>
#include <qgscolorramplegendnodesettings.h>
#include <qgsmeshlayer.h>

#if __has_include(<qgscolorrampimpl.h>)
#include <qgscolorrampimpl.h>
#else
#include <qgscolorramp.h>
#endif

#include "output/error_map.h"
#include "tinsmith/assess.h"

namespace tinsmith::plugin {
namespace {

/// Evenly spaced, and light enough throughout for dark edges to show.
constexpr std::array<QRgb, 6> stops{0x4f9478, 0x93bd7c, 0xe6dfa0, 0xd9a966, 0xb3805f, 0xf5f0eb};

QgsGradientColorRamp elevationRamp()
{
    QgsGradientStopsList between;
    for (std::size_t i = 1; i + 1 < stops.size(); ++i)
        between.append({static_cast<double>(i) / (stops.size() - 1), QColor(stops.at(i))});
    return {QColor(stops.front()), QColor(stops.back()), false, between};
}

std::unique_ptr<QgsColorRampLegendNodeSettings> legendWithTwoDecimals()
{
    auto format = std::make_unique<QgsBasicNumericFormat>();
    format->setNumberDecimalPlaces(2);
    auto legend = std::make_unique<QgsColorRampLegendNodeSettings>();
    legend->setNumericFormat(format.release());
    return legend;
}

/// `endsOf` gives the ends of the ramp from the lowest height and the highest.
void colourHeights(QgsMeshLayer& layer, const QgsGradientColorRamp& ramp,
                   HeightSpan (*endsOf)(double, double))
{
    // In each of our formats the heights are the first group.
    const QList<int> groups = layer.datasetGroupsIndexes();
    if (groups.isEmpty())
        return;
    const auto heights = layer.datasetGroupMetadata(QgsMeshDatasetIndex(groups.front()));
    const auto [lowest, highest] = endsOf(heights.minimum(), heights.maximum());
    QgsColorRampShader shader(lowest, highest, ramp.clone());
    shader.classifyColorRamp(ramp.count(), -1);
    shader.setLegendSettings(legendWithTwoDecimals().release());
    QgsMeshRendererSettings settings = layer.rendererSettings();
    QgsMeshRendererScalarSettings scalar = settings.scalarSettings(groups.front());
    scalar.setClassificationMinimumMaximum(lowest, highest);
    scalar.setColorRampShader(shader);
    settings.setScalarSettings(groups.front(), scalar);
    settings.setActiveScalarDatasetGroup(groups.front());
    layer.setRendererSettings(settings);
}

} // namespace

QColor elevationColour(double share)
{
    static const QgsGradientColorRamp ramp = elevationRamp();
    return ramp.color(std::clamp(share, 0.0, 1.0));
}

QColor wireframeColour(double triangles)
{
    const double opacity = std::clamp(40 / std::sqrt(triangles + 1), 0.1, 0.55);
    return {38, 52, 61, qRound(255 * opacity)};
}

void styleMesh(QgsMeshLayer& layer)
{
    if (!layer.isValid())
        return;
    QgsMeshRendererSettings settings = layer.rendererSettings();
    QgsMeshRendererMeshSettings wireframe = settings.nativeMeshSettings();
    wireframe.setEnabled(true);
    wireframe.setLineWidth(0.2);
    wireframe.setColor(wireframeColour(layer.dataProvider()->faceCount()));
    settings.setNativeMeshSettings(wireframe);
    layer.setRendererSettings(settings);
    colourHeights(layer, elevationRamp(), [](double lowest, double highest) {
        return HeightSpan{lowest, highest > lowest ? highest : lowest + 1};
    });
}

void styleDifference(QgsMeshLayer& layer)
{
    if (!layer.isValid())
        return;
    const QgsGradientColorRamp ramp(errorColour(-1), errorColour(1), false,
                                    {{0.5, errorColour(0)}});
    colourHeights(layer, ramp, [](double lowest, double highest) {
        const double range = roundedUp(std::max({-lowest, highest, 0.01}));
        return HeightSpan{-range, range};
    });
}

} // namespace tinsmith::plugin
