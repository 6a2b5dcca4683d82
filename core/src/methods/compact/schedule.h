#pragma once

#include "methods/compact/rules.h"
#include "methods/job.h"

namespace tinsmith {

// Each of these works on every core, and faces that are within the limit stay so.

/// Takes out of the mesh as many vertices as the effort finds. It adds none, and renumbers none.
void thin(Triangulation& mesh, const Job& job, const Rules& rules);

/// The same for the vertices near those whose marks are clear, after a repair.
void thinAgain(Triangulation& mesh, const Job& job, const Rules& rules);

/// Goes on from a thinned mesh with sweeps that also move vertices across it and flip edges at
/// random, until it has no more than `enough` vertices. It renumbers the mesh.
class Stirrer {
  public:
    explicit Stirrer(const Rules& rules) : rules_(rules) {}

    /// Whether the effort, or the time limit, allows another sweep.
    [[nodiscard]] bool hasStamina() const;
    void stir(Triangulation& mesh, const Job& job, std::size_t enough = 0);

  private:
    const Rules& rules_;
    int sweeps_ = 0;
    /// The last sweep that took out a vertex.
    int lastGain_ = 0;
};

/// Makes the most of the vertices that are left: lowers the strain after a stirring, and then fits
/// the heights by least squares. It renumbers the mesh.
void polish(Triangulation& mesh, const Job& job, const Rules& rules);

/// What to expect on terrain, for planning only.
struct Forecast {
    /// The share of the time that goes to the greedy mesh.
    double refining;
    /// Greedy's vertices for each that is left. It errs on the high side.
    double shrinkage;
};
[[nodiscard]] Forecast forecastOf(const CompactOptions& options);

} // namespace tinsmith
