// The figures of a volume.
#pragma once

#include "volume/areas.h"

namespace tinsmith::plugin {

/// Of one area, or of them all. Areas and volumes are in the unit of the plan.
struct VolumeRow {
    Earthworks works;
    Coverage coverage;
    /// In the unit of the heights, and positive up.
    double balance = 0;
    /// The figures if the surface were lower and higher by the recorded tolerances.
    std::optional<std::pair<Earthworks, Earthworks>> extremes = {};

    /// Otherwise it has no volume, not one of zero.
    [[nodiscard]] bool isMeasured() const { return !works.differences.isEmpty(); }
    [[nodiscard]] bool isRimEstimated() const { return isMeasured() && coverage.rim < 1 - 1e-6; }
    [[nodiscard]] double surfaceOnly() const { return beyondShared(coverage.surface); }
    [[nodiscard]] double baseOnly() const { return beyondShared(coverage.base); }
    /// Of the area; without one, of all that either ground covers.
    [[nodiscard]] double unmeasured() const;
    [[nodiscard]] double share() const;
    /// The most that simplifying can have changed the net volume.
    [[nodiscard]] std::optional<double> bound() const;

  private:
    [[nodiscard]] double beyondShared(double area) const;
};

/// What was asked for, in the unit of the heights.
struct VolumeTerms {
    std::optional<double> level;
    double cutFactor = 1;
    double fillFactor = 1;
    double depth = 0;
};

struct Measurement {
    const Sides& sides;
    VolumeTerms terms;
    /// Empty without AREAS.
    Areas areas;
    Comparison comparison;
    ByArea<VolumeRow> rows = {};
    /// Sentences on the ground that was left out, and on the recorded tolerances. Either may be
    /// empty.
    QString leftOut = {};
    QString simplifying = {};

    [[nodiscard]] bool isOnRims() const { return !sides.hasBase() && !terms.level; }

    /// With its unit, in the user's locale.
    [[nodiscard]] QString height(double value) const;
    [[nodiscard]] QString area(double value) const;
    [[nodiscard]] QString volume(double value) const;
    /// The number alone, with decimals that suit the size of the site.
    [[nodiscard]] QString quantity(double value) const;
    /// The symbol for the unit of the plan, to the power of 1, 2 or 3.
    [[nodiscard]] QString unit(int power) const;
};

/// Translated as earthworks. In the common context, QGIS's words for editing and painting win.
[[nodiscard]] QString cutLabel();
[[nodiscard]] QString fillLabel();

/// Reads the grounds and measures. Fails if there is nothing to measure.
[[nodiscard]] Measurement measure(const Sides& sides, Areas areas, const VolumeTerms& terms,
                                  const Reporter& reporter);

} // namespace tinsmith::plugin
