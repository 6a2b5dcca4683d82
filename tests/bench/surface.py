"""The error between the samples, and what it costs to bound it."""
import numpy as np
from matplotlib.figure import Figure
from osgeo import gdal

from cases import M3_ROAD, M3_TERRAIN, SLOVENIA, TERRAIN, bilinear
from mesh_reading import Mesh
from quality import heights_on
from tables import heading, percent, row, times

GUARANTEES = {"at the samples": 1, "everywhere": 2}


def _ours(run, source, case):
    for method in ("greedy", "compact"):
        for name, guarantee in GUARANTEES.items():
            yield f"{method}, {name}", run.core_mesh(source, method=method, guarantee=guarantee,
                                                     tolerance=case.tolerance)[1]


def _random_places(ground):
    """Evenly spread over the mesh's area, with its heights."""
    random, corners = np.random.default_rng(1), ground.vertices[ground.triangles]
    areas = np.abs(np.cross(*(corners[:, 1:, :2] - corners[:, :1, :2]).swapaxes(0, 1)))
    chosen = corners[random.choice(len(areas), 10**6, p=areas / areas.sum())]
    return (random.dirichlet(np.ones(3), len(chosen))[..., None] * chosen).sum(1).T


def _report(run, source, case, title, mesh, places):
    errors = np.abs(heights_on(mesh, *places[:2]) - places[2])
    row(case, title, len(mesh.triangles), run.surface_error(source, mesh),
        percent((errors > case.tolerance * (1 + 1e-6)).mean()))


def between(store, run):
    """The true worst error on rasters, in both modes and for the peers."""
    heading("Between the cell centres", "Case", "Method", "Triangles", "Worst error",
            "Area past the tolerance")
    for case in TERRAIN:
        source, cells = store.grid(case.name), store.cells(case.name).astype(float)
        west, width, _, north, _, height = gdal.Open(str(store.raster(case.name))).GetGeoTransform()

        def on_map(x, y, z):
            return np.array([west + (x + 0.5) * width, north + (y + 0.5) * height, z])

        x, y = np.random.default_rng(1).uniform(0, np.array(cells.shape[::-1]) - 1, (10**6, 2)).T
        places = on_map(x, y, bilinear(cells, x, y))
        peers = {"delatin": run.delatin_mesh(source, case.tolerance)}
        if run.hmm_binary:
            peers["hmm"] = run.hmm_mesh(cells, case.tolerance)
        for title, (at, triangles) in peers.items():
            vertices = on_map(*at.T, cells[at[:, 1], at[:, 0]]).T
            _report(run, source, case, title, Mesh(vertices, triangles), places)
        for title, mesh in _ours(run, source, case):
            _report(run, source, case, title, mesh, places)


def meshes(store, run):
    """Simplifying TINs, beside meshoptimizer."""
    heading("Meshes", "Case", "Method", "Triangles", "Worst error", "Area past the tolerance")
    for case in (M3_TERRAIN, M3_ROAD):
        ground = store.landxml(case.name)
        source, places = store.mesh(case.name, lambda: ground), _random_places(ground)
        row(case, "the input", len(ground.triangles), 0, percent(0))
        for title, mesh in _ours(run, source, case):
            _report(run, source, case, title, mesh, places)

    heading("At the true error that meshoptimizer reaches", "Case", "Asked of it", "Worst error",
            "Its triangles", "greedy", "compact")
    for case in (M3_TERRAIN, M3_ROAD):
        ground = store.landxml(case.name)
        source = store.mesh(case.name, lambda: ground)
        for asked in (case.tolerance / 10, case.tolerance, 3 * case.tolerance):
            peer = Mesh(ground.vertices, run.meshoptimizer(source, asked))
            error = run.surface_error(source, peer)
            row(case.title, asked, error, len(peer.triangles),
                *(run.core(source, 1, method=method, tolerance=error)["triangles"]
                  for method in ("greedy", "compact")))


def everywhere(store, run):
    """The time of the guarantee everywhere, and how it grows with the input."""
    def seconds(source, case, method, guarantee, runs=3):
        return run.core(source, runs, method=method, tolerance=case.tolerance,
                        guarantee=guarantee, threads=1)["cpu"]

    def whole(source, case, guarantee):
        return run.qgis_process("compact", INPUT=source, TOLERANCE=case.tolerance,
                                GUARANTEE=guarantee)["cpu"]

    heading("CPU time everywhere as a multiple of that at the samples", "Case", "greedy",
            "compact", "compact, in qgis_process")
    for case in (*TERRAIN, M3_TERRAIN, M3_ROAD):
        source = (store.grid(case.name) if case in TERRAIN
                  else store.mesh(case.name, lambda: store.landxml(case.name)))
        row(case, *(times(seconds(source, case, method, 2) / seconds(source, case, method, 1))
                    for method in ("greedy", "compact")),
            times(whole(store.file(case.name), case, 2) / whole(store.file(case.name), case, 1)))

    heading("Time everywhere for ten times the input", "Input", "greedy", "compact")
    for title, make, sizes in (("Grid of 100,000 cells", store.terrain, (316, 1000)),
                               ("100,000 points", store.scatter, (10**5, 10**6)),
                               ("Mesh of 100,000 vertices", store.lattice, (316, 1000))):
        row(title, *(times(np.divide(*(seconds(make(size), SLOVENIA, method, 2, 2)
                                       for size in sizes[::-1])))
                     for method in ("greedy", "compact")))


def road(store, run):
    """Draws the M3 road's edge in both modes into road.png in the build folder."""
    ground = store.landxml(M3_ROAD.name)
    source = store.mesh(M3_ROAD.name, lambda: ground)
    made = {name: run.core_mesh(source, method="compact", tolerance=M3_ROAD.tolerance,
                                guarantee=guarantee)[1] for name, guarantee in GUARANTEES.items()}
    x, y, z = _random_places(ground)
    worst = np.nanargmax(np.abs(heights_on(made["at the samples"], x, y) - z))
    centre = np.array([x[worst], y[worst]])
    across, up = np.meshgrid(np.linspace(-9, 9, 720), np.linspace(-6, 6, 480))
    pixels = across + centre[0], up + centre[1]

    figure = Figure((10, 3.6), layout="constrained")
    for axes, (name, mesh) in zip(figure.subplots(1, 2), made.items()):
        errors = 100 * (heights_on(mesh, *pixels) - heights_on(ground, *pixels))
        image = axes.imshow(errors, "RdBu_r", vmin=-20, vmax=20, origin="lower",
                            extent=(-9, 9, -6, 6))
        axes.triplot(*(mesh.vertices[:, :2] - centre).T, mesh.triangles, color="#22252a",
                     linewidth=0.5)
        axes.set(xlim=(-9, 9), ylim=(-6, 6), xticks=[], yticks=[], facecolor="#d9dcdf",
                 title=f"2 cm {name}: {len(mesh.triangles):,} triangles,\n"
                       f"up to {100 * run.surface_error(source, mesh):.0f} cm from the design")
    figure.colorbar(image, ax=figure.axes, label="Mesh less design, cm", extend="both")
    figure.savefig(run.folder / "road.png", dpi=100)
    print(f"\n{run.folder / 'road.png'}")
