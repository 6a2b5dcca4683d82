#include "output/mesh_export.h"

#include <QDateTime>
#include <QLocale>

#include "output/mesh_output.h"
#include "request/heights.h"
#include "request/record.h"
#include "support/errors.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::plugin {
namespace {

/// Within the range of longitude and latitude, and too steep or too small to be ground otherwise.
bool looksLikeDegrees(const Span& span)
{
    const auto [low, high] = span;
    const double side = std::max(high.x - low.x, high.y - low.y);
    const bool fits = low.x >= -181 && high.x <= 361 && low.y >= -91 && high.y <= 91;
    return fits && (high.z - low.z > 5 * side || side < 0.5);
}

QString utmCodeFor(const Span& span)
{
    const double eastOfDateLine = std::fmod((span.low.x + span.high.x) / 2 + 540, 360);
    const int first = span.low.y + span.high.y >= 0 ? 32601 : 32701;
    return QStringLiteral("EPSG:%1").arg(first + static_cast<int>(eastOfDateLine / 6));
}

QString exactly(double value) { return QString::number(value, 'g', 15); }

} // namespace

MeshExport::MeshExport(Surface surface, ExportSettings settings, OutputFile file,
                       const Reporter& reporter)
    : mSurface(std::move(surface)), mSettings(std::move(settings)),
      mFile(std::move(file)), mMetadata{mSettings.crs.isValid() ? horizontalOf(mSettings.crs)
                                                                : mSurface.crs,
                                        mSurface.heights, mSurface.record}
{
    mMetadata.labels = std::move(mSurface.labels);
    mMetadata.isForSolvers = true;
    if (mSettings.zFactor == 0)
        fail(QObject::tr("Z_FACTOR is 0, which would flatten the mesh. 1 keeps the heights."));
    if (mSettings.crs.isValid() && !mSurface.crs.isValid()) {
        fail(QObject::tr("%1 has no CRS, so it cannot be projected to TARGET_CRS. Give its CRS in "
                         "the parameter CRS.")
                 .arg(mSurface.name));
    }
    mProjection.emplace(mSurface.crs, mMetadata.crs, mSettings.transforms);
    if ((mSettings.base > 0 || mSettings.localOrigin) && !format().isModel)
        reporter.warn(QObject::tr("BASE and LOCAL_ORIGIN apply only to STL, OBJ and glTF."));
    if (mSettings.printSize && !format().isForPrinting)
        reporter.warn(QObject::tr("PRINT_SIZE applies only to STL."));
    if (format().content == Content::Exchange)
        describe(reporter);
}

void MeshExport::describe(const Reporter& reporter)
{
    refuseDegrees(mSettings.unit || mSurface.metresPerUnit);
    const QgsCoordinateReferenceSystem& crs = mMetadata.crs;
    const QDateTime now = QDateTime::currentDateTime();
    mMetadata.caption = {
        .name = (mSettings.name.isEmpty() ? mSurface.name : mSettings.name).toStdString(),
        .unit = format().namesItsUnit ? chooseUnit(reporter) : LengthUnit::Metre,
        .epsg = epsgOf(crs),
        .crsName = crs.description().toStdString(),
        .crsWkt = crs.toWkt().toStdString(),
        .origin = {},
        .date = now.date().toString(Qt::ISODate).toStdString(),
        .time = now.time().toString(Qt::ISODate).toStdString()};
}

void MeshExport::refuseDegrees(bool unitIsGiven) const
{
    const Span span = spanOf(mSurface.tin);
    const QString formatName = QLatin1String(format().name);
    if (mMetadata.crs.isGeographic()) {
        const QString example =
            mSurface.crs.isGeographic() ? utmCodeFor(span) : mSurface.crs.userFriendlyIdentifier();
        fail(QObject::tr("%1 is a geographic CRS, and %2 would take its degrees for lengths. Set "
                         "TARGET_CRS to a projected CRS, such as %3.")
                 .arg(mMetadata.crs.userFriendlyIdentifier(), formatName, example));
    }
    if (!mMetadata.crs.isValid() && !unitIsGiven && looksLikeDegrees(span)) {
        fail(QObject::tr("%1 has no CRS and its coordinates look geographic; %2 would take the "
                         "degrees for lengths. Set CRS, and TARGET_CRS to a projected CRS such as "
                         "%3. If they are lengths, say so in UNITS.")
                 .arg(mSurface.name, formatName, utmCodeFor(span)));
    }
}

std::optional<double> MeshExport::planUnit() const
{
    const auto metres =
        mMetadata.crs.isValid() ? metresPerUnit(mMetadata.crs) : mSurface.metresPerUnit;
    return metres || !mSettings.unit ? metres : metresPer(*mSettings.unit);
}

LengthUnit MeshExport::chooseUnit(const Reporter& reporter) const
{
    const std::optional<double> metres = planUnit();
    if (!metres) {
        const LengthUnit guess =
            lengthUnitOf(mSurface.heights.metresPerUnit.value_or(1)).value_or(LengthUnit::Metre);
        reporter.warn(QObject::tr("%1 has no CRS, so the file says that it is in %2. If it is not, "
                                  "set CRS or UNITS.")
                          .arg(mSurface.name, nameOfUnit(metresPer(guess))));
        return guess;
    }
    if (const std::optional<LengthUnit> unit = lengthUnitOf(*metres)) {
        if (mSettings.unit && mSettings.unit != unit) {
            reporter.warn(QObject::tr("UNITS is ignored, because the unit of the mesh is known. "
                                      "To convert it, set TARGET_CRS and Z_FACTOR."));
        }
        return *unit;
    }
    fail(QObject::tr("The unit of the mesh is %1 m, and %2 is written only in metres or feet. Set "
                     "TARGET_CRS to a CRS in one of those.")
             .arg(exactly(*metres), QLatin1String(format().name)));
}

