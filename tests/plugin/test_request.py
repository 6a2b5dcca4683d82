"""Every algorithm treats longitudes, extents, defaults and suspect input alike."""

import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from harness import BUILD, in_tiles
from inputs import (UTM, centres, hills, lattice, layer, point_layer, projected, raster, scattered,
                    text, two_dm, written)

WGS84 = "EPSG:4326"
EASTWARD = (248, 0.01, 0, 25, 0, -0.01)
WESTWARD = (-112, 0.01, 0, 25, 0, -0.01)
DATE_LINE = (179.85, 0.01, 0, -16.8, 0, -0.01)


def test_tiles_are_reviewed(run, tmp_path):
    given = dict(INPUT=raster(tmp_path / "dem.tif", hills()), TOLERANCE=1, BREAKLINES=layer(
        "LineStringZ", ["LineStringZ (500020 4999980 900, 500250 4999850 900)"]))
    assert "far above or below" in in_tiles(run, **given).warnings
    plan = run("plantiles", MAX_GAP=5, OUTPUT=tmp_path / "plan", **given)
    assert "MAX_GAP is ignored" in plan.warnings


def test_suggestsamples_matches_longitudes(run, tmp_path):
    points = point_layer(scattered() / (100, 100, 1) + (248, 25, 0), crs=WGS84)
    half = layer("Polygon", ["Polygon ((-112 25, -111.5 25, -111.5 26, -112 26, -112 25))"], WGS84)
    places = QgsVectorLayer(run("suggestsamples", INPUT=points, BOUNDARY=half,
                                OUTPUT=tmp_path / "next.gpkg")["OUTPUT"])
    eastings = [each.geometry().asPoint().x() for each in places.getFeatures()]
    assert len(eastings) == 20 and 248 <= min(eastings) and max(eastings) <= 248.5


@pytest.mark.parametrize("place, extent", [(EASTWARD, "-111.9,-111.8,24.85,24.95"),
                                           (WESTWARD, "248.1,248.2,24.85,24.95")])
@pytest.mark.parametrize("way", ["raster", "points", "tiles"])
def test_an_extent_matches_longitudes(run, tmp_path, place, extent, way):
    source = point_layer(centres(hills(), place), crs=WGS84) if way == "points" else \
        raster(tmp_path / "dem.tif", hills(), place, WGS84)
    given = dict(INPUT=source, EXTENT=extent, TOLERANCE=1)
    outcome = in_tiles(run, **given) if way == "tiles" else run(**given)
    assert outcome.mesh.bounds == pytest.approx((place[0] + 0.1, place[0] + 0.2, 24.85, 24.95))
    assert outcome["UNCOVERED"] == 0


def test_a_projected_extent_finds_its_longitudes(run, tmp_path):
    outcome = run(INPUT=raster(tmp_path / "dem.tif", hills(), EASTWARD, WGS84),
                  TARGET_CRS="EPSG:32612", EXTENT="410000,420000,2750000,2760000")
    assert outcome.mesh.area == pytest.approx(1e8)


@pytest.mark.parametrize("way", ["raster", "points", "tiles"])
def test_an_extent_across_the_first_meridian_has_both_sides(run, tmp_path, way):
    globe, cells = (0, 5, 0, 50, 0, -5), hills(20, 72)
    samples = centres(cells, globe)
    source = point_layer(samples, crs=WGS84) if way == "points" else \
        raster(tmp_path / "globe.tif", cells, globe, WGS84)
    given = dict(INPUT=source, EXTENT="-30,20,-10,10", TOLERANCE=0.1)
    mesh = (in_tiles(run, **given) if way == "tiles" else run(**given)).mesh
    samples[samples[:, 0] > 180, 0] -= 360
    mesh.assert_fits(samples[(np.abs(samples[:, :2] - (-5, 0)) < (25, 10)).all(1)], 0.1)


def test_assess_matches_longitudes(run, tmp_path):
    built = run(INPUT=raster(tmp_path / "east.tif", hills(), EASTWARD, WGS84), TOLERANCE=1)
    for source in (raster(tmp_path / "west.tif", hills(), WESTWARD, WGS84),
                   point_layer(centres(hills(), WESTWARD), crs=WGS84)):
        outcome = run("assess", MESH=built["OUTPUT"], INPUT=source)
        assert outcome["SAMPLES"] == 600
        assert outcome["MAX_ERROR"] == pytest.approx(built["MAX_ERROR"])


