#pragma once

#include <qgsprocessingparameters.h>
#include <qgsprocessingutils.h>

#include "input/open_input.h"

namespace tinsmith::plugin {

/// A parameter of one layer, of several or of a mesh that leaves files to our readers. QGIS would
/// open them to check or to log the value: it refuses some that we read, and crashes on others.
template <class LayerParameter> class LenientParameter : public LayerParameter {
  public:
    using LayerParameter::LayerParameter;

    QgsProcessingParameterDefinition* clone() const override { return new LenientParameter(*this); }

    bool checkValueIsAcceptable(const QVariant& value,
                                QgsProcessingContext* /*context*/) const override
    {
        return value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>() ||
               LayerParameter::checkValueIsAcceptable(value, nullptr);
    }

    QString valueAsPythonString(const QVariant& value, QgsProcessingContext& context) const override
    {
        if (value.userType() == QMetaType::QVariantList ||
            value.userType() == QMetaType::QStringList) {
            QStringList items;
            for (const QVariant& item : value.toList())
                items.append(itemAsPythonString(item, context));
            return '[' + items.join(',') + ']';
        }
        return itemAsPythonString(value, context);
    }

    QString createFileFilter() const override
    {
        constexpr bool meshesOnly = std::is_same_v<LayerParameter, QgsProcessingParameterMeshLayer>;
        return inputFileFilter(meshesOnly) + ";;" + LayerParameter::createFileFilter();
    }

  private:
    static QString itemAsPythonString(const QVariant& value, QgsProcessingContext& context)
    {
        const bool isOpen =
            QgsProcessingUtils::mapLayerFromString(value.toString(), context, false);
        if (value.userType() == QMetaType::QString && !isOpen)
            return QgsProcessingUtils::stringToPythonLiteral(value.toString());
        return QgsProcessingParameterMapLayer({}).valueAsPythonString(value, context);
    }
};

} // namespace tinsmith::plugin
