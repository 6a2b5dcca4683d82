// What the tests of the readers and writers share.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tinsmith/feedback.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {

inline testing::AssertionResult mentions(const std::string& text, std::string_view part)
{
    if (text.find(part) != std::string::npos)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << '"' << part << "\" is not in: " << text;
}

inline testing::AssertionResult mentions(const std::vector<Message>& messages,
                                         std::string_view part)
{
    std::string text;
    for (const Message& each : messages)
        text.append(each.text()).append("\n");
    return mentions(text, part);
}

/// ASCII text as Windows saves it for "Unicode".
inline std::string asUtf16(std::string_view text)
{
    std::string bytes = "\xFF\xFE";
    for (const char letter : text)
        bytes.append(1, letter).append(1, '\0');
    return bytes;
}

inline std::string replacedIn(std::string text, std::string_view from, std::string_view to)
{
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
        text.replace(at, from.size(), to);
    return text;
}

/// The message of the Error that the call throws.
template <class Call> std::string refusalOf(Call call)
{
    try {
        static_cast<void>(call());
    } catch (const Error& error) {
        return error.what();
    }
    return "(no error)";
}

/// For a call, given a Feedback, that has enough to do to report several times.
template <class Call> void expectProgressAndCancel(Call call)
{
    std::vector<double> shares;
    call(Feedback{[&](double share) { shares.push_back(share); }, {}});
    ASSERT_GT(shares.size(), 2U);
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(shares.back(), 1);

    int reports = 0;
    EXPECT_THROW(call(Feedback{[&](double) { ++reports; }, [&] { return reports > 0; }}),
                 Cancelled);
    EXPECT_EQ(reports, 1);
}

} // namespace tinsmith::formats
