#include "methods/compact/relaxer.h"

#include "geometry/predicates.h"
#include "samples/subcell.h"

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
constexpr double dampingAmongSamples = 0.5;
constexpr double dampingOnTin = 0.1;
/// Other steps to try where the best would make too small an angle, as multiples of that step along
/// it and across it.
constexpr std::array<Point2, 7> detours{
    {{0.7, 0}, {0.75, 0.43}, {0.75, -0.43}, {0.45, 0}, {0.25, 0.43}, {0.25, -0.43}, {0.2, 0}}};

} // namespace

float Relaxer::flip(Edge e, Overshoot overshoot)
{
    if (!mesh_.isFree(e))
        return 0;
    const Point3& a = mesh_.point(mesh_.tail(e));
    const Point3& b = mesh_.point(mesh_.head(e));
    const Point3& c = mesh_.point(mesh_.apex(e));
    const Point3& d = mesh_.point(mesh_.apex(mesh_.twin(e)));
    const Triangle left{d, c, a};
    const Triangle right{c, d, b};
    const double leftArea = doubleArea(left);
    const double rightArea = doubleArea(right);
    if (leftArea <= 0 || rightArea <= 0)
        return 0;
    // Where the diagonals cross, the surface would jump by this much.
    const double jump =
        between(a, b, leftArea / (leftArea + rightArea)).z -
        between(d, c, cross(a.xy() - b.xy(), d.xy() - b.xy()) / (leftArea + rightArea)).z;
    if (std::abs(jump) > 2 * strained_.job().limit)
        return 0;
    const double leftQuality = strained_.quality(left);
    const double rightQuality = strained_.quality(right);
    if (std::min(leftQuality, rightQuality) <=
            strained_.qualityToBeat(std::array{e, mesh_.twin(e)}) ||
        !strained_.job().shape.allowsEdge(c.xy(), d.xy()))
        return 0;

    const float before =
        strained_.strain(faceOf(e)).cost + strained_.strain(faceOf(mesh_.twin(e))).cost;
    const auto rulesOut = [&](const Strain& strain, float cost) {
        return cost >= before || (overshoot == Overshoot::Forbidden && !strain.fits());
    };
    const Strain leftStrain = strained_.strainOf(left, leftQuality);
    if (rulesOut(leftStrain, leftStrain.cost))
        return 0;
    const Strain rightStrain = strained_.strainOf(right, rightQuality);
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
    const double perLimit = 1 / strained_.job().limit;
    for (const Edge e : star_.rim) {
        const Strain& strain = strained_.strain(faceOf(e));
        const std::size_t corner = sideOf(previous(e));
        // Sliding a corner along its face's plane leaves the face as it was; only rising above the
        // plane counts.
        const Point2 slope = Plane(mesh_.triangle(faceOf(e))).slope;
        const Eigen::Vector3d rise(-slope.x * perLimit, -slope.y * perLimit, perLimit);
        model.cost += strain.cost;
        model.gradient += static_cast<double>(strain.slope[corner]) * rise;
        model.hessian += (strain.curvature[corner] + leastCurvature) * rise * rise.transpose();
        model.size += squaredLength(mesh_.xy(mesh_.tail(e)) - mesh_.xy(star_.centre));
    }
    model.size /= static_cast<double>(star_.rim.size());
    return model;
}

Point2 Relaxer::bestStepInPlan(const Model& model) const
{
    if (mesh_.hold(star_.centre) != Hold::Free)
        return {};
    // The height is eliminated.
    const auto& h = model.hessian;
    const double damping = (isOnTin_ ? dampingOnTin : dampingAmongSamples) * h(2, 2) *
                           square(strained_.job().limit) / model.size;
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
    qualityToBeat_ = -1;
    const Model model = modelOfStar();
    if (!strained_.placesFreely())
        return moveToSample(model, overshoot);
    const float gain = moveFreely(model, overshoot);
    return gain == 0 && search_ == Search::Thorough ? moveToSample(model, overshoot) : gain;
}

