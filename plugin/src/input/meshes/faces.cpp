#include "input/meshes/faces.h"

#include <cmath>
#include <qgstriangularmesh.h>

#include "input/raster.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::plugin {
namespace {

double turnOf(const Point3& a, const Point3& b, const Point3& c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

bool isPlaced(const Point3& p) { return std::abs(p.x) + std::abs(p.y) < impossibleHeight; }

Point3 middleOf(std::span<const std::uint32_t> face, const std::vector<Point3>& vertices)
{
    const auto count = static_cast<double>(face.size());
    Point3 sum;
    for (const std::uint32_t corner : face)
        sum = {sum.x + vertices[corner].x, sum.y + vertices[corner].y, 0};
    return {sum.x / count, sum.y / count, 0};
}

/// Whether every side of the face is seen from the point, going round it one way.
bool surrounds(std::span<const std::uint32_t> face, const std::vector<Point3>& vertices,
               const Point3& point)
{
    std::size_t left = 0;
    std::size_t right = 0;
    for (std::size_t i = 0; i < face.size(); ++i) {
        const double turn = turnOf(vertices[face[i]], vertices[face[(i + 1) % face.size()]], point);
        left += turn > 0 ? 1 : 0;
        right += turn < 0 ? 1 : 0;
    }
    return std::max(left, right) == face.size();
}

/// Fills `materials` with one for each triangle, if the faces have any.
std::vector<std::array<std::uint32_t, 3>> trianglesOf(const Faces& faces,
                                                      std::vector<int>& materials)
{
    const auto inherit = [&](std::size_t face) {
        if (!faces.labels.materials.empty())
            materials.push_back(faces.labels.materials[face]);
    };
    // QGIS also builds a spatial index of what it splits, so it gets only the faces that need it.
    std::vector<std::array<std::uint32_t, 3>> triangles;
    QgsMesh larger;
    std::vector<std::size_t> largerFaces;
    for (std::size_t i = 0; i < faces.ends.size(); ++i) {
        const auto face = faces.face(i);
        if (!std::ranges::all_of(face,
                                 [&](auto corner) { return isPlaced(faces.vertices[corner]); }))
            continue;
        if (face.size() == 3) {
            triangles.push_back({face[0], face[1], face[2]});
            inherit(i);
        } else if (face.size() > 3) {
            larger.faces.append(QgsMeshFace(face.begin(), face.end()));
            largerFaces.push_back(i);
        }
    }
    if (!larger.faces.isEmpty()) {
        for (const Point3& p : faces.vertices)
            larger.vertices.append(QgsMeshVertex(p.x, p.y, 0));
        QgsTriangularMesh split;
        split.update(&larger, QgsCoordinateTransform());
        for (const QgsMeshFace& triangle : split.triangles())
            std::ranges::copy(triangle, triangles.emplace_back().begin());
        for (const int face : split.trianglesToNativeFaces())
            inherit(largerFaces[static_cast<std::size_t>(face)]);
    }
    return triangles;
}

class FaceSource : public PointSource {
  public:
    FaceSource(Faces faces, QString name) : mFaces(std::move(faces)), mName(std::move(name))
    {
        for (const std::uint32_t corner : mFaces.corners) {
            if (const Point3& p = mFaces.vertices[corner]; isPlaced(p))
                mBounds = including(mBounds.value_or(emptyBox), p.xy());
        }
    }

    [[nodiscard]] double count() const override
    {
        return static_cast<double>(mFaces.vertices.size());
    }
    [[nodiscard]] std::optional<Box> bounds() const override { return mBounds; }

    [[nodiscard]] Scatter read(const std::optional<Box>& /*window*/,
                               const Reporter& reporter) override
    {
        return meshOf(mFaces, mName, reporter);
    }

  private:
    Faces mFaces;
    QString mName;
    std::optional<Box> mBounds;
};

} // namespace

std::unique_ptr<PointSource> sourceOf(Faces faces, const QString& name)
{
    return std::make_unique<FaceSource>(std::move(faces), name);
}

void Faces::addRing(std::span<const Point3> ring)
{
    if (ring.size() > 1 && ring.front().xy() == ring.back().xy())
        ring = ring.first(ring.size() - 1);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        // A triangle is often stored as a quadrilateral with one corner twice.
        if (i == 0 || ring[i] != ring[i - 1]) {
            corners.push_back(static_cast<std::uint32_t>(vertices.size()));
            vertices.push_back(ring[i]);
        }
    }
    endFace();
}

