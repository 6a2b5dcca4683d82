"""Floods the valley in TELEMAC-2D and ANUGA. Fails if a solver does, or if water is lost."""
import argparse
import json
import os
import pwd
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from mesh_reading import Mesh, read_mesh
from valley import DISCHARGE, ENTRY, EXIT, LENGTH, MANNING, WIDTH, Valley

STREAM = {"inlet": [(ENTRY[0] + x, LENGTH + y)
                    for x, y in ((-6, -10), (4, -10), (4, -1), (-6, -1))],
          "discharge": DISCHARGE, "depth": 0, "duration": 360}
# Water that lies on all the ground, and runs off.
CLOUDBURST = {"depth": 0.05, "duration": 180}
TELEMAC_SECONDS = 900

# TELEMAC stops if an inflow is dry or supercritical: hence the film of water at the start, the
# rising discharge and the diffusivity. The scheme is one that conserves mass where cells fall dry.
STEERING = """\
GEOMETRY FILE = valley.slf
GEOMETRY FILE FORMAT = 'SERAFIND'
BOUNDARY CONDITIONS FILE = valley.cli
RESULTS FILE = flood.slf
RESULTS FILE FORMAT = 'SERAFIND'
CHECKING THE MESH = YES
LIQUID BOUNDARIES FILE = inflow.txt
PRESCRIBED FLOWRATES = 0;0
PRESCRIBED ELEVATIONS = {levels}
VELOCITY PROFILES = 4;4
INITIAL CONDITIONS = 'CONSTANT DEPTH'
INITIAL DEPTH = 0.05
FRICTION DATA = YES
FRICTION DATA FILE = friction.txt
LAW OF BOTTOM FRICTION = 4
FRICTION COEFFICIENT = {manning}
VELOCITY DIFFUSIVITY = 1.
TIME STEP = 0.25
NUMBER OF TIME STEPS = {steps}
GRAPHIC PRINTOUT PERIOD = {period}
LISTING PRINTOUT PERIOD = {period}
VARIABLES FOR GRAPHIC PRINTOUTS = 'U,V,H,B'
MASS-BALANCE = YES
TIDAL FLATS = YES
TREATMENT OF NEGATIVE DEPTHS = 2
TREATMENT OF THE LINEAR SYSTEM = 2
SCHEME FOR ADVECTION OF VELOCITIES = 14
SUPG OPTION = 0;0
MASS-LUMPING ON H = 1
CONTINUITY CORRECTION = YES
SOLVER = 1
"""


