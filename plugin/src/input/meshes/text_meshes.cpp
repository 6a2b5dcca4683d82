// The mesh formats that the core reads. 2DM never goes to MDAL, which crashes on tabs and misreads
// several ways of writing a number.
#include <QFileInfo>

#include "input/file_access.h"
#include "input/meshes/bed.h"
#include "input/meshes/mesh_readers.h"
#include "tinsmith/solver_formats.h"

namespace tinsmith::plugin {
namespace {

Inputs openTextMesh(const QString& path, Opening& opening,
                    MeshFile (&read)(std::istream&, const Feedback&))
{
    MeshFile file = withFile(
        path, [&](std::istream& in) { return read(in, opening.reporter.part(0, 0).hooks()); });
    Input input = inputAt(path);
    input.name = QFileInfo(path).completeBaseName();
    opening.reporter.relay(file.notes, file.warnings, fileNameOf(path));

    Faces faces{std::move(file.tin.vertices), {}, {}, std::move(file.labels)};
    for (const auto& triangle : file.tin.triangles) {
        faces.corners.insert(faces.corners.end(), triangle.begin(), triangle.end());
        faces.endFace();
    }
    // They have the names that QGIS shows.
    std::vector<MeshDataset> datasets{{{"Bed Elevation"}}};
    datasets[0].values = [vertices = faces.vertices] {
        std::vector<double> heights(vertices.size());
        std::ranges::transform(vertices, heights.begin(), &Point3::z);
        return heights;
    };
    if (!file.faceHeights.empty())
        datasets.push_back(
            {{"Bed Elevation (Face)", "bed"}, true, {}, false, [&] { return file.faceHeights; }});
    setMesh(input, std::move(faces), datasets, opening);
    return {input};
}

} // namespace

bool is2dmFile(const QString& path)
{
    return suffixOf(path) == QLatin1String("2dm") || withFile(path, is2dm);
}

Inputs open2dm(const QString& path, Opening& opening)
{
    return openTextMesh(path, opening, read2dm);
}

bool isGmshFile(const QString& path) { return withFile(path, isGmsh); }

Inputs openGmsh(const QString& path, Opening& opening)
{
    return openTextMesh(path, opening, readGmsh);
}

} // namespace tinsmith::plugin
