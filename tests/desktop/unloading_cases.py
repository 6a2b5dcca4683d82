"""Layers, and the plugin itself, that go while a run is under way."""

from threading import Event, current_thread, main_thread

import numpy as np
import processing
import pytest
from processing.core.ProcessingResults import resultsList
from qgis import utils
from qgis.core import (QgsApplication, QgsPointCloudLayer, QgsProcessingAlgRunnerTask,
                       QgsProcessingContext, QgsProcessingFeedback, QgsRasterLayer)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

from driving import (LEFT, AlgorithmDialog, Explorer, idle, let_it_work, project, shown, until,
                     window)
from harness import Mesh
from inputs import ept, hills, layer, point_layer, raster, scattered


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
