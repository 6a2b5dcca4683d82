// Cut and fill between two grounds, from their exact overlay.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "tinsmith/domain.h"
#include "tinsmith/message.h"
#include "tinsmith/samples.h"
#include "tinsmith/tolerance.h"

namespace tinsmith {

/// One side of a comparison: the ground that Guarantee::Everywhere describes.
struct Terrain {
    Samples samples;
    /// For scattered samples, the breaklines, the kept points, the gap and the footprint count.
    Domain domain = {};
    /// For messages.
    std::string name = {};
    /// Brings the heights into the unit of the map, or metres for degrees, and positive up.
    double heightFactor = 1;
    /// Moves a ground from another map onto that of the comparison, and gives NaN to a position
    /// that has no place there. A grid stays bilinear between its moved cell centres.
    std::function<void(std::span<Point3>)> project = {};
    /// Is added to x after that: whole turns of longitude.
    double turn = 0;
};

/// For stockpiles: under each area, the harmonic surface that spans the ground's profile along its
/// outer rings.
struct Rims {};

/// Another ground, a level, or the rims.
using Base = std::variant<Terrain, double, Rims>;

/// The union of the polygons. Invalid ones are repaired.
using Area = std::vector<Polygon>;

struct VolumeOptions {
    /// Multiply the volumes. Both must be above zero.
    double cutFactor = 1;
    double fillFactor = 1;
    /// Places where the grounds are no farther apart than this count for nothing, and all others
    /// in full.
    double depth = 0;
    /// Degrees are measured in metres, on the ellipsoid that follows.
    Units units = Units::Planar;
    double equatorialRadius = 6378137;
    double flattening = 1 / 298.257223563;
    /// At most so many; 0 or less uses every core. No digit depends on it.
    int threads = 0;
};

/// Throws the Error that a Comparison would for these options and this level, or for having neither
/// a base nor areas.
void requireSensible(const VolumeOptions& options, std::optional<double> level,
                     bool hasBaseOrAreas);

/// Of one area, or of them all.
struct Earthworks {
    /// Where the surface is below the base, and above it, with the factors.
    double cut = 0;
    double fill = 0;
    /// In plan.
    double cutArea = 0;
    double fillArea = 0;
    /// What both grounds cover, in plan and along the slopes of the surface.
    double sharedArea = 0;
    double slopeArea = 0;
    /// The surface less the base. Empty if they share no ground.
    HeightSpan differences;

    [[nodiscard]] double net() const { return fill - cut; }
};

/// In plan, of one area or of them all.
struct Coverage {
    /// Of the polygons; 0 if there are none.
    double whole = 0;
    /// What each ground covers of that. A level and rims cover just what they share.
    double surface = 0;
    double base = 0;
    /// The share of a stockpile's rim that is on the surface. The base is interpolated along the
    /// rest, and a ring that has none on it has no base.
    double rim = 1;
};

/// The gaps in one ground that it surrounds, and that the other ground reaches.
struct Holes {
    std::size_t count = 0;
    /// What they enclose in plan, islands included.
    double area = 0;
    /// On the border of the largest.
    Point2 place;
};

/// A figure for each area, and for all together. Ground in several areas is in the total once,
/// except for stockpiles, which have a base each.
template <class Figure> struct ByArea {
    std::vector<Figure> areas;
    Figure total = {};
};

/// Connected ground in one area that is all cut or all fill.
struct EarthworkPatch {
    std::size_t area = 0;
    bool isFill = false;
    /// The shell, then the holes. A curved border is followed to a thousandth of a cell.
    Polygon polygon;
    /// With the factor.
    double volume = 0;
    double planArea = 0;
};

/// Two grounds, ready to be measured. Everything here throws Error or Cancelled.
class Comparison {
  public:
    /// With no areas, all ground counts.
    Comparison(const Terrain& surface, const Base& base, std::span<const Area> areas,
               const VolumeOptions& options = {}, const Feedback& feedback = {});

    /// With the surface raised by `shift`.
    [[nodiscard]] ByArea<Earthworks> earthworks(double shift = 0,
                                                const Feedback& feedback = {}) const;
    /// `measured` is the result of earthworks() without a shift, here and in balance().
    [[nodiscard]] ByArea<Coverage> coverage(const ByArea<Earthworks>& measured,
                                            const Feedback& feedback = {}) const;
    /// The smallest shift of the surface at which the net volume is zero or, as a depth can make
    /// it jump, changes its sign.
    [[nodiscard]] ByArea<double> balance(const ByArea<Earthworks>& measured,
                                         const Feedback& feedback = {}) const;

    /// The surface less the base, with a vertex wherever their edges cross, and edges along the
    /// zero line. Where a grid is twisted it is exact at those vertices only.
    [[nodiscard]] Tin difference(const Feedback& feedback = {}) const;
    [[nodiscard]] std::vector<EarthworkPatch> patches(const Feedback& feedback = {}) const;

    /// Each is NaN where there is none, and both are outside the areas.
    struct Heights {
        double surface;
        double base;
    };
    [[nodiscard]] Heights heightsAt(Point2 p) const;
    /// Holds all that is measured.
    [[nodiscard]] Box bounds() const;

    /// Of the surface and of the base. They are not looked for if there are areas, whose coverage
    /// tells more.
    [[nodiscard]] const std::array<Holes, 2>& holes() const;
    /// The ground that is in more than one area, as a share of them all.
    [[nodiscard]] double overlapOfAreas() const;
    [[nodiscard]] const std::vector<Message>& warnings() const;

    /// For the library's own use.
    struct Site;

  private:
    std::shared_ptr<const Site> site_;
};

} // namespace tinsmith
