"""The loader, its menus, the manual and the chart on Qt 6, for `scripts/test-conda qt6`."""

import importlib
import json
import os
import shutil
import sys
from pathlib import Path

import pytest
from PyQt6.QtCore import QPoint, Qt, QUrl
from PyQt6.QtGui import QColor, QDesktopServices, QTextTable
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QAbstractSlider, QApplication, QCheckBox

import stand_ins

BUILD = Path(os.environ["TINSMITH_BUILD"])
app = QApplication(["tests", "-platform", "offscreen"])
core = stand_ins.install()


@pytest.fixture(scope="module")
def plugin(tmp_path_factory):
    """The plugin's folder, with the library that needs no QGIS."""
    folder = tmp_path_factory.mktemp("plugins") / "tinsmith"
    shutil.copytree(BUILD / "qgis-plugins/tinsmith", folder)
    label = json.loads((folder / "library.json").read_text()) | {"qgis": stand_ins.VERSION}
    (folder / "library.json").write_text(json.dumps(label))
    shutil.copy(BUILD / "tests/qt6/libchart_library.so", folder / label["file"])
    sys.path.insert(0, str(folder.parent))
    return importlib.import_module("tinsmith")


@pytest.fixture
def loader(plugin, monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error))
    loader = plugin.classFactory(stand_ins.Interface())
    loader.initGui()
    loader.iface.show()
    yield loader
    loader.unload()
    assert not errors and not loader.iface.bar.mock_calls and not loader.iface.menu.actions()


def test_a_library_for_another_qgis_is_refused(plugin, monkeypatch):
    monkeypatch.setattr(core.Qgis, "version", lambda: "4.4.1-Name")
    loader = plugin.classFactory(stand_ins.Interface())
    loader.initGui()
    _, problem = loader.iface.bar.pushCritical.call_args.args
    assert "in QGIS 4.4.1 (Qt 6, Linux" in problem and "for QGIS 4.2.0 (Qt 6, Linux" in problem
    assert loader.library is None


def test_the_loader_translates_without_its_library(plugin, monkeypatch):
    monkeypatch.setattr(plugin, "language", lambda: "de")
    assert plugin.translate("Loader", "Example Models") == "Beispielmodelle"


def test_the_chart_follows_the_keys_and_the_mouse(loader):
    chart = loader.iface.findChild(QAbstractSlider)
    QTest.keyClick(chart, Qt.Key.Key_End)
    assert loader.desktop.dialogs[-1].parameters == {"TOLERANCE": 100}
    x = chart.width() * 2 // 3
    QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=QPoint(x, 40))
    assert 1 < loader.desktop.dialogs[-1].parameters["TOLERANCE"] < 30
    picture, marker = chart.grab().toImage(), QColor(0xe8a13c)
    assert any(picture.pixelColor(x, y) == marker for y in range(picture.height()))


def test_unloading_closes_the_window_around_an_algorithm(loader):
    QTest.keyClick(loader.iface.findChild(QAbstractSlider), Qt.Key.Key_End)
    [widget] = loader.desktop.dialogs
    assert widget.frame.isVisible()
    loader.unload()
    assert not widget.frame.isVisible() and not loader.iface.findChild(QAbstractSlider)


def test_only_a_running_batch_can_decline_its_layers(loader):
    declines = sys.modules["tinsmith.desktop"].batch_declines_layers
    batch = stand_ins.AlgorithmWidget("tinsmith:greedy", {})
    batch.panel.checkLoadLayersOnCompletion = box = QCheckBox(batch.panel)
    assert not declines()
    batch.panel.setEnabled(False)
    assert declines()
    box.setChecked(True)
    assert not declines()


def test_an_example_opens_in_the_designer(loader):
    example = loader.desktop.examples.actions()[0]
    example.trigger()
    designer = loader.iface.findChild(stand_ins.ModelDesigner)
    assert designer.isVisible()
    assert designer.model.loadVariant.call_args.args[0]["model_name"] == example.text() != ""
    designer.modelUpdated.emit()
    core.QgsApplication.processingRegistry().providerById().refreshAlgorithms.assert_called_once()


def test_help_opens_the_manual_at_the_algorithm(loader):
    manual = loader.desktop.manual
    assert QDesktopServices.openUrl(QUrl("tinsmith:volume")) and manual.isVisible()
    app.processEvents()
    assert manual.page.cursorForPosition(QPoint(40, 26)).block().text() == "Volumes"


def test_every_page_of_the_manual_is_drawn_with_its_tables(loader, plugin):
    manual = loader.desktop.manual
    for name, item in manual.items.items():
        manual.contents.setCurrentItem(item)
        manual.page.grab()
        document = manual.page.document()
        assert document.firstBlock().text() == item.text()
        tables = sum(isinstance(each, QTextTable) for each in document.rootFrame().childFrames())
        text = (plugin.FOLDER / "manual" / name).read_text(encoding="utf-8")
        assert tables == text.count("\n|--"), name
