#include "support/running.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <qgsfeedback.h>
#include <set>

namespace tinsmith::plugin {
namespace {

std::atomic<int> unloadings = 0;
std::mutex runningMutex;
std::condition_variable runningEnded;
std::set<const Running*> allRunning;

} // namespace

int currentLoad() { return unloadings; }

Running::Running(QgsFeedback& feedback, int load) : mFeedback(feedback)
{
    const std::scoped_lock lock(runningMutex);
    allRunning.insert(this);
    if (load != unloadings)
        feedback.cancel();
}

Running::~Running()
{
    const std::scoped_lock lock(runningMutex);
    allRunning.erase(this);
    runningEnded.notify_all();
}

void Running::stopAll()
{
    std::unique_lock lock(runningMutex);
    ++unloadings;
    for (const Running* work : allRunning)
        work->mFeedback.cancel();
    // A batch works on the main thread, and handles events such as this one meanwhile.
    runningEnded.wait(lock, [] {
        return std::ranges::all_of(allRunning, [](const Running* work) {
            return work->mThread == std::this_thread::get_id();
        });
    });
}

} // namespace tinsmith::plugin
