"""The inputs of the benchmarks, made from the shared terrain and kept for the next run."""
from dataclasses import dataclass
from pathlib import Path
from typing import Callable
from xml.etree import ElementTree

import numpy as np
from osgeo import gdal, ogr, osr

from mesh_reading import Mesh

gdal.UseExceptions()


@dataclass(frozen=True)
class Case:
    name: str
    title: str
    tolerance: float

    def __str__(self):
        return f"{self.title}, {self.tolerance}"


CRATER = Case("crater", "Crater Lake", 10)
SLOVENIA = Case("slovenia", "Slovenia", 0.25)
N44 = Case("n44", "N44W072", 10)
BILBAO = Case("bilbao", "Bilbao", 1)
TIROL = Case("tirol", "Tirol", 1)
LARGE = Case("large", "Large grid", 2)
M3_TERRAIN = Case("m3-terrain", "M3 terrain", 0.1)
M3_ROAD = Case("m3-road", "M3 road", 0.02)
TERRAIN = (CRATER, SLOVENIA, N44)
GRIDS = (*TERRAIN, BILBAO, LARGE)

FILES = {"crater": "crater_lake_30m.tif", "slovenia": "slovenia_lidar_dtm_1m.tif",
         "n44": "N44W072.hgt", "bilbao": "bilbao_building_heights_2p5m.tif",
         "tirol": "tirol_dtm_5m_clipped.tif",
         "m3-terrain": "landxml_m3_terrain.xml", "m3-road": "landxml_m3_road.xml"}
UNIT_CELLS = (0, 1, 0, 0, 0, 1)


def bilinear(cells, x, y):
    column = np.minimum(x.astype(int), cells.shape[1] - 2)
    row = np.minimum(y.astype(int), cells.shape[0] - 2)
    u, v = x - column, y - row
    return ((cells[row, column] * (1 - u) + cells[row, column + 1] * u) * (1 - v)
            + (cells[row + 1, column] * (1 - u) + cells[row + 1, column + 1] * u) * v)


def write_mesh(path, mesh):
    header = np.array([2, 0, len(mesh.triangles), len(mesh.vertices), *UNIT_CELLS], float)
    path.write_bytes(header.tobytes() + mesh.vertices.astype(float).tobytes()
                     + mesh.triangles.astype(np.uint32).tobytes())