void MeshExport::project(const Reporter& reporter)
{
    const std::span vertices(mSurface.tin.vertices);
    constexpr std::size_t step = 1 << 14;
    for (std::size_t first = 0; first < vertices.size(); first += step) {
        mProjection->apply(vertices.subspan(first, std::min(step, vertices.size() - first)),
                           mSurface.name);
        reporter.progress(static_cast<double>(first) / static_cast<double>(vertices.size()));
    }
    mMetadata.record = {};
    const Folds folds = unfold(mSurface.tin, mMetadata.labels);
    if (mSurface.tin.triangles.empty())
        mProjection->refuse(mSurface.name);
    reporter.note(QObject::tr("Projecting moves the vertices but keeps the edges straight, so the "
                              "surface between them shifts a little. For a tolerance that holds "
                              "in this CRS, set TARGET_CRS in the builder."));
    if (folds.found > folds.left) {
        reporter.warn(QObject::tr("Projecting turned %1 thin triangles over; they were redrawn.")
                          .arg(formatCount(folds.found - folds.left)));
    }
    if (folds.left > 0) {
        reporter.warn(QObject::tr("%1 triangles overlap others in TARGET_CRS. Check that it suits "
                                  "this area, or set it in the builder.")
                          .arg(formatCount(folds.left)));
    }
    // Heights over degrees are nearly always metres.
    const double ratio =
        mSurface.metresPerUnit.value_or(1) / metresPerUnit(mMetadata.crs).value_or(1);
    if (mSettings.zFactor == 1 && !mSurface.heights.metresPerUnit && std::abs(ratio - 1) > 1e-4) {
        reporter.warn(QObject::tr("TARGET_CRS has a different unit of length, but the heights "
                                  "were not converted. To convert them, set Z_FACTOR to %1.")
                          .arg(exactly(ratio)));
    }
}

void MeshExport::multiplyHeights(const Reporter& reporter)
{
    double factor = mSettings.zFactor;
    HeightReference& heights = mMetadata.heights;
    if (format().content == Content::Exchange) {
        // These formats have one unit for all three coordinates.
        const double unit = format().namesItsUnit
                                ? metresPer(mMetadata.caption.unit)
                                : planUnit().value_or(heights.metresPerUnit.value_or(1));
        factor = heightFactorForFile({mSurface.name, heights}, unit, factor, reporter);
    } else if (factor != 1) {
        heights = multiplied(heights, factor);
        mMetadata.record = scaled(mMetadata.record, factor);
    }
    for (Point3& vertex : mSurface.tin.vertices) {
        vertex.z *= factor;
        if (!(std::abs(vertex.z) < 1e30))
            fail(QObject::tr("Z_FACTOR is too large for these heights. Choose a smaller one."));
    }
}

/// Stands the mesh with its base on the printer's bed. Returns millimetres for a unit of the map.
double MeshExport::scaleForPrinting(const Reporter& reporter)
{
    const auto [low, high] = spanOf(mSurface.tin);
    const double floor = low.z - mSettings.base;
    const double scale =
        *mSettings.printSize / std::max({high.x - low.x, high.y - low.y, high.z - floor});
    for (Point3& p : mSurface.tin.vertices)
        p = {(p.x - low.x) * scale, (p.y - low.y) * scale, (p.z - floor) * scale};
    mMetadata.caption.origin = low.xy();
    const auto side = [&](double length) { return QLocale().toString(length * scale, 'f', 1); };
    reporter.note(QObject::tr("The print measures %1 × %2 × %3 mm, at a scale of 1:%4.")
                      .arg(side(high.x - low.x), side(high.y - low.y), side(high.z - floor),
                           QLocale().toString(1000 * planUnit().value_or(1) / scale, 'f', 0)));
    return scale;
}

void MeshExport::fitToFormat(const Reporter& reporter)
{
    Tin& tin = mSurface.tin;
    const Point3 corner = spanOf(tin).low;
    double base = mSettings.base;
    if (format().isForPrinting && mSettings.printSize) {
        base *= scaleForPrinting(reporter);
    } else if (format().holdsFloats || mSettings.localOrigin) {
        mMetadata.caption.origin = shiftToOrigin(tin);
        reporter.note(
            QObject::tr("The file's origin is at (%1, %2) on the map.")
                .arg(exactly(mMetadata.caption.origin.x), exactly(mMetadata.caption.origin.y)));
    } else if (std::max(std::abs(corner.x), std::abs(corner.y)) > 1e5) {
        reporter.note(QObject::tr("The file has the map's coordinates. If your software shows "
                                  "them jagged, turn on LOCAL_ORIGIN."));
    }
    if (format().holdsFloats) {
        reporter.note(QObject::tr("Rounding to 32-bit numbers moved no coordinate by more than %1.")
                          .arg(QLocale().toString(roundToFloats(tin), 'g', 2)));
    }
    if (base > 0)
        tin = solidOf(std::move(tin), base);
}

Point2 MeshExport::write(const Reporter& reporter)
{
    if (!mProjection->isIdentity())
        project(reporter.part(0.2, 0.4));
    multiplyHeights(reporter);
    if (format().isModel)
        fitToFormat(reporter);
    if (format().content == Content::Solver)
        numberForSolvers(mSurface.tin, mMetadata.labels);
    const Tin& tin = mSurface.tin;
    writeMesh(mFile, tin, mMetadata, reporter.part(0.5, 1));
    reporter.note(QObject::tr("Wrote %1 vertices and %2 triangles.")
                      .arg(formatCount(tin.vertices.size()), formatCount(tin.triangles.size())));
    return mMetadata.caption.origin;
}

} // namespace tinsmith::plugin
