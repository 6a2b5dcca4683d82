#pragma once

#include "tinsmith/tin.h"

namespace tinsmith::test {

/// Figure 4 of Margaliot and Gotsman, step by step and with no regard for speed, from a Delaunay
/// triangulation. It shares only the least squares and Nadler's formula with locDel(). The
/// fit divides by that power of the distance.
Tin swappedAsInThePaper(Tin tin, double power = 2);

} // namespace tinsmith::test
