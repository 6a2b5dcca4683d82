// UGRID through the netCDF library. MDAL takes fill values for heights, ignores packing and units,
// and believes any index.
#include <QFileInfo>
#include <cmath>
#include <set>

#include "input/file_access.h"
#include "input/gdal_sources.h"
#include "input/meshes/bed.h"
#include "input/meshes/mesh_readers.h"
#include "input/netcdf_file.h"
#include "input/rasters/raster_readers.h"

namespace tinsmith::plugin {
namespace {

QStringList meshesIn(const NetCdfFile& file)
{
    QStringList meshes;
    for (const QString& name : file.variables()) {
        if (file.text(name, "cf_role") == QLatin1String("mesh_topology") &&
            file.number(name, "topology_dimension").value_or(2) == 2 &&
            file.words(name, "node_coordinates").size() >= 2 &&
            file.shape(file.text(name, "face_node_connectivity")).size() == 2)
            meshes.append(name);
    }
    return meshes;
}

class UgridMesh {
  public:
    UgridMesh(const NetCdfFile& file, const QString& mesh, QString path)
        : mFile(file), mPath(std::move(path)), mMesh(mesh),
          mCoordinates(file.words(mesh, "node_coordinates")),
          mConnectivity(file.text(mesh, "face_node_connectivity"))
    {
        using Axis = NetCdfFile::Axis;
        if (const Axis first = file.axisOf(mCoordinates[0]);
            first == Axis::Latitude || first == Axis::Y)
            mCoordinates.swapItemsAt(0, 1);
        const auto nodes = file.shape(mCoordinates[0]);
        if (nodes.size() != 1 || nodes != file.shape(mCoordinates[1]))
            refuse(mCoordinates[0]);
        mNodes = nodes.front();
        const auto shape = file.shape(mConnectivity);
        mIsTransposed = shape[1].name == file.text(mesh, "face_dimension");
        mFaces = shape[mIsTransposed ? 1 : 0];
        mMostCorners = shape[mIsTransposed ? 0 : 1].size;
    }

    [[nodiscard]] Input open(const Opening& opening) const
    {
        Input input = inputAt(mPath);
        input.name = QFileInfo(mPath).completeBaseName();
        const QString z = heightVariable();
        input.heights = z.isEmpty() ? HeightReference() : mFile.heights(z);
        setMesh(input, faces(z), datasets(), opening);
        declareCrs(input, crs(z));
        // Some models call any coordinate a longitude.
        const Box bounds = input.points->bounds().value_or(Box());
        const bool fitsDegrees =
            std::max(-bounds.xMin, bounds.xMax) <= 360 && std::max(-bounds.yMin, bounds.yMax) <= 90;
        if (!input.crs.isValid() && fitsDegrees &&
            mFile.axisOf(mCoordinates[0]) == NetCdfFile::Axis::Longitude) {
            input.crs = QgsCoordinateReferenceSystem::fromEpsgId(4326);
            input.crsIsGuess = true;
        }
        if (!input.usesZField) {
            input.record = {mFile.number({}, "tinsmith_tolerance"),
                            mFile.text({}, "tinsmith_guarantee"),
                            mFile.number({}, "tinsmith_total_tolerance"),
                            mFile.text({}, "tinsmith_total_guarantee")};
        }
        return input;
    }

  private:
    [[noreturn]] void refuse(const QString& variable) const
    {
        fail(QObject::tr("%1 is not a valid UGRID mesh: its variable %2 does not fit its nodes. "
                         "Export it again.")
                 .arg(fileNameOf(mPath), variable));
    }

    /// Empty if the nodes have no heights of their own.
    [[nodiscard]] QString heightVariable() const
    {
        QStringList names;
        for (const QString& name : mFile.variables()) {
            if (mFile.text(name, "standard_name") == QLatin1String("altitude"))
                names.append(name);
        }
        names.append(mMesh + "_node_z");
        if (mCoordinates.size() == 3)
            names.append(mCoordinates[2]);
        const auto found = std::ranges::find_if(
            names, [&](const QString& name) { return mFile.shape(name) == std::vector{mNodes}; });
        return found == names.end() ? QString() : *found;
    }

    [[nodiscard]] Faces faces(const QString& heights) const
    {
        const std::vector<double> x = mFile.values(mCoordinates[0]);
        const std::vector<double> y = mFile.values(mCoordinates[1]);
        const std::vector<double> z =
            heights.isEmpty() ? std::vector<double>(x.size()) : mFile.values(heights);
        Faces faces;
        for (std::size_t i = 0; i < x.size(); ++i)
            faces.vertices.push_back({x[i], y[i], z[i]});

        const std::vector<double> nodes = mFile.values(mConnectivity);
        const double first = mFile.number(mConnectivity, "start_index").value_or(0);
        for (std::size_t face = 0; face < mFaces.size; ++face) {
            for (std::size_t i = 0; i < mMostCorners; ++i) {
                const double node =
                    nodes[mIsTransposed ? i * mFaces.size + face : face * mMostCorners + i] - first;
                // Short faces are padded, and not every file declares with what.
                if (std::isnan(node) || (node < 0 && i >= 3))
                    break;
                if (node < 0 || node >= static_cast<double>(x.size()))
                    refuse(mConnectivity);
                faces.corners.push_back(static_cast<std::uint32_t>(node));
            }
            faces.endFace();
        }
        faces.labels.strings = strings();
        readMaterials(faces.labels);
        return faces;
    }

