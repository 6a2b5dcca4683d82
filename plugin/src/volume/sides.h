// The two grounds of a volume: each is read as a builder reads its input, and then they are brought
// into one CRS and one unit.
#pragma once

#include "request/request.h"
#include "tinsmith/volume.h"

namespace tinsmith::plugin {

namespace kind {

/// Heights that may be left out.
struct OptionalHeights {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QVariant read(const QString& name, const Arguments& arguments) const
    {
        return arguments.value(name);
    }
};

} // namespace kind

namespace param {

inline constexpr Parameter surface{"SURFACE", kind::Heights{}, QT_TR_NOOP("Surface"), input.help};
inline constexpr Parameter base{
    "BASE", kind::OptionalHeights{}, QT_TR_NOOP("Base surface"),
    QT_TR_NOOP("What the surface is compared with, such as the ground before the work. It may be "
               "of any kind that the surface may.")};

} // namespace param

class Sides {
  public:
    /// The advanced ones, which say how each side is read.
    [[nodiscard]] static ParameterList parameters();

    struct Side {
        Request request;
        bool isBase = false;
        /// The CRS that its positions are in, which may be the other side's if it has none.
        QgsCoordinateReferenceSystem crs = {};
        /// Brings its positions into the unit of that CRS.
        double planFactor = 1;
        /// Brings its heights into those of the surface.
        double heightFactor = 1;
    };

    Sides(const Arguments& arguments, const Reporter& reporter);

    [[nodiscard]] const std::vector<Side>& all() const { return mSides; }
    [[nodiscard]] const Request& surface() const { return mSides.front().request; }
    [[nodiscard]] bool hasBase() const { return mSides.size() > 1; }

    /// The one in which all is measured. It may be invalid.
    [[nodiscard]] const QgsCoordinateReferenceSystem& crs() const { return mCrs; }
    /// Into crs(). A layer without one is taken to be in the surface's.
    [[nodiscard]] Projection projectionFrom(const QgsCoordinateReferenceSystem& other) const;
    /// In metres, where anything says so: that of areas and volumes, and that of heights.
    [[nodiscard]] std::optional<double> planUnit() const { return mPlanUnit; }
    [[nodiscard]] std::optional<double> heightUnit() const { return mHeightUnit; }
    /// From differences of height into the unit of the volumes.
    [[nodiscard]] double heightScale() const;
    /// The values of the surface grow downwards.
    [[nodiscard]] bool isDepth() const { return mIsDepth; }
    /// Whether it had to be moved or scaled in plan.
    [[nodiscard]] bool isProjected(const Side& side) const;

    struct Read {
        Terrain terrain;
        /// In crs(), around it.
        Box area;
        /// A raster or a cloud was too large to read beyond the other side.
        bool isPartial = false;
        /// It is points that leave much of their hull empty.
        bool hasGaps = false;
    };
    /// In the order of all(). With a window, large inputs are read only there.
    [[nodiscard]] std::vector<Read> read(const std::optional<Box>& window,
                                         const Reporter& reporter) const;

    /// Fails with the message that the two share no ground.
    [[noreturn]] void refuseApart() const;

  private:
    void chooseCrs(const Arguments& arguments, const Reporter& reporter);
    void chooseHeights(const Reporter& reporter);
    void warnOfInheritedUnit(const Arguments& arguments, const Reporter& reporter) const;
    [[nodiscard]] Request requestFor(const Side& side) const;
    [[nodiscard]] bool needsWindow(const Side& side) const;
    [[nodiscard]] Read read(const Side& side, const std::optional<Box>& window,
                            const std::function<void()>& refuseOutside,
                            const Reporter& reporter) const;

    std::vector<Side> mSides;
    QgsCoordinateReferenceSystem mCrs;
    std::optional<double> mPlanUnit;
    std::optional<double> mHeightUnit;
    bool mIsDepth = false;
};

/// Fails with the message that no area has ground.
[[noreturn]] void refuseAreasOutside(const QString& ground);

} // namespace tinsmith::plugin
