"""Real files, judged by the independent checker."""

import numpy as np
import pytest
from osgeo import ogr

from harness import SHARED, cross, needs_shared, referee
from inputs import layer

pytestmark = needs_shared
DATA = SHARED / "data"


@pytest.mark.parametrize("suffix", ["nc", "2dm", "ply"])
@pytest.mark.parametrize("name, tolerance", [("crater_lake_30m.tif", 10),
                                             ("m3_points.gpkg", 0.001)])
def test_each_format_passes(run, tmp_path, name, tolerance, suffix):
    outcome = run(INPUT=DATA / name, TOLERANCE=tolerance, OUTPUT=tmp_path / f"tin.{suffix}")
    report = referee(outcome["OUTPUT"], DATA / name, "--tolerance", tolerance)
    assert report["faults"] == []
    assert outcome["MAX_ERROR"] == pytest.approx(report["max_error"], abs=1e-6)


@pytest.mark.parametrize("name, tolerance", [("st_helens_usgs30m.dem", 10),
                                             ("tirol_dtm_5m_clipped.tif", 2)])
def test_nodata_is_left_out_and_counted(run, name, tolerance):
    outcome = run(INPUT=DATA / name, TOLERANCE=tolerance)
    report = referee(outcome["OUTPUT"], DATA / name, "--tolerance", tolerance)
    assert report["faults"] == []
    assert outcome["UNCOVERED"] == report["uncovered"]


def test_a_road_survey_has_its_breaklines_as_edges_at_their_own_heights(run):
    outcome = run(INPUT=DATA / "m3_points.gpkg", BREAKLINES=DATA / "m3_breaklines.gpkg",
                  TOLERANCE=0.05)
    lines = ogr.Open(str(DATA / "m3_breaklines.gpkg"))
    paths = [line.GetGeometryRef().GetPoints() for line in lines.GetLayer(0)]
    edges = {frozenset((tuple(t[i - 1]), tuple(t[i])))
             for t in outcome.mesh.corners.tolist() for i in range(3)}
    segments = {frozenset((a, b)) for path in paths for a, b in zip(path, path[1:]) if a != b}
    assert len(segments) > 5000 and not segments - edges


def test_lidar_gives_its_ground_in_its_crs(run):
    outcome = run(INPUT=DATA / "autzen_trim.las", TOLERANCE=0.5)
    assert "26107 samples" in outcome.notes.replace(",", "")
    assert "+proj=lcc" in outcome.mesh.crs.toProj() and "ft" in outcome.mesh.crs.toProj()


def test_a_hydraulic_mesh_keeps_its_area(run):
    exact = run(INPUT=DATA / "sms_hydraul_006.2dm", TOLERANCE=0).mesh
    coarse = run(INPUT=DATA / "sms_hydraul_006.2dm", TOLERANCE=0.5).mesh
    rows = [line.split() for line in (DATA / "sms_hydraul_006.2dm").read_text().splitlines()]
    nodes = {row[1]: np.array(row[2:4], float) for row in rows if row[:1] == ["ND"]}
    faces = [np.array([nodes[n] - nodes[row[2]] for n in row[2:2 + int(row[0][1])]])
             for row in rows if row[:1] in (["E3T"], ["E4Q"])]
    area = sum(abs(cross(face, np.roll(face, -1, 0)).sum()) / 2 for face in faces)
    assert exact.area == pytest.approx(area) and coarse.area == pytest.approx(area)
    assert len(coarse.triangles) < len(exact.triangles)


def test_a_survey_is_told_of_its_blunder_and_of_swapped_columns(run):
    given = {"INPUT": DATA / "independence_park_pnezd.csv", "TOLERANCE": 0.1,
             "BREAKLINES": DATA / "independence_park_breaklines.gpkg"}
    (warning,) = run(COLUMNS="PNEZD", **given).warnings.splitlines()
    assert "blunders: 1, such as 583.02092 at (1455440.38821, 538501.72466)" in warning
    assert "which column is the easting" in run(COLUMNS="PENZD", **given).warnings


def test_soundings_east_of_180_take_a_boundary_in_western_longitudes(run):
    square = "Polygon ((-114 22, -112 22, -112 24, -114 24, -114 22))"
    outcome = run(INPUT=DATA / "baja_ship_soundings.xyz", CRS="EPSG:4326", TOLERANCE=200,
                  BOUNDARY=layer("Polygon", [square], crs="EPSG:4326"))
    assert outcome.mesh.bounds == (246, 248, 22, 24)
