"""ZONES, RELATIVE_TOLERANCE, SIDE and FLATS, from their layers to the mesh and to assess."""

import json

import numpy as np
import pytest
from osgeo import gdal

from harness import SHARED, in_tiles, needs_shared, netcdf_attributes
from inputs import (UTM, centres, coordinates, hills, layer, point_layer, projected, raster,
                    scattered)

ORIGIN = np.array([500000, 4999800])
CELLS, HEIGHTS = centres(hills()), hills().ravel()
TIGHT, LOOSE = (32, 22, 141, 123), (101, 62, 400, 300)
NEVER_BELOW, NEVER_ABOVE = 1, 2


@pytest.fixture
def dem(tmp_path):
    return raster(tmp_path / "dem.tif", hills())


def box(sides, crs=UTM, z=None, origin=ORIGIN):
    left, bottom, right, top = sides
    points = np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)],
                      float) + origin
    points = points if crs == UTM else projected(points, UTM, crs)
    if z is not None:
        return f"PolygonZ (({coordinates(np.column_stack([points, np.broadcast_to(z, 5)]))}))"
    return f"Polygon (({coordinates(points)}))"


def inside(sides, points=CELLS, origin=ORIGIN):
    offsets = points[:, :2] - origin
    return ((offsets > sides[:2]) & (offsets < sides[2:])).all(1)


def zones(values=(0.3, 6), crs=UTM, field="tolerance:double"):
    return layer("Polygon", [box(TIGHT, crs), box(LOOSE, crs)], crs, field, values)


def misses(errors, tolerances, side=0):
    low, high = -tolerances * (side != NEVER_BELOW), tolerances * (side != NEVER_ABOVE)
    return int(((errors < low - 1e-6) | (errors > high + 1e-6)).sum())


ZONED = np.where(inside(TIGHT), 0.3, np.where(inside(LOOSE), 6, 2))


@pytest.mark.parametrize("crs, side", [(UTM, 0), ("EPSG:4326", NEVER_BELOW), (UTM, NEVER_ABOVE)])
def test_every_sample_is_in_its_band_and_the_record_is_true(run, dem, crs, side):
    band = dict(TOLERANCE=2, ZONES=zones(crs=crs), RELATIVE_TOLERANCE=0.002, SIDE=side)
    built = run("compact", INPUT=dem, **band)
    errors = built.mesh.heights(CELLS) - HEIGHTS
    assert misses(errors, np.hypot(ZONED, 0.002 * HEIGHTS), side) == built["OVER_TOLERANCE"] == 0
    assert built["MAX_ERROR"] == pytest.approx(np.abs(errors).max()) and built["MAX_ERROR"] > 2
    assert netcdf_attributes(built["OUTPUT"])["tinsmith_tolerance"] >= built["MAX_ERROR"]
    assert not built.warnings and "from 0.3 to 6 in the zones" in built.notes
    checked = run("assess", MESH=built["OUTPUT"], INPUT=dem, **band)
    assert checked["OVER_TOLERANCE"] == 0 and not checked.warnings


@pytest.mark.parametrize("guarantee", [1, 2])
def test_a_solver_mesh_keeps_the_band_and_the_flats(run, dem, guarantee):
    ponds = (162, 22, 221, 53), (221, 22, 281, 53)
    built = run("solvermesh", INPUT=dem, TOLERANCE=2, ZONES=zones(), SIDE=NEVER_ABOVE,
                GUARANTEE=guarantee, FLAT_FIELD="h",
                FLATS=layer("Polygon", [box(pond) for pond in ponds], UTM, "h:double", [60, 63]))
    found, wet = built.mesh.heights(CELLS), inside((162, 22, 281, 53))
    assert found[inside(ponds[0])] == pytest.approx(60, abs=1e-12)
    assert found[inside(ponds[1])] == pytest.approx(63, abs=1e-12)
    assert misses((found - HEIGHTS)[~wet], ZONED[~wet], NEVER_ABOVE) == 0
    assert built["OVER_TOLERANCE"] == misses(found - HEIGHTS, ZONED, NEVER_ABOVE)
    assert built["UNDER_ANGLE"] == 0 and "1 pairs of flats" in built.warnings


def test_a_shortest_edge_leaves_the_mesh_on_the_safe_side(run, dem):
    built = run("solvermesh", INPUT=dem, TOLERANCE=0.5, SIDE=NEVER_BELOW, MIN_EDGE=30)
    errors = built.mesh.heights(CELLS) - HEIGHTS
    assert errors.min() > -1e-6 and "MIN_EDGE" in built.warnings
    assert built["OVER_TOLERANCE"] == misses(errors, 0.5, NEVER_BELOW) > 0


def test_a_very_loose_zone_costs_compact_nothing_elsewhere(run, tmp_path):
    dem = raster(tmp_path / "dem.tif", hills(60, 60))
    loose = layer("Polygon", [box((0, 190, 12, 200))], UTM, "tolerance:double", [1000])
    plain, zoned = (run("compact", INPUT=dem, TOLERANCE=1, ZONES=each) for each in (None, loose))
    assert zoned["TRIANGLES"] < 1.05 * plain["TRIANGLES"]


