"""Builds the missing tiles of a Tinsmith plan on a Dask cluster.

Each task runs qgis_process on one tile, so every worker needs QGIS with the plugin enabled, and
the plan folder, and its raster if it has one, under the same paths as here.
"""

import argparse
import hashlib
import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Optional

TILE_SIGNATURES = b"TINTILE\x01", b"TINTILE\x02"
LOOPBACK = "127.0.0.1"


def run_algorithm(program: Optional[str], name: str, **parameters: object) -> str:
    """Returns what it printed. Raises RuntimeError with its complaint if it fails."""
    # Debian 12's qgis_process is a wrapper that passes an option which the program rejects.
    program = program or shutil.which(f"{shutil.which('qgis_process')}.bin") or "qgis_process"
    command = [program, "run", f"tinsmith:{name}", "--",
               *(f"{key}={value}" for key, value in parameters.items())]
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True,
                              errors="replace", env={"QT_QPA_PLATFORM": "offscreen", **os.environ})
    except OSError as error:
        raise RuntimeError(f"cannot run {program} ({error.strerror}). Install QGIS, or give the "
                           "program's path in --qgis-process.") from None
    if done.returncode != 0:
        raise RuntimeError(done.stderr.strip() or f"{program} ended with status {done.returncode}")
    return done.stdout


def build_tile(tile: int, folder: str, program: Optional[str]) -> None:
    run_algorithm(program, "buildtiles", PLAN=folder, TILE=tile)


def unfinished_tiles(folder: Path) -> list[int]:
    """Starting QGIS only to find a tile finished would make resuming as slow as starting over."""
    try:
        plan = (folder / "plan.json").read_bytes()
        count = int(json.loads(plan)["tiles"])
    except (OSError, ValueError, LookupError, TypeError):
        raise RuntimeError(f"there is no plan in {folder}. Give the folder that "
                           "tinsmith:plantiles wrote.") from None
    digest = hashlib.sha256(plan).digest()

    def is_finished(tile: int) -> bool:
        try:
            data = (folder / "tiles" / f"{tile}.tile").read_bytes()
        except OSError:
            return False
        return (data.startswith(TILE_SIGNATURES)
                and data.startswith(digest + tile.to_bytes(8, "little"), 8)
                and data[-32:] == hashlib.sha256(data[:-32]).digest())

    return [tile for tile in range(count) if not is_finished(tile)]


def wait_for_scheduler_file(path: Path, seconds: float) -> None:
    """Dask itself would wait for ever, also for a file that is empty or is not a scheduler's."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            if json.loads(path.read_bytes())["address"]:
                return
        except (OSError, ValueError, LookupError, TypeError):
            pass
        if time.monotonic() >= deadline:
            raise RuntimeError(f"no scheduler wrote the scheduler file {path} within {seconds:g} "
                               "seconds. Check the path and that the scheduler has started, or "
                               "raise --timeout.")
        time.sleep(0.2)


def connect(options: argparse.Namespace, stack: ExitStack) -> Any:
    from distributed import Client, LocalCluster

    if options.scheduler_file:
        wait_for_scheduler_file(Path(options.scheduler_file), options.timeout)
    if options.scheduler or options.scheduler_file:
        try:
            return stack.enter_context(
                Client(options.scheduler, scheduler_file=options.scheduler_file,
                       timeout=options.timeout))
        except (OSError, ValueError) as error:
            raise RuntimeError(f"cannot reach the scheduler ({error}). Check its address, and "
                               "that it is running.") from None
    # The workers only wait for qgis_process, so they need no processes of their own.
    cluster = LocalCluster(n_workers=options.workers, threads_per_worker=1, processes=False,
                           protocol="tcp://", host=LOOPBACK, dashboard_address=f"{LOOPBACK}:0",
                           worker_dashboard_address=f"{LOOPBACK}:0",
                           scheduler_kwargs={"dashboard": False})
    return stack.enter_context(Client(stack.enter_context(cluster)))


def build_on_cluster(folder: Path, tiles: list[int], options: argparse.Namespace) -> None:
    try:
        from distributed import as_completed
    except ImportError:
        raise RuntimeError("Dask is not installed. Install python3-distributed, or \"distributed\" "
                           "with pip or conda.") from None

    with ExitStack() as stack:
        client = connect(options, stack)
        print(f"Building {len(tiles)} tiles on {client.scheduler.address}", flush=True)
        if not client.nthreads():
            print("Waiting for a worker to join.", flush=True)
        # Impure, or Dask could answer from memory for a tile that has since been deleted.
        tasks = client.map(build_tile, tiles, folder=str(folder), program=options.qgis_process,
                           retries=options.retries, pure=False)
        numbers = dict(zip(tasks, tiles))
        for done, task in enumerate(as_completed(tasks), 1):
            if task.status in ("error", "cancelled"):
                cause = task.exception() if task.status == "error" else "it was cancelled"
                raise RuntimeError(f"tile {numbers[task]} failed: {cause}\n"
                                   "The finished tiles are kept; run this again to go on.")
            print(f"Tile {numbers[task]} is finished ({done} of {len(tiles)})", flush=True)
            # The result is on the disk, so Dask need not make it again if its worker is lost.
            task.release()


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plan", type=Path, help="the folder that tinsmith:plantiles wrote")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--scheduler", metavar="ADDRESS",
                       help="such as tcp://head:8786; without one, a local cluster is started")
    where.add_argument("--scheduler-file", metavar="FILE", help="as written by the scheduler")
    where.add_argument("--workers", type=int, default=2,
                       help="tiles built at once by a local cluster (default: %(default)s)")
    parser.add_argument("--timeout", type=float, default=30, metavar="SECONDS",
                        help="the wait for the scheduler and its file (default: %(default)s)")
    parser.add_argument("--retries", type=int, default=2,
                        help="further tries for a tile that fails (default: %(default)s)")
    parser.add_argument("--qgis-process", metavar="PROGRAM",
                        help="on every machine (default: the one on its PATH)")
    parser.add_argument("--output", metavar="MESH", help="merge the tiles into this file")
    options = parser.parse_args()
    if options.workers < 1 or options.retries < 0:
        parser.error("--workers must be at least 1, and --retries at least 0")
    if not 0 < options.timeout < float("inf"):
        parser.error("--timeout must be a number of seconds above 0")
    if options.qgis_process and os.path.dirname(options.qgis_process):
        options.qgis_process = os.path.abspath(options.qgis_process)
    return options


def main() -> None:
    options = parse_arguments()
    folder = options.plan.absolute()
    try:
        if tiles := unfinished_tiles(folder):
            build_on_cluster(folder, tiles, options)
        if missing := unfinished_tiles(folder):
            raise RuntimeError(f"the workers built tile {missing[0]}, but it is not in {folder}. "
                               "Check that every machine shares that folder.")
        print("All tiles are finished.", flush=True)
        if options.output:
            print(run_algorithm(options.qgis_process, "mergetiles", PLAN=folder,
                                OUTPUT=options.output))
    except RuntimeError as error:
        sys.exit(f"{Path(sys.argv[0]).name}: {error}")
    except KeyboardInterrupt:
        sys.exit("Interrupted. The finished tiles are kept; run this again to go on.")


if __name__ == "__main__":
    main()
