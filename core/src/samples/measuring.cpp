#include "samples/measuring.h"

namespace tinsmith {

Tally tallyInParts(FacePiles piles,
                   const std::function<Tally(std::size_t, std::span<const Face>)>& measurePart,
                   Monitor& monitor)
{
    std::vector<Tally> tallies(piles.size());
    forEachPart(piles.size(), [&](std::size_t part) {
        monitor.poll();
        std::vector<Face> faces;
        piles.take(part, faces);
        if (!faces.empty())
            tallies[part] = measurePart(part, faces);
    });

    Tally total;
    for (const Tally& tally : tallies) {
        total.covered += tally.covered;
        total.overLimit += tally.overLimit;
        total.sumOfSquares += tally.sumOfSquares;
        if (tally.maxError > total.maxError) {
            total.maxError = tally.maxError;
            total.worstAt = tally.worstAt;
        }
    }
    return total;
}

} // namespace tinsmith
