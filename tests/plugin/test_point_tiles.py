"""Points and projected rasters in tiles."""

import json
from pathlib import Path

import numpy as np
import pytest

from harness import in_tiles
from inputs import (UTM, centres, hills, las, layer, point_layer, projected, raster, scattered,
                    text, written)
from test_tiles import holes_in

ALL = scattered(3000).round(3)
GROUND = ALL[np.hypot(ALL[:, 0] - 45, ALL[:, 1] - 55) > 25]


@pytest.fixture
def survey(tmp_path):
    """Two files that overlap, round a lake, and one of trees alone."""
    folder = tmp_path / "survey"
    folder.mkdir()
    for name, points, code in [("west", GROUND[GROUND[:, 0] < 60], 2),
                               ("east", GROUND[GROUND[:, 0] > 40], 2),
                               ("trees", ALL[:50] + (0, 0, 30), 5)]:
        las(folder / f"{name}.las", points, [code] * len(points))
    return folder


@pytest.fixture
def plan(run, survey, tmp_path):
    return Path(run("plantiles", INPUT=survey, TOLERANCE=0.1, TILE_SIZE=32,
                    OUTPUT=tmp_path / "план")["OUTPUT"])


@pytest.mark.parametrize("method", [0, 1])
def test_a_folder_of_tiles_gives_one_mesh_of_its_hull(run, survey, method):
    outcome = in_tiles(run, INPUT=survey, TOLERANCE=0.1, METHOD=method)
    mesh = outcome.mesh
    mesh.assert_fits(GROUND, 0.1)
    assert holes_in(mesh) == 0 and mesh.area == pytest.approx(10000) and mesh.crs.authid() == UTM
    assert outcome["UNCOVERED"] == 0 and not outcome.warnings
    assert f"cover {len(GROUND)} samples" in outcome.notes.replace(",", "")


def test_constraints_cross_the_seams(run):
    line = (5, 10, 48), (95, 20, 52)
    given = dict(INPUT=point_layer(GROUND), EXTENT="2,98,3,97", MAX_EDGE=9,
                 BREAKLINES=layer("LineStringZ", ["LineStringZ (5 10 48, 95 20 52)"]),
                 BOUNDARY=layer("Polygon", ["Polygon ((0 0, 100 0, 100 100, 30 90, 0 0))"]),
                 KEEP_POINTS=point_layer([(45, 55, 70)]))
    tiled, whole = in_tiles(run, **given), run(**given)
    mesh = tiled.mesh
    assert holes_in(mesh) == 0 and mesh.area == pytest.approx(whole.mesh.area)
    assert mesh.length_of_edges_along(*line) == pytest.approx(np.hypot(90, 10))
    assert mesh.has_vertex((45, 55, 70)) and np.linalg.norm(mesh.sides, axis=2).max() <= 9 + 1e-9
    assert tiled["UNCOVERED"] == whole["UNCOVERED"] > 0 and tiled["OVER_TOLERANCE"] == 0


@pytest.mark.parametrize("target", ["EPSG:3035", "EPSG:4326"])
def test_points_are_projected(run, tmp_path, target):
    points = GROUND + (500000, 5000000, 0)
    mesh = in_tiles(run, INPUT=text(tmp_path / "points.csv", points, "x,y,z"), CRS=UTM,
                    TARGET_CRS=target, TOLERANCE=0.1).mesh
    mesh.assert_fits(projected(points, UTM, target), 0.1001)
    assert holes_in(mesh) == 0 and mesh.crs.authid() == target


def test_a_projected_raster_keeps_its_holes(run, tmp_path):
    cells = hills(50, 60)
    cells[15:35, 20:40] = np.nan
    given = dict(INPUT=raster(tmp_path / "dem.tif", cells), TARGET_CRS="EPSG:3035", TOLERANCE=0.5)
    mesh = in_tiles(run, **given).mesh
    mesh.assert_fits(projected(centres(cells), UTM, "EPSG:3035"), 0.5001)
    assert holes_in(mesh) == 1 and mesh.area == pytest.approx(run(**given).mesh.area)


