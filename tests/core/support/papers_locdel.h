#pragma once

#include "tinsmith/tin.h"

namespace tinsmith::test {

/// Figure 4 of Margaliot and Gotsman, step by step and with no regard for speed, from a Delaunay
/// triangulation. It shares only the least squares and Nadler's formula with locDel().
Tin swappedAsInThePaper(Tin tin);

} // namespace tinsmith::test
