"""Runs algorithms, through the registry or the real qgis_process, and judges their meshes."""

import json
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (QgsApplication, QgsMesh, QgsMeshLayer, QgsProcessingContext,
                       QgsProcessingFeedback)

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TINSMITH_BUILD", ROOT / "build"))
SHARED = ROOT.parent / "shared"
# The benchmarks' terrain alone, as docs/data.md has it downloaded, is not enough.
needs_shared = pytest.mark.skipif(not (SHARED / "tools").is_dir(), reason="../shared is absent")


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"tinsmith:{name}")


def qgis_process(*words, **parameters):
    """The finished process. With parameters, the words are followed by `-- NAME=VALUE...`."""
    pairs = ["--", *(f"{name}={value}" for name, value in parameters.items())] if parameters else []
    return subprocess.run([ROOT / "scripts/qgis-process", *words, *pairs], text=True,
                          capture_output=True, timeout=300)


def referee(mesh, source, *options, tool="check_tin"):
    """The report of an independent checker in ../shared."""
    # It runs on the system's GDAL, which cannot load the drivers of a conda environment.
    environment = {name: value for name, value in os.environ.items()
                   if not name.startswith(("GDAL_", "PROJ_"))}
    done = subprocess.run([SHARED / "tools" / tool, mesh, source, *map(str, options)],
                          text=True, capture_output=True, env=environment)
    assert done.stdout, done.stderr
    return json.loads(done.stdout)


def in_tiles(run, TILE_SIZE=16, **parameters):
    folder = run("plantiles", OUTPUT=run.folder / f"plan{run.runs}", TILE_SIZE=TILE_SIZE,
                 **parameters)["OUTPUT"]
    return run("mergetiles", PLAN=run("buildtiles", PLAN=folder)["PLAN"])


def netcdf_attributes(path, variable=None):
    """Those of a variable, or of the file."""
    data = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER)
    owner = data.GetRootGroup().OpenMDArray(variable) if variable else data.GetRootGroup()
    return {each.GetName(): each.Read() for each in owner.GetAttributes(["SHOW_ALL=YES"])}


def cross(u, v):
    return u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]


class Mesh:
    """A mesh file as QGIS reads it."""

    def __init__(self, path):
        layer = QgsMeshLayer(str(path), "mesh", "mdal")
        assert layer.isValid()
        mesh = QgsMesh()
        layer.dataProvider().populateMesh(mesh)
        self.crs = layer.crs()
        self.datasets = [layer.dataProvider().datasetGroupMetadata(i).name()
                         for i in range(layer.datasetGroupCount())]
        points = (mesh.vertex(i) for i in range(mesh.vertexCount()))
        self.vertices = np.array([(p.x(), p.y(), p.z()) for p in points])
        self.triangles = np.array([mesh.face(i) for i in range(mesh.faceCount())])
        self.corners = self.vertices[self.triangles]
        self.sides = (np.roll(self.corners, -1, 1) - self.corners)[..., :2]
        self.areas = cross(self.sides[:, 0], self.sides[:, 1]) / 2
        assert (self.areas > 0).all()

    @property
    def area(self):
        return self.areas.sum()

    @property
    def bounds(self):
        """xmin, xmax, ymin, ymax, as EXTENT has them."""
        x, y = self.vertices[:, 0], self.vertices[:, 1]
        return x.min(), x.max(), y.min(), y.max()

    def heights(self, points):
        """The surface at each position; NaN outside."""
        points = np.asarray(points, float)[:, :2]
        snap = 1e-12 * max(1, np.abs(points).max())
        found, deepest = np.full(len(points), np.nan), np.full(len(points), -snap)
        for corners in self.corners:
            near = np.flatnonzero(((points >= corners[:, :2].min(0) - snap)
                                   & (points <= corners[:, :2].max(0) + snap)).all(1))
            to = corners[None, :, :2] - points[near, None]
            a, b = np.roll(to, -1, 1), np.roll(to, -2, 1)
            weights = cross(a, b)
            depth = (weights / np.linalg.norm(a - b, axis=2)).min(1, initial=np.inf)
            better = depth >= deepest[near]
            deepest[near[better]] = depth[better]
            found[near[better]] = weights[better] @ corners[:, 2] / weights[better].sum(1)
        return found

    def assert_fits(self, samples, tolerance):
        """Covers every sample that has a height, within the tolerance, and none that has not."""
        samples = np.asarray(samples, float)
        valid = np.isfinite(samples[:, 2])
        found = self.heights(samples)
        assert np.array_equal(np.isfinite(found), valid)
        assert np.abs(found - samples[:, 2])[valid].max() <= tolerance * (1 + 1e-6) + 1e-7

    def has_vertex(self, point):
        return np.abs(self.vertices[:, :len(point)] - point).max(1).min() < 1e-6

    def length_of_edges_along(self, a, b):
        a, b = np.array(a[:2], float), np.array(b[:2], float)
        length = np.linalg.norm(b - a)
        offsets = self.vertices[:, :2] - a
        along = offsets @ (b - a) / length
        on = (np.abs(cross(offsets, b - a)) / length < 1e-6) & (along > -1e-6) & \
            (along < length + 1e-6)
        edges = {tuple(sorted(edge)) for t in self.triangles for edge in zip(t, np.roll(t, 1))}
        return sum(abs(along[i] - along[j]) for i, j in edges if on[i] and on[j])


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


class Outcome(dict):
    """The results, with the log and the context of the run."""

    def __init__(self, results, log, context):
        super().__init__(results)
        self.context = context
        self.notes, self.warnings = "\n".join(log.notes), "\n".join(log.warnings)
        self.error = "\n".join(log.errors)

    @property
    def mesh(self):
        return Mesh(self["OUTPUT"])


def plain(value):
    if isinstance(value, list):
        return [plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value


class Runner:
    def __init__(self, folder, project):
        self.folder, self.project, self.runs = folder, project, 0

    def attempt(self, name="greedy", log=None, **parameters):
        """Checks and runs, as QGIS does. Returns whether it worked, and the outcome."""
        self.runs += 1
        parameters.setdefault("OUTPUT", self.folder / f"tin{self.runs}.nc")
        parameters = {key: plain(value) for key, value in parameters.items()}
        context, log = QgsProcessingContext(), log or Log()
        context.setProject(self.project)
        ok, complaint = algorithm(name).checkParameterValues(parameters, context)
        results = {}
        if ok:
            results, ok = algorithm(name).run(parameters, context, log)
        else:
            log.reportError(complaint)
        return ok, Outcome(results, log, context)

    def __call__(self, name="greedy", **parameters):
        ok, outcome = self.attempt(name, **parameters)
        assert ok, outcome.error
        return outcome

    def refusal(self, name="greedy", **parameters):
        """The error message of a run that must fail and leave no file behind."""
        before = set(self.folder.iterdir())
        ok, outcome = self.attempt(name, **parameters)
        assert not ok
        assert set(self.folder.iterdir()) == before
        return outcome.error
