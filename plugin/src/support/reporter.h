#pragma once

#include <QString>
#include <functional>
#include <vector>

#include "tinsmith/feedback.h"
#include "tinsmith/message.h"

class QgsProcessingFeedback;

namespace tinsmith::plugin {

/// The log, the cancel button and one stretch of the progress bar. Cheap to copy.
class Reporter {
  public:
    /// The feedback may be null.
    explicit Reporter(QgsProcessingFeedback* feedback) : mFeedback(feedback) {}

    /// The reporter of a step that takes the work from one share to another.
    [[nodiscard]] Reporter part(double from, double to) const;
    /// The reporter of one of several equal steps.
    [[nodiscard]] Reporter step(std::size_t number, std::size_t count) const
    {
        const double share = 1 / static_cast<double>(count);
        return part(static_cast<double>(number) * share, static_cast<double>(number + 1) * share);
    }

    /// Gets each text on its way to the log, and returns what is to be logged.
    using Editor = std::function<QString(const QString& text, bool isWarning)>;
    /// The same reporter, with an editor that comes before any that it has.
    [[nodiscard]] Reporter edited(Editor editor) const;

    /// Shows the share of the work done. Throws Cancelled if the user has cancelled.
    void progress(double share) const;

    void stopIfCancelled() const;
    /// The same hooks for a call to the core.
    [[nodiscard]] Feedback hooks() const;

    void note(const QString& text) const;
    void warn(const QString& text) const;

    /// Logs what the core had to say, after the subject if there is one.
    void relay(const std::vector<Message>& notes, const std::vector<Message>& warnings,
               const QString& subject = {}) const;

  private:
    void show(double share) const;
    [[nodiscard]] bool cancelled() const;

    QgsProcessingFeedback* mFeedback;
    double mStart = 0;
    double mLength = 100;
    Editor mEditor;
};

} // namespace tinsmith::plugin
