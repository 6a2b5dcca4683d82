#include "parameters/input_kinds.h"

#include "input/lenient_parameter.h"
#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin::kind {

Definition* Heights::define(const QString& name, const QString& label) const
{
    return new LenientParameter<QgsProcessingParameterMapLayer>(name, label);
}

QVariant Heights::read(const QString& name, const Arguments& arguments) const
{
    QVariant given = arguments.value(name);
    if (!given.isValid())
        fail(QObject::tr("%1 is empty. Give a layer or a file with heights.").arg(name));
    return given;
}

Definition* MoreHeights::define(const QString& name, const QString& label) const
{
    return new LenientParameter<QgsProcessingParameterMultipleLayers>(name, label, compat::anyLayer,
                                                                      {}, true);
}

QVariantList MoreHeights::read(const QString& name, const Arguments& arguments) const
{
    const QVariant given = arguments.value(name);
    const bool isList =
        given.userType() == QMetaType::QVariantList || given.userType() == QMetaType::QStringList;
    QVariantList values;
    for (const QVariant& value : isList ? given.toList() : QVariantList{given}) {
        if (value.isValid())
            values.append(value);
    }
    return values;
}

Definition* Mesh::define(const QString& name, const QString& label) const
{
    return new LenientParameter<QgsProcessingParameterMeshLayer>(name, label);
}

Surface Mesh::read(const QString& name, const Arguments& arguments, const SourceOptions& options,
                   const QgsCoordinateReferenceSystem& fallback) const
{
    Surface surface = openSurface(arguments.value(name), options, fallback, arguments.context(),
                                  arguments.reporter().part(0, 0.05));
    surface.crs = horizontalOf(surface.crs);
    arguments.files().reads(name, surface.files + QStringList{surface.path});
    return surface;
}

Definition* OptionalFeatures::define(const QString& name, const QString& label) const
{
    QList<int> types{type};
    if (otherType)
        types.append(*otherType);
    return new QgsProcessingParameterFeatureSource(name, label, types, {}, true);
}

std::optional<Features> OptionalFeatures::read(const QString& name,
                                               const Arguments& arguments) const
{
    const QVariant given = arguments.value(name);
    if (!given.isValid())
        return std::nullopt;
    Features features(given, arguments.context());
    arguments.files().reads(name, features.files(), features.table());
    return features;
}

Definition* Path::define(const QString& name, const QString& label) const
{
    if (!filter)
        return new QgsProcessingParameterFile(name, label, compat::folder);
    return new QgsProcessingParameterFile(name, label, compat::fileBehavior, {}, {}, false,
                                          translated(filter));
}

QString Path::read(const QString& name, const Arguments& arguments) const
{
    QString path = arguments.value(name).toString();
    arguments.files().reads(name, {path});
    return path;
}

} // namespace tinsmith::plugin::kind
