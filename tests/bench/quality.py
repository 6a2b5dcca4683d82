"""How small compact's meshes are, and how much they still look like the ground."""
from dataclasses import replace
from statistics import geometric_mean

import numpy as np
from matplotlib.tri import LinearTriInterpolator, Triangulation
from osgeo import gdal

from cases import BILBAO, CRATER, GRIDS, N44, SLOVENIA, TERRAIN
from tables import heading, percent, row

SETTINGS = {"EFFORT=0": {"effort": 0}, "EFFORT=1": {}, "EFFORT=2": {"effort": 2},
            "EFFORT=1, FIT_HEIGHTS=false": {"fit": 0}}


def heights_on(mesh, x, y):
    """NaN outside the mesh."""
    origin = mesh.vertices[0, :2]
    plan = Triangulation(*(mesh.vertices[:, :2] - origin).T, mesh.triangles)
    return LinearTriInterpolator(plan, mesh.vertices[:, 2])(x - origin[0], y - origin[1]).filled(
        np.nan)


def _smallest_angles(mesh, raster):
    corners = mesh.vertices[mesh.triangles][:, :, :2]
    if (crs := raster.GetSpatialRef()) and crs.IsGeographic():
        corners = corners * (np.cos(np.radians(corners[:, :, 1].mean())), 1)
    sides = np.roll(corners, -1, 1) - corners
    lengths = np.sort(np.linalg.norm(sides, axis=2))
    return np.degrees(np.arcsin(np.cross(sides[:, 0], sides[:, 1]) / lengths[:, 1:].prod(1)))


def triangles(store, run):
    """Compact's triangles beside delatin's."""
    heading("Triangles", "Case", "delatin", *SETTINGS)
    shares = []
    for case in (*TERRAIN, BILBAO):
        grid = store.grid(case.name)
        peer = run.delatin(grid, case.tolerance, 1)["triangles"]
        counts = [run.core(grid, 1, method="compact", threads=0, tolerance=case.tolerance,
                           **settings)["triangles"] for settings in SETTINGS.values()]
        shares += [[count / peer for count in counts]] * (case in TERRAIN)
        row(case, peer, *counts)
    row("Share of delatin's, first three", 1, *map(geometric_mean, zip(*shares)))


def seams(store, run):
    """The triangles of a mesh made in tiles, as a share of those in one piece."""
    heading("Triangles in tiles", "Case", "TILE_SIZE", "greedy", "compact")
    coarse = (replace(SLOVENIA, tolerance=1), replace(N44, tolerance=50))
    for case in (*GRIDS, *coarse):
        # Crater Lake would fit one tile.
        size = 256 if case == CRATER else 512
        shares = []
        for method in ("greedy", "compact"):
            whole, tiled = (run.core(store.grid(case.name), 1, method=method, threads=0,
                                     tolerance=case.tolerance, **cut)["triangles"]
                            for cut in ({}, {"tile": size}))
            shares.append(f"{tiled / whole:.1%}")
        row(case, size, *shares)


def shape(store, run):
    """RMSE and slivers."""
    heading("Shape", "Case", "Method", "RMSE", "Angles under 5°")
    for case in TERRAIN:
        raster = gdal.Open(str(store.raster(case.name)))
        for title, settings in (("greedy", {}), ("EFFORT=1", {"method": "compact"}),
                                ("EFFORT=2", {"method": "compact", "effort": 2})):
            figures, mesh = run.core_mesh(store.grid(case.name), tolerance=case.tolerance,
                                          **settings)
            row(case, title, figures["rmse"], percent((_smallest_angles(mesh, raster) < 5).mean()))


def lidar(store, run):
    """Ground points of lidar, and the error at a tenth of them that is left out."""
    ground = store.lidar_ground()
    left_out = np.random.default_rng(1).permutation(len(ground)) < len(ground) // 10
    heading("Autzen's ground at 0.5 ft", "Method", "Triangles", "Left out: RMSE",
            "95th percentile", "Largest", "Past the tolerance")
    for method in ("greedy", "compact"):
        whole = run.core(store.points("autzen", lambda: ground), 1, method=method, tolerance=0.5)
        _, mesh = run.core_mesh(store.points("autzen-less", lambda: ground[~left_out]),
                                method=method, tolerance=0.5)
        errors = np.abs(heights_on(mesh, *ground[left_out, :2].T) - ground[left_out, 2])
        errors = errors[~np.isnan(errors)]
        row(method, whole["triangles"], np.sqrt((errors ** 2).mean()), np.percentile(errors, 95),
            errors.max(), percent((errors > 0.5).mean()))
