"""Each way to install the plugin does the main job in a clean profile, with the checkout hidden."""

import json
import os
import shlex
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TINSMITH_BUILD", ROOT / "build"))
UNSHARE = ["unshare", "--mount", "--net", *["--map-root-user"] * (os.geteuid() != 0)]
CONDA = Path(sys.prefix) if Path(sys.prefix, "conda-meta").is_dir() else None
QGIS_PROCESS = not CONDA and shutil.which("qgis_process.bin") or "qgis_process"
on_debian = pytest.mark.skipif(bool(CONDA), reason="this QGIS is conda's, and not in /usr")

IN_THE_DESKTOP = """
import os, traceback, sys
try:
    import pyplugin_installer, qgis.core
    from pyplugin_installer.installer_data import plugins, repositories
    manager = pyplugin_installer.instance()
{steps}
    qgis.core.QgsSettings().sync()
    assert qgis.core.QgsApplication.processingRegistry().algorithmById("tinsmith:greedy")
    os._exit(0)
except Exception:
    traceback.print_exc(file=sys.__stderr__)
    os._exit(1)
"""

INSTALL_FROM_REPOSITORY = """
    settings, group = qgis.core.QgsSettings(), pyplugin_installer.installer_data.reposGroup
    repositories.load()
    for name in repositories.all():
        settings.setValue(f"{{group}}/{{name}}/enabled", False)
    settings.setValue(f"{{group}}/Tinsmith/url", {url!r})
    manager.fetchAvailablePlugins(reloadMode=True)
    assert plugins.all()["tinsmith"]["status"] in ("new", "not installed")
    manager.installPlugin("tinsmith")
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
        self.mounts = [("-t", "tmpfs", "none", folder) for folder in (BUILD, ROOT)
                       if not (CONDA and CONDA.is_relative_to(folder))]
        self.environment = {"HOME": home, "XDG_RUNTIME_DIR": home, "PATH": "/usr/bin:/bin",
                            "LC_ALL": "C.UTF-8", "QT_QPA_PLATFORM": "offscreen"}
        if CONDA:
            # What activating it has set.
            self.environment |= {key: value for key, value in os.environ.items()
                                 if str(CONDA) in value}

    def run(self, *command):
        steps = [("mount", *mount) for mount in self.mounts] + [command]
        script = " && ".join(shlex.join(map(str, step)) for step in steps)
        return output(*UNSHARE, "sh", "-c", script, cwd=self.home, env=self.environment)

    def use_the_plugin_manager(self, steps):
        script = self.home / "install.py"
        script.write_text(IN_THE_DESKTOP.format(steps=steps))
        self.run("env", "QT_QPA_PLATFORM=xcb", "xvfb-run", "--auto-servernum",
                 "qgis", "--nologo", "--noversioncheck", "--noplugins", "--code", script)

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
    newcomer.use_the_plugin_manager(f"    manager.installFromZipFile({str(packages['.zip'])!r})")
    newcomer.check_the_main_job()


def foreign(package, path, changed=(), **label):
    """The ZIP as if built elsewhere, with a library that cannot be loaded."""
    with zipfile.ZipFile(package) as ours, zipfile.ZipFile(path, "w") as theirs:
        built = json.loads(ours.read("tinsmith/library.json")) | label
        files = {name: ours.read(name) for name in ours.namelist() if ".so" not in name}
        files |= {"tinsmith/library.json": json.dumps(built), f"tinsmith/{built['file']}": "?"}
        for name, content in (files | dict(changed)).items():
            theirs.writestr(name, content)
    return path


def test_the_zip_of_several_systems_from_a_plugin_repository(packages, newcomer, tmp_path):
    ours, served = packages[".zip"], tmp_path / "served"
    output(sys.executable, ROOT / "scripts/join_zips.py", "--url", served.as_uri(), "--output",
           served, foreign(ours, tmp_path / "another-linux.zip"), ours,
           foreign(ours, tmp_path / "windows.zip", system="Windows", file="tinsmith.dll"),
           foreign(ours, tmp_path / "mac.zip", system="Darwin", qgis="4.90.1", qt="6"))
    entries = ElementTree.parse(served / "plugins.xml").findall("pyqgis_plugin")
    assert len(entries) == 2 and entries[1].findtext("qgis_maximum_version") == "4.90.99"
    newcomer.use_the_plugin_manager(
        INSTALL_FROM_REPOSITORY.format(url=(served / "plugins.xml").as_uri()))
    [plugin] = newcomer.home.rglob("plugins/tinsmith")
    assert len(list(plugin.glob("libraries/*/library.json"))) == 4 and not list(plugin.glob("*.so"))
    newcomer.check_the_main_job()


def test_zips_that_do_not_belong_together_are_not_joined(packages, tmp_path):
    ours = packages[".zip"]
    older = foreign(ours, tmp_path / "older.zip", {"tinsmith/__init__.py": "pass"})
    for other, cause in (older, "different sources"), (ours, "Two ZIPs"), (__file__, "not a zip"):
        done = subprocess.run([sys.executable, ROOT / "scripts/join_zips.py", "--url", "file:///",
                               ours, other], cwd=tmp_path, text=True, capture_output=True)
        assert done.returncode == 1 and cause in done.stderr and "Traceback" not in done.stderr
    assert not (tmp_path / "dist").exists()


def test_the_smoke_test_of_the_release(packages):
    assert "triangles are within" in output(sys.executable, ROOT / "scripts/smoke_test.py",
                                            packages[".zip"])


def test_the_zip_uses_the_libraries_it_carries(packages, tmp_path):
    with zipfile.ZipFile(packages[".zip"]) as archive:
        archive.extractall(tmp_path)
    libraries = output("ldd", tmp_path / "tinsmith/libtinsmith.so")
    assert f"{tmp_path}/tinsmith/libtbb" in libraries and f"{tmp_path}/tinsmith/libhwy" in libraries
    # LASzip is either linked in, with its notices, or carried like the others.
    assert f"{tmp_path}/tinsmith/liblaszip" in libraries or \
        "Apache License" in (tmp_path / "tinsmith/LICENSE.laszip").read_text(encoding="utf-8")


@on_debian
def test_the_debian_package(packages, newcomer, tmp_path):
    output("dpkg-deb", "--extract", packages[".deb"], tmp_path / "tree")
    newcomer.overlay(tmp_path / "tree")
    newcomer.run(QGIS_PROCESS, "plugins", "enable", "tinsmith")
    newcomer.check_the_main_job()


@on_debian
def test_the_debian_package_asks_for_what_it_needs(packages):
    depends = output("dpkg-deb", "--field", packages[".deb"], "Depends")
    for name in "libqgis-core", "libgdal", "libgeos-c", "libhwy", "libtbb", "python3-qgis":
        assert name in depends
    assert "-dev" not in depends


@on_debian
def test_cmake_install(newcomer, tmp_path):
    output("cmake", "--install", BUILD, "--prefix", tmp_path / "tree/usr")
    newcomer.overlay(tmp_path / "tree")
    newcomer.run(QGIS_PROCESS, "plugins", "enable", "tinsmith")
    newcomer.check_the_main_job()
