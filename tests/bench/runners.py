"""Runs Tinsmith and its peers. Each returns its figures as a dictionary."""
import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import numpy as np
from osgeo import gdal

from cases import write_mesh
from mesh_reading import read_mesh

HERE = Path(__file__).parent


def _figures(*command):
    done = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, check=True)
    figures = json.loads(done.stdout.splitlines()[-1])
    return {**figures, **_timing(figures["times"])} if "times" in figures else figures


def _timing(times):
    return {"times": times, "seconds": min(times), "median": median(times)}


class Runners:
    def __init__(self, build: Path, repeats: int = 5, patience: float = 5):
        self.repeats, self.patience = repeats, patience
        self.programs, self.folder = build / "tests" / "bench", build / "bench"
        self.modules = build / "node" / "node_modules"
        self.hmm_binary = os.environ.get("TINSMITH_HMM")

    def repeated(self, measure, fewest=1):
        """measure(runs), with as many of the repeats as fit into the patience."""
        first = measure(1)
        runs = min(self.repeats, max(fewest, int(self.patience / first["seconds"])))
        more = measure(runs - 1)["times"] if runs > 1 else []
        return {**first, **_timing(first["times"] + more)}

    def core(self, case, runs=3, **settings):
        return _figures(self.programs / "core_bench", case, f"runs={runs}",
                        *(f"{name}={value}" for name, value in settings.items()))

    def core_mesh(self, case, **settings):
        path = self.folder / "out.ply"
        return self.core(case, 1, threads=0, out=path, **settings), read_mesh(path)

    def surface_error(self, case, mesh):
        """Exactly, as assess gives it."""
        write_mesh(self.folder / "measured.case", mesh)
        return self.core(case, measure=self.folder / "measured.case")["surface_error"]

    def meshoptimizer(self, case, error):
        out = self.folder / "meshoptimizer.bin"
        _figures("node", HERE / "meshopt_bench.mjs", self.modules / "meshoptimizer" / "index.js",
                 case, error, out)
        return np.fromfile(out, np.uint32).reshape(-1, 3)

    def cgal(self, case, runs=3):
        return _timing([_figures(self.programs / "cgal_bench", case)["seconds"]
                        for _ in range(runs)])

    def laszip(self, *arguments):
        return _figures(self.programs / "laszip_bench", *arguments)

    def delatin(self, case, tolerance, runs=3, *out):
        return _figures("node", HERE / "delatin_bench.mjs",
                        self.modules / "delatin" / "index.js", case, tolerance, runs, *out)

    def delatin_mesh(self, case, tolerance):
        """The column and row of each vertex, and the triangles."""
        out = self.folder / "delatin.bin"
        count = 3 * self.delatin(case, tolerance, 1, out)["triangles"]
        numbers = np.fromfile(out, np.int32)
        return numbers[count:].reshape(-1, 2), numbers[:count].reshape(-1, 3)

    def hmm_mesh(self, cells, tolerance):
        """The same from its STL, whose y runs up."""
        self.hmm(cells, tolerance, 1)
        facets = np.fromfile(self.folder / "hmm.stl", "(4,3)<f4,<u2", offset=84)["f0"]
        at, corners = np.unique(facets[:, 1:, :2].reshape(-1, 2), axis=0, return_inverse=True)
        at = np.round(at).astype(int)
        return np.column_stack([at[:, 0], len(cells) - 1 - at[:, 1]]), corners.reshape(-1, 3)

    def hmm(self, cells, tolerance, runs=3):
        """hmm reads pictures only, so the heights are stretched over 16 bits."""
        picture, span = self.folder / "hmm.png", float(np.ptp(cells))
        memory = gdal.GetDriverByName("MEM").Create("", *cells.shape[::-1], 1, gdal.GDT_UInt16)
        memory.GetRasterBand(1).WriteArray(np.round((cells - cells.min()) / span * 65535))
        gdal.GetDriverByName("PNG").CreateCopy(str(picture), memory, options=["ZLEVEL=1"])
        logs = [subprocess.run([self.hmm_binary, picture, self.folder / "hmm.stl", "-z", "1", "-e",
                                str(tolerance / span)], capture_output=True, text=True,
                               check=True).stdout for _ in range(runs)]
        return {**_timing([float(re.search(r"triangulating\.* (\S+)s", log)[1]) for log in logs]),
                "triangles": int(re.search(r"triangles = (\d+)", logs[0])[1])}

    def qgis_process(self, method, runs=3, cores=None, **parameters):
        """The algorithm's results, the best wall time, CPU time, and peak memory in bytes."""
        memory = self.folder / "memory.txt"
        allowed = sorted(os.sched_getaffinity(0))[:cores]
        parameters.setdefault("OUTPUT", self.folder / "out.nc")
        command = ["taskset", "--cpu-list", ",".join(map(str, allowed)),
                   "/usr/bin/time", "--format=%M %U %S", f"--output={memory}",
                   HERE.parents[1] / "scripts" / "qgis-process", "run", f"tinsmith:{method}",
                   "--json", "--",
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
