"""What the release stored still works: see tests/released/README.md."""

import json
import os
import shutil
import sys
from math import inf
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingModelAlgorithm

from harness import ROOT, Mesh, qgis_process
from inputs import UTM, centres, coordinates

sys.path.append(str(ROOT / "tests/released"))
from released import (BOUNDARY, DEM, DITCH, DONE_TILES, KEPT, MESHES, PLANNED_AT,  # noqa: E402
                      PLANS, STORED, TOLERANCE, describe_provider, terrain)

# Whether today's fact admits all that the released one did. The others must be equal.
STILL_HOLDS = {
    "optional": lambda then, now: now >= then,
    "integer": lambda then, now: now <= then,
    "minimum": lambda then, now: (-inf if now is None else now) <= (-inf if then is None else then),
    "maximum": lambda then, now: (inf if now is None else now) >= (inf if then is None else then),
    "options": lambda then, now: now[:len(then)] == then,
    "layers": lambda then, now: not now or bool(then) and set(now) >= set(then),
}


def breaches(released, today):
    for name, then in released.items():
        now = today.get(name)
        if now is None or now["type"] != then["type"]:
            yield f"{name} is gone, or of another type"
            continue
        for fact in then.keys() | now.keys():
            old, new = then.get(fact), now.get(fact)
            if not (STILL_HOLDS[fact](old, new) if fact in STILL_HOLDS else old == new):
                yield f"{name}: {fact} was {old} and is {new}"
    algorithms = {name.split()[0] for name in released}
    for name in today.keys() - released.keys():
        # A default is not enough: the modeler objects to a saved model that lacks the value.
        if name.split()[0] in algorithms and not today[name].get("optional", True):
            yield f"{name} is new, so it must be optional"


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """A copy, as the working folder."""
    copy = shutil.copytree(STORED, tmp_path / "stored")
    monkeypatch.chdir(copy)
    os.utime(DEM, (PLANNED_AT, PLANNED_AT))
    return copy


def test_the_provider_has_all_that_was_released():
    released = json.loads((STORED / "interface.json").read_text())
    assert sorted(breaches(released, describe_provider())) == []


@pytest.mark.parametrize("name, change", [
    ("greedy parameter TOLERANCE", {"optional": False}),
    ("greedy parameter TOLERANCE", {"maximum": 100}),
    ("greedy parameter TOLERANCE", {"integer": True}),
    ("compact parameter MIN_ANGLE", {"default": 15}),
    ("compact parameter MIN_ANGLE", {"minimum": 1}),
    ("compact parameter EFFORT", {"options": ["Best", "Normal", "Fast"]}),
    ("greedy parameter BREAKLINES", {"layers": [1]}),
    ("greedy result RMSE", {"type": "outputString"}),
    ("greedy parameter NEW", {"type": "number", "default": 1, "optional": False})])
def test_a_breach_would_be_noticed(name, change):
    released = json.loads((STORED / "interface.json").read_text())
    [breach] = breaches(released, released | {name: released.get(name, {}) | change})
    assert breach.startswith(name)


@pytest.mark.parametrize("name", PLANS)
def test_a_half_built_plan_is_finished_and_merged(run, stored, name):
    plan = stored / name
    assert run("buildtiles", PLAN=plan)["BUILT"] == 6 - len(DONE_TILES)
    for tile in DONE_TILES:
        path = f"{name}/tiles/{tile}.tile"
        assert (stored / path).read_bytes() == (STORED / path).read_bytes()

    merged = run("mergetiles", PLAN=plan)
    mesh, samples = merged.mesh, centres(terrain())
    errors = mesh.heights(samples) - samples[:, 2]
    assert np.nanmax(np.abs(errors)) == pytest.approx(merged["MAX_ERROR"])
    assert np.sqrt(np.nanmean(errors ** 2)) == pytest.approx(merged["RMSE"])
    assert merged["MAX_ERROR"] <= TOLERANCE + 1e-5 and merged["OVER_TOLERANCE"] == 0
    assert mesh.crs.authid() == UTM and mesh.has_vertex(KEPT)
    assert mesh.length_of_edges_along(*DITCH) == pytest.approx(np.hypot(399.6, 30.4))

    # A crack or a T-junction would be one more hole, by Euler's formula.
    edges = {frozenset(edge) for t in mesh.triangles for edge in zip(t, np.roll(t, 1))}
    holes = 1 - (len(mesh.vertices) - len(edges) + len(mesh.triangles))
    assert holes == (0 if PLANS[name].get("NODATA") else 1)
    assert np.linalg.norm(mesh.sides, axis=2).max() <= PLANS[name].get("MAX_EDGE", inf) + 1e-6
    assert merged["UNCOVERED"] == np.isnan(errors).sum() - np.isnan(terrain()).sum()
    boundary = QgsGeometry.fromWkt(f"Polygon (({coordinates(BOUNDARY)}))")
    inside = np.array([boundary.contains(QgsPointXY(x, y)) for x, y, _ in samples])
    assert np.array_equal(np.isfinite(errors), inside & np.isfinite(samples[:, 2]))


@pytest.mark.parametrize("name", MESHES)
def test_a_mesh_opens_whole(run, stored, name):
    copy = run("export", MESH=stored / name, OUTPUT=stored / "copy.nc").mesh
    assert np.array_equal(copy.corners.reshape(-1, 9), np.loadtxt(stored / "corners.txt"))
    assert copy.crs.authid() == (UTM if name.endswith((".nc", ".xml")) else "")
    samples = centres(terrain())
    errors = np.abs(copy.heights(samples) - samples[:, 2])
    assessed = run("assess", MESH=stored / name, INPUT=stored / "dem.tif")
    assert assessed["MAX_ERROR"] == pytest.approx(np.nanmax(errors))


def test_a_saved_model_runs(stored):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "model.model3")) and model.validate() == (True, [])
    done = qgis_process("run", stored / "model.model3", DEM=stored / "dem.tif", TOLERANCE=TOLERANCE,
                        **{"compact:OUTPUT": stored / "tin.nc", "export:OUTPUT": stored / "tin.xml",
                           "assess:ERRORS": stored / "errors.tif"})
    assert done.returncode == 0, done.stderr
    mesh, samples = Mesh(stored / "tin.nc"), centres(terrain())
    errors = mesh.heights(samples) - samples[:, 2]
    assert np.isfinite(mesh.heights(samples)).all() and np.nanmax(abs(errors)) <= TOLERANCE + 1e-5
    assert all((samples == vertex).all(1).any() for vertex in mesh.vertices)
    written = gdal.Open(str(stored / "errors.tif")).ReadAsArray().ravel()
    assert written[np.isfinite(errors)] == pytest.approx(errors[np.isfinite(errors)], abs=1e-5)
    surface = ElementTree.parse(stored / "tin.xml").find(".//{*}Surface[@name='Doubled']")
    heights = [float(point.text.split()[2]) for point in surface.iterfind(".//{*}P")]
    assert sorted(heights) == sorted(2 * mesh.vertices[:, 2])
