"""The files for flow solvers, as MDAL, GDAL and Gmsh read them."""

import subprocess

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsMeshDatasetIndex, QgsMeshLayer

import inputs
from harness import SHARED, Mesh, needs_shared, netcdf_attributes

ROWS, COLUMNS = 7, 20
POINTS, TRIANGLES = inputs.lattice(inputs.hills(ROWS, COLUMNS))
POINTS = POINTS + (0.123456789, 0.987654321, 0)
# Each with the mesh on its left, as TELEMAC has them.
STRINGS = {"inflow": [i * COLUMNS for i in range(1, 5)],
           "Auslauf #2 (süd)": [ROWS * COLUMNS - 1 - i for i in (5, 4, 3, 2)]}
WEIR = {"weir": [i * COLUMNS + 9 for i in (5, 4, 3, 2)]}
MATERIALS = np.where(POINTS[TRIANGLES, 0].mean(1) < POINTS[8, 0], 12, 3)


@pytest.fixture
def labelled(tmp_path):
    lines = ["MESH2D"]
    lines += [f"E3T {i} {a} {b} {c} {material}"
              for i, ((a, b, c), material) in enumerate(zip(TRIANGLES + 1, MATERIALS), 1)]
    lines += [f"ND {i} {x} {y} {z}" for i, (x, y, z) in enumerate(POINTS, 1)]
    for name, nodes in {**STRINGS, **WEIR}.items():
        lines.append(f"NS {' '.join(str(n + 1) for n in nodes[:-1])} -{nodes[-1] + 1} \"{name}\"")
    lines.append('MAT 12 "reeds"')
    (tmp_path / "given.2dm").write_text("\n".join(lines), encoding="utf-8")
    return tmp_path / "given.2dm"


def export(run, mesh, name, **parameters):
    return run("export", MESH=mesh, OUTPUT=run.folder / name, **parameters)


def datasets_of(path):
    layer = path if isinstance(path, QgsMeshLayer) else QgsMeshLayer(str(path), "mesh", "mdal")
    found = {}
    for group in layer.datasetGroupsIndexes():
        index = QgsMeshDatasetIndex(group, 0)
        about = layer.datasetGroupMetadata(index)
        provider = layer.dataProvider()
        count = provider.faceCount() if about.dataType() == about.DataOnFaces else \
            provider.vertexCount()
        found[about.name()[:16].strip().lower()] = np.array(
            layer.datasetValues(index, 0, count).values())
    return found


def by_place(vertices, triangles, materials):
    """The same for any numbering."""
    return {frozenset(map(tuple, corners)): material
            for corners, material in zip(vertices[triangles], materials)}


def places(strings, vertices=POINTS):
    return {name: vertices[nodes].tolist() for name, nodes in strings.items()}


def labels_in_2dm(path):
    mesh, strings = Mesh(path), {}
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("NS"):
            head, _, tail = line[2:].partition("-")
            last, name = tail.split(" ", 1)
            strings[name.strip('"')] = [int(word) - 1 for word in [*head.split(), last]]
    return (by_place(mesh.vertices, mesh.triangles, datasets_of(path)["material id"]),
            places(strings, mesh.vertices))


def gmsh(*words):
    done = subprocess.run(["gmsh", *map(str, words)], text=True, capture_output=True)
    assert done.returncode == 0 and "Warning" not in done.stderr + done.stdout, done


@pytest.mark.parametrize("suffix", ["2dm", "nc", "slf", "msh"])
def test_export_keeps_materials_and_strings(run, labelled, suffix):
    there = export(run, labelled, f"there.{suffix}", CRS=inputs.UTM)
    assert ('"weir"' in there.warnings) if suffix == "slf" else not there.warnings
    assert not export(run, there["OUTPUT"], "back.2dm").warnings
    materials, strings = labels_in_2dm(run.folder / "back.2dm")
    assert materials == by_place(POINTS, TRIANGLES, MATERIALS)
    assert strings == places(STRINGS if suffix == "slf" else {**STRINGS, **WEIR})
    assert ('MAT 12 "reeds"' in (run.folder / "back.2dm").read_text("utf-8")) == (suffix != "slf")


def test_a_layer_and_a_new_crs_keep_them_too(run, labelled):
    layer = QgsMeshLayer(export(run, labelled, "a.slf")["OUTPUT"], "a", "mdal")
    export(run, layer, "b.2dm", CRS=inputs.UTM, TARGET_CRS="EPSG:32634")
    materials, strings = labels_in_2dm(run.folder / "b.2dm")
    assert sorted(materials.values()) == sorted(MATERIALS)
    for name, expected in places(STRINGS).items():
        assert np.array_equal(np.array(strings[name])[:, 2], np.array(expected)[:, 2])


def test_mdal_reads_selafin_with_every_digit(run, labelled):
    done = export(run, labelled, "mesh.slf")
    assert 'boundary 1 is the string "Auslauf #2 (süd)", with a prescribed level' in done.notes
    mesh, found = done.mesh, datasets_of(done["OUTPUT"])
    vertices = np.column_stack([mesh.vertices[:, :2], found["bottom"]])
    assert by_place(vertices, mesh.triangles, found["fric_id"][mesh.triangles].min(1)) == \
        by_place(POINTS, TRIANGLES, MATERIALS)
    assert found["smallest angle"] == pytest.approx(45)
    assert np.ptp(mesh.triangles, axis=1).max() <= ROWS + 2


