"""Each export, read back by software that is not ours."""

import json
import struct
import subprocess
from collections import Counter
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import ogr

from harness import BUILD, Mesh, qgis_process
from inputs import UTM, hills, projected, raster

DEGREES = (-72, 0.001, 0, 45, 0, -0.001)
FEET = "EPSG:2263"


def ragged():
    """With a hole, and an outline that touches itself."""
    cells = hills()
    cells[8:11, 5:9] = np.nan
    cells[:7, 20] = cells[8:, 20] = np.nan
    return cells


@pytest.fixture
def tin(run, tmp_path):
    far = (500000.123, 10.1, 0, 5000000.456, 0, -10.1)
    return run(INPUT=raster(tmp_path / "dem.tif", ragged(), far), TOLERANCE=1)["OUTPUT"]


@pytest.fixture
def export(run, tmp_path):
    return lambda mesh, name, **more: run("export", MESH=mesh, OUTPUT=tmp_path / name, **more)


def through_assimp(path):
    """The corners of every triangle, as assimp reads them."""
    copy = f"{path}.assimp.stl"
    subprocess.run(["assimp", "export", path, copy, "-fstlb", "-ptv"], check=True,
                   capture_output=True)
    record = [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")]
    return np.fromfile(copy, record, offset=84)["corners"].astype(float)


def origin_of(outcome):
    return np.array([outcome["ORIGIN_X"], outcome["ORIGIN_Y"], 0])


def landxml(path):
    root = ElementTree.parse(path).getroot()
    assert root.tag == "{http://www.landxml.org/schema/LandXML-1.2}LandXML"
    return root


def test_landxml_has_northing_first_and_every_digit(export, tin):
    name = 'Süd <&> "地形"'
    root = landxml(export(tin, "tin.xml", SURFACE=name + "\x01")["OUTPUT"])
    points = {p.get("id"): [float(v) for v in p.text.split()] for p in root.iterfind(".//{*}P")}
    corners = np.array([[points[i] for i in f.text.split()] for f in root.iterfind(".//{*}F")])
    assert np.array_equal(corners[..., [1, 0, 2]], Mesh(tin).corners)
    assert root.find(".//{*}Surface").get("name").strip() == name
    assert root.find("{*}CoordinateSystem").get("epsgCode") == "32633"
    assert root.find("{*}Units/{*}Metric").get("linearUnit") == "meter"


@pytest.mark.parametrize("given, unit", [({"CRS": FEET}, "USSurveyFoot"), ({"UNITS": 2}, "foot"),
                                         ({"CRS": "EPSG:2994"}, "foot"), ({}, "meter")])
def test_landxml_names_its_unit(export, tin, given, unit):
    outcome = export(export(tin, "bare.2dm")["OUTPUT"], "tin.xml", **given)
    assert landxml(outcome["OUTPUT"]).find("{*}Units/*").get("linearUnit") == unit
    assert ("says that it is in metres" in outcome.warnings) == (not given)


def test_gdal_reads_the_dxf(export, tin):
    data = ogr.Open(export(tin, "tin.dxf", Z_FACTOR=2)["OUTPUT"])
    corners = [f.GetGeometryRef().GetGeometryRef(0).GetPoints()[:3] for f in data.GetLayer(0)]
    assert np.array_equal(corners, Mesh(tin).corners * (1, 1, 2))


@pytest.mark.parametrize("suffix, more, precision", [
    ("stl", {}, 1e-4), ("obj", {"LOCAL_ORIGIN": True}, 1e-4), ("obj", {}, 1), ("ply", {}, 1)])
def test_assimp_reads_it(export, tin, suffix, more, precision):
    """assimp keeps floats, so without an origin it is only good to a unit out here."""
    outcome = export(tin, f"tin.{suffix}", **more)
    found = through_assimp(outcome["OUTPUT"]) + origin_of(outcome)
    assert np.abs(found - Mesh(tin).corners).max() < precision


@pytest.mark.parametrize("suffix", ["stl", "obj"])
def test_the_origin_is_recorded(export, tin, suffix):
    with open(export(tin, f"tin.{suffix}", LOCAL_ORIGIN=True)["OUTPUT"], "rb") as file:
        assert b"origin 500005 4999803 0 EPSG:32633" in file.read(80)


@pytest.mark.parametrize("crs, metres", [(UTM, 1), (FEET, 1200 / 3937)])
def test_gltf_is_valid_upright_and_in_metres(export, tin, crs, metres):
    outcome = export(export(tin, "bare.2dm")["OUTPUT"], "tin.glb", CRS=crs, SURFACE='a\\"\n地')
    script = """require("gltf-validator").validateBytes(fs.readFileSync(process.argv[1]))
                .then(report => console.log(JSON.stringify(report.issues.messages)))"""
    report = subprocess.run(["node", "-e", script, outcome["OUTPUT"]], cwd=BUILD / "node",
                            check=True, capture_output=True)
    assert json.loads(report.stdout) == []

    with open(outcome["OUTPUT"], "rb") as file:
        (length,) = struct.unpack("<12xI4x", file.read(20))
        extras = json.loads(file.read(length))["asset"]["extras"]
    assert extras["crs"] == crs
    found = through_assimp(outcome["OUTPUT"])[..., [0, 2, 1]] * (1, -1, 1) / metres
    assert np.abs(found + extras["origin"] - Mesh(tin).corners).max() < 1e-4


@pytest.mark.parametrize("suffix", ["stl", "glb"])
def test_a_base_makes_it_watertight(export, tin, suffix):
    corners = through_assimp(export(tin, f"solid.{suffix}", BASE=5, Z_FACTOR=3)["OUTPUT"])
    edges = Counter((tuple(t[i - 1]), tuple(t[i])) for t in corners for i in range(3))
    assert all(count == 1 and edges[b, a] == 1 for (a, b), count in edges.items())
    mesh = Mesh(tin)
    depths = 3 * (mesh.corners[..., 2].mean(1) - mesh.vertices[:, 2].min()) + 5
    assert np.linalg.det(corners).sum() / 6 == pytest.approx(mesh.areas @ depths, rel=1e-5)


@pytest.mark.parametrize("more", [{}, {"BASE": 20}, {"BASE": 20, "Z_FACTOR": 10}])
def test_print_size_is_the_longest_side_in_millimetres(export, tin, more):
    whole, scaled = (through_assimp(export(tin, name, **more | size)["OUTPUT"]).reshape(-1, 3)
                     for name, size in [("whole.stl", {}), ("print.stl", {"PRINT_SIZE": 120})])
    sides = np.ptp(whole, axis=0)
    assert np.ptp(scaled, axis=0) == pytest.approx(sides * 120 / sides.max(), rel=1e-5)
    assert scaled.min(0) == pytest.approx([0, 0, 0], abs=1e-3)
    assert "only to STL" in export(tin, "tin.obj", PRINT_SIZE=120).warnings


def test_degrees_are_refused_by_name_or_projected(run, export, tmp_path):
    tin = run(INPUT=raster(tmp_path / "dem.tif", hills(), DEGREES, "EPSG:4326"))["OUTPUT"]
    bare = export(tin, "bare.2dm")["OUTPUT"]
    for suffix in "xml", "dxf", "obj", "stl", "glb":
        error = run.refusal("export", MESH=tin, OUTPUT=tmp_path / f"tin.{suffix}")
        assert "EPSG:4326" in error and "EPSG:32619" in error
        error = run.refusal("export", MESH=bare, OUTPUT=tmp_path / f"tin.{suffix}")
        assert "look geographic" in error

    moved = export(bare, "utm.nc", CRS="EPSG:4326", TARGET_CRS="EPSG:32619").mesh
    assert moved.crs.authid() == "EPSG:32619"
    assert np.allclose(moved.vertices, projected(Mesh(tin).vertices, "EPSG:4326", "EPSG:32619"),
                       rtol=0, atol=1e-6)
    assert "Z_FACTOR to 3.28083" in export(tin, "feet.xml", TARGET_CRS=FEET).warnings


@pytest.mark.parametrize("change, cause", [
    ({"MESH": "missing.nc"}, "missing.nc"), ({"OUTPUT": "tin.fbx"}, "must end in"),
    ({"OUTPUT": "tin1.nc"}, "also an input"), ({"OUTPUT": "nowhere/a.stl"}, "does not exist"),
    ({"Z_FACTOR": 0}, "Z_FACTOR"), ({"Z_FACTOR": 1e300}, "Z_FACTOR"), ({"BASE": -1}, "BASE"),
    ({"BASE": 1e-9}, "too thin"), ({"TARGET_CRS": "EPSG:4326"}, "geographic"),
    ({"MESH": "dem.tif"}, "not a mesh")])
def test_a_bad_value(run, tmp_path, tin, change, cause):
    given = {"MESH": tin, "OUTPUT": "tin.stl"} | change
    paths = {name: tmp_path / given[name] for name in ("MESH", "OUTPUT")}
    assert cause in run.refusal("export", **given | paths)


def test_to_landxml_and_back_in_qgis_process(tmp_path, tin):
    for name, parameters in [("export", {"MESH": tin, "OUTPUT": tmp_path / "地形 1.xml"}),
                             ("importlandxml", {"INPUT": tmp_path / "地形 1.xml",
                                                "OUTPUT": tmp_path / "back.nc"})]:
        done = qgis_process("run", f"tinsmith:{name}", **parameters)
        assert done.returncode == 0, done.stderr
    back = Mesh(tmp_path / "back.nc")
    assert np.array_equal(back.corners, Mesh(tin).corners) and back.crs.authid() == UTM
