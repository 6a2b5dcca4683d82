// An input of the benchmarks as cases.py writes it, so that no timing includes a file format.
#pragma once

#include <array>
#include <chrono>
#include <fstream>
#include <span>
#include <string>

#include "tinsmith/samples.h"

namespace tinsmith::bench {

/// Ten doubles, and then the cells as floats or the points as doubles. A mesh has its triangles
/// after its points.
class CaseFile {
  public:
    explicit CaseFile(const std::string& path)
    {
        file_.exceptions(std::ios::failbit);
        file_.open(path, std::ios::binary);
        read(std::span<Header>(&header_, 1));
    }

    [[nodiscard]] bool isGrid() const { return header_.kind == 1; }
    [[nodiscard]] bool isMesh() const { return header_.kind == 2; }
    [[nodiscard]] Units units() const
    {
        return header_.isInDegrees != 0 ? Units::Degrees : Units::Planar;
    }

    [[nodiscard]] Grid grid()
    {
        Grid grid(static_cast<int>(header_.columns), static_cast<int>(header_.rows),
                  header_.transform, CellType::Float32);
        read(grid.floats());
        return grid;
    }

    [[nodiscard]] std::vector<Point3> points()
    {
        std::vector<Point3> points(static_cast<std::size_t>(header_.rows));
        read(std::span(points));
        return points;
    }

    [[nodiscard]] Tin mesh()
    {
        Tin tin{points(), {}};
        tin.triangles.resize(static_cast<std::size_t>(header_.columns));
        read(std::span(tin.triangles));
        return tin;
    }

  private:
    struct Header {
        double kind = 0;
        double isInDegrees = 0;
        double columns = 0;
        double rows = 0;
        GeoTransform transform;
    };

    template <class Value> void read(std::span<Value> values)
    {
        file_.read(reinterpret_cast<char*>(values.data()),
                   static_cast<std::streamsize>(values.size_bytes()));
    }

    std::ifstream file_;
    Header header_;
};

template <class Work> double secondsOf(Work work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace tinsmith::bench
