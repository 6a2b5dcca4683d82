"""DXF drawings: the ground in them, and all that is not."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from inputs import hills, lattice, written

POINTS, TRIANGLES = lattice(hills(4, 5).round(1))


def entity(kind, layer, *points, **codes):
    """Further group codes are given as c70=1."""
    pairs = [(0, kind), (8, layer), *((code[1:], value) for code, value in codes.items()),
             *((10 * axis + i, value) for i, point in enumerate(points)
               for axis, value in enumerate(point, 1))]
    return "".join(f"{code}\n{value}\n" for code, value in pairs)


def contour(layer, z, corners):
    return (entity("LWPOLYLINE", layer, c90=len(corners), c70=1, c38=z)
            + "".join(f"10\n{x}\n20\n{y}\n" for x, y in corners))


CROSS = entity("LINE", "0", (-1, 0, 0), (1, 0, 0)) + entity("LINE", "0", (0, -1, 0), (0, 1, 0))


def drawing(path, *entities, block=CROSS):
    return written(path / "site.dxf", "".join([
        "0\nSECTION\n2\nHEADER\n0\nENDSEC\n0\nSECTION\n2\nBLOCKS\n",
        entity("BLOCK", "0", (0, 0, 0), c2="MARK"), block, "0\nENDBLK\n0\nENDSEC\n",
        "0\nSECTION\n2\nENTITIES\n", *entities, "0\nENDSEC\n0\nEOF\n"]))


def square(r):
    return [(-r, -r), (r, -r), (r, r), (-r, r)]


SHOTS = "".join(entity("POINT", "SHOTS", point) for point in POINTS)
SYMBOLS = "".join(entity("INSERT", "SHOTS", point, c2="MARK") for point in POINTS)
FACES = "".join(entity("3DFACE", "TIN", a, b, c, c) for a, b, c in POINTS[TRIANGLES])
POLYFACE = "".join([
    entity("POLYLINE", "TIN", c66=1, c70=64, c71=len(POINTS), c72=len(TRIANGLES)),
    *(entity("VERTEX", "TIN", point, c70=192) for point in POINTS),
    *(entity("VERTEX", "TIN", (0, 0, 0), c70=128, c71=a, c72=-b, c73=c)
      for a, b, c in TRIANGLES + 1), entity("SEQEND", "TIN")])
INSIDE = (500012, 4999982)
FRAME = [(499900, 4999900), (500100, 4999900), (500100, 5000100), (499900, 5000100)]


def is_the_ground(outcome):
    mesh = outcome.mesh
    mesh.assert_fits(POINTS, 1e-9)
    assert mesh.area == pytest.approx(40 * 30)
    assert set(map(tuple, mesh.vertices)) <= set(map(tuple, POINTS))
    return outcome


@pytest.mark.parametrize("ground", [SHOTS, SYMBOLS, FACES, POLYFACE],
                         ids=["points", "blocks", "faces", "polyface"])
def test_annotation_is_left_out_and_counted(run, tmp_path, ground):
    notes = [entity("TEXT", "SHOTS", (*INSIDE, 0), c1="61.2", c40=1),
             entity("MTEXT", "SHOTS", (*INSIDE, 500), c1="Pond", c40=1),
             entity("SOLID", "SHOTS", (*INSIDE, 7), (500013, 4999982, 7), (500013, 4999983, 7),
                    (500013, 4999983, 7)),
             entity("CIRCLE", "SHOTS", (*INSIDE, 80), c100="AcDbCircle", c40=1),
             entity("POINT", "SHOTS", (*INSIDE, 9), c67=1)]
    outcome = is_the_ground(run(INPUT=drawing(tmp_path, *notes, ground), TOLERANCE=0))
    assert "5 pieces of annotation" in outcome.notes and not outcome.warnings


@pytest.mark.parametrize("layer", ["FRAME", "SHOTS"])
@pytest.mark.parametrize("as_layer", [False, True])
def test_a_frame_and_a_north_arrow_are_no_pits(run, tmp_path, layer, as_layer):
    path = drawing(tmp_path, contour(layer, 0, FRAME),
                   entity("INSERT", layer, (*INSIDE, 0), c2="MARK"), SHOTS)
    source = QgsVectorLayer(f"{path}|geometrytype=Point", "site") if as_layer else path
    outcome = is_the_ground(run(INPUT=source, TOLERANCE=0))
    assert "at height 0" in outcome.warnings and layer in outcome.warnings


def test_a_contour_at_zero_among_others_is_ground(run, tmp_path):
    shore = [contour("CONTOURS", z, square(50 - 4 * z)) for z in (0, 5, 10)]
    outcome = run(INPUT=drawing(tmp_path, contour("FRAME", 0, square(90)), *shore), TOLERANCE=0)
    outcome.mesh.assert_fits([(50, 0, 0), (30, 0, 5), (0, 10, 10), (60, 0, np.nan)], 1e-9)


def test_a_frame_on_the_layer_of_high_contours_is_not(run, tmp_path):
    lines = [contour("0", z, square(r)) for z, r in ((0, 90), (100, 50), (105, 30), (110, 10))]
    assert run(INPUT=drawing(tmp_path, *lines)).mesh.area == pytest.approx(100 * 100)


def test_layers_chooses(run, tmp_path):
    wire = entity("LINE", "WIRES", (*INSIDE, 200), (500030, 4999972, 210))
    path = drawing(tmp_path, wire, SHOTS, entity("POINT", "SEA", (500013, 4999973, 0)))
    assert not is_the_ground(run(INPUT=path, LAYERS="shots", TOLERANCE=0)).warnings
    assert run(INPUT=path, TOLERANCE=0).mesh.has_vertex((*INSIDE, 200))
    assert run(INPUT=path, LAYERS="S*", TOLERANCE=0).mesh.has_vertex((500013, 4999973, 0))
    assert "SEA, SHOTS, WIRES" in run.refusal(INPUT=path, LAYERS="SPOTS")


def test_faces_are_a_mesh_and_come_before_what_was_drawn_from_them(run, tmp_path):
    path = drawing(tmp_path, FACES, contour("CONTOURS", 70, FRAME))
    outcome = is_the_ground(run("export", MESH=path))
    assert len(outcome.mesh.triangles) == len(TRIANGLES) and "CONTOURS" in outcome.warnings


def test_a_surface_wrapped_in_one_block(run, tmp_path):
    path = drawing(tmp_path, entity("INSERT", "0", (0, 0, 0), c2="MARK"), block=FACES)
    is_the_ground(run(INPUT=path, TOLERANCE=0))


def test_two_surfaces_need_a_choice(run, tmp_path):
    design = "".join(entity("3DFACE", "DESIGN", a, b, c, c) for a, b, c in POINTS[TRIANGLES] + 2)
    path = drawing(tmp_path, FACES, design)
    assert "DESIGN, TIN" in run.refusal(INPUT=path)
    is_the_ground(run(INPUT=path, LAYERS="TIN", TOLERANCE=0))


def test_the_heights_of_symbols_may_be_in_an_attribute(run, tmp_path):
    symbols = [entity("INSERT", "SHOTS", (x, y, 0), c2="MARK", c66=1)
               + entity("ATTRIB", "SHOTS", (x + 1, y + 1, 0), c1=z, c2="ELEV", c40=1, c70=0)
               + entity("SEQEND", "SHOTS") for x, y, z in POINTS]
    is_the_ground(run(INPUT=drawing(tmp_path, *symbols), Z_FIELD="elev", TOLERANCE=0))


def test_spaces_at_the_ends_of_lines_lose_nothing(run, tmp_path):
    is_the_ground(run(INPUT=drawing(tmp_path, SHOTS.replace("POINT", "POINT ", 9)), TOLERANCE=0))


def test_entities_that_cannot_be_read_are_named(run, tmp_path):
    path = drawing(tmp_path, SHOTS, entity("MESH", "TIN"), entity("AECC_COGO_POINT", "SHOTS"))
    assert "AECC_COGO_POINT, MESH" in run(INPUT=path).warnings


def test_a_drawing_that_is_cut_short_is_refused(run, tmp_path):
    path = drawing(tmp_path, SHOTS)
    assert "site.dxf" in run.refusal(INPUT=written(path, path.read_bytes()[:-300]))


def test_a_usual_attribute_gives_the_heights_of_a_flat_drawing(run, tmp_path):
    symbols = [entity("INSERT", "SHOTS", (x, y, 0), c2="MARK", c66=1)
               + entity("ATTRIB", "SHOTS", (x + 1, y + 1, 0), c1=z, c2="ELEV", c40=1, c70=0)
               + entity("SEQEND", "SHOTS") for x, y, z in POINTS]
    path = drawing(tmp_path, contour("FRAME", 0, FRAME), *symbols)
    assert "attributes" in is_the_ground(run(INPUT=path, TOLERANCE=0)).notes


@pytest.mark.parametrize("subclass", [{}, dict(c100="AcDbCircle")], ids=["old", "new"])
@pytest.mark.parametrize("others", [SHOTS, ""], ids=["around points", "alone"])
def test_circles_are_symbols(run, tmp_path, subclass, others):
    circles = [entity("CIRCLE", "MARKS", point, **subclass, c40=2) for point in POINTS]
    mesh = run(INPUT=drawing(tmp_path, *circles, others), TOLERANCE=0).mesh
    mesh.assert_fits(POINTS, 1e-6)
    assert mesh.area == pytest.approx(40 * 30)


def test_a_line_with_one_vertex_at_zero_is_warned_of(run, tmp_path):
    path = drawing(tmp_path, SHOTS, entity("LINE", "KERB", POINTS[0], (*INSIDE, 0)))
    assert "KERB have a corner at height 0" in run(INPUT=path).warnings


@pytest.mark.parametrize("version, encoding", [("AC1015", "cp1252"), ("AC1027", "utf-8")])
def test_the_version_decides_how_names_are_encoded(run, tmp_path, version, encoding):
    path = drawing(tmp_path, SHOTS.replace("SHOTS", "Höhen"), contour("F", 9, FRAME))
    header = f"HEADER\n9\n$ACADVER\n1\n{version}\n9\n$DWGCODEPAGE\n3\nANSI_1252\n"
    written(path, path.read_text("utf-8").replace("HEADER\n", header).encode(encoding))
    is_the_ground(run(INPUT=path, LAYERS="Höhen", TOLERANCE=0))


def old_contour(z, corners, **codes):
    return (entity("POLYLINE", "C", (0, 0, z), c66=1, c70=1, **codes)
            + "".join(entity("VERTEX", "C", (*corner, 0)) for corner in corners)
            + entity("SEQEND", "C"))


def mirrored_contour(z, corners):
    return old_contour(-z, corners).replace("0\nVERTEX", "210\n0\n220\n0\n230\n-1\n0\nVERTEX", 1)


def spline_contour(z, corners):
    return (entity("SPLINE", "C", c70=8, c71=1, c72=7, c73=5)
            + "".join(f"40\n{knot}\n" for knot in (0, 0, 1, 2, 3, 4, 4))
            + "".join(f"10\n{x}\n20\n{y}\n30\n{z}\n" for x, y in corners + corners[:1]))


@pytest.mark.parametrize("draw", [old_contour, lambda *given: old_contour(*given, c5="2F"),
                                  mirrored_contour, spline_contour],
                         ids=["polyline", "with a handle", "mirrored", "spline"])
def test_contours_of_every_kind_keep_their_heights(run, tmp_path, draw):
    lines = [draw(z, square(r)) for z, r in ((100, 50), (105, 30), (110, 10))]
    outcome = run(INPUT=drawing(tmp_path, *lines), TOLERANCE=0)
    outcome.mesh.assert_fits([(50, 0, 100), (0, 30, 105), (-10, 0, 110)], 1e-6)


def test_labels_are_no_points_to_keep(run, tmp_path):
    path = drawing(tmp_path, SHOTS, entity("TEXT", "SHOTS", (*INSIDE, 0), c1="61.2", c40=1))
    is_the_ground(run(INPUT=path, KEEP_POINTS=path, TOLERANCE=0))
