"""netCDF grids and UGRID meshes."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsMeshLayer, QgsRasterLayer

from inputs import UTM, archive, hills, lattice, netcdf, reference, ugrid, written

CELLS = hills(6, 8)
POINTS, TRIANGLES = lattice(CELLS)
EAST, NORTH = dict(units="degrees_east"), dict(units="degrees_north")
LON, LAT = 15 + np.arange(8) / 100, 45 + np.arange(6) ** 1.5 / 100
ON_NODES = dict(mesh="mesh2d", location="node")


def samples(lon, lat, cells=CELLS):
    return np.column_stack([np.broadcast_to(each, cells.shape).ravel()
                            for each in (lon, lat, cells)])


@pytest.mark.parametrize("route", ["file", "southwards", "transposed", "layer", "zip"])
def test_uneven_rows_keep_their_places(run, tmp_path, route):
    lat = LAT[::-1] if route == "southwards" else LAT
    z = ("lon lat", CELLS.T, {}) if route == "transposed" else ("lat lon", CELLS, {})
    source = netcdf(tmp_path / "dem.nc", dict(lon=("lon", LON, EAST), lat=("lat", lat, NORTH), z=z))
    if route == "zip":
        source = archive(tmp_path / "dem.zip", {"dem.nc": source})
    mesh = run(INPUT=QgsRasterLayer(str(source)) if route == "layer" else source, TOLERANCE=0).mesh
    mesh.assert_fits(samples(LON, lat[:, None]), 1e-6)
    assert mesh.crs.authid() == "EPSG:4326"


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize("west", [15, 179.97])
def test_a_curvilinear_grid_with_packed_and_missing_heights(run, tmp_path, declared, west):
    row, column = np.indices(CELLS.shape)
    lon, lat = west + column / 100 + row / 300, 45 + row / 100 + column ** 2 / 3000
    packed = np.rint(CELLS * 10).astype("i2")
    packed[2:4, 3:5] = -1
    own = dict(scale_factor=0.1, _FillValue=np.int16(-1))
    path = netcdf(tmp_path / "dem.nc", dict(
        i=("i", np.arange(8.), {}), j=("j", np.arange(6.), {}),
        lon=("j i", (lon + 180) % 360 - 180, EAST), lat=("j i", lat, NORTH),
        z=("j i", packed, own | (dict(coordinates="lat lon") if declared else {}))))
    run(INPUT=path, TOLERANCE=0).mesh.assert_fits(
        samples(lon, lat, np.where(packed < 0, np.nan, packed / 10)), 1e-6)


def test_band_and_extent_of_an_uneven_grid(run, tmp_path):
    path = netcdf(tmp_path / "dem.nc", dict(lon=("lon", LON, EAST), lat=("lat", LAT, NORTH),
                                            z=("time lat lon", np.stack([CELLS * 0, CELLS]), {})))
    mesh = run(INPUT=path, BAND=2, TOLERANCE=0, EXTENT="15.045,15.065,45.04,45.1").mesh
    mesh.assert_fits(samples(LON[5:7], LAT[3:5, None], CELLS[3:5, 5:7]), 1e-6)


def test_rounded_coordinates_still_make_a_raster(run, tmp_path):
    path = netcdf(tmp_path / "dem.nc", dict(
        lon=("lon", (15 + np.arange(8) / 1200).astype("f4"), EAST),
        lat=("lat", (45 + np.arange(6) / 120).round(5), NORTH), z=("lat lon", CELLS, {})))
    assert "regular" not in run(INPUT=path).notes


def test_even_lengths_come_before_longitudes(run, tmp_path):
    x, y = np.arange(8.) * 10, np.arange(6.) * 10
    lon, lat = np.meshgrid(LON, LAT)
    path = netcdf(tmp_path / "dem.nc", dict(
        x=("x", x, dict(units="m", standard_name="projection_x_coordinate")),
        y=("y", y, dict(units="m", standard_name="projection_y_coordinate")),
        lon=("y x", lon, EAST), lat=("y x", lat, NORTH),
        z=("y x", CELLS, {})))
    run(INPUT=path, TOLERANCE=0).mesh.assert_fits(samples(x, y[:, None]), 1e-6)


def test_variables_are_listed_and_chosen(run, tmp_path):
    path = netcdf(tmp_path / "dem.nc", dict(
        lon=("lon", LON, EAST), lat=("lat", LAT, NORTH), ice=("lat lon", CELLS + 5, {}),
        bed=("lat lon", CELLS, {})))
    assert "LAYERS: ice, bed" in run.refusal(INPUT=path)
    run(INPUT=path, LAYERS="bed", TOLERANCE=0).mesh.assert_fits(samples(LON, LAT[:, None]), 1e-6)


@pytest.mark.parametrize("route", ["file", "layer", "export"])
@pytest.mark.parametrize("marker, own", [
    (-999., dict(_FillValue=-999.)), (-9., dict(missing_value=-9.)), (9.969209968386869e36, {}),
    (np.nan, {})], ids=["fill", "missing", "default fill", "nan"])
def test_a_node_without_a_height_leaves_a_hole(run, tmp_path, route, marker, own):
    expected = POINTS.copy()
    expected[19, 2] = np.nan
    path = ugrid(tmp_path / "mesh.nc", POINTS, TRIANGLES, mesh2d_node_z=(
        "node", np.where(np.isnan(expected[:, 2]), marker, POINTS[:, 2]), ON_NODES | own))
    source = QgsMeshLayer(str(path), "mesh", "mdal") if route == "layer" else path
    outcome = run("export", MESH=source) if route == "export" else run(INPUT=source, TOLERANCE=0)
    outcome.mesh.assert_fits(expected, 1e-9)
    assert "skipped 1 vertices" in outcome.warnings


@pytest.mark.parametrize("name, field", [("bed_level", ""), ("mesh2d_flowelem_bl", ""),
                                         ("Sohle", "sohle")])
def test_a_bed_on_the_nodes(run, tmp_path, name, field):
    path = ugrid(tmp_path / "mesh.nc", POINTS, TRIANGLES,
                 elevation=("time node", np.ones((2, len(POINTS))), ON_NODES),
                 **{name: ("node", POINTS[:, 2], ON_NODES)})
    outcome = run(INPUT=path, Z_FIELD=field, TOLERANCE=0)
    outcome.mesh.assert_fits(POINTS, 1e-9)
    assert name in outcome.notes and not outcome.warnings


def test_a_bed_that_cannot_be_found_is_asked_for(run, tmp_path):
    path = ugrid(tmp_path / "mesh.nc", POINTS, TRIANGLES, Sohle=("node", POINTS[:, 2], ON_NODES))
    assert "Z_FIELD: Sohle" in run(INPUT=path).warnings
    assert "Its datasets are: Sohle" in run.refusal(INPUT=path, Z_FIELD="bed")


def test_a_bed_on_the_faces_holds_at_their_middles(run, tmp_path):
    middles = POINTS[TRIANGLES].mean(1)
    path = ugrid(tmp_path / "mesh.nc", POINTS, TRIANGLES, bedlevel=("face", middles[:, 2], {}))
    mesh = run(INPUT=path, TOLERANCE=0).mesh
    mesh.assert_fits(middles, 1e-6)
    assert mesh.area == pytest.approx(70 * 50)
    assert mesh.has_vertex((*POINTS[9, :2], middles[(TRIANGLES == 9).any(1), 2].mean()))


def test_mixed_faces_stored_by_corner_from_one_with_a_crs(run, tmp_path):
    points = np.array([(0, 0, 1), (9, 0, 2), (9, 9, 7), (0, 9, 4), (15, 4, 5.)])
    corners = np.array([(1, 2, 3, 4), (2, 5, 3, -9)]).T
    path = ugrid(tmp_path / "mesh.nc", points, None,
                 corners=("corner face", corners, dict(start_index=1, _FillValue=-9)),
                 crs=("", 0, dict(crs_wkt=reference(UTM).ExportToWkt())),
                 z=("node", points[:, 2], dict(standard_name="altitude", grid_mapping="crs")))
    mesh = run("export", MESH=path).mesh
    mesh.assert_fits([*points, (4.5, 4.5, 4)], 1e-9)
    assert (mesh.area, mesh.crs.authid()) == (108, UTM)


def test_a_damaged_mesh_is_refused(run, tmp_path):
    assert "corners" in run.refusal(INPUT=ugrid(tmp_path / "bad.nc", POINTS, TRIANGLES + 1))
    path = ugrid(tmp_path / "cut.nc", POINTS, TRIANGLES, mesh2d_node_z=("node", POINTS[:, 2], {}))
    assert "cut short" in run.refusal(INPUT=written(path, path.read_bytes()[:-40]))


@pytest.mark.parametrize("own", [dict(missing_value=-99., _FillValue=-1e9), dict(valid_min=0.)],
                         ids=["missing_value", "valid_min"])
@pytest.mark.parametrize("lat", [LAT, 45 + np.arange(6) / 100], ids=["uneven", "even"])
def test_every_mark_of_a_missing_height_counts(run, tmp_path, own, lat):
    cells = CELLS.copy()
    cells[2:4, 3:5] = np.nan
    path = netcdf(tmp_path / "dem.nc", dict(lon=("lon", LON, EAST), lat=("lat", lat, NORTH),
                                            z=("lat lon", np.nan_to_num(cells, nan=-99), own)))
    run(INPUT=path, TOLERANCE=0).mesh.assert_fits(samples(LON, lat[:, None], cells), 1e-6)


def test_even_kilometres_in_a_crs_of_metres(run, tmp_path):
    x, y = 500 + np.arange(8) / 4, 5000 + np.arange(6) / 4
    path = netcdf(tmp_path / "dem.nc", dict(
        x=("x", x, dict(standard_name="projection_x_coordinate", units="km")),
        y=("y", y, dict(standard_name="projection_y_coordinate", units="km")),
        crs=("", 0, dict(grid_mapping_name="transverse_mercator",
                         crs_wkt=reference(UTM).ExportToWkt())),
        z=("y x", CELLS, dict(grid_mapping="crs"))))
    mesh = run(INPUT=path, TOLERANCE=0, TARGET_CRS=UTM).mesh
    mesh.assert_fits(samples(1000 * x, 1000 * y[:, None]), 1e-6)


@pytest.mark.parametrize("even", [True, False])
def test_an_uneven_grid_behind_a_vrt_is_warned_of(run, tmp_path, even):
    lat = 45 + np.arange(6) / 100 if even else LAT
    path = netcdf(tmp_path / "dem.nc", dict(lon=("lon", LON, EAST), lat=("lat", lat, NORTH),
                                            z=("lat lon", CELLS, {})))
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(path)])
    assert ("wrong places" in run(INPUT=tmp_path / "dem.vrt").warnings) != even


def test_the_bounds_of_cells_are_no_further_grids(run, tmp_path):
    path = netcdf(tmp_path / "dem.nc", dict(
        lon=("lon", LON, EAST), lat=("lat", LAT, dict(NORTH, bounds="edges")),
        edges=("lat side", np.zeros((6, 2)), {}), z=("lat lon", CELLS, {})))
    assert not run(INPUT=path).warnings
