#pragma once

#include "samples/strips.h"

namespace tinsmith {

/// Scattered samples, scanned in runs along their strips.
class PointSamples final : public SampleSet {
  public:
    PointSamples(Strips strips, const Summary& summary, Units units,
                 std::optional<SourceMesh> source);

    [[nodiscard]] std::span<const Point3> points() const override { return strips_.points(); }
    [[nodiscard]] const SourceMesh* source() const override
    {
        return source_ ? &*source_ : nullptr;
    }
    [[nodiscard]] Misfit worst(const Triangle& t, double limit, double enough) const override;
    [[nodiscard]] Strain strain(const Triangle& t, double limit) const override;
    void collect(const Triangle& t, std::vector<Point3>& found) const override;
    void collect(const Box& box, std::vector<Point3>& found) const override;
    [[nodiscard]] Tally measure(const Triangulation& mesh, double limit,
                                Monitor& monitor) const override;

  private:
    struct StripRange {
        std::size_t first;
        std::size_t last;
        std::size_t stride = 1;
    };

    [[nodiscard]] StripRange stripsOf(const Triangle& t) const;
    /// Calls visit(stretches), some strips at a time, with the points under the triangle and a few
    /// near it.
    template <class Visit>
    void forEachNear(const Triangle& t, const StripRange& range, Visit visit) const;

    Strips strips_;
    std::optional<SourceMesh> source_;
};

} // namespace tinsmith
