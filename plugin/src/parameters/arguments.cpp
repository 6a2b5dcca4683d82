#include "parameters/arguments.h"

#include <QCoreApplication>
#include <qgsapplication.h>
#include <qgsprocessingcontext.h>
#include <qgssettings.h>

#include "support/compat.h"

namespace tinsmith::plugin {

QString translated(const char* text) { return QCoreApplication::translate("QObject", text); }

Arguments::Arguments(QVariantMap values, QgsProcessingContext& context, Reporter reporter)
    : mValues(std::move(values)), mContext(context), mReporter(std::move(reporter))
{
}

Arguments Arguments::with(QVariantMap values, const Reporter& reporter) const
{
    Arguments other(std::move(values), mContext, reporter);
    other.mFiles = mFiles;
    return other;
}

QVariant Arguments::value(const QString& name) const
{
    QVariant given = mValues.value(name);
    if (given.userType() == qMetaTypeId<QgsProperty>())
        given = given.value<QgsProperty>().value(mContext.expressionContext());
    const bool isEmpty = given.isNull() || (given.userType() == QMetaType::QString &&
                                            given.toString().trimmed().isEmpty());
    return isEmpty ? QVariant() : given;
}

bool Arguments::isDesktop() { return QgsApplication::platform() == QLatin1String("desktop"); }

int Arguments::threads() const
{
    // Only the desktop copies the setting into QgsApplication.
    for (const int limit : {compat::maximumThreads(mContext), QgsApplication::maxThreads(),
                            QgsSettings().value(QStringLiteral("qgis/max_threads")).toInt()}) {
        if (limit > 0)
            return limit;
    }
    return 0;
}

} // namespace tinsmith::plugin
