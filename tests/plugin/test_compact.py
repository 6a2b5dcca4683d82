"""Each parameter of tinsmith:compact reaches the method."""

import numpy as np
import pytest

from inputs import centres, hills, raster

SAMPLES = centres(hills())


@pytest.fixture
def job(tmp_path):
    return {"INPUT": raster(tmp_path / "dem.tif", hills()), "TOLERANCE": 1}


def test_more_effort_gives_fewer_triangles(run, job):
    greedy = run(**job)["TRIANGLES"]
    fast, normal, best = (run("compact", EFFORT=effort, **job).mesh for effort in range(3))
    for mesh in fast, normal, best:
        mesh.assert_fits(SAMPLES, 1)
    assert greedy > len(fast.triangles) > len(normal.triangles) >= len(best.triangles)
    assert np.array_equal(run("compact", **job).mesh.corners, normal.corners)


@pytest.mark.parametrize("value, on_samples", [(None, False), (False, True), ("false", True)])
def test_fit_heights(run, job, value, on_samples):
    mesh = run("compact", FIT_HEIGHTS=value, **job).mesh
    assert (set(map(tuple, mesh.vertices)) <= set(map(tuple, SAMPLES))) == on_samples


def test_min_angle(run, job):
    free, strict = (run("compact", MIN_ANGLE=angle, **job)["TRIANGLES"] for angle in (0, 30))
    assert free < strict
    assert "MIN_ANGLE must be at most 30" in run.refusal("compact", MIN_ANGLE=45, **job)


def test_time_limit(run, job):
    done = run("compact", TIME_LIMIT=1e-9, **job)
    done.mesh.assert_fits(SAMPLES, 1)
    assert done["TRIANGLES"] == run(**job)["TRIANGLES"]
    assert "depends on the speed of the machine" in done.notes
    assert "more than 0 seconds" in run.refusal("compact", TIME_LIMIT=0, **job)
