"""Height units and vertical datums, from the reader to the writer."""

import json
import struct
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal

from harness import Mesh, in_tiles, netcdf_attributes
from inputs import (NORTH_UP, UTM, centres, coordinates, geopackage, hills, layer, point_layer,
                    raster, text)

FOOT, SURVEY_FOOT = 0.3048, 1200 / 3937
NAVD88_FEET, NAVD88, EGM96, DEPTHS = (f"{UTM}+{code}" for code in (6360, 5703, 5773, 5715))
EAST = (500150, *NORTH_UP[1:])


def raster_in(unit, path, cells, *more, **named):
    raster(path, cells, *more, **named)
    data = gdal.Open(str(path), gdal.GA_Update)
    data.GetRasterBand(1).SetUnitType(unit)
    return path


def landxml_heights(path):
    return np.array([float(p.text.split()[2]) for p in ElementTree.parse(path).iterfind(".//{*}P")])


@pytest.fixture
def in_feet(tmp_path):
    return raster_in("ft", tmp_path / "feet.tif", hills() / FOOT)


@pytest.mark.parametrize("first, second", [("m", "ft"), ("ft", "m")])
@pytest.mark.parametrize("way", ["aligned", "tiles", "points"])
def test_a_join_converts_to_the_unit_of_the_first(run, tmp_path, first, second, way):
    length = {"m": 1, "ft": FOOT}
    west = raster_in(first, tmp_path / "west.tif", hills()[:, :15] / length[first])
    cells = hills()[:, 15:] / length[second]
    given = dict(INPUT=west, TOLERANCE=0.2,
                 EXTRA_INPUTS=[raster_in(second, tmp_path / "east.tif", cells, EAST)])
    if way == "points":
        given.update(EXTRA_INPUTS=[text(tmp_path / "east.xyz", centres(cells, EAST))],
                     HEIGHT_UNIT={"m": 1, "ft": 2}[second])
    outcome = in_tiles(run, **given) if way == "tiles" else run(**given)
    outcome.mesh.assert_fits(centres(hills() / length[first]), 0.2)
    assert netcdf_attributes(outcome["OUTPUT"], "mesh2d_node_z")["units"] == first


def test_the_log_names_the_unit_and_what_it_cannot_know(run, tmp_path, in_feet):
    outcome = run(INPUT=in_feet)
    assert "heights are in feet, and so are TOLERANCE" in outcome.notes and not outcome.warnings
    bare = raster(tmp_path / "bare.tif", hills(), (500300, *NORTH_UP[1:]))
    assert "bare.tif does not say" in run(INPUT=in_feet, EXTRA_INPUTS=[bare]).warnings
    assert "HEIGHT_UNIT is ignored" in run(INPUT=in_feet, HEIGHT_UNIT=1).warnings
    assert "units" not in netcdf_attributes(run(INPUT=bare)["OUTPUT"], "mesh2d_node_z")


@pytest.mark.parametrize("crs", [NAVD88_FEET, "EPSG:8767"])
def test_a_compound_crs_speaks_for_an_input_without_one(run, tmp_path, crs):
    outcome = run(INPUT=text(tmp_path / "shots.xyz", centres(hills())), CRS=crs)
    assert "US survey feet" in outcome.notes and outcome.mesh.crs.isValid()
    assert "NAVD88" in netcdf_attributes(outcome["OUTPUT"], "projected_coordinate_system")["wkt"]


def test_constraints_are_converted(run, tmp_path):
    line = np.array([(500030, 4999900, 200), (500200, 4999950, 220)])

    def in_survey_feet(name, source):
        gdal.VectorTranslate(str(tmp_path / name), str(geopackage(tmp_path / "plain.gpkg", source)),
                             dstSRS=NAVD88_FEET, reproject=False)
        return tmp_path / name

    mesh = run(INPUT=raster_in("m", tmp_path / "dem.tif", hills()),
               BREAKLINES=in_survey_feet("lines.gpkg", layer(
                   "LineStringZ", [f"LineStringZ ({coordinates(line)})"])),
               KEEP_POINTS=in_survey_feet("peak.shp", point_layer([(500101, 4999851, 230)]))).mesh
    for point in *line, (500101, 4999851, 230):
        assert mesh.has_vertex(np.multiply(point, (1, 1, SURVEY_FOOT)))


