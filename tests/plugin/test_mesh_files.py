"""Meshes in 2DM, Selafin, LandXML and polygons, wherever a mesh can be given."""

import struct
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsMeshLayer

from inputs import UTM, archive, coordinates, geopackage, hills, lattice, layer, two_dm, written
from test_import_landxml import METRES, SQUARE, document, surface

POINTS, TRIANGLES = lattice(hills(5, 6).round(1))
TEXT = two_dm(POINTS, TRIANGLES)
FORTRAN = two_dm([[f"{v:.9E}".replace("E", "D") for v in p] for p in POINTS], TRIANGLES)


def is_the_mesh(mesh):
    mesh.assert_fits(np.vstack([POINTS, POINTS[TRIANGLES].mean(1)]), 1e-5)
    assert mesh.area == pytest.approx(50 * 40)


@pytest.mark.parametrize("text", [TEXT.replace(" ", "\t"), FORTRAN, TEXT.replace(".", ","),
                                  TEXT.replace("\nND", "\n  ND")],
                         ids=["tabs", "fortran", "commas", "indented"])
@pytest.mark.parametrize("name, parameter", [("greedy", "INPUT"), ("export", "MESH")])
def test_2dm_as_programs_write_it(run, tmp_path, text, name, parameter):
    more = dict(TOLERANCE=0) if name == "greedy" else {}
    is_the_mesh(run(name, **{parameter: written(tmp_path / "mesh.2dm", text)}, **more).mesh)


@pytest.mark.parametrize("route", ["layer", "other name", "uri", "zip"])
def test_2dm_never_reaches_mdal(run, tmp_path, route):
    path = written(tmp_path / ("mesh.geo" if route == "other name" else "mesh.2dm"), FORTRAN)
    source = {"layer": lambda: QgsMeshLayer(str(path), "mesh", "mdal"), "other name": lambda: path,
              "uri": lambda: f'2DM:"{path}"',
              "zip": lambda: archive(tmp_path / "mesh.zip", {"mesh.2dm": path})}[route]()
    is_the_mesh(run("export", MESH=source).mesh)


def test_the_bed_of_a_2dm_may_be_on_its_elements(run, tmp_path):
    middles = POINTS[TRIANGLES].mean(1)
    rows = two_dm(POINTS * (1, 1, 0), TRIANGLES).split("\n")
    rows[1:1 + len(middles)] = [f"{row} {z}" for row, z in zip(rows[1:], middles[:, 2])]
    path = written(tmp_path / "mesh.2dm", "\n".join(rows))
    run(INPUT=path, TOLERANCE=0).mesh.assert_fits(middles, 1e-6)


def test_a_ply_that_is_cut_short_is_refused(run, tmp_path):
    binary = run("export", MESH=written(tmp_path / "a.2dm", TEXT), OUTPUT=tmp_path / "a.ply")
    rows = ["ply", "format ascii 1.0", f"element vertex {len(POINTS)}",
            *(f"property double {axis}" for axis in "xyz"), f"element face {len(TRIANGLES)}",
            "property list uchar int vertex_indices", "end_header",
            *(f"{x} {y} {z}" for x, y, z in POINTS), *(f"3 {a} {b} {c}" for a, b, c in TRIANGLES)]
    for path in Path(binary["OUTPUT"]), written(tmp_path / "b.ply", "\n".join(rows) + "\n"):
        is_the_mesh(run(INPUT=path, TOLERANCE=0).mesh)
        assert "cut short" in run.refusal(INPUT=written(path, path.read_bytes()[:-30]))


def selafin(path, variables):
    def record(data):
        return struct.pack(">i", len(data)) + data + struct.pack(">i", len(data))

    def numbers(kind, values):
        return record(np.asarray(values, ">" + kind).tobytes())

    return written(path, b"".join([
        record(b"SERAFIN ".rjust(80)), numbers("i4", [len(variables), 0]),
        *(record(f"{name:16}{'M':16}".encode()) for name in variables),
        numbers("i4", [1] + [0] * 9), numbers("i4", [len(TRIANGLES), len(POINTS), 3, 1]),
        numbers("i4", TRIANGLES + 1), numbers("i4", [0] * len(POINTS)),
        numbers("f4", POINTS[:, 0]), numbers("f4", POINTS[:, 1]), numbers("f4", [0]),
        *(numbers("f4", values) for values in variables.values())]))


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize("name, field", [("BOTTOM", ""), ("FOND", ""), ("OLD BED", "old bed")])
def test_the_bed_of_a_selafin(run, tmp_path, name, field, as_layer):
    path = selafin(tmp_path / "bed.slf", {"WATER DEPTH": POINTS[:, 2] / 9, name: POINTS[:, 2]})
    source = QgsMeshLayer(str(path), "bed", "mdal") if as_layer else path
    is_the_mesh(run(INPUT=source, Z_FIELD=field, TOLERANCE=0).mesh)


