#include "volume/sides.h"

#include <QRegularExpression>

#include "input/lenient_parameter.h"
#include "request/ground.h"
#include "request/longitudes.h"
#include "request/projected_scatter.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/review.h"

namespace tinsmith::plugin {
namespace {

/// A parameter that each side has for itself.
struct SideParameter {
    AnyParameter ofSurface;
    const char* nameForBase;
    /// It only completes an input that does not say, so the base may take the surface's.
    bool isInherited = false;
};

std::vector<SideParameter> sideParameters()
{
    const auto breaklines = param::breaklines.asAdvanced().withHelp(
        QT_TR_NOOP("Lines with heights, which shape the ground between points."));
    return {{breaklines, "BASE_BREAKLINES"},
            {param::zField, "BASE_Z_FIELD"},
            {param::extraInputs, "BASE_EXTRA_INPUTS"},
            {param::layers, "BASE_LAYERS"},
            {param::band, "BASE_BAND"},
            {param::classes, "BASE_CLASSES"},
            {param::returns, "BASE_RETURNS"},
            {param::encoding, "BASE_ENCODING"},
            {param::maxGap, "BASE_MAX_GAP"},
            {param::contours, "BASE_CONTOURS"},
            {param::columns, "BASE_COLUMNS", true},
            {param::crs, "BASE_CRS", true},
            {param::heightUnit, "BASE_HEIGHT_UNIT", true}};
}

constexpr auto measuringCrs =
    param::targetCrs.withLabel(QT_TR_NOOP("CRS to measure in"))
        .withHelp(QT_TR_NOOP("Empty takes that of the surface, or that of the base if only the "
                             "surface is in degrees."));

/// The readers name the parameters of a builder.
QString withOwnNames(QString text, bool isBase)
{
    const auto rename = [&](const QString& name, const char* own) {
        // Not within the name of a file.
        text.replace(QRegularExpression(R"((?<![\w/\\.-]))" + name + R"((?![\w/\\-]|\.\w))"),
                     QLatin1String(own));
    };
    rename(param::input.name, isBase ? param::base.name : param::surface.name);
    rename(param::extent.name, "AREAS");
    for (const SideParameter& parameter : sideParameters()) {
        if (isBase && !parameter.isInherited)
            rename(parameter.ofSurface.name, parameter.nameForBase);
    }
    return text;
}

template <class Work> auto asSide(bool isBase, const Reporter& reporter, const Work& work)
{
    const auto refuse = [&](const QString& reason) {
        return QObject::tr("%1: %2").arg(
            QLatin1String(isBase ? param::base.name : param::surface.name),
            withOwnNames(reason, isBase));
    };
    try {
        return work(reporter.edited(
            [isBase](const QString& text, bool) { return withOwnNames(text, isBase); }));
    } catch (const QgsProcessingException& refusal) {
        fail(refuse(refusal.what()));
    } catch (const Error& error) {
        fail(refuse(translated(error.reason())));
    }
}

/// A dialog gives the first choice of a list, which here is "Not given".
bool isEmpty(const QVariant& value)
{
    return !value.isValid() || value.toString() == QLatin1String("0");
}

Sides::Side openSide(const Arguments& arguments, bool isBase, const Reporter& reporter)
{
    QVariantMap values{
        {param::input.name, isBase ? arguments[param::base] : arguments[param::surface]},
        {param::duplicates.name, arguments.value(param::duplicates.name)},
        {param::guarantee.name, static_cast<int>(Guarantee::Everywhere)}};
    for (const auto& [parameter, nameForBase, isInherited] : sideParameters()) {
        const QVariant own = arguments.value(isBase ? nameForBase : parameter.name);
        values.insert(parameter.name,
                      isEmpty(own) && isInherited ? arguments.value(parameter.name) : own);
    }
    return asSide(isBase, reporter, [&](const Reporter& own) {
        Sides::Side side{makeRequest(arguments.with(values, own), Purpose::Comparing), isBase};
        const Request& request = side.request;
        if (request.breaklines && (request.isMesh || isOneGrid(request))) {
            own.warn(QObject::tr("BREAKLINES is ignored, because %1 has its own ground between its "
                                 "samples. Build a TIN with them first.")
                         .arg(request.name));
            side.request.breaklines.reset();
        }
        return side;
    });
}

/// The two feet differ by less.
bool isSameUnit(double a, double b) { return std::abs(a / b - 1) < 1e-4; }

/// Degrees go with metres.
std::optional<double> lengthUnitIn(const QgsCoordinateReferenceSystem& crs)
{
    return crs.isValid() && crs.isGeographic() ? 1 : metresPerUnit(crs);
}

} // namespace

Definition* kind::OptionalHeights::define(const QString& name, const QString& label) const
{
    return new LenientParameter<QgsProcessingParameterMapLayer>(name, label, QVariant(), true);
}

ParameterList Sides::parameters()
{
    ParameterList ofSurface{measuringCrs, param::duplicates};
    ParameterList ofBase;
    for (const SideParameter& parameter : sideParameters()) {
        ofSurface.push_back(parameter.ofSurface);
        AnyParameter& twin = ofBase.emplace_back(parameter.ofSurface);
        twin.name = parameter.nameForBase;
        twin.check = nullptr;
        twin.define = [parameter] {
            Definition* definition = parameter.ofSurface.define();
            definition->setName(parameter.nameForBase);
            definition->setDescription(QObject::tr("%1 (base)").arg(definition->description()));
            return definition;
        };
    }
    return ofSurface + ofBase;
}

Sides::Sides(const Arguments& arguments, const Reporter& reporter)
{
    mSides.push_back(openSide(arguments, false, reporter));
    if (arguments[param::base].isValid())
        mSides.push_back(openSide(arguments, true, reporter));
    chooseCrs(arguments, reporter);
    chooseHeights(reporter);
    warnOfInheritedUnit(arguments, reporter);
}

void Sides::chooseCrs(const Arguments& arguments, const Reporter& reporter)
{
    Side& first = mSides.front();
    Side& last = mSides.back();
    for (Side& side : mSides) {
        const Request& other = (side.isBase ? first : last).request;
        side.crs = side.request.inputCrs.isValid() ? side.request.inputCrs : other.inputCrs;
        if (side.crs != side.request.inputCrs) {
            reporter.note(QObject::tr("%1 has no CRS, and is taken to be in that of %2.")
                              .arg(side.request.name, other.name));
        }
    }
    const QgsCoordinateReferenceSystem given = horizontalOf(arguments[param::crs]);
    if (given.isValid() && given != first.crs && given != last.crs) {
        reporter.warn(QObject::tr("CRS is ignored, because %1 has a CRS of its own. To "
                                  "project the mesh, set TARGET_CRS.")
                          .arg(first.request.name));
    }

    mCrs = horizontalOf(arguments[measuringCrs]);
    if (mCrs.isValid() && !first.crs.isValid()) {
        fail(QObject::tr("%1 has no CRS, so it cannot be projected to TARGET_CRS. Give its CRS in "
                         "the parameter CRS.")
                 .arg(first.request.name));
    }
    if (!mCrs.isValid())
        mCrs = first.crs.isGeographic() && !last.crs.isGeographic() ? last.crs : first.crs;
    if (mCrs.isGeographic() && mCrs.toWkt().contains(QLatin1String("UNIT[\"grad\""))) {
        fail(QObject::tr("The CRS to measure in has its angles in grads. Set TARGET_CRS to a "
                         "projected one."));
    }
    if (mCrs.toWkt().startsWith(QLatin1String("GEOCCS"))) {
        fail(QObject::tr("The CRS to measure in is geocentric, so it has no plan and no heights. "
                         "Use a projected one."));
    }
    mPlanUnit = lengthUnitIn(mCrs);
    if (!mCrs.isValid())
        mPlanUnit =
            first.request.ownPlanUnit ? first.request.ownPlanUnit : last.request.ownPlanUnit;

    for (Side& side : mSides) {
        const std::optional<double> own = side.request.ownPlanUnit;
        const std::optional<double> wanted = mCrs.isValid() ? metresPerUnit(side.crs) : mPlanUnit;
        if (own && wanted && !isSameUnit(*own, *wanted)) {
            side.planFactor = *own / *wanted;
            reporter.warn(QObject::tr("%1 has no CRS, and its positions are converted from %2 to "
                                      "%3.")
                              .arg(side.request.name, nameOfUnit(*own), nameOfUnit(*wanted)));
        }
    }
}

void Sides::chooseHeights(const Reporter& reporter)
{
    const auto planUnitOf = [&](const Side& side) {
        return side.crs.isValid() ? lengthUnitIn(side.crs) : mPlanUnit;
    };
    const std::optional<double> planOfSurface = planUnitOf(mSides.front());
    const bool plansDiffer =
        !isSameUnit(planOfSurface.value_or(1), planUnitOf(mSides.back()).value_or(1));
    const bool noneSays = std::ranges::none_of(
        mSides, [](const Side& side) { return side.request.heights.metresPerUnit.has_value(); });

    std::vector<NamedHeights> heights;
    for (const Side& side : mSides) {
        HeightReference own = side.request.heights;
        if (!own.metresPerUnit && planUnitOf(side) && (plansDiffer || noneSays)) {
            own.metresPerUnit = planUnitOf(side);
            const QString text =
                QObject::tr("%1 does not say what unit its heights are in, so "
                            "they are taken to be in %2. If not, set %3.")
                    .arg(side.request.name, nameOfUnit(*own.metresPerUnit),
                         side.isBase ? "BASE_HEIGHT_UNIT" : param::heightUnit.name);
            if (plansDiffer)
                reporter.warn(text);
            else
                reporter.note(text);
        }
        heights.push_back({side.request.name, own});
    }
    const HeightReference& ofSurface = heights.front().reference;
    const HeightReference& ofBase = heights.back().reference;
    mHeightUnit = ofSurface.metresPerUnit ? ofSurface.metresPerUnit : ofBase.metresPerUnit;
    if (!mPlanUnit)
        mPlanUnit = mHeightUnit;
    if (hasBase()) {
        mSides.back().heightFactor =
            heightFactor(heights.back(), heights.front(),
                         planOfSurface.value_or(mPlanUnit.value_or(1)), reporter);
    }
    mIsDepth = ofSurface.isDepth || (ofBase.isDepth && mSides.back().heightFactor > 0);
}

// Feet that were given for a survey in feet are hardly meant for a DEM in UTM.
void Sides::warnOfInheritedUnit(const Arguments& arguments, const Reporter& reporter) const
{
    const Side& base = mSides.back();
    const std::optional<double> given = declaredHeights({}, arguments).metresPerUnit;
    const std::optional<double> taken = base.request.heights.metresPerUnit;
    const std::optional<double> plan = lengthUnitIn(base.crs);
    const std::optional<double> planOfSurface = lengthUnitIn(mSides.front().crs);
    if (given && taken && plan && planOfSurface && isSameUnit(*given, *taken) &&
        !isSameUnit(*taken, *plan) && !isSameUnit(*plan, *planOfSurface) &&
        isEmpty(arguments.value("BASE_HEIGHT_UNIT"))) {
        reporter.warn(QObject::tr("The heights of %1 are taken to be in %2, although its CRS goes "
                                  "with %3. Set BASE_HEIGHT_UNIT to say which is right.")
                          .arg(base.request.name, nameOfUnit(*taken), nameOfUnit(*plan)));
    }
}

Projection Sides::projectionFrom(const QgsCoordinateReferenceSystem& other) const
{
    return {unlessUndefined(other).isValid() ? other : mSides.front().crs, mCrs,
            surface().transforms};
}

double Sides::heightScale() const
{
    const double scale = mHeightUnit && mPlanUnit ? *mHeightUnit / *mPlanUnit : 1;
    return std::abs(scale - 1) < 1e-9 ? 1 : scale;
}

bool Sides::isProjected(const Side& side) const
{
    return side.planFactor != 1 || !projectionFrom(side.crs).isIdentity();
}

// A grid is read in its own CRS, where it is still one.
Request Sides::requestFor(const Side& side) const
{
    Request request = side.request;
    request.crs = request.inputCrs = side.crs;
    if (side.planFactor == 1 && !gridWindowOf(request))
        request.crs = mCrs;
    return request;
}

bool Sides::needsWindow(const Side& side) const
{
    const Request request = requestFor(side);
    // Far from the site, a grid may not even have a place in the other CRS.
    if (const std::optional<Window> cells = gridWindowOf(request))
        return isProjected(side) || cells->cells() > 5e7;
    return !request.isMesh && scatteredCountOf(request) > 1e7;
}

Sides::Read Sides::read(const Side& side, const std::optional<Box>& window,
                        const std::function<void()>& refuseOutside, const Reporter& reporter) const
{
    Request request = requestFor(side);
    const Projection toCommon(request.crs, mCrs, request.transforms);
    const std::optional<Window> cells = gridWindowOf(request);
    bool isPartial = false;
    if (window && (cells || needsWindow(side))) {
        request.extent = toCommon.origin(window);
        try {
            isPartial = !cells || gridWindowOf(request) != cells;
        } catch (const QgsProcessingException&) {
            refuseOutside();
        }
    }
    Ground ground = asSide(side.isBase, reporter, [&](const Reporter& own) {
        constexpr double bytesPerProjectedCell = 350;
        if (const auto part = gridWindowOf(request); part && isProjected(side))
            requireMemory(part->cells(), bytesPerProjectedCell);
        return readGround(request, own);
    });
    ground.domain.extent.reset();
    const bool hasGaps = !request.isMesh && !review(ground.samples, ground.domain).notes.empty();

    Read found{{std::move(ground.samples), std::move(ground.domain), request.name.toStdString(),
                side.heightFactor * heightScale() * (mIsDepth ? -1 : 1)},
               ground.area,
               isPartial,
               hasGaps};
    if (side.planFactor == 1 && toCommon.isIdentity())
        return found;

    const double factor = side.planFactor;
    const Box own{factor * ground.area.xMin, factor * ground.area.yMin, factor * ground.area.xMax,
                  factor * ground.area.yMax};
    std::array middle{Point3{(own.xMin + own.xMax) / 2, (own.yMin + own.yMax) / 2, 0}};
    toCommon.apply(middle, request.name);
    found.terrain.project = [toCommon, factor, east = middle[0].x,
                             inDegrees = mCrs.isGeographic()](std::span<Point3> points) {
        for (Point3& p : points)
            p = {factor * p.x, factor * p.y, p.z};
        std::ignore = toCommon.tryApply(points);
        for (Point3& p : inDegrees ? points : std::span<Point3>())
            p.x += fullTurn * std::round((east - p.x) / fullTurn);
    };
    // Along the sides too, which may bulge.
    constexpr int steps = 16;
    std::vector<Point3> lattice;
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            lattice.push_back({std::lerp(ground.area.xMin, ground.area.xMax, 1.0 * column / steps),
                               std::lerp(ground.area.yMin, ground.area.yMax, 1.0 * row / steps),
                               0});
        }
    }
    found.terrain.project(lattice);
    std::erase_if(lattice, [](const Point3& p) { return std::isnan(p.x); });
    found.area = boundsOf(lattice);
    return found;
}

