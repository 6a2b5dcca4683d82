"""The tolerance explorer, driven with mouse and keys."""

import gc

import numpy as np
import processing
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsMeshLayer, QgsRasterLayer, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest

from driving import (LEFT, AlgorithmDialog, Explorer, canvas, idle, let_it_work, project, shown,
                     until)
from inputs import UTM, point_layer, raster, scattered


def painted():
    """Which pixels of the canvas have a colour. The layers are grey, so those are the mesh's."""
    image = canvas.viewport().grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), "u1")
    pixels = pixels.reshape(image.height(), image.width(), 4)[..., :3].astype(int)
    return pixels * (np.ptp(pixels, axis=2) > 4)[..., None]


def test_moving_along_the_curve_changes_the_mesh_on_the_map(dem):
    explorer = Explorer(dem).wait()
    until(lambda: painted().any())
    seen = []
    for share in 0.85, 0.7, 0.3:
        before = painted()
        explorer.click_curve(share)
        until(lambda: not np.array_equal(painted(), before))
        triangles, error, vertices, samples = explorer.counted()
        assert error <= explorer.tolerance.value() and vertices < samples == 60 * 80
        seen.append(triangles)
    assert seen[0] < seen[1] < seen[2]
    QTest.keyClick(explorer.chart, Qt.Key.Key_End)
    assert explorer.counted()[0] == 2
    assert list(project.mapLayers().values()) == [dem]

    explorer.dock.close()
    assert not painted().any()


@pytest.mark.parametrize("crs, rotation", [(UTM, 0), (UTM, 30), ("EPSG:4326", 0)])
def test_the_preview_lies_on_its_layer(dem, crs, rotation):
    Explorer(dem).wait()
    QTest.qWait(50)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    canvas.setRotation(rotation)
    canvas.zoomToFullExtent()
    canvas.zoomByFactor(2)
    box = dem.extent().buffered(-5)
    corners = [canvas.getCoordinateTransform().transform(
        canvas.mapSettings().layerTransform(dem).transform(x, y))
        for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())]
    corners = np.array([(each.y(), each.x()) for each in corners]) * canvas.devicePixelRatioF()

    def fits():
        pixels = np.argwhere(painted().any(2))
        return len(pixels) and np.allclose([pixels.min(0), pixels.max(0)],
                                           [corners.min(0), corners.max(0)], atol=3)
    until(fits)
    canvas.setRotation(0)


@pytest.mark.parametrize("builder", ["greedy", "compact"])
def test_the_builder_opens_filled_in_and_adds_the_mesh_that_was_counted(dem, builder):
    explorer = Explorer(dem).wait()
    explorer.builder.setCurrentIndex(explorer.builder.findData(f"tinsmith:{builder}"))
    explorer.tolerance.setValue(1.5)
    assert explorer.tolerance.text() == "1.5 height units" and "about" in explorer.figures.text()
    estimate, promised = explorer.counts()[0], explorer.counted()[0]
    assert estimate == pytest.approx(promised, rel=0.4)
    QTest.mouseClick(explorer.build, LEFT)
    gc.collect()
    [dialog] = until(lambda: shown(AlgorithmDialog))
    assert dialog.algorithm().id() == f"tinsmith:{builder}"
    QTest.mouseClick(dialog.runButton(), LEFT)

    [mesh] = until(lambda: project.mapLayersByName("TIN ±1.5 of dem"))
    assert dialog.results()["MAX_ERROR"] <= 1.5
    assert mesh.dataProvider().faceCount() == promised
    assert isinstance(mesh, QgsMeshLayer)
    assert mesh.rendererSettings().nativeMeshSettings().isEnabled()


@pytest.mark.parametrize("kind", ["raster", "mesh"])
def test_the_explorer_honours_the_guarantee(dem, tmp_path, kind):
    if kind == "mesh":
        dem = QgsMeshLayer(processing.run("tinsmith:compact", {
            "INPUT": dem, "TOLERANCE": 0.3, "OUTPUT": str(tmp_path / "fine.nc")})["OUTPUT"],
            "fine", "mdal")
    explorer = Explorer(dem).wait()
    assert explorer.everywhere.isChecked() == (kind == "mesh")
    triangles = {}
    for _ in range(2):
        explorer.everywhere.click()
        explorer.wait().tolerance.setValue(0.5)
        triangles[explorer.everywhere.isChecked()] = explorer.counted()[0]
    assert triangles[True] > triangles[False]
    if kind == "raster":
        explorer.everywhere.click()
    QTest.mouseClick(explorer.wait().build, LEFT)
    [dialog] = until(lambda: shown(AlgorithmDialog))
    assert dialog.createProcessingParameters()["GUARANTEE"] == 2


def test_only_what_the_map_shows(dem):
    explorer = Explorer(dem).wait()
    QTest.qWait(50)
    canvas.setExtent(QgsRectangle(500300, 4999600, 500500, 4999800))
    seen = canvas.extent().intersect(dem.extent())
    explorer.inView.click()
    assert explorer.wait().counts()[3] == pytest.approx(seen.area() / 100, rel=0.1)


def test_a_layer_without_z_says_so_until_its_field_is_chosen():
    points = scattered()
    layer = point_layer(points[:, :2], field="height:double", values=points[:, 2].tolist())
    layer.setName("<b>survey</b>")
    explorer = Explorer(layer).wait()
    assert "<b>survey</b> has no heights" in explorer.status.text()
    assert not explorer.build.isEnabled()
    QTest.keyClick(explorer.field, Qt.Key.Key_Down)
    assert explorer.wait().counts()[3] == len(points)


def test_flat_ground_has_no_curve(tmp_path):
    explorer = Explorer(QgsRasterLayer(str(raster(tmp_path / "flat.tif", np.ones((9, 9)))), "flat"))
    assert explorer.wait().counts()[:2] == [2, 0] and not explorer.chart.isEnabled()


def test_cancelling(slow_dem):
    explorer = Explorer(slow_dem)
    let_it_work(0.2)
    QTest.mouseClick(explorer.explore, LEFT)
    until(idle)
    assert explorer.status.text() == "Cancelled." and not explorer.build.isEnabled()


def test_other_layers_come_and_go_but_the_explored_one_takes_its_mesh_along(dem):
    explorer = Explorer(dem).wait()
    before = explorer.counted()
    other = project.addMapLayer(point_layer(scattered()))
    project.removeMapLayer(other)
    assert explorer.counts() == before
    until(lambda: painted().any())
    project.removeMapLayer(dem)
    assert explorer.counts() == [] and not painted().any()


def test_a_new_crs_drops_the_mesh_that_would_be_in_the_wrong_place(dem):
    explorer = Explorer(dem).wait()
    dem.setCrs(QgsCoordinateReferenceSystem("EPSG:32634"))
    assert explorer.counts() == [] and "Press Explore" in explorer.status.text()


@pytest.mark.parametrize("seconds", [0, 0.02], ids=["at once", "while it is read"])
def test_removing_the_layer_stops_the_task(seconds):
    explorer = Explorer(point_layer(scattered(30000)))
    let_it_work(seconds)
    project.removeAllMapLayers()
    until(idle)
    assert explorer.progress.isHidden() and not explorer.explore.isEnabled()
