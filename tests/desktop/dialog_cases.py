"""The toolbox, each algorithm's dialog, batches and Help."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import processing
import pytest
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsMeshLayer, QgsProcessingContext
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex, QPoint
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QTextBrowser, QWidget
from qgis.utils import iface

from driving import LEFT, algorithms, idle, project, until, window
from inputs import hills, point_layer, raster, scattered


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
