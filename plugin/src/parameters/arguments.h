#pragma once

#include <QVariantMap>
#include <memory>

#include "output/file_guard.h"
#include "parameters/parameter.h"
#include "support/reporter.h"

class QgsProcessingContext;

namespace tinsmith::plugin {

/// The values given to an algorithm, on the thread of the layers. QGIS's own readers turn a value
/// they do not understand into the default or zero; ours refuse it by name.
class Arguments {
  public:
    Arguments(QVariantMap values, QgsProcessingContext& context, Reporter reporter);

    /// Other values for the same run, and so with the same files().
    [[nodiscard]] Arguments with(QVariantMap values, const Reporter& reporter) const;

    /// The default stands in for an empty value. Reading an input or an output enters its files in
    /// files(), so read each of those once.
    template <class Kind> [[nodiscard]] auto operator[](const Parameter<Kind>& parameter) const
    {
        return read(parameter);
    }

    /// The same for a kind that needs to be told more, such as the CRS of an extent.
    template <class Kind, class... More>
    [[nodiscard]] auto read(const Parameter<Kind>& parameter, const More&... more) const
    {
        return parameter.kind.read(parameter.name, *this, more...);
    }

    /// Whether the user gave this number. A dialog fills in the default, so there that says
    /// nothing.
    template <class Kind> [[nodiscard]] bool isChosen(const Parameter<Kind>& number) const
    {
        return value(number.name).isValid() &&
               !(isDesktop() && read(number) == number.kind.range.byDefault);
    }

    /// QGIS's limit on threads, as Options::threads.
    [[nodiscard]] int threads() const;

    [[nodiscard]] QgsProcessingContext& context() const { return mContext; }
    [[nodiscard]] const Reporter& reporter() const { return mReporter; }
    [[nodiscard]] FileGuard& files() const { return *mFiles; }

    /// For the kinds: the value with any expression evaluated. Invalid if it is empty.
    [[nodiscard]] QVariant value(const QString& name) const;

  private:
    [[nodiscard]] static bool isDesktop();

    QVariantMap mValues;
    QgsProcessingContext& mContext;
    Reporter mReporter;
    std::shared_ptr<FileGuard> mFiles = std::make_shared<FileGuard>();
};

} // namespace tinsmith::plugin
