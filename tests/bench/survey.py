"""Meshes made-up lidar surveys of 100 LAZ tiles each, under a cap on memory.

    PYTHONPATH=scripts python3 tests/bench/survey.py build/bench [MILLIONS_OF_POINTS...]

The default is 30 and 300 million, which takes 9 GB of disk while it runs.
"""
import subprocess
import sys
from pathlib import Path

from billion import capped_greedy

BUILD = Path(__file__).resolve().parents[2] / "build"
TOLERANCE = "0.15"


def survey(parent: Path, millions: int) -> Path:
    folder = parent / f"survey-{millions}"
    if not folder.exists():
        draft = folder.with_suffix(".part")
        draft.mkdir(parents=True, exist_ok=True)
        subprocess.run(["cmake", "--build", BUILD, "--target", "make_survey"], check=True,
                       stdout=sys.stderr)
        subprocess.run([BUILD / "tests/bench/make_survey", draft, "10", str(millions * 10_000)],
                       check=True)
        draft.rename(folder)
    return folder


def main() -> None:
    print("| Points | Triangles | Largest error | CPU time | CPU time a point | Peak memory |")
    print("|---|---|---|---|---|---|")
    for millions in map(int, sys.argv[2:] or ["30", "300"]):
        folder = survey(Path(sys.argv[1]), millions)
        print(capped_greedy(folder, millions * 10 ** 6, TOLERANCE, folder.with_suffix(".nc")),
              flush=True)


if __name__ == "__main__":
    main()
