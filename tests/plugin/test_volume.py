"""Cut and fill: reading the two sides, the areas, and what the log says."""

import numpy as np
import pytest
from pytest import approx

from harness import SHARED, Mesh, needs_shared, referee
from inputs import (NORTH_UP, UTM, centres, coordinates, hills, lattice, layer, point_layer,
                    projected, raster, text, two_dm, written)
from volumes import FOOT, areas, box, landxml_slab, rows_of, slab

# The cell centres of NORTH_UP, 20 rows by 30 columns, span this much.
WHOLE = 290 * 190


@pytest.fixture
def dem(tmp_path):
    return raster(tmp_path / "dem.tif", hills())


def figures(outcome):
    return [outcome[name] for name in ("FILL", "CUT", "AREA")]


@needs_shared
def test_the_m3_road_agrees_with_the_referee(run, tmp_path):
    road, terrain = (SHARED / f"data/landxml_m3_{name}.xml" for name in ("road", "terrain"))
    found = figures(run("volume", SURFACE=road, BASE=terrain,
                        DIFFERENCE=tmp_path / "difference.nc"))
    assert found == approx([6786.815595, 4066.179862, 22503.539317], rel=1e-9)
    swapped = run("volume", SURFACE=terrain, BASE=road)
    assert [swapped[name] for name in ("CUT", "FILL", "AREA")] == approx(found, rel=1e-11)
    assert figures(run("volume", SURFACE=tmp_path / "difference.nc", LEVEL=0)) == \
        approx(found, rel=1e-7)


@needs_shared
def test_two_tins_of_ours_agree_with_the_referee(run, dem):
    a, b = (run(INPUT=dem, TOLERANCE=tolerance)["OUTPUT"] for tolerance in (1, 5))
    truth = referee(a, b, tool="check_surface")
    assert figures(run("volume", SURFACE=a, BASE=b)) == \
        approx([truth["fill"], truth["cut"], truth["area"]], rel=1e-9)


def test_a_raster_is_its_bilinear_surface(run, dem):
    z = hills()
    found = run("volume", SURFACE=dem, LEVEL=60)
    net = 100 * ((z[1:, 1:] + z[1:, :-1] + z[:-1, 1:] + z[:-1, :-1]) / 4 - 60).sum()
    assert [found["NET"], found["AREA"], found["BALANCE"]] == approx([net, WHOLE, -net / WHOLE])
    assert min(found["CUT"], found["FILL"]) > 1e5 and not found.warnings
    assert "BOUND" not in found


def test_factors_and_depth_move_the_balance(run, dem):
    terms = dict(SURFACE=dem, CUT_FACTOR=1.25, FILL_FACTOR=0.9)
    plain, factored = run("volume", SURFACE=dem, LEVEL=70), run("volume", LEVEL=70, **terms)
    assert figures(factored) == approx([0.9 * plain["FILL"], 1.25 * plain["CUT"], WHOLE])
    banded = run("volume", LEVEL=70, DEPTH=4, **terms)
    assert banded["FILL"] < factored["FILL"] and banded["CUT"] < factored["CUT"]
    assert run("volume", LEVEL=70 - banded["BALANCE"], DEPTH=4, **terms)["NET"] == \
        approx(0, abs=1e-2)


def test_a_raster_in_another_crs_stays_bilinear(run, tmp_path, dem):
    # The same projection with another false easting, so the answer is known.
    moved = raster(tmp_path / "moved.tif", hills(), (100000, *NORTH_UP[1:]),
                   "+proj=tmerc +lon_0=15 +k=0.9996 +x_0=100000 +datum=WGS84")
    other = raster(tmp_path / "other.tif", hills(40, 40), (500033, 6, 1, 4999990, 1, -6))
    assert figures(run("volume", SURFACE=other, BASE=moved, DEPTH=2)) == \
        approx(figures(run("volume", SURFACE=other, BASE=dem, DEPTH=2)), rel=1e-8)


