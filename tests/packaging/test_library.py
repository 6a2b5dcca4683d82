"""The core as a library: examples/cone, built in both ways where Qt and QGIS cannot be found."""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TINSMITH_BUILD", ROOT / "build"))


def call(*command):
    done = subprocess.run(command, text=True, capture_output=True, timeout=1800)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def build(source, folder, *settings):
    absent = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
              for name in ("Qt5", "Qt6", "QGISCore", "GDAL", "GTest")]
    call("cmake", "-S", source, "-B", folder, "-G", "Ninja", *absent, *settings)
    call("ninja", "-C", folder, "-j", os.environ.get("TINSMITH_JOBS", str(os.cpu_count())))


def check_example(folder, *settings):
    build(ROOT / "examples/cone", folder, *settings)
    libraries = call("ldd", folder / "cone")
    assert not any(name in libraries for name in ("libQt", "libqgis", "libgdal"))

    cards = [line.split() for line in call(folder / "cone").splitlines()]
    x, y, z = np.array([card[2:] for card in cards if card[0] == "ND"], float).T
    assert 50 < len(z) < 1000 and z.max() == 50
    assert np.allclose(z, 50 - np.hypot(x - 50.5, y - 50.5))


@pytest.fixture
def installed(tmp_path):
    """The setting that finds the core, which was installed and then moved."""
    call("cmake", "--install", BUILD, "--component", "core", "--prefix", tmp_path / "prefix")
    return f"-DCMAKE_PREFIX_PATH={(tmp_path / 'prefix').rename(tmp_path / 'moved')}"


def test_find_package(tmp_path, installed):
    check_example(tmp_path / "build", installed)


def test_a_program_written_for_the_release(tmp_path, installed):
    build(ROOT / "tests/released/program", tmp_path / "build", installed)
    call(tmp_path / "build/program")


@pytest.mark.skipif(not os.environ.get("TINSMITH_LONG_TESTS"),
                    reason="it compiles the core again: run scripts/test-shipping fetch")
def test_fetch_content(tmp_path):
    # A repository of the files as they are now, committed or not, and of the core's files only.
    source = tmp_path / "tinsmith"
    for folder in "cmake", "core":
        shutil.copytree(ROOT / folder, source / folder)
    shutil.copy(ROOT / "CMakeLists.txt", source)
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@localhost",
           "-c", "commit.gpgsign=false"]
    call(*git, "init", "--initial-branch=main")
    call(*git, "add", ".")
    call(*git, "commit", "--message=Core")
    check_example(tmp_path / "build", f"-DTINSMITH_GIT={source.as_uri()}")