@pytest.mark.parametrize("other, warned", [(EGM96, True), (NAVD88_FEET, False), (UTM, False)])
def test_datums_that_differ_are_warned_of(run, tmp_path, other, warned):
    west = raster(tmp_path / "west.tif", hills()[:, :15], crs=NAVD88)
    east = raster(tmp_path / "east.tif", hills()[:, 15:], EAST, other)
    assert ("vertical datum" in run(INPUT=west, EXTRA_INPUTS=[east]).warnings) == warned
    measured = run("assess", MESH=run(INPUT=west)["OUTPUT"],
                   INPUT=raster(tmp_path / "check.tif", hills(), crs=other))
    assert ("vertical datum" in measured.warnings) == warned


def test_depths_are_said_kept_and_turned_over_in_a_join(run, tmp_path):
    sea = raster(tmp_path / "sea.tif", -hills()[:, 15:], EAST, DEPTHS)
    alone = run(INPUT=sea, TOLERANCE=0.2)
    assert "positive down" in alone.notes
    alone.mesh.assert_fits(centres(-hills()[:, 15:], EAST), 0.2)
    exported = run("export", MESH=alone["OUTPUT"], OUTPUT=tmp_path / "sea.xml")
    assert "positive down" in exported.warnings
    land = raster(tmp_path / "land.tif", hills()[:, :15], crs=f"{UTM}+5714")
    run(INPUT=land, EXTRA_INPUTS=[sea], TOLERANCE=0.2).mesh.assert_fits(centres(hills()), 0.2)


@pytest.mark.parametrize("way", ["nc", "ply", "tiles", "meshed again"])
def test_a_mesh_keeps_the_vertical_crs_and_is_exported_in_metres(run, tmp_path, way):
    given = dict(INPUT=raster(tmp_path / "dem.tif", hills() / SURVEY_FOOT, crs=NAVD88_FEET),
                 TOLERANCE=1)
    if way == "meshed again":
        given["INPUT"] = run(**given)["OUTPUT"]
    path = in_tiles(run, **given)["OUTPUT"] if way == "tiles" else \
        run(OUTPUT=tmp_path / ("tin.ply" if way == "ply" else "tin.nc"), **given)["OUTPUT"]
    with open(path, "rb") as file:
        assert b"NAVD88 height (ftUS)" in file.read(20_000)
    exported = run("export", MESH=path, OUTPUT=tmp_path / "tin.xml")["OUTPUT"]
    assert np.allclose(np.sort(landxml_heights(exported)),
                       np.sort(Mesh(path).vertices[:, 2]) * SURVEY_FOOT, rtol=1e-12)
    assert ElementTree.parse(exported).find("{*}CoordinateSystem").get("epsgCode") == "32633"


@pytest.mark.parametrize("given, total", [(1, FOOT), (0.3048, 0.3048), (0.305, 0.305),
                                          (0.6096, 0.6096), (2, 2 * FOOT), (-1, -FOOT)])
def test_a_z_factor_that_converts_is_not_applied_twice(run, tmp_path, in_feet, given, total):
    tin = run(INPUT=in_feet)
    path = run("export", MESH=tin["OUTPUT"], Z_FACTOR=given, OUTPUT=tmp_path / "tin.xml")["OUTPUT"]
    assert np.allclose(landxml_heights(path), tin.mesh.vertices[:, 2] * total, rtol=1e-12)


def test_a_converted_mesh_says_its_new_unit(run, tmp_path, in_feet):
    tin = run(INPUT=in_feet)["OUTPUT"]
    for factor, unit in (1, "ft"), (0.3048, "m"), (2, None):
        path = run("export", MESH=tin, Z_FACTOR=factor)["OUTPUT"]
        assert netcdf_attributes(path, "mesh2d_node_z").get("units") == unit


def test_metres_go_into_a_crs_of_feet_as_feet(run, tmp_path):
    tin = run(INPUT=raster_in("m", tmp_path / "dem.tif", hills(), crs="EPSG:2263"))
    path = run("export", MESH=tin["OUTPUT"], OUTPUT=tmp_path / "tin.obj")["OUTPUT"]
    with open(path) as file:
        heights = [float(line.split()[3]) for line in file if line.startswith("v ")]
    assert np.allclose(heights, tin.mesh.vertices[:, 2] / SURVEY_FOOT, rtol=1e-12)


