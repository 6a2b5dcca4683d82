#include "input/mesh_layer.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <qgsmeshlayer.h>
#include <qgstriangularmesh.h>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

using Index = std::uint32_t;

QVector<QgsMeshFace> trianglesOf(const QgsMesh& mesh)
{
    // QGIS also builds a spatial index of what it splits, so it gets only the faces that need it.
    QVector<QgsMeshFace> triangles;
    QgsMesh larger;
    const auto exists = [&](int vertex) { return vertex >= 0 && vertex < mesh.vertexCount(); };
    for (const QgsMeshFace& face : mesh.faces) {
        if (face.size() >= 3 && std::ranges::all_of(face, exists))
            (face.size() == 3 ? triangles : larger.faces).append(face);
    }
    if (!larger.faces.isEmpty()) {
        larger.vertices = mesh.vertices;
        QgsTriangularMesh split;
        split.update(&larger, QgsCoordinateTransform());
        triangles += split.triangles();
    }
    return triangles;
}

/// For each vertex, one vertex that stands for all at its position.
std::vector<Index> welded(const std::vector<Point3>& vertices)
{
    std::vector<Index> order(vertices.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Index i) { return std::pair(vertices[i].x, vertices[i].y); });
    std::vector<Index> leader(vertices.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        const bool repeated = i > 0 && vertices[order[i]].xy() == vertices[order[i - 1]].xy();
        leader[order[i]] = repeated ? leader[order[i - 1]] : order[i];
    }
    return leader;
}

/// The edges that have a triangle on one side only, joined into rings.
Polygon outlineOf(const Tin& tin)
{
    const std::vector<Index> leader = welded(tin.vertices);
    std::vector<std::pair<Index, Index>> edges;
    for (const auto& triangle : tin.triangles) {
        for (int i = 0; i < 3; ++i)
            edges.emplace_back(leader[triangle[i]], leader[triangle[(i + 1) % 3]]);
    }
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    std::multimap<Index, Index> onward;
    for (const auto& [from, to] : edges) {
        if (!std::ranges::binary_search(edges, std::pair(to, from)))
            onward.emplace(from, to);
    }

    Polygon outline;
    while (!onward.empty()) {
        Ring& ring = outline.rings.emplace_back();
        for (auto edge = onward.begin(); edge != onward.end();) {
            const auto [from, to] = *edge;
            ring.push_back(tin.vertices[from].xy());
            onward.erase(edge);
            edge = onward.find(to);
        }
    }
    return outline;
}

/// A layer that has been drawn or edited has its mesh at hand, and the copy shares its memory.
QgsMesh meshOf(QgsMeshLayer& layer)
{
    if (const QgsMesh* held = layer.nativeMesh(); held && (layer.isEditable() || held->faceCount()))
        return *held;
    QgsMesh mesh;
    layer.dataProvider()->populateMesh(&mesh);
    return mesh;
}

Tin surfaceOfMesh(const QgsMesh& mesh, const QString& name)
{
    std::vector<std::array<int, 3>> faces;
    std::vector<bool> used(mesh.vertexCount());
    for (const QgsMeshFace& face : trianglesOf(mesh)) {
        const QgsMeshVertex& a = mesh.vertices.at(face[0]);
        const QgsMeshVertex& b = mesh.vertices.at(face[1]);
        const QgsMeshVertex& c = mesh.vertices.at(face[2]);
        const double turn = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
        if (turn == 0 || !std::isfinite(turn))
            continue;
        faces.push_back({face[0], face[turn > 0 ? 1 : 2], face[turn > 0 ? 2 : 1]});
        for (const int vertex : face)
            used[vertex] = true;
    }
    if (faces.empty()) {
        fail(QObject::tr("The mesh %1 has no faces, so it is not a surface. Export its vertices "
                         "and use those.")
                 .arg(name));
    }

    Tin tin;
    std::vector<Index> renumbered(used.size());
    for (int i = 0; i < mesh.vertexCount(); ++i) {
        renumbered[i] = static_cast<Index>(tin.vertices.size());
        if (const QgsMeshVertex& vertex = mesh.vertices.at(i); used[i])
            tin.vertices.push_back({vertex.x(), vertex.y(), vertex.z()});
    }
    for (const auto& [a, b, c] : faces)
        tin.triangles.push_back({renumbered[a], renumbered[b], renumbered[c]});
    return tin;
}

/// Leaves the work to read(), which is not on the thread of the window.
class MeshSource : public PointSource {
  public:
    explicit MeshSource(QgsMeshLayer& layer) : mMesh(meshOf(layer)), mName(layer.name()) {}

    [[nodiscard]] double count() const override { return mMesh.vertexCount(); }

    [[nodiscard]] Scatter read(const std::optional<Box>& /*window*/,
                               const Reporter& /*reporter*/) override
    {
        const Tin tin = surfaceOfMesh(mMesh, mName);
        return {tin.vertices, outlineOf(tin), 0, {}, tin.triangles};
    }

  private:
    QgsMesh mMesh;
    QString mName;
};

} // namespace

Tin readMeshLayer(QgsMeshLayer& layer) { return surfaceOfMesh(meshOf(layer), layer.name()); }

std::unique_ptr<PointSource> openMeshLayer(QgsMeshLayer& layer)
{
    return std::make_unique<MeshSource>(layer);
}

} // namespace tinsmith::plugin
