"""Vector layers, meshes, point clouds and text files as input."""

import numpy as np
import pytest
from qgis.core import (QgsMeshLayer, QgsPointCloudLayer, QgsProcessingFeatureSourceDefinition,
                       QgsProviderRegistry, QgsVectorLayer)

from inputs import (UTM, centres, coordinates, copc, ept, hills, las, layer, point_layer,
                    projected, raster, scattered, text)

POINTS = scattered()


def test_points_with_z(run):
    mesh = run(INPUT=point_layer(POINTS), TOLERANCE=0.2).mesh
    mesh.assert_fits(POINTS, 0.2)
    assert mesh.crs.authid() == UTM


def test_multipoints(run):
    shapes = [f"MultiPointZ ({coordinates(part)})" for part in np.split(POINTS, 4)]
    run(INPUT=layer("MultiPointZ", shapes), TOLERANCE=0.2).mesh.assert_fits(POINTS, 0.2)


def test_z_field_overrides_the_geometry(run):
    points = point_layer(POINTS * (1, 1, 0), field="height:double", values=POINTS[:, 2].tolist())
    run(INPUT=points, Z_FIELD="HEIGHT", TOLERANCE=0.2).mesh.assert_fits(POINTS, 0.2)
    assert "Z_FIELD" in run(INPUT=points).warnings
    assert '"hieght"' in run.refusal(INPUT=points, Z_FIELD="hieght")


@pytest.mark.parametrize("field, good, bad", [
    ("h:string", [" 12.5 ", "12,5", "1.25e1", "+12.5"], [None, "", "n/a", "nan"]),
    ("h:double", [12.5] * 4, [None, float("nan"), float("inf"), -3.4e38])])
def test_missing_heights_are_skipped_and_never_zero(run, field, good, bad):
    shapes = [f"Point ({x} {y})" for x, y, _ in POINTS[:8]] + [None]
    outcome = run(INPUT=layer("Point", shapes, field=field, values=good + bad + good[:1]),
                  Z_FIELD="h", TOLERANCE=0)
    assert outcome.mesh.vertices[:, 2].tolist() == [12.5] * 4
    assert outcome["SKIPPED"] == 5 and "skipped 5" in outcome.warnings


@pytest.mark.parametrize("rule, height", [(0, 5), (1, 2), (2, 9), (3, 4)])
def test_duplicates(run, rule, height):
    points = [(0, 0, 4), (0, 0, 2), (0, 0, 9), (1, 0, 0), (0, 1, 0)]
    outcome = run(INPUT=point_layer(points), DUPLICATES=rule, TOLERANCE=0.1)
    assert outcome.mesh.has_vertex((0, 0, height)) and outcome.warnings


def test_selected_features_only(run, project):
    points = project.addMapLayer(point_layer(POINTS))
    assert "no selected features" in run.refusal(INPUT=points, SELECTED_ONLY=True)
    points.selectByIds([1, 2, 3])
    assert run(INPUT=points, SELECTED_ONLY=True)["TRIANGLES"] == 1
    assert run(INPUT=QgsProcessingFeatureSourceDefinition(points.id(), True))["TRIANGLES"] == 1
    assert run(INPUT=points)["TRIANGLES"] > 1


def test_contours_hold_between_their_vertices_beside_spot_heights(run):
    def square(r):
        return [(-r, -r), (r, -r), (r, r), (-r, r), (-r, -r)]

    lines = [square(50), [(-40, 0), (40, 0)]]
    contours = layer("LineString", [f"LineString ({coordinates(line)})" for line in lines],
                     field="elev:integer", values=[10, 20])
    spots = [(0, 5, 12), (0, -5, 12)]
    mesh = run(INPUT=contours, Z_FIELD="elev", EXTRA_INPUTS=[point_layer(spots)],
               TOLERANCE=0.01).mesh
    mesh.assert_fits(spots + [(x, 0, 20) for x in range(-40, 41)] + [(50, 7, 10)], 0.01)


