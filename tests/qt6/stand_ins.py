"""As much of QGIS 4 as the plugin's Python uses, written from its reference. Qt is the real one."""

import sys
from types import SimpleNamespace
from unittest.mock import Mock

from PyQt6 import QtCore, QtGui, QtWidgets, QtXml, sip

VERSION = "4.2.0"


class Interface(QtWidgets.QMainWindow):
    def __init__(self):
        super().__init__()
        self.menu, self.bar = QtWidgets.QMenu(self), Mock(spec=["pushCritical", "pushWarning"])
        self.resize(600, 400)

    def mainWindow(self):
        return self

    def messageBar(self):
        return self.bar

    def addPluginToMenu(self, _name, action):
        self.menu.addAction(action)

    def removePluginMenu(self, _name, action):
        self.menu.removeAction(action)


class AlgorithmWidget(QtWidgets.QWidget):
    """Since 4.2 it lies in a window of its own, which show() and close() leave alone."""

    def __init__(self, algorithm, parameters):
        self.frame = QtWidgets.QDialog()
        super().__init__(self.frame)
        self.name, self.parameters = algorithm, parameters
        self.panel = QtWidgets.QWidget(self)

    def algorithm(self):
        return SimpleNamespace(id=lambda: self.name)

    def mainWidget(self):
        return self.panel

    def results(self):
        return {}

    def showWidget(self):
        self.frame.show()

    def reject(self):
        self.frame.reject()


class ModelDesigner(QtWidgets.QMainWindow):
    """That of 4.4, which needs nothing of Processing's Python."""

    modelUpdated = QtCore.pyqtSignal()

    def setModel(self, model):
        self.model = model


def read_variant(element):
    """Only the options at the top, and as text."""
    options = (element.childNodes().at(i).toElement() for i in range(element.childNodes().count()))
    return {each.attribute("name"): each.attribute("value") for each in options}


def install():
    """Returns qgis.core."""
    core = Mock()
    core.Qgis.version.return_value = f"{VERSION}-Name"
    core.QgsApplication.instance().translation.return_value = "en"
    core.QgsApplication.getThemeIcon.return_value = QtGui.QIcon()
    core.QgsXmlUtils.readVariant = read_variant
    # qgis.PyQt puts it back where Qt 5 had it.
    QtWidgets.QAction = QtGui.QAction
    sys.modules.update({
        "processing": SimpleNamespace(createAlgorithmDialog=AlgorithmWidget),
        "qgis": SimpleNamespace(utils=SimpleNamespace(active_plugins=["processing"])),
        "qgis.core": core, "qgis.gui": SimpleNamespace(QgsModelDesignerDialog=ModelDesigner),
        "qgis.PyQt": SimpleNamespace(sip=sip), "qgis.PyQt.QtCore": QtCore, "qgis.PyQt.QtGui": QtGui,
        "qgis.PyQt.QtWidgets": QtWidgets, "qgis.PyQt.QtXml": QtXml})
    return core
