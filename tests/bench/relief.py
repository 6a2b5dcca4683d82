"""CONTOURS and DRAINAGE in the real qgis_process, judged by code that shares nothing with them."""
from dataclasses import replace

import numpy as np
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation
from osgeo import gdal, ogr

from cases import CRATER, SLOVENIA
from mesh_reading import Mesh, read_mesh
from ponds import false_pits, water_on_cells
from quality import heights_on
from tables import heading, percent, row

BUILDERS = ("greedy", "compact", "refinedecimate", "locdel", "quadraticcluster", "solvermesh")
CONTOUR_INTERVALS = {replace(CRATER, tolerance=1): 40, replace(SLOVENIA, tolerance=0.05): 2}
# A cell of the lake, and the lowest contour round it.
LAKE, SHORE = (150, 320), 1920


def _centres(store, case):
    raster = gdal.Open(str(store.raster(case.name)))
    west, width, _, north, _, height = raster.GetGeoTransform()
    rows, columns = np.mgrid[:raster.RasterYSize, :raster.RasterXSize]
    return west + (columns + 0.5) * width, north + (rows + 0.5) * height


def _build(run, method, **parameters):
    results = run.qgis_process(method, 1, **parameters)
    return results, read_mesh(run.folder / "out.nc")


def _contour_map(store, case, interval):
    """As gdal_contour draws it."""
    def write(path):
        raster = gdal.Open(str(store.raster(case.name)))
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        layer = package.CreateLayer("contours", raster.GetSpatialRef(), ogr.wkbLineString25D)
        layer.StartTransaction()
        gdal.ContourGenerate(raster.GetRasterBand(1), interval, 0, [], 0, 0, layer, -1, -1)
        layer.CommitTransaction()
    return store.kept(f"{case.name}-contours-{interval}.gpkg", write)


def _lines_in(path):
    package = ogr.Open(str(path))
    return [np.array(feature.GetGeometryRef().GetPoints()) for feature in package.GetLayer()]


def _delaunay(lines):
    vertices = np.unique(np.vstack(lines), axis=0)
    return Mesh(vertices, Triangulation(*(vertices - vertices[0])[:, :2].T).triangles)


def _basin(cells):
    basin, count = np.zeros(cells.shape, bool), 0
    basin[LAKE] = True
    while basin.sum() > count:
        count = basin.sum()
        wide = np.pad(basin, 1)
        basin |= (cells < SHORE) & (wide[2:, 1:-1] | wide[:-2, 1:-1] | wide[1:-1, 2:]
                                    | wide[1:-1, :-2])
    return basin


def _on_cells(mesh, x, y):
    """The mesh's height and slope at each cell."""
    step = (x[0, 1] - x[0, 0]) / 1000
    z, east, north = heights_on(mesh, np.array([x, x + step, x]), np.array([y, y, y + step]))
    return z, np.hypot(east - z, north - z) / step


def _shade(axes, heights, title):
    """Crater Lake's, whose cells are 30 m."""
    light = LightSource(315, 40).hillshade(np.nan_to_num(heights, nan=np.nanmin(heights)), 2, 30,
                                           30)
    axes.imshow(np.where(np.isnan(heights), np.nan, light), "gray", vmin=0, vmax=1)
    axes.set(xticks=[], yticks=[], title=title)


def _save(figure, path):
    figure.savefig(path, dpi=100, pil_kwargs={"quality": 85})
    print(f"\n{path}")


def contours(store, run):
    """The ground between contours beside their Delaunay TIN; draws contours.jpg."""
    heading("Meshes of contours, against the DEM that they were drawn from", "Case", "Method",
            "Triangles", "RMSE", "Share of Delaunay's", "Sloping under 0.5%", "Off the lines")
    pictured = {}
    for case, interval in CONTOUR_INTERVALS.items():
        path, cells = _contour_map(store, case, interval), store.cells(case.name)
        lines, centres = _lines_in(path), _centres(store, case)
        along = np.vstack([*lines, *((line[1:] + line[:-1]) / 2 for line in lines)]).T
        given = dict(INPUT=path, TOLERANCE=case.tolerance)
        meshes = {"Delaunay": _delaunay(lines),
                  "compact without CONTOURS": _build(run, "compact", **given)[1],
                  **{method: _build(run, method, CONTOURS=True, **given)[1]
                     for method in ("greedy", "compact")}}
        surfaces = {title: _on_cells(mesh, *centres) for title, mesh in meshes.items()}
        counted = np.isfinite([slopes for _, slopes in surfaces.values()]).all(0)
        if case.name == CRATER.name:
            counted &= ~_basin(cells)
            pictured = {"The DEM": cells,
                        "Its 40 m contours, meshed": surfaces["compact without CONTOURS"][0],
                        "With CONTOURS": surfaces["compact"][0]}
        errors = {title: float(np.sqrt(np.mean((z - cells)[counted] ** 2)))
                  for title, (z, _) in surfaces.items()}
        for title, mesh in meshes.items():
            row(case, title, len(mesh.triangles),
                errors[title], f"{errors[title] / errors['Delaunay']:.2f}",
                percent((surfaces[title][1][counted] < 0.005).mean()),
                float(np.nanmax(np.abs(heights_on(mesh, *along[:2]) - along[2])).round(6)))

    figure = Figure((11, 5.3), layout="constrained")
    for axes, (title, heights) in zip(figure.subplots(1, 3), pictured.items()):
        _shade(axes, heights, title)
    _save(figure, run.folder / "contours.jpg")


def drainage(store, run):
    """False pits without and with DRAINAGE, for every builder; draws drainage.jpg."""
    heading("False pits", "Case", "Method", "Without DRAINAGE", "With it", "Of any depth",
            "More triangles", "Largest error")
    figure = Figure((8, 6.1), layout="constrained")
    for case in CRATER, SLOVENIA:
        cells, (x, y) = store.cells(case.name), _centres(store, case)
        is_wet = np.load(store.kept(f"{case.name}-hollows.npy",
                                    lambda path: np.save(path, water_on_cells(cells) > 0)))
        hollows = np.column_stack([x[is_wet], y[is_wet]])
        given = dict(INPUT=store.raster(case.name), TOLERANCE=case.tolerance)
        for method in BUILDERS:
            (_, plain), (results, drained) = (_build(run, method, DRAINAGE=wanted, **given)
                                              for wanted in (False, True))
            before, after = (false_pits(mesh, hollows, case.tolerance / 4 * (1 + 1e-6))
                             for mesh in (plain, drained))
            row(case, method, len(before), len(after), len(false_pits(drained, hollows, 0)),
                f"{len(drained.triangles) / len(plain.triangles) - 1:.1%}", results["MAX_ERROR"])
            if (case, method) == (CRATER, "greedy"):
                for axes, mesh, title in zip(figure.subplots(1, 2), (plain, drained),
                                             ("Without", "With")):
                    pits = false_pits(mesh, hollows, 0)
                    _shade(axes, heights_on(mesh, x, y), f"{title} DRAINAGE: {len(pits)} false "
                           f"ponds,\n{len(mesh.triangles):,} triangles")
                    axes.scatter((pits[:, 0] - x[0, 0]) / 30, (y[0, 0] - pits[:, 1]) / 30, 30,
                                 "#1f8fff", edgecolors="white", linewidths=0.7)
    _save(figure, run.folder / "drainage.jpg")
