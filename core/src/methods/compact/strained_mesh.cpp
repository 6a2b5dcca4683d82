#include "methods/compact/strained_mesh.h"

#include "domain/ground.h"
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

StrainedMesh::StrainedMesh(Triangulation& mesh, const Job& job, const Rules& rules)
    : mesh_(mesh), job_(job), rules_(rules),
      fitHeights_(rules.options.fitHeights && job.limit > limitOf(0)),
      isOnGrid_(job.samples.grid() != nullptr),
      placesFreely_(fitHeights_ && (isOnGrid_ || rules.admits ||
                                    (job.samples.surface() != nullptr &&
                                     job.samples.surface()->allowsSteinerPoints()))),
      minQuality_(std::max(square(sineOfDegrees(rules.options.minAngle)), smallestQuality)),
      strains_(mesh.faceSlots(), {unknown})
{
}

double StrainedMesh::leeway(const Point3& ground) const
{
    // The rest is for rounding.
    constexpr double shareOfLimit = 0.999;
    return fitHeights_ ? job_.limit * shareOfLimit * job_.samples.widthAt(ground) : 0;
}

double StrainedMesh::nearGround(Point2 p, double z) const
{
    const double ground = groundAt(p);
    if (std::isnan(ground))
        return ground;
    const double room = leeway(withHeight(p, ground));
    return std::clamp(z, ground - room, ground + room);
}

double StrainedMesh::groundAt(Point2 p) const
{
    if (const Grid* grid = job_.samples.grid(); grid != nullptr)
        return bilinear(*grid, p, 0);
    const SurfaceSamples* surface = job_.samples.surface();
    return (surface != nullptr ? surface->ground() : job_.ground->surface()).heightAt(p);
}

double StrainedMesh::AngleRule::toBeat()
{
    if (!toBeat_) {
        double worst = strained_->minQuality_;
        for (const std::span<const Edge> edges : edges_)
            for (const Edge e : edges)
                worst = std::min(worst, strained_->quality(strained_->mesh_.triangle(faceOf(e))));
        toBeat_ = std::max(worst, smallestQuality);
    }
    return *toBeat_;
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

void StrainedMesh::forgetStrain(Face f)
{
    // A new face replaces nothing.
    if (index(f) >= strains_.size())
        strains_.resize(index(f) + 1);
    setStrain(f, unknown);
}

void StrainedMesh::dropFace(Face f) { setStrain(f, {}); }

void StrainedMesh::beginTrial()
{
    mesh_.beginTrial();
    inTrial_ = true;
    ++trial_;
    changes_.clear();
}

void StrainedMesh::keep()
{
    mesh_.keep();
    inTrial_ = false;
    for (const auto& change : changes_)
        if (mesh_.isLive(change.first))
            wake(change.first);
}

void StrainedMesh::undo()
{
    mesh_.undo();
    inTrial_ = false;
    for (const auto& [face, strain] : changes_)
        strains_[index(face)].strain = strain;
    strains_.resize(mesh_.faceSlots());
}

void StrainedMesh::wake(Face f)
{
    for (const Vertex v : mesh_.corners(f))
        mesh_.setMarks(v, 0);
}

} // namespace tinsmith
