#!/usr/bin/env python3
"""Meshes a cone through qgis_process in an empty profile, and measures the mesh.

It needs only QGIS and Python, so it runs on any system that Tinsmith is packed for.
"""
import argparse
import math
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Optional

# OSGeo4W names it after the package.
PROGRAMS = "qgis_process-qgis-ltr", "qgis_process-qgis", "qgis_process"
SIDE, TOLERANCE = 30, 0.2

Point = tuple[float, ...]


def height(x: float, y: float) -> float:
    return round(20 - math.hypot(x - 12, y - 17), 3)


def write_cone(path: Path) -> None:
    rows = (" ".join(str(height(x, y)) for x in range(SIDE)) for y in reversed(range(SIDE)))
    path.write_text(f"ncols {SIDE}\nnrows {SIDE}\nxllcenter 0\nyllcenter 0\ncellsize 1\n"
                    + "\n".join(rows) + "\n")


def read_triangles(path: Path) -> list[list[Point]]:
    cards = [line.split() for line in path.read_text().splitlines() if line.strip()]
    nodes = {card[1]: tuple(map(float, card[2:5])) for card in cards if card[0] == "ND"}
    return [[nodes[name] for name in card[2:5]] for card in cards if card[0] == "E3T"]


def error_at(x: float, y: float, triangles: list[list[Point]]) -> float:
    for a, b, c in triangles:
        weights = [(p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x)
                   for p, q in ((b, c), (c, a), (a, b))]
        if min(weights) > -1e-9:
            meshed = sum(w * p[2] for w, p in zip(weights, (a, b, c))) / sum(weights)
            return abs(meshed - height(x, y))
    return math.inf


def qgis_process() -> str:
    for name in PROGRAMS:
        if program := shutil.which(name):
            # Debian 12's wrapper is broken.
            return shutil.which(f"{program}.bin") or program
    sys.exit("qgis_process is not on the PATH.")


def run_in(folder: Path, package: Optional[Path]) -> None:
    program = qgis_process()
    environment = os.environ | {
        "QGIS_CUSTOM_CONFIG_PATH": str(folder), "QGIS_PLUGINPATH": str(folder / "plugins"),
        "XDG_RUNTIME_DIR": str(folder), "QT_QPA_PLATFORM": "offscreen",
        "PYTHONDONTWRITEBYTECODE": "1",
        # QGIS takes the first Python that it finds, and works only with its own.
        "PATH": os.pathsep.join([str(Path(program).parent), *os.get_exec_path()])}
    (folder / "plugins").mkdir()
    if package:
        with zipfile.ZipFile(package) as archive:
            archive.extractall(folder / "plugins")
    write_cone(folder / "cone.asc")
    for arguments in (["plugins", "enable", "tinsmith"],
                      ["run", "tinsmith:compact", "--", "INPUT=cone.asc", f"TOLERANCE={TOLERANCE}",
                       f"OUTPUT={folder / 'cone.2dm'}"]):
        done = subprocess.run([program, *arguments], cwd=folder, env=environment, errors="replace",
                              stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode:
            sys.exit(f"{done.stdout}{done.stderr}\nqgis_process {' '.join(arguments)} failed.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("zip", nargs="?", type=Path, help="without it, the installed plugin runs")
    package = parser.parse_args().zip
    with tempfile.TemporaryDirectory() as folder:
        run_in(Path(folder), package)
        triangles = read_triangles(Path(folder) / "cone.2dm")
    worst = max(error_at(x, y, triangles) for x in range(SIDE) for y in range(SIDE))
    print(f"{len(triangles)} triangles are within {worst:.4f} of {SIDE * SIDE} samples.")
    # The cells are read in single precision.
    if worst > TOLERANCE + 1e-5 or len(triangles) > 200:
        sys.exit(f"That should be at most 200 triangles, within {TOLERANCE}.")


if __name__ == "__main__":
    main()
