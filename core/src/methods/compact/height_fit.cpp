// Gauss-Seidel on the normal equations, with each step shortened until the star fits.
#include "methods/compact/height_fit.h"

namespace tinsmith {
namespace {

class HeightFit {
  public:
    HeightFit(Triangulation& mesh, const Job& job, const Rules& rules)
        : strained_(mesh, job, rules), mesh_(mesh), job_(job), shares_(mesh.faceSlots())
    {
    }

    /// Returns whether the height changed.
    bool improve(Vertex v);

  private:
    /// A face's share of the normal equations, by its corners.
    struct Share {
        /// The sums of each sample's error times its weight.
        std::array<double, 3> gradient{};
        /// The sums of the products of its weights.
        std::array<std::array<double, 3>, 3> mass{};
    };

    [[nodiscard]] Share& shareOf(Face f);
    /// The nearest to `z` that the centre may be, or NaN.
    [[nodiscard]] double allowedHeight(double z) const;
    /// `gain` is the fall in the squared errors, in limits. It must outweigh any rise in the
    /// strain, or the fit would press samples against the limit, and the ground between them past
    /// it.
    bool tryHeight(double z, double gain);

    StrainedMesh strained_;
    Triangulation& mesh_;
    const Job& job_;
    std::vector<std::optional<Share>> shares_;
    Star star_;
    std::vector<Point3> samples_;
    std::vector<Strain> strains_;
};

HeightFit::Share& HeightFit::shareOf(Face f)
{
    std::optional<Share>& known = shares_[index(f)];
    if (known)
        return *known;
    const Triangle t = mesh_.triangle(f);
    samples_.clear();
    job_.samples.collect(t, samples_);
    const double perArea = 1 / doubleArea(t);
    const Point2 u = perArea * (t[1].xy() - t[0].xy());
    const Point2 v = perArea * (t[2].xy() - t[0].xy());
    Share share;
    for (const Point3& sample : samples_) {
        const Point2 p = sample.xy() - t[0].xy();
        const double b = cross(p, v);
        const double c = cross(u, p);
        const std::array weights{1 - b - c, b, c};
        const double error = t[0].z - sample.z + b * (t[1].z - t[0].z) + c * (t[2].z - t[0].z);
        for (std::size_t i = 0; i < 3; ++i) {
            share.gradient[i] += weights[i] * error;
            for (std::size_t j = 0; j <= i; ++j)
                share.mass[i][j] += weights[i] * weights[j];
        }
    }
    for (std::size_t i = 0; i < 3; ++i)
        for (std::size_t j = 0; j < i; ++j)
            share.mass[j][i] = share.mass[i][j];
    return known.emplace(share);
}

double HeightFit::allowedHeight(double z) const
{
    const Point2 p = mesh_.xy(star_.centre);
    if (strained_.placesFreely())
        return strained_.nearGround(p, z);
    const std::optional<Point3> sample = job_.samples.sampleAt(p);
    if (!sample)
        return noHeight;
    return std::clamp(z, sample->z - strained_.leeway(*sample),
                      sample->z + strained_.leeway(*sample));
}

bool HeightFit::tryHeight(double z, double gain)
{
    strains_.clear();
    for (const Edge e : star_.rim) {
        Triangle t = mesh_.triangle(faceOf(e));
        t[sideOf(previous(e))].z = z;
        const Strain& strain = strains_.emplace_back(strained_.strainOf(t, strained_.quality(t)));
        if (!strain.fits())
            return false;
        gain -= strain.cost - strained_.strain(faceOf(e)).cost;
    }
    if (gain <= 0)
        return false;
    const Point3 from = mesh_.point(star_.centre);
    mesh_.move(star_.centre, withHeight(from.xy(), z));
    for (std::size_t i = 0; i < strains_.size(); ++i) {
        const Edge e = star_.rim[i];
        strained_.setStrain(faceOf(e), strains_[i]);
        Share& share = shareOf(faceOf(e));
        for (std::size_t corner = 0; corner < 3; ++corner)
            share.gradient[corner] += (z - from.z) * share.mass[corner][sideOf(previous(e))];
    }
    return true;
}

bool HeightFit::improve(Vertex v)
{
    // As a share of the limit.
    constexpr double leastStep = 0.03;
    strained_.focusOn(mesh_.xy(v));
    mesh_.starOf(v, star_);
    double gradient = 0;
    // With next to no samples under its faces, a vertex stays as it is.
    double mass = 0.01;
    for (const Edge e : star_.rim) {
        const Share& share = shareOf(faceOf(e));
        const std::size_t corner = sideOf(previous(e));
        gradient += share.gradient[corner];
        mass += share.mass[corner][corner];
    }
    const double from = mesh_.point(v).z;
    const double limit = job_.limit * job_.samples.widthAt(mesh_.point(v));
    for (double step = allowedHeight(from - gradient / mass) - from;
         step * gradient < 0 && std::abs(step) > leastStep * limit; step *= 0.4)
        if (tryHeight(from + step, -step * (2 * gradient + mass * step) / square(limit)))
            return true;
    return false;
}

} // namespace

void fitHeightsIn(Triangulation& mesh, const Job& job, const Rules& rules)
{
    // A third gains next to nothing.
    constexpr int sweeps = 2;
    std::vector<Vertex> restless;
    for (const Vertex v : mesh.vertices())
        if (mesh.hold(v) != Hold::Fixed && (mesh.marks(v) & mark::fitted) == 0) {
            restless.push_back(v);
            mesh.setMarks(v, mesh.marks(v) | mark::fitted);
        }
    HeightFit fit(mesh, job, rules);
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        std::vector<Vertex> moved;
        for (const Vertex v : restless) {
            if (index(v) % 64 == 0)
                job.monitor.poll();
            if (fit.improve(v))
                moved.push_back(v);
        }
        restless = std::move(moved);
    }
}

} // namespace tinsmith
