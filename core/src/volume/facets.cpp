#include "volume/facets.h"

#include "assessment/cell_finder.h"
#include "domain/ground.h"
#include "domain/polygons.h"
#include "tin/connectivity.h"
#include "tinsmith/tin_edits.h"
#include "volume/triangles.h"

namespace tinsmith {
namespace {

double planAreaOf(const Tin& tin)
{
    double sum = 0;
    for (std::size_t i = 0; i < tin.triangles.size(); ++i)
        sum += std::abs(doubleArea(triangleOf(tin, i))) / 2;
    return sum;
}

double marginOfCells(double halfCellArea) { return 1.5 * std::sqrt(2 * halfCellArea); }

class MeshFacets final : public Facets {
  public:
    /// The twists are empty, or for each face if those are halves of cells.
    MeshFacets(const Tin& tin, std::vector<double> twists, Monitor& monitor)
        : overlay_(tin, monitor), twists_(std::move(twists))
    {
        blocks_ = overlay_.branches(2048);
        grain_ = planAreaOf(tin) / std::max(static_cast<double>(tin.triangles.size()), 1.0);
        margin_ = twists_.empty() ? 0 : marginOfCells(grain_);
    }

    void find(const Piece& shape, Point2 origin, const Block* block,
              std::vector<Facet>& found) const override
    {
        found.clear();
        overlay_.forEachNear(
            shape, origin, block != nullptr ? block->number : 0,
            [&](const Triangle& face, std::uint32_t number) {
                if (doubleArea(face) > 0)
                    found.push_back({face, twists_.empty() ? 0 : twists_[number], number});
            });
    }

  private:
    Overlay overlay_;
    std::vector<double> twists_;
};

/// Calls visit(corners, twist) for each half of the cell that is ground. Bit 0 of a corner is its
/// column, and bit 1 its row; the first is at the right angle.
template <class Visit> void forEachHalf(const std::array<double, 4>& z, Visit visit)
{
    const auto halfAt = [](unsigned corner) {
        return std::array{corner, corner ^ 1U, corner ^ 2U};
    };
    if (const double twist = (z[0] - z[1]) - (z[2] - z[3]); !std::isnan(twist)) {
        visit(halfAt(0), twist);
        visit(halfAt(3), twist);
        return;
    }
    for (unsigned corner = 0; corner < 4; ++corner)
        if (!std::isnan(z[corner] + z[corner ^ 1U] + z[corner ^ 2U]))
            visit(halfAt(corner), 0.0);
}

/// Makes the facets as they are asked for, so a large raster takes no more memory.
class GridFacets final : public Facets {
  public:
    explicit GridFacets(const Terrain& terrain)
        : samples_(terrain.samples), grid_(*samples_.set().grid()), factor_(terrain.heightFactor),
          transform_(grid_.transform()), blocksInRow_((grid_.columns() - 2) / cellsInBlock + 1),
          determinant_(transform_.xPerColumn * transform_.yPerRow -
                       transform_.xPerRow * transform_.yPerColumn)
    {
        transform_.x0 += terrain.turn;
        grain_ = std::abs(determinant_) / 2;
        margin_ = marginOfCells(grain_);
        const std::size_t rows = (grid_.rows() - 2) / cellsInBlock + 1;
        for (std::size_t number = 0; number < rows * blocksInRow_; ++number) {
            Box box = emptyBox;
            for (const Point2 corner : cornersOf(grown(centresOf(number), 1e-3)))
                box = including(box, transform_(corner + Point2{0.5, 0.5}));
            blocks_.push_back({box, number});
        }
    }

    void find(const Piece& shape, Point2 origin, const Block* block,
              std::vector<Facet>& found) const override
    {
        found.clear();
        GeoTransform local = transform_;
        local.x0 -= origin.x;
        local.y0 -= origin.y;
        const auto inCells = [&](Point3 p) {
            const Point2 d = p.xy() - Point2{local.x0, local.y0};
            return Point3{(d.x * local.yPerRow - d.y * local.xPerRow) / determinant_ - 0.5,
                          (d.y * local.xPerColumn - d.x * local.yPerColumn) / determinant_ - 0.5,
                          0};
        };
        std::array<Triangle, 10> fans;
        const std::span fan = std::span(fans).first(shape.size() - 2);
        Box reach = emptyBox;
        for (std::size_t i = 0; i < fan.size(); ++i) {
            std::ranges::transform(shape.fan(i), fan[i].begin(), inCells);
            for (const Point3& corner : fan[i])
                reach = including(reach, corner.xy());
        }

        // Grids that line up would otherwise try all eight neighbours of each cell.
        const double slack = block != nullptr ? -1e-10 : 1e-6;
        const Box limits = block != nullptr ? centresOf(block->number) : allCentres();
        const auto cellsBetween = [&](double from, double to, double first, double end) {
            return std::pair(static_cast<int>(std::clamp(from - slack, first, end)),
                             static_cast<int>(std::clamp(to + slack + 1, first, end)));
        };
        const auto [firstRow, endRow] =
            cellsBetween(reach.yMin, reach.yMax, limits.yMin, limits.yMax);
        for (int row = firstRow; row < endRow; ++row) {
            HeightSpan columns;
            for (const Triangle& t : fan) {
                const auto [left, right] = reachOf(t, row - 1e-12 - std::max(slack, 0.0),
                                                   row + 1 + 1e-12 + std::max(slack, 0.0));
                columns.include({left, right});
            }
            const auto [first, end] =
                cellsBetween(columns.lowest, columns.highest, limits.xMin, limits.xMax);
            for (int column = first; column < end; ++column)
                addCell(column, row, local, found);
        }
    }