def test_the_plan_needs_no_input_and_tiles_may_come_in_any_order(run, plan, survey, tmp_path):
    other = run("plantiles", INPUT=survey, TOLERANCE=0.1, TILE_SIZE=32, OUTPUT=tmp_path / "other")
    for file in survey.iterdir():
        file.unlink()
    moved = plan.rename(tmp_path / "moved")
    for tile in reversed(range(other["TILES"])):
        assert run("buildtiles", PLAN=moved, TILE=tile)["BUILT"] == 1
    run("buildtiles", PLAN=other["OUTPUT"])
    meshes = [Path(run("mergetiles", PLAN=folder, OUTPUT=tmp_path / f"{i}.ply")["OUTPUT"])
              for i, folder in enumerate([moved, other["OUTPUT"]])]
    assert other["TILES"] == 3 and meshes[0].read_bytes() == meshes[1].read_bytes()
    assert json.loads((moved / "plan.json").read_text())["version"] == 3


def test_planning_again_keeps_the_tiles_or_is_refused(run, plan, survey):
    run("buildtiles", PLAN=plan)
    before = {path: path.read_bytes() for path in plan.rglob("*.*")}
    run("plantiles", INPUT=survey, TOLERANCE=0.1, TILE_SIZE=32, OUTPUT=plan)
    (survey / "east.las").unlink()
    assert "another plan" in run.refusal("plantiles", INPUT=survey, TOLERANCE=0.1, TILE_SIZE=32,
                                         OUTPUT=plan)
    assert {path: path.read_bytes() for path in plan.rglob("*.*")} == before


@pytest.mark.parametrize("name, cut, cause", [
    ("points.bin", False, "points is damaged"), ("points.bin", True, "cut short"),
    ("layout.bin", False, "is damaged"), ("layout.bin", True, "is damaged")])
def test_a_damaged_plan_is_refused(run, plan, name, cut, cause):
    data = bytearray((plan / name).read_bytes())
    data[-3] ^= 1
    (plan / name).write_bytes(data[:-24] if cut else data)
    assert cause in run.refusal("buildtiles", PLAN=plan)


def test_what_tiles_cannot_do_is_refused(run, survey, tmp_path):
    dem = raster(tmp_path / "dem.tif", hills())
    pacific = raster(tmp_path / "pacific.tif", hills(), (178.55, 0.1, 0, 10, 0, -0.1), "EPSG:4326")
    vast = written(tmp_path / "vast.vrt", f"""
        <VRTDataset rasterXSize="9000000" rasterYSize="9000000">
        <SRS>{UTM}</SRS><GeoTransform>500000,0.01,0,5000000,0,-0.01</GeoTransform>
        <VRTRasterBand dataType="Float32" band="1"><SimpleSource>
        <SourceFilename>{dem}</SourceFilename></SimpleSource></VRTRasterBand>
        </VRTDataset>""".strip())
    for cause, given in [("no room", dict(INPUT=vast, TARGET_CRS="EPSG:3035")),
                         ("MAX_GAP", dict(INPUT=survey, MAX_GAP=5)),
                         ("GUARANTEE", dict(INPUT=survey, GUARANTEE=2)),
                         ("faces", dict(INPUT=run(INPUT=dem)["OUTPUT"])),
                         ("line up", dict(INPUT=dem, EXTRA_INPUTS=[survey])),
                         ("bridged", dict(INPUT=dem, TARGET_CRS="EPSG:3035", NODATA=1)),
                         ("edge of the map", dict(INPUT=pacific, TARGET_CRS="EPSG:3857")),
                         ("EXTENT holds no", dict(INPUT=survey, EXTENT="900,990,900,990"))]:
        assert cause in run.refusal("plantiles", OUTPUT=tmp_path / "new", **given)


def test_many_projected_cells_are_tiled_unasked_if_they_can_be(run, tmp_path):
    cells = np.full((4500, 4500), np.nan, "f4")
    cells[450:490, :50] = hills(40, 50)
    given = dict(INPUT=raster(tmp_path / "dem.tif", cells, options=["COMPRESS=PACKBITS"]),
                 TARGET_CRS="EPSG:3035", TOLERANCE=0.5)
    tiled, whole = run(**given), run(**given, MAX_VERTICES=5000)
    assert "tiles that are then joined" in tiled.notes and "Meshing in one piece" in whole.notes
    assert holes_in(tiled.mesh) == 0 and tiled.mesh.area == pytest.approx(whole.mesh.area)
    assert "cover 2000 samples" in tiled.notes.replace(",", "")
