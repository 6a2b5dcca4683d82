"""GUARANTEE and SURFACE_ERROR, against an overlay that shares no code with the product."""

import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from harness import Mesh, cross, in_tiles, netcdf_attributes
from inputs import (NORTH_UP, UTM, centres, coordinates, hills, layer, point_layer, projected,
                    raster, scattered)

BUILDERS = ["greedy", "compact", "refinedecimate", "locdel", "quadraticcluster"]
ROUGH = hills(18, 20) + np.random.default_rng(1).uniform(0, 3, (18, 20))


def edges_of(mesh):
    return mesh.vertices[np.unique(np.sort(
        np.stack([mesh.triangles, np.roll(mesh.triangles, 1, 1)], 2).reshape(-1, 2)), axis=0)]


def distance_between(mesh, ground):
    """Two TINs differ most at a vertex of one, or where their edges cross."""
    a, b = edges_of(mesh)[:, None], edges_of(ground)[None]
    u, v, w = a[..., 1, :] - a[..., 0, :], b[..., 1, :] - b[..., 0, :], b[..., 0, :] - a[..., 0, :]
    with np.errstate(all="ignore"):
        s, t = cross(w, v) / cross(u, v), cross(w, u) / cross(u, v)
        gaps = s * u[..., 2] - w[..., 2] - t * v[..., 2]
    crossing = (np.abs(cross(u, v)) > 1e-6) & (0 < s) & (s < 1) & (0 < t) & (t < 1)
    return np.nanmax(np.abs(np.concatenate([
        gaps[crossing], mesh.heights(ground.vertices) - ground.vertices[:, 2],
        ground.heights(mesh.vertices) - mesh.vertices[:, 2]])))


def distance_from_cells(mesh, cells):
    """At a cell centre, or on a parabola where an edge crosses a bilinear patch."""
    def error(points):
        column = (points[:, 0] - NORTH_UP[0]) / NORTH_UP[1] - 0.5
        row = (points[:, 1] - NORTH_UP[3]) / NORTH_UP[5] - 0.5
        c = np.clip(column.astype(int), 0, cells.shape[1] - 2)
        r = np.clip(row.astype(int), 0, cells.shape[0] - 2)
        x, y = column - c, row - r
        return points[:, 2] - ((cells[r, c] * (1 - x) + cells[r, c + 1] * x) * (1 - y)
                               + (cells[r + 1, c] * (1 - x) + cells[r + 1, c + 1] * x) * y)

    samples = centres(cells)
    worst = np.nanmax(np.abs(mesh.heights(samples) - samples[:, 2]))
    for a, b in edges_of(mesh):
        cuts = [0, 1]
        for axis in (axis for axis in (0, 1) if a[axis] != b[axis]):
            cuts.extend((np.unique(samples[:, axis]) - a[axis]) / (b[axis] - a[axis]))
        cuts = np.unique(np.clip(cuts, 0, 1))

        def along(shares):
            return error(a + (cuts[:-1] + shares * np.diff(cuts))[:, None] * (b - a))

        first, middle, last = along(0), along(0.5), along(1)
        with np.errstate(all="ignore"):
            peak = np.nan_to_num(0.5 + (first - last) / (4 * (first - 2 * middle + last)))
        worst = max(worst, np.abs([first, last, along(np.clip(peak, 0, 1))]).max())
    return worst


@pytest.fixture
def design(run):
    """A mesh whose edges are not Delaunay, with a hole."""
    site = layer("Polygon", ["Polygon ((0 0, 100 0, 100 100, 0 100, 0 0), "
                             "(60 60, 75 62, 70 80, 60 60))"])
    kerb = layer("LineStringZ", ["LineStringZ (5 10 58, 95 40 44)"])
    points = scattered(150) + np.random.default_rng(2).uniform(0, 1, (150, 3)) * (0, 0, 1)
    return run("locdel", INPUT=point_layer(points), BOUNDARY=site, BREAKLINES=kerb,
               CRITERION=1)["OUTPUT"]


def assert_within(outcome, measured, tolerance):
    assert 0 < measured <= tolerance + 1e-6
    assert outcome["SURFACE_ERROR"] == pytest.approx(measured, abs=1e-6)


@pytest.mark.parametrize("name", BUILDERS)
def test_a_mesh_is_kept_everywhere_by_default(run, design, name):
    outcome, ground = run(name, INPUT=design, TOLERANCE=1.5), Mesh(design)
    assert_within(outcome, distance_between(outcome.mesh, ground), 1.5)
    assert outcome.mesh.area == pytest.approx(ground.area)
    assert outcome["TRIANGLES"] <= len(ground.triangles)


