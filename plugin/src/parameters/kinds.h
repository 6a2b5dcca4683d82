// The kinds of parameter that hold a plain value.
#pragma once

#include <QStringList>
#include <array>
#include <limits>
#include <optional>
#include <qgscoordinatereferencesystem.h>
#include <span>

#include "input/height_reference.h"
#include "parameters/arguments.h"
#include "tinsmith/geometry.h"

namespace tinsmith::plugin::kind {

/// The limits are included.
struct Range {
    std::optional<double> byDefault = {};
    std::optional<double> least = {};
    std::optional<double> most = {};
};

[[nodiscard]] Definition* defineNumber(const QString& name, const QString& label,
                                       const Range& range, bool isWhole, bool isOptional);
[[nodiscard]] std::optional<double> readNumber(const QString& name, const Arguments& arguments,
                                               const Range& range, bool isWhole, bool isOptional);

/// A double or a whole number. Without a default it must be given.
template <class Value> struct Number {
    static constexpr bool isCheckedEarly = true;
    Range range;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const
    {
        return defineNumber(name, label, range, std::is_integral_v<Value>, false);
    }
    [[nodiscard]] Value read(const QString& name, const Arguments& arguments) const
    {
        return static_cast<Value>(
            *readNumber(name, arguments, range, std::is_integral_v<Value>, false));
    }
};

template <class Value> struct OptionalNumber {
    static constexpr bool isCheckedEarly = true;
    Range range;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const
    {
        return defineNumber(name, label, range, std::is_integral_v<Value>, true);
    }
    [[nodiscard]] std::optional<Value> read(const QString& name, const Arguments& arguments) const
    {
        const auto number = readNumber(name, arguments, range, std::is_integral_v<Value>, true);
        return number ? std::optional(static_cast<Value>(*number)) : std::nullopt;
    }
};

/// Above zero, or empty.
struct Length {
    static constexpr bool isCheckedEarly = true;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] std::optional<double> read(const QString& name, const Arguments& arguments) const;
};

struct Flag {
    bool byDefault = false;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] bool read(const QString& name, const Arguments& arguments) const;
};

using Labels = std::span<const char* const>;
[[nodiscard]] Definition* defineChoice(const QString& name, const QString& label, Labels options,
                                       int byDefault, bool isOptional);
[[nodiscard]] int readChoice(const QString& name, const Arguments& arguments, Labels options,
                             int byDefault);

template <class Enum, std::size_t count> struct Choice {
    static constexpr bool isCheckedEarly = true;
    Enum byDefault;
    std::array<const char*, count> options;
    bool isOptional = false;

    /// For one that is added to an algorithm, as QGIS finds a saved model invalid without it.
    [[nodiscard]] constexpr Choice optional() const { return {byDefault, options, true}; }

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const
    {
        return defineChoice(name, label, options, static_cast<int>(byDefault), isOptional);
    }
    [[nodiscard]] Enum read(const QString& name, const Arguments& arguments) const
    {
        return static_cast<Enum>(readChoice(name, arguments, options, static_cast<int>(byDefault)));
    }
};

/// The options are in the order of the enumeration, and marked with QT_TR_NOOP.
template <class Enum, class... Options> constexpr auto choice(Enum byDefault, Options... options)
{
    return Choice<Enum, sizeof...(Options)>{byDefault, {options...}};
}

/// It may be empty.
struct Text {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QString read(const QString& name, const Arguments& arguments) const;
};

/// Names separated by commas.
struct Names : Text {
    [[nodiscard]] QStringList read(const QString& name, const Arguments& arguments) const;
};

/// Invalid if empty.
struct Crs {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QgsCoordinateReferenceSystem read(const QString& name,
                                                    const Arguments& arguments) const;
    /// What its vertical part declares, which older versions of QGIS drop.
    [[nodiscard]] HeightReference heights(const QString& name, const Arguments& arguments) const;
};

struct Extent {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    /// In the CRS given, which is also that of an extent that names none.
    [[nodiscard]] std::optional<Box> read(const QString& name, const Arguments& arguments,
                                          const QgsCoordinateReferenceSystem& crs) const;
};

} // namespace tinsmith::plugin::kind
