#include "trial_build.h"

#include <qgsapplication.h>
#include <qgsexception.h>

namespace tinsmith::ui {

TrialBuild::TrialBuild(std::function<void()> ended) : mEnded(std::move(ended))
{
    mRest.setSingleShot(true);
    mRest.setInterval(400);
    QObject::connect(&mRest, &QTimer::timeout, &mRest, [this] { start(); });
}

void TrialBuild::choose(const QString& builder, const QVariantMap& parameters,
                        const Milestone& milestone)
{
    if (builder == mBuilder && parameters == mParameters)
        return;
    stop();
    mBuilder = builder;
    mParameters = parameters;
    mMilestone = milestone;
    mMesh.reset();
    mProblem.clear();
    mRest.start();
}

void TrialBuild::stop()
{
    if (mTask || mRest.isActive())
        mBuilder.clear();
    mRest.stop();
    if (mTask)
        mTask->abandon();
    mTask.clear();
}

void TrialBuild::forget()
{
    stop();
    mBuilder.clear();
    mMesh.reset();
    mProblem.clear();
    mShares.clear();
}

double TrialBuild::shareOf(const QString& builder) const
{
    // Measured on terrain. They stand only until the first run has ended.
    static const QHash<QString, double> usual{{"tinsmith:compact", 0.27},
                                              {"tinsmith:refinedecimate", 0.78},
                                              {"tinsmith:quadraticcluster", 1.66},
                                              {"tinsmith:solvermesh", 0.45}};
    return mShares.value(builder, usual.value(builder, 1));
}

void TrialBuild::start()
{
    try {
        mTask = ExploreTask::building(mBuilder, mParameters,
                                      std::bind_front(&TrialBuild::receive, this));
        QgsApplication::taskManager()->addTask(mTask);
    } catch (const QgsProcessingException& refusal) {
        receive(nullptr, {refusal.what()});
    }
}

void TrialBuild::receive(std::shared_ptr<const Result> mesh, const QStringList& remarks)
{
    mTask.clear();
    mMesh = std::move(mesh);
    if (mMesh) {
        mShares[mBuilder] = static_cast<double>(mMesh->tin.triangles.size()) /
                            static_cast<double>(mMilestone.triangles);
    } else {
        mProblem = remarks.join('\n');
    }
    mEnded();
}

} // namespace tinsmith::ui
