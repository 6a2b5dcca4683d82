"""The Dask driver, with a real scheduler and real workers on loopback."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from harness import BUILD, ROOT
from inputs import hills, point_layer, raster, scattered

DRIVER = [sys.executable, "-B", BUILD / "qgis-plugins/tinsmith/dask_tiles.py",
          "--qgis-process", ROOT / "scripts/qgis-process"]
GUARD = """
import sys

def keep_to_loopback(event, given):
    if event in ("socket.bind", "socket.connect") and isinstance(given[1], tuple):
        assert given[1][0] == "127.0.0.1", given

sys.addaudithook(keep_to_loopback)
"""


@pytest.fixture(autouse=True)
def loopback_only(tmp_path, monkeypatch):
    """Every Python started from here fails rather than use another address."""
    (tmp_path / "sitecustomize.py").write_text(GUARD)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)


@pytest.fixture
def start():
    """Starts a process in a group of its own, and kills what is left of that afterwards."""
    started = []

    def launch(*command, **options):
        started.append(subprocess.Popen(command, start_new_session=True, text=True, **options))
        return started[-1]

    yield launch
    for process in started:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.fixture
def plan(run, tmp_path, request):
    """plan(NAME) makes a folder with the same plan of four tiles."""
    ground = (point_layer(scattered(1000)) if getattr(request, "param", None) == "points"
              else raster(tmp_path / "dem.tif", hills(30, 30)))
    return lambda name: Path(run("plantiles", INPUT=ground, TOLERANCE=0.3, TILE_SIZE=16,
                                 OUTPUT=tmp_path / name)["OUTPUT"])


def wait_for(condition):
    deadline = time.monotonic() + 240
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_building(worker):
    children = Path(f"/proc/{worker.pid}/task").glob("*/children")
    try:
        return any(b"buildtiles" in Path(f"/proc/{child}/cmdline").read_bytes()
                   for path in children for child in path.read_text().split())
    except OSError:
        return False


def drive(*words):
    return subprocess.run([*DRIVER, *words], text=True, capture_output=True, timeout=600)


@pytest.mark.parametrize("plan", ["raster", "points"], indirect=True)
def test_losing_a_worker_gives_the_same_mesh_as_one_process(run, plan, start, tmp_path):
    on_loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    contact = tmp_path / "scheduler.json"
    start(sys.executable, "-m", "distributed.cli.dask_scheduler", "--port", "0",
          "--scheduler-file", contact, *on_loopback)
    wait_for(lambda: contact.exists() and contact.read_text().rstrip().endswith("}"))
    address = json.loads(contact.read_text())["address"]
    assert address.startswith("tcp://127.0.0.1:")
    workers = [start(sys.executable, "-m", "distributed.cli.dask_worker", address, "--no-nanny",
                     "--nthreads", "1", "--local-directory", tmp_path, *on_loopback)
               for _ in range(2)]

    shared = plan("shared")
    driver = start(*DRIVER, shared, "--scheduler", address, "--retries", "0",
                   "--output", tmp_path / "dask.ply")
    wait_for(lambda: any(map(is_building, workers)) or driver.poll() is not None)
    os.killpg(next(filter(is_building, workers)).pid, signal.SIGKILL)
    assert len(list(shared.glob("tiles/*.tile"))) < 4
    assert driver.wait(600) == 0

    run("mergetiles", PLAN=run("buildtiles", PLAN=plan("alone"))["PLAN"],
        OUTPUT=tmp_path / "alone.ply")
    assert (tmp_path / "dask.ply").read_bytes() == (tmp_path / "alone.ply").read_bytes()


def test_a_local_cluster_builds_only_what_is_missing_or_damaged(run, plan):
    folder = plan("plan")
    run("buildtiles", PLAN=folder)
    good = (folder / "tiles/2.tile").read_bytes()
    (folder / "tiles/2.tile").write_bytes(good[:-1])
    done = drive(folder, "--workers", "1")
    assert done.returncode == 0, done.stderr
    assert "Building 1 tiles on tcp://127.0.0.1:" in done.stdout
    assert (folder / "tiles/2.tile").read_bytes() == good


def test_failures_name_their_cause(plan, tmp_path):
    done = drive(tmp_path)
    assert done.returncode == 1 and "there is no plan" in done.stderr
    done = drive(plan("plan"), "--qgis-process", tmp_path / "absent", "--retries", "0")
    assert done.returncode == 1 and "failed: cannot run" in done.stderr


@pytest.mark.parametrize("content", [None, "", "[]"])
def test_a_scheduler_file_that_never_comes(plan, tmp_path, content):
    path = tmp_path / "scheduler.json"
    if content is not None:
        path.write_text(content)
    done = subprocess.run([*DRIVER, plan("plan"), "--scheduler-file", path, "--timeout", "0.1"],
                          text=True, capture_output=True, timeout=120)
    assert done.returncode == 1 and f"no scheduler wrote the scheduler file {path}" in done.stderr
