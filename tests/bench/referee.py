"""Has meshes judged by check_tin, which shares no code with Tinsmith."""
import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

CHECK_TIN = Path(os.environ.get("TINSMITH_REFEREE",
                                Path(__file__).parents[3] / "shared" / "tools" / "check_tin"))


class Referee:
    """A large mesh takes a minute, so a verdict stands while the bytes judged are the same."""

    def __init__(self, record: Path):
        self.record = record
        self.known = json.loads(record.read_text()) if record.exists() else {}
        self.verdicts = {}

    def check(self, mesh, source, tolerance):
        if not CHECK_TIN.exists():
            return
        digest = hashlib.sha256(str(tolerance).encode())
        for path in (CHECK_TIN, mesh, source):
            digest.update(path.read_bytes())
        key = digest.hexdigest()
        if key not in self.known:
            done = subprocess.run([CHECK_TIN, mesh, source, f"--tolerance={tolerance}"],
                                  stdout=subprocess.PIPE)
            self.known[key] = json.loads(done.stdout)["faults"]
            self.record.write_text(json.dumps(self.known))
        self.verdicts[key] = [f"{source.name}: {fault}" for fault in self.known[key]]

    def conclude(self):
        """Ends the program if any mesh had a fault."""
        if not CHECK_TIN.exists():
            print(f"\nSKIPPED: no mesh was checked, as {CHECK_TIN} is absent.")
        elif faults := sum(self.verdicts.values(), []):
            sys.exit("\n".join(["\ncheck_tin FAILS:", *faults]))
        else:
            print(f"\ncheck_tin passes on all {len(self.verdicts)} different meshes.")
