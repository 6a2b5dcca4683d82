"""clang-tidy as scripts/lint runs it, kept out of the libraries' headers, still finds faults."""
import os
import re
import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TINSMITH_BUILD", ROOT / "build"))
sys.path.insert(0, str(ROOT / "scripts"))
import tidy  # noqa: E402


@pytest.mark.skipif(not shutil.which(tidy.TIDY), reason="scripts/lint installs clang-tidy")
def test_each_planted_fault_is_found(tmp_path, monkeypatch):
    text = Path(__file__).with_name("faults.txt").read_text()
    planted = {(str(number), check) for number, line in enumerate(text.splitlines(), 1)
               for check in re.findall(r"// ([a-z]+-[a-z-]+)$", line)}
    header = tmp_path / "core/faults.h"
    header.parent.mkdir()
    header.write_text(text)
    shutil.copy(ROOT / ".clang-tidy", tmp_path)
    monkeypatch.setattr(tidy, "ROOT", tmp_path)

    command = tidy.tidy_command(BUILD, tidy.read_database(BUILD))
    report = tidy.findings(command, [header], ("-std=c++20",), BUILD)
    found = set(re.findall(r"faults\.h:(\d+):\d+: error: .*\[([\w-]+),", report))
    assert planted and not planted - found, report
