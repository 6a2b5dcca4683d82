"""plantiles, buildtiles and mergetiles, and the tiling that greedy and compact do by themselves."""

import json
import os
import shutil

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange

from harness import SHARED, Log, in_tiles, needs_shared, referee
from inputs import UTM, centres, coordinates, hills, layer, point_layer, raster


@pytest.fixture
def dem(tmp_path):
    return raster(tmp_path / "dem.tif", hills(40, 50))


@pytest.fixture
def plan(run, tmp_path, dem):
    """Twelve tiles, none of them built."""
    folder = tmp_path / "план 1"
    assert run("plantiles", INPUT=dem, TOLERANCE=0.5, TILE_SIZE=16, OUTPUT=folder)["TILES"] == 12
    return folder


def holes_in(mesh):
    """Of a mesh in one piece, by Euler's formula. A crack or a T-junction counts as one."""
    edges = {tuple(sorted(edge)) for t in mesh.triangles for edge in zip(t, np.roll(t, 1))}
    return 1 - (len(mesh.vertices) - len(edges) + len(mesh.triangles))


def tiles_in(plan):
    return {path.name: path.read_bytes() for path in (plan / "tiles").iterdir()}


@pytest.mark.parametrize("method", [0, 1], ids=["greedy", "compact"])
def test_the_merged_mesh_is_whole_and_its_figures_are_true(run, dem, method):
    merged = in_tiles(run, INPUT=dem, TOLERANCE=0.5, METHOD=method)
    samples = centres(hills(40, 50))
    mesh = merged.mesh
    mesh.assert_fits(samples, 0.5)
    assert holes_in(mesh) == 0 and mesh.crs.authid() == UTM
    errors = mesh.heights(samples) - samples[:, 2]
    assert merged["RMSE"] == pytest.approx(np.sqrt(np.mean(errors ** 2)))
    assert merged["MAX_ERROR"] == pytest.approx(np.abs(errors).max())
    assert (merged["TRIANGLES"], merged["UNCOVERED"]) == (len(mesh.triangles), 0)
    every_vertex_is_a_sample = all(np.abs(samples - v).max(1).min() < 1e-6 for v in mesh.vertices)
    assert every_vertex_is_a_sample == (method == 0)


@pytest.mark.parametrize("bridged", [0, 1])
def test_nodata_and_constraints_cross_seams(run, tmp_path, bridged):
    heights = hills(40, 50)
    heights[10:17, 20:28] = np.nan
    line = [(500030.5, 4999700.3, 40), (500460.1, 4999650.7, 45)]
    given = dict(
        INPUT=raster(tmp_path / "dem.tif", heights), TOLERANCE=0.5, NODATA=bridged, MAX_EDGE=90,
        EXTENT="500012,500493,4999590,4999990",
        BOUNDARY=layer("Polygon", ["Polygon ((500001 4999999, 500499 4999960, 500480 4999610, "
                                   "500020 4999630, 500001 4999999))"]),
        BREAKLINES=layer("LineStringZ", [f"LineStringZ ({coordinates(line)})"]),
        KEEP_POINTS=point_layer([(500125, 4999801.5)]))
    merged, whole = in_tiles(run, **given), run(**given)
    mesh = merged.mesh
    assert holes_in(mesh) == 1 - bridged
    samples = centres(heights)
    assert np.array_equal(*(np.isnan(each.heights(samples)) for each in (mesh, whole.mesh)))
    # An open void's outline may cut its corners differently.
    assert not bridged or mesh.area == pytest.approx(whole.mesh.area)
    assert mesh.length_of_edges_along(*line) == pytest.approx(np.hypot(429.6, 49.6))
    middle = np.mean(line, 0)
    assert mesh.heights([middle])[0] == pytest.approx(middle[2])
    assert mesh.has_vertex((500125, 4999801.5))
    assert np.linalg.norm(mesh.sides, axis=2).max() <= 90 + 1e-6
    assert (merged["UNCOVERED"], merged["OVER_TOLERANCE"]) == (whole["UNCOVERED"], 0)
    assert np.nanmax(np.abs(mesh.heights(samples) - samples[:, 2])) <= 0.5 + 1e-6


def test_the_plan_keeps_a_layers_nodata_its_neighbours_and_the_default_tolerance(run, tmp_path):
    heights = hills(40, 50)
    heights[:5, :5] = -500
    west = QgsRasterLayer(str(raster(tmp_path / "west.tif", heights[:, :30])), "west")
    west.dataProvider().setUserNoDataValue(1, [QgsRasterRange(np.nan, -100)])
    east = raster(tmp_path / "east.tif", heights[:, 30:], (500300, 10, 0, 5000000, 0, -10))
    merged = in_tiles(run, INPUT=west, EXTRA_INPUTS=[east])
    heights[:5, :5] = np.nan
    tolerance = (np.nanmax(heights) - np.nanmin(heights)) / 100
    merged.mesh.assert_fits(centres(heights), tolerance)
    assert merged["MAX_ERROR"] > 0.9 * tolerance


def test_tiles_are_the_same_in_any_order_and_are_built_once(run, plan, tmp_path):
    twin = shutil.copytree(plan, tmp_path / "twin")
    assert run("buildtiles", PLAN=plan)["BUILT"] == 12
    assert [run("buildtiles", PLAN=twin, TILE=n)["BUILT"] for n in (11, 5, 11)] == [1, 1, 0]
    assert run("buildtiles", PLAN=twin / "plan.json")["BUILT"] == 10
    assert tiles_in(twin) == tiles_in(plan)


