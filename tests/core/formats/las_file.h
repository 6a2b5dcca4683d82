// Makes LAS files for the tests, field by field from the specification.
#pragma once

#include <array>
#include <string>
#include <tuple>
#include <vector>

#include "formats/streams.h"

namespace tinsmith::formats {

/// Its scales are 1/4, 1/2 and 1/8, and its offsets 1000, 2000 and 100.
struct LasFile {
    struct Point {
        std::int32_t x = 0;
        std::int32_t y = 0;
        std::int32_t z = 0;
        std::uint8_t classification = 2;
        bool withheld = false;
        std::uint8_t returnNumber = 1;
        std::uint8_t returnCount = 1;
    };
    struct Record {
        std::uint16_t id = 0;
        std::string content;
        std::string user = "LASF_Projection";
    };

    std::uint8_t minorVersion = 2;
    std::uint8_t format = 0;
    bool wktBit = false;
    std::size_t extraBytes = 0;
    std::vector<Point> points;
    std::vector<Record> records;
    std::vector<Record> extendedRecords;

    [[nodiscard]] std::string bytes() const
    {
        constexpr std::array<std::size_t, 11> sizes{20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
        const std::size_t pointSize = sizes.at(format) + extraBytes;
        std::string file = "LASF";
        constexpr std::array<std::size_t, 6> headerSizes{227, 227, 227, 235, 375, 393};
        file.resize(headerSizes.at(minorVersion));
        storeLittleEndian<std::uint16_t>(file, 6, wktBit ? 0x10 : 0);
        storeLittleEndian<std::uint8_t>(file, 24, 1);
        storeLittleEndian(file, 25, minorVersion);
        storeLittleEndian(file, 94, static_cast<std::uint16_t>(file.size()));
        append<std::uint16_t>(file, records);
        storeLittleEndian(file, 96, static_cast<std::uint32_t>(file.size()));
        storeLittleEndian(file, 100, static_cast<std::uint32_t>(records.size()));
        storeLittleEndian(file, 104, format);
        storeLittleEndian(file, 105, static_cast<std::uint16_t>(pointSize));
        storeLittleEndian(file, 107, static_cast<std::uint32_t>(format < 6 ? points.size() : 0));
        std::size_t at = 123;
        for (const double value : {0.25, 0.5, 0.125, 1e3, 2e3, 1e2})
            storeLittleEndian(file, at += 8, value);
        for (const auto& [axis, scale, offset] :
             {std::tuple{&Point::x, 0.25, 1e3}, {&Point::y, 0.5, 2e3}, {&Point::z, 0.125, 1e2}}) {
            const auto [low, high] = points.empty() ? std::ranges::minmax_result<Point>{}
                                                    : std::ranges::minmax(points, {}, axis);
            storeLittleEndian(file, at += 8, high.*axis * scale + offset);
            storeLittleEndian(file, at += 8, low.*axis * scale + offset);
        }
        for (const Point& point : points)
            file += encode(point, pointSize);
        if (minorVersion >= 4) {
            storeLittleEndian<std::uint64_t>(file, 235, file.size());
            storeLittleEndian(file, 243, static_cast<std::uint32_t>(extendedRecords.size()));
            storeLittleEndian<std::uint64_t>(file, 247, points.size());
            append<std::uint64_t>(file, extendedRecords);
        }
        return file;
    }

  private:
    /// Every bit that the reader should ignore is set.
    [[nodiscard]] std::string encode(const Point& point, std::size_t size) const
    {
        std::string record(size, '\xFF');
        storeLittleEndian(record, 0, point.x);
        storeLittleEndian(record, 4, point.y);
        storeLittleEndian(record, 8, point.z);
        if (format >= 6) {
            record[14] = static_cast<char>(point.returnNumber | point.returnCount << 4);
            storeLittleEndian<std::uint8_t>(record, 15, point.withheld ? 0xFF : 0xFB);
            storeLittleEndian(record, 16, point.classification);
        } else {
            record[14] = static_cast<char>(point.returnNumber | point.returnCount << 3 | 0xC0);
            storeLittleEndian<std::uint8_t>(record, 15,
                                            point.classification | (point.withheld ? 0xE0 : 0x60));
        }
        return record;
    }

    template <class Length> static void append(std::string& file, const std::vector<Record>& all)
    {
        for (const Record& record : all) {
            std::string header(52 + sizeof(Length), '\0');
            header.replace(2, record.user.size(), record.user);
            storeLittleEndian(header, 18, record.id);
            storeLittleEndian(header, 20, static_cast<Length>(record.content.size()));
            file.append(header).append(record.content);
        }
    }
};

} // namespace tinsmith::formats
