"""The ground of the floods: 240 m of a stream and its flood plain, from the Slovenian lidar."""
import json
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, osr

from mesh_reading import Mesh

ROOT = Path(__file__).resolve().parents[2]
COLUMN, ROW, WIDTH, LENGTH = 410, 400, 160, 240
# In metres from the south-western sample. The stream enters in the north.
ENTRY, EXIT = (92, LENGTH), (33, 0)
DISCHARGE = 10.0
MANNING = 0.035


class Valley:
    def __init__(self, data: Path, folder: Path) -> None:
        self.folder = folder
        self.raster = folder / "valley.tif"
        self.tile = data / "slovenia_lidar_dtm_1m.tif"
        gdal.UseExceptions()
        cut = gdal.Translate(str(self.raster), str(self.tile),
                             srcWin=[COLUMN, ROW, WIDTH + 1, LENGTH + 1])
        west, _, _, north, _, _ = cut.GetGeoTransform()
        self.origin = np.array([west + 0.5, north - 0.5 - LENGTH])
        # By northing and then easting.
        self.heights = cut.ReadAsArray()[::-1].astype(np.float64)
        self.wkt = osr.SpatialReference(cut.GetProjection()).ExportToWkt()

    def layer(self, name: str, kind: str, features: list[tuple[Any, dict[str, Any]]]) -> Path:
        """Of lines or polygons, whose coordinates are metres from the origin."""
        collection = {"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": fields,
             "geometry": {"type": kind, "coordinates": (self.origin + shape).tolist()}}
            for shape, fields in features]}
        path = self.folder / f"{name}.gpkg"
        path.unlink(missing_ok=True)
        gdal.VectorTranslate(str(path), json.dumps(collection), dstSRS=self.wkt, reproject=False)
        return path

    def build(self, algorithm: str, output: Path, **parameters: object) -> dict[str, Any]:
        """What qgis_process reports."""
        pairs = [f"{name}={value}" for name, value in
                 {"INPUT": self.raster, "OUTPUT": output, **parameters}.items()]
        done = subprocess.run([ROOT / "scripts/qgis-process", "--json", "run",
                               f"tinsmith:{algorithm}", "--", *pairs], text=True,
                              capture_output=True)
        if done.returncode != 0:
            raise SystemExit(f"{algorithm} failed:\n{done.stdout}{done.stderr}")
        report: dict[str, Any] = json.loads(done.stdout)
        return report

    def uniform_mesh(self, tolerance: float) -> tuple[Mesh, float]:
        """The coarsest mesh of equal half squares that is within the tolerance, and their side."""
        # Two by three of a square fit the valley, so every spacing covers it exactly.
        for across in range(2, WIDTH + 1, 2):
            x, y = np.meshgrid(np.linspace(0, WIDTH, across + 1),
                               np.linspace(0, LENGTH, across * 3 // 2 + 1))
            z = bilinear(self.heights, x, y)
            rows, columns = np.indices(self.heights.shape) * across / WIDTH
            error = float(np.abs(on_half_squares(z, columns, rows) - self.heights).max())
            if error <= tolerance:
                break
        first = np.arange(z.size).reshape(z.shape)[:-1, :-1].reshape(-1, 1)
        halves = first + [0, 1, across + 2, 0, across + 2, across + 1]
        vertices = np.column_stack([x.ravel(), y.ravel(), z.ravel()]) + [*self.origin, 0]
        return Mesh(vertices, halves.reshape(-1, 3)), WIDTH / across


Grid = NDArray[np.float64]


def corners(grid: Grid, x: Grid, y: Grid) -> tuple[Grid, ...]:
    """The place within its square, and the values at that square's corners, row by row."""
    i = np.minimum(x.astype(int), grid.shape[1] - 2)
    j = np.minimum(y.astype(int), grid.shape[0] - 2)
    return x - i, y - j, grid[j, i], grid[j, i + 1], grid[j + 1, i], grid[j + 1, i + 1]


def bilinear(grid: Grid, x: Grid, y: Grid) -> Grid:
    u, v, a, b, c, d = corners(grid, x, y)
    return (a * (1 - u) + b * u) * (1 - v) + (c * (1 - u) + d * u) * v


def on_half_squares(grid: Grid, x: Grid, y: Grid) -> Grid:
    """The diagonals run to the north-east, as the stream roughly does."""
    u, v, a, b, c, d = corners(grid, x, y)
    return np.where(u > v, a + (b - a) * u + (d - b) * v, a + (c - a) * v + (d - c) * u)
