// Everything that yields scattered samples.
#pragma once

#include <QString>
#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "input/source_options.h"
#include "support/reporter.h"
#include "tinsmith/geometry.h"
#include "tinsmith/mesh_labels.h"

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
    /// From lines: the first point and the number of points of each.
    std::vector<std::pair<std::size_t, std::size_t>> lines = {};
    /// From a mesh: its materials and node strings.
    MeshLabels labels = {};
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

    /// The same samples, in several batches if the source need not hold them all to read them.
    virtual void readInBatches(const std::optional<Box>& window,
                               const std::function<void(Scatter)>& sink, const Reporter& reporter);
};

/// For a reader that has nothing more to say about them.
void warnOfSkipped(const Scatter& scatter, const QString& name, const Reporter& reporter);

/// For what had to be read whole in order to be opened.
[[nodiscard]] std::unique_ptr<PointSource> sourceOf(Scatter scatter);

} // namespace tinsmith::plugin
