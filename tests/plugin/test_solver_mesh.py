"""Each parameter of tinsmith:solvermesh reaches the mesher, and its results the user."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from inputs import UTM, centres, coordinates, hills, layer, projected, raster

SAMPLES = centres(hills())
WEST, SOUTH = SAMPLES[:, :2].min(0)
EAST, NORTH = SAMPLES[:, :2].max(0)


@pytest.fixture
def job(tmp_path):
    return {"INPUT": raster(tmp_path / "dem.tif", hills()), "TOLERANCE": 1,
            "OUTPUT": tmp_path / "mesh.2dm"}


def places(*offsets):
    return np.array(offsets, float) + (WEST, SOUTH)


def box(west, south, east, north):
    ring = places((west, south), (east, south), (east, north), (west, north), (west, south))
    return f"Polygon (({coordinates(ring)}))"


def line(points):
    return f"LineString ({coordinates(points)})"


def lengths(mesh):
    return np.sort(np.linalg.norm(mesh.sides, axis=2), 1)


def angles(mesh):
    return np.degrees(np.arcsin(2 * mesh.areas / lengths(mesh)[:, 1:].prod(1)))


def cards(path, name):
    return [words[1:] for words in map(str.split, open(path)) if words[0] == name]


def strings(path):
    """The places of each string's nodes, by its name."""
    nodes = {int(number): (float(x), float(y)) for number, x, y, _ in cards(path, "ND")}
    return {words[-1]: np.array([nodes[abs(int(number))] for number in words[:-1]])
            for words in cards(path, "NS")}


@pytest.mark.parametrize("given, angle", [(None, 25), (33, 33)])
def test_the_results_are_those_of_the_file(run, job, given, angle):
    outcome = run("solvermesh", MIN_ANGLE=given, MAX_AREA=400, **job)
    mesh = outcome.mesh
    mesh.assert_fits(SAMPLES, 1)
    assert angle <= angles(mesh).min() == pytest.approx(outcome["SMALLEST_ANGLE"])
    assert lengths(mesh).min() == pytest.approx(outcome["SHORTEST_EDGE"])
    assert mesh.areas.max() <= 400
    assert 1 < outcome["AREA_RATIO"] < 6
    assert outcome["UNDER_ANGLE"] == 0 and not outcome.warnings
    assert "Smallest angle" in outcome.notes


def test_min_edge_wins(run, job):
    outcome = run("solvermesh", MIN_EDGE=30, **{**job, "TOLERANCE": 0.05})
    assert lengths(outcome.mesh).min() >= 30
    assert outcome["OVER_TOLERANCE"] > 0 and "MIN_EDGE" in outcome.warnings


@pytest.mark.parametrize("more", [{}, {"TOLERANCE": 0.3}, {"OUTLINE_TOLERANCE": 2}])
def test_a_projected_raster_takes_no_tiny_triangles_along_its_sides(run, job, more):
    outcome = run("solvermesh", TARGET_CRS="EPSG:32634", **{**job, **more})
    assert outcome["SHORTEST_EDGE"] > 1
    assert outcome["OVER_TOLERANCE"] == 0 and not outcome.warnings


def test_outline_tolerance(run, job):
    bank = [(20 + 2 * i, 20 + i % 2) for i in range(100)]
    ring = places(*bank, (218, 150), (20, 150), bank[0])
    job["BOUNDARY"] = layer("Polygon", [f"Polygon (({coordinates(ring)}))"])
    exact = run("solvermesh", **job)
    straight = run("solvermesh", OUTLINE_TOLERANCE=2, **job)
    assert straight["TRIANGLES"] < exact["TRIANGLES"] / 2


def test_sharp_corners(run, job, tmp_path):
    tip = places((30, 50))[0]
    outcome = run("solvermesh", SHARP_CORNERS=tmp_path / "corners.gpkg", **job,
                  BREAKLINES=layer("LineString", [line(places((230, 50), (30, 50), (230, 90)))]))
    corner, = QgsVectorLayer(outcome["SHARP_CORNERS"]).getFeatures()
    assert tuple(corner.geometry().asPoint()) == pytest.approx(tuple(tip), abs=1e-6)
    assert corner["angle"] == pytest.approx(np.degrees(np.arctan(0.2)))
    assert outcome["UNDER_ANGLE"] == (angles(outcome.mesh) < 25).sum() > 0


def test_regions_with_null_fields(run, job):
    shapes = [box(20, 20, 120, 120), box(150, 20, 200, 70), None]
    run("solvermesh", MATERIAL_FIELD="Cover", **job,
        REGIONS=layer("Polygon", shapes, field="cover:integer", values=[4, None, 9]))
    materials = np.array([int(words[4]) for words in cards(job["OUTPUT"], "E3T")])
    assert set(materials) == {1, 4}

    mesh = run("solvermesh", **job, REGIONS=layer("Polygon", shapes, field="max_area:double",
                                                  values=[None, 20, 1])).mesh
    middles = mesh.corners.mean(1)[:, :2] - (WEST, SOUTH)
    inside = ((middles > (150, 20)) & (middles < (200, 70))).all(1)
    assert mesh.areas[inside].max() <= 20 < mesh.areas.max()
    assert mesh.areas[inside].sum() == pytest.approx(2500)


def test_strings_in_another_crs(run, job):
    drawn = [places((-4, 150), (3, 40)), places((100, 30), (140, 160))]
    shapes = [line(projected(np.c_[points, [0, 0]], UTM, "EPSG:4326")[:, :2]) for points in drawn]
    run("solvermesh", NAME_FIELD="label", **job,
        STRINGS=layer("LineString", shapes, "EPSG:4326", "label:string", ["inflow", None]))
    found = strings(job["OUTPUT"])
    assert set(found) == {"inflow", "string_2"}
    assert (found["inflow"][:, 0] == WEST).all() and (np.diff(found["inflow"][:, 1]) < 0).all()
    assert found["string_2"][[0, -1]] == pytest.approx(drawn[1], abs=1e-3)


def test_refusals(run, job):
    def regions(field, value):
        return layer("Polygon", [box(20, 20, 120, 120)], field=field, values=[value])

    def refusal(**more):
        return run.refusal("solvermesh", **job, **more)

    assert "MIN_ANGLE must be at most 33" in refusal(MIN_ANGLE=34)
    assert "MAX_AREA" in refusal(MAX_AREA=0)
    assert "MIN_EDGE" in refusal(MIN_EDGE=-1)
    assert "only these fields: size" in refusal(REGIONS=regions("size:double", 5), AREA_FIELD="a")
    assert '"-5"' in refusal(REGIONS=regions("max_area:double", -5))
    assert '"grass"' in refusal(REGIONS=regions("material:string", "grass"))
    assert '"2.5"' in refusal(REGIONS=regions("material:double", 2.5))
