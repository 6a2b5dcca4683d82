"""The pictures of docs/band.md."""
import numpy as np
from matplotlib.figure import Figure

from draw_mesh import INK, draw_meshes

RED, BLUE = "#d2452e", "#56799c"


def _save(figure, path):
    figure.savefig(path, dpi=90)
    print(f"\n{path}")


def zones(mesh, ring, folder):
    figure = Figure((5, 5), layout="constrained")
    axes = figure.subplots()
    axes.triplot(*mesh.vertices[:, :2].T, mesh.triangles, color=INK, linewidth=0.25)
    axes.fill(*ring.T, fill=False, edgecolor=RED, linewidth=1.5)
    axes.set(aspect=1, xmargin=0, ymargin=0)
    axes.set_axis_off()
    _save(figure, folder / "zones.png")


def sides(cells, above, below, folder):
    """A stretch of one row, from the errors of the mesh on each side."""
    figure = Figure((8, 2.6), layout="constrained")
    axes = figure.subplots()
    stretch = len(cells) // 5, slice(20, 120)
    ground = cells[stretch]
    axes.fill_between(range(len(ground)), ground, ground.min() - 30, color="#e3dc9f",
                      label="Ground")
    axes.plot(ground + above[stretch], color=RED, label="SIDE=1")
    axes.plot(ground + below[stretch], color=BLUE, label="SIDE=2")
    axes.set(xlabel="Cells along a row", ylabel="Height, m", xmargin=0, ylim=ground.min() - 30)
    axes.legend(frameon=False)
    _save(figure, folder / "sides.png")


def soundings(heights, errors, tolerances, folder):
    figure = Figure((8, 2.8), layout="constrained")
    axes = figure.subplots()
    axes.plot(-heights, errors, ",", color=BLUE)
    order = np.argsort(heights)
    for sign in 1, -1:
        axes.plot(-heights[order], sign * tolerances[order], color=RED, linewidth=1)
    axes.set(xlabel="Depth, m", ylabel="Error, m", xmargin=0)
    _save(figure, folder / "soundings.png")


def flats(without, level, folder):
    draw_meshes([without, level], ["Without FLATS", "With FLATS"], folder / "flats.jpg", dpi=60)
    print(f"\n{folder / 'flats.jpg'}")
