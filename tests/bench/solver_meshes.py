"""Meshes with a minimum angle."""
import json
import subprocess

from cases import CRATER, SLOVENIA
from tables import heading, row, times


def solvermesh(store, run):
    """solvermesh beside CGAL's Mesh_2, refined to the same angle and tolerance."""
    heading("Meshes for solvers, in CPU seconds on one thread", "Case", "Angle", "Triangles",
            "CGAL's", "Seconds", "CGAL's", "Against compact's time")
    for case in CRATER, SLOVENIA:
        for angle in 25, 30:
            command = [run.programs / "solver_bench", store.grid(case.name), case.tolerance, angle]
            figures = json.loads(subprocess.check_output([str(word) for word in command]))
            (ours, seconds), (theirs, their_seconds) = figures["solvermesh"], figures["cgal"]
            row(case, f"{angle}°", ours, theirs, seconds, their_seconds,
                times(seconds / figures["compact"][1]))
