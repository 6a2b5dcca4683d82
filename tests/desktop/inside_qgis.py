"""Drives the plugin with mouse and keys inside the real desktop, which test_desktop.py starts."""

import gc
import re
import sys
import time
import traceback
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, current_thread, main_thread

import numpy as np
import processing
import pytest
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import gui, utils
from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsMeshLayer,
                       QgsPointCloudLayer, QgsProcessingAlgRunnerTask, QgsProcessingContext,
                       QgsProcessingFeedback, QgsProject, QgsRasterLayer, QgsRectangle)
from qgis.gui import QgsModelDesignerDialog, QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QModelIndex, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (QAction, QApplication, QDialogButtonBox, QDockWidget, QMessageBox,
                                 QTextBrowser, QWidget)
from qgis.utils import iface

from harness import Mesh
from inputs import UTM, ept, hills, layer, point_layer, raster, scattered

LEFT = Qt.MouseButton.LeftButton
# Since QGIS 4.2 it is a widget.
AlgorithmDialog = getattr(gui, "QgsProcessingAlgorithmWidgetBase", None) or \
    gui.QgsProcessingAlgorithmDialogBase
canvas, project = iface.mapCanvas(), QgsProject.instance()
# Not kept: that would keep alive what belongs to it, and hide a dialog that Python has collected.
window = iface.mainWindow


def algorithms():
    return QgsApplication.processingRegistry().providerById("tinsmith").algorithms()


def until(condition):
    deadline = time.monotonic() + 60
    while not (outcome := condition()):
        assert time.monotonic() < deadline
        QTest.qWait(10)
    return outcome


def idle():
    return QgsApplication.taskManager().countActiveTasks() == 0


def let_it_work(seconds):
    """No events are handled meanwhile, so the dock cannot learn that its task has ended."""
    time.sleep(seconds)
    assert not idle()


def shown(kind):
    return [each for each in QApplication.allWidgets() if isinstance(each, kind)
            and each.isVisible()]


def painted():
    """Which pixels of the canvas have a colour. The layers are grey, so those are the mesh's."""
    image = canvas.viewport().grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), "u1")
    pixels = pixels.reshape(image.height(), image.width(), 4)[..., :3].astype(int)
    return pixels * (np.ptp(pixels, axis=2) > 4)[..., None]


class Explorer:
    """Opens the dock from its button. Its widgets are attributes, by their names."""

    def __init__(self, layer):
        project.addMapLayer(layer)
        iface.setActiveLayer(layer)
        canvas.setDestinationCrs(layer.crs())
        window().findChild(QAction, "TinsmithExplorerAction").trigger()
        self.dock = window().findChild(QDockWidget, "TinsmithExplorer")

    def __getattr__(self, name):
        return self.dock.findChild(QWidget, name)

    def wait(self):
        until(lambda: self.progress.isHidden())
        return self

    def counts(self):
        """Triangles, the error, vertices, samples."""
        numbers = re.findall(r"\d[\d,.]*", self.figures.text())
        return [float(number.replace(",", "")) for number in numbers[:4]]

    def counted(self):
        """The counts of the chosen builder's own mesh, once they have replaced the estimate."""
        until(lambda: "about" not in self.figures.text())
        return self.counts()

    def click_curve(self, share):
        QTest.mouseClick(self.chart, LEFT, pos=QPoint(int(share * self.chart.width()), 40))


@pytest.fixture(autouse=True)
def fresh_project():
    window().resize(1100, 800)
    yield
    for dialog in shown((AlgorithmDialog, QgsModelDesignerDialog)):
        dialog.close()
    window().findChild(QDockWidget, "TinsmithExplorer").close()
    project.clear()
    until(idle)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture(autouse=True)
def no_complaints(monkeypatch):
    """A message box, or QGIS's report of a Python error, would wait for ever."""
    texts = []
    monkeypatch.setattr(sys, "excepthook",
                        lambda *error: texts.append("".join(traceback.format_exception(*error))))

    def dismiss():
        for box in shown(QMessageBox):
            texts.append(box.text())
            box.done(0)

    timer = QTimer(timeout=dismiss)
    timer.start(1000)
    yield
    timer.stop()
    assert not texts, texts[0]


