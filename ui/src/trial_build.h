#pragma once

#include <QHash>
#include <QPointer>
#include <QTimer>

#include "explore_task.h"

namespace tinsmith::ui {

/// The curve is that of greedy insertion. This finds what the chosen builder gives instead, by
/// running it in the background once the choice has come to rest.
class TrialBuild {
  public:
    /// Calls `ended` when mesh() or problem() has become known.
    explicit TrialBuild(std::function<void()> ended);
    TrialBuild(const TrialBuild&) = delete;
    TrialBuild& operator=(const TrialBuild&) = delete;
    ~TrialBuild() { stop(); }

    /// Does nothing if that is the choice already. The milestone is the curve's for the tolerance.
    void choose(const QString& builder, const QVariantMap& parameters, const Milestone& milestone);
    /// Gives up a run that has not ended, so that the same choice starts it again.
    void stop();
    /// For another layer.
    void forget();

    /// Null until the run has ended well.
    [[nodiscard]] const std::shared_ptr<const Result>& mesh() const { return mMesh; }
    /// Empty unless the run has failed.
    [[nodiscard]] const QString& problem() const { return mProblem; }
    /// The builder's triangles for each of the curve's: as in its last run, or else as is usual.
    [[nodiscard]] double shareOf(const QString& builder) const;

  private:
    void start();
    void receive(std::shared_ptr<const Result> mesh, const QStringList& remarks);

    std::function<void()> mEnded;
    QTimer mRest;
    QPointer<ExploreTask> mTask;

    QString mBuilder;
    QVariantMap mParameters;
    Milestone mMilestone;

    std::shared_ptr<const Result> mMesh;
    QString mProblem;
    QHash<QString, double> mShares;
};

} // namespace tinsmith::ui