def test_inputs_in_both_conventions_are_joined(run, tmp_path):
    west = raster(tmp_path / "west.tif", hills()[:, :15], DATE_LINE, WGS84)
    beyond = (-180, *DATE_LINE[1:])
    for east in (raster(tmp_path / "east.tif", hills()[:, 15:], beyond, WGS84),
                 point_layer(centres(hills()[:, 15:], beyond), crs=WGS84)):
        mesh = run(INPUT=west, EXTRA_INPUTS=[east], TOLERANCE=1).mesh
        mesh.assert_fits(centres(hills(), DATE_LINE), 1)


@pytest.mark.parametrize("target", ["EPSG:3857", "EPSG:8857"])
@pytest.mark.parametrize("kind", ["raster", "points", "mesh"])
def test_data_across_the_edge_of_the_target_keeps_its_samples(run, tmp_path, kind, target):
    samples = centres(hills(), DATE_LINE)
    source = raster(tmp_path / "dem.tif", hills(), DATE_LINE, WGS84)
    if kind != "raster":
        source = point_layer(samples, crs=WGS84)
    if kind == "mesh":
        source = run(INPUT=source, TOLERANCE=0)["OUTPUT"]
    outcome = run(INPUT=source, TARGET_CRS=target, TOLERANCE=0.5)
    assert outcome["UNCOVERED"] == 0 and "crosses the edge" in outcome.warnings
    outcome.mesh.assert_fits(projected(samples, WGS84, target), 0.5)
    assert np.linalg.norm(outcome.mesh.sides, axis=2).max() < 50_000


def test_data_across_the_date_line_stays_whole_in_degrees(run, tmp_path):
    fiji = raster(tmp_path / "dem.tif", hills(), (810000, 1000, 0, 8140000, 0, -1000), "EPSG:32760")
    outcome = run(INPUT=fiji, TARGET_CRS=WGS84, TOLERANCE=0.5)
    west, east = outcome.mesh.bounds[:2]
    assert 179.8 < west < 180 < east < 180.3 and outcome["UNCOVERED"] == 0
    assert run("assess", MESH=outcome["OUTPUT"], INPUT=fiji)["SAMPLES"] == 600


@pytest.mark.parametrize("way", ["raster", "points", "tiles"])
def test_the_default_tolerance_ignores_ground_outside_the_extent(run, tmp_path, way):
    cells = hills()
    cells[:, 20:] += 5000
    source = point_layer(centres(cells)) if way == "points" else raster(tmp_path / "dem.tif", cells)
    given = dict(INPUT=source, EXTENT="500000,500196,4999800,5000000")
    outcome = in_tiles(run, **given) if way == "tiles" else run(**given)
    assert 0 < outcome["MAX_ERROR"] <= np.ptp(cells[:, :20]) / 100


def test_the_default_tolerance_of_web_terrain_ignores_it_too(run, tmp_path):
    cells = hills()
    cells[:, 20:] += 200
    outcome = run("terraintiles", INPUT=raster(tmp_path / "dem.tif", cells), MAX_ZOOM=12,
                  EXTENT="500000,500196,4999800,5000000", OUTPUT=tmp_path / "web")
    assert 0 < outcome["MAX_ERROR"] <= np.ptp(cells[:, :20]) / 100


def test_two_small_rasters_far_apart_stay_small(run, tmp_path):
    far = (500000 + 4e6, 10, 0, 5000000 - 4e6, 0, -10)
    given = dict(INPUT=raster(tmp_path / "a.tif", hills()), TOLERANCE=1,
                 EXTRA_INPUTS=[raster(tmp_path / "b.tif", hills(), far)])
    for name in "greedy", "refinedecimate":
        outcome = run(name, **given)
        outcome.mesh.assert_fits(np.vstack([centres(hills()), centres(hills(), far)]), 1)
        assert outcome.mesh.area == pytest.approx(2 * 290 * 190, rel=0.05)
    assert run("assess", MESH=outcome["OUTPUT"], **given)["SAMPLES"] == 1200