@pytest.fixture
def dem(tmp_path):
    return QgsRasterLayer(str(raster(tmp_path / "dem.tif", hills(60, 80))), "dem")


@pytest.fixture
def slow_dem(tmp_path):
    noise = np.random.default_rng(1).random((900, 900), "f4")
    return QgsRasterLayer(str(raster(tmp_path / "noise.tif", noise)), "noise")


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
    corners = np.array([(corner.y(), corner.x()) for corner in corners])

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


def found_by(word):
    toolbox = QgsProcessingToolboxProxyModel()
    toolbox.setFilterString(word)

    def below(parent):
        for row in range(toolbox.rowCount(parent)):
            index = toolbox.index(row, 0, parent)
            if algorithm := toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(index)):
                yield algorithm.id()
            yield from below(index)
    return set(below(QModelIndex()))


def test_the_toolbox_finds_every_algorithm():
    for word in "TIN", "mesh", "DEM":
        assert found_by(word) >= {each.id() for each in algorithms()}, word
    builders = {each.id() for each in algorithms()
                if all(map(each.parameterDefinition, ("BREAKLINES", "TOLERANCE")))}
    for word in "simplify", "breakline":
        assert found_by(word) >= builders > set(), word


def log_of(dialog):
    with TemporaryDirectory() as folder:
        dialog.saveLogToFile(f"{folder}/log")
        return Path(folder, "log").read_text(encoding="utf-8", errors="replace")


def batch_of(name, rows, folder):
    """The batch dialog, filled in. The outputs are named after their parameter and row."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"tinsmith:{name}")
    dialog = BatchAlgorithmDialog(algorithm, window())
    panel = dialog.mainWidget()
    for row, values in enumerate(rows):
        if row:
            panel.addRow()
        for key, column in panel.parameter_to_column.items():
            parameter = algorithm.parameterDefinition(key)
            if parameter.isDestination():
                panel.tblParameters.cellWidget(row + 1, column).setValue(
                    str(folder / f"{key}{row}.{parameter.defaultFileExtension()}"))
            elif key in values:
                panel.wrappers[row][column].setParameterValue(values[key], QgsProcessingContext())
    dialog.show()
    return dialog


def least_for(name, dem, folder):
    """What a user must choose in the algorithm's dialog, made by the algorithms before it."""
    def made(other, output, **parameters):
        parameters["OUTPUT"] = str(folder / output)
        return processing.run(f"tinsmith:{other}", parameters)["OUTPUT"]

    if name in ("suggestsamples", "lowerbound"):
        return {"INPUT": project.addMapLayer(point_layer(scattered(30))).id(), "TOLERANCE": 1}
    if name in ("buildtiles", "mergetiles"):
        plan = made("plantiles", "plan", INPUT=dem)
        if name == "mergetiles":
            processing.run("tinsmith:buildtiles", {"PLAN": plan})
        return {"PLAN": plan}
    if name == "volume":
        return {"SURFACE": dem.id(), "LEVEL": 60}
    if name == "solvermesh":
        return {"INPUT": dem.id(), "TOLERANCE": 5}
    mesh = made("greedy", "tin.nc", INPUT=dem)
    if name == "importlandxml":
        return {"INPUT": made("export", "tin.xml", MESH=mesh)}
    return {"INPUT": dem.id(), "MESH": project.addMapLayer(QgsMeshLayer(mesh, "tin", "mdal")).id()}


@pytest.mark.parametrize("name", [each.name() for each in algorithms()])
def test_each_algorithm_runs_from_its_dialog_and_as_a_batch(name, dem, tmp_path):
    chosen = least_for(name, project.addMapLayer(dem), tmp_path)
    single = processing.createAlgorithmDialog(f"tinsmith:{name}", chosen)
    single.show()
    first = single.algorithm().destinationParameterDefinitions()[:1]
    for field in (single.mainWidget().wrappers[each.name()].wrappedWidget() for each in first):
        until(lambda: field.visibleRegion().boundingRect() == field.rect())
    QTest.mouseClick(single.runButton(), LEFT)
    until(lambda: single.runButton().isEnabled() and idle())
    assert single.results(), log_of(single)

    batch = batch_of(name, [chosen], tmp_path)
    QTest.mouseClick(batch.runButton(), LEFT)
    until(lambda: "Batch execution completed" in log_of(batch))
    assert "correctly executed" in log_of(batch)


