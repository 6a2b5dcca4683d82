// Through the netCDF library, as QGIS's writer copies the mesh several times, writes a value at a
// time and does not report a failure. The names are those that QGIS's writer uses.
#include "output/ugrid.h"

#include <QMap>
#include <QRegularExpression>
#include <mutex>
#include <span>

#include "input/netcdf_file.h"
#include "output/ugrid_for_solvers.h"
#include "support/projection.h"

namespace tinsmith::plugin {
namespace {

struct Variables {
    int x = 0;
    int y = 0;
    int z = 0;
    int faces = 0;
    /// These exist for their attributes alone.
    std::vector<int> scalars;
    Fillers forSolvers;
};

/// As UDUNITS spells it.
std::string udunitOf(double metres)
{
    for (const auto& [unit, name] :
         {std::pair(LengthUnit::Metre, "m"), std::pair(LengthUnit::Foot, "ft"),
          std::pair(LengthUnit::UsSurveyFoot, "US_survey_foot")}) {
        if (lengthUnitOf(metres) == unit)
            return name;
    }
    return QString::number(metres, 'g', 15).toStdString() + " m";
}

/// The name of the projection in the CF conventions. Readers take the rest from the WKT.
std::string gridMappingOf(const QgsCoordinateReferenceSystem& crs)
{
    if (crs.isGeographic())
        return "latitude_longitude";
    static const QMap<QString, QString> names{{"aea", "albers_conical_equal_area"},
                                              {"aeqd", "azimuthal_equidistant"},
                                              {"cea", "lambert_cylindrical_equal_area"},
                                              {"geos", "geostationary"},
                                              {"laea", "lambert_azimuthal_equal_area"},
                                              {"lcc", "lambert_conformal_conic"},
                                              {"merc", "mercator"},
                                              {"omerc", "oblique_mercator"},
                                              {"ortho", "orthographic"},
                                              {"sinu", "sinusoidal"},
                                              {"somerc", "oblique_mercator"},
                                              {"stere", "stereographic"},
                                              {"sterea", "stereographic"},
                                              {"tmerc", "transverse_mercator"},
                                              {"utm", "transverse_mercator"}};
    if (crs.toProj().contains(QRegularExpression("=stere .*lat_0=-?90 ")))
        return "polar_stereographic";
    // Older versions of QGIS give no projectionAcronym() for a CRS without a code.
    const QString acronym =
        QRegularExpression(QStringLiteral(R"(\+proj=(\w+))")).match(crs.toProj()).captured(1);
    // The conventions have no name for the others.
    return names.value(acronym, "unknown").toStdString();
}

void defineUnits(const NetCdf& file, const MeshMetadata& metadata, const Variables& variables)
{
    if (metadata.crs.isGeographic()) {
        file.describe(variables.x, {{"units", "degrees_east"}});
        file.describe(variables.y, {{"units", "degrees_north"}});
    } else if (const auto metres = metresPerUnit(metadata.crs)) {
        for (const int variable : {variables.x, variables.y})
            file.describe(variable, {{"units", udunitOf(*metres)}});
    }
    // A guess would pass for a fact with the next reader.
    if (const auto metres = metadata.heights.metresPerUnit)
        file.describe(variables.z, {{"units", udunitOf(*metres)}});
    if (metadata.heights.isDepth)
        file.describe(variables.z, {{"positive", "down"}});
}

void defineRecord(const NetCdf& file, const MeshRecord& record)
{
    const auto describe = [&](const std::string& prefix, std::optional<double> tolerance,
                              const QString& guarantee) {
        if (!tolerance)
            return;
        checkNetCdf(nc_put_att_double(file.id(), NC_GLOBAL, (prefix + "tolerance").c_str(),
                                      NC_DOUBLE, 1, &*tolerance));
        file.describe(NC_GLOBAL, {{(prefix + "guarantee").c_str(), guarantee.toStdString()}});
    };
    describe("tinsmith_", record.tolerance, record.guarantee);
    describe("tinsmith_total_", record.totalTolerance, record.totalGuarantee);
}

void defineCrs(const NetCdf& file, const MeshMetadata& metadata, Variables& variables)
{
    constexpr auto name = "projected_coordinate_system";
    const std::string wkt = metadata.wkt().toStdString();
    // QGIS reads "wkt"; the CF conventions call it "crs_wkt".
    const int mapping = file.variable(
        name, NC_INT, {},
        {{"wkt", wkt}, {"crs_wkt", wkt}, {"grid_mapping_name", gridMappingOf(metadata.crs)}});
    // D-Flow FM knows only the code, and tells degrees by it.
    if (const int code = metadata.isForSolvers ? epsgOf(metadata.crs) : metadata.epsg(); code != 0)
        file.describe(mapping, "epsg", code);
    file.describe(variables.z, {{"grid_mapping", name}});
    variables.scalars.push_back(mapping);
}

Variables define(const NetCdf& file, const Tin& tin, const MeshMetadata& metadata)
{
    file.describe(NC_GLOBAL,
                  {{"Conventions",
                    metadata.isForSolvers ? "CF-1.8 UGRID-1.0 Deltares-0.10" : "CF-1.6 UGRID-1.0"},
                   {"source", "Tinsmith"}});
    const int nodes = file.dimension("nmesh2d_node", tin.vertices.size());
    const int faces = file.dimension("nmesh2d_face", tin.triangles.size());
    const int corners = file.dimension("max_nmesh2d_face_nodes", 3);

    const int mesh = file.variable("mesh2d", NC_INT, {},
                                   {{"cf_role", "mesh_topology"},
                                    {"node_coordinates", "mesh2d_node_x mesh2d_node_y"},
                                    {"node_dimension", "nmesh2d_node"},
                                    {"face_node_connectivity", "mesh2d_face_nodes"},
                                    {"face_dimension", "nmesh2d_face"},
                                    {"max_face_nodes_dimension", "max_nmesh2d_face_nodes"}});
    file.describe(mesh, "topology_dimension", 2);

    const auto coordinate = [&](const char* name, const char* meaning) {
        return file.variable(
            name, NC_DOUBLE, {nodes},
            {{"standard_name", meaning}, {"mesh", "mesh2d"}, {"location", "node"}});
    };
    const bool degrees = metadata.crs.isGeographic();
    Variables variables;
    variables.scalars.push_back(mesh);
    variables.x = coordinate("mesh2d_node_x", degrees ? "longitude" : "projection_x_coordinate");
    variables.y = coordinate("mesh2d_node_y", degrees ? "latitude" : "projection_y_coordinate");
    variables.z = coordinate("mesh2d_node_z", "altitude");
    file.describe(variables.z, {{"coordinates", "mesh2d_node_x mesh2d_node_y"}});
    defineUnits(file, metadata, variables);
    defineRecord(file, metadata.record);
    if (metadata.crs.isValid())
        defineCrs(file, metadata, variables);
    if (metadata.isForSolvers)
        variables.forSolvers = defineForSolvers(file, mesh, faces, tin, metadata);

    // Last, because only the last variable of this netCDF format may exceed 4 GB.
    variables.faces = file.variable(
        "mesh2d_face_nodes", NC_INT, {faces, corners},
        {{"cf_role", "face_node_connectivity"}, {"mesh", "mesh2d"}, {"location", "face"}});
    file.describe(variables.faces, "start_index", 0);
    file.describe(variables.faces, "_FillValue", -999);
    checkNetCdf(nc_enddef(file.id()));
    return variables;
}

} // namespace

void writeUgrid(const Tin& tin, const MeshMetadata& metadata, std::ostream& out)
{
    const std::scoped_lock lock(netCdfLibrary());

    NetCdf file(std::span(tin.vertices).size_bytes() + std::span(tin.triangles).size_bytes());
    const Variables variables = define(file, tin, metadata);
    for (const int scalar : variables.scalars) {
        const int zero = 0;
        checkNetCdf(nc_put_var_int(file.id(), scalar, &zero));
    }
    for (const auto& fill : variables.forSolvers)
        fill();
    std::vector<double> column(tin.vertices.size());
    for (const auto& [variable, axis] :
         {std::pair(variables.x, &Point3::x), std::pair(variables.y, &Point3::y),
          std::pair(variables.z, &Point3::z)}) {
        std::ranges::transform(tin.vertices, column.begin(), axis);
        checkNetCdf(nc_put_var_double(file.id(), variable, column.data()));
    }
    static_assert(sizeof(tin.triangles.front()) == 3 * sizeof(unsigned));
    checkNetCdf(nc_put_var_uint(file.id(), variables.faces, tin.triangles.front().data()));
    file.closeInto(out);
}

} // namespace tinsmith::plugin