    // The conventions have neither materials nor node strings, so these are as we write them.

    void readMaterials(MeshLabels& labels) const
    {
        const QString variable = mMesh + "_material";
        if (mFile.shape(variable) != std::vector{mFaces})
            return;
        for (const double value : mFile.values(variable))
            labels.materials.push_back(std::abs(value) <= INT_MAX ? static_cast<int>(value)
                                                                  : defaultMaterial);
        for (const int material : std::set(labels.materials.begin(), labels.materials.end())) {
            const QString name = mFile.text(variable, ("name_" + std::to_string(material)).c_str());
            if (!name.isEmpty())
                labels.materialNames[material] = name.toStdString();
        }
    }

    [[nodiscard]] std::vector<NodeString> strings() const
    {
        const std::vector<std::string> names = mFile.rows(mMesh + "_string_name");
        if (names.empty())
            return {};
        const QString variable = mMesh + "_string_nodes";
        const std::vector<double> counts = mFile.values(mMesh + "_string_node_count");
        const std::vector<double> nodes = mFile.values(variable);
        if (counts.size() != names.size())
            refuse(variable);
        std::vector<NodeString> found;
        auto node = nodes.begin();
        for (std::size_t i = 0; i < names.size(); ++i) {
            NodeString& string = found.emplace_back(NodeString{names[i], {}});
            for (; static_cast<double>(string.nodes.size()) < counts[i]; ++node) {
                if (node == nodes.end() || std::isnan(*node) || *node < 0 ||
                    *node >= static_cast<double>(mNodes.size))
                    refuse(variable);
                string.nodes.push_back(static_cast<std::uint32_t>(*node));
            }
        }
        return found;
    }

    [[nodiscard]] std::vector<MeshDataset> datasets() const
    {
        const QStringList positions =
            mCoordinates.mid(0, 2) + mFile.words(mMesh, "face_coordinates");
        std::vector<MeshDataset> found;
        for (const QString& name : mFile.variables()) {
            const auto shape = mFile.shape(name);
            if (shape.empty() || shape.size() > 2 || positions.contains(name) ||
                !mFile.text(name, "cf_role").isEmpty() || name == mConnectivity ||
                (shape.back() != mNodes && shape.back() != mFaces))
                continue;
            std::vector<std::size_t> count(shape.size(), 1);
            count.back() = shape.back().size;
            found.push_back(
                {{name, mFile.text(name, "long_name"), mFile.text(name, "standard_name")},
                 shape.back() != mNodes,
                 mFile.heights(name),
                 shape.size() == 2 && shape.front().size > 1,
                 [this, name, count] {
                     return mFile.values(name, std::vector<std::size_t>(count.size()), count);
                 }});
        }
        return found;
    }

    /// WKT or a code.
    [[nodiscard]] QString crs(const QString& heights) const
    {
        QStringList mappings;
        for (const QString& owner : {mCoordinates[0], heights, mMesh})
            mappings += mFile.words(owner, "grid_mapping");
        mappings += {"projected_coordinate_system", "wgs84", "crs"};
        for (const QString& mapping : std::as_const(mappings)) {
            for (const char* attribute : {"crs_wkt", "wkt", "spatial_ref"}) {
                if (const QString wkt = mFile.text(mapping, attribute); wkt.contains('['))
                    return wkt;
            }
            const QString code = mFile.text(mapping, "EPSG_code").section(':', -1);
            const double number = mFile.number(mapping, "epsg").value_or(code.toDouble());
            if (number > 0)
                return "EPSG:" + QString::number(number, 'f', 0);
        }
        return {};
    }

    const NetCdfFile& mFile;
    QString mPath;
    QString mMesh;
    QStringList mCoordinates;
    QString mConnectivity;
    NetCdfFile::Dimension mNodes;
    NetCdfFile::Dimension mFaces;
    std::size_t mMostCorners = 0;
    bool mIsTransposed = false;
};

} // namespace

bool isUgridFile(const QString& path)
{
    const QByteArray head = headOf(path);
    return (head.startsWith("CDF") || head.startsWith("\x89HDF")) && head.contains("mesh_topology");
}

Inputs openUgrid(const SourceName& source, Opening& opening)
{
    const NetCdfFile file(source.path);
    const QStringList meshes = meshesIn(file);
    if (meshes.contains(source.table))
        return {UgridMesh(file, source.table, source.path).open(opening)};
    Inputs inputs;
    if (!meshes.isEmpty() && source.table.isEmpty()) {
        for (const int i : opening.layers.namedOrOnly(meshes, fileNameOf(source.path)))
            inputs.push_back(UgridMesh(file, meshes[i], source.path).open(opening));
    }
    return inputs;
}

Inputs openNetCdf(const QString& path, Opening& opening)
{
    const QString file = onDisk(path);
    Inputs inputs = openUgrid({file, {}}, opening);
    // GDAL takes the arrays of a model's mesh for rasters that lie nowhere.
    if (inputs.empty() && !openRasterFile(file, {}).georeferenced)
        inputs = openWithMdal(file, opening);
    if (inputs.empty())
        inputs = openWithGdal(file, opening);
    for (Input& input : inputs)
        input.files = filesBehind(path);
    return inputs;
}

} // namespace tinsmith::plugin
