#pragma once

#include <functional>
#include <memory>
#include <qgstaskmanager.h>

#include "exploration.h"

namespace tinsmith::ui {

/// Reads a layer as the builders do, and runs greedy insertion on it in the background.
class ExploreTask : public QgsTask {
  public:
    /// Gets the exploration and any warnings, or else null and the reason.
    using Receiver = std::function<void(std::shared_ptr<const Exploration>, const QStringList&)>;

    /// The parameters are those of a builder. Throws QgsProcessingException if they cannot be used.
    ExploreTask(const QString& description, const QVariantMap& parameters, Receiver receiver);
    ~ExploreTask() override;

    void cancel() override;
    /// Cancels, and never calls the receiver.
    void abandon();

  protected:
    bool run() override;
    void finished(bool result) override;

  private:
    struct Work;

    std::unique_ptr<Work> mWork;
    Receiver mReceiver;
    std::shared_ptr<const Exploration> mExploration;
};

} // namespace tinsmith::ui
