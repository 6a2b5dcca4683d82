"""CONTOURS and DRAINAGE, judged by code that shares nothing with the product."""

import heapq

import numpy as np
import pytest

from harness import in_tiles
from inputs import UTM, centres, coordinates, hills, layer, point_layer, projected, raster

BUILDERS = ["greedy", "compact", "refinedecimate", "locdel", "quadraticcluster", "solvermesh"]
MIDDLE = np.array([500000.0, 5000000.0])


def ring(radius, z):
    turn = np.linspace(0, 2 * np.pi, 49)[np.r_[:48, 0]]
    return np.c_[MIDDLE + radius * np.c_[np.cos(turn), np.sin(turn)], np.full(49, z)]


def lines(paths, **options):
    return layer("LineStringZ", [f"LineStringZ ({coordinates(p)})" for p in paths], **options)


CONE = [ring(400, 10), ring(300, 20), ring(200, 30), ring(100, 40)]
BETWEEN = np.vstack([ring(r, 50 - r / 10) for r in (150, 250, 350)])


@pytest.mark.parametrize("name", BUILDERS)
def test_contours_give_a_summit_and_lie_on_the_mesh(run, name):
    result = run(name, INPUT=lines(CONE), CONTOURS=True, TOLERANCE=0.25)
    mesh = result.mesh
    mesh.assert_fits(np.vstack([*CONE, *((r[1:] + 2 * r[:-1]) / 3 for r in CONE)]), 0.25)
    mesh.assert_fits(BETWEEN, 0.6)
    assert 44 < mesh.heights([MIDDLE])[0] < 50
    assert result["SURFACE_ERROR"] < 0.2501
    assert not result.warnings and "set CONTOURS" not in result.notes


def test_level_lines_suggest_contours_and_other_input_ignores_it(run, tmp_path):
    plain = run(INPUT=lines(CONE), TOLERANCE=0.25)
    assert "level lines at 4 heights" in plain.notes
    assert plain.mesh.heights([MIDDLE])[0] == pytest.approx(40)
    sloping = [path + np.c_[np.zeros((49, 2)), path[:, 0] / 1000] for path in CONE]
    assert "CONTOURS" not in run(INPUT=lines(sloping), TOLERANCE=0.25).notes
    for source in raster(tmp_path / "dem.tif", hills()), point_layer(np.vstack(CONE)):
        assert "CONTOURS is ignored" in run(INPUT=source, CONTOURS=True).warnings
    assert "joined to a mesh" in run.refusal(INPUT=lines(CONE), CONTOURS=True,
                                             EXTRA_INPUTS=[plain["OUTPUT"]])


def test_assess_measures_against_the_same_ground(run):
    given = dict(INPUT=lines(CONE), EXTRA_INPUTS=[point_layer([[*MIDDLE, 43]])], CONTOURS=True,
                 BREAKLINES=lines([np.c_[MIDDLE + [[210, 0], [290, 0]], [26, 20.5]]]))
    built = run("compact", TOLERANCE=0.3, **given)
    assert built.mesh.heights([MIDDLE, MIDDLE + [210, 0]]) == pytest.approx([43, 26], abs=0.301)
    measured = run("assess", MESH=built["OUTPUT"], TOLERANCE=0.3, **given)
    for name in "MAX_ERROR", "RMSE", "SURFACE_ERROR":
        assert measured[name] == pytest.approx(built[name], abs=1e-5)


@pytest.mark.parametrize("level", [12, 19])
def test_the_land_slopes_to_the_shore_of_a_flat(run, level):
    lake = layer("PolygonZ", [f"PolygonZ (({coordinates(ring(100, level))}))"])
    given = dict(INPUT=lines([ring(400, 40), ring(300, 30), ring(200, 20)]), CONTOURS=True,
                 FLATS=lake, TOLERANCE=0.1)
    built = run("compact", **given)
    bank = built.mesh.heights([MIDDLE + [x, 0] for x in (0, 100, 130, 165, 200)])
    assert bank[:2] == pytest.approx(level, abs=1e-9) and (np.diff(bank[1:]) > 0).all()
    assert not built.warnings
    assert not run("assess", MESH=built["OUTPUT"], **given).warnings
    assert not run(BREAKLINES=lake, **given).warnings


def test_contours_that_max_gap_leaves_out_are_reported(run):
    given = dict(INPUT=lines(CONE), CONTOURS=True, TOLERANCE=1)
    assert "within MAX_GAP" in run(MAX_GAP=50, **given).warnings
    assert not run(MAX_GAP=110, **given).warnings


def test_contours_from_degrees_and_in_tiles(run):
    source = lines([projected(path, UTM, "EPSG:4326") for path in CONE], crs="EPSG:4326")
    run(INPUT=source, CONTOURS=True, TOLERANCE=0.1).mesh.assert_fits(
        projected(BETWEEN, UTM, "EPSG:4326"), 0.5)
    tiled = in_tiles(run, TILE_SIZE=30, INPUT=source, TARGET_CRS=UTM, CONTOURS=True, TOLERANCE=0.1)
    tiled.mesh.assert_fits(BETWEEN, 0.5)
    assert tiled.mesh.heights([MIDDLE])[0] > 44


