// Parameters and results as typed constants. Each is declared once, and named in no string again.
#pragma once

#include <QString>
#include <functional>
#include <tuple>
#include <vector>

class QgsProcessingOutputDefinition;
class QgsProcessingParameterDefinition;

namespace tinsmith::plugin {

class Arguments;
using Definition = QgsProcessingParameterDefinition;

/// The translation of a literal that was marked with QT_TR_NOOP.
[[nodiscard]] QString translated(const char* text);

/// A kind, such as those in kinds.h, has two functions: define(name, label) makes QGIS's
/// definition, and read(name, arguments) gives the value in the type that the code wants.
template <class Kind> struct Parameter {
    const char* name;
    Kind kind;
    /// Mark both with QT_TR_NOOP.
    const char* label;
    const char* help;
    bool isAdvanced = false;

    // The same parameter, as one algorithm presents it.

    [[nodiscard]] constexpr Parameter withLabel(const char* text) const
    {
        return {name, kind, text, help, isAdvanced};
    }
    [[nodiscard]] constexpr Parameter withHelp(const char* text) const
    {
        return {name, kind, label, text, isAdvanced};
    }
    [[nodiscard]] constexpr Parameter asAdvanced() const { return {name, kind, label, help, true}; }
};

template <class Kind, class... More> Parameter(const char*, Kind, More...) -> Parameter<Kind>;

/// For the last field of a Parameter.
inline constexpr bool advanced = true;

/// A parameter of any kind, as an entry in an algorithm's list.
struct AnyParameter {
    template <class Kind>
    AnyParameter(const Parameter<Kind>& parameter)
        : name(parameter.name), help(parameter.help), isAdvanced(parameter.isAdvanced),
          define([parameter] {
              return parameter.kind.define(parameter.name, translated(parameter.label));
          })
    {
        if constexpr (requires { Kind::isCheckedEarly; }) {
            check = [parameter](const Arguments& arguments) {
                std::ignore = parameter.kind.read(parameter.name, arguments);
            };
        }
    }

    const char* name;
    const char* help;
    bool isAdvanced;
    std::function<Definition*()> define;
    /// Fails for a bad value. Empty for a kind that has to open or name a file to tell.
    std::function<void(const Arguments&)> check;
};

using ParameterList = std::vector<AnyParameter>;

[[nodiscard]] inline ParameterList operator+(ParameterList first, const ParameterList& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace tinsmith::plugin
