// Writes a made-up lidar survey as LAZ tiles that overlap a little, of uneven density, round a
// lake.
//
//     make_survey FOLDER TILES_EACH_WAY POINTS_PER_TILE
#include <cmath>
#include <iostream>
#include <string>

#include <laszip/laszip_api.h>

#include "support/random.h"

namespace {

/// In metres. Hills, gullies and hummocks.
double groundAt(double x, double y)
{
    return 400 + 90 * std::sin(x / 610) * std::cos(y / 470) + 9 * std::sin(x / 67 + y / 113) +
           0.8 * std::sin(x / 13) * std::sin(y / 17);
}

bool writeTile(const std::string& path, int column, int row, int count)
{
    // Four points to the square metre, and 1% of overlap.
    const double side = std::sqrt(count / 4.0);
    const double reach = 1.01 * side;
    laszip_POINTER writer = nullptr;
    laszip_header* header = nullptr;
    laszip_point* point = nullptr;
    if (laszip_create(&writer) != 0 || laszip_get_header_pointer(writer, &header) != 0)
        return false;
    header->x_scale_factor = header->y_scale_factor = header->z_scale_factor = 0.001;
    header->x_offset = 500'000;
    header->y_offset = 5'000'000;
    header->point_data_format = 1;
    header->point_data_record_length = 28;
    header->number_of_point_records = count;
    if (laszip_open_writer(writer, path.c_str(), 1) != 0 ||
        laszip_get_point_pointer(writer, &point) != 0)
        return false;

    tinsmith::Random random(1000 * row + column + 1);
    const auto share = [&] { return random.below(1U << 20U) / static_cast<double>(1U << 20U); };
    const int perLine = static_cast<int>(std::sqrt(count));
    bool written = true;
    for (int i = 0; i < count && written; ++i) {
        // Scan lines, three times as dense at one end as at the other.
        const double along = (i % perLine + share()) / perLine;
        const double x = column * side + reach * along * (1 + along) / 2;
        const double y = row * side + reach * (i + perLine * (share() - along)) / count;
        const bool isWater = std::hypot(x - 1.7 * side, y - 1.6 * side) < 0.8 * side;
        point->X = static_cast<laszip_I32>(1000 * x);
        point->Y = static_cast<laszip_I32>(1000 * y);
        point->Z = static_cast<laszip_I32>(1000 * groundAt(x, y) + 30 * (share() + share() - 1));
        point->classification = isWater ? 9 : 2;
        point->gps_time = i * 1e-5;
        written = laszip_write_point(writer) == 0 && laszip_update_inventory(writer) == 0;
    }
    return laszip_close_writer(writer) == 0 && laszip_destroy(writer) == 0 && written;
}

} // namespace

int main(int count, char** words)
{
    if (count != 4) {
        std::cerr << "usage: make_survey FOLDER TILES_EACH_WAY POINTS_PER_TILE\n";
        return 2;
    }
    const int tiles = std::stoi(words[2]);
    for (int i = 0; i < tiles * tiles; ++i) {
        const std::string path = words[1] + ("/tile" + std::to_string(1000 + i) + ".laz");
        if (!writeTile(path, i % tiles, i / tiles, std::stoi(words[3]))) {
            std::cerr << "cannot write " << path << '\n';
            return 1;
        }
    }
}
