"""Runs clang-tidy for scripts/lint, on all the files of a target at once.

clang-tidy spends nearly all its time in the headers of the standard library, GoogleTest and QGIS.
So they are parsed once, in a generated file that includes a whole target, and tidy_scope.cpp keeps
the checks out of them.
"""
import argparse
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-19"
SCOPE = ROOT / "scripts/tidy_scope.cpp"
COMPILE_ERROR = re.compile(r"^(.+?):\d+:\d+: error: .*\[clang-diagnostic-error\]$", re.MULTILINE)
INCLUDE = re.compile(r'^#include "(.+)"$', re.MULTILINE)
# Programs cannot share a translation unit, nor can Highway's code, which includes itself again.
ALONE = re.compile(r"int (main|LLVMFuzzerTestOneInput)\(|hwy/foreach_target\.h")

Flags = tuple[str, ...]


def parsing_flags(command: str) -> Flags:
    """The options that affect parsing. Warnings and precompiled headers are the compiler's own."""
    kept = []
    words = iter(shlex.split(command))
    for word in words:
        if word == "-isystem":
            kept += [word, next(words)]
        elif word.startswith(("-D", "-I", "-U", "-std=", "-fPI", "-m")):
            kept.append(word)
    return tuple(kept)


def sources_in(file: Path) -> list[Path]:
    """A unity build compiles generated files, each of which includes the sources of a folder."""
    if file.parent.name != "Unity":
        return [file]
    return [Path(name) for name in INCLUDE.findall(file.read_text(encoding="utf-8"))]


def read_database(build: Path) -> dict[Path, Flags]:
    entries = json.loads((build / "compile_commands.json").read_text())
    database: dict[Path, Flags] = {}
    for entry in entries:
        for source in sources_in(Path(entry["file"])):
            # A benchmark that borrows a source of the tests must not part it from the others.
            database.setdefault(source.resolve(), parsing_flags(entry["command"]))
    return database | {SCOPE: ("-std=c++17", "-fno-rtti", "-isystem", str(clang_headers()))}


def clang_headers() -> Path:
    return Path(shutil.which(TIDY) or TIDY).resolve().parents[1] / "include"


def tidy_command(build: Path, database: dict[Path, Flags]) -> list[str]:
    """Builds the plugin if need be. Without Clang's headers the same is found more slowly."""
    ours = f"^{re.escape(str(ROOT))}/(core|examples|plugin|ui|tests|scripts)/"
    command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={ours}"]
    if not all((clang_headers() / part).is_dir() for part in ("clang", "llvm")):
        return command
    plugin = build / f"{TIDY}-scope.so"
    if not plugin.exists() or plugin.stat().st_mtime < SCOPE.stat().st_mtime:
        # Under another name at first, as a second run must not load half of it.
        draft = plugin.with_suffix(f".{os.getpid()}")
        subprocess.run(["c++", "-shared", "-fPIC", *database[SCOPE], str(SCOPE), "-o", str(draft)],
                       check=True)
        draft.replace(plugin)
    return [*command, f"--load={plugin}"]


def flags_for(file: Path, database: dict[Path, Flags]) -> Flags:
    """A header takes the flags of the source nearest to it in the tree."""
    return database[max(database, key=lambda source: len(os.path.commonpath([file, source])))]


def batches(files: list[Path], database: dict[Path, Flags]) -> list[tuple[list[Path], Flags]]:
    grouped = defaultdict(list)
    for file in sorted(files):
        text = file.read_text(encoding="utf-8")
        if file.suffix == ".h" and "HWY_TARGET_TOGGLE" in text:
            continue
        group = file if ALONE.search(text) else None
        grouped[group, flags_for(file, database)].append(file)
    return [(members, flags) for (_, flags), members in grouped.items()]


def findings(command: list[str], files: list[Path], flags: Flags, build: Path) -> str:
    """What clang-tidy objects to; empty if nothing."""
    with tempfile.TemporaryDirectory() as folder:
        unit = Path(folder, "unit.cpp")
        unit.write_text("".join(f'#include "{file}"\n' for file in files), encoding="utf-8")
        run = subprocess.run([*command, str(unit), "--", "-w", "-ferror-limit=0", *flags],
                             cwd=build, capture_output=True, encoding="utf-8", errors="replace")
    if run.returncode == 0:
        return ""

    # Two folders may each have a private name that the other has too. Check those apart.
    folders = sorted({file.parent for file in files})
    broken = {Path(name).parent for name in COMPILE_ERROR.findall(run.stdout)}
    if broken and len(folders) > 1:
        apart = [folder for folder in folders if folder in broken]
        if len(apart) in (0, len(folders)):
            apart = folders[::2]
        parts = ([file for file in files if (file.parent in apart) == side] for side in (0, 1))
        return "".join(findings(command, part, flags, build) for part in parts)
    return run.stdout or run.stderr or f"clang-tidy failed on {files[0].parent}\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()

    build = arguments.build.resolve()
    database = read_database(build)
    command = tidy_command(build, database)
    work = batches([file.resolve() for file in arguments.files], database)
    work.sort(key=lambda batch: -len(batch[0]))
    clean = True
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for text in pool.map(lambda batch: findings(command, batch[0], batch[1], build), work):
            print(text, end="", flush=True)
            clean = clean and not text
    return 0 if clean else 1


if __name__ == "__main__":
    sys.exit(main())
