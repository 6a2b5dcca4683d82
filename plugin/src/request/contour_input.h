// What CONTOURS does to the input, and what the log says without it.
#pragma once

#include "request/request.h"
#include "request/scatter_joiner.h"

namespace tinsmith::plugin {

/// Adds a note if the lines look like contours and the request does not say that they are.
void suggestContours(const Scatter& scatter, const QString& name, const Request& request,
                     const Reporter& reporter);

/// For an input that has no lines.
void warnOfUnusedContours(const Request& request, const Reporter& reporter);

/// For a joiner that interpolateContours() has seen. Tiles take only the vertices of its ground.
void warnOfContoursInTiles(const ScatterJoiner& joiner, const Request& request,
                           const Reporter& reporter);

/// Replaces the lines and the points by the mesh of their ground. That has the domain's gaps
/// already, so it takes them from the domain.
void interpolateContours(ScatterJoiner& joiner, Domain& domain, const Request& request,
                         const Reporter& reporter);

} // namespace tinsmith::plugin