std::vector<Sides::Read> Sides::read(const std::optional<Box>& window,
                                     const Reporter& reporter) const
{
    const auto burdenOf = [&](const Side& side) {
        return std::tuple(needsWindow(side), isProjected(side), scatteredCountOf(requestFor(side)));
    };
    const bool baseFirst = !window && hasBase() && needsWindow(mSides.front()) &&
                           burdenOf(mSides.back()) < burdenOf(mSides.front());
    std::vector<Read> found;
    for (std::size_t i = 0; i < mSides.size(); ++i) {
        const Side& side = mSides[baseFirst ? 1 - i : i];
        const bool followsOther = !window && i > 0 && needsWindow(side);
        found.push_back(read(
            side, followsOther ? found.front().area : window,
            [&] { followsOther ? refuseApart() : refuseAreasOutside(side.request.name); },
            reporter.step(i, mSides.size())));
        found.back().isPartial &= followsOther;
    }
    if (baseFirst)
        std::swap(found.front(), found.back());
    if (hasBase() && mCrs.isGeographic())
        found.back().terrain.turn = turnTowards(found.back().area, found.front().area);
    return found;
}

void Sides::refuseApart() const
{
    fail(QObject::tr("%1 and %2 do not overlap, so there is no volume between them. Check the CRS "
                     "of both, and which column is the easting.")
             .arg(surface().name, mSides.back().request.name));
}

void refuseAreasOutside(const QString& ground)
{
    fail(QObject::tr("The AREAS lie outside the data of %1, so there is nothing to measure. Check "
                     "the CRS of both.")
             .arg(ground));
}

} // namespace tinsmith::plugin
