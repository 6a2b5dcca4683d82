#include "ground/ground_surface.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_reduce.h>

namespace tinsmith {

GroundSurface::GroundSurface()
{
    static std::atomic<std::uint64_t> last = 0;
    serial_ = ++last;
}

double GroundSurface::farthestAlongEdges(const Triangulation& mesh, Monitor& monitor) const
{
    const auto measure = [&](const tbb::blocked_range<std::size_t>& slots, double farthest) {
        for (std::size_t slot = slots.begin(); slot < slots.end(); ++slot) {
            if (slot % 1024 == 0)
                monitor.poll();
            const auto f = static_cast<Face>(slot);
            for (const Edge e : edgesOf(f))
                if (mesh.isLive(f) && mesh.isPrimary(e)) {
                    const Peaks peaks =
                        peaksAlong(mesh.point(mesh.tail(e)), mesh.point(mesh.head(e)));
                    farthest = std::max(farthest, std::abs(peaks.worst().error));
                }
        }
        return farthest;
    };
    return tbb::parallel_reduce(tbb::blocked_range<std::size_t>(0, mesh.faceSlots(), 256), 0.0,
                                measure, [](double a, double b) { return std::max(a, b); });
}

} // namespace tinsmith
