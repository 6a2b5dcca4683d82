#include "support/reporter.h"

#include <algorithm>
#include <qgsprocessingfeedback.h>

#include "support/errors.h"

namespace tinsmith::plugin {

Reporter Reporter::part(double from, double to) const
{
    Reporter step = *this;
    step.mStart = mStart + from * mLength;
    step.mLength = (to - from) * mLength;
    return step;
}

Reporter Reporter::edited(Editor editor) const
{
    Reporter copy = *this;
    copy.mEditor = [first = std::move(editor), then = mEditor](const QString& text,
                                                               bool isWarning) {
        return then ? then(first(text, isWarning), isWarning) : first(text, isWarning);
    };
    return copy;
}

void Reporter::progress(double share) const
{
    show(share);
    stopIfCancelled();
}

void Reporter::stopIfCancelled() const
{
    if (cancelled())
        throw Cancelled();
}

Feedback Reporter::hooks() const
{
    return {[self = *this](double share) { self.show(share); },
            [self = *this] { return self.cancelled(); }};
}

void Reporter::note(const QString& text) const
{
    if (mFeedback)
        mFeedback->pushInfo(mEditor ? mEditor(text, false) : text);
}

void Reporter::warn(const QString& text) const
{
    if (mFeedback)
        mFeedback->pushWarning(mEditor ? mEditor(text, true) : text);
}

void Reporter::relay(const std::vector<Message>& notes, const std::vector<Message>& warnings,
                     const QString& subject) const
{
    const auto text = [&](const Message& message) {
        return subject.isEmpty() ? translated(message)
                                 : QObject::tr("%1: %2").arg(subject, translated(message));
    };
    for (const Message& message : notes)
        note(text(message));
    for (const Message& message : warnings)
        warn(text(message));
}

void Reporter::show(double share) const
{
    if (mFeedback)
        mFeedback->setProgress(mStart + std::clamp(share, 0.0, 1.0) * mLength);
}

bool Reporter::cancelled() const { return mFeedback && mFeedback->isCanceled(); }

} // namespace tinsmith::plugin
