#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace tinsmith::test {

/// Checks a RapidCheck property with a fixed seed. RC_PARAMS="seed=7 max_success=5000" in the
/// environment searches elsewhere and for longer.
template <class Property> void checkProperty(int cases, Property&& property)
{
    rc::detail::TestParams parameters = rc::detail::configuration().testParams;
    if (std::getenv("RC_PARAMS") == nullptr) {
        parameters.seed = 2026;
        parameters.maxSuccess = cases;
#ifdef __SANITIZE_ADDRESS__
        // That is several times slower, and the ordinary build runs them all.
        parameters.maxSuccess = (cases + 2) / 3;
#endif
    }
    const auto result = rc::detail::checkTestable(std::forward<Property>(property),
                                                  rc::detail::TestMetadata{}, parameters);
    if (!result.template is<rc::detail::SuccessResult>()) {
        std::ostringstream report;
        rc::detail::printResultMessage(result, report);
        ADD_FAILURE() << report.str();
    }
}

/// From 0 to `bound` - 1, evenly at any test size.
inline int pick(std::size_t bound)
{
    return *rc::gen::resize(100, rc::gen::inRange(0, static_cast<int>(bound)));
}

inline void require(const testing::AssertionResult& result)
{
    if (!result)
        RC_FAIL(result.message());
}

} // namespace tinsmith::test
