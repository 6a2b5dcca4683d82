#include "explore_task.h"

#include <qgsapplication.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>

#include "algorithms/builder_algorithm.h"
#include "request/ground.h"
#include "support/errors.h"
#include "support/running.h"

namespace tinsmith::ui {
namespace {

/// About a million triangles: more than a screen has pixels.
constexpr std::size_t mostVertices = 500'000;

/// Keeps the warnings and errors, and drops the rest.
class Warnings : public QgsProcessingFeedback {
  public:
    Warnings() : QgsProcessingFeedback(false) {}
    void pushWarning(const QString& warning) override { texts.append(warning); }
    void reportError(const QString& error, bool /*fatal*/) override { texts = QStringList{error}; }

    QStringList texts;
};

} // namespace

struct ExploreTask::Run {
    QgsProcessingContext context;
    Warnings feedback;
    int load = plugin::currentLoad();
};

ExploreTask::ExploreTask(const QString& description)
    : QgsTask(description, CanCancel | CancelWithoutPrompt), mRun(std::make_unique<Run>())
{
    mRun->context.setProject(QgsProject::instance());
    // QGIS reports every change of progress, and the reader makes thousands.
    connect(
        &mRun->feedback, &QgsFeedback::progressChanged, this,
        [this](double percent) { setProgress(std::floor(percent)); }, Qt::DirectConnection);
}

ExploreTask::~ExploreTask() = default;

template <class Value>
void ExploreTask::assign(std::function<Value(const plugin::Reporter&)> make,
                         Receiver<Value> receiver)
{
    const auto made = std::make_shared<std::shared_ptr<const Value>>();
    mWork = [made, make = std::move(make)](const plugin::Reporter& reporter) {
        *made = std::make_shared<Value>(make(reporter));
    };
    mDeliver = [this, made, receiver = std::move(receiver)] {
        if (mRun->feedback.isCanceled())
            receiver(nullptr, {QObject::tr("Cancelled.")});
        else
            receiver(*made, mRun->feedback.texts);
    };
}

ExploreTask* ExploreTask::exploring(const QString& description, const QVariantMap& parameters,
                                    Receiver<Exploration> receiver)
{
    std::unique_ptr<ExploreTask> task(new ExploreTask(description));
    const auto request = std::make_shared<plugin::Request>();
    plugin::guarded([&] {
        *request = plugin::makeRequest(plugin::Arguments(parameters, task->mRun->context,
                                                         plugin::Reporter(&task->mRun->feedback)),
                                       plugin::Purpose::Building);
    });
    const auto explore = [request](const plugin::Reporter& reporter) {
        const plugin::Ground ground = plugin::readGround(*request, reporter.part(0, 0.2));
        const Samples& samples = ground.samples;
        return Exploration{GreedyHistory(samples, ground.domain, mostVertices,
                                         reporter.part(0.2, 1).hooks(), request->options.guarantee),
                           request->crs, samples.size() - ground.inMargin,
                           heightsWithin(samples, ground.domain.extent),
                           request->heights.metresPerUnit};
    };
    task->assign<Exploration>(explore, std::move(receiver));
    return task.release();
}

ExploreTask* ExploreTask::building(const QString& builder, QVariantMap parameters,
                                   Receiver<Result> receiver)
{
    const auto algorithm =
        std::dynamic_pointer_cast<plugin::BuilderAlgorithm>(std::shared_ptr<QgsProcessingAlgorithm>(
            QgsApplication::processingRegistry()->createAlgorithmById(builder)));
    if (!algorithm)
        plugin::fail(QObject::tr("Cancelled."));
    std::unique_ptr<ExploreTask> task(new ExploreTask(algorithm->displayName()));
    parameters.insert(plugin::param::meshOutput.name, QgsProcessing::TEMPORARY_OUTPUT);
    if (!algorithm->prepare(parameters, task->mRun->context, &task->mRun->feedback))
        plugin::fail(task->mRun->feedback.texts.join('\n'));
    task->assign<Result>(
        [algorithm](const plugin::Reporter& reporter) {
            return algorithm->makeMesh(reporter).result;
        },
        std::move(receiver));
    return task.release();
}

void ExploreTask::cancel()
{
    mRun->feedback.cancel();
    QgsTask::cancel();
}

void ExploreTask::abandon()
{
    mDeliver = nullptr;
    cancel();
}

bool ExploreTask::run()
{
    const plugin::Running running(mRun->feedback, mRun->load);
    const plugin::Reporter reporter(&mRun->feedback);
    try {
        plugin::guarded([&] {
            reporter.progress(0);
            mWork(reporter);
        });
    } catch (const QgsProcessingException& refusal) {
        mRun->feedback.texts = QStringList{refusal.what()};
    }
    // The dock gives the reason; QGIS would only add a notice that the task failed.
    return true;
}

void ExploreTask::finished(bool /*result*/)
{
    if (const auto deliver = std::exchange(mDeliver, nullptr))
        deliver();
}

} // namespace tinsmith::ui