def test_an_extra_input_in_another_crs(run):
    points = POINTS + (500000, 5000000, 0)
    other = point_layer(projected(points[100:], UTM, "EPSG:4326"), crs="EPSG:4326")
    mesh = run(INPUT=point_layer(points[:100]), EXTRA_INPUTS=[other], TOLERANCE=0.1).mesh
    mesh.assert_fits(points, 0.1 + 1e-6)


def test_spot_heights_beside_a_raster(run, tmp_path):
    spots = [(500101, 4999902, 200), (500152, 4999953, -20)]
    mesh = run(INPUT=raster(tmp_path / "dem.tif", hills()), EXTRA_INPUTS=[point_layer(spots)],
               TOLERANCE=1).mesh
    mesh.assert_fits(np.vstack([centres(hills()), spots]), 1)


def test_extent_is_filled_to_its_sides(run):
    outcome = run(INPUT=point_layer(POINTS), EXTENT="20,60,30,50", TOLERANCE=0.1)
    assert outcome.mesh.area == pytest.approx(800)
    assert outcome["UNCOVERED"] == 0
    outcome.mesh.assert_fits([p for p in POINTS if 20 < p[0] < 60 and 30 < p[1] < 50], 0.1)


def test_points_in_the_wrong_crs_are_refused(run):
    points = point_layer(POINTS + (500000, 5000000, 0), crs="EPSG:4326")
    assert "cannot be projected" in run.refusal(INPUT=points, TARGET_CRS=UTM)


def test_a_point_that_cannot_be_projected_is_skipped(run):
    points = [(15, 45, 1), (15.1, 45, 2), (15, 95, 3), (15, 45.1, 4)]
    outcome = run(INPUT=point_layer(points, crs="EPSG:4326"), TARGET_CRS=UTM)
    assert (outcome["VERTICES"], outcome["SKIPPED"]) == (3, 1)


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_mesh_of_quads_keeps_its_outline_and_hole(run, tmp_path, as_layer):
    nodes = [(x, y, x * y % 3) for y in range(5) for x in range(5)]
    cells = [(x, y) for y in range(4) for x in range(4) if (x, y) not in [(1, 1), (3, 3), (3, 2)]]
    rows = [f"E4Q {i} {n} {n + 1} {n + 6} {n + 5} 1"
            for i, n in enumerate((1 + x + 5 * y for x, y in cells), 1)]
    rows += [f"ND {i} {x} {y} {z}" for i, (x, y, z) in enumerate(nodes, 1)]
    path = tmp_path / "quads.2dm"
    path.write_text("\n".join(["MESH2D", *rows, ""]))
    mesh = run(INPUT=QgsMeshLayer(str(path), "quads", "mdal") if as_layer else path,
               TOLERANCE=0).mesh
    assert mesh.area == pytest.approx(13)
    mesh.assert_fits([n for n in nodes if n[:2] not in [(4, 4), (4, 3)]] + [(1.5, 1.5, np.nan)], 0)


@pytest.mark.parametrize("suffix", ["nc", "2dm", "ply"])
def test_our_own_output_is_an_input(run, tmp_path, suffix):
    fine = run(INPUT=raster(tmp_path / "dem.tif", hills()), TOLERANCE=0.1,
               OUTPUT=tmp_path / f"fine.{suffix}")
    coarse = run(INPUT=fine["OUTPUT"], TOLERANCE=2)
    coarse.mesh.assert_fits(fine.mesh.vertices, 2)
    assert coarse["VERTICES"] < fine["VERTICES"] / 2
    assert coarse.mesh.crs == fine.mesh.crs


GROUND = POINTS.round(3)
CLOUD = np.vstack([scattered(60, 2)[4:].round(3) + (0, 0, 20), GROUND])
CLASSES = [5] * 56 + [2] * 200


