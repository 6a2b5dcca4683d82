// Everything that yields scattered samples.
#pragma once

#include <QString>
#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "input/source_options.h"
#include "support/reporter.h"
#include "tinsmith/geometry.h"

class QgsPointCloudLayer;

namespace tinsmith::plugin {

/// Samples in the CRS of their source.
struct Scatter {
    std::vector<Point3> points;
    /// The area they cover, if the source knows better than their hull.
    std::optional<Polygon> outline;
    /// Records that cannot be used.
    std::size_t skipped = 0;
    /// From a grid: the centres of the nodata cells that are next to valid ones.
    std::vector<Point3> voids = {};
    /// From a mesh: its faces, counter-clockwise, as indices into the points. Every point is used.
    std::vector<std::array<std::uint32_t, 3>> triangles = {};
};

/// Open it on the layer's thread. It owns all it reads, so after that any one thread may read it.
class PointSource {
  public:
    virtual ~PointSource() = default;

    /// About how many samples there are, known without reading them.
    [[nodiscard]] virtual double count() const = 0;

    /// Where they lie, if that is known without reading them.
    [[nodiscard]] virtual std::optional<Box> bounds() const { return std::nullopt; }

    /// At least the samples in the window, or all if there is none.
    [[nodiscard]] virtual Scatter read(const std::optional<Box>& window,
                                       const Reporter& reporter) = 0;
};

struct PointFileSource {
    std::unique_ptr<PointSource> source;
    /// WKT or a code; empty if the file does not say.
    QString crs;
};

[[nodiscard]] PointFileSource openTextFile(const QString& path, const SourceOptions& options);

/// The source is null if the file is compressed.
[[nodiscard]] PointFileSource openLasFile(const QString& path, const SourceOptions& options);

/// The layer must have a valid index, and outlive the source.
[[nodiscard]] std::unique_ptr<PointSource> openCloudLayer(QgsPointCloudLayer& layer,
                                                          const SourceOptions& options);

} // namespace tinsmith::plugin