def test_at_the_samples_it_strays_and_assess_says_where(run, tmp_path, design):
    built = run(INPUT=design, TOLERANCE=1.5, GUARANTEE=1)
    strayed = distance_between(built.mesh, Mesh(design))
    assert "SURFACE_ERROR" not in built and strayed > 2
    outcome = run("assess", MESH=built["OUTPUT"], INPUT=design, TOLERANCE=1.5,
                  REPORT=tmp_path / "report.html")
    assert outcome["SURFACE_ERROR"] == pytest.approx(strayed, abs=1e-6)
    assert outcome["OVER_TOLERANCE"] == 0 and "between the samples" in outcome.warnings

    page = ElementTree.parse(outcome["REPORT"]).getroot()
    assert f"reaches {strayed:.3f}" in page.find(".//p[@class='fail']").text
    [place] = [[float(cell.text) for cell in row[1:]] for row in page.iter("tr")
               if row[0].text == "A"]
    # The position is rounded, and a sliver may be steep.
    near = place[:2] + (np.indices((21, 21)).reshape(2, -1).T - 10) / 20_000
    for mesh, height in zip((Mesh(design), built.mesh), place[2:4]):
        assert np.nanmin(mesh.heights(near)) - 0.05 < height < np.nanmax(mesh.heights(near)) + 0.05
    assert abs(place[4]) == pytest.approx(strayed, abs=1e-3)
    assert "A" in [mark.text for mark in page.iterfind(".//svg/g[path]/text")]


@pytest.mark.parametrize("name", ["greedy", "compact"])
def test_a_mesh_keeps_its_faces_when_projected_cut_or_joined(run, tmp_path, design, name):
    given = dict(INPUT=design, TOLERANCE=1.5)
    cut = run(name, EXTENT="10,55,5,90", **given)
    assert_within(cut, distance_between(cut.mesh, Mesh(design)), 1.5)
    assert cut.mesh.area == pytest.approx(45 * 85)

    moved, ground = run(name, TARGET_CRS="EPSG:32632", **given), Mesh(design)
    ground.vertices = projected(ground.vertices, UTM, "EPSG:32632")
    ground.corners = ground.vertices[ground.triangles]
    assert_within(moved, distance_between(moved.mesh, ground), 1.5)

    beside = scattered(30) + (120, 0, 0)
    joined = run(name, EXTRA_INPUTS=[point_layer(beside)], **given).mesh
    assert distance_between(joined, Mesh(design)) <= 1.5 + 1e-6
    joined.assert_fits(beside, 1.5)


@pytest.mark.parametrize("name", [*BUILDERS, "greedy tiles", "compact tiles"])
def test_a_raster_is_kept_everywhere_on_request(run, tmp_path, name):
    given = dict(INPUT=raster(tmp_path / "dem.tif", ROUGH), TOLERANCE=2, GUARANTEE=2)
    outcome = run(name, **given) if name in BUILDERS else \
        in_tiles(run, METHOD=int(name == "compact tiles"), **given)
    measured = distance_from_cells(outcome.mesh, ROUGH)
    assert_within(outcome, measured, 2)
    assert "everywhere" in outcome.notes
    assert netcdf_attributes(outcome["OUTPUT"])["tinsmith_guarantee"] == "everywhere"
    assert run("assess", MESH=outcome["OUTPUT"], **given)["SURFACE_ERROR"] == \
        pytest.approx(measured, abs=1e-6)


def test_assess_measures_between_cells_without_being_asked(run, tmp_path):
    dem = raster(tmp_path / "dem.tif", ROUGH)
    built = run(INPUT=dem, TOLERANCE=2)
    measured = distance_from_cells(built.mesh, ROUGH)
    assert measured > 2
    assert run("assess", MESH=built["OUTPUT"], INPUT=dem)["SURFACE_ERROR"] == \
        pytest.approx(measured, abs=1e-6)


def test_points_are_kept_with_their_breaklines(run):
    line = [(5, 10, 58), (95, 40, 44)]
    given = dict(INPUT=point_layer(scattered(150)),
                 BREAKLINES=layer("LineStringZ", [f"LineStringZ ({coordinates(line)})"]))
    ground = run("locdel", CRITERION=3, **given).mesh
    outcome = run("compact", TOLERANCE=1, GUARANTEE=2, **given)
    measured = distance_between(outcome.mesh, ground)
    assert_within(outcome, measured, 1)
    assert run("assess", MESH=outcome["OUTPUT"], **given)["SURFACE_ERROR"] == \
        pytest.approx(measured, abs=1e-6)