def test_points_and_areas_in_degrees_meet_a_projected_base(run, dem):
    shots = centres(hills())[::7] + (0, 0, 3)
    corners = np.array([(500050, 4999850, 0), (500200, 4999860, 0), (500120, 4999970, 0)])

    def measured(crs):
        ring = ", ".join(f"{x} {y}" for x, y, _ in projected(corners, UTM, crs)[[0, 1, 2, 0]])
        return run("volume", SURFACE=point_layer(projected(shots, UTM, crs), crs=crs), BASE=dem,
                   AREAS=layer("Polygon", [f"Polygon (({ring}))"], crs))

    here, there = measured(UTM), measured("EPSG:4326")
    assert there["AREA"] == approx(here["AREA"], rel=1e-9)
    assert there["NET"] == approx(here["NET"], rel=1e-3)


def test_degrees_are_measured_on_the_ground_in_either_range_of_longitudes(run, tmp_path):
    east = raster(tmp_path / "east.tif", np.full((11, 11), 7.0), (289.95, .1, 0, 45.05, 0, -.1),
                  "EPSG:4326")
    west = raster(tmp_path / "west.tif", np.full((3, 3), 5.0), (-70.25, .5, 0, 45.25, 0, -.5),
                  "EPSG:4326")
    e, sine = np.sqrt(0.00669437999014), np.sin(np.radians([44, 45]))
    zones = 6378137**2 * (1 - e**2) / 2 * (sine / (1 - (e * sine)**2) + np.arctanh(e * sine) / e)
    area = np.radians(1) * (zones[1] - zones[0])
    assert figures(run("volume", SURFACE=east, BASE=west)) == approx([2 * area, 0, area], rel=1e-9)
    half = layer("Polygon", [box(-70, 44, -69.5, 45)], "EPSG:4326")
    assert run("volume", SURFACE=east, BASE=west, AREAS=half)["FILL"] == approx(area, rel=1e-9)


def test_a_projected_area_may_cross_the_180th_meridian(run, tmp_path):
    reef = raster(tmp_path / "reef.tif", np.ones((11, 21)), (179.895, .01, 0, -16.995, 0, -.01),
                  "EPSG:4326")
    ring = np.array([(179.99, -17.06, 0), (180.01, -17.06, 0), (180.01, -17.05, 0),
                     (179.99, -17.05, 0), (179.99, -17.06, 0)])

    def measured(corners, crs):
        lot = layer("Polygon", [f"Polygon (({coordinates(corners[:, :2])}))"], crs)
        return figures(run("volume", SURFACE=reef, LEVEL=0, AREAS=lot))

    assert measured(projected(ring, "EPSG:4326", "EPSG:32760"), "EPSG:32760") == \
        approx(measured(ring, "EPSG:4326"))


def test_heights_in_feet_meet_heights_in_metres(run, tmp_path):
    feet, metres = slab(tmp_path / "feet.tif", 20, "ft"), slab(tmp_path / "metres.tif", 5, "m")
    rise = 20 * FOOT - 5
    found = run("volume", SURFACE=feet, BASE=metres, DIFFERENCE=tmp_path / "d.nc")
    assert [found["FILL"], found["BALANCE"]] == approx([rise * WHOLE, -rise / FOOT])
    assert Mesh(tmp_path / "d.nc").vertices[:, 2] == approx(rise / FOOT)
    assert run("volume", SURFACE=metres, BASE=feet)["CUT"] == approx(rise * WHOLE)
    assert run("volume", SURFACE=feet, LEVEL=10, DEPTH=9)["FILL"] == approx(10 * FOOT * WHOLE)
    silent = slab(tmp_path / "silent.tif", 5)
    assert "does not say what unit" in run("volume", SURFACE=feet, BASE=silent).warnings
    told = run("volume", SURFACE=feet, BASE=silent, HEIGHT_UNIT=1)
    assert told["FILL"] == approx(rise * WHOLE) and not told.warnings


