"""The work of scripts/compare: DATA FOLDER OTHER_BUILD THIS_BUILD PATTERN.

The meshes are compared as 2DM, which holds every digit of the geometry and nothing else. They are
kept under the digest of the library that made them, so an unchanged build meshes nothing twice.
"""

import hashlib
import multiprocessing
import re
import sys
from pathlib import Path

from released import runner_of

BUILDERS = "greedy", "compact", "refinedecimate", "locdel", "quadraticcluster"
CASES = {
    "crater_lake_30m.tif": dict(TOLERANCE=10),
    "st_helens_usgs30m.dem": dict(MAX_VERTICES=2000),
    "slovenia_lidar_dtm_1m.tif": dict(TOLERANCE=0.25),
    "N44W072.hgt": dict(TOLERANCE=20),
    "N48W125.hgt.zip": dict(TOLERANCE=50),
    "tirol_dtm_5m_clipped.tif": dict(TOLERANCE=3),
    "bilbao_building_heights_2p5m.tif": dict(TOLERANCE=15),
    "landxml_m3_terrain.xml": dict(TOLERANCE=0.1),
    "landxml_m3_road.xml": dict(TOLERANCE=0.05),
    "m3_points.gpkg": dict(TOLERANCE=0.1, BREAKLINES=Path("m3_breaklines.gpkg")),
    "independence_park_pnezd.csv": dict(TOLERANCE=0.5, COLUMNS="PNEZD",
                                        BREAKLINES=Path("independence_park_breaklines.gpkg")),
    "autzen_trim.las": dict(TOLERANCE=0.5),
    "autzen_trim.laz": dict(TOLERANCE=0.5),
    "baja_ship_soundings.xyz": dict(TOLERANCE=200),
    "sms_hydraul_006.2dm": dict(),
}
# Every commit can make this promise, and those from before the parameter ignore it.
AT_THE_SAMPLES = dict(GUARANTEE=1)


def make_meshes(build, data, folder, runs):
    """A run that is refused leaves an empty file."""
    with runner_of(build) as run:
        for builder, name in runs:
            mesh = folder / f"{builder}-{name}.2dm"
            if mesh.exists():
                continue
            given = {key: data / value if isinstance(value, Path) else value
                     for key, value in CASES[name].items()}
            source = data / name
            if source.suffix == ".xml":
                source = run("importlandxml", INPUT=source)["OUTPUT"]
            ok, outcome = run.attempt(builder, INPUT=source, OUTPUT=mesh, **given, **AT_THE_SAMPLES)
            if not ok:
                print(f"{build}, {builder} on {name}: {outcome.error}", file=sys.stderr)
                mesh.touch()


def meshes_of(build, data, kept, runs):
    library = (build / "qgis-plugins/tinsmith/libtinsmith.so").read_bytes()
    folder = kept / hashlib.sha256(library + repr(CASES).encode()).hexdigest()[:12]
    folder.mkdir(parents=True, exist_ok=True)
    # A process can load only one Tinsmith.
    process = multiprocessing.Process(target=make_meshes, args=(build, data, folder, runs))
    process.start()
    process.join()
    if process.exitcode:
        sys.exit(f"The plugin in {build} ended with status {process.exitcode}.")
    print(f"The meshes of {build} are in {folder}.")
    return [(folder / f"{builder}-{name}.2dm").read_bytes() for builder, name in runs]


def size_of(mesh):
    return f"{mesh.count(b'E3T'):,}" if mesh else "refused"


def main(data, kept, other, this, pattern):
    runs = [(builder, name) for name in CASES for builder in BUILDERS
            if re.search(pattern, f"{builder} {name}")]
    if not runs:
        sys.exit(f'No builder or file matches "{pattern}".')
    if absent := sorted({name for _, name in runs if not Path(data, name).exists()}):
        sys.exit(f"{data} lacks {', '.join(absent)}.")
    before, after = (meshes_of(Path(build), Path(data), Path(kept), runs)
                     for build in (other, this))
    verdicts = ["nothing to compare" if not old else "same" if old == new else "differs"
                for old, new in zip(before, after)]
    print(f"{'':52}{'Triangles then':>14}{'now':>10}")
    for (builder, name), old, new, verdict in zip(runs, before, after, verdicts):
        print(f"{builder:18}{name:34}{size_of(old):>14}{size_of(new):>10}  {verdict}")
    print(f"{verdicts.count('same')} are the same, and {verdicts.count('differs')} differ.")
    return "differs" in verdicts


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