def highest_in_tile(data):
    """Of a quantized mesh, whose heights are zigzag-coded steps between two limits."""
    low, high, count = struct.unpack_from("<24x2f56xI", data)
    steps = np.frombuffer(data, "<u2", count, 92 + 4 * count).astype(int)
    return low + (high - low) * np.cumsum(steps >> 1 ^ -(steps & 1)).max() / 32767


def test_web_terrain_is_in_metres(run, tmp_path, in_feet):
    def highest(name, **given):
        folder = tmp_path / name
        run("terraintiles", TOLERANCE=0.5, MAX_ZOOM=12, OUTPUT=folder, **given)
        return max(highest_in_tile(path.read_bytes()) for path in folder.glob("12/*/*.terrain"))

    bare = raster(tmp_path / "bare.tif", hills() / FOOT)
    for name, given in [("declared", dict(INPUT=in_feet)),
                        ("both", dict(INPUT=in_feet, Z_FACTOR=FOOT)),
                        ("given", dict(INPUT=bare, HEIGHT_UNIT=2))]:
        assert highest(name, **given) == pytest.approx(hills().max(), abs=1)


def test_assess_measures_in_the_unit_of_its_input(run, tmp_path, in_feet):
    built = run(INPUT=in_feet, TOLERANCE=2)
    metres = raster_in("m", tmp_path / "metres.tif", hills())
    assert run("assess", MESH=built["OUTPUT"], INPUT=metres)["MAX_ERROR"] == \
        pytest.approx(built["MAX_ERROR"] * FOOT)
    exported = run("export", MESH=built["OUTPUT"], OUTPUT=tmp_path / "tin.xml")["OUTPUT"]
    assert run("assess", MESH=exported, INPUT=in_feet)["MAX_ERROR"] == \
        pytest.approx(built["MAX_ERROR"])


def test_a_plan_keeps_the_encoding(run, tmp_path):
    code = np.rint((hills() + 10000) * 10).astype(int)
    colours = np.array([code >> 16, code >> 8 & 255, code & 255], "u1")
    merged = in_tiles(run, INPUT=raster(tmp_path / "rgb.tif", colours), ENCODING=1, TOLERANCE=0.2)
    merged.mesh.assert_fits(centres(code / 10 - 10000), 0.2)
    [plan] = tmp_path.glob("*/plan.json")
    assert json.loads(plan.read_text())["version"] == 2


@pytest.mark.parametrize("seed", range(6))
def test_one_terrain_gives_one_surface_however_it_is_stored(run, tmp_path, seed):
    """Two halves, each in any unit and longitude convention, and zipped or not."""
    random = np.random.default_rng(seed)
    cells = hills(12, 16) + random.uniform(0, 20, (12, 16))
    west, split = random.uniform(-170, -10), random.integers(3, 13)

    def stored(name, columns, start):
        unit, length = [("m", 1), ("ft", FOOT), ("US survey foot", SURVEY_FOOT)][random.integers(3)]
        turn = 360 * random.integers(2)
        path = raster_in(unit, tmp_path / name, columns / length,
                         (west + turn + start / 100, 0.01, 0, 40, 0, -0.01), "EPSG:4326")
        if random.integers(2):
            with zipfile.ZipFile(path.with_suffix(".zip"), "w") as archive:
                archive.write(path, name)
            path = path.with_suffix(".zip")
        return path, length, turn

    first, length, turn = stored("west.tif", cells[:, :split], 0)
    second, _, _ = stored("east.tif", cells[:, split:], split)
    left = west + 360 * random.integers(2)
    outcome = run(INPUT=first, EXTRA_INPUTS=[second], TOLERANCE=0,
                  EXTENT=f"{left - 1},{left + 1},39,41")
    samples = centres(cells / length, (west + turn, 0.01, 0, 40, 0, -0.01))
    outcome.mesh.assert_fits(samples, 1e-6)
    assert outcome.mesh.area == pytest.approx(0.15 * 0.11)