def test_feet_given_for_a_survey_reach_a_metric_base_only_with_a_warning(run, tmp_path):
    crs = "+proj=utm +zone=33 +datum=WGS84 +units=ft"
    sides = dict(SURFACE=point_layer(centres(np.full((20, 30), 10.0)) / FOOT, crs="PROJ:" + crs),
                 BASE=slab(tmp_path / "silent.tif", 8), HEIGHT_UNIT=2)
    assert "Set BASE_HEIGHT_UNIT" in run("volume", **sides).warnings
    told = run("volume", BASE_HEIGHT_UNIT=1, **sides)
    assert told["FILL"] == approx(2 * WHOLE / FOOT**3) and not told.warnings


def test_angles_are_not_taken_for_what_they_are_not(run, tmp_path):
    def dem(crs):
        return raster(tmp_path / "angles.tif", hills(), (2, .001, 0, 50, 0, -.001), crs)

    assert "look like degrees" in run("volume", SURFACE=dem(None), LEVEL=0).warnings
    assert not run("volume", SURFACE=dem(None), LEVEL=0, CRS="EPSG:4326").warnings
    assert "grads" in run.refusal("volume", SURFACE=dem("EPSG:4807"), LEVEL=0)
    assert "geocentric" in run.refusal("volume", SURFACE=dem("EPSG:4326"), LEVEL=0,
                                       TARGET_CRS="EPSG:4978")


def test_unsurveyed_ground_inside_the_hull_is_warned_of(run, dem):
    shots = centres(np.full((100, 100), 70.0), (500010, 1, 0, 4999990, 0, -1))
    bend = point_layer(shots[(shots[:, 0] < 500015) | (shots[:, 1] > 4999985)])
    assert "BASE_MAX_GAP" in run("volume", SURFACE=dem, BASE=bend).warnings
    kept = run("volume", SURFACE=dem, BASE=bend, BASE_MAX_GAP=2)
    assert kept["AREA"] == approx(2 * 99 * 4 - 16, abs=3) and not kept.warnings


def test_landxml_without_a_crs_is_brought_into_one_unit(run, tmp_path):
    feet = landxml_slab(tmp_path / "feet.xml", 100, 10, '<Imperial linearUnit="foot"/>')
    metres = landxml_slab(tmp_path / "metres.xml", 50, 1, '<Metric linearUnit="meter"/>')
    found = run("volume", SURFACE=feet, BASE=metres)
    assert figures(found) == approx([1e4 * (10 - 1 / FOOT), 0, 1e4])
    assert "ft³" in found.notes and "positions are converted" in found.warnings


def test_depths_are_turned_over(run, tmp_path):
    def bed(name, depth):
        return raster(tmp_path / name, np.full((20, 30), depth), crs=UTM + "+5715")

    dredged = run("volume", SURFACE=bed("after.tif", 12.0), BASE=bed("before.tif", 10.0))
    assert figures(dredged) == approx([0, 2 * WHOLE, WHOLE])
    assert run("volume", SURFACE=bed("shoal.tif", 9.0), LEVEL=10)["FILL"] == approx(WHOLE)


def test_web_mercator_is_warned_of_and_target_crs_cures_it(run, tmp_path):
    dem = raster(tmp_path / "dem.tif", np.ones((20, 30)), (1669800, 10, 0, 5621500, 0, -10),
                 "EPSG:3857")
    assert "makes areas and volumes 2.00" in run("volume", SURFACE=dem, LEVEL=0).warnings
    local = run("volume", SURFACE=dem, LEVEL=0, TARGET_CRS=UTM)
    assert local["FILL"] == approx(WHOLE / 2, rel=0.01) and not local.warnings
    tropics = raster(tmp_path / "tropics.tif", np.ones((20, 30)), (0, 2e5, 0, 2e6, 0, -2e5),
                     "EPSG:3857")
    assert "makes areas and volumes 1.09" in run("volume", SURFACE=tropics, LEVEL=0).warnings