COUNT_THREADS = """
import os, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
app = QgsApplication([], False, sys.argv[1])
app.initQgis()
import tinsmith
tinsmith.classFactory(None).initProcessing()
app.setMaxThreads(1)
for name in "greedy", "lowerbound":
    given = dict(INPUT=sys.argv[2], TOLERANCE=1, OUTPUT="TEMPORARY_OUTPUT")
    algorithm = app.processingRegistry().algorithmById(f"tinsmith:{name}")
    assert algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback())[1]
    print(len(os.listdir("/proc/self/task")), flush=True)
os._exit(0)
"""


def test_lowerbound_starts_no_thread_past_the_limit(tmp_path):
    """In a process of its own, as threads that were started once stay."""
    done = subprocess.run(
        [sys.executable, "-B", "-c", COUNT_THREADS, tmp_path,
         text(tmp_path / "shots.xyz", scattered(150))],
        cwd=BUILD / "qgis-plugins", text=True, capture_output=True, timeout=300)
    assert done.returncode == 0, done.stderr
    before, after = map(int, done.stdout.split())
    assert after <= before


@pytest.mark.parametrize("value, dtype, words", [
    (32767, "i2", "highest height is 32767"), (65535, "u2", "highest height is 65535"),
    (65536 - 12, "u2", "negative height -12"), (2 ** 32 - 40, "u4", "negative height -40"),
    (-32768, "i2", "lowest height is -32768"), (8848, "u2", "")])
def test_heights_that_are_probably_none(run, tmp_path, value, dtype, words):
    cells = hills().astype(dtype)
    cells[3, 4] = value
    given = dict(INPUT=raster(tmp_path / "dem.tif", cells), TOLERANCE=1e6)
    for outcome in (built := run(**given), in_tiles(run, **given),
                    run("assess", MESH=built["OUTPUT"], **given),
                    run("terraintiles", MAX_ZOOM=1, OUTPUT=tmp_path / "web", **given)):
        assert words in outcome.warnings and (words or "height is" not in outcome.warnings)


@pytest.mark.parametrize("west, start", [(179.9, -180), (-0.1, 0)])
@pytest.mark.parametrize("is_mesh", [False, True])
def test_both_ends_of_the_longitudes_are_one_place(run, tmp_path, west, start, is_mesh):
    points, triangles = lattice(hills(), (west, 0.01, 0, -17, 0, -0.01))
    stored = points.copy()
    stored[:, 0] = (points[:, 0] - start) % 360 + start
    source = (written(tmp_path / "sea.2dm", two_dm(stored, triangles)) if is_mesh
              else text(tmp_path / "shots.csv", stored, "lon,lat,z"))
    mesh = run(INPUT=source, CRS="EPSG:4326", TOLERANCE=0).mesh
    assert mesh.bounds[:2] == pytest.approx((west + 0.005, west + 0.295))
    assert mesh.area == pytest.approx(0.29 * 0.19)
    projected = run(INPUT=source, CRS="EPSG:4326", TARGET_CRS="EPSG:3857")
    assert projected.mesh.area < 1e9 and projected["UNCOVERED"] == 0


@pytest.mark.parametrize("crs, easting, advice", [
    ("EPSG:25832", 32_500_000, "EPSG:4647"), ("EPSG:25833", 33_400_000, "EPSG:5650"),
    ("EPSG:4547", 38_500_000, "EPSG:4526"), ("EPSG:4647", 500_000, "EPSG:25832"),
    (UTM, 33_500_000, "+x_0=33500000"), ("EPSG:4647", 32_500_000, None), (UTM, 1_200_000, None),
    ("EPSG:25832", 33_400_000, "another CRS")])
def test_eastings_with_a_zone_prefix(run, tmp_path, crs, easting, advice):
    place = (easting, 10, 0, 5000000, 0, -10)
    for source in (text(tmp_path / "shots.csv", centres(hills(), place), "E,N,Z"),
                   raster(tmp_path / "dem.tif", hills(), place, None)):
        outcome = run(INPUT=source, CRS=crs)
        assert ("zone prefix" in outcome.warnings) == bool(advice)
        assert (advice or "") in outcome.warnings
        assert outcome.mesh.bounds[0] == easting + 5
