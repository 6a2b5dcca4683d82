"""Joins the C++ widgets to Processing's dialogs and modeler, which exist only in Python."""

import ctypes
import json
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QApplication, QMenu
from qgis.PyQt.QtXml import QDomDocument

from .manual import Manual  # type: ignore[import]  # Only the build makes this a package.

MODELS = Path(__file__).parent / "models"
OpenDialog = ctypes.CFUNCTYPE(None, ctypes.c_char_p, ctypes.c_char_p)
Question = ctypes.CFUNCTYPE(ctypes.c_bool)


def translated(value: Any) -> Any:
    """Only the strings that scripts/translate took for labels change."""
    if isinstance(value, dict):
        return {key: item if key == "name" else translated(item) for key, item in value.items()}
    return QCoreApplication.translate("Models", value) if isinstance(value, str) else value


def read_model(path: Path) -> Any:
    document = QDomDocument()
    document.setContent(path.read_bytes())
    return translated(QgsXmlUtils.readVariant(document.documentElement()))


def mend_batch_reports() -> Callable[[], None]:
    """QGIS's batch dialog lists an HTML result, such as that of assess, without the time that the
    list demands. The error leaves the dialog stuck. Returns what undoes the mending."""
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return lambda: None
    original = resultsList.addResult
    was_own = "addResult" in vars(resultsList)

    def add(*arguments: Any, **named: Any) -> None:
        if not arguments:
            named.setdefault("timestamp", time.localtime())
        original(*arguments, **named)

    def undo() -> None:
        if was_own:
            resultsList.addResult = original
        else:
            vars(resultsList).pop("addResult", None)

    resultsList.addResult = add
    return undo


def algorithm_dialogs() -> list[Any]:
    """Known by what they do, as QGIS 4.2 has made the dialog a widget of another class."""
    return [each for each in QApplication.allWidgets()
            if all(hasattr(type(each), name) for name in ("algorithm", "mainWidget", "results"))]


def batch_declines_layers() -> bool:
    """A batch disables its panel while it runs. QGIS offers no method that reads this tick box."""
    panels = (dialog.mainWidget() for dialog in algorithm_dialogs())
    boxes = (getattr(panel, "checkLoadLayersOnCompletion", None) for panel in panels)
    return any(box and not box.isEnabled() and not box.isChecked() for box in boxes)


def model_designer(model: Any, window: Any) -> Any:
    """Processing completes the designer in Python until QGIS 4.4, which has all of it in C++."""
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        designer = QgsModelDesignerDialog(window)
        designer.setModel(model)
        return designer
    return ModelerDialog.create(model)


class Desktop:
    def __init__(self, iface: Any, library: ctypes.CDLL) -> None:
        self.iface = iface
        self.library = library
        self.dialogs: list[Any] = []
        # Kept, as the library calls them for as long as the dock lives.
        self.callbacks = OpenDialog(self.open_dialog), Question(batch_declines_layers)
        library.tinsmith_open_desktop.restype = ctypes.c_void_p
        self.widgets = ctypes.c_void_p(library.tinsmith_open_desktop(
            ctypes.c_void_p(sip.unwrapinstance(iface)), *self.callbacks))

        self.manual = Manual(iface.mainWindow())
        iface.addPluginToMenu("Tinsmith", self.manual.action)

        self.examples = QMenu(QCoreApplication.translate("Loader", "Example Models"))
        for path in sorted(MODELS.glob("*.model3")):
            action = self.examples.addAction(QgsApplication.getThemeIcon("/processingModel.svg"),
                                             read_model(path)["model_name"])
            action.triggered.connect(partial(self.open_model, path))
        iface.addPluginToMenu("Tinsmith", self.examples.menuAction())
        self.undo_mending = mend_batch_reports()

    def close(self) -> None:
        self.undo_mending()
        for dialog in algorithm_dialogs():
            algorithm = dialog.algorithm()
            if dialog.isVisible() and algorithm and algorithm.id().startswith("tinsmith:"):
                # Since QGIS 4.2, closing alone would leave the window or dock around it open.
                dialog.reject()
                dialog.close()
        self.iface.removePluginMenu("Tinsmith", self.manual.action)
        self.manual.remove()
        self.iface.removePluginMenu("Tinsmith", self.examples.menuAction())
        sip.delete(self.examples)
        self.library.tinsmith_close_desktop(self.widgets)

    def has_processing(self) -> bool:
        enabled = "processing" in utils.active_plugins
        if not enabled:
            self.iface.messageBar().pushWarning("Tinsmith", QCoreApplication.translate(
                "Loader", "This needs the Processing plugin. Enable it in the plugin manager."))
        return enabled

    def open_dialog(self, algorithm: bytes, parameters: bytes) -> None:
        if self.has_processing():
            from processing import createAlgorithmDialog
            dialog = createAlgorithmDialog(algorithm.decode(), json.loads(parameters))
            # Or Python would collect its half of the dialog, and the buttons would do nothing.
            self.dialogs = [each for each in self.dialogs if not sip.isdeleted(each)] + [dialog]
            # The widget of QGIS 4.2 is inside a window or a dock, which must be shown with it.
            getattr(dialog, "showWidget", dialog.show)()

    def open_model(self, path: Path, _checked: bool = False) -> None:
        """Opens a copy that has no file, so that saving it cannot change the example."""
        if self.has_processing():
            model = QgsProcessingModelAlgorithm()
            model.loadVariant(read_model(path))
            # QGIS crashes on running a model that has no provider.
            provider = QgsApplication.processingRegistry().providerById("model")
            model.setProvider(provider)
            dialog = model_designer(model, self.iface.mainWindow())
            # QGIS 4.4 has renamed this signal, and does not promise to keep it.
            if saved := getattr(dialog, "modelUpdated", getattr(dialog, "update_model", None)):
                saved.connect(provider.refreshAlgorithms)
            dialog.show()
