// LASzip by itself, on one thread.
//
//   laszip_bench compress IN.las OUT.laz
//   laszip_bench decode FILE...           prints the times and the number of points as JSON
#include <chrono>
#include <ctime>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#include <laszip/laszip_api.h>

namespace {

void check(laszip_I32 status)
{
    if (status != 0)
        throw std::runtime_error("LASzip failed");
}

/// Returns the number of points. With an `out`, it writes them there compressed.
laszip_U64 readAll(const std::string& in, const std::string& out = {})
{
    laszip_POINTER reader = nullptr;
    laszip_POINTER writer = nullptr;
    laszip_BOOL isCompressed = 0;
    laszip_header* header = nullptr;
    laszip_point* point = nullptr;
    check(laszip_create(&reader));
    check(laszip_open_reader(reader, in.c_str(), &isCompressed));
    check(laszip_get_header_pointer(reader, &header));
    check(laszip_get_point_pointer(reader, &point));
    if (!out.empty()) {
        check(laszip_create(&writer));
        check(laszip_set_header(writer, header));
        check(laszip_open_writer(writer, out.c_str(), 1));
    }
    const laszip_U64 count = header->extended_number_of_point_records;
    for (laszip_U64 i = 0; i < count; ++i) {
        check(laszip_read_point(reader));
        if (writer != nullptr) {
            check(laszip_set_point(writer, point));
            check(laszip_write_point(writer));
        }
    }
    if (writer != nullptr) {
        check(laszip_close_writer(writer));
        check(laszip_destroy(writer));
    }
    check(laszip_close_reader(reader));
    check(laszip_destroy(reader));
    return count;
}

} // namespace

int main(int count, char** words)
try {
    const std::vector<std::string> arguments(words + 1, words + count);
    const auto start = std::chrono::steady_clock::now();
    laszip_U64 points = 0;
    if (arguments.at(0) == "compress")
        points = readAll(arguments.at(1), arguments.at(2));
    else
        for (std::size_t i = 1; i < arguments.size(); ++i)
            points += readAll(arguments[i]);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    std::cout << "{\"seconds\": " << time.count()
              << ", \"cpu\": " << static_cast<double>(std::clock()) / CLOCKS_PER_SEC
              << ", \"points\": " << points << "}\n";
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
