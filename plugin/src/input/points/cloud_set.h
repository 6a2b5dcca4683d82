#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <vector>

#include "input/readers.h"

namespace tinsmith::plugin {

/// The point clouds of one run. They take their ground if any of them has some, so that a tile of
/// forest or town does not put its trees and roofs in.
class CloudSet {
  public:
    using GroundTest = std::function<bool(const Reporter&)>;

    /// The set of this run, with one more member.
    static std::shared_ptr<CloudSet> join(Opening& opening, GroundTest hasGround)
    {
        if (!opening.clouds)
            opening.clouds = std::make_shared<CloudSet>();
        opening.clouds->mMembers.push_back(std::move(hasGround));
        return opening.clouds;
    }

    /// Looks through the clouds once, as far as the first ground point. A cloud that is alone finds
    /// out as it is read, so for it this is false.
    [[nodiscard]] bool anyGround(const Reporter& reporter)
    {
        const std::scoped_lock lock(mMutex);
        if (!mAnyGround) {
            mAnyGround = mMembers.size() > 1 &&
                         std::ranges::any_of(mMembers, [&](const GroundTest& hasGround) {
                             return hasGround(reporter.part(0, 0));
                         });
        }
        return *mAnyGround;
    }

  private:
    std::vector<GroundTest> mMembers;
    std::mutex mMutex;
    std::optional<bool> mAnyGround;
};

} // namespace tinsmith::plugin