def test_an_interrupted_run_resumes(run, plan, dem):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 45 and log.cancel())
    ok, _ = run.attempt("buildtiles", log=log, PLAN=plan)
    finished = len(tiles_in(plan))
    assert not ok and 0 < finished < 12
    assert f"{12 - finished} of the 12 tiles are missing" in run.refusal("mergetiles", PLAN=plan)
    run("plantiles", INPUT=dem, TOLERANCE=0.5, TILE_SIZE=16, OUTPUT=plan)
    assert run("buildtiles", PLAN=plan)["BUILT"] == 12 - finished
    run("mergetiles", PLAN=plan).mesh.assert_fits(centres(hills(40, 50)), 0.5)


@pytest.mark.parametrize("damage", [lambda data: data[:len(data) // 2], lambda data: b"",
                                    lambda data: data[:200] + bytes([data[200] ^ 1]) + data[201:]],
                         ids=["truncated", "empty", "one bit"])
def test_a_damaged_tile_is_detected_and_built_again(run, plan, damage):
    run("buildtiles", PLAN=plan)
    good = tiles_in(plan)
    (plan / "tiles/7.tile").write_bytes(damage(good["7.tile"]))
    assert "Tile 7 is damaged" in run.refusal("mergetiles", PLAN=plan)
    again = run("buildtiles", PLAN=plan)
    assert again["BUILT"] == 1 and "Tile 7 is damaged" in again.warnings
    assert tiles_in(plan) == good


def test_a_tile_of_another_plan_is_refused(run, plan, dem, tmp_path):
    other = dict(INPUT=dem, TOLERANCE=0.6, TILE_SIZE=16)
    run("buildtiles", PLAN=run("plantiles", OUTPUT=tmp_path / "other", **other)["OUTPUT"], TILE=3)
    run("buildtiles", PLAN=plan)
    assert "tiles of another plan" in run.refusal("plantiles", OUTPUT=plan, **other)
    for stranger in tmp_path / "other/tiles/3.tile", plan / "tiles/2.tile":
        shutil.copy(stranger, plan / "tiles/3.tile")
        for step in "buildtiles", "mergetiles":
            assert "3.tile belongs to another plan" in run.refusal(step, PLAN=plan)


def test_a_change_behind_a_virtual_raster_is_refused(run, dem, tmp_path):
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [str(dem)])
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [str(tmp_path / "inner.vrt")])
    plan = run("plantiles", INPUT=tmp_path / "outer.vrt", OUTPUT=tmp_path / "plan")["OUTPUT"]
    # As QGIS does when it shows the raster.
    gdal.Info(str(dem), stats=True)
    run("buildtiles", PLAN=plan)
    planned = dem.stat().st_mtime
    raster(dem, hills(40, 50) + 1)
    os.utime(dem, (planned + 1, planned + 1))
    for step in "buildtiles", "mergetiles":
        assert "has changed since the plan was made" in run.refusal(step, PLAN=plan)


@pytest.mark.parametrize("change, cause", [
    ({"version": 5}, "plan of version 5"), ({"tile_size": 0}, '"tile_size" is missing or wrong'),
    ({"window": [0, 0]}, '"window"'), ({"constraints": "0"}, '"constraints"'),
    ({"format": None}, "not a plan"), ({"sources": [{"path": "gone.tif"}]}, "cannot be opened")])
def test_a_broken_plan_is_refused(run, plan, change, cause):
    path = plan / "plan.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    assert cause in run.refusal("buildtiles", PLAN=plan)


def test_other_refusals(run, plan, dem, tmp_path):
    assert "from 0 to 11" in run.refusal("buildtiles", PLAN=plan, TILE=12)
    assert "There is no plan" in run.refusal("buildtiles", PLAN=tmp_path)
    new = tmp_path / "new"
    assert "Cannot write to the folder" in run.refusal("plantiles", INPUT=dem, OUTPUT=dem / "plan")
    far = layer("Polygon", ["Polygon ((0 0, 1 0, 1 1, 0 0))"])
    assert "leaves none" in run.refusal("plantiles", INPUT=dem, BOUNDARY=far, OUTPUT=new)


def test_a_builder_tiles_a_very_large_raster_by_itself(run, tmp_path):
    # Four tiles meet at cell (3333, 3333), and nearly all the rest is nodata.
    heights = hills(40, 50).astype("f4")
    place = (500000 + 33100, 10, 0, 5000000 - 33100, 0, -10)
    large = tmp_path / "large.vrt"
    gdal.BuildVRT(str(large), [str(raster(tmp_path / "dem.tif", heights, place, nodata=-1))],
                  outputBounds=(500000, 5000000 - 100010, 500000 + 100010, 5000000))
    outcome = run(INPUT=large, TOLERANCE=0.5)
    assert "meshed in 9 tiles" in outcome.notes
    outcome.mesh.assert_fits(centres(heights, place), 0.5)
    assert holes_in(outcome.mesh) == 0
    by_hand = in_tiles(run, INPUT=large, TOLERANCE=0.5, TILE_SIZE=4096)
    assert np.array_equal(by_hand.mesh.corners, outcome.mesh.corners)
    for name in "greedy", "compact":
        assert "instead of MAX_VERTICES" in run.refusal(name, INPUT=large, MAX_VERTICES=100)


@needs_shared
@pytest.mark.parametrize("name, tolerance", [("slovenia_lidar_dtm_1m.tif", 0.25),
                                             ("tirol_dtm_5m_clipped.tif", 1)])
def test_real_data_passes_the_referee_at_little_cost(run, name, tolerance):
    given = dict(INPUT=SHARED / "data" / name, TOLERANCE=tolerance)
    merged = in_tiles(run, TILE_SIZE=512, **given)
    assert referee(merged["OUTPUT"], given["INPUT"], "--tolerance", tolerance)["faults"] == []
    assert merged["TRIANGLES"] <= 1.05 * run(**given)["TRIANGLES"]