class Store:
    """Makes each input the first time that it is asked for."""

    def __init__(self, data: Path, folder: Path):
        self.data, self.folder = data, folder
        folder.mkdir(parents=True, exist_ok=True)

    def kept(self, name: str, make: Callable[[Path], None]) -> Path:
        path = self.folder / name
        if not path.exists():
            partial = path.with_name("partial-" + name)
            make(partial)
            partial.rename(path)
        return path

    def file(self, name):
        return self.data / FILES[name]

    def raster(self, name):
        if name != "large":
            return self.file(name)
        return self.kept("large.tif", lambda path: gdal.Translate(
            str(path), str(self.raster("n44")), outputType=gdal.GDT_Float32,
            resampleAlg="cubicspline", width=4804, height=4804).FlushCache())

    def cells(self, name):
        return gdal.Open(str(self.raster(name))).ReadAsArray().astype(np.float32)

    def _grid(self, name, cells, transform=UNIT_CELLS, degrees=False):
        def write(path):
            heights = cells().astype(np.float32)
            header = np.array([1, degrees, *heights.shape[::-1], *transform], float)
            path.write_bytes(header.tobytes() + heights.tobytes())
        return self.kept(f"{name}.case", write)

    def points(self, name, rows):
        def write(path):
            points = rows().astype(float)
            header = np.array([0, 0, 3, len(points), *UNIT_CELLS], float)
            path.write_bytes(header.tobytes() + points.tobytes())
        return self.kept(f"{name}.case", write)

    def mesh(self, name, make):
        return self.kept(f"{name}.case", lambda path: write_mesh(path, make()))

    def landxml(self, name):
        root = ElementTree.parse(self.file(name))
        points = root.findall(".//{*}P")
        numbers = {point.get("id"): number for number, point in enumerate(points)}
        return Mesh(np.array([point.text.split() for point in points], float)[:, [1, 0, 2]],
                    np.array([[numbers[corner] for corner in face.text.split()]
                              for face in root.iterfind(".//{*}F") if face.get("i") != "1"]))

    def grid(self, name):
        raster = gdal.Open(str(self.raster(name)))
        crs = raster.GetSpatialRef()
        return self._grid(name, lambda: self.cells(name), raster.GetGeoTransform(),
                          bool(crs and crs.IsGeographic()))

    def source(self, case):
        """A made-up grid or set of points in a format that other programs read."""
        is_grid, _, columns, rows, *transform = np.fromfile(case, float, 10)

        def write(path):
            values = np.fromfile(case, np.float32 if is_grid else float, offset=80)
            values = values.reshape(int(rows), int(columns))
            if not is_grid:
                return np.save(path, values)
            raster = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1,
                                                          gdal.GDT_Float32)
            raster.SetGeoTransform(transform)
            raster.GetRasterBand(1).WriteArray(values)
        return self.kept(case.stem + (".tif" if is_grid else ".npy"), write)

    def _ground(self, side):
        """Slovenia, mirrored again and again to fill a square."""
        return np.pad(self.cells("slovenia"), (0, max(0, side - 1000)), "reflect")[:side, :side]

    def terrain(self, side):
        return self._grid(f"terrain-{side}", lambda: self._ground(side))

    def lattice(self, side):
        """The same ground as a mesh, with two triangles to a cell."""
        def make():
            y, x = np.mgrid[:side, :side]
            first = (y * side + x)[:-1, :-1].reshape(-1, 1)
            return Mesh(np.dstack([x, y, self._ground(side)]).reshape(-1, 3),
                        (first + [0, 1, side + 1, 0, side + 1, side]).reshape(-1, 3))
        return self.mesh(f"lattice-{side}", make)

    def sea(self, side):
        """Exactly flat, but for islands on a tenth of it."""
        def cells():
            ground = self._ground(side)
            return np.maximum(ground, np.percentile(self.cells("slovenia"), 90))
        return self._grid(f"sea-{side}", cells)

    def walls(self, side):
        """Terraces whose steps run across the whole grid, straight and slanting."""
        def cells():
            y, x = np.mgrid[:side, :side]
            return 5 * (x // 250 + (y + x // 7) // 250 % 2)
        return self._grid(f"walls-{side}", cells)

    def _scattered(self, count):
        """At random on Slovenia's ground, one to a square metre."""
        side = round(count ** 0.5)
        x, y = np.random.default_rng(1).uniform(0, side - 1, (2, count))
        return np.column_stack([x + 500_000, y + 5_000_000, bilinear(self._ground(side), x, y)])

    def scatter(self, count):
        return self.points(f"scatter-{count}", lambda: self._scattered(count))

    def tracks(self, count):
        """Soundings 0.1 apart along straight tracks that cross at random."""
        def rows():
            random = np.random.default_rng(1)
            side = round((count * 2) ** 0.5)
            ends = random.uniform(0, side - 1, (count, 2))
            legs, total = [], 0
            for start, end in zip(ends, ends[1:]):
                legs.append(np.linspace(start, end, int(np.hypot(*(end - start)) * 10), False))
                if (total := total + len(legs[-1])) >= count:
                    break
            x, y = np.concatenate(legs)[:count].T
            return np.column_stack([x, y, bilinear(self._ground(side), x, y)])
        return self.points(f"tracks-{count}", rows)

    def lidar_ground(self):
        """The ground returns of the Autzen sample, a plain LAS file."""
        raw = (self.data / "autzen_trim.las").read_bytes()
        start, = np.frombuffer(raw, "<u4", 1, 96)
        size, = np.frombuffer(raw, "<u2", 1, 105)
        count, = np.frombuffer(raw, "<u4", 1, 107)
        scale, offset = np.frombuffer(raw, "<f8", 6, 131).reshape(2, 3)
        records = np.frombuffer(raw, np.dtype({
            "names": ["xyz", "class"], "formats": [("<i4", 3), "u1"], "offsets": [0, 15],
            "itemsize": int(size)}), int(count), int(start))
        return records["xyz"][records["class"] & 31 == 2] * scale + offset

    def layer(self, count):
        """The scattered points as a GeoPackage."""
        def write(path):
            crs = osr.SpatialReference()
            crs.ImportFromEPSG(32633)
            package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
            layer = package.CreateLayer("points", crs, ogr.wkbPoint25D, ["SPATIAL_INDEX=NO"])
            layer.StartTransaction()
            for position in self._scattered(count).tolist():
                point = ogr.Geometry(ogr.wkbPoint25D)
                point.AddPoint(*position)
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetGeometryDirectly(point)
                layer.CreateFeature(feature)
            layer.CommitTransaction()
        return self.kept(f"points-{count}.gpkg", write)
