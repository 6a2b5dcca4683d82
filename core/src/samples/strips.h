#pragma once

#include <span>
#include <vector>

#include "samples/sample_set.h"
#include "support/pages.h"

namespace tinsmith {

/// Scattered points laid out like a raster: in strips of y that hold equal numbers of them, each
/// sorted by x. The points under a triangle are then one contiguous run in each of a few strips.
class Strips {
  public:
    /// Takes finite points, merges those at one position, and records that in `summary`.
    Strips(std::vector<Point3> points, Duplicates duplicates, Summary& summary, Monitor& monitor);

    struct Strip {
        /// Of its points.
        Box bounds = emptyBox;
        std::size_t firstPoint = 0;
        /// Equal steps of x each have a bucket, which says where in the strip their points start.
        std::size_t firstBucket = 0;
        double lastBucket = 0;
        double bucketsPerX = 0;
    };

    [[nodiscard]] std::span<const Point3> points() const
    {
        return {points_.data(), strips_.back().firstPoint};
    }
    [[nodiscard]] std::size_t size() const { return cuts_.size() + 1; }
    /// There is one more than size(), to say where the last one's points end.
    [[nodiscard]] const Strip& operator[](std::size_t strip) const { return strips_[strip]; }
    [[nodiscard]] std::size_t stripOf(double y) const;
    /// The strip's points from `from` to `to` in x, and perhaps a few more on either side.
    [[nodiscard]] std::span<const Point3> run(const Strip& strip, double from, double to) const;

  private:
    class Sorter;

    void indexCuts();
    [[nodiscard]] std::size_t stepOf(double y) const;
    void distribute(const std::vector<Point3>& points, Monitor& monitor);
    /// Sorts a strip's points and merges those at one position. Returns how many are left, which
    /// come first.
    std::size_t arrange(std::size_t strip, Sorter& sorter, Duplicates duplicates, Summary& summary);
    void addBuckets(Strip& strip, std::span<const Point3> points);

    LargeArray<Point3> points_;
    std::vector<double> cuts_;
    /// For equal steps of y from the first cut on, the number of cuts in earlier steps.
    std::vector<std::uint32_t> cutsBefore_;
    double firstCut_ = 0;
    double stepsPerY_ = 0;
    std::vector<Strip> strips_;
    LargeArray<std::uint32_t> buckets_;
};

} // namespace tinsmith
