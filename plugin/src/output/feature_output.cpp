#include "output/feature_output.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <qgsdatasourceuri.h>
#include <qgsfeaturesink.h>
#include <qgsprocessingcontext.h>
#include <qgsvectorfilewriter.h>
#include <qgswkbtypes.h>

#include "output/atomic_file.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// The file that QGIS will write for this destination; no path if it is in memory or on a server.
LayerAddress fileBehindSink(const QString& text)
{
    if (text == QLatin1String("TEMPORARY_OUTPUT"))
        return {};
    if (text.startsWith(QLatin1String("spatialite:")))
        return addressOf("ogr:" + text.section(':', 1));
    // A colon after more than a drive letter names a provider, as in "memory:".
    static const QRegularExpression provider(QStringLiteral("^(?!ogr:)\\w{3,}:"));
    if (text.contains(provider))
        return {};

    LayerAddress address = addressOf(text);
    const QString suffix = formatOf(address.path);
    if (suffix.isEmpty())
        address.path += '.' + QgsProcessingUtils::defaultVectorExtension();
    else if (QgsVectorFileWriter::driverForExtension(suffix).isEmpty())
        address.path += QLatin1String(".gpkg");
    return address;
}

bool holdsTables(const QString& path)
{
    return QStringList{"gpkg", "sqlite", "db"}.contains(formatOf(path));
}

/// A spreadsheet runs a cell of a CSV file that begins like a formula, and GDAL writes such a cell
/// of an ODS file as one. An apostrophe in front keeps it text.
QString asPlainText(const QString& text, const QString& format)
{
    static const QRegularExpression formula(QStringLiteral(R"(^(\s*[=+@-]|[\t\r]))"));
    const bool wouldRun = format == QLatin1String("ods")
                              ? text.startsWith(QLatin1String("of:="))
                              : format == QLatin1String("csv") && text.contains(formula);
    return wouldRun ? '\'' + text : text;
}

bool isAscii(const QString& text)
{
    return std::ranges::all_of(text, [](QChar letter) { return letter.unicode() < 128; });
}

/// Without a byte order mark, spreadsheets read a CSV file in the system's old encoding.
void markAsUtf8(const QString& path)
{
    const QByteArray mark("\xef\xbb\xbf");
    QFile file(path);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    file.close();
    if (!bytes.isEmpty() && !bytes.startsWith(mark) && QString::fromUtf8(bytes).toUtf8() == bytes)
        writeAtomically(path, (mark + bytes).toStdString());
}

} // namespace

FeatureOutput::FeatureOutput(const QString& parameter, const QVariant& value,
                             QgsProcessingContext& context, FileGuard& guard)
    : mParameter(parameter), mDestination(value.toString())
{
    if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>())
        mDestination = value.value<QgsProcessingOutputLayerDefinition>();
    // An expression is evaluated once, so that what is checked is what is written.
    const QString text = mDestination.sink.valueAsString(context.expressionContext());
    mDestination.sink = QgsProperty::fromValue(text);
    mAddress = fileBehindSink(text);
    if (mAddress.path.isEmpty())
        return;
    if (!QFileInfo(mAddress.path).isDir())
        requireWritable(mAddress.path);
    guard.writes(parameter, mAddress.path, holdsTables(mAddress.path) ? mAddress.table : QString());
}

QgsProcessingOutputLayerDefinition FeatureOutput::destinationFor(const QgsFields& fields) const
{
    const QString given = mDestination.sink.staticValue().toString();
    if (mAddress.path.isEmpty() || (given.contains("dbname=") && !mAddress.table.isEmpty()))
        return mDestination;

    // Given a bare path, QGIS replaces the whole file.
    QString table;
    if (holdsTables(mAddress.path)) {
        table = !mAddress.table.isEmpty()
                    ? mAddress.table
                    : tableAmongOthers(mAddress.path, QFileInfo(mAddress.path).completeBaseName(),
                                       fields.names());
    }
    QgsDataSourceUri uri;
    uri.setDatabase(mAddress.path);
    uri.setDataSource({}, table, QStringLiteral("geom"));
    QgsProcessingOutputLayerDefinition destination = mDestination;
    destination.sink = QgsProperty::fromValue(table.isEmpty() ? mAddress.path : "ogr:" + uri.uri());
    return destination;
}

QString FeatureOutput::write(const Layer& layer, QgsProcessingContext& context,
                             const Reporter& reporter) const
{
    QgsFields fields;
    const QString format = formatOf(mAddress.path);
    for (QgsField field : layer.fields) {
        field.setName(asPlainText(field.name(), format));
        fields.append(field);
    }
    // The last chance to cancel: the layer that this one replaces is gone once the sink is open.
    reporter.progress(0);
    const QgsProcessingParameterFeatureSink definition(mParameter, layer.name);
    QString destination;
    std::unique_ptr<QgsFeatureSink> sink(QgsProcessingParameters::parameterAsSink(
        &definition, QVariant::fromValue(destinationFor(fields)), fields,
        QgsWkbTypes::parseType(layer.type), layer.crs, context, destination));
    bool written = sink != nullptr;
    bool isAllAscii = std::ranges::all_of(fields.names(), isAscii);
    for (std::size_t i = 0; written && i < layer.count; ++i) {
        QgsFeature feature(fields);
        layer.fill(i, feature);
        for (int field = 0; field < fields.count(); ++field) {
            if (const QVariant value = feature.attribute(field);
                value.userType() == QMetaType::QString && !value.isNull()) {
                feature.setAttribute(field, asPlainText(value.toString(), format));
                isAllAscii &= isAscii(value.toString());
            }
        }
        written = sink->addFeature(feature, QgsFeatureSink::FastInsert);
    }
    if (!written || !sink->flushBuffer()) {
        fail(QObject::tr("Cannot write %1 to %2. Check the place and its free space. %3")
                 .arg(mParameter, destination, sink ? sink->lastError() : QString()));
    }
    sink.reset();
    if (format == QLatin1String("csv") && !isAllAscii)
        markAsUtf8(mAddress.path);
    reporter.hooks().progress(1);
    return destination;
}

} // namespace tinsmith::plugin