@pytest.fixture(params=["las", "ept", "ept layer", "copc", "copc layer"])
def cloud(request, tmp_path):
    kind = request.param.split()[0]
    providers = QgsProviderRegistry.instance().providerList()
    if request.param == "copc layer" and kind not in providers:
        pytest.skip("COPC layers need QGIS 3.26")

    def make(classes):
        if request.param == "las":
            return las(tmp_path / "cloud.las", CLOUD, classes)
        path = (ept(tmp_path, CLOUD, classes) if kind == "ept"
                else copc(tmp_path / "cloud.copc.laz", CLOUD, classes))
        return path if request.param == kind else QgsPointCloudLayer(str(path), "cloud", kind)
    return make


def test_a_cloud_gives_its_ground(run, cloud):
    outcome = run(INPUT=cloud(CLASSES), TOLERANCE=0.01)
    outcome.mesh.assert_fits(GROUND, 0.01)
    assert outcome.mesh.vertices[:, 2].max() <= 60
    assert "class 2" in outcome.notes
    assert outcome.mesh.crs.authid() == UTM


def test_a_cloud_without_ground_gives_every_point(run, cloud):
    run(INPUT=cloud([1] * len(CLOUD)), TOLERANCE=0.01).mesh.assert_fits(CLOUD, 0.01)


def test_classes_of_a_cloud(run, cloud):
    source = cloud(CLASSES)
    run(INPUT=source, CLASSES="2,5", TOLERANCE=0.01).mesh.assert_fits(CLOUD, 0.01)
    assert "CLASSES" in run.refusal(INPUT=source, CLASSES="9")
    assert "trees" in run.refusal(INPUT=source, CLASSES="trees")


def test_extent_of_a_cloud(run, cloud):
    assert run(INPUT=cloud(CLASSES), EXTENT="70,90,10,40").mesh.area == pytest.approx(600)


def test_a_cloud_with_a_missing_part_is_refused(run, tmp_path):
    path = ept(tmp_path, CLOUD, CLASSES)
    (tmp_path / "ept-data/1-0-0-0.bin").unlink()
    assert "1-0-0-0" in run.refusal(INPUT=path)


@pytest.mark.parametrize("name", ["points.csv", "points.XYZ", "высоты 地形 %1.txt", "points.pts",
                                  "points.asc", "points.dat"])
def test_text_files(run, tmp_path, name):
    mesh = run(INPUT=text(tmp_path / name, POINTS), TOLERANCE=0.1, CRS=UTM).mesh
    mesh.assert_fits(POINTS, 0.1)
    assert mesh.crs.authid() == UTM


def test_a_csv_table_in_the_project_is_read_as_text(run, tmp_path):
    table = QgsVectorLayer(str(text(tmp_path / "points.csv", POINTS, "x,y,depth_m")), "table")
    run(INPUT=table, Z_FIELD="depth_m", TOLERANCE=0.1).mesh.assert_fits(POINTS, 0.1)


def test_columns_settle_an_order_that_would_be_a_guess(run, tmp_path):
    rows = np.column_stack([np.arange(200) + 1, POINTS[:, [1, 0, 2]]])
    path = text(tmp_path / "survey.csv", rows)
    error = run.refusal(INPUT=path)
    assert "survey.csv" in error and "COLUMNS" in error
    run(INPUT=path, COLUMNS="PNEZ", TOLERANCE=0.1).mesh.assert_fits(POINTS, 0.1)


def test_a_bad_row_is_counted_with_its_line(run, tmp_path):
    path = tmp_path / "points.csv"
    path.write_text("x,y,z\n0,0,1\n9,0,2\n0,9,3\n9,9,4\n\n4,4,oops\n")
    outcome = run(INPUT=path)
    assert outcome["SKIPPED"] == 1 and "7" in outcome.warnings


def test_longitudes_and_latitudes_are_wgs84_unless_told(run, tmp_path):
    path = text(tmp_path / "points.csv", POINTS / (100, 100, 1), "lon,lat,z")
    assert run(INPUT=path).mesh.crs.authid() == "EPSG:4326"
    assert run(INPUT=path, CRS="EPSG:4258").mesh.crs.authid() == "EPSG:4258"