def test_each_side_is_read_in_its_own_way(run, tmp_path, dem):
    both = raster(tmp_path / "both.tif", np.array([hills(), hills() + 2]))
    assert run("volume", SURFACE=both, BASE=both, BASE_BAND=2)["CUT"] == approx(2 * WHOLE)
    assert "are the same" in run("volume", SURFACE=both, BASE=both).warnings
    shots = centres(np.full((20, 30), 60.0))
    survey = text(tmp_path / "survey.csv", np.column_stack([range(600), shots[:, [1, 0, 2]]]))
    found = run("volume", SURFACE=dem, BASE=survey, COLUMNS="PNEZ", CRS=UTM)
    assert found["FILL"] == approx(run("volume", SURFACE=dem, LEVEL=60)["FILL"])
    assert not found.warnings
    flat = point_layer(shots[:, :2])
    assert "BASE_Z_FIELD" in run.refusal("volume", SURFACE=dem, BASE=flat)


def test_breaklines_shape_the_ground_of_points(run):
    corners = point_layer([(0, 0, 0), (10, 0, 0), (10, 10, 0), (0, 10, 0)])
    ridge = layer("LineStringZ", ["LineStringZ (5 0 2, 5 10 2)"])
    assert run("volume", SURFACE=corners, BASE=corners, BASE_BREAKLINES=ridge)["CUT"] == approx(100)


def test_ground_that_only_one_covers_is_reported(run, tmp_path):
    cells = np.ones((20, 30))
    cells[5, 25] = -9999
    holed = raster(tmp_path / "holed.tif", cells, nodata=-9999)
    mesh = written(tmp_path / "east.2dm",
                   two_dm(*lattice(np.zeros((20, 30)), (500100, *NORTH_UP[1:]))))
    found = run("volume", SURFACE=holed, BASE=mesh)
    assert [found["FILL"], found["AREA"], found["UNMEASURED"]] == \
        approx([190 * 190 - 200, 190 * 190 - 200, 2 * 19000 + 200])
    assert "covers 19000.00 m²" in found.warnings.replace(",", "")


def test_holes_are_warned_of_where_nothing_else_shows_them(run, tmp_path):
    cells = np.ones((20, 30))
    cells[5, 25] = cells[9:11, 9] = -9999
    holed = raster(tmp_path / "holed.tif", cells, nodata=-9999)
    tin = run(INPUT=holed, TOLERANCE=1)["OUTPUT"]
    for sides in (dict(SURFACE=holed, LEVEL=0),
                  dict(SURFACE=holed, LEVEL=0, TARGET_CRS="EPSG:25833"),
                  dict(SURFACE=slab(tmp_path / "slab.tif", 2), BASE=holed)):
        assert "holed.tif, which are left out of the volumes: 2, around 600.00 m²" in \
            run("volume", **sides).warnings
    assert "volumes: 2, around" in run("volume", SURFACE=tin, LEVEL=0).warnings
    bridged = run("volume", SURFACE=run(INPUT=holed, TOLERANCE=1, NODATA=1)["OUTPUT"], LEVEL=0)
    assert bridged["FILL"] == approx(WHOLE) and not bridged.warnings


def test_undeclared_nodata_is_warned_of(run, tmp_path, dem):
    def collared(marker, cells):
        cells[:2] = marker
        return cells

    def warnings(surface):
        return run("volume", SURFACE=dem, BASE=surface).warnings

    assert "exactly 0" in warnings(raster(tmp_path / "zero.tif", collared(0, hills())))
    assert "exactly 0" in warnings(point_layer(centres(collared(0, -hills()))))
    assert "means nodata" in warnings(raster(tmp_path / "drone.tif", collared(-10000, hills())))
    assert not warnings(raster(tmp_path / "coast.tif", collared(0, 2 * hills() - 60)))


