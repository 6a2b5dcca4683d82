#include "output/held_open.h"

#include <fstream>

#include <gtest/gtest.h>

namespace tinsmith::plugin {

TEST(HeldOpen, ForetellsWhetherAFileCanBeReplaced)
{
    const auto folder = std::filesystem::path(testing::TempDir()) / u8"tinsmith Gelände 地形";
    const auto file = folder / u8"relevé.nc";
    const auto draft = folder / "draft";
    std::filesystem::create_directories(folder);
    EXPECT_FALSE(isHeldOpen(file));
    std::ofstream(file) << "old";
    std::ofstream(draft) << "newer";

    std::ifstream reader(file);
    const bool isHeld = isHeldOpen(file);
#ifdef _WIN32
    EXPECT_TRUE(isHeld);
#endif
    std::error_code error;
    std::filesystem::rename(draft, file, error);
    EXPECT_EQ(static_cast<bool>(error), isHeld);
    EXPECT_EQ(std::filesystem::file_size(file), isHeld ? 3 : 5);

    reader.close();
    EXPECT_FALSE(isHeldOpen(file));
    EXPECT_TRUE(std::filesystem::exists(file));
    std::filesystem::remove_all(folder);
}

} // namespace tinsmith::plugin
