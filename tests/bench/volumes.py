"""Cut and fill, in the real qgis_process."""
import shutil

from cases import M3_ROAD, M3_TERRAIN, SLOVENIA
from tables import heading, row, times


def volumes(store, run):
    """The time of volumes beside that of reading their meshes, on one core and on all."""
    def tin(name, **parameters):
        def make(path):
            run.qgis_process("greedy", 1, INPUT=store.file(SLOVENIA.name), **parameters)
            shutil.move(run.folder / "out.nc", path)
        return store.kept(name + ".nc", make)

    small = tin("few-triangles", MAX_VERTICES=10)
    fine = tin("million-a", MAX_VERTICES=501_000)
    # Projected, so that the two share no vertex.
    other = tin("million-b", MAX_VERTICES=501_000, TARGET_CRS="EPSG:32633")
    road, terrain, lidar = (store.file(case.name) for case in (M3_ROAD, M3_TERRAIN, SLOVENIA))

    def read(mesh):
        """The least that an algorithm can do with a mesh is to write it in the plainest format."""
        return run.qgis_process("export", MESH=mesh, OUTPUT=run.folder / "out.ply")["seconds"]

    start = read(small)

    heading("Volumes: seconds, less the start of qgis_process", "Case", "One core", "All cores",
            "Read and written", "All cores over that", "Same digits")
    for title, parameters, meshes in (
            ("M3 road on M3 terrain", dict(SURFACE=road, BASE=terrain), (road, terrain)),
            ("Two meshes of a million triangles", dict(SURFACE=other, BASE=fine), (other, fine)),
            ("Slovenia on a mesh of it", dict(SURFACE=lidar, BASE=fine), ())):
        one, every = (run.qgis_process("volume", cores=cores, **parameters) for cores in (1, None))
        reading = sum(read(mesh) - start for mesh in meshes)
        row(title, one["seconds"] - start, every["seconds"] - start,
            *((reading, times((every["seconds"] - start) / reading)) if meshes else ("", "")),
            "yes" if all(one[name] == every[name] for name in ("CUT", "FILL", "AREA")) else "NO")