def test_surfaces_that_are_far_apart_are_warned_of(run, tmp_path, dem):
    ellipsoidal = raster(tmp_path / "drone.tif", hills() + 47)
    for sides in (dict(SURFACE=ellipsoidal, BASE=dem), dict(SURFACE=dem, BASE=ellipsoidal)):
        assert "nowhere closer than 47.000 m" in run("volume", **sides).warnings
    topsoil = raster(tmp_path / "topsoil.tif", hills() + 0.3)
    assert not run("volume", SURFACE=topsoil, BASE=dem).warnings
    assert not run("volume", SURFACE=dem, LEVEL=0).warnings


def test_contours_give_a_hill_its_summit(run):
    def ring(radius):
        turn = np.linspace(0, 2 * np.pi, 49)[[*range(48), 0]]
        line = np.column_stack([radius * np.cos(turn), radius * np.sin(turn),
                                np.full(49, (40 - radius) / 10)])
        return f"LineStringZ ({coordinates(line + (500000, 5000000, 0))})"

    hill = layer("LineStringZ", [ring(40), ring(30), ring(20), ring(10)])
    terraced = run("volume", SURFACE=hill, LEVEL=3)
    assert terraced["FILL"] == 0 and "set CONTOURS" in terraced.warnings
    sloping = run("volume", SURFACE=hill, LEVEL=3, CONTOURS=True)
    assert 0.5 < sloping["FILL"] / (np.pi * 100 / 3) < 1.5 and not sloping.warnings
    assert "set BASE_CONTOURS" in run("volume", SURFACE=hill, BASE=hill, CONTOURS=True).warnings
    assert run("volume", SURFACE=hill, BASE=hill, BASE_CONTOURS=True)["NET"] == \
        approx(terraced["NET"] - sloping["NET"])


def test_every_area_gets_a_row_and_its_trouble_a_message(run, tmp_path):
    lots = areas(
        holed="Polygon ((10 -10, 50 -10, 50 -50, 10 -50, 10 -10), "
              "(20 -20, 30 -20, 20 -30, 20 -20))",
        parts="MultiPolygon (((40 -40, 60 -40, 60 -60, 40 -60, 40 -40)), "
              "((70 -10, 80 -10, 80 -20, 70 -10)))",
        bow="Polygon ((100 -10, 140 -30, 140 -10, 100 -30, 100 -10))",
        edge=box(285, -20, 305, -10), away=box(900, 0, 910, 10), nothing=None)
    found = run("volume", SURFACE=slab(tmp_path / "slab.tif", 3), LEVEL=1, TABLE="memory:",
                AREAS=lots)
    rows = rows_of(found, "TABLE")
    assert [row["name"] for row in rows] == ["holed", "parts", "bow", "edge", "away", "nothing"]
    assert [row["fill"] for row in rows[:4]] == approx([3100, 900, 800, 200])
    assert [row["fill"] for row in rows[4:]] == [None, None]
    assert [row["coverage"] for row in rows] == approx([1, 1, 1, 0.5, 0, 0])
    assert [found["FILL"], found["UNMEASURED"]] == approx([4800, 200])
    for words in ("repaired: 3 (bow)", "alone: 4 (edge)", "outside the data, and have no volume: 5",
                  "empty, and have no volume: 6", "Some areas overlap"):
        assert words in found.warnings


def test_stockpiles_stand_on_their_rims(run, tmp_path):
    row, column = np.indices((20, 30))
    cells = 40 + 0.5 * column - 0.2 * row
    cells[5, 5] += 3
    cells[10, 25] += 6
    found = run("volume", SURFACE=raster(tmp_path / "yard.tif", cells), TABLE="memory:",
                AREAS=areas(sand=box(22, -91, 93, -17), gravel=box(220, -150, 400, -60),
                            round=box(-90, -290, 390, 90)))
    rows = rows_of(found, "TABLE")
    assert [row["fill"] for row in rows[:2]] == approx([300, 600]) and rows[2]["fill"] is None
    assert [row["rim"] for row in rows] == approx([1, 240 / 540, 0])
    assert "rest of the rim: 2 (gravel)" in found.warnings
    assert "no volume: 3 (round)" in found.warnings


