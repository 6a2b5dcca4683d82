"""The example models in the model designer."""

import pytest
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import iface

from driving import LEFT, AlgorithmDialog, project, shown
from inputs import point_layer, scattered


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
