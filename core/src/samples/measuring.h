// The final measurement goes through the samples a part at a time, on all the threads.
#pragma once

#include <functional>
#include <span>

#include <hwy/cache_control.h>

#include "samples/tally.h"
#include "support/monitor.h"
#include "triangulation/face_piles.h"

namespace tinsmith {

/// Calls visit(triangles) for some of the faces at a time, so that their cache misses overlap.
template <class Visit>
void forEachBatch(const Triangulation& mesh, std::span<const Face> faces, Visit visit)
{
    std::array<Triangle, 64> batch;
    for (std::size_t first = 0; first < faces.size(); first += batch.size()) {
        const std::size_t count = std::min(batch.size(), faces.size() - first);
        for (std::size_t i = 0; i < count; ++i)
            batch[i] = mesh.triangle(faces[first + i]);
        // The next batch's corners, and the faces of the one after, arrive during the visit.
        for (std::size_t i = first + count; i < std::min(first + 2 * count, faces.size()); ++i) {
            for (const Vertex v : mesh.corners(faces[i]))
                hwy::Prefetch(&mesh.point(v));
            hwy::Prefetch(&mesh.corners(faces[std::min(i + count, faces.size() - 1)]));
        }
        visit(std::span<const Triangle>(batch.data(), count));
    }
}

/// Each pile has the faces that reach into one part of the samples. Gives `measurePart` its number
/// and those faces, and adds up the results in the order of the parts.
[[nodiscard]] Tally
tallyInParts(FacePiles piles,
             const std::function<Tally(std::size_t, std::span<const Face>)>& measurePart,
             Monitor& monitor);

} // namespace tinsmith
