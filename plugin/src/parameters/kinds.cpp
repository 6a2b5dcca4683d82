#include "parameters/kinds.h"

#include <QRegularExpression>
#include <cmath>
#include <qgsprocessingparameters.h>

#include "input/gdal_handles.h"
#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin::kind {
namespace {

constexpr bool mayBeEmpty = true;

double mostOf(const Range& range, bool isWhole)
{
    return range.most.value_or(isWhole ? std::numeric_limits<int>::max()
                                       : std::numeric_limits<double>::max());
}

double leastOf(const Range& range)
{
    return range.least.value_or(std::numeric_limits<double>::lowest());
}

/// Null unless the text is a code, such as EPSG:7415 or EPSG:32633+5703.
SpatialReference referenceOfCode(const QString& text)
{
    static const QRegularExpression code(QStringLiteral(R"(^EPSG:\d+(\+\d+)?$)"),
                                         QRegularExpression::CaseInsensitiveOption);
    SpatialReference crs(OSRNewSpatialReference(nullptr));
    if (!text.contains(code) || OSRSetFromUserInput(crs.get(), qPrintable(text)) != OGRERR_NONE)
        crs.reset();
    return crs;
}

QStringList translatedLabels(Labels options)
{
    QStringList labels;
    for (const char* option : options)
        labels.append(translated(option));
    return labels;
}

} // namespace

Definition* defineNumber(const QString& name, const QString& label, const Range& range,
                         bool isWhole, bool isOptional)
{
    QVariant byDefault;
    if (range.byDefault)
        byDefault = isWhole ? QVariant(static_cast<int>(*range.byDefault)) : *range.byDefault;
    return new QgsProcessingParameterNumber(
        name, label, isWhole ? compat::NumberType::Integer : compat::NumberType::Double, byDefault,
        isOptional, leastOf(range), mostOf(range, isWhole));
}

std::optional<double> readNumber(const QString& name, const Arguments& arguments,
                                 const Range& range, bool isWhole, bool isOptional)
{
    const QVariant given = arguments.value(name);
    if (!given.isValid()) {
        if (!range.byDefault && !isOptional)
            fail(QObject::tr("%1 is empty. Give a number.").arg(name));
        return range.byDefault;
    }
    bool ok = false;
    const double number = given.toDouble(&ok);
    if (!ok || !std::isfinite(number)) {
        fail(QObject::tr("%1 must be a number, written like 12 or 0.5, but is \"%2\".")
                 .arg(name, given.toString()));
    }

    const auto refuse = [&](const QString& pattern, double limit) {
        fail(pattern.arg(name, QString::number(limit, 'g', 12), given.toString()));
    };
    if (number < 0 && leastOf(range) == 0)
        fail(QObject::tr("%1 cannot be negative, but is %2.").arg(name, given.toString()));
    if (number < leastOf(range))
        refuse(QObject::tr("%1 must be at least %2, but is %3."), leastOf(range));
    if (number > mostOf(range, isWhole))
        refuse(QObject::tr("%1 must be at most %2, but is %3."), mostOf(range, isWhole));
    if (isWhole && number != std::floor(number))
        fail(QObject::tr("%1 must be a whole number, but is %2.").arg(name, given.toString()));
    return number;
}

Definition* Length::define(const QString& name, const QString& label) const
{
    return OptionalNumber<double>{{.least = 0}}.define(name, label);
}

std::optional<double> Length::read(const QString& name, const Arguments& arguments) const
{
    const auto length = OptionalNumber<double>{{.least = 0}}.read(name, arguments);
    if (length == 0.0)
        fail(QObject::tr("%1 must be greater than 0, or else be left empty.").arg(name));
    return length;
}

Definition* Flag::define(const QString& name, const QString& label) const
{
    // Optional, so that a model saved before an algorithm gained the flag is still valid.
    return new QgsProcessingParameterBoolean(name, label, byDefault, true);
}

