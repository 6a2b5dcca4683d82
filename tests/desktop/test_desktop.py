"""Starts the real QGIS desktop, on a virtual display, and has it run the *_cases.py files."""

import os
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("TINSMITH_BUILD", HERE.parents[1] / "build"))

# Keeps QGIS off the network. The key of the news feed differs between versions.
SETTINGS = r"""
[PythonPlugins]
tinsmith=true
processing=true
MetaSearch=false
db_manager=false
grassprovider=false
sagaprovider=false
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
"""

START = """
import faulthandler, os, sys, pytest
from qgis.PyQt.QtCore import QTimer

def run_tests():
    status = 1
    try:
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        status = pytest.main({arguments!r})
        sys.stdout.flush()
    finally:
        os._exit(status)

faulthandler.dump_traceback_later(600, exit=True, file=os.dup(2))
QTimer.singleShot(0, run_tests)
"""


def test_in_the_desktop(tmp_path):
    for major in 3, 4:
        settings = tmp_path / f"profiles/default/QGIS/QGIS{major}.ini"
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text(SETTINGS)
    arguments = ["-v", "--tb=short", "-p", "no:cacheprovider", "-p", "no:faulthandler",
                 "-p", "driving", f"--basetemp={tmp_path / 'inside'}",
                 *sorted(map(str, HERE.glob("*_cases.py")))]
    (tmp_path / "start.py").write_text(START.format(arguments=arguments))
    environment = os.environ | {
        "QT_QPA_PLATFORM": "xcb", "QGIS_PLUGINPATH": str(BUILD / "qgis-plugins"),
        "PYTHONPATH": f"{HERE}:{HERE.parent / 'plugin'}", "PYTHONDONTWRITEBYTECODE": "1",
        "XDG_RUNTIME_DIR": str(tmp_path), "LC_ALL": "C.UTF-8"}
    done = subprocess.run(
        ["xvfb-run", "--auto-servernum", "qgis", "--nologo", "--noversioncheck", "--lang", "en_US",
         "--profiles-path", tmp_path, "--code", tmp_path / "start.py"], env=environment, text=True,
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    print(done.stdout)
    assert done.returncode == 0 and " passed" in done.stdout
