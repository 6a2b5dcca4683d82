#include "formats/text/decimal.h"

#include <bit>
#include <cmath>
#include <limits>

#include <gtest/gtest.h>

#include "support/random.h"

namespace tinsmith::test {

using formats::parseWithoutFromChars;

TEST(Decimal, IsCorrectlyRoundedWithoutFromChars)
{
    EXPECT_EQ(parseWithoutFromChars("5412345.678"), 5412345.678);
    EXPECT_EQ(parseWithoutFromChars("-.5E+1"), -5);
    EXPECT_EQ(parseWithoutFromChars("1e23"), 1e23);
    EXPECT_EQ(parseWithoutFromChars("9007199254740993"), 9007199254740992.0);
    EXPECT_EQ(parseWithoutFromChars("9007199254740993.0000000001"), 9007199254740994.0);
    EXPECT_EQ(parseWithoutFromChars("-3.4028234663852886e+38"), -std::numeric_limits<float>::max());
    EXPECT_EQ(parseWithoutFromChars("0e99999999999999999999"), 0);
    EXPECT_EQ(parseWithoutFromChars("-Infinity"), -std::numeric_limits<double>::infinity());
    EXPECT_TRUE(std::isnan(parseWithoutFromChars("-nan(ind)").value_or(0)));
    for (const char* text :
         {"", "-", ".", "+1", " 1", "1 ", "1e", "1,5", "0x10", "1e309", "1e-400"})
        EXPECT_EQ(parseWithoutFromChars(text), std::nullopt) << text;
}

#ifdef __cpp_lib_to_chars
TEST(Decimal, ReadsWhatFromCharsReads)
{
    const std::array pieces{"0", "7", "31", "999", "1234567", "8",   "05",  ".",
                            ".", "-", "+",  "e",   "E-",      "inf", "NaN", "(a)"};
    const auto bitsOf = [](std::optional<double> value) -> std::optional<std::uint64_t> {
        if (!value)
            return std::nullopt;
        return std::isnan(*value) ? 1 : std::bit_cast<std::uint64_t>(*value);
    };
    Random random;
    int numbers = 0;
    for (int i = 0; i < 30'000; ++i) {
        std::string text;
        for (std::uint32_t count = 1 + random.below(7); count > 0; --count)
            text += pieces[random.below(pieces.size())];
        const std::optional<double> expected = formats::parsePlain(text);
        ASSERT_EQ(bitsOf(parseWithoutFromChars(text)), bitsOf(expected)) << text;
        numbers += expected ? 1 : 0;
    }
    EXPECT_GT(numbers, 5000);
}
#endif

} // namespace tinsmith::test
