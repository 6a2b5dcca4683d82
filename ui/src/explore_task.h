#pragma once

#include <functional>
#include <memory>
#include <qgstaskmanager.h>

#include "exploration.h"
#include "support/reporter.h"

namespace tinsmith::ui {

/// Work of the explorer in the background. It adds nothing to the project and writes no file.
class ExploreTask : public QgsTask {
  public:
    /// Gets the value and any warnings, or else null and the reason.
    template <class Value>
    using Receiver = std::function<void(std::shared_ptr<const Value>, const QStringList&)>;

    // The parameters are a builder's. Both throw QgsProcessingException if they cannot be used.

    /// Reads a layer as the builders do, and runs greedy insertion on it.
    [[nodiscard]] static ExploreTask* exploring(const QString& description,
                                                const QVariantMap& parameters,
                                                Receiver<Exploration> receiver);
    /// Makes the mesh that the builder with this id would write.
    [[nodiscard]] static ExploreTask* building(const QString& builder, QVariantMap parameters,
                                               Receiver<Result> receiver);
    ~ExploreTask() override;

    void cancel() override;
    /// Cancels, and never calls the receiver.
    void abandon();

  protected:
    bool run() override;
    void finished(bool result) override;

  private:
    struct Run;

    explicit ExploreTask(const QString& description);
    template <class Value>
    void assign(std::function<Value(const plugin::Reporter&)> make, Receiver<Value> receiver);

    std::unique_ptr<Run> mRun;
    std::function<void(const plugin::Reporter&)> mWork;
    std::function<void()> mDeliver;
};

} // namespace tinsmith::ui
