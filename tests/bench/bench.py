"""The part of scripts/bench that follows the build."""
import argparse
from pathlib import Path

import quality
import relief
import speed
import surface
from band import band
from cases import Store
from curves import curves
from headline import headline
from laz import laz
from runners import Runners
from solver_meshes import solvermesh
from volumes import volumes

SECTIONS = {section.__name__: section for section in (
    headline, speed.serial, speed.greedy, speed.compact, speed.points, speed.whole, speed.scaling,
    laz, quality.triangles, quality.seams, quality.shape, quality.lidar, surface.between,
    surface.meshes, surface.everywhere, surface.road, relief.contours, relief.drainage,
    band, volumes, solvermesh, curves)}


def main():
    parser = argparse.ArgumentParser(
        "scripts/bench", "%(prog)s [SECTION...] [--runs N] [--patience SECONDS]",
        "\n".join(f"{name:12}{section.__doc__}" for name, section in SECTIONS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter)
    for name in ("data", "build"):
        parser.add_argument(name, type=Path, help=argparse.SUPPRESS)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help="default: all")
    parser.add_argument("--runs", type=int, default=5, metavar="N",
                        help="the runs behind a median of headline; default: 5")
    parser.add_argument("--patience", type=float, default=5, metavar="SECONDS",
                        help="fewer runs of compact if they would take longer; default: 5")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"there is no section {unknown.pop()}; choose from {', '.join(SECTIONS)}")
    store = Store(arguments.data, arguments.build / "bench")
    run = Runners(arguments.build, arguments.runs, arguments.patience)
    for name in arguments.sections or SECTIONS:
        SECTIONS[name](store, run)


if __name__ == "__main__":
    main()
