"""What the scripts of this folder and the tests of the stored files share."""

import importlib
import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProject

from harness import Runner
from inputs import hills

STORED = Path(__file__).resolve().parent / "stored"
# A plan holds its raster's absolute path and time, and each tile the digest of the plan. This path
# follows the working folder, so that a copy needs no change.
DEM = Path("/proc/self/cwd/dem.tif")
PLANNED_AT = 1_000_000_000

TOLERANCE = 1.5
DITCH = [(500030.5, 4999760.3, 40), (500430.1, 4999790.7, 45)]
KEPT = (500125, 4999901.5)
BOUNDARY = [(500001, 4999999), (500459, 4999970), (500440, 4999695), (500020, 4999710),
            (500001, 4999999)]
PLANS = {"greedy_plan": dict(NODATA=1, MAX_EDGE=90), "compact_plan": dict(METHOD=1, EFFORT=0)}
# Of three by two, as on a chessboard: every seam is between an old tile and a new one.
DONE_TILES = 0, 2, 4
MESHES = "mesh.nc", "mesh.2dm", "mesh.ply", "mesh.xml"


def terrain():
    """With a void where four tiles meet."""
    heights = hills(31, 46).astype("f4")
    heights[13:17, 28:33] = np.nan
    return heights


@contextmanager
def runner_of(build):
    """Starts QGIS with the plugin of that build."""
    with tempfile.TemporaryDirectory() as profile:
        os.environ.update(QT_QPA_PLATFORM="offscreen", LC_ALL="C.UTF-8", XDG_RUNTIME_DIR=profile)
        app = QgsApplication([], False, profile)
        app.initQgis()
        sys.path.insert(0, str(build / "qgis-plugins"))
        plugin = importlib.import_module("tinsmith").classFactory(None)
        plugin.initProcessing()
        yield Runner(Path(profile), QgsProject.instance())
        plugin.unload()
        app.exitQgis()


def limits(parameter):
    """Those that are set. QGIS gives the largest double for one that is not."""
    pairs = {"minimum": parameter.minimum(), "maximum": parameter.maximum()}
    return {name: value for name, value in pairs.items() if abs(value) < 1e308}


def describe(parameter):
    facts = {"type": parameter.type(), "default": parameter.defaultValue(),
             "optional": bool(parameter.flags() & parameter.FlagOptional)}
    if hasattr(parameter, "minimum"):
        facts |= limits(parameter) | {"integer": parameter.dataType() == parameter.Integer}
    if parameter.type() == "enum":
        facts |= {"options": parameter.options(), "several": parameter.allowMultiple()}
    if hasattr(parameter, "dataTypes"):
        facts["layers"] = sorted(map(int, parameter.dataTypes()))
    if parameter.isDestination():
        facts |= {"extension": parameter.defaultFileExtension(),
                  "created": parameter.createByDefault()}
    return facts


def describe_provider():
    """What a model or a script can rely on, by "algorithm parameter|result NAME"."""
    found = {}
    for each in QgsApplication.processingRegistry().providerById("tinsmith").algorithms():
        for parameter in each.parameterDefinitions():
            found[f"{each.name()} parameter {parameter.name()}"] = describe(parameter)
        for result in each.outputDefinitions():
            found[f"{each.name()} result {result.name()}"] = {"type": result.type()}
    return found
