// Writes small valid LAS, LAZ and COPC files into the current folder, for the fuzzer to start from.
#include <fstream>

#include "formats/laz/laz_file.h"

int main()
{
    using namespace std::string_literals;
    for (std::uint8_t format = 0; format <= 10; ++format) {
        tinsmith::formats::LasFile file;
        file.minorVersion = format < 4 ? 2 : format < 6 ? 3 : 4;
        file.format = format;
        file.points = {{1, 2, 3, format}, {40, 5, 6, 7}, {7, 8, 9, 1, true}};
        file.records = {{34735, "\1\0\1\0\0\0\1\0\0\x0C\0\0\1\0\x1E\x69"s},
                        {34736, std::string(8, '\0')},
                        {34737, "Name|"}};
        if (format > 8)
            file.extendedRecords = {{2112, "PROJCS[]"}};
        std::ofstream("format" + std::to_string(format), std::ios::binary) << file.bytes();
        file.extendedRecords.clear();
        file.points.insert(file.points.end(), 9, {3, 1, 4, 2});
        std::ofstream("laz" + std::to_string(format), std::ios::binary)
            << compressed(file, 5).bytes;
        if (format == 6)
            std::ofstream("copc", std::ios::binary) << copcOf(file).bytes;
    }
}
