// How far any mesh is from the ground. It shares with the builders the stored samples and their
// coordinates, but searches and interpolates by its own code, so that it checks them instead of
// repeating them.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "tinsmith/domain.h"
#include "tinsmith/samples.h"
#include "tinsmith/tin.h"
#include "tinsmith/tolerance.h"

namespace tinsmith {

struct Residual {
    /// On the map. Its height is NaN for nodata and beyond the extent.
    Point3 sample;
    /// The mesh's height less the sample's. NaN unless the mesh covers a sample here.
    double error = 0;
};

/// One Residual for each cell of a grid, row by row, or for each scattered sample.
class Residuals {
  public:
    /// The mesh needs finite coordinates, but may be of either orientation and may overlap itself.
    Residuals(const Tin& tin, Samples samples, const std::optional<Box>& extent = {},
              const Feedback& feedback = {});

    [[nodiscard]] std::size_t size() const { return errors_.size(); }
    [[nodiscard]] Residual operator[](std::size_t i) const;
    [[nodiscard]] std::span<const double> errors() const { return errors_; }
    /// Null for scattered samples.
    [[nodiscard]] const Grid* grid() const;
    /// Samples well inside more than one triangle. The one they are deepest in counts.
    [[nodiscard]] std::size_t overlapped() const { return overlapped_; }

  private:
    Samples samples_;
    std::optional<Box> extent_;
    std::vector<double> errors_;
    std::size_t overlapped_ = 0;
};

/// For each triangle, the place where it is farthest from the ground that Guarantee::Everywhere
/// describes, found exactly. The error is NaN for one that shares no place with the ground. Of the
/// domain, the extent counts; and for scattered points the breaklines, the kept points and the gap,
/// with which they are triangulated as for the builders. 0 threads is every core. Throws Error or
/// Cancelled.
[[nodiscard]] std::vector<Residual> surfaceErrors(const Tin& tin, const Samples& samples,
                                                  const Domain& domain = {},
                                                  const Feedback& feedback = {}, int threads = 0);

/// The figures cover the samples under the mesh.
struct Assessment {
    std::size_t covered = 0;
    std::size_t uncovered = 0;
    /// 0 without a tolerance.
    std::size_t overTolerance = 0;
    double maxError = 0;
    double rmse = 0;
    /// Signed, as are the next two.
    double meanError = 0;
    double lowestError = 0;
    double highestError = 0;
    /// Of the absolute errors, interpolated between ranks.
    double percentile95 = 0;

    /// A round number that nearly all errors are within, for the scale of charts.
    double range = 0;
    /// Equal bins from -range to range. The outer two also take what lies beyond.
    std::array<std::size_t, 41> histogram{};
};

/// Throws Error if the mesh covers no sample.
[[nodiscard]] Assessment assess(const Residuals& residuals, std::optional<double> tolerance,
                                const Feedback& feedback = {});

/// Divides the box into cells, and returns the worst sample of each that has any, mildest first.
/// An uncovered sample is milder than any other.
[[nodiscard]] std::vector<Residual> worstByCell(const Residuals& residuals, const Box& box,
                                                int columns, int rows,
                                                const Feedback& feedback = {});

/// Of the triangles in plan, judged on the ground: in metres if the units are degrees.
struct Quality {
    double area = 0;
    double longestEdge = 0;
    /// In degrees, of each triangle's smallest angle.
    double smallestAngle = 0;
    double medianAngle = 0;
    /// Triangles by their smallest angle, in steps of five degrees.
    std::array<std::size_t, 12> histogram{};
};

/// The mesh must have a triangle.
[[nodiscard]] Quality qualityOf(const Tin& tin, Units units);

/// The smallest of 1, 1.5, 2, 2.5, 3, 4, 5, 6 and 8 times a power of ten that is about `value` or
/// more. The value must be positive.
[[nodiscard]] double roundedUp(double value);

} // namespace tinsmith
