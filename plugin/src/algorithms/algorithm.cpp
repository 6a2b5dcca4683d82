#include "algorithms/algorithm.h"

#include <qgsprocessingfeedback.h>

#include "algorithms/preselection.h"
#include "provider.h"
#include "support/compat.h"
#include "support/errors.h"
#include "support/running.h"

namespace tinsmith::plugin {
namespace {

QVariantMap declaredOf(const QVariantMap& values, const ParameterList& parameters)
{
    QVariantMap declared;
    for (const AnyParameter& parameter : parameters)
        declared.insert(parameter.name, values.value(parameter.name));
    return declared;
}

} // namespace

void Algorithm::initAlgorithm(const QVariantMap& /*configuration*/)
{
    if (!mIsPrototype)
        setProvider(&lastingProvider());
    for (const AnyParameter& parameter : parameters()) {
        Definition* definition = parameter.define();
        definition->setHelp(translated(parameter.help));
        if (parameter.isAdvanced)
            definition->setFlags(definition->flags() | compat::advancedParameter);
        if (!mIsPrototype && definition->type() == QgsProcessingParameterMapLayer::typeName() &&
            !definition->checkValueIsAcceptable(QVariant()))
            definition->setGuiDefaultValueOverride(preselectedGround());
        addParameter(definition);
    }
    for (const AnyOutput& output : outputs())
        addOutput(output.define());
}

bool Algorithm::checkParameterValues(const QVariantMap& values, QgsProcessingContext& context,
                                     QString* message) const
{
    // Ours come first, as QGIS says only that a value is incorrect.
    try {
        const Arguments arguments(values, context, Reporter(nullptr));
        for (const AnyParameter& parameter : parameters()) {
            if (parameter.check && !QgsProcessingParameters::isDynamic(values, parameter.name))
                parameter.check(arguments);
        }
    } catch (const QgsProcessingException& refusal) {
        if (message)
            *message = refusal.what();
        return false;
    }
    return QgsProcessingAlgorithm::checkParameterValues(values, context, message);
}

bool Algorithm::prepareAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                                 QgsProcessingFeedback* feedback)
{
    mLoad = currentLoad();
    guarded([&] {
        const Arguments arguments(declaredOf(values, parameters()), context, Reporter(feedback));
        open(arguments);
        arguments.files().check();
    });
    return true;
}

QVariantMap Algorithm::processAlgorithm(const QVariantMap& /*values*/,
                                        QgsProcessingContext& context,
                                        QgsProcessingFeedback* feedback)
{
    QgsProcessingFeedback spare(false);
    const Running running(feedback ? *feedback : spare, mLoad);
    const Reporter reporter(feedback ? feedback : &spare);
    Results results(context);
    guarded([&] {
        reporter.stopIfCancelled();
        execute(results, reporter);
    });
    reporter.hooks().progress(1);
    return results.values();
}

QVariantMap Algorithm::postProcessAlgorithm(QgsProcessingContext& context,
                                            QgsProcessingFeedback* /*feedback*/)
{
    guarded([&] { finish(context); });
    return {}; // Keeps the results of execute().
}

} // namespace tinsmith::plugin