def rings(points=POINTS):
    return [f"(({coordinates([*corners, corners[0]])}))" for corners in points[TRIANGLES]]


def test_a_tin_stored_as_polygons(run, tmp_path):
    faces = layer("PolygonZ", ["PolygonZ " + ring for ring in rings()])
    is_the_mesh(run(INPUT=faces, TOLERANCE=0).mesh)
    mesh = run("export", MESH=geopackage(tmp_path / "tin.gpkg", faces)).mesh
    is_the_mesh(mesh)
    assert (len(mesh.vertices), mesh.crs.authid()) == (len(POINTS), UTM)


def test_a_tin_stored_as_a_multipatch(run, tmp_path):
    data = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(tmp_path / "tin.shp"))
    table = data.CreateLayer("tin", options=["SHPT=MULTIPATCH"])
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt(f"TIN Z ({','.join(rings())})"))
    table.CreateFeature(feature)
    del table, data
    is_the_mesh(run(INPUT=tmp_path / "tin.shp", TOLERANCE=0).mesh)


def test_polygons_that_are_no_tin_are_refused(run):
    twice = ["PolygonZ " + ring for ring in rings() + rings(POINTS + (1, 2, 3))]
    assert "over one another" in run.refusal(INPUT=layer("PolygonZ", twice))
    site = "PolygonZ ((0 0 1, 9 0 2, 12 5 3, 9 9 4, 0 9 5, 0 0 1))"
    assert "BOUNDARY" in run.refusal(INPUT=layer("PolygonZ", [site]))


CG_POINTS = """<CgPoints name="Shots"><CgPoint name="a">100 500 1</CgPoint>
    <CgPoint name="b">100 510 2.5</CgPoint><CgPoints name="More">
    <CgPoint name="c">110 510 3</CgPoint><CgPoint name="d">110 500 4</CgPoint>
    </CgPoints></CgPoints>"""
REFERRING = surface(points="".join(f'<P id="{i}" pntRef="{ref}"/>' for i, ref in enumerate("abcd")),
                    faces="<F>0 1 2 3</F>")


@pytest.mark.parametrize("text", [
    document(), document("", METRES + CG_POINTS), document(REFERRING, METRES + CG_POINTS),
    document(REFERRING).replace("</LandXML>", CG_POINTS + "</LandXML>"),
    document(surface(faces=""), METRES).replace('<P id="5">130 505 9</P>', ""),
    document(head=METRES + CG_POINTS.replace("100 500 1", "0 0 99"))],
    ids=["surface", "cgpoints", "pntRef", "pntRef forwards", "no faces", "surface before points"])
def test_landxml_as_input(run, tmp_path, text):
    outcome = run(INPUT=written(tmp_path / "site.xml", text), TOLERANCE=0)
    outcome.mesh.assert_fits(SQUARE, 1e-9)
    assert (outcome.mesh.area, outcome.mesh.crs.authid(), outcome.warnings) == (100, UTM, "")


def test_layers_chooses_a_surface_of_landxml(run, tmp_path):
    path = written(tmp_path / "site.xml",
                   document(surface("EG") + surface("Road, final", faces="<F>7 9 3</F>")))
    assert "LAYERS: EG, Road, final" in run.refusal(INPUT=path)
    assert [run(INPUT=path, LAYERS=name).mesh.area for name in ("eg", "Road, final")] == [100, 50]


def test_cgpoints_without_heights_are_skipped_and_cannot_be_referred_to(run, tmp_path):
    head = METRES + CG_POINTS.replace("500 4", "500")
    assert run(INPUT=written(tmp_path / "a.xml", document("", head)))["SKIPPED"] == 1
    assert 'pntRef is "d"' in run.refusal(INPUT=written(tmp_path / "b.xml",
                                                        document(REFERRING, head)))


def test_landxml_as_input_is_brought_into_the_unit_of_the_crs_given(run, tmp_path):
    path = written(tmp_path / "site.xml",
                   document(head='<Units><Imperial linearUnit="foot"/></Units>'))
    run(INPUT=path, CRS=UTM, TOLERANCE=0).mesh.assert_fits(np.array(SQUARE) * 0.3048, 1e-9)


def test_a_selafin_must_hold_the_whole_of_its_first_time(run, tmp_path):
    path = selafin(tmp_path / "bed.slf", {"BOTTOM": POINTS[:, 2]})
    whole = path.read_bytes()
    assert "cut short" in run.refusal(INPUT=written(path, whole[:-20]))
    is_the_mesh(run(INPUT=written(path, whole + b"\0\0\0\4\0\0"), TOLERANCE=0).mesh)
