// The shapes of a plan, as they are stored beside it.
#pragma once

#include <QByteArray>

#include "tinsmith/domain.h"

namespace tinsmith::plugin {

/// Whether the text holds more than a reader of version 3 knows of.
[[nodiscard]] bool hasBandOrFlats(const Domain& domain);

/// The boundary, the breaklines, the kept points, the band and the flats.
[[nodiscard]] QByteArray constraintsText(const Domain& domain);
[[nodiscard]] Domain constraintsFrom(const QByteArray& text);

} // namespace tinsmith::plugin