@pytest.mark.parametrize("checks", [[(10, 10, 40)], [(10, 10, 40), (20, 20, 50), (30, 30, 45)]])
def test_check_points_with_no_ground_between_them(run, design, checks):
    outcome = run("assess", MESH=design, INPUT=point_layer(checks))
    assert outcome["SURFACE_ERROR"] == outcome["MAX_ERROR"] > 0


def test_a_tolerance_too_small_is_refused_before_any_tile(run, tmp_path):
    given = dict(INPUT=raster(tmp_path / "dem.tif", ROUGH), TOLERANCE=0, GUARANTEE=2)
    refusal = run.refusal("plantiles", TILE_SIZE=16, OUTPUT=tmp_path / "plan", **given)
    smallest = float(re.search(r"The smallest that works is (\S+)\. ", refusal)[1])
    merged = in_tiles(run, **{**given, "TOLERANCE": smallest})
    assert 0 < merged["SURFACE_ERROR"] <= smallest * (1 + 1e-6) + 1e-7


def test_only_a_plan_that_needs_it_is_of_version_2(run, tmp_path):
    dem = raster(tmp_path / "dem.tif", ROUGH)
    for guarantee, version in (0, 1), (1, 1), (2, 2):
        folder = tmp_path / str(guarantee)
        run("plantiles", INPUT=dem, TOLERANCE=2, GUARANTEE=guarantee, OUTPUT=folder)
        run("buildtiles", PLAN=folder)
        assert json.loads((folder / "plan.json").read_text())["version"] == version
        assert (folder / "tiles/0.tile").read_bytes()[7] == version


@pytest.mark.parametrize("first, second, total, words", [
    (2, 0, "everywhere", "within 5 of the first ground everywhere"),
    (1, 0, "samples", "within 5 of the first ground at its samples"),
    (2, 1, "none", "makes 5, but the error from the first ground can be larger")])
def test_tolerances_add_up(run, tmp_path, first, second, total, words):
    fine = run(INPUT=raster(tmp_path / "dem.tif", ROUGH), TOLERANCE=2, GUARANTEE=first)
    assert netcdf_attributes(fine["OUTPUT"])["tinsmith_tolerance"] == 2
    coarse = run(INPUT=fine["OUTPUT"], TOLERANCE=3, GUARANTEE=second)
    assert words in (coarse.warnings if total == "none" else coarse.notes)
    if total == "everywhere":
        assert distance_from_cells(coarse.mesh, ROUGH) <= 5
    record = netcdf_attributes(run(INPUT=coarse["OUTPUT"], TOLERANCE=4)["OUTPUT"])
    assert (record["tinsmith_total_tolerance"], record["tinsmith_total_guarantee"]) == (9, total)


def test_a_tolerance_that_was_not_met_is_not_recorded(run, tmp_path):
    short = run(INPUT=raster(tmp_path / "dem.tif", ROUGH), TOLERANCE=0.1, MAX_VERTICES=20)
    assert netcdf_attributes(short["OUTPUT"])["tinsmith_tolerance"] == short["MAX_ERROR"]


def test_two_surfaces_of_one_file_are_compared(run, tmp_path):
    points = "".join(f'<P id="{i}">{y} {x} Z</P>'
                     for i, (x, y) in enumerate([(0, 0), (9, 0), (0, 9)]))
    surfaces = "".join(
        f'<Surface name="{name}"><Definition surfType="TIN"><Pnts>{points.replace("Z", z)}</Pnts>'
        "<Faces><F>0 1 2</F></Faces></Definition></Surface>"
        for name, z in [("Old", "5"), ("New", "7")])
    path = tmp_path / "site.xml"
    path.write_text(f"<LandXML><Surfaces>{surfaces}</Surfaces></LandXML>")
    assert "MESH_LAYERS" in run.refusal("assess", MESH=path, INPUT=path, LAYERS="Old")
    outcome = run("assess", MESH=path, MESH_LAYERS="New", INPUT=path, LAYERS="Old")
    assert outcome["SURFACE_ERROR"] == pytest.approx(2) and "itself" not in outcome.warnings


def test_a_mesh_against_itself_is_warned_of(run, tmp_path, design):
    copy = run("export", MESH=design, OUTPUT=tmp_path / "copy.xml")["OUTPUT"]
    for same in design, copy:
        outcome = run("assess", MESH=design, INPUT=same, TOLERANCE=1, REPORT=tmp_path / "r.html")
        assert "against itself" in outcome.warnings
        page = ElementTree.parse(outcome["REPORT"]).getroot()
        assert "against itself" in page.find(".//p").text
        assert page.find(".//p[@class='pass']") is None
    other = run(INPUT=design, TOLERANCE=1)["OUTPUT"]
    assert "against itself" not in run("assess", MESH=other, INPUT=design).warnings
