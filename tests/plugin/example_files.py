"""Made-up files under the names that the manual's commands use. All lie on the same hills."""

import numpy as np
from osgeo import gdal

from inputs import (NORTH_UP, centres, coordinates, geopackage, hills, las, lattice, layer,
                    point_layer, raster, text, two_dm, written)

HEIGHTS = 50 + hills() / 8
SAMPLES = centres(HEIGHTS)
SHOTS = SAMPLES[::7]
WEST, NORTH = NORTH_UP[0], NORTH_UP[3]


def on_map(*points):
    return coordinates([(WEST + east, NORTH - south, *height) for east, south, *height in points])


def box(west, north, east, south, **attribute):
    ring = on_map((west, north), (east, north), (east, south), (west, south), (west, north))
    return layer("Polygon", [f"Polygon (({ring}))"], **attribute)


def landxml(name, rise):
    points, triangles = lattice(HEIGHTS[:8, :8] + rise)
    nodes = "".join(f'<P id="{i}">{y} {x} {z}</P>' for i, (x, y, z) in enumerate(points, 1))
    faces = "".join(f"<F>{a} {b} {c}</F>" for a, b, c in triangles + 1)
    return (f'<LandXML><Units><Metric linearUnit="meter"/></Units><Surfaces><Surface name="{name}">'
            f'<Definition surfType="TIN"><Pnts>{nodes}</Pnts><Faces>{faces}</Faces></Definition>'
            "</Surface></Surfaces></LandXML>")


def contours():
    turn = np.linspace(0, 2 * np.pi, 13)
    levels = [60, 55, 50]
    rings = [on_map(*((round(150 + radius * np.cos(a), 3), round(100 + radius * np.sin(a), 3), z)
                      for a in turn)) for radius, z in zip((20, 50, 90), levels)]
    return layer("LineStringZ", [f"LineStringZ ({ring})" for ring in rings],
                 field="elevation:double", values=levels)


def write_examples(folder, run):
    for name in "dem.tif", "dsm.tif", "drone.tif":
        raster(folder / name, HEIGHTS)
    gdal.BuildVRT(str(folder / "dem.vrt"), [str(folder / "dem.tif")]).FlushCache()
    for name in "survey.csv", "checks.csv":
        written(folder / name, "".join(f"{i},{y},{x},{z:.3f},GND\n"
                                       for i, (x, y, z) in enumerate(SHOTS, 1)))
    text(folder / "soundings.xyz", SHOTS * (1, 1, -1))
    for name in "lidar", "tiles":
        (folder / name).mkdir()
        for i, half in enumerate(np.array_split(SAMPLES - (WEST, NORTH - 200, 0), 2)):
            las(folder / name / f"{i}.las", half, [2] * len(half))
    for name, surface in ("design.xml", "FG"), ("road.xml", "FG"), ("site.xml", "EG"):
        written(folder / name, landxml(surface, 1))
    written(folder / "river.2dm", two_dm(*lattice(HEIGHTS[:4, :4])))
    for name, source in dict(
        survey=point_layer(SHOTS), contours=contours(), valley=box(20, 20, 140, 120),
        breaklines=layer("LineString", [f"LineString ({on_map((40, 50), (200, 120))})"]),
        flows=layer("LineString", [f"LineString ({on_map((20, 40), (20, 90))})"],
                    field="name:string", values=["inflow"]),
        cover=box(50, 50, 100, 90, field="material:integer", values=[2]),
        levee=box(50, 50, 100, 90, field="tolerance:double", values=[0.1]),
        lakes=box(210, 110, 240, 140, field="level:double", values=[55.0]),
        piles=box(50, 50, 120, 120, field="name:string", values=["Sand"]),
    ).items():
        geopackage(folder / f"{name}.gpkg", source)
    for name in "tin.nc", "srtm.nc":
        run(INPUT=folder / "dem.tif", TOLERANCE=0.5, OUTPUT=folder / name)