def test_help_opens_the_manual_at_the_algorithm():
    manual = window().findChild(QWidget, "TinsmithManual")
    page = manual.findChild(QTextBrowser)
    assert list(manual.items)[:3] == ["recipes.md", "toolbox.md", "install.md"]
    for name, heading in ("volume", "Volumes"), ("mergetiles", "Plan, build and merge"):
        dialog = processing.createAlgorithmDialog(f"tinsmith:{name}")
        dialog.show()
        [button] = filter(None, (box.button(QDialogButtonBox.StandardButton.Help)
                                 for box in dialog.findChildren(QDialogButtonBox)))
        QTest.mouseClick(button, LEFT)
        assert manual.isVisible()
        until(lambda: page.cursorForPosition(QPoint(40, 26 if name == "volume" else 8))
              .block().text() == heading)
        assert "scripts/qgis-process run" not in page.toPlainText()
        manual.close()


@pytest.mark.parametrize("load", [False, True])
def test_a_batch_loads_its_meshes_only_if_asked(dem, tmp_path, load):
    project.addMapLayer(dem)
    batch = batch_of("greedy", [{"TOLERANCE": 1}, {"TOLERANCE": 4}], tmp_path)
    batch.mainWidget().checkLoadLayersOnCompletion.setChecked(load)
    QTest.mouseClick(batch.runButton(), LEFT)
    until(lambda: "Batch execution completed" in log_of(batch))
    assert (tmp_path / "OUTPUT0.nc").stat().st_size > (tmp_path / "OUTPUT1.nc").stat().st_size
    assert sorted(each.name() for each in project.mapLayers().values()) == \
        ["TIN ±1 of dem", "TIN ±4 of dem"] * load + ["dem"]
    # The batch is over, so its choice no longer counts.
    processing.runAndLoadResults("tinsmith:greedy", {"INPUT": dem.id(), "TOLERANCE": 2,
                                                     "OUTPUT": str(tmp_path / "tin.nc")})
    assert project.mapLayersByName("TIN ±2 of dem")


@pytest.mark.parametrize("example, made", [(0, ["Contours", "TIN ±1 of heights"]),
                                           (1, ["TIN ±0 of heights"])])
def test_an_example_model_runs_from_the_modeler(dem, example, made):
    project.addMapLayer([dem, point_layer(scattered())][example]).setName("heights")
    [menu] = [each.menu() for each in iface.pluginMenu().actions() if each.text() == "Tinsmith"]
    menu.actions()[-1].menu().actions()[example].trigger()
    [modeler] = shown(QgsModelDesignerDialog)
    assert modeler.model().validate() == (True, [])
    outcomes = []

    def press_run():
        [dialog] = shown(AlgorithmDialog)
        dialog.algorithmFinished.connect(lambda ok, _: (outcomes.append(ok), dialog.hide()))
        QTest.mouseClick(dialog.runButton(), LEFT)

    # The modeler waits for its dialog.
    QTimer.singleShot(0, press_run)
    modeler.findChild(QAction, "mActionRun").trigger()
    assert outcomes == [True]
    assert sorted(each.name() for each in project.mapLayers().values()) == made + ["heights"]
    modeler.setDirty(False)


def test_a_dialog_starts_with_the_ground_of_the_tin_just_built(dem):
    project.addMapLayer(dem)
    builder = processing.createAlgorithmDialog("tinsmith:greedy",
                                               {"INPUT": dem.id(), "TOLERANCE": 2})
    builder.show()
    QTest.mouseClick(builder.runButton(), LEFT)
    [tin] = until(lambda: project.mapLayersByName("TIN ±2 of dem"))
    iface.setActiveLayer(tin)
    for name in "compact", "assess":
        dialog = processing.createAlgorithmDialog(f"tinsmith:{name}")
        dialog.show()
        chosen = dialog.createProcessingParameters()
        assert chosen["INPUT"] in (dem.id(), dem.source())
    assert chosen["MESH"] in (tin.id(), tin.source())


def test_a_colour_image_is_warned_of_although_the_dialog_fills_in_its_band(tmp_path):
    picture = raster(tmp_path / "rgb.tif", np.array([hills()] * 3, "u1"))
    dialog = processing.createAlgorithmDialog("tinsmith:greedy", {"INPUT": str(picture)})
    dialog.show()
    QTest.mouseClick(dialog.runButton(), LEFT)
    until(lambda: dialog.runButton().isEnabled() and idle())
    assert re.search(r"ENCODING(?!')", log_of(dialog))


