#include "output/ugrid_for_solvers.h"

namespace tinsmith::plugin {
namespace {

/// The values must be of the variable's own type, or the same without a sign.
template <class Values>
std::function<void()> filler(const NetCdf& file, int variable, Values values)
{
    return [id = file.id(), variable, held = std::move(values)] {
        checkNetCdf(nc_put_var(id, variable, held.data()));
    };
}

/// D-Flow FM builds its cells from the edges, and gives up on a file that names no CRS.
void defineNet(const NetCdf& file, int mesh, const Tin& tin, const MeshMetadata& metadata,
               Fillers& fillers)
{
    auto edges = edgesOf(tin);
    file.describe(mesh, {{"edge_node_connectivity", "mesh2d_edge_nodes"},
                         {"edge_dimension", "nmesh2d_edge"}});
    const int ends = file.variable(
        "mesh2d_edge_nodes", NC_INT,
        {file.dimension("nmesh2d_edge", edges.size()), file.dimension("Two", 2)},
        {{"cf_role", "edge_node_connectivity"}, {"mesh", "mesh2d"}, {"location", "edge"}});
    file.describe(ends, "start_index", 0);
    fillers.push_back(filler(file, ends, std::move(edges)));
    if (!metadata.crs.isValid()) {
        const int unknown = file.variable("projected_coordinate_system", NC_INT, {},
                                          {{"grid_mapping_name", "Unknown projected"}});
        file.describe(unknown, "epsg", 0);
        fillers.push_back(filler(file, unknown, std::array{0}));
    }
}

void defineFaceData(const NetCdf& file, int faces, const Tin& tin, const MeshMetadata& metadata,
                    Fillers& fillers)
{
    const auto onFaces = [&](const char* name, nc_type type, const char* title) {
        return file.variable(name, type, {faces},
                             {{"long_name", title}, {"mesh", "mesh2d"}, {"location", "face"}});
    };
    const int materials = onFaces("mesh2d_material", NC_INT, "Material");
    for (const auto& [material, name] : metadata.labels.materialNames)
        file.describe(materials, {{("name_" + std::to_string(material)).c_str(), name}});
    fillers.push_back(filler(file, materials, metadata.labels.materials));
    MeshQuality quality = meshQualityOf(tin, metadata.units());
    for (const auto& [name, title, values] : qualityMeasures)
        fillers.push_back(
            filler(file, onFaces(name, NC_DOUBLE, title), std::move(quality.*values)));
}

/// As a contiguous ragged array of the CF conventions.
void defineStrings(const NetCdf& file, const std::vector<NodeString>& strings, Fillers& fillers)
{
    std::vector<std::uint32_t> nodes;
    std::vector<int> counts;
    std::size_t longest = 1;
    for (const NodeString& string : strings) {
        nodes.insert(nodes.end(), string.nodes.begin(), string.nodes.end());
        counts.push_back(static_cast<int>(string.nodes.size()));
        longest = std::max(longest, string.name.size());
    }
    if (nodes.empty())
        return;
    std::string names;
    for (const NodeString& string : strings)
        names.append(string.name).append(longest - string.name.size(), '\0');

    const int each = file.dimension("nmesh2d_string", strings.size());
    const int nameTable = file.variable(
        "mesh2d_string_name", NC_CHAR, {each, file.dimension("mesh2d_string_name_length", longest)},
        {{"long_name", "Name of each node string"}, {"_Encoding", "UTF-8"}});
    const int countList = file.variable(
        "mesh2d_string_node_count", NC_INT, {each},
        {{"long_name", "Nodes in each node string"}, {"sample_dimension", "nmesh2d_string_node"}});
    const int nodeList = file.variable("mesh2d_string_nodes", NC_INT,
                                       {file.dimension("nmesh2d_string_node", nodes.size())},
                                       {{"long_name", "Nodes along the node strings"}});
    file.describe(nodeList, "start_index", 0);
    fillers.push_back(filler(file, nameTable, std::move(names)));
    fillers.push_back(filler(file, countList, std::move(counts)));
    fillers.push_back(filler(file, nodeList, std::move(nodes)));
}

} // namespace

Fillers defineForSolvers(const NetCdf& file, int mesh, int faces, const Tin& tin,
                         const MeshMetadata& metadata)
{
    Fillers fillers;
    defineNet(file, mesh, tin, metadata, fillers);
    if (!metadata.labels.materials.empty())
        defineFaceData(file, faces, tin, metadata, fillers);
    defineStrings(file, metadata.labels.strings, fillers);
    return fillers;
}

} // namespace tinsmith::plugin
