"""Each way to install the plugin does the main job in a clean profile, with the checkout hidden."""

import json
import os
import shlex
import shutil
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TINSMITH_BUILD", ROOT / "build"))
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"
UNSHARE = ["unshare", "--mount", "--net", *["--map-root-user"] * (os.geteuid() != 0)]

INSTALL_FROM_ZIP = """
import os, traceback, sys
try:
    import pyplugin_installer, qgis.core
    pyplugin_installer.instance().installFromZipFile({zip!r})
    qgis.core.QgsSettings().sync()
    assert qgis.core.QgsApplication.processingRegistry().algorithmById("tinsmith:greedy")
    os._exit(0)
except Exception:
    traceback.print_exc(file=sys.__stderr__)
    os._exit(1)
"""


def output(*command, **options):
    done = subprocess.run(command, text=True, capture_output=True, stdin=subprocess.DEVNULL,
                          timeout=600, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Newcomer:
    """A user with an empty home, no network, and no sight of the checkout or the build."""

    def __init__(self, home):
        self.home = home
        self.mounts = [("-t", "tmpfs", "none", folder) for folder in (BUILD, ROOT)]

    def run(self, *command):
        steps = [("mount", *mount) for mount in self.mounts] + [command]
        script = " && ".join(shlex.join(map(str, step)) for step in steps)
        return output(*UNSHARE, "sh", "-c", script, cwd=self.home, env={
            "HOME": self.home, "XDG_RUNTIME_DIR": self.home, "PATH": "/usr/bin:/bin",
            "LC_ALL": "C.UTF-8", "QT_QPA_PLATFORM": "offscreen"})

    def overlay(self, tree):
        """Makes the tree's /usr part of this user's."""
        self.mounts.append(("-t", "overlay", "-o", f"lowerdir={tree}/usr:/usr", "none", "/usr"))

    def check_the_main_job(self):
        row, column = np.indices((30, 40))
        np.savetxt(self.home / "dem.asc", np.hypot(row - 12, column - 20), comments="",
                   header="ncols 40\nnrows 30\nxllcorner 0\nyllcorner 0\ncellsize 1")
        report = self.run(QGIS_PROCESS, "--json", "run", "tinsmith:compact", "--",
                          "INPUT=dem.asc", "TOLERANCE=0.2", "OUTPUT=tin.2dm")
        results = json.loads(report)["results"]
        assert 0 < results["MAX_ERROR"] <= 0.2001
        assert (self.home / "tin.2dm").read_text().count("E3T") == results["TRIANGLES"] < 200


@pytest.fixture
def newcomer(tmp_path):
    if subprocess.run([*UNSHARE, "true"], capture_output=True).returncode:
        pytest.skip("no mount namespaces here, so the checkout cannot be hidden")
    (tmp_path / "home").mkdir(0o700)
    return Newcomer(tmp_path / "home")


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    dist = tmp_path_factory.mktemp("dist")
    output(ROOT / "scripts/package", dist)
    return {path.suffix: path for path in dist.iterdir()}


def test_the_zip_through_the_plugin_manager(packages, newcomer):
    script = newcomer.home / "install.py"
    script.write_text(INSTALL_FROM_ZIP.format(zip=str(packages[".zip"])))
    newcomer.run("env", "QT_QPA_PLATFORM=xcb", "xvfb-run", "--auto-servernum",
                 "qgis", "--nologo", "--noversioncheck", "--noplugins", "--code", script)
    newcomer.check_the_main_job()


def test_the_zip_uses_the_libraries_it_carries(packages, tmp_path):
    with zipfile.ZipFile(packages[".zip"]) as archive:
        archive.extractall(tmp_path)
    libraries = output("ldd", tmp_path / "tinsmith/libtinsmith.so")
    assert f"{tmp_path}/tinsmith/libtbb" in libraries and f"{tmp_path}/tinsmith/libhwy" in libraries
    # LASzip is either linked in, with its notices, or carried like the others.
    assert f"{tmp_path}/tinsmith/liblaszip" in libraries or \
        "Apache License" in (tmp_path / "tinsmith/LICENSE.laszip").read_text(encoding="utf-8")


def test_the_debian_package(packages, newcomer, tmp_path):
    output("dpkg-deb", "--extract", packages[".deb"], tmp_path / "tree")
    newcomer.overlay(tmp_path / "tree")
    newcomer.run(QGIS_PROCESS, "plugins", "enable", "tinsmith")
    newcomer.check_the_main_job()


def test_the_debian_package_asks_for_what_it_needs(packages):
    depends = output("dpkg-deb", "--field", packages[".deb"], "Depends")
    for name in "libqgis-core", "libgdal", "libgeos-c", "libhwy", "libtbb", "python3-qgis":
        assert name in depends
    assert "-dev" not in depends


def test_cmake_install(newcomer, tmp_path):
    output("cmake", "--install", BUILD, "--prefix", tmp_path / "tree/usr")
    newcomer.overlay(tmp_path / "tree")
    newcomer.run(QGIS_PROCESS, "plugins", "enable", "tinsmith")
    newcomer.check_the_main_job()