@pytest.mark.parametrize("side", [NEVER_BELOW, NEVER_ABOVE])
def test_tiles_agree_at_a_corner_that_ends_a_level_run(run, tmp_path, side):
    cells = np.round(hills(40, 40) / 8)
    merged = in_tiles(run, INPUT=raster(tmp_path / "steps.tif", cells), TOLERANCE=2, METHOD=1,
                      SIDE=side)
    assert misses(merged.mesh.heights(centres(cells)) - cells.ravel(), 2, side) == 0
    assert not merged.warnings


def test_assess_counts_what_leaves_the_band(run, dem, tmp_path):
    plain = run(INPUT=dem, TOLERANCE=2)
    errors = plain.mesh.heights(CELLS) - HEIGHTS
    checked = run("assess", MESH=plain["OUTPUT"], INPUT=dem, TOLERANCE=2, ZONES=zones(),
                  SIDE=NEVER_ABOVE, REPORT=tmp_path / "report.html")
    assert checked["OVER_TOLERANCE"] == misses(errors, ZONED, NEVER_ABOVE) > 0
    assert "2 (0.3 to 6 in the zones; no positive error)" in (tmp_path / "report.html").read_text()
    only_side = run("assess", MESH=plain["OUTPUT"], INPUT=dem, SIDE=NEVER_BELOW)
    assert only_side["OVER_TOLERANCE"] == (errors < -1e-6).sum()
    assert "give that too" in run.refusal("assess", MESH=plain["OUTPUT"], INPUT=dem,
                                          RELATIVE_TOLERANCE=0.01)


def test_zones_without_a_usable_tolerance(run, dem):
    texts = run(INPUT=dem, TOLERANCE=2, ZONES=zones(["0,3", "rough"], field="limit:string"),
                ZONE_FIELD="limit")
    assert "1 zones" in texts.warnings and "from 0.3 to 0.3" in texts.notes
    assert "No zone" in run.refusal(INPUT=dem, ZONES=zones([None, None]))
    assert "zero or more" in run.refusal(INPUT=dem, ZONES=zones([1, -1]))
    assert "Its fields are: limit" in run.refusal(INPUT=dem, ZONES=zones(field="limit:double"))
    assert "no polygons" in run.refusal(INPUT=dem, ZONES=layer("Polygon", [], UTM, "tolerance:int"))


def test_polygons_and_fields_that_have_no_effect_are_reported(run, dem):
    plain = run(INPUT=dem, TOLERANCE=2, ZONE_FIELD="limit", FLAT_FIELD="level")
    assert "ZONE_FIELD is ignored" in plain.warnings and "FLAT_FIELD is ignored" in plain.warnings
    far = layer("Polygon", [box(TIGHT, origin=ORIGIN + 9000)], UTM, "tolerance:double", [0.1])
    checked = run("assess", MESH=plain["OUTPUT"], INPUT=dem, TOLERANCE=2, ZONES=far)
    assert "No polygon of ZONES" in checked.warnings
    planned = run("plantiles", INPUT=dem, TOLERANCE=2, FLATS=far, OUTPUT=run.folder / "plan")
    assert "No polygon of FLATS" in planned.warnings
    line = layer("Polygon", [box((20, 50, 90, 50))], UTM, "tolerance:double", [0.1])
    assert run(INPUT=dem, TOLERANCE=2, ZONES=line)["TRIANGLES"] == plain["TRIANGLES"]


def test_a_flat_takes_its_field_then_its_z_then_the_median(run, dem):
    areas = [(22, 22, 81, 83), (122, 22, 181, 83), (122, 122, 181, 183)]
    with_z = layer("PolygonZ", [box(areas[0], z=5), box(areas[1], z=70)], UTM, "h:double",
                   [61.3, None])
    built = run("compact", INPUT=dem, TOLERANCE=2, FLATS=with_z, FLAT_FIELD="h")
    found = built.mesh.heights(CELLS)
    assert found[inside(areas[0])] == pytest.approx(61.3, abs=1e-12)
    assert found[inside(areas[1])] == pytest.approx(70, abs=1e-12)
    assert built["OVER_TOLERANCE"] == misses(found - HEIGHTS, 2) > 0
    assert "because a flat" in built.warnings and "no number in the field h" in built.warnings
    found = run(INPUT=dem, FLATS=layer("Polygon", [box(areas[2])])).mesh.heights(CELLS)
    assert found[inside(areas[2])] == pytest.approx(np.median(HEIGHTS[inside(areas[2])]))
    assert "FLAT_FIELD" in run.refusal(INPUT=dem, FLATS=with_z, FLAT_FIELD="level")