class Task:
    """A run in the background. Once it has begun, it waits until it is let go or cancelled."""

    def __init__(self, name, **parameters):
        self.context, self.feedback = QgsProcessingContext(), QgsProcessingFeedback()
        self.context.setProject(project)
        self.begun, self.go, self.outcome = Event(), Event(), []
        direct = Qt.ConnectionType.DirectConnection
        self.feedback.progressChanged.connect(self.pause, direct)
        self.feedback.canceled.connect(self.go.set, direct)
        self.task = QgsProcessingAlgRunnerTask(
            QgsApplication.processingRegistry().algorithmById(f"tinsmith:{name}"),
            parameters | {"OUTPUT": "TEMPORARY_OUTPUT"}, self.context, self.feedback)
        self.task.executed.connect(lambda *outcome: self.outcome.extend(outcome))
        QgsApplication.taskManager().addTask(self.task)
        until(self.begun.is_set)

    def pause(self, _percent):
        if current_thread() is not main_thread():
            self.begun.set()
            self.go.wait(20)

    def end(self):
        self.go.set()
        return until(lambda: self.outcome)


@pytest.mark.parametrize("heights", ["raster", "points", "cloud"])
def test_removing_every_layer_during_a_run(tmp_path, heights):
    points = scattered(3000)
    ground = {
        "raster": lambda: QgsRasterLayer(
            str(raster(tmp_path / "dem.tif", hills(50, 50), (0, 2, 0, 100, 0, -2))), "dem"),
        "points": lambda: point_layer(points),
        "cloud": lambda: QgsPointCloudLayer(str(ept(tmp_path, points, [2] * 3000)), "cloud", "ept")}
    layers = dict(
        INPUT=ground[heights](), KEEP_POINTS=point_layer([(40.5, 30.5)]),
        BREAKLINES=layer("LineString", ["LineString (20 20, 70 40)"]),
        BOUNDARY=layer("Polygon", ["Polygon ((5 5, 95 5, 50 95, 5 5))"]))
    task = Task("greedy", **{key: project.addMapLayer(each).id() for key, each in layers.items()})
    project.removeAllMapLayers()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    ok, results = task.end()
    assert ok
    mesh = Mesh(results["OUTPUT"])
    assert mesh.area == pytest.approx(90 * 90 / 2) and mesh.has_vertex((40.5, 30.5))
    assert mesh.length_of_edges_along((20, 20), (70, 40)) == pytest.approx(np.hypot(50, 20))


def test_unloading_cancels_a_run_and_undoes_its_patches(slow_dem):
    project.addMapLayer(slow_dem)
    dialog = processing.createAlgorithmDialog("tinsmith:compact", {"INPUT": slow_dem.id()})
    dialog.show()
    QTest.mouseClick(dialog.runButton(), LEFT)
    task = Task("greedy", INPUT=slow_dem.id())
    copy = QgsApplication.processingRegistry().createAlgorithmById("tinsmith:greedy")
    try:
        assert utils.unloadPlugin("tinsmith")
        assert task.feedback.isCanceled() and task.end()[0] is False
        until(idle)
        assert copy.id() == "tinsmith:greedy"
        assert "addResult" not in vars(resultsList)
    finally:
        assert utils.loadPlugin("tinsmith") and utils.startPlugin("tinsmith")


def test_unloading_the_plugin_during_a_task(slow_dem, dem):
    Explorer(slow_dem)
    let_it_work(0.2)
    dialog = processing.createAlgorithmDialog("tinsmith:greedy")
    dialog.show()
    assert utils.unloadPlugin("tinsmith")
    assert not shown(AlgorithmDialog)
    assert window().findChild(QDockWidget, "TinsmithExplorer") is None
    assert "Tinsmith" not in [action.text() for action in iface.pluginMenu().actions()]
    until(idle)
    assert utils.loadPlugin("tinsmith") and utils.startPlugin("tinsmith")
    explorer = Explorer(dem).wait()
    assert explorer.counts()[3] == 60 * 80 and explorer.builder.currentData() == "tinsmith:compact"
