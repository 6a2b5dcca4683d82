"""The manual's commands, as typed: each page's in their order, in a folder of made-up files.

Starting QGIS for each is too slow for CI, so there only a model goes through the shell, and the
rest is parsed as the shell would and run here. scripts/test-shipping sends all through the shell.
"""

import os
import re
import shlex
import shutil
import subprocess

import pytest

from example_files import write_examples
from harness import BUILD, ROOT, Runner, algorithm

PROGRAM = "scripts/qgis-process"
PAGES = {path.name: path.read_text(encoding="utf-8")
         for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
COMMANDS = {name: found for name, page in PAGES.items()
            if (found := re.findall(rf"^    ({PROGRAM} (?:.*\\\n)*.*)", page, re.M))}


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    write_examples(folder, Runner(folder, None))
    return folder


def parsed(command):
    """The algorithm's id or file, and its parameters. Of a repeated one, the list of its values."""
    _, verb, name, dashes, *pairs = shlex.split(command.replace("\\\n", ""))
    assert (verb, dashes) == ("run", "--"), command
    given = {}
    for key, value in (pair.split("=", 1) for pair in pairs):
        given.setdefault(key, []).append(value)
    return name, {key: values if values[1:] else values[0] for key, values in given.items()}


@pytest.mark.parametrize("page", COMMANDS)
def test_the_commands_work_as_typed(page, examples, run, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(examples, tmp_path / "checkout"))
    for folder in "scripts", "ui":
        os.symlink(ROOT / folder, folder)
    for command in COMMANDS[page]:
        name, given = parsed(command)
        ours = algorithm(name.removeprefix("tinsmith:"))
        if not ours or os.environ.get("TINSMITH_LONG_TESTS"):
            done = subprocess.run(command, shell=True, text=True, capture_output=True,
                                  env=os.environ | {"TINSMITH_BUILD": str(BUILD)})
            assert done.returncode == 0, f"{command}\n{done.stderr}"
        else:
            # The harness would otherwise supply an output that the command lacks.
            ok, outcome = run.attempt(ours.name(), **{"OUTPUT": None} | given)
            assert ok, f"{command}\n{outcome.error}"
        for key, value in given.items() if ours else ():
            # qgis_process passes over a name that it does not know.
            assert ours.parameterDefinition(key), f"{command}\n{key} is no parameter"
            assert not ours.parameterDefinition(key).isDestination() or os.path.exists(value)


def test_no_command_calls_the_wrapper_that_is_broken_on_debian_12():
    assert len(COMMANDS["recipes.md"]) >= 6
    assert not [name for name, page in PAGES.items() if "qgis_process run" in page]