def run_in(solver: Path, folder: Path, log: Path, *command: object, user: str | None = None) -> str:
    """The output of a command in the solver's environment, which is also kept in the log."""
    settings = {"PATH": os.environ["PATH"], "HOME": str(folder), "OMP_NUM_THREADS": "1"}
    done = subprocess.run(["micromamba", "run", "--prefix", str(solver), *map(str, command)],
                          cwd=folder, env=settings, user=user,
                          group=pwd.getpwnam(user).pw_gid if user else None,
                          extra_groups=[] if user else None, text=True, errors="replace",
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    log.write_text(done.stdout)
    require(done.returncode == 0, f"{solver.name} failed: see {log}")
    return done.stdout


def run_telemac(solver: Path, folder: Path) -> str:
    """Its listing. MPI does not run as root, so root hands a copy of the case to nobody."""
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as copy:
        for name in ("valley.slf", "valley.cli", "valley.cas", "friction.txt", "inflow.txt"):
            shutil.copyfile(folder / name, Path(copy, name))
        if user:
            shutil.chown(copy, user)
        listing = run_in(solver, Path(copy), folder / "telemac.log", "telemac2d.py", "valley.cas",
                         user=user)
        shutil.copyfile(Path(copy, "flood.slf"), folder / "flood.slf")
    return listing


def require(holds: object, complaint: str) -> None:
    if not holds:
        raise SystemExit(complaint)


def box(west: float, south: float, east: float, north: float) -> list[tuple[float, float]]:
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


def mesh_for_telemac(valley: Valley, tolerance: float) -> tuple[int, list[str]]:
    """With an island and two materials. Gives its triangles, and its liquid boundaries in order."""
    island = box(75, 70, 95, 85)
    banks = [(EXIT[0] - 12, 0), (EXIT[0] + 12, 0), (ENTRY[0] + 12, LENGTH),
             (ENTRY[0] - 12, LENGTH), (EXIT[0] - 12, 0)]
    strings = [([(ENTRY[0] - 5, LENGTH), (ENTRY[0] + 5, LENGTH)], {"name": "inflow"}),
               ([(EXIT[0] - 12, 0), (WIDTH, 0)], {"name": "outflow"})]
    report = valley.build(
        "solvermesh", valley.folder / "valley.slf", TOLERANCE=tolerance, MAX_AREA=50,
        BOUNDARY=valley.layer("land", "Polygon", [([box(0, 0, WIDTH, LENGTH), island], {})]),
        REGIONS=valley.layer("banks", "Polygon", [([banks], {"material": 2})]),
        MATERIAL_FIELD="material", STRINGS=valley.layer("ends", "LineString", strings),
        NAME_FIELD="name")
    log = "\n".join(report["log"]["info"])
    names = re.findall(r'liquid boundary \d is the string "(\w+)"', log)
    require(sorted(names) == ["inflow", "outflow"], f"The liquid boundaries are {names}")
    return report["results"]["TRIANGLES"], names


def telemac(valley: Valley, solver: Path, tolerance: float) -> None:
    triangles, names = mesh_for_telemac(valley, tolerance)
    level = valley.heights[0, EXIT[0]] + 1
    (valley.folder / "friction.txt").write_text(f"1 MANN 0.05 NULL\n2 MANN {MANNING} NULL\nEND\n")
    (valley.folder / "inflow.txt").write_text(
        f"T Q({names.index('inflow') + 1})\ns m3/s\n0 0.1\n120 {DISCHARGE}\n1e6 {DISCHARGE}\n")
    (valley.folder / "valley.cas").write_text(STEERING.format(
        levels=";".join(f"{level if name == 'outflow' else 0:.2f}" for name in names),
        manning=MANNING, steps=4 * TELEMAC_SECONDS, period=TELEMAC_SECONDS))
    listing = run_telemac(solver, valley.folder)

    def last(label: str) -> float:
        found = re.findall(label + r"\s*:\s*(\S+)", listing)
        require(found, f"TELEMAC's listing has no {label}")
        return float(found[-1])

    inflow, outflow = (last(rf"FLUX BOUNDARY\s+{names.index(name) + 1}")
                       for name in ("inflow", "outflow"))
    lost = last("TOTAL VOLUME LOST")
    print(f"TELEMAC-2D, {triangles:,} triangles. After {TELEMAC_SECONDS} s, {inflow:.3f} m³/s "
          f"enter and {-outflow:.3f} leave; the valley holds {last('FINAL VOLUME'):,.0f} m³, and "
          f"{lost:.1e} m³ are lost.\n")
    require("FRICTION ID  READ" in listing, "TELEMAC did not find the materials")
    require(abs(inflow / DISCHARGE - 1) < 0.01, "The inflow is not the one prescribed")
    require(abs(outflow / DISCHARGE + 1) < 0.05, "The flood has not come through the valley")
    require(abs(lost) < 1e-6 * DISCHARGE * TELEMAC_SECONDS, "The mass balance is not closed")


def anuga_flood(solver: Path, case: Path, mesh: Mesh, flood: dict[str, Any]) -> dict[str, float]:
    corner = [*mesh.vertices[:, :2].min(0), 0]
    np.savez(case, vertices=mesh.vertices - corner, triangles=mesh.triangles, manning=MANNING,
             **flood)
    run_in(solver, case.parent, case.with_suffix(".log"), "python", "-B",
           Path(__file__).with_name("anuga_flood.py"), case)
    figures: dict[str, float] = json.loads(case.with_suffix(".json").read_text())
    figures["lost"] = abs((figures["held"] + figures["left"]) / figures["given"] - 1)
    return figures


def meshes_of(valley: Valley, raster: Path, tolerance: float) -> dict[str, Mesh]:
    meshes = {}
    for name, algorithm, more in (("solvermesh", "solvermesh", {}), ("compact", "compact", {}),
                                  ("compact at 30°", "compact", {"MIN_ANGLE": 30})):
        path = valley.folder / f"{raster.stem}{len(meshes)}.2dm"
        valley.build(algorithm, path, INPUT=raster, TOLERANCE=tolerance, **more)
        meshes[name] = read_mesh(path)
    return meshes


def anuga(valley: Valley, solver: Path, tolerance: float) -> None:
    uniform, spacing = valley.uniform_mesh(tolerance)
    floods = {
        "Stream": ({**meshes_of(valley, valley.raster, tolerance),
                    f"uniform, {spacing:.3g} m": uniform}, STREAM),
        # Uniformly, it would take two million triangles.
        "Cloudburst": (meshes_of(valley, valley.tile, tolerance), CLOUDBURST)}
    print("| Flood | Mesh | Triangles | Steps | CPU seconds | Times solvermesh's | Held, m³ "
          "| Over 5 cm deep, m² | Share lost |\n|---|---" + "|--:" * 7 + "|")
    for title, (meshes, flood) in floods.items():
        seconds = []
        for number, (name, mesh) in enumerate(meshes.items()):
            run = anuga_flood(solver, valley.folder / f"{title.lower()}{number}.npz", mesh, flood)
            seconds.append(run["seconds"])
            print(f"| {title} | {name} | {len(mesh.triangles):,} | {run['steps']:,} "
                  f"| {seconds[-1]:.2f} | {seconds[-1] / seconds[0]:.1f} | {run['held']:,.0f} "
                  f"| {run['flooded']:,.0f} | {run['lost']:.0e} |", flush=True)
            # ANUGA's sum of the outflow can be NaN on compact's mesh, and the table then says so.
            require(run["lost"] < 1e-3 or (name.startswith("compact") and np.isnan(run["left"])),
                    f"ANUGA's mass balance on {name} is not closed: {run}")


def main() -> None:
    floods = {"telemac": telemac, "anuga": anuga}
    parser = argparse.ArgumentParser(prog="scripts/solvers", description=__doc__)
    for name in ("data", "installed", "folder"):
        parser.add_argument(name, type=Path, help=argparse.SUPPRESS)
    parser.add_argument("solvers", nargs="*", help="telemac or anuga; both by default")
    parser.add_argument("--tolerance", type=float, default=0.25, help="in metres; 0.25 by default")
    given = parser.parse_args()
    if unknown := set(given.solvers) - floods.keys():
        parser.error(f"there is no solver {unknown.pop()}")
    given.folder.mkdir(parents=True, exist_ok=True)
    valley = Valley(given.data.resolve(), given.folder)
    for name in given.solvers or floods:
        floods[name](valley, given.installed / name, given.tolerance)


if __name__ == "__main__":
    main()