void setFaceHeights(Faces& faces, std::span<const double> heights)
{
    Faces fans{faces.vertices, {}, {}, {{}, faces.labels.strings, faces.labels.materialNames}};
    const auto endPartOf = [&](std::size_t face) {
        fans.endFace();
        if (!faces.labels.materials.empty())
            fans.labels.materials.push_back(faces.labels.materials[face]);
    };
    std::vector<std::pair<double, int>> sums(faces.vertices.size());
    for (std::size_t i = 0; i < faces.ends.size(); ++i) {
        const auto face = faces.face(i);
        if (!(std::abs(heights[i]) < impossibleHeight) || face.size() < 3)
            continue;
        for (const std::uint32_t corner : face)
            sums[corner] = {sums[corner].first + heights[i], sums[corner].second + 1};
        const Point3 middle = middleOf(face, faces.vertices);
        if (!surrounds(face, faces.vertices, middle)) {
            fans.corners.insert(fans.corners.end(), face.begin(), face.end());
            endPartOf(i);
            continue;
        }
        const auto hub = static_cast<std::uint32_t>(fans.vertices.size());
        fans.vertices.push_back({middle.x, middle.y, heights[i]});
        for (std::size_t side = 0; side < face.size(); ++side) {
            fans.corners.insert(fans.corners.end(),
                                {face[side], face[(side + 1) % face.size()], hub});
            endPartOf(i);
        }
    }
    for (std::size_t i = 0; i < sums.size(); ++i)
        fans.vertices[i].z = sums[i].second > 0 ? sums[i].first / sums[i].second : NAN;
    faces = std::move(fans);
}

Scatter meshOf(Tin tin)
{
    Polygon outline = outlineOf(tin);
    return {std::move(tin.vertices), std::move(outline), 0, {}, std::move(tin.triangles)};
}

Scatter meshOf(const Faces& faces, const QString& name, const Reporter& reporter)
{
    MeshLabels labels{{}, faces.labels.strings, faces.labels.materialNames};
    Tin tin{faces.vertices, trianglesOf(faces, labels.materials)};
    const auto lacksHeight = [&](std::uint32_t vertex) {
        const Point3& p = faces.vertices[vertex];
        return !isPlaced(p) || !(std::abs(p.z) < impossibleHeight);
    };
    // Without an area they go when the mesh is tidied, and their materials with them.
    for (auto& triangle : tin.triangles) {
        if (std::ranges::any_of(triangle, lacksHeight))
            triangle = {};
    }
    std::vector<bool> isSkipped(tin.vertices.size());
    for (const std::uint32_t corner : faces.corners)
        isSkipped[corner] = lacksHeight(corner);
    const auto skipped =
        static_cast<std::size_t>(std::count(isSkipped.begin(), isSkipped.end(), true));
    for (std::uint32_t i = 0; i < tin.vertices.size(); ++i)
        tin.vertices[i] = lacksHeight(i) ? Point3() : tin.vertices[i];
    tidy(tin, labels);
    if (tin.triangles.empty()) {
        fail(QObject::tr("The mesh %1 has no faces with heights and an area in plan, so it is not "
                         "a surface. Export its vertices and use those.")
                 .arg(name));
    }
    if (skipped > 0) {
        reporter.warn(QObject::tr("%1: skipped %2 vertices that have no height, and the faces "
                                  "around them.")
                          .arg(name, formatCount(skipped)));
    }
    Scatter mesh = meshOf(std::move(tin));
    mesh.skipped = skipped;
    mesh.labels = std::move(labels);
    return mesh;
}

void requireOneSheet(const Scatter& mesh, const QString& name)
{
    constexpr std::size_t mostProbes = 4096;
    const std::vector<Point3>& vertices = mesh.points;
    std::vector<std::pair<Point3, std::size_t>> probes;
    for (std::size_t i = 0; i < mesh.triangles.size(); i += 1 + mesh.triangles.size() / mostProbes)
        probes.emplace_back(middleOf(mesh.triangles[i], vertices), i);
    const auto xOf = [](const auto& probe) { return probe.first.x; };
    std::ranges::sort(probes, {}, xOf);

    std::size_t covered = 0;
    Point3 example;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const auto& [a, b, c] = mesh.triangles[i];
        const auto [west, east] = std::minmax({vertices[a].x, vertices[b].x, vertices[c].x});
        for (auto probe = std::ranges::lower_bound(probes, west, {}, xOf);
             probe != probes.end() && probe->first.x <= east; ++probe) {
            if (probe->second != i && surrounds(mesh.triangles[i], vertices, probe->first)) {
                ++covered;
                example = probe->first;
            }
        }
    }
    // Rounded coordinates turn the odd sliver over, which is no second surface.
    if (covered > probes.size() / 200) {
        fail(
            QObject::tr("The faces of %1 lie over one another, for example at %2 %3, so they are "
                        "several surfaces or a solid. Choose one surface, with LAYERS or a filter.")
                .arg(name, QString::number(example.x, 'g', 10),
                     QString::number(example.y, 'g', 10)));
    }
}

} // namespace tinsmith::plugin