def test_what_cannot_be_measured_is_refused_with_its_cause(run, tmp_path, dem):
    def refusal(**parameters):
        return run.refusal("volume", SURFACE=dem, REPORT=tmp_path / "report.html", **parameters)

    beside = raster(tmp_path / "beside.tif", hills(), (500290, *NORTH_UP[1:]))
    abroad = raster(tmp_path / "abroad.tif", hills(), crs="EPSG:32634")
    assert "do not overlap" in refusal(BASE=beside)
    assert "do not overlap" in refusal(BASE=abroad)
    assert "outside the data of beside" in refusal(BASE=beside, AREAS=areas(a=box(9, -50, 50, -9)))
    assert "outside the data of dem" in refusal(LEVEL=0, AREAS=areas(a=box(900, 0, 910, 10)))
    assert "rims" in refusal(AREAS=areas(a=box(-90, -290, 390, 90)))
    assert "is empty" in refusal(LEVEL=0, AREAS=areas())
    assert "is empty" in refusal(LEVEL=0, AREAS=areas(a="Polygon ((9 -9, 20 -20, 30 -30, 9 -9))"))
    assert "BASE or LEVEL" in refusal()
    assert "both given" in refusal(BASE=dem, LEVEL=0)
    assert "above zero" in refusal(LEVEL=0, CUT_FACTOR=0)
    assert "DEPTH" in refusal(LEVEL=0, DEPTH=-1)
    assert "NAME_FIELD" in refusal(LEVEL=0, AREAS=areas(a=box(9, -50, 50, -9)), NAME_FIELD="lot")


def test_no_output_replaces_either_side(run, tmp_path, dem):
    tin = run(INPUT=dem)["OUTPUT"]
    for sides in (dict(SURFACE=tin, BASE=dem), dict(SURFACE=dem, BASE=tin)):
        assert "DIFFERENCE" in run.refusal("volume", DIFFERENCE=tin, **sides)


@pytest.mark.parametrize("terms", [{}, dict(DEPTH=3, CUT_FACTOR=1.3)])
def test_a_guarantee_everywhere_bounds_the_volumes(run, dem, terms):
    tin = run(INPUT=dem, TOLERANCE=2, GUARANTEE=2)["OUTPUT"]
    found, truth = (run("volume", SURFACE=each, LEVEL=60, **terms) for each in (tin, dem))
    assert 0 < abs(found["NET"] - truth["NET"]) <= found["BOUND"]
    assert terms or found["BOUND"] == approx(2 * WHOLE)
    again = run(INPUT=tin, TOLERANCE=1)["OUTPUT"]
    assert run("volume", SURFACE=again, BASE=tin)["BOUND"] == approx((3 + 2) * WHOLE)


def test_the_bound_of_a_stockpile_allows_for_its_base(run, dem):
    tin = run(INPUT=dem, TOLERANCE=0.05, GUARANTEE=2)["OUTPUT"]
    piles = areas(pile=box(40, -170, 170, -40))
    found, truth = (run("volume", SURFACE=each, AREAS=piles) for each in (tin, dem))
    assert 0 < abs(found["NET"] - truth["NET"]) <= found["BOUND"] == approx(0.1 * 130 * 130)
    astray = run("volume", SURFACE=tin, AREAS=areas(pile=box(200, -170, 400, -40)))
    assert "BOUND" not in astray and "no bound" in astray.notes


def test_a_guarantee_at_the_samples_bounds_nothing(run, dem):
    sure, unsure = (run(INPUT=dem, TOLERANCE=2, GUARANTEE=where)["OUTPUT"] for where in (2, 1))
    for surface in (unsure, run(INPUT=unsure, TOLERANCE=1)["OUTPUT"]):
        found = run("volume", SURFACE=surface, BASE=sure)
        assert "BOUND" not in found and "no bound" in found.notes
