"""Point clouds as they are delivered: in tiles, with returns, noise and withheld points."""

import json

import numpy as np
import pytest
from qgis.core import QgsPointCloudLayer

from inputs import UTM, copc, ept, las, scattered, written

GROUND = scattered(60).round(3)
WEST, EAST = GROUND[GROUND[:, 0] < 50], GROUND[GROUND[:, 0] >= 50]
TREES = scattered(30, 2)[4:].round(3) + (0, 0, 30)


@pytest.fixture
def tiles(tmp_path):
    """The first has no ground."""
    folder = tmp_path / "tiles"
    folder.mkdir()
    las(folder / "forest.las", TREES, [5] * len(TREES))
    las(folder / "west.las", WEST, [2] * len(WEST))
    copc(folder / "x_east.copc.laz", EAST, [2] * len(EAST))
    return folder


def virtual_cloud(path, links):
    return written(path, json.dumps(dict(type="FeatureCollection", features=[
        dict(type="Feature", assets=dict(data=dict(href=link))) for link in links])))


@pytest.mark.parametrize("route", ["folder", "list", "vpc"])
def test_a_tile_without_ground_puts_no_trees_in(run, tmp_path, tiles, route):
    first, *others = sorted(tiles.iterdir())
    inputs = dict(INPUT=first, EXTRA_INPUTS=others) if route == "list" else dict(INPUT=tiles)
    if route == "vpc":
        inputs = dict(INPUT=virtual_cloud(tmp_path / "all.vpc", [
            f"./tiles/{first.name}", str(others[0]), others[1].as_uri()]))
    mesh = run(**inputs, TOLERANCE=0).mesh
    mesh.assert_fits(GROUND, 1e-9)
    assert mesh.vertices[:, 2].max() <= 60 and mesh.crs.authid() == UTM


def test_a_damaged_tile_is_named(run, tiles):
    written(tiles / "west.las", (tiles / "west.las").read_bytes()[:-30])
    assert "west.las" in run.refusal(INPUT=tiles)


def test_a_tile_outside_the_extent_is_not_decoded(run, tiles):
    path = copc(tiles / "z_far.laz", EAST, [2] * len(EAST))
    data = bytearray(path.read_bytes())
    data[179:195] = np.array([9100, 9000], "<f8").tobytes()
    data[-32:] = b"\xff" * 32
    written(path, data)
    assert "z_far.laz" in run.refusal(INPUT=tiles)
    assert run(INPUT=tiles, EXTENT="20,80,20,80").mesh.area == pytest.approx(3600)


@pytest.mark.parametrize("link", ["./gone.laz", "s3:tiles/a.laz"])
def test_a_virtual_cloud_names_a_tile_that_is_not_there(run, tmp_path, link):
    assert link in run.refusal(INPUT=virtual_cloud(tmp_path / "all.vpc", [link]))


PIT = [(50.5, 50.5, 1)]


@pytest.mark.parametrize("route", ["las", "Withheld", "ClassFlags", "layer"])
def test_withheld_points_are_left_out_and_key_points_are_ground(run, tmp_path, route):
    points, classes = np.vstack([GROUND, TREES, PIT]), [2, 8] * 30 + [5] * len(TREES) + [2]
    flags = [0] * (len(points) - 1)
    if route == "las":
        source = las(tmp_path / "cloud.las", points, classes[:-1] + [128 + 2])
    elif route == "ClassFlags":
        source = ept(tmp_path, points, classes, ClassFlags=flags + [4])
        if QgsPointCloudLayer(str(source), "cloud", "ept").attributes().indexOf(route) < 0:
            assert "This QGIS misreads" in run.refusal(INPUT=source)
            return
    else:
        source = ept(tmp_path, points, classes, Withheld=flags + [1])
    outcome = run(INPUT=QgsPointCloudLayer(str(source), "cloud", "ept") if route == "layer"
                  else source, TOLERANCE=0)
    outcome.mesh.assert_fits(GROUND, 1e-9)
    assert outcome.mesh.vertices[:, 2].min() > 30 and outcome["SKIPPED"] == 1


@pytest.mark.parametrize("route", ["las", "ept"])
def test_returns_give_a_surface_model_without_noise(run, tmp_path, route):
    under = TREES - (0, 0, 30)
    points = np.vstack([GROUND, TREES, under, PIT])
    classes = [2] * 60 + [5] * len(TREES) + [1] * len(TREES) + [7]
    returns = [(1, 1)] * 60 + [(1, 2)] * len(TREES) + [(2, 2)] * len(TREES) + [(1, 1)]
    numbers, counts = zip(*returns)
    source = (las(tmp_path / "cloud.las", points, classes, returns=returns) if route == "las"
              else ept(tmp_path, points, classes, ReturnNumber=numbers, NumberOfReturns=counts))
    for choice, expected in (1, TREES), (2, under):
        mesh = run(INPUT=source, RETURNS=choice, TOLERANCE=0).mesh
        mesh.assert_fits(np.vstack([GROUND, expected]), 1e-9)
        assert mesh.vertices[:, 2].min() > 30
    assert run(INPUT=source, RETURNS=1, CLASSES="2,7", TOLERANCE=0).mesh.has_vertex(PIT[0])
