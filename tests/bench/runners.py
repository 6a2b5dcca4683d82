"""Runs Tinsmith and its peers. Each returns its figures as a dictionary."""
import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from osgeo import gdal

HERE = Path(__file__).parent


def _figures(*command):
    done = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout.splitlines()[-1])


class Runners:
    def __init__(self, build: Path):
        self.programs, self.folder = build / "tests" / "bench", build / "bench"
        self.modules = build / "node" / "node_modules"
        self.hmm_binary = os.environ.get("TINSMITH_HMM")

    def core(self, case, runs=3, **settings):
        return _figures(self.programs / "core_bench", case, f"runs={runs}",
                        *(f"{name}={value}" for name, value in settings.items()))

    def cgal(self, case):
        return min((_figures(self.programs / "cgal_bench", case) for _ in range(3)),
                   key=lambda run: run["seconds"])

    def laszip(self, *arguments):
        return _figures(self.programs / "laszip_bench", *arguments)

    def delatin(self, case, tolerance, runs=3):
        return _figures("node", HERE / "delatin_bench.mjs",
                        self.modules / "delatin" / "index.js", case, tolerance, runs)

    def hmm(self, cells, tolerance, runs=3):
        """hmm reads pictures only, so the heights are stretched over 16 bits."""
        picture, span = self.folder / "hmm.png", float(np.ptp(cells))
        memory = gdal.GetDriverByName("MEM").Create("", *cells.shape[::-1], 1, gdal.GDT_UInt16)
        memory.GetRasterBand(1).WriteArray(np.round((cells - cells.min()) / span * 65535))
        gdal.GetDriverByName("PNG").CreateCopy(str(picture), memory, options=["ZLEVEL=1"])
        logs = [subprocess.run([self.hmm_binary, picture, self.folder / "hmm.stl", "-z", "1", "-e",
                                str(tolerance / span)], capture_output=True, text=True,
                               check=True).stdout for _ in range(runs)]
        return {"seconds": min(float(re.search(r"triangulating\.* (\S+)s", log)[1])
                               for log in logs),
                "triangles": int(re.search(r"triangles = (\d+)", logs[0])[1])}

    def qgis_process(self, method, runs=3, **parameters):
        """The algorithm's results, the best wall time, CPU time, and peak memory in bytes."""
        memory = self.folder / "memory.txt"
        command = ["/usr/bin/time", "--format=%M %U %S", f"--output={memory}",
                   HERE.parents[1] / "scripts" / "qgis-process", "run", f"tinsmith:{method}",
                   "--json", "--", f"OUTPUT={self.folder / 'out.nc'}",
                   *(f"{name}={value}" for name, value in parameters.items())]
        times, cpu_times = [], []
        for _ in range(runs):
            start = time.perf_counter()
            answer = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                    check=True).stdout
            times.append(time.perf_counter() - start)
            peak, *cpu = memory.read_text().split()
            cpu_times.append(sum(map(float, cpu)))
        return {**json.loads(answer)["results"], "seconds": min(times),
                "cpu": min(cpu_times), "memory": int(peak) * 1024}

    def tin_mesh_creation(self, layer):
        return _figures(sys.executable, "-B", HERE / "native_bench.py", layer,
                        self.folder / "native.2dm")