bool Flag::read(const QString& name, const Arguments& arguments) const
{
    const QVariant given = arguments.value(name);
    if (!given.isValid())
        return byDefault;
    if (given.userType() != QMetaType::QString)
        return given.toBool();
    // QVariant takes any other word for true, even "no".
    const QString word = given.toString().trimmed().toLower();
    const bool yes = QStringList{"true", "1", "yes"}.contains(word);
    if (!yes && !QStringList{"false", "0", "no"}.contains(word))
        fail(QObject::tr("%1 must be true or false, but is \"%2\".").arg(name, given.toString()));
    return yes;
}

Definition* defineChoice(const QString& name, const QString& label, Labels options, int byDefault,
                         bool isOptional)
{
    return new QgsProcessingParameterEnum(name, label, translatedLabels(options), false, byDefault,
                                          isOptional);
}

int readChoice(const QString& name, const Arguments& arguments, Labels options, int byDefault)
{
    const QVariant given = arguments.value(name);
    if (!given.isValid())
        return byDefault;
    bool ok = false;
    const int index = given.toInt(&ok);
    if (ok && index >= 0 && index < std::ssize(options))
        return index;
    QStringList labels = translatedLabels(options);
    for (int i = 0; i < labels.size(); ++i)
        labels[i] = QStringLiteral("%1 (%2)").arg(i).arg(labels[i]);
    fail(QObject::tr("%1 must be one of %2, but is \"%3\".")
             .arg(name, labels.join(QStringLiteral(", ")), given.toString()));
}

Definition* Text::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterString(name, label, {}, false, mayBeEmpty);
}

QString Text::read(const QString& name, const Arguments& arguments) const
{
    // A script may pass a list where the dialog has commas.
    const QVariant given = arguments.value(name);
    return given.toString().isEmpty() ? given.toStringList().join(',') : given.toString();
}

QStringList Names::read(const QString& name, const Arguments& arguments) const
{
    QStringList names;
    for (const QString& each : Text::read(name, arguments).split(',')) {
        if (!each.trimmed().isEmpty())
            names.append(each.trimmed());
    }
    return names;
}

Definition* Crs::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterCrs(name, label, {}, mayBeEmpty);
}

QgsCoordinateReferenceSystem Crs::read(const QString& name, const Arguments& arguments) const
{
    const QVariant given = arguments.value(name);
    if (!given.isValid())
        return {};
    auto crs = QgsProcessingUtils::variantToCrs(given, arguments.context());
    if (!crs.isValid())
        crs = crsFrom(wktOf(referenceOfCode(given.toString()).get()));
    // The dialog passes an invalid CRS object for "not set".
    if (!crs.isValid() && given.userType() == QMetaType::QString) {
        fail(QObject::tr("%1 is \"%2\", which is not a CRS that QGIS knows. Give a code such as "
                         "EPSG:32633.")
                 .arg(name, given.toString()));
    }
    return crs;
}

HeightReference Crs::heights(const QString& name, const Arguments& arguments) const
{
    const QgsCoordinateReferenceSystem crs = read(name, arguments);
    const QString text = arguments.value(name).toString();
    HeightReference found = heightsOf(crs);
    if (text.contains('['))
        found = completed(found, heightsOfWkt(text.startsWith("WKT:") ? text.mid(4) : text));
    for (const QString& code : {text, crs.authid()})
        found = completed(found, heightsOfWkt(wktOf(referenceOfCode(code).get())));
    return found;
}

Definition* Extent::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterExtent(name, label, {}, mayBeEmpty);
}

std::optional<Box> Extent::read(const QString& name, const Arguments& arguments,
                                const QgsCoordinateReferenceSystem& crs) const
{
    const QVariant given = arguments.value(name);
    if (!given.isValid())
        return std::nullopt;
    const QgsProcessingParameterExtent definition(name);
    const QgsRectangle box =
        QgsProcessingParameters::parameterAsExtent(&definition, given, arguments.context(), crs);
    if (!box.isFinite() || !(box.width() > 0 && box.height() > 0)) {
        fail(QObject::tr("%1 is not a rectangle with an area. Give it as xmin,xmax,ymin,ymax.")
                 .arg(name));
    }
    return Box{box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()};
}

} // namespace tinsmith::plugin::kind
