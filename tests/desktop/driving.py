"""What the cases inside the desktop share. As a plugin of pytest, it gives them their fixtures."""

import re
import sys
import time
import traceback

import numpy as np
import pytest
from qgis import gui
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QMessageBox, QWidget
from qgis.utils import iface

from inputs import hills, raster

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
