"""Loads and unloads the C++ library, because qgis_process starts only Python plugins."""

import ctypes
import json
import platform
import sys
import sysconfig
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, Optional

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import QT_VERSION_STR, QTranslator

FOLDER = Path(__file__).parent


def language() -> str:
    return str(QgsApplication.instance().translation() or QgsApplication.locale())


def translate(context: str, text: str) -> str:
    """For when the library, which installs the translations, cannot be loaded."""
    translator = QTranslator()
    translator.load(f"tinsmith_{language()}", str(FOLDER / "i18n"))
    return translator.translate(context, text) or text


class Target(NamedTuple):
    """What a library was built for, or what runs here."""
    system: str
    machine: str
    qgis: str
    qt: str

    @classmethod
    def of(cls, system: str, machine: str, qgis: str, qt: str) -> "Target":
        machine = machine.lower()
        return cls({"Darwin": "macOS"}.get(system, system),
                   {"amd64": "x86_64", "aarch64": "arm64"}.get(machine, machine),
                   qgis.split("-")[0], qt.split(".")[0])

    def fits(self, other: "Target") -> bool:
        # On Linux all three numbers are in the names of QGIS's libraries.
        numbers = 3 if self.system == "Linux" else 2
        return self._replace(qgis=other.qgis) == other and \
            self.qgis.split(".")[:numbers] == other.qgis.split(".")[:numbers]

    def __str__(self) -> str:
        return f"QGIS {self.qgis} (Qt {self.qt}, {self.system} {self.machine})"


def running_target() -> Target:
    # Windows names the processor, even to a program that it emulates another for.
    emulated = sysconfig.get_platform() == "win-amd64"
    return Target.of(platform.system(), "amd64" if emulated else platform.machine(),
                     Qgis.version(), QT_VERSION_STR)


def libraries() -> dict[Path, Target]:
    """A package for one system has its library here, and one for several a folder for each."""
    found = {}
    for label in [FOLDER / "library.json", *sorted(FOLDER.glob("libraries/*/library.json"))]:
        try:
            built = json.loads(label.read_text(encoding="utf-8"))
            found[label.parent / built["file"]] = Target.of(*map(built.__getitem__, Target._fields))
        except (OSError, ValueError, KeyError, TypeError):
            continue
    return found


def load_library() -> ctypes.CDLL:
    """Raises OSError, with a message for the user, if no library fits this QGIS."""
    here, offered = running_target(), libraries()
    if not offered:
        raise OSError(translate(
            "Loader", "Tinsmith's compiled library is missing from {0}. "
            "Install a Tinsmith package, or build it with scripts/build.").format(FOLDER))
    causes = []
    # No other is tried, as it could pull a second QGIS or Qt into the process and crash it. Several
    # may fit and yet lack a library, as each distributor of QGIS has a GDAL of its own.
    fitting = [path for path, target in offered.items() if target.fits(here)]
    for path in sorted(fitting, key=lambda each: offered[each] != here):
        try:
            return ctypes.CDLL(str(path))
        except OSError as error:
            causes.append(f" ({error})")
    raise OSError(translate(
        "Loader", "Tinsmith cannot be loaded in {0}. This package is for {1}. Install the Tinsmith "
        "package for this QGIS, or build it from source: see {2}."
    ).format(here, ", ".join(sorted(set(map(str, offered.values())))),
             FOLDER / "manual" / "install.md") + "".join(causes))


class Loader:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.library: Optional[ctypes.CDLL] = None
        self.desktop: Any = None
        self.refused = False

    def initProcessing(self) -> None:
        if self.library or self.refused:
            return
        try:
            self.library = load_library()
        except OSError as error:
            self.refused = True
            self.report(str(error))
        else:
            self.library.tinsmith_translate(str(FOLDER / "i18n").encode(), language().encode())
            self.library.tinsmith_load()

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface and hasattr(self.library, "tinsmith_open_desktop"):
            self.desktop = import_module(".desktop", __name__).Desktop(self.iface, self.library)

    def unload(self) -> None:
        if self.desktop:
            self.desktop.close()
            self.desktop = None
        if self.library:
            self.library.tinsmith_unload()
            self.library.tinsmith_translate(b"", b"")
            self.library = None

    def report(self, problem: str) -> None:
        QgsMessageLog.logMessage(problem, "Tinsmith", Qgis.MessageLevel.Critical)
        if self.iface:
            self.iface.messageBar().pushCritical("Tinsmith", problem)
        else:
            print(problem, file=sys.__stderr__)


def classFactory(iface: Any) -> Loader:
    return Loader(iface)
