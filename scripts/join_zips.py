#!/usr/bin/env python3
"""Joins the ZIPs of several systems into one, and lists it in a plugins.xml.

QGIS's plugin manager chooses by the version of QGIS and not by the system, so it gets one ZIP
with a folder for each library, and the loader picks.
"""
import argparse
import json
import re
import sys
from configparser import ConfigParser
from pathlib import Path
from urllib.parse import quote, urlsplit
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, is_zipfile

LABEL = "tinsmith/library.json"
#: What differs between systems: the libraries, their label and their licences.
OWN = re.compile(r"tinsmith/(library\.json|LICENSE\.[^/]+|[^/]+\.(dll|dylib|so)(\.\d+)*)")

Files = dict[str, bytes]


def read(path: Path) -> Files:
    if path.exists() and not is_zipfile(path):
        raise ValueError(f"{path} is not a zip file.")
    with ZipFile(path) as archive:
        if LABEL not in archive.namelist():
            raise ValueError(f"{path} is not the ZIP of one system, as scripts/pack_zip.py makes.")
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def code_of(files: Files) -> dict[str, list[bytes]]:
    """By lines, as a checkout on Windows may end them otherwise."""
    return {name: content.splitlines() for name, content in files.items()
            if name.endswith((".py", "metadata.txt"))}


def join(paths: list[Path]) -> Files:
    joined: Files = {}
    for path in paths:
        files = read(path)
        if joined and code_of(files) != code_of(joined):
            raise ValueError(f"{path} and {paths[0]} were built from different sources.")
        folder = "tinsmith/libraries/" + re.sub(r"^tinsmith-.*?-(?=qgis)", "", path.stem)
        if f"{folder}/library.json" in joined:
            raise ValueError(f"Two ZIPs are named {path.name}. Give each the name of its system.")
        for name, content in files.items():
            own = OWN.fullmatch(name)
            joined.setdefault(f"{folder}/{own[1]}" if own else name, content)
    return joined


def listing(files: Files, about: dict[str, str], name: str, url: str) -> ElementTree.ElementTree:
    """An entry for each series of QGIS that has a library, so that no other is offered the ZIP."""
    plugins = ElementTree.Element("plugins")
    versions = (json.loads(files[each])["qgis"] for each in files if each.endswith("/library.json"))
    for series in sorted({version.rpartition(".")[0] for version in versions}):
        plugin = ElementTree.SubElement(plugins, "pyqgis_plugin", name=about["name"],
                                        version=about["version"])
        fields = {key: about[key]
                  for key in ("description", "about", "version", "category", "tags")}
        fields |= {"author_name": about["author"], "file_name": name,
                   "download_url": f"{url.rstrip('/')}/{quote(name)}",
                   "qgis_minimum_version": f"{series}.0", "qgis_maximum_version": f"{series}.99",
                   "supports_qt6": "True"}
        for key, value in fields.items():
            ElementTree.SubElement(plugin, key).text = value
    ElementTree.indent(plugins)
    return ElementTree.ElementTree(plugins)


def publish(files: Files, url: str, folder: Path) -> None:
    metadata = ConfigParser(interpolation=None)
    metadata.read_string(files["tinsmith/metadata.txt"].decode())
    about = dict(metadata["general"])
    # The plugin manager takes all before the first dot for the name of the plugin's folder.
    name = f"tinsmith.{about['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with ZipFile(folder / name, "w", ZIP_DEFLATED) as archive:
        for member, content in sorted(files.items()):
            archive.writestr(member, content)
    listing(files, about, name, url).write(folder / "plugins.xml", "utf-8", xml_declaration=True)
    print(folder / name, folder / "plugins.xml", sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", required=True, help="the folder that the ZIP will be served from")
    parser.add_argument("--output", type=Path, default=Path("dist/repository"),
                        help="gets both files; dist/repository by default")
    parser.add_argument("zips", type=Path, nargs="+", metavar="ZIP")
    given = parser.parse_args()
    if urlsplit(given.url).scheme not in ("https", "http", "file"):
        parser.error("--url must begin with https://, http:// or file://")
    try:
        publish(join(given.zips), given.url, given.output)
    except (OSError, ValueError, BadZipFile) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