float Relaxer::moveFreely(const Model& model, Overshoot overshoot)
{
    const Point3 from = mesh_.point(star_.centre);
    const double limit = strained_.leeway();
    const Point2 best = bestStepInPlan(model);
    bool failedOnce = false;
    for (const double share : {1.0, 0.4, 0.0}) {
        Point2 to = from.xy();
        if (best != Point2{} && share > 0)
            to = isOnTin_ ? to + share * best : onSubcell(to + share * best);
        bool isAllowed = allows(to);
        for (std::size_t i = 0; isOnTin_ && share == 1 && !isAllowed && i < detours.size(); ++i) {
            to = from.xy() + detours[i].x * best + detours[i].y * Point2{-best.y, best.x};
            isAllowed = allows(to);
        }
        if (!isAllowed)
            continue;
        const double ground = strained_.groundAt(to);
        if (std::isnan(ground))
            continue;
        Eigen::Vector3d step = model.withBestHeight(to - from.xy());
        if (failedOnce)
            step.z() += 0.5 * model.gradient.z() / model.hessian(2, 2);
        step.z() = std::clamp(from.z + step.z(), ground - limit, ground + limit) - from.z;
        if (-model.change(step) < leastPromise * model.cost)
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
    const double leeway = strained_.leeway();
    // A dozen or so samples round the best position, however dense they are.
    const Point2 target = from.xy() + bestStepInPlan(model);
    const double widest = mesh_.hold(star_.centre) == Hold::Free ? std::sqrt(model.size) * 0.7
                                                                 : samples.frame().snap();
    near_.clear();
    for (double radius = widest / 16; near_.size() < choices && radius <= widest; radius *= 2) {
        near_.clear();
        samples.collect(grown({target.x, target.y, target.x, target.y}, radius), near_);
    }
    if (leeway > 0)
        samples.collect(Box{from.x, from.y, from.x, from.y}, near_);

    places_.clear();
    for (const Point3& sample : near_) {
        Eigen::Vector3d step = model.withBestHeight(sample.xy() - from.xy());
        const double z = std::clamp(from.z + step.z(), sample.z - leeway, sample.z + leeway);
        step.z() = z - from.z;
        if (const Point3 place = withHeight(sample.xy(), z); place != from)
            places_.emplace_back(model.change(step), place);
    }
    // The model ranks long steps fairly but overrates their cost, so it rules none out.
    int attempts = overshoot == Overshoot::Allowed || search_ == Search::Thorough ? 4 : 2;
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
    if (p == mesh_.xy(star_.centre))
        return true;
    if (mesh_.hold(star_.centre) != Hold::Free)
        return false;
    if (star_.isOpen() &&
        orientation(mesh_.xy(star_.ring.front()), mesh_.xy(star_.ring.back()), p) != 0)
        return false;
    if (qualityToBeat_ < 0)
        qualityToBeat_ = strained_.qualityToBeat(star_.rim);
    const auto keepsShape = [&](Edge e) {
        return strained_.quality({withHeight(p, 0), mesh_.point(mesh_.tail(e)),
                                  mesh_.point(mesh_.head(e))}) > qualityToBeat_;
    };
    const auto isNearEnough = [&](Vertex v) {
        return strained_.job().shape.allowsEdge(p, mesh_.xy(v));
    };
    return std::ranges::all_of(star_.rim, keepsShape) &&
           std::ranges::all_of(star_.ring, isNearEnough);
}

float Relaxer::tryPlace(const Point3& p, const Model& model, Overshoot overshoot)
{
    double gain = model.cost;
    strains_.clear();
    for (const Edge e : star_.rim) {
        Triangle t = mesh_.triangle(faceOf(e));
        t[sideOf(previous(e))] = p;
        const Strain& strain = strains_.emplace_back(strained_.strainOf(t, strained_.quality(t)));
        gain -= strain.cost;
        if (!(gain > 0) || (overshoot == Overshoot::Forbidden && !strain.fits()))
            return 0;
    }
    mesh_.move(star_.centre, p);
    for (std::size_t i = 0; i < strains_.size(); ++i)
        strained_.setStrain(faceOf(star_.rim[i]), strains_[i]);
    return std::max(static_cast<float>(gain), std::numeric_limits<float>::min());
}

} // namespace tinsmith