def test_a_flat_drawn_at_zero_over_water_without_samples_is_reported(run):
    points, pond = scattered(400), (30, 30, 60, 70)
    banks = point_layer(points[~inside(pond, points, 0)])
    at_zero, at_banks = (layer("PolygonZ", [box(pond, z=z, origin=0)]) for z in (0, 50))
    assert "Flats far above or below" in run(INPUT=banks, FLATS=at_zero).warnings
    assert not run(INPUT=banks, FLATS=at_banks).warnings


@pytest.mark.parametrize("side, sign", [(NEVER_BELOW, 1), (NEVER_ABOVE, -1)])
def test_the_safe_side_holds_for_every_sounding_at_a_repeated_position(run, side, sign):
    points = scattered()
    soundings = np.vstack([points, points[::3] + (0, 0, 0.4 * sign)])
    given = dict(INPUT=point_layer(soundings), TOLERANCE=0.5, SIDE=side)
    errors = run("compact", **given).mesh.heights(soundings) - soundings[:, 2]
    assert (sign * errors).min() > -1e-6
    at_means = run(INPUT=given["INPUT"], TOLERANCE=0)["OUTPUT"]
    assert run("assess", MESH=at_means, **given)["OVER_TOLERANCE"] == len(points[::3])


@pytest.mark.parametrize("method", [0, 1])
def test_tiles_of_a_raster_keep_the_band_and_the_flats(run, dem, method):
    pond = (112, 132, 201, 173)
    merged = in_tiles(run, INPUT=dem, TOLERANCE=2, METHOD=method, ZONES=zones(), SIDE=NEVER_BELOW,
                      FLATS=layer("Polygon", [box(pond)]))
    found = merged.mesh.heights(CELLS)
    assert found[inside(pond)] == pytest.approx(np.median(HEIGHTS[inside(pond)]))
    assert misses((found - HEIGHTS)[~inside(pond)], ZONED[~inside(pond)], NEVER_BELOW) == 0
    assert merged["OVER_TOLERANCE"] == misses(found - HEIGHTS, ZONED, NEVER_BELOW)
    assert json.loads((run.folder / "plan0/plan.json").read_text())["version"] == 4


def test_tiles_of_points_keep_the_band_and_the_flats(run):
    points, pond, tight = scattered(1000), (30, 30, 60, 70), (70, 0, 101, 101)
    zone = layer("Polygon", [box(tight, origin=0)], UTM, "tolerance:double", [0.1])
    merged = in_tiles(run, INPUT=point_layer(points), TOLERANCE=1, SIDE=NEVER_ABOVE, ZONES=zone,
                      FLATS=layer("PolygonZ", [box(pond, z=40, origin=0)]))
    found, wet = merged.mesh.heights(points), inside(pond, points, 0)
    assert found[wet] == pytest.approx(40, abs=1e-12)
    limits = np.where(inside(tight, points, 0), 0.1, 1)
    assert misses((found - points[:, 2])[~wet], limits[~wet], NEVER_ABOVE) == 0


def test_compact_keeps_a_sea_level_and_says_so(run, tmp_path):
    cells = np.maximum(hills(60, 80) + 4 * np.arange(80) - 260, 0)
    dem = raster(tmp_path / "coast.tif", cells)
    offshore = centres(cells)[(np.indices(cells.shape)[1] < 36).ravel()]
    for built in (run("compact", INPUT=dem, TOLERANCE=5),
                  in_tiles(run, 32, INPUT=dem, TOLERANCE=5, METHOD=1)):
        assert "exactly level" in built.notes
        assert not built.mesh.heights(offshore).any()


@needs_shared
def test_ship_soundings_meet_s44_on_the_shoal_side(run, tmp_path):
    soundings = np.loadtxt(SHARED / "data/baja_ship_soundings.xyz", max_rows=1500)
    np.savetxt(tmp_path / "soundings.xyz", soundings)
    built = run(INPUT=tmp_path / "soundings.xyz", CRS="EPSG:4326", TOLERANCE=1, DUPLICATES=3,
                RELATIVE_TOLERANCE=0.023, SIDE=NEVER_BELOW)
    firsts = soundings[np.unique(soundings[:, :2], axis=0, return_index=True)[1]]
    errors = built.mesh.heights(firsts) - firsts[:, 2]
    assert np.isfinite(errors).all()
    assert misses(errors, np.hypot(1, 0.023 * firsts[:, 2]), NEVER_BELOW) == 0


@needs_shared
def test_the_lattices_of_quadratic_clusters_give_way_to_the_band_everywhere(run, tmp_path):
    lidar = gdal.Open(str(SHARED / "data/slovenia_lidar_dtm_1m.tif"))
    dem = raster(tmp_path / "dem.tif", lidar.ReadAsArray(400, 400, 100, 100),
                 (500000, 1, 0, 5000000, 0, -1))
    built = run("quadraticcluster", INPUT=dem, TOLERANCE=0.04, GUARANTEE=2)
    assert built["SURFACE_ERROR"] < 0.040001 and not built.warnings
