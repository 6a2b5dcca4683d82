#include "explore_task.h"

#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsproject.h>

#include "request/ground.h"
#include "support/errors.h"
#include "support/running.h"

namespace tinsmith::ui {
namespace {

/// About a million triangles: more than a screen has pixels.
constexpr std::size_t mostVertices = 500'000;

/// Keeps the warnings and drops the rest.
class Warnings : public QgsProcessingFeedback {
  public:
    Warnings() : QgsProcessingFeedback(false) {}
    void pushWarning(const QString& warning) override { texts.append(warning); }

    QStringList texts;
};

} // namespace

struct ExploreTask::Work {
    QgsProcessingContext context;
    Warnings feedback;
    plugin::Request request;
    int load = plugin::currentLoad();
};

ExploreTask::ExploreTask(const QString& description, const QVariantMap& parameters,
                         Receiver receiver)
    : QgsTask(description, CanCancel | CancelWithoutPrompt), mWork(std::make_unique<Work>()),
      mReceiver(std::move(receiver))
{
    mWork->context.setProject(QgsProject::instance());
    // QGIS reports every change of progress, and the reader makes thousands.
    connect(
        &mWork->feedback, &QgsFeedback::progressChanged, this,
        [this](double percent) { setProgress(std::floor(percent)); }, Qt::DirectConnection);
    plugin::guarded([&] {
        mWork->request = plugin::makeRequest(
            plugin::Arguments(parameters, mWork->context, plugin::Reporter(&mWork->feedback)),
            plugin::Purpose::Building);
    });
}

ExploreTask::~ExploreTask() = default;

void ExploreTask::cancel()
{
    mWork->feedback.cancel();
    QgsTask::cancel();
}

void ExploreTask::abandon()
{
    mReceiver = nullptr;
    cancel();
}

bool ExploreTask::run()
{
    const plugin::Running running(mWork->feedback, mWork->load);
    const plugin::Reporter reporter(&mWork->feedback);
    try {
        plugin::guarded([&] {
            reporter.progress(0);
            const plugin::Ground ground = plugin::readGround(mWork->request, reporter.part(0, 0.2));
            const Samples& samples = ground.samples;
            mExploration = std::make_shared<Exploration>(Exploration{
                GreedyHistory(samples, ground.domain, mostVertices, reporter.part(0.2, 1).hooks(),
                              mWork->request.options.guarantee),
                mWork->request.crs, samples.size() - ground.inMargin,
                heightsWithin(samples, ground.domain.extent)});
        });
    } catch (const QgsProcessingException& refusal) {
        mWork->feedback.texts = QStringList{refusal.what()};
    }
    // The dock gives the reason; QGIS would only add a notice that the task failed.
    return true;
}

void ExploreTask::finished(bool /*result*/)
{
    if (!mReceiver)
        return;
    if (mWork->feedback.isCanceled())
        mReceiver(nullptr, {QObject::tr("Cancelled.")});
    else
        mReceiver(mExploration, mWork->feedback.texts);
}

} // namespace tinsmith::ui