  private:
    static constexpr int cellsInBlock = 32;

    [[nodiscard]] Box allCentres() const
    {
        return {0, 0, grid_.columns() - 1.0, grid_.rows() - 1.0};
    }
    [[nodiscard]] Box centresOf(std::size_t block) const
    {
        const std::size_t row = block / blocksInRow_;
        const auto x = static_cast<double>(block % blocksInRow_ * cellsInBlock);
        const auto y = static_cast<double>(row * cellsInBlock);
        return intersection({x, y, x + cellsInBlock, y + cellsInBlock}, allCentres());
    }

    void addCell(int column, int row, const GeoTransform& local, std::vector<Facet>& found) const
    {
        std::array<Point3, 4> centres;
        for (int i = 0; i < 4; ++i) {
            const int x = column + i % 2;
            const int y = row + i / 2;
            centres[i] = withHeight(local({x + 0.5, y + 0.5}), factor_ * grid_.at(x, y));
        }
        forEachHalf({centres[0].z, centres[1].z, centres[2].z, centres[3].z}, [&](const auto& half,
                                                                                  double twist) {
            found.push_back(
                {counterClockwise({centres[half[0]], centres[half[1]], centres[half[2]]}), twist});
        });
    }

    Samples samples_;
    const Grid& grid_;
    double factor_;
    GeoTransform transform_;
    std::size_t blocksInRow_;
    double determinant_;
};

/// Each half of a cell is moved as a whole, so that it keeps its twist.
std::unique_ptr<Facets> projectedCellsOf(const Terrain& terrain, Monitor& monitor)
{
    const Grid& grid = *terrain.samples.set().grid();
    if (grid.size() > std::numeric_limits<std::uint32_t>::max() / 2)
        throw std::bad_alloc();
    Tin tin;
    tin.vertices.reserve(grid.size());
    for (int row = 0; row < grid.rows(); ++row)
        for (int column = 0; column < grid.columns(); ++column)
            tin.vertices.push_back(
                withHeight(grid.transform()({column + 0.5, row + 0.5}), grid.at(column, row)));
    place(tin.vertices, terrain, monitor);

    std::vector<double> twists;
    const auto columns = static_cast<std::uint32_t>(grid.columns());
    for (std::uint32_t first = 0; first + columns < grid.size(); ++first) {
        if ((first + 1) % columns == 0)
            continue;
        const std::array cell{first, first + 1, first + columns, first + columns + 1};
        std::array<double, 4> z{};
        std::ranges::transform(cell, z.begin(), [&](std::uint32_t v) { return tin.vertices[v].z; });
        forEachHalf(z, [&](const auto& half, double twist) {
            tin.triangles.push_back({cell[half[0]], cell[half[1]], cell[half[2]]});
            twists.push_back(twist);
        });
    }
    return std::make_unique<MeshFacets>(tin, std::move(twists), monitor);
}

/// A volume would count such ground twice. Faces that are merely repeated can go.
void checkOverlaps(Tin& tin, const Terrain& terrain, std::vector<Message>& warnings)
{
    const std::vector<Polygon>& given = terrain.domain.footprint.polygons;
    const double covered =
        areaWithin(unite(given.empty() ? std::vector{outlineOf(tin)} : given, std::nullopt));
    const auto percentTwice = [&] { return 100 * (planAreaOf(tin) / covered - 1); };
    constexpr double rounding = 1e-4;
    if (percentTwice() < rounding)
        return;
    for (auto& corners : tin.triangles)
        std::ranges::rotate(corners, std::ranges::min_element(corners));
    std::ranges::sort(tin.triangles);
    tin.triangles.erase(std::unique(tin.triangles.begin(), tin.triangles.end()),
                        tin.triangles.end());
    const double percent = percentTwice();
    if (percent < rounding)
        return;
    Message reason =
        message("The faces of %1 overlap on %2% of its area, where a volume counts the "
                "ground twice. Choose one of its surfaces, or mesh it again first.",
                terrain.name, std::round(percent / rounding) * rounding);
    if (percent > 1)
        throw Error(std::move(reason));
    warnings.push_back(std::move(reason));
}

Tin facesOf(const Terrain& terrain, std::vector<Message>& warnings, Monitor& monitor)
{
    const SampleSet& samples = terrain.samples.set();
    if (const SourceMesh* source = samples.source();
        source != nullptr && source->morePoints.empty()) {
        Tin tin = source->tin;
        checkOverlaps(tin, terrain, warnings);
        return tin;
    }
    const Domain& domain = terrain.domain;
    const Linework linework(samples, domain);
    Tin tin = Ground(samples, linework, domain.maxGap, monitor).tin();
    if (domain.footprint.polygons.empty())
        return tin;
    const std::vector<Triangle> footprint = trianglesWithin(
        unite(domain.footprint.polygons, std::nullopt), samples.frame().units(), monitor);
    std::vector<Triangle> faces(tin.triangles.size());
    for (std::size_t i = 0; i < faces.size(); ++i)
        faces[i] = triangleOf(tin, i);
    return tinOf(partsOver(faces, footprint, monitor));
}

} // namespace

void place(std::span<Point3> vertices, const Terrain& terrain, Monitor& monitor)
{
    constexpr std::size_t batch = 1 << 14;
    for (std::size_t first = 0; terrain.project && first < vertices.size(); first += batch) {
        monitor.poll();
        terrain.project(vertices.subspan(first, std::min(batch, vertices.size() - first)));
    }
    for (Point3& p : vertices)
        p = {p.x + terrain.turn, p.y, isFinite(p.xy()) ? p.z * terrain.heightFactor : noHeight};
}

Quadric Facet::quadricAt(Point2 origin) const
{
    const Point2 u = corners[1].xy() - corners[0].xy();
    const Point2 v = corners[2].xy() - corners[0].xy();
    const double inverse = 1 / cross(u, v);
    // The slopes of the weights of the second and the third corner.
    const Point2 a = inverse * Point2{v.y, -v.x};
    const Point2 b = inverse * Point2{-u.y, u.x};
    const double second = dot(a, origin - corners[0].xy());
    const double third = dot(b, origin - corners[0].xy());
    const double riseToSecond = corners[1].z - corners[0].z + twist * third;
    const double riseToThird = corners[2].z - corners[0].z;
    return {origin,
            corners[0].z + (second * riseToSecond + third * riseToThird),
            riseToSecond * a + (riseToThird + twist * second) * b,
            twist * a.x * b.x,
            twist * (a.x * b.y + a.y * b.x),
            twist * a.y * b.y};
}

Box Facets::bounds() const
{
    Box box = emptyBox;
    for (const Block& block : blocks_)
        for (const Point2 corner : cornersOf(block.box))
            box = including(box, corner);
    return box;
}

double Facets::heightAt(Point2 p) const
{
    thread_local std::vector<Facet> near;
    find(Piece(Triangle{}), p, nullptr, near);
    for (const Facet& facet : near) {
        const auto& [a, b, c] = facet.corners;
        if (std::min({cross(a.xy(), b.xy()), cross(b.xy(), c.xy()), cross(c.xy(), a.xy())}) >= 0)
            return facet.quadricAt({}).height;
    }
    return noHeight;
}

std::unique_ptr<Facets> facetsOf(std::span<const Triangle> triangles, Monitor& monitor)
{
    return std::make_unique<MeshFacets>(tinOf(triangles), std::vector<double>(), monitor);
}

std::unique_ptr<Facets> facetsOf(const Terrain& terrain, std::vector<Message>& warnings,
                                 Monitor& monitor)
{
    if (terrain.samples.set().grid() != nullptr)
        return terrain.project ? projectedCellsOf(terrain, monitor)
                               : std::make_unique<GridFacets>(terrain);
    Tin tin = facesOf(terrain, warnings, monitor);
    place(tin.vertices, terrain, monitor);
    if (terrain.project)
        std::erase_if(tin.triangles, [&](const auto& t) {
            return std::isnan(tin.vertices[t[0]].z + tin.vertices[t[1]].z + tin.vertices[t[2]].z);
        });
    return std::make_unique<MeshFacets>(tin, std::vector<double>(), monitor);
}

} // namespace tinsmith
