"""Zones, safe sides, relative tolerances and flats, in the real qgis_process."""
import json

import numpy as np
from osgeo import gdal

import band_pictures
from cases import CRATER, SLOVENIA
from mesh_reading import read_mesh
from referee import CHECK_TIN, heights_of
from tables import heading, row

NEVER_BELOW, NEVER_ABOVE = 1, 2
HIGHEST = 2
# A tenth of Slovenia, in its middle, as rows and columns.
TENTH = slice(342, 658)


class Dem:
    def __init__(self, path):
        self.path, data = path, gdal.Open(str(path))
        self.cells, self.transform = data.ReadAsArray().astype(float), data.GetGeoTransform()
        self.cells[data.GetRasterBand(1).GetMaskBand().ReadAsArray() == 0] = np.nan

    def on_map(self, columns, rows):
        left, width, _, top, _, height = self.transform
        return np.column_stack([left + np.multiply(columns, width),
                                top + np.multiply(rows, height)])

    def in_cells(self, xy):
        left, width, _, top, _, height = self.transform
        return (xy - (left, top)) / (width, height) - 0.5

    def errors(self, mesh):
        rows, columns = np.indices(self.cells.shape, float).reshape(2, -1)
        heights = heights_of(mesh, self.in_cells(mesh.vertices[:, :2]), columns, rows)
        return heights.reshape(self.cells.shape) - self.cells

    def part(self, path, kept):
        """Writes it with nodata wherever `kept` is false."""
        data = gdal.Translate(str(path), str(self.path), noData=np.nan)
        data.GetRasterBand(1).WriteArray(np.where(kept, self.cells, np.nan))


def write_polygon(path, ring, **fields):
    """In a format that has no CRS, so that it is in that of the ground."""
    wkt = ", ".join(f"{x!r} {y!r}" for x, y in [*ring.tolist(), ring[0].tolist()])
    path.write_text(",".join(["WKT", "id", *fields]) + "\n"
                    + ",".join([f'"POLYGON (({wkt}))"', "1", *map(json.dumps, fields.values())]))
    return path


def build(run, method, **parameters):
    run.qgis_process(method, 1, **parameters)
    return read_mesh(run.folder / "out.nc")


def count_outside(errors, tolerances, side=0):
    """A sample that the mesh does not cover is outside too."""
    rounding = 1e-6 * tolerances + 1e-7
    return int((~((errors >= -tolerances * (side != NEVER_BELOW) - rounding)
                  & (errors <= tolerances * (side != NEVER_ABOVE) + rounding))).sum())


def zones(store, run):
    dem = Dem(store.file(SLOVENIA.name))
    inside = np.zeros(dem.cells.shape, bool)
    inside[TENTH, TENTH] = True
    first, last = TENTH.start, TENTH.stop
    ring = dem.on_map([first, last, last, first], [first, first, last, last])
    zone = write_polygon(run.folder / "zone.csv", ring, tolerance=0.1)
    parts = ((store.kept("in-zone.tif", lambda path: dem.part(path, inside)), 0.1),
             (store.kept("round-zone.tif", lambda path: dem.part(path, ~inside)), 1))
    heading("Slovenia at 1, with a tenth of it at 0.1", "Builder", "Triangles",
            "The two parts apart", "Ratio", "Samples outside their band")
    for method in "greedy", "compact":
        mesh = build(run, method, INPUT=dem.path, TOLERANCE=1, ZONES=zone)
        apart = sum(len(build(run, method, INPUT=part, TOLERANCE=tolerance).triangles)
                    for part, tolerance in parts)
        row(method, len(mesh.triangles), apart, len(mesh.triangles) / apart,
            count_outside(dem.errors(mesh), np.where(inside, 0.1, 1)))
    band_pictures.zones(mesh, ring, run.folder)