def test_tiles_warn_that_they_may_leave_the_lines(run):
    given = dict(INPUT=lines(CONE), CONTOURS=True, TOLERANCE=1)
    assert "far from the lines" in run("plantiles", OUTPUT=run.folder / "a", **given).warnings
    assert not run("plantiles", OUTPUT=run.folder / "b", GUARANTEE=1, **given).warnings
    given["INPUT"] = run(**given)["OUTPUT"]
    assert "the lines" not in run("plantiles", OUTPUT=run.folder / "c", **given).warnings


def valleys():
    """Every cell has a lower one among its eight neighbours, or is on the edge."""
    y, x = np.mgrid[:60, :50]
    return 0.05 * y + 0.7 * np.abs((x + np.round(2 * np.sin(y / 2.5))) % 10 - 5)


def deepest_pond(mesh):
    edges = np.sort(np.stack([mesh.triangles, np.roll(mesh.triangles, 1, 1)], 2).reshape(-1, 2))
    edges, uses = np.unique(edges, axis=0, return_counts=True)
    z, neighbours = mesh.vertices[:, 2], [[] for _ in mesh.vertices]
    for a, b in edges:
        neighbours[a].append(b)
        neighbours[b].append(a)
    levels = {v: z[v] for v in edges[uses == 1].ravel()}
    shore = sorted((level, v) for v, level in levels.items())
    while shore:
        level, v = heapq.heappop(shore)
        for w in neighbours[v]:
            if w not in levels:
                levels[w] = max(level, z[w])
                heapq.heappush(shore, (levels[w], w))
    return max(level - z[v] for v, level in levels.items())


@pytest.mark.parametrize("name", BUILDERS)
def test_drainage_leaves_no_pond_and_assess_counts_them(run, tmp_path, name):
    dem = raster(tmp_path / "dem.tif", valleys())
    plain = run(name, INPUT=dem, TOLERANCE=1.6)
    assert "FALSE_PITS" not in plain
    assert deepest_pond(plain.mesh) > 0.3
    assert run("assess", MESH=plain["OUTPUT"], INPUT=dem, TOLERANCE=1)["FALSE_PITS"] > 0

    drained = run(name, INPUT=dem, TOLERANCE=1.6, DRAINAGE=True)
    assert drained["FALSE_PITS"] == deepest_pond(drained.mesh) == 0
    drained.mesh.assert_fits(centres(valleys()), 1.6001)
    assert run("assess", MESH=drained["OUTPUT"], INPUT=dem)["FALSE_PITS"] == 0


def test_assess_takes_no_flat_for_a_false_pit(run, tmp_path):
    given = dict(INPUT=raster(tmp_path / "dem.tif", valleys()), TOLERANCE=1.6)
    pond = layer("PolygonZ", [f"PolygonZ (({coordinates(ring(15, 0) + [50, -160, 0])}))"])
    built = run(DRAINAGE=True, FLATS=pond, **given)
    assert run("assess", MESH=built["OUTPUT"], **given)["FALSE_PITS"] == 1
    assert run("assess", MESH=built["OUTPUT"], FLATS=pond, **given)["FALSE_PITS"] == 0


def test_depths_are_not_drained_upside_down(run, tmp_path):
    depths = raster(tmp_path / "depths.tif", 20 - valleys(), crs="EPSG:32633+5715")
    assert "DRAINAGE needs heights" in run.refusal(INPUT=depths, DRAINAGE=True)
    assert "FALSE_PITS" not in run("assess", MESH=run(INPUT=depths)["OUTPUT"], INPUT=depths)


@pytest.mark.parametrize("method", [0, 1])
def test_drainage_in_tiles(run, tmp_path, method):
    dem = raster(tmp_path / "dem.tif", valleys())
    drained = in_tiles(run, INPUT=dem, TOLERANCE=1.6, METHOD=method, DRAINAGE=True)
    assert drained["FALSE_PITS"] == deepest_pond(drained.mesh) == 0
    drained.mesh.assert_fits(centres(valleys()), 1.6001)

    points = centres(valleys())
    points[:, :2] += np.random.default_rng(1).uniform(-2, 2, (len(points), 2))
    given = dict(INPUT=point_layer(points), TOLERANCE=1.6)
    drained = in_tiles(run, METHOD=method, DRAINAGE=True, **given)
    measured = run("assess", MESH=drained["OUTPUT"], **given)
    assert drained["FALSE_PITS"] == measured["FALSE_PITS"] == measured["OVER_TOLERANCE"] == 0
    assert drained["RMSE"] == pytest.approx(measured["RMSE"])
