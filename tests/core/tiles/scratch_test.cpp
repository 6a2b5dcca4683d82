#include "web/scratch.h"

#include <gtest/gtest.h>

namespace tinsmith::test {

// On Windows a name that passes through the code page loses such letters, and a file that is open
// cannot be removed.
TEST(Scratch, ReplacesAnOpenFileWhoseNameIsNotAscii)
{
    const auto folder = std::filesystem::path(testing::TempDir()) / u8"tinsmith Höhen 地形 Ж";
    const auto file = folder / u8"relevé 𠮷.tmp";
    std::filesystem::create_directories(folder);
    std::ofstream(file) << "left by a run that was killed";
    const std::array written{std::byte{'\n'}, std::byte{0x1A}, std::byte{'\r'}, std::byte{0xFF}};
    {
        Scratch scratch(file, 0);
        const std::ifstream other(file);
        ASSERT_TRUE(other.is_open());
        std::array<std::byte, 4> read{};
        scratch.read(scratch.write(written), read);
        EXPECT_EQ(read, written);
        EXPECT_EQ(std::filesystem::file_size(file), written.size());
    }
    EXPECT_TRUE(std::filesystem::is_empty(folder));
    std::filesystem::remove_all(folder);
}

} // namespace tinsmith::test
