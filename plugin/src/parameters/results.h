// What an algorithm returns, declared once and typed like its parameters.
#pragma once

#include <QStringList>
#include <QVariantMap>
#include <qgsprocessingoutputs.h>

#include "parameters/parameter.h"

class QgsProcessingContext;

namespace tinsmith::plugin {

/// The value is a count (std::size_t), a measure (double), a folder (QString) or layers
/// (QStringList).
template <class Value> struct Output {
    const char* name;
    /// Mark it with QT_TR_NOOP.
    const char* label;

    [[nodiscard]] constexpr Output withLabel(const char* text) const { return {name, text}; }

    [[nodiscard]] QgsProcessingOutputDefinition* define() const
    {
        if constexpr (std::is_same_v<Value, QString>)
            return new QgsProcessingOutputFolder(name, translated(label));
        else if constexpr (std::is_same_v<Value, QStringList>)
            return new QgsProcessingOutputMultipleLayers(name, translated(label));
        else
            return new QgsProcessingOutputNumber(name, translated(label));
    }
};

/// A result of any type, as an entry in an algorithm's list.
struct AnyOutput {
    template <class Value>
    AnyOutput(const Output<Value>& output) : define([output] { return output.define(); })
    {
    }

    std::function<QgsProcessingOutputDefinition*()> define;
};

using OutputList = std::vector<AnyOutput>;

/// Collects the results of a run, on the worker's thread.
class Results {
  public:
    explicit Results(QgsProcessingContext& context) : mContext(context) {}

    template <class Value>
    void set(const Output<Value>& output, const std::type_identity_t<Value>& value)
    {
        if constexpr (std::is_same_v<Value, std::size_t>)
            mValues.insert(output.name, static_cast<qlonglong>(value));
        else if constexpr (std::is_same_v<Value, QStringList>)
            mValues.insert(output.name, QVariant(value).toList());
        else
            mValues.insert(output.name, value);
    }

    /// Says where a destination was written.
    template <class Kind>
    requires Kind::isDestination void set(const Parameter<Kind>& destination, const QString& path)
    {
        mValues.insert(destination.name, path);
    }

    [[nodiscard]] const QVariantMap& values() const { return mValues; }

    /// The worker's own context, which keeps a new layer until QGIS hands it to the main thread.
    [[nodiscard]] QgsProcessingContext& layerContext() const { return mContext; }

  private:
    QgsProcessingContext& mContext;
    QVariantMap mValues;
};

namespace result {

using Count = Output<std::size_t>;
using Measure = Output<double>;

inline constexpr Count vertices{"VERTICES", QT_TR_NOOP("Vertices")};
inline constexpr Count triangles{"TRIANGLES", QT_TR_NOOP("Triangles")};
inline constexpr Measure maxError{"MAX_ERROR", QT_TR_NOOP("Largest vertical error")};
inline constexpr Measure surfaceError{"SURFACE_ERROR", QT_TR_NOOP("Largest error at any place")};
inline constexpr Measure rmse{"RMSE", QT_TR_NOOP("Root mean square error")};
inline constexpr Count overTolerance{"OVER_TOLERANCE", QT_TR_NOOP("Samples past the tolerance")};
inline constexpr Count uncovered{"UNCOVERED", QT_TR_NOOP("Samples outside the mesh")};
inline constexpr Count skipped{"SKIPPED", QT_TR_NOOP("Unusable records")};
inline constexpr Count falsePits{"FALSE_PITS", QT_TR_NOOP("Hollows that the ground lacks")};
inline constexpr Count tiles{"TILES", QT_TR_NOOP("Tiles")};

} // namespace result

} // namespace tinsmith::plugin
