"""Has meshes judged by check_tin, which shares no code with Tinsmith."""
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from mesh_reading import read_mesh

CHECK_TIN = Path(os.environ.get("TINSMITH_REFEREE",
                                Path(__file__).parents[3] / "shared" / "tools" / "check_tin"))


class Case(NamedTuple):
    mesh: Path
    source: Path
    tolerance: float


class Referee:
    """Judges at the end, so as not to disturb the timings. A large mesh takes a minute, so a
    verdict stands while what was judged is the same."""

    def __init__(self, folder: Path):
        folder.mkdir(exist_ok=True)
        self.folder = folder
        self.cases = {}

    def submit(self, file, source, tolerance):
        """May move the file. Returns a digest, which does not depend on its format."""
        mesh = read_mesh(file)
        digest = hashlib.sha256(str(tolerance).encode() + source.read_bytes())
        digest.update(mesh.vertices.astype(float).tobytes() + mesh.triangles.astype(int).tobytes())
        if CHECK_TIN.exists():
            digest.update(CHECK_TIN.read_bytes())
            key = digest.hexdigest()
            if key not in self.cases:
                kept = file.replace(self.folder / (key + file.suffix))
                self.cases[key] = Case(kept, source, tolerance)
        return digest.hexdigest()

    @staticmethod
    def _faults(case):
        mesh, source, tolerance = case
        verdict = mesh.with_suffix(".json")
        if not verdict.exists():
            done = subprocess.run([CHECK_TIN, mesh, source, f"--tolerance={tolerance}"],
                                  stdout=subprocess.PIPE)
            verdict.write_text(json.dumps(json.loads(done.stdout)["faults"]))
        faults = json.loads(verdict.read_text())
        if not faults:
            mesh.unlink()
        return [f"{mesh}, of {source.name}: {fault}" for fault in faults]

    def conclude(self):
        """Ends the program if any mesh had a fault."""
        if not CHECK_TIN.exists():
            print(f"\nSKIPPED: no mesh was checked, as {CHECK_TIN} is absent.")
            return
        largest_first = sorted(self.cases.values(), key=lambda case: -case.source.stat().st_size)
        # Each takes gigabytes.
        with ThreadPoolExecutor(2) as pool:
            faults = sum(pool.map(self._faults, largest_first), [])
        if faults:
            sys.exit("\n".join(["\ncheck_tin FAILS:", *faults]))
        print(f"\ncheck_tin passes on all {len(self.cases)} different meshes.")


@cache
def _check_tin():
    loader = SourceFileLoader("check_tin", str(CHECK_TIN))
    module = ModuleType(loader.name)
    loader.exec_module(module)
    return module


def heights_of(mesh, places, x, y):
    """The mesh at each x and y, or NaN, with its vertices at `places`. Those count about cells."""
    return _check_tin().surface(places[mesh.triangles], mesh.vertices[mesh.triangles, 2], x, y)[0]
