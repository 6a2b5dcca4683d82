#pragma once

#include <qgsprocessingalgorithm.h>

#include "parameters/arguments.h"
#include "parameters/results.h"

namespace tinsmith::plugin {

constexpr auto iconPath = ":/tinsmith/icon.svg";

/// What all our algorithms share: strict arguments, outputs that destroy no input, work that ends
/// when the plugin is unloaded, and no exception but QGIS's own.
class Algorithm : public QgsProcessingAlgorithm {
  public:
    QIcon icon() const override { return QIcon(iconPath); }
    QString svgIconPath() const override { return iconPath; }
    /// The desktop opens a URL of this scheme in the manual that comes with the plugin.
    QString helpUrl() const override { return id(); }

    bool checkParameterValues(const QVariantMap& values, QgsProcessingContext& context,
                              QString* message) const override;

  protected:
    /// In the order of the dialog. Any other parameter reads as empty.
    [[nodiscard]] virtual ParameterList parameters() const = 0;
    /// The results other than the destinations.
    [[nodiscard]] virtual OutputList outputs() const { return {}; }
    /// Runs on the thread of the layers, and is the only one to see the arguments.
    virtual void open(const Arguments& arguments) = 0;
    /// Runs on a worker thread.
    virtual void execute(Results& results, const Reporter& reporter) = 0;
    /// Runs on the thread of the layers again, if all went well.
    virtual void finish(QgsProcessingContext& /*context*/) {}

    /// Whether this is the provider's own, which is only ever copied.
    bool mIsPrototype = true;

  private:
    void initAlgorithm(const QVariantMap& configuration) final;
    bool prepareAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                          QgsProcessingFeedback* feedback) final;
    QVariantMap processAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                                 QgsProcessingFeedback* feedback) final;
    QVariantMap postProcessAlgorithm(QgsProcessingContext& context,
                                     QgsProcessingFeedback* feedback) final;

    int mLoad = 0;
};

/// Completes an algorithm's class, so that QGIS can copy it.
template <class Own> class Registered final : public Own {
    QgsProcessingAlgorithm* createInstance() const override
    {
        auto* copy = new Registered;
        copy->mIsPrototype = false;
        return copy;
    }
};

} // namespace tinsmith::plugin
