"""The figures that the README quotes, beside their targets and with the peers in the same run."""
import sys
from functools import partial
from statistics import geometric_mean, median

from cases import BILBAO, GRIDS, LARGE, SLOVENIA, TERRAIN
from referee import Referee
from speed import TENTH
from tables import heading, row, times

THREADS = (1, 2)
MISSING = "–"
# The fewest runs behind a median of greedy or a peer, however slow.
SEVERAL = 3


class Trials:
    """Runs our builders, and hands every mesh to the referee."""

    def __init__(self, store, run):
        self.store, self.run = store, run
        self.referee = Referee(store.folder / "verdicts")

    def core(self, case, source, tolerance, threads=THREADS, method="greedy", **settings):
        """The figures for each number of threads, all of which must give one mesh."""
        out = self.store.folder / "out.ply"
        figures, meshes = [], set()
        for count in threads:
            measure = partial(self.run.core, case, method=method, tolerance=tolerance,
                              threads=count, least=0.2, out=out, **settings)
            figures.append(self.run.repeated(measure, SEVERAL if method == "greedy" else 1))
            meshes.add(self.referee.submit(out, source, tolerance))
        if len(meshes) > 1:
            sys.exit(f"The mesh of {case.name} by {method} depends on the number of threads.")
        return figures

    def grid(self, case, **settings):
        return self.core(self.store.grid(case.name), self.store.raster(case.name), case.tolerance,
                         **settings)

    def made_up(self, case, tolerance):
        return [each["median"] for each in self.core(case, self.store.source(case), tolerance)]

    def file_to_file(self, case, threads):
        """Seconds, less those of a run on nine points. The two take turns, so drift cancels."""
        raster = self.store.raster(case.name)

        def seconds(source, tolerance):
            return self.run.qgis_process("greedy", 1, cores=threads, INPUT=source,
                                         TOLERANCE=tolerance)["seconds"]
        idle, busy = zip(*((seconds(self.store.layer(9), 0), seconds(raster, case.tolerance))
                           for _ in range(2 * self.run.repeats)))
        self.referee.submit(self.store.folder / "out.nc", raster, case.tolerance)
        return median(busy) - median(idle)


def _grids(trials):
    """For each case, the figures of the peers and of our builders."""
    store, run = trials.store, trials.run
    heading("Median seconds, on one thread and on two, and triangles", "Case", "delatin", "hmm",
            "greedy, 1", "greedy, 2", "compact, 1", "compact, 2", "best, 2", "hmm's triangles",
            "greedy's", "compact's", "best's")
    found = {}
    for case in GRIDS:
        delatin = partial(run.delatin, store.grid(case.name), case.tolerance)
        hmm = partial(run.hmm, store.cells(case.name), case.tolerance)
        found[case] = one = {
            "delatin": run.repeated(delatin, SEVERAL),
            "hmm": run.hmm_binary and run.repeated(hmm, SEVERAL),
            "greedy": trials.grid(case),
            "compact": trials.grid(case, method="compact"),
            "best": case in TERRAIN and trials.grid(case, method="compact", effort=2,
                                                    threads=[2])[0]}

        def column(key, *runs):
            return (each[key] if each else MISSING for each in runs)
        row(case, *column("median", one["delatin"], one["hmm"], *one["greedy"], *one["compact"],
                          one["best"]),
            *column("triangles", one["hmm"], one["greedy"][0], one["compact"][0], one["best"]))
    return found


def _grid_rows(found):
    def mean(cases, ratio, show=float):
        return [show(geometric_mean(ratio(found[case], i) for case in cases)) for i in (0, 1)]

    def beside_hmm(*arguments):
        return mean(*arguments) if found[LARGE]["hmm"] else [MISSING, MISSING]

    def share_of_triangles(one, i):
        return one["compact"][i]["triangles"] / one["hmm"]["triangles"]

    def faster_than(peer):
        return lambda one, i: one[peer]["median"] / one["greedy"][i]["median"]

    yield ("Compact, normal: time / hmm's, five cases", *beside_hmm(
        GRIDS, lambda one, i: one["compact"][i]["median"] / one["hmm"]["median"]), 1.5)
    yield ("Compact, normal: triangles / hmm's, first three cases",
           *beside_hmm(TERRAIN, share_of_triangles), 0.28)
    yield ("Compact, best: triangles / hmm's, first three cases", *beside_hmm(
        TERRAIN, lambda one, _: one["best"]["triangles"] / one["hmm"]["triangles"]), 0.23)
    yield ("Compact, best: time / normal's, first three cases", MISSING, mean(
        TERRAIN, lambda one, _: one["best"]["median"] / one["compact"][1]["median"], times)[1],
        "30×")
    yield ("Compact, normal: triangles / hmm's on Bilbao's walls",
           *beside_hmm([BILBAO], share_of_triangles), 0.5)
    yield ("Greedy: times faster than hmm, five cases",
           *beside_hmm(GRIDS, faster_than("hmm"), times), "7×")
    yield ("Greedy: times faster than delatin, five cases",
           *mean(GRIDS, faster_than("delatin"), times), "")


def _other_rows(trials, delatin):
    store, run = trials.store, trials.run
    heading("Median seconds of greedy", "Work", "Peer", "One thread", "Two threads")
    ours = [trials.file_to_file(LARGE, threads) for threads in THREADS]
    row("Large grid, file to file, beside delatin", delatin, *ours)
    yield ("Greedy, large grid, file to file, less QGIS's start: times faster than delatin",
           *(times(delatin / seconds) for seconds in ours), "12×")

    points = store.scatter(1_000_000)
    cgal, ours = run.cgal(points, run.repeats)["median"], trials.made_up(points, TENTH)
    row("A million points, beside CGAL", cgal, *ours)
    yield ("Greedy on a million points: times faster than CGAL",
           *(times(cgal / seconds) for seconds in ours), "4×")

    for title, make in (("sea", store.sea), ("walls", store.walls)):
        small, large = (trials.made_up(make(side), SLOVENIA.tolerance) for side in (1000, 3162))
        row(f"A million cells of {title}", "", *small)
        row(f"Ten million cells of {title}", "", *large)
        yield (f"Greedy: time for ten times the samples, on {title}",
               *(times(more / fewer) for more, fewer in zip(large, small)), "11×")


def headline(store, run):
    """The main figures of size and speed beside their targets, with every mesh checked."""
    trials = Trials(store, run)
    found = _grids(trials)
    rows = [*_grid_rows(found), *_other_rows(trials, found[LARGE]["delatin"]["median"])]
    heading(f"Medians of up to {run.repeats} runs, and of more where they are very short; over "
            "several cases, their geometric mean",
            "Figure", "One thread", "Two threads", "Target for two")
    for cells in rows:
        row(*cells)
    if not run.hmm_binary:
        print("\nSKIPPED: the figures beside hmm, as TINSMITH_HMM names no binary.")
    trials.referee.conclude()
