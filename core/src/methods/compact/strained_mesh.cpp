#include "methods/compact/strained_mesh.h"

#include "ground/surface_samples.h"
#include "samples/bilinear.h"

namespace tinsmith {
namespace {

constexpr Strain unknown{.cost = -1};

/// That of 0.01 degrees. Whatever it replaces, a face must not turn flat by rounding to the map.
constexpr double smallestQuality = 3e-8;

/// What a flat face costs: about as much as one sample at the limit.
constexpr double sliverCost = 5;

} // namespace

StrainedMesh::StrainedMesh(Triangulation& mesh, const Job& job, const CompactOptions& options)
    : mesh_(mesh), job_(job), fitHeights_(options.fitHeights && job.limit > limitOf(0)),
      minQuality_(std::max(square(sineOfDegrees(options.minAngle)), smallestQuality)),
      strains_(mesh.faceSlots(), unknown)
{
}

double StrainedMesh::leeway() const
{
    // The rest is for rounding.
    constexpr double shareOfLimit = 0.999;
    return fitHeights_ ? job_.limit * shareOfLimit : 0;
}

bool StrainedMesh::placesFreely() const
{
    const SurfaceSamples* surface = job_.samples.surface();
    return fitHeights_ && (job_.samples.grid() != nullptr ||
                           (surface != nullptr && surface->allowsSteinerPoints()));
}

double StrainedMesh::groundAt(Point2 p) const
{
    const Grid* grid = job_.samples.grid();
    return grid != nullptr ? bilinear(*grid, p, 0) : job_.samples.surface()->ground().heightAt(p);
}

double StrainedMesh::qualityToBeat(std::span<const Edge> edges) const
{
    double worst = minQuality_;
    for (const Edge e : edges)
        worst = std::min(worst, quality(mesh_.triangle(faceOf(e))));
    return std::max(worst, smallestQuality);
}

float StrainedMesh::costOfShape(double quality) const
{
    return quality < minQuality_
               ? static_cast<float>(sliverCost * (1 - std::sqrt(quality / minQuality_)))
               : 0;
}

Strain StrainedMesh::strainOf(const Triangle& t, double quality) const
{
    Strain strain = job_.samples.strain(t, job_.limit);
    strain.cost += costOfShape(quality);
    return strain;
}

Strain StrainedMesh::estimateOf(const Triangle& t, double quality, float reach) const
{
    Strain strain;
    strain.settle(job_.samples.worst(t, job_.limit, 1.001 * reach * job_.limit).error / job_.limit);
    strain.cost = static_cast<float>(square(square(strain.worst))) + costOfShape(quality);
    return strain;
}

void StrainedMesh::forgetStrain(Face f) { setStrain(f, unknown); }

void StrainedMesh::setStrain(Face f, const Strain& strain)
{
    if (inTrial_)
        changes_.emplace_back(f, strains_[index(f)]);
    strains_[index(f)] = strain;
}

void StrainedMesh::beginTrial()
{
    mesh_.beginTrial();
    inTrial_ = true;
    changes_.clear();
}

void StrainedMesh::keep()
{
    mesh_.keep();
    inTrial_ = false;
    for (const auto& change : changes_)
        wake(change.first);
}

void StrainedMesh::undo()
{
    mesh_.undo();
    inTrial_ = false;
    for (; !changes_.empty(); changes_.pop_back())
        strains_[index(changes_.back().first)] = changes_.back().second;
}

void StrainedMesh::wake(Face f)
{
    for (const Vertex v : mesh_.corners(f))
        mesh_.setMarks(v, 0);
}

} // namespace tinsmith