def sides(store, run):
    heading("One side at twice the tolerance", "Case", "Both sides", "Never below", "Never above",
            "Larger ratio", "Samples outside their band")
    for case in SLOVENIA, CRATER:
        dem, tolerance = Dem(store.file(case.name)), 2 * case.tolerance
        for method in "greedy", "compact":
            both = len(build(run, method, INPUT=dem.path, TOLERANCE=case.tolerance).triangles)
            meshes = {side: build(run, method, INPUT=dem.path, TOLERANCE=tolerance, SIDE=side)
                      for side in (NEVER_BELOW, NEVER_ABOVE)}
            errors = {side: dem.errors(mesh) for side, mesh in meshes.items()}
            counts = [len(mesh.triangles) for mesh in meshes.values()]
            row(f"{case}, {method}", both, *counts, max(counts) / both,
                sum(count_outside(errors[side], tolerance, side) for side in errors))
    band_pictures.sides(dem.cells, errors[NEVER_BELOW], errors[NEVER_ABOVE], run.folder)


def soundings(store, run):
    path = store.data / "baja_ship_soundings.xyz"
    points = np.loadtxt(path)
    points = points[np.argsort(-points[:, 2], kind="stable")]
    shoalest = points[np.unique(points[:, :2], axis=0, return_index=True)[1]]
    tolerances = np.hypot(1, 0.023 * shoalest[:, 2])
    heading("Ship soundings to S-44 order 2", "Builder", "SIDE", "Triangles", "Soundings",
            "Outside their band")
    for method, side in (("greedy", 0), ("compact", NEVER_BELOW), ("compact", NEVER_ABOVE),
                         ("compact", 0)):
        mesh = build(run, method, INPUT=path, CRS="EPSG:4326", TOLERANCE=1, SIDE=side,
                     RELATIVE_TOLERANCE=0.023, DUPLICATES=HIGHEST)
        found = heights_of(mesh, 1000 * mesh.vertices[:, :2], *(1000 * shoalest[:, :2].T))
        errors = found - shoalest[:, 2]
        row(method, side, len(mesh.triangles), len(shoalest),
            count_outside(errors, tolerances, side))
    band_pictures.soundings(shoalest[:, 2], errors, tolerances, run.folder)


def pad(store, run):
    dem = Dem(store.file(SLOVENIA.name))
    turn = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    ring = dem.on_map(450 + 32 * np.cos(turn), 450 + 20 * np.sin(turn))
    (left, top), (right, bottom) = dem.on_map([390, 510], [405, 495])
    common = dict(INPUT=dem.path, TOLERANCE=0.25, EXTENT=f"{left},{right},{bottom},{top}")
    level = build(run, "compact", FLATS=write_polygon(run.folder / "pad.csv", ring), **common)
    band_pictures.flats(build(run, "compact", **common), level, run.folder)


def sea(store, run):
    path = store.data / "N48W125.hgt.zip"
    dem = Dem(f"/vsizip/{path}/N48W125.hgt")
    # Every cell that is nearer than three is among the five by five.
    land = np.pad(np.abs(dem.cells) > 0, 2)
    shore = np.lib.stride_tricks.sliding_window_view(land, (5, 5)).any((2, 3))
    rows, columns = np.nonzero((dem.cells == 0) & ~shore)
    heading("The sea of N48W125 at 10, from three cells off its shore", "Builder", "Triangles",
            "Cells", "Not at 0", "By up to")
    for method in "greedy", "compact":
        mesh = build(run, method, INPUT=path, TOLERANCE=10)
        found = heights_of(mesh, dem.in_cells(mesh.vertices[:, :2]), 1.0 * columns, 1.0 * rows)
        row(method, len(mesh.triangles), len(found), int((found != 0).sum()),
            float(np.abs(found).max()))


def band(store, run):
    """What zones and safe sides cost, and whether every sample is in its band."""
    if not CHECK_TIN.exists():
        print(f"\nSKIPPED: band needs {CHECK_TIN}, or another named in TINSMITH_REFEREE.")
        return
    for table in zones, sides, soundings, pad, sea:
        table(store, run)
