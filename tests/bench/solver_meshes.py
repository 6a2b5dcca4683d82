"""Meshes with a minimum angle."""
import json
import subprocess
from xml.etree import ElementTree

import numpy as np

from cases import CRATER, M3_TERRAIN, SLOVENIA, TIROL
from referee import Referee
from tables import heading, row, times

ANGLES = 25, 30


def beside_cgal(store, run):
    heading("Meshes for solvers, in CPU seconds on one thread", "Case", "Angle", "Triangles",
            "CGAL's", "Seconds", "CGAL's", "Against compact's time")
    for case in CRATER, SLOVENIA:
        for angle in ANGLES:
            command = [run.programs / "solver_bench", store.grid(case.name), case.tolerance, angle]
            figures = json.loads(subprocess.check_output([str(word) for word in command]))
            (ours, seconds), (theirs, their_seconds) = figures["solvermesh"], figures["cgal"]
            row(case, f"{angle}°", ours, theirs, seconds, their_seconds,
                times(seconds / figures["compact"][1]))


def m3_survey(store):
    """What the M3 terrain was made from, as parameters, and its points for the referee."""
    def lists(within):
        root = ElementTree.parse(store.file(M3_TERRAIN.name))
        return [np.array(each.text.split(), float).reshape(-1, 3)[:, [1, 0, 2]]
                for each in root.iterfind(f".//{{*}}{within}/{{*}}PntList3D")]

    def write_lines(path):
        lines = (", ".join(f"{x} {y} {z}" for x, y, z in line) for line in lists("Breakline"))
        path.write_text("WKT,id\n" + "".join(f'"LINESTRING Z ({line})",0\n' for line in lines))

    points = np.concatenate(lists("DataPoints"))
    return ({"INPUT": store.kept("m3-survey.xyz", lambda path: np.savetxt(path, points)),
             "BREAKLINES": store.kept("m3-lines.csv", write_lines)},
            store.kept("m3-survey.npy", lambda path: np.save(path, points)))


def beside_greedy(store, run):
    heading("Meshes for solvers, from qgis_process", "Case", "Angle", "Triangles",
            "Against greedy's", "Smallest angle", "Under the angle", "Area ratio")
    referee = Referee(store.folder / "verdicts")
    cases = [(case, case.tolerance, {"INPUT": store.file(case.name)}, store.file(case.name))
             for case in (CRATER, SLOVENIA, TIROL)]
    cases.append(("M3 survey, 0.1", 0.1, *m3_survey(store)))
    for title, tolerance, inputs, samples in cases:
        greedy = run.qgis_process("greedy", 1, TOLERANCE=tolerance, **inputs)
        for angle in ANGLES:
            made = run.qgis_process("solvermesh", 1, TOLERANCE=tolerance, MIN_ANGLE=angle, **inputs)
            referee.submit(run.folder / "out.nc", samples, tolerance)
            row(title, f"{angle}°", made["TRIANGLES"], made["TRIANGLES"] / greedy["TRIANGLES"],
                f"{made['SMALLEST_ANGLE']:.2f}°", made["UNDER_ANGLE"], float(made["AREA_RATIO"]))
    referee.conclude()


def solvermesh(store, run):
    """solvermesh beside CGAL's Mesh_2 at the same angle and tolerance, and beside greedy."""
    beside_cgal(store, run)
    beside_greedy(store, run)
