"""The provider and its loader, as QGIS sees them."""

import configparser
import json
import sys

import pytest
from qgis.core import Qgis, QgsApplication

from harness import ROOT, algorithm
from inputs import written


def provider():
    return QgsApplication.processingRegistry().providerById("tinsmith")


def test_the_loader_unloads_and_loads_again(loader):
    loader.unload()
    assert provider() is None
    loader.initProcessing()
    loader.initGui()
    assert algorithm("greedy") is not None


@pytest.fixture
def package(tmp_path, monkeypatch):
    """Gives the loader an empty folder, and adds to it the label of a build, with some changes."""
    module = sys.modules["tinsmith"]
    built = json.loads((module.FOLDER / "library.json").read_text())
    built["file"] = str(module.FOLDER / built["file"])
    monkeypatch.setattr(module, "FOLDER", tmp_path)
    return lambda folder, **change: written(tmp_path / folder / "library.json",
                                            json.dumps(built | change))


@pytest.mark.parametrize("change, cause", [
    ({"qgis": "3.4.0"}, "is for QGIS 3.4.0"), ({"qt": "4"}, "(Qt 4, Linux"),
    ({"system": "Darwin", "machine": "aarch64"}, "macOS arm64)"),
    ({"machine": "riscv64"}, "Linux riscv64)"), ({"file": "absent.so"}, "absent.so")])
@pytest.mark.parametrize("folder", ["", "libraries/one"])
def test_a_library_that_does_not_fit_is_named_plainly(package, capfd, folder, change, cause):
    package(folder, **change)
    loader = sys.modules["tinsmith"].classFactory(None)
    loader.initProcessing()
    loader.initGui()
    message = capfd.readouterr().err
    assert f"in QGIS {Qgis.version().split('-')[0]} (Qt " in message
    assert cause in message and message.count("build it from source") == 1


def test_the_loader_picks_the_library_that_fits(package, tmp_path):
    package("libraries/a", system="Windows", file="tinsmith.dll")
    package("libraries/b", file="of another distribution.so")
    written(tmp_path / "libraries/c/library.json", "[")
    package("libraries/d")
    assert sys.modules["tinsmith"].load_library().tinsmith_load


def test_only_linux_needs_the_very_same_release_of_qgis():
    target = sys.modules["tinsmith"].Target.of
    for system, qgis, fits in [("Windows", "3.44.9", True), ("Windows", "3.42.7", False),
                               ("Linux", "3.44.9", False), ("Linux", "3.44.7-Solothurn", True)]:
        assert target(system, "AMD64", "3.44.7", "5").fits(
            target(system, "x86_64", qgis, "5.15.2")) == fits


def test_the_version_and_the_icon():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    assert provider().versionInfo() == metadata["general"]["version"]
    recipe = (ROOT / "packaging/conda/recipe.yaml").read_text(encoding="utf-8")
    assert f"  version: {provider().versionInfo()}\n" in recipe
    assert not provider().icon().pixmap(24).isNull()


def test_everything_has_help():
    for each in provider().algorithms():
        assert each.shortHelpString() and each.tags()
        for parameter in each.parameterDefinitions():
            assert parameter.help(), parameter.name()


def test_a_builder_shows_few_parameters():
    shown = [p.name() for p in algorithm("greedy").parameterDefinitions()
             if not p.flags() & p.FlagAdvanced]
    assert shown == ["INPUT", "TOLERANCE", "OUTPUT", "BREAKLINES", "BOUNDARY"]


def test_every_dialog_folds_all_but_a_few_parameters():
    for each in provider().algorithms():
        shown = [p for p in each.parameterDefinitions() if not p.flags() & p.FlagAdvanced]
        assert len(shown) <= 8, each.id()
