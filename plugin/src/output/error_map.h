// The picture of where a mesh misses its samples.
#pragma once

#include <QColor>
#include <QImage>
#include <QPointF>

#include "output/findings.h"
#include "support/reporter.h"

namespace tinsmith::plugin {

/// Blue at -1, where the mesh is too low, through white to red at 1.
[[nodiscard]] QColor errorColour(double share);

constexpr QRgb meshColour = 0xffdcdfd8;
constexpr QRgb uncoveredColour = 0xff8a8a8a;
constexpr QRgb pastColour = 0xff1a1a1a;
constexpr QRgb pastBetweenColour = 0xff9400d3;

struct ErrorMap {
    struct Place {
        Residual residual;
        QPointF pixel;
    };

    /// North is up. It holds no text, so drawing it needs no fonts.
    QImage image;
    /// On the ground: in metres if the map is in degrees.
    double lengthPerPixel = 0;
    /// The largest errors that lie apart from each other, worst first.
    std::vector<Place> worst;
    /// The same of the ground between the samples.
    std::vector<Place> worstBetween;
    /// Whether the image has marks in pastBetweenColour.
    bool marksBetween = false;
};

[[nodiscard]] ErrorMap drawErrorMap(const Findings& findings, const Reporter& reporter);

} // namespace tinsmith::plugin
