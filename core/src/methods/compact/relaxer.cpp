#include "methods/compact/relaxer.h"

#include "geometry/predicates.h"

namespace tinsmith {
namespace {

/// Keeps the model solvable where the faces fit their samples exactly.
constexpr double leastCurvature = 0.01;
/// A step that promises less than this share of the cost is not worth measuring.
constexpr double leastPromise = 0.005;
/// How many samples a vertex chooses from.
constexpr std::size_t choices = 12;
/// How strongly long steps are damped, since the faces then change their samples. The few crossings
/// of a TIN's edges change less.
constexpr double dampingAmongSamples = 0.3;
constexpr double dampingOnTin = 0.1;
/// Other steps to try where the best would make too small an angle, as multiples of that step along
/// it and across it.
constexpr std::array<Point2, 7> detours{
    {{0.7, 0}, {0.75, 0.43}, {0.75, -0.43}, {0.45, 0}, {0.25, 0.43}, {0.25, -0.43}, {0.2, 0}}};
/// The strain is steeper than the model, whose step would stop well short. A step among samples
/// has few places to land on.
constexpr double overRelaxation = 2;
constexpr double overRelaxationToSamples = 1.3;

/// The faces that flipping the edge would make, as Triangulation::flip() orders them.
std::array<Triangle, 2> flipped(const Triangulation& mesh, Edge e)
{
    const Point3& c = mesh.point(mesh.apex(e));
    const Point3& d = mesh.point(mesh.apex(mesh.twin(e)));
    return {Triangle{d, c, mesh.point(mesh.tail(e))}, Triangle{c, d, mesh.point(mesh.head(e))}};
}

} // namespace

bool Relaxer::mayFlip(Edge e) const
{
    if (!mesh_.isFree(e))
        return false;
    const auto [left, right] = flipped(mesh_, e);
    const double leftArea = doubleArea(left);
    const double rightArea = doubleArea(right);
    if (leftArea <= 0 || rightArea <= 0)
        return false;
    // Where the diagonals cross, the surface would jump by this much.
    const auto& [d, c, a] = left;
    const Point3& b = right[2];
    const double jump =
        between(a, b, leftArea / (leftArea + rightArea)).z -
        between(d, c, cross(a.xy() - b.xy(), d.xy() - b.xy()) / (leftArea + rightArea)).z;
    const std::array halves{e, mesh_.twin(e)};
    StrainedMesh::AngleRule angles(strained_, halves);
    return std::abs(jump) <= 2 * strained_.job().limit &&
           angles.allows(left, strained_.quality(left)) &&
           angles.allows(right, strained_.quality(right)) &&
           strained_.job().shape.allowsEdge(c.xy(), d.xy());
}

float Relaxer::flip(Edge e, Overshoot overshoot)
{
    if (!mayFlip(e))
        return 0;
    const auto [left, right] = flipped(mesh_, e);
    const float before =
        strained_.strain(faceOf(e)).cost + strained_.strain(faceOf(mesh_.twin(e))).cost;
    const auto rulesOut = [&](const Strain& strain, float cost) {
        return cost >= before || (overshoot == Overshoot::Forbidden && !strain.fits());
    };
    const Strain leftStrain = strained_.strainOf(left, strained_.quality(left));
    if (rulesOut(leftStrain, leftStrain.cost))
        return 0;
    const Strain rightStrain = strained_.strainOf(right, strained_.quality(right));
    if (rulesOut(rightStrain, leftStrain.cost + rightStrain.cost))
        return 0;
    const Edge diagonal = mesh_.flip(e);
    strained_.setStrain(faceOf(diagonal), leftStrain);
    strained_.setStrain(faceOf(mesh_.twin(diagonal)), rightStrain);
    return before - (leftStrain.cost + rightStrain.cost);
}

double Relaxer::Model::change(const Eigen::Vector3d& step) const
{
    double sum = 0;
    for (int i = 0; i < 3; ++i)
        sum += step[i] *
               (gradient[i] +
                (hessian(i, 0) * step[0] + hessian(i, 1) * step[1] + hessian(i, 2) * step[2]) / 2);
    return sum;
}

Eigen::Vector3d Relaxer::Model::withBestHeight(Point2 step) const
{
    return {step.x, step.y,
            -(gradient.z() + hessian(2, 0) * step.x + hessian(2, 1) * step.y) / hessian(2, 2)};
}

Relaxer::Model Relaxer::modelOfStar()
{
    Model model;
    // A band may be far narrower here than the job's limit, which is where it is widest.
    const double width = strained_.job().samples.widthAt(mesh_.point(star_.centre));
    const double least = leastCurvature / square(width);
    model.limit = width * strained_.job().limit;
    blades_.resize(star_.rim.size());
    for (std::size_t i = 0; i < blades_.size(); ++i) {
        const Edge e = star_.rim[i];
        const Strain& strain = strained_.strain(faceOf(e));
        Blade& blade = blades_[i];
        blade.triangle = mesh_.triangle(faceOf(e));
        blade.corner = sideOf(previous(e));
        // Sliding a corner along its face's plane leaves the face as it was; only rising above the
        // plane counts.
        const Point2 slope = Plane(blade.triangle).slope;
        const Eigen::Vector3d rise(-slope.x, -slope.y, 1);
        model.cost += strain.cost;
        model.gradient += static_cast<double>(strain.slope[blade.corner]) * rise;
        model.hessian += (strain.curvature[blade.corner] + least) * rise * rise.transpose();
        model.size += squaredLength(mesh_.xy(star_.ring[i]) - mesh_.xy(star_.centre));
    }
    const double perLimit = 1 / strained_.job().limit;
    model.gradient *=
        (strained_.placesFreely() ? overRelaxation : overRelaxationToSamples) * perLimit;
    model.hessian *= perLimit * perLimit;
    model.size /= static_cast<double>(blades_.size());
    return model;
}

Point2 Relaxer::bestStepInPlan(const Model& model) const
{
    if (mesh_.hold(star_.centre) != Hold::Free)
        return {};
    // The height is eliminated.
    const auto& h = model.hessian;
    const double damping = (isOnTin_ ? dampingOnTin : dampingAmongSamples) * h(2, 2) *
                           square(model.limit) / model.size;
    const Point2 coupling{h(0, 2), h(1, 2)};
    const Point2 gradient =
        Point2{model.gradient.x(), model.gradient.y()} - model.gradient.z() / h(2, 2) * coupling;
    const Metric reduced{h(0, 0) - square(coupling.x) / h(2, 2) + damping,
                         h(0, 1) - coupling.x * coupling.y / h(2, 2),
                         h(1, 1) - square(coupling.y) / h(2, 2) + damping};
    Point2 step = -1 / reduced.determinant() *
                  Point2{reduced.yy * gradient.x - reduced.xy * gradient.y,
                         reduced.xx * gradient.y - reduced.xy * gradient.x};
    if (star_.isOpen()) {
        const Point2 outline = mesh_.xy(star_.ring.back()) - mesh_.xy(star_.ring.front());
        step = -dot(gradient, outline) / reduced.squaredLength(outline) * outline;
    }
    return squaredLength(step) < model.size ? step : Point2{};
}

float Relaxer::move(Vertex v, Overshoot overshoot)
{
    const bool fitsHeights = strained_.fitsHeights();
    if (mesh_.hold(v) == Hold::Fixed || (mesh_.hold(v) == Hold::Pinned && !fitsHeights))
        return 0;
    mesh_.starOf(v, star_);
    angles_ = {strained_, star_.rim};
    const Model model = modelOfStar();
    return strained_.placesFreely() ? moveFreely(model, overshoot) : moveToSample(model, overshoot);
}

float Relaxer::moveFreely(const Model& model, Overshoot overshoot)
{
    const Point3 from = mesh_.point(star_.centre);
    const Point2 best = bestStepInPlan(model);
    const auto placeAfter = [&](Point2 step) {
        return step == Point2{} ? from.xy() : strained_.placeNear(from.xy() + step);
    };
    bool failedOnce = false;
    for (const double share : {1.0, 0.4, 0.0}) {
        Point2 to = placeAfter(share * best);
        bool isAllowed = allows(to);
        for (std::size_t i = 0; share == 1 && !isAllowed && i < detours.size(); ++i) {
            to = placeAfter(detours[i].x * best + detours[i].y * Point2{-best.y, best.x});
            isAllowed = allows(to);
        }
        if (!isAllowed)
            continue;
        Eigen::Vector3d step = model.withBestHeight(to - from.xy());
        if (failedOnce)
            step.z() += 0.5 * model.gradient.z() / model.hessian(2, 2);
        step.z() = strained_.nearGround(to, from.z + step.z()) - from.z;
        if (!(-model.change(step) >= leastPromise * model.cost))
            continue;
        if (const float gain = tryPlace(withHeight(to, from.z + step.z()), model, overshoot);
            gain > 0 || std::exchange(failedOnce, true))
            return gain;
    }
    return 0;
}

float Relaxer::moveToSample(const Model& model, Overshoot overshoot)
{
    const SampleSet& samples = strained_.job().samples;
    const Point3 from = mesh_.point(star_.centre);
    // A dozen or so samples round the best position, however dense they are.
    const Point2 target = from.xy() + bestStepInPlan(model);
    const double widest = mesh_.hold(star_.centre) == Hold::Free ? std::sqrt(model.size) * 0.7
                                                                 : samples.frame().snap();
    near_.clear();
    for (double radius = widest / 16; near_.size() < choices && radius <= widest; radius *= 2) {
        near_.clear();
        samples.collect(grown({target.x, target.y, target.x, target.y}, radius), near_);
    }
    if (strained_.fitsHeights())
        samples.collect(Box{from.x, from.y, from.x, from.y}, near_);

    places_.clear();
    for (const Point3& sample : near_) {
        Eigen::Vector3d step = model.withBestHeight(sample.xy() - from.xy());
        const double leeway = strained_.leeway(sample);
        const double z = std::clamp(from.z + step.z(), sample.z - leeway, sample.z + leeway);
        step.z() = z - from.z;
        if (const Point3 place = withHeight(sample.xy(), z); place != from)
            places_.emplace_back(model.change(step), place);
    }
    // The model ranks long steps fairly but overrates their cost, so it rules none out.
    int attempts = overshoot == Overshoot::Allowed ? 4 : 2;
    while (attempts > 0 && !places_.empty()) {
        const auto best = std::ranges::min_element(places_, {}, &std::pair<double, Point3>::first);
        const Point3 place = best->second;
        std::erase_if(places_, [&](const auto& other) { return other.second == place; });
        if (!allows(place.xy()))
            continue;
        if (const float gain = tryPlace(place, model, overshoot); gain > 0)
            return gain;
        --attempts;
    }
    return 0;
}

bool Relaxer::allows(Point2 p)
{
    const bool stays = p == mesh_.xy(star_.centre);
    if (!stays && mesh_.hold(star_.centre) != Hold::Free)
        return false;
    if (!stays && star_.isOpen() &&
        orientation(mesh_.xy(star_.ring.front()), mesh_.xy(star_.ring.back()), p) != 0)
        return false;
    for (Blade& blade : blades_) {
        blade.triangle[blade.corner] = withHeight(p, 0);
        blade.quality = strained_.quality(blade.triangle);
        if (!stays && !angles_.allows(blade.triangle, blade.quality))
            return false;
    }
    return stays || std::ranges::all_of(star_.ring, [&](Vertex v) {
               return strained_.job().shape.allowsEdge(p, mesh_.xy(v));
           });
}

float Relaxer::tryPlace(const Point3& p, const Model& model, Overshoot overshoot)
{
    double gain = model.cost;
    for (Blade& blade : blades_)
        blade.triangle[blade.corner] = p;
    for (Blade& blade : blades_) {
        blade.strain = strained_.strainOf(blade.triangle, blade.quality);
        gain -= blade.strain.cost;
        if (!(gain > 0) || (overshoot == Overshoot::Forbidden && !blade.strain.fits()))
            return 0;
    }
    mesh_.move(star_.centre, p);
    for (std::size_t i = 0; i < blades_.size(); ++i)
        strained_.setStrain(faceOf(star_.rim[i]), blades_[i].strain);
    return std::max(static_cast<float>(gain), std::numeric_limits<float>::min());
}

} // namespace tinsmith
