#include "request/record.h"

#include <QLocale>
#include <cmath>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// As the file spells them, from the weakest.
const QStringList guaranteeNames{"none", "samples", "everywhere"};
enum Strength : std::uint8_t { Nowhere, AtTheSamples, AtEveryPlace };

/// Towards the first ground.
struct Promise {
    double tolerance;
    Strength strength;
};

Promise promiseOf(const MeshRecord& record)
{
    const bool isRemeshed = record.totalTolerance.has_value();
    const auto index =
        guaranteeNames.indexOf(isRemeshed ? record.totalGuarantee : record.guarantee);
    return {record.totalTolerance.value_or(record.tolerance.value_or(0)),
            index < 0 ? Nowhere : static_cast<Strength>(index)};
}

} // namespace

MeshRecord scaled(MeshRecord record, double factor)
{
    for (std::optional<double>* tolerance : {&record.tolerance, &record.totalTolerance}) {
        if (*tolerance)
            **tolerance *= std::abs(factor);
    }
    return record;
}

MeshRecord lessExactOf(const MeshRecord& a, const MeshRecord& b)
{
    if (!a.tolerance || !b.tolerance)
        return a.tolerance ? a : b;
    return {std::max(promiseOf(a).tolerance, promiseOf(b).tolerance),
            guaranteeNames[std::min(promiseOf(a).strength, promiseOf(b).strength)]};
}

std::optional<double> boundEverywhere(const MeshRecord& record)
{
    const Promise promise = promiseOf(record);
    const bool holds = record.tolerance && promise.strength == AtEveryPlace &&
                       promise.tolerance >= 0 && std::isfinite(promise.tolerance);
    return holds ? std::optional(promise.tolerance) : std::nullopt;
}

double boundOf(const Result& result)
{
    const Accuracy& accuracy = result.accuracy;
    const double reached = std::max(accuracy.maxError, accuracy.surfaceError.value_or(0));
    const bool met = result.tolerance && !isPast(reached, *result.tolerance);
    return met ? *result.tolerance : reached;
}

MeshRecord recordOf(const Result& result, const MeshRecord& ground, const Reporter& reporter)
{
    const bool everywhere = result.guarantee == Guarantee::Everywhere;
    const double own = boundOf(result);
    MeshRecord record{own, guaranteeNames[everywhere ? AtEveryPlace : AtTheSamples]};
    if (!ground.tolerance)
        return record;

    // The first samples lie between the vertices of the input, where only Everywhere binds.
    const Promise before = promiseOf(ground);
    const Strength strength = everywhere ? before.strength : Nowhere;
    record.totalTolerance = before.tolerance + own;
    record.totalGuarantee = guaranteeNames[strength];
    const auto filled = [&](const QString& pattern) {
        const QLocale locale;
        return pattern.arg(locale.toString(before.tolerance), locale.toString(own),
                           locale.toString(*record.totalTolerance));
    };
    if (strength == AtEveryPlace) {
        reporter.note(filled(QObject::tr("The input is itself a TIN with a tolerance of %1. With "
                                         "%2 more, this mesh is within %3 of the first ground "
                                         "everywhere.")));
    } else if (strength == AtTheSamples) {
        reporter.note(filled(QObject::tr("The input is itself a TIN with a tolerance of %1. With "
                                         "%2 more, this mesh is within %3 of the first ground at "
                                         "its samples.")));
    } else {
        reporter.warn(filled(QObject::tr(
            "The input is itself a TIN with a tolerance of %1. With %2 more that makes %3, but "
            "the error from the first ground can be larger, as a TIN was meshed at its vertices "
            "only. Mesh the first ground instead, or keep GUARANTEE at everywhere.")));
    }
    return record;
}

} // namespace tinsmith::plugin
