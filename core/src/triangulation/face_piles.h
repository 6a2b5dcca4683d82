#pragma once

#include <hwy/cache_control.h>

#include "support/parallel.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

/// The faces of a mesh, dealt onto numbered piles by all the threads.
class FacePiles {
  public:
    /// deal(face, put) calls put(pile) for each pile that the face belongs on.
    template <class Deal>
    FacePiles(const Triangulation& mesh, std::size_t count, const Deal& deal) : count_(count)
    {
        const Runs runs(mesh.faceSlots(), 2048);
        byRun_.resize(runs.size());
        forEachRun(runs, [&](Run run) {
            std::vector<std::vector<Face>>& piles = byRun_[run.number];
            piles.resize(count);
            for (std::size_t slot = run.first; slot < run.end; ++slot) {
                // The processor foresees the faces, but not their corners.
                if (const auto soon = static_cast<Face>(std::min(slot + 16, run.end - 1));
                    mesh.isLive(soon))
                    for (const Vertex v : mesh.corners(soon))
                        hwy::Prefetch(&mesh.point(v));
                if (const auto f = static_cast<Face>(slot); mesh.isLive(f))
                    deal(f, [&](std::size_t pile) { piles[pile].push_back(f); });
            }
        });
    }

    [[nodiscard]] std::size_t size() const { return count_; }

    /// Moves the faces of a pile into `faces`, in rising order. Threads may take different piles.
    void take(std::size_t pile, std::vector<Face>& faces)
    {
        faces.clear();
        for (std::vector<std::vector<Face>>& piles : byRun_) {
            const std::vector<Face> part = std::move(piles[pile]);
            faces.insert(faces.end(), part.begin(), part.end());
        }
    }

  private:
    std::size_t count_;
    std::vector<std::vector<std::vector<Face>>> byRun_;
};

} // namespace tinsmith
