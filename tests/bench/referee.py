"""Has meshes judged by check_tin, which shares no code with Tinsmith."""
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CHECK_TIN = Path(os.environ.get("TINSMITH_REFEREE",
                                Path(__file__).parents[3] / "shared" / "tools" / "check_tin"))


class Referee:
    """Judges at the end, so as not to disturb the timings. A large mesh takes a minute, so a
    verdict stands while the bytes judged are the same."""

    def __init__(self, folder: Path):
        folder.mkdir(exist_ok=True)
        self.folder = folder
        self.cases = {}

    def submit(self, mesh, source, tolerance):
        if not CHECK_TIN.exists():
            return
        digest = hashlib.sha256(str(tolerance).encode())
        for path in (CHECK_TIN, mesh, source):
            digest.update(path.read_bytes())
        kept = self.folder / (digest.hexdigest() + mesh.suffix)
        self.cases[mesh.replace(kept)] = source, tolerance

    def _faults(self, mesh):
        source, tolerance = self.cases[mesh]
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
        largest_first = sorted(self.cases, key=lambda mesh: -self.cases[mesh][0].stat().st_size)
        # Each takes gigabytes.
        with ThreadPoolExecutor(2) as pool:
            faults = sum(pool.map(self._faults, largest_first), [])
        if faults:
            sys.exit("\n".join(["\ncheck_tin FAILS:", *faults]))
        print(f"\ncheck_tin passes on all {len(self.cases)} different meshes.")