def test_ugrid_has_what_d_flow_reads(run, labelled):
    path = export(run, labelled, "mesh.nc")["OUTPUT"]
    mesh, found = Mesh(path), datasets_of(path)
    assert not mesh.crs.isValid()
    assert by_place(mesh.vertices, mesh.triangles, found["material"]) == \
        by_place(POINTS, TRIANGLES, MATERIALS)
    for name, value in (("smallest angle", 45), ("shortest edge", 10), ("area ratio", 1)):
        assert found[name] == pytest.approx(value)
    file = gdal.OpenEx(path, gdal.OF_MULTIDIM_RASTER)
    edges = file.GetRootGroup().OpenMDArray(
        netcdf_attributes(path, "mesh2d")["edge_node_connectivity"]).ReadAsArray()
    assert sorted(map(tuple, edges)) == sorted(
        {tuple(sorted(side)) for t in mesh.triangles for side in zip(t, np.roll(t, 1))})
    assert netcdf_attributes(path, "projected_coordinate_system")["epsg"] == 0


def test_gmsh_reads_ours_and_we_read_its_own(run, labelled):
    ours = export(run, labelled, "ours.msh")["OUTPUT"]
    for version in ("msh22", "msh41"):
        gmsh(ours, "-save", "-format", version, "-o", run.folder / f"{version}.msh")
        export(run, run.folder / f"{version}.msh", "back.2dm")
        materials, strings = labels_in_2dm(run.folder / "back.2dm")
        # Gmsh writes sixteen digits.
        assert {frozenset(map(tuple, np.round(list(corners), 6))): material
                for corners, material in materials.items()} == \
            by_place(POINTS.round(6), TRIANGLES, MATERIALS)
        assert {name: np.round(nodes, 6).tolist() for name, nodes in strings.items()} == \
            places({**STRINGS, **WEIR}, POINTS.round(6))


def test_reads_quadrangles_of_the_second_order_from_gmsh(run):
    (run.folder / "slope.geo").write_text("""
        Point(1) = {0, 0, 1, 5}; Point(2) = {10, 0, 2, 5}; Point(3) = {10, 8, 2, 5};
        Point(4) = {0, 8, 1, 5}; Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4};
        Line(4) = {4, 1}; Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Recombine Surface{1};
        Physical Curve("shore") = {1, 2}; Physical Surface(6) = {1};
        """)
    gmsh(run.folder / "slope.geo", "-2", "-order", 2, "-o", run.folder / "slope.msh")
    assert export(run, run.folder / "slope.msh", "a.2dm").mesh.area == pytest.approx(80)
    materials, strings = labels_in_2dm(run.folder / "a.2dm")
    assert set(materials.values()) == {6}
    steps = np.diff(np.array(strings["shore"])[:, :2], axis=0)
    assert np.linalg.norm(steps, axis=1).sum() == pytest.approx(18)


@pytest.mark.parametrize("version", ["msh22", "msh41"])
def test_a_curve_that_gmsh_turned_round_is_one_string(run, version):
    (run.folder / "field.geo").write_text("""
        Point(1) = {0, 0, 1, 4}; Point(2) = {12, 0, 1, 4}; Point(3) = {0, 8, 1, 4};
        Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 1}; Curve Loop(1) = {1:3};
        Plane Surface(1) = {1}; Physical Curve("shore") = {-1}; Physical Surface(6) = {1};
        """)
    gmsh(run.folder / "field.geo", "-2", "-format", version, "-o", run.folder / "field.msh")
    export(run, run.folder / "field.msh", "a.2dm")
    _, strings = labels_in_2dm(run.folder / "a.2dm")
    assert [x for x, _, _ in strings["shore"]] == pytest.approx([12, 8, 4, 0])


def test_the_boundary_file_is_guarded_and_written_with_its_mesh(run, labelled):
    source = labelled.rename(run.folder / "mesh.cli")
    assert "also an input" in run.refusal("export", MESH=source, OUTPUT=run.folder / "mesh.slf")
    export(run, source, "old.slf")
    (run.folder / "old.slf").rename(run.folder / "old.ser")
    assert "old.cli" in run.refusal("export", MESH=run.folder / "old.ser",
                                    OUTPUT=run.folder / "old.slf")
    (run.folder / "new.cli").mkdir()
    assert "new.cli" in run.refusal("export", MESH=source, OUTPUT=run.folder / "new.slf")


def test_a_boundary_file_of_another_mesh_is_reported(run, labelled):
    path = export(run, labelled, "mesh.slf")["OUTPUT"]
    (run.folder / "mesh.cli").write_text("2 2 2 0 0 0 0 2 0 0 0 9999 1\n")
    assert "mesh.cli: Line 1" in export(run, path, "back.2dm").warnings
    (run.folder / "mesh.cli").write_text("")
    assert "0 of the 50 nodes" in export(run, path, "back.2dm").warnings


def test_telemac_is_not_given_feet_or_degrees_unannounced(run, labelled):
    for more in ({"TARGET_CRS": "EPSG:4326"}, {"HEIGHT_UNIT": 2}):
        assert "in metres" in export(run, labelled, "a.slf", CRS=inputs.UTM, **more).warnings


@needs_shared
def test_keeps_the_materials_of_a_mesh_from_sms(run):
    path = SHARED / "data/sms_hydraul_006.2dm"
    for suffix in ("nc", "msh", "2dm"):
        path = export(run, path, f"sms.{suffix}")["OUTPUT"]
    counts = np.bincount(datasets_of(path)["material id"].astype(int))
    assert counts.tolist() == [0, 93 + 2 * 812, 80 + 2 * 243, 42 + 2 * 105]
    assert 'MAT 2 "bank down"' in (run.folder / "sms.2dm").read_text()
