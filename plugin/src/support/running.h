// The work in progress, which must end before the plugin is unloaded.
#pragma once

#include <thread>

class QgsFeedback;

namespace tinsmith::plugin {

/// Changes whenever the plugin is unloaded.
[[nodiscard]] int currentLoad();

/// Hold one on the worker's thread for as long as it works.
class Running {
  public:
    /// Cancels the feedback at once if the work was prepared in an earlier load.
    Running(QgsFeedback& feedback, int load);
    Running(const Running&) = delete;
    Running& operator=(const Running&) = delete;
    ~Running();

    /// Cancels all work, and waits for that of the other threads to end.
    static void stopAll();

  private:
    QgsFeedback& mFeedback;
    std::thread::id mThread = std::this_thread::get_id();
};

} // namespace tinsmith::plugin
