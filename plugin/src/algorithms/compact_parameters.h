#pragma once

#include "parameters/kinds.h"
#include "tinsmith/compact.h"

namespace tinsmith::plugin {

namespace param {

inline constexpr Parameter effort{
    "EFFORT",
    kind::choice(CompactOptions().effort, QT_TR_NOOP("Fast"), QT_TR_NOOP("Normal"),
                 QT_TR_NOOP("Best")),
    QT_TR_NOOP("Effort"), QT_TR_NOOP("More effort takes more time and gives fewer triangles.")};

inline constexpr Parameter fitHeights{
    "FIT_HEIGHTS", kind::Flag{CompactOptions().fitHeights},
    QT_TR_NOOP("Fit the heights of vertices"),
    QT_TR_NOOP("Lets vertices leave the measured heights, within the tolerance, which saves "
               "triangles. Turn it off to keep every vertex a sample."),
    advanced};

inline constexpr Parameter minAngle{
    "MIN_ANGLE", kind::Number<double>{{CompactOptions().minAngle, 0, 30}},
    QT_TR_NOOP("Smallest angle (degrees)"),
    QT_TR_NOOP("No edit makes a smaller angle unless it improves on what was there. A lower limit "
               "saves triangles but leaves slivers."),
    advanced};

inline constexpr Parameter timeLimit{
    "TIME_LIMIT", kind::OptionalNumber<double>{{.least = 0}}, QT_TR_NOOP("Time limit (seconds)"),
    QT_TR_NOOP("Goes on improving the mesh until the time is up, whatever the effort. The mesh "
               "then depends on the speed of the machine."),
    advanced};

} // namespace param

[[nodiscard]] inline CompactOptions compactOptions(const Arguments& arguments)
{
    return {arguments[param::effort], arguments[param::fitHeights], arguments[param::minAngle]};
}

} // namespace tinsmith::plugin
