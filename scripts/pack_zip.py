#!/usr/bin/env python3
"""Packs a built plugin as a ZIP for QGIS's plugin manager, on any system.

A ZIP cannot ask for packages, so it carries the libraries that QGIS does not bring.
"""
import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from configparser import ConfigParser
from pathlib import Path

CARRIED = r"lib(?:hwy|laszip|tbb)\.\S+"
CONDA = os.environ.get("CONDA_PREFIX")

#: The name of a package, and the files of its licence.
Licence = tuple[str, list[Path]]


def output(*command: object, **environment: str) -> str:
    return subprocess.run(list(map(str, command)), env=os.environ | environment, text=True,
                          stdout=subprocess.PIPE, check=True).stdout


def carried_by(plugin: Path) -> list[Path]:
    if sys.platform == "win32":
        return []  # vcpkg's are static.
    if sys.platform == "darwin":
        found = re.findall(rf"^\s+(\S*/{CARRIED})", output("otool", "-L", plugin), re.M)
        return [Path(each.replace("@rpath", f"{CONDA}/lib")) for each in found]
    return list(map(Path, re.findall(rf"^\s+{CARRIED} => (\S+)", output("ldd", plugin), re.M)))


def licence_of(library: Path) -> Licence:
    real = library.resolve()
    if CONDA and real.is_relative_to(Path(CONDA).resolve()):
        for record in Path(CONDA).glob("conda-meta/*.json"):
            package = json.loads(record.read_text(encoding="utf-8"))
            if f"lib/{real.name}" in package["files"]:
                notices = Path(package["extracted_package_dir"]).glob("info/licenses/**/*")
                return package["name"], sorted(notices)
    elif shutil.which("dpkg-query"):
        name = output("dpkg-query", "--search", real).partition(":")[0]
        return name, [Path("/usr/share/doc", name, "copyright")]
    return library.name, []


def licences_of_vcpkg(build: Path) -> Iterator[Licence]:
    for notice in build.glob("vcpkg_installed/*-static*/share/*/copyright"):
        yield notice.parent.name, [notice]


def pack(build: Path, distribution: str, stage: Path, folder: Path) -> str:
    # With DESTDIR, even an absolute TINSMITH_PLUGIN_DIR is inside the stage.
    output("cmake", "--install", build, "--config", "Release", "--component", "plugin", "--strip",
           DESTDIR=str(stage))
    [label] = stage.rglob("library.json")
    plugin, built = label.parent, json.loads(label.read_text(encoding="utf-8"))
    libraries = carried_by(plugin / built["file"])
    for library in libraries:
        shutil.copyfile(library, plugin / library.name)
    for name, notices in [*map(licence_of, libraries), *licences_of_vcpkg(build)]:
        if text := b"\n".join(each.read_bytes() for each in notices if each.is_file()):
            (plugin / f"LICENSE.{name}").write_bytes(text)
        else:
            print(f"This system lacks the licence of {name}: add it before passing the ZIP on.",
                  file=sys.stderr)

    metadata = ConfigParser(interpolation=None)
    metadata.read(plugin / "metadata.txt", encoding="utf-8")
    series = built["qgis"].rpartition(".")[0]
    name = f"tinsmith-{metadata['general']['version']}-qgis{series}-{distribution}"
    return shutil.make_archive(str(folder / name), "zip", plugin.parent, plugin.name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("distribution", help="ends the ZIP's name, such as debian12-amd64")
    parser.add_argument("folder", type=Path, help="gets the ZIP")
    given = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as stage:
            print(pack(given.build, given.distribution, Path(stage), given.folder.resolve()))
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
