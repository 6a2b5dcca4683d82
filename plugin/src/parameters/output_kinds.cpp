#include "parameters/output_kinds.h"

#include <qgsprocessingparameters.h>

#include "output/atomic_file.h"
#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin::kind {
namespace {

/// Empty if none is given. A temporary output gets a new name at each call.
template <class Kind>
QString outputPath(const Kind& kind, const QString& name, const Arguments& arguments)
{
    const std::unique_ptr<Definition> definition(kind.define(name, {}));
    return QgsProcessingParameters::parameterAsFileOutput(definition.get(), arguments.value(name),
                                                          arguments.context());
}

} // namespace

Definition* File::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterFileDestination(name, label, fileFilter(content));
}

OutputFile File::read(const QString& name, const Arguments& arguments) const
{
    return {name, outputPath(*this, name, arguments), content, arguments.files()};
}

Definition* Report::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterFileDestination(name, label, fileFilter(Content::Report), {},
                                                     true);
}

std::optional<OutputFile> Report::read(const QString& name, const Arguments& arguments) const
{
    const QString path = outputPath(*this, name, arguments);
    if (path.isEmpty())
        return std::nullopt;
    return OutputFile(name, path, Content::Report, arguments.files());
}

Definition* Errors::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterFileDestination(name, label, fileFilter(Content::Errors), {},
                                                     true, false);
}

std::optional<ErrorFile> Errors::read(const QString& name, const Arguments& arguments,
                                      bool samplesAreGrid) const
{
    QString path = outputPath(*this, name, arguments);
    if (path.isEmpty())
        return std::nullopt;
    // QGIS gives a temporary file the first extension, whatever the input is.
    if (path.startsWith(QgsProcessingUtils::tempFolder()) && path.endsWith(".tif"))
        path.chop(4);
    return ErrorFile(name, path, samplesAreGrid, arguments.files());
}

Definition* Sink::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterFeatureSink(name, label, compat::sinkType(type), {},
                                                 isOptional, !isOptional);
}

std::optional<FeatureOutput> Sink::read(const QString& name, const Arguments& arguments) const
{
    const QVariant given = arguments.value(name);
    if (given.isValid())
        return FeatureOutput(name, given, arguments.context(), arguments.files());
    if (!isOptional)
        fail(QObject::tr("%1 is empty. Give the path of a file, such as a GeoPackage.").arg(name));
    return std::nullopt;
}

Definition* Folder::define(const QString& name, const QString& label) const
{
    return new QgsProcessingParameterFolderDestination(name, label);
}

QString Folder::read(const QString& name, const Arguments& arguments) const
{
    QString path = outputPath(*this, name, arguments);
    if (path.isEmpty())
        fail(QObject::tr("%1 is empty. Give the path of a folder.").arg(name));
    requireWritableFolder(path);
    arguments.files().writesFolder(name, path, contents);
    return path;
}

} // namespace tinsmith::plugin::kind
