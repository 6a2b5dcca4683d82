"""How long the builders take beside their peers, and how much memory."""
from statistics import geometric_mean

from cases import GRIDS, LARGE, SLOVENIA
from tables import heading, percent, row, times

# Keeps a tenth of the scattered points.
TENTH = 0.083


def greedy(store, run):
    """Greedy beside delatin and hmm on the five grids."""
    heading("Greedy: how many times faster than delatin", "Case", "Triangles", "delatin's",
            "delatin, s", "hmm", "One thread", "Two threads")
    ratios = []
    for case in GRIDS:
        grid = store.grid(case.name)
        peer = run.delatin(grid, case.tolerance)
        one, two = (run.core(grid, 5, tolerance=case.tolerance, threads=n) for n in (1, 2))
        hmm = [run.hmm(store.cells(case.name), case.tolerance)] if run.hmm_binary else []
        ratios.append([peer["seconds"] / each["seconds"] for each in (*hmm, one, two)])
        row(case, one["triangles"], peer["triangles"], peer["seconds"], *["–"][len(hmm):],
            *map(times, ratios[-1]))
    row("Geometric mean", "", "", "", *["–"][len(hmm):],
        *(times(geometric_mean(column)) for column in zip(*ratios)))


def compact(store, run):
    """Compact's time beside the peers'."""
    heading("Compact: its time as a multiple of the peer's", "Case",
            "EFFORT=0, two threads / hmm", "EFFORT=0, two threads / delatin",
            "EFFORT=1, one thread / delatin", "EFFORT=1, two threads / delatin")
    for case in GRIDS:
        grid, runs = store.grid(case.name), 1 if case == LARGE else 3
        peer = run.delatin(grid, case.tolerance, runs)["seconds"]
        fast, one, two = (run.core(grid, runs, method="compact", tolerance=case.tolerance,
                                   effort=effort, threads=threads)["seconds"]
                          for effort, threads in ((0, 2), (1, 1), (1, 2)))
        to_hmm = (fast / run.hmm(store.cells(case.name), case.tolerance, runs)["seconds"]
                  if run.hmm_binary else "–")
        row(case, to_hmm, fast / peer, one / peer, two / peer)


def serial(store, run):
    """The serial share of each stage on the large grid, and the speed-up that it predicts."""
    cores = 16
    for method in ("greedy", "compact"):
        stages = run.core(store.grid(LARGE.name), method=method, tolerance=LARGE.tolerance,
                          profile=cores)
        stages["All"] = [sum(column) for column in zip(*stages.values())]
        heading(f"Serial work of {method} on the large grid. The last column is a prediction from "
                "the time of each parallel part on one core, and no measurement", "Stage",
                "CPU, s", "Serial, s", "Serial share of the stage", "Of the run",
                f"Predicted speed-up on {cores} cores")
        for name, (total, alone, predicted) in stages.items():
            if total > 0:
                row(name, total, alone, percent(alone / total), percent(alone / stages["All"][0]),
                    times(total / predicted))


def points(store, run):
    """Greedy beside CGAL's Delaunay triangulation."""
    case = store.scatter(1_000_000)
    peer = run.cgal(case)["seconds"]
    heading("A million scattered points", "Threads", "Vertices", "Seconds", "CGAL, s", "Faster by")
    for threads in (1, 2):
        ours = run.core(case, tolerance=TENTH, threads=threads)
        row(threads, ours["vertices"], ours["seconds"], peer, times(peer / ours["seconds"]))


def whole(store, run):
    """Whole runs of qgis_process, with their memory."""
    idle = run.qgis_process("greedy", 5, INPUT=store.layer(9), TOLERANCE=0)
    heading(f"Whole runs, less the {idle['seconds']:.2f} s and {idle['memory'] >> 20} MB of a run "
            "on nine points", "Work", "Seconds", "Peer", "Peer, s", "Faster by", "Memory, MB",
            "Allowed, MB")

    def report(title, ours, peer_name, peer, bytes_of_samples):
        seconds = ours["seconds"] - idle["seconds"]
        row(title, seconds, peer_name, peer or "", times(peer / seconds) if peer else "",
            (ours["memory"] - idle["memory"]) >> 20,
            (bytes_of_samples + 250 * ours["VERTICES"]) >> 20)

    peer = run.delatin(store.grid(LARGE.name), LARGE.tolerance, 2)["seconds"]
    large = {"INPUT": store.raster(LARGE.name), "TOLERANCE": LARGE.tolerance}
    cells = store.cells(LARGE.name).size
    report("Large grid, greedy", run.qgis_process("greedy", **large), "delatin", peer, 6 * cells)
    report("Large grid, compact EFFORT=0", run.qgis_process("compact", EFFORT=0, **large),
           "delatin", peer, 6 * cells)
    layer = store.layer(100_000)
    report("100,000 points, all kept", run.qgis_process("greedy", 5, INPUT=layer, TOLERANCE=0),
           "TIN Mesh Creation", run.tin_mesh_creation(layer)["seconds"], 48 * 100_000)
    report("1,000,000 points, a tenth kept",
           run.qgis_process("greedy", 1, INPUT=store.layer(1_000_000), TOLERANCE=TENTH), "", None,
           48 * 1_000_000)


def scaling(store, run):
    """Ten times the samples, on terrain and on input that could turn quadratic."""
    heading("Seconds on one thread for a million samples, and the factor for ten million", "Input",
            "greedy", "Factor", "compact", "Factor")
    for title, make, sizes in (("Terrain", store.terrain, (1000, 3162)),
                               ("Flat sea with islands", store.sea, (1000, 3162)),
                               ("Long walls", store.walls, (1000, 3162)),
                               ("Scattered points", store.scatter, (10**6, 10**7)),
                               ("Ship tracks", store.tracks, (10**6, 10**7))):
        cells = []
        for method, runs in (("greedy", 3), ("compact", 1)):
            small, large = (run.core(make(size), runs, method=method,
                                     tolerance=SLOVENIA.tolerance)["seconds"] for size in sizes)
            cells += [small, times(large / small)]
        row(title, *cells)
