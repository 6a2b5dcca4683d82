"""Archives, folders and workbooks."""

import gzip
import re
import struct
import tarfile

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from harness import ROOT, algorithm
from inputs import (UTM, archive, ascii_grid, centres, geopackage, hills, las, layer, point_layer,
                    raster, scattered, text, tile, written)

CELLS = hills(8, 10).round()
POINTS = scattered(40).round(3)
README = "Terrain of 2021, 10 m.\nLicence 4.0, see section 1, 2, 3.\nAsk us.\n"


def shapefile(folder):
    source = geopackage(folder / "source.gpkg", point_layer(POINTS))
    gdal.VectorTranslate(str(folder / "spots.shp"), str(source))
    return list(folder.glob("spots.*"))


@pytest.mark.parametrize("make, samples", [
    (lambda folder: [raster(folder / "dem.tif", CELLS)], centres(CELLS)),
    (lambda folder: [text(folder / "spots.txt", POINTS)], POINTS),
    (lambda folder: [las(folder / "spots.las", POINTS, [2] * 40)], POINTS),
    (shapefile, POINTS)], ids=["raster", "text", "las", "shapefile"])
@pytest.mark.parametrize("nested", [False, True])
def test_a_zip_gives_what_its_file_does(run, tmp_path, make, samples, nested):
    files = make(tmp_path)
    path = archive(tmp_path / "delivery 1.ZIP", {
        "readme.txt": README, "meta.xml": "<metadata/>", f"__MACOSX/._{files[0].name}": "",
        **{f"data/höhe/{file.name}": file for file in files}})
    if nested:
        path = archive(tmp_path / "outer.zip", {"inner.zip": path})
    outcome = run(INPUT=path, TOLERANCE=0.1)
    outcome.mesh.assert_fits(samples, 0.1)
    alone = run(INPUT=next((file for file in files if file.suffix == ".shp"), files[0]),
                TOLERANCE=0.1).mesh
    assert np.array_equal(outcome.mesh.corners, alone.corners) and outcome.mesh.crs == alone.crs
    assert not outcome.warnings


def test_gzip_and_tar(run, tmp_path):
    dem = raster(tmp_path / "dem.tif", CELLS)
    with tarfile.open(tmp_path / "dem.tar.gz", "w:gz") as made:
        made.add(dem, "dem.tif")
    written(tmp_path / "dem.tif.gz", gzip.compress(dem.read_bytes()))
    written(tmp_path / "dem.asc.gz", gzip.compress(ascii_grid(CELLS).encode()))
    for name in "dem.tar.gz", "dem.tif.gz", "dem.asc.gz":
        run(INPUT=tmp_path / name, TOLERANCE=0).mesh.assert_fits(centres(CELLS), 1e-9)
    assert not list(tmp_path.glob("*.properties"))


def test_a_folder_of_more_tiles_than_stay_open_gives_the_mesh_of_the_whole(run, tmp_path):
    cells, folder = hills(18, 18), tmp_path / "tiles"
    written(folder / "north/licence.txt", README)
    for row, column in np.ndindex(9, 9):
        tile(folder / ("north" if row < 4 else "") / f"{row}{column}.tif",
             cells[2 * row:2 * row + 2, 2 * column:2 * column + 2], 2 * row, 2 * column)
    gdal.BuildVRT(str(folder / "all.vrt"), [str(path) for path in folder.glob("*.tif")])
    (folder / "north/loop").symlink_to(folder)
    outcome = run(INPUT=folder, TOLERANCE=0.5)
    whole = run(INPUT=raster(tmp_path / "whole.tif", cells), TOLERANCE=0.5).mesh
    assert np.array_equal(outcome.mesh.corners, whole.corners) and not outcome.warnings


def test_tiles_of_text_with_a_preamble_and_codes(run, tmp_path):
    for i, part in enumerate(np.split(POINTS, 2)):
        written(tmp_path / f"tiles/{i}.txt", "Survey\nx;code;y;z\n" + "".join(
            f"{x};TOP;{y};{z}\n".replace(".", ",") for x, y, z in part))
    written(tmp_path / "tiles/about.txt", "Flown on 3 May 2021 at 900 m")
    run(INPUT=tmp_path / "tiles", TOLERANCE=0).mesh.assert_fits(POINTS, 1e-9)


def test_an_output_may_not_replace_a_member(run, tmp_path):
    (tmp_path / "tiles").mkdir()
    path = raster(tmp_path / "tiles/dem.tif", CELLS)
    mesh, before = run(INPUT=path)["OUTPUT"], path.read_bytes()
    assert "dem.tif" in run.refusal("assess", MESH=mesh, INPUT=tmp_path / "tiles", ERRORS=path)
    assert path.read_bytes() == before


def test_rasters_of_the_same_ground_need_a_choice(run, tmp_path):
    path = archive(tmp_path / "dems.zip", {
        "a_dsm.tif": raster(tmp_path / "dsm.tif", CELLS + 9),
        "bare/a_dtm.tif": raster(tmp_path / "dtm.tif", CELLS),
        "spots.csv": text(tmp_path / "spots.csv", POINTS)})
    assert "LAYERS: a_dsm.tif, bare/a_dtm.tif" in run.refusal(INPUT=path)
    for name in "a_dtm", "A_DTM.tif", "bare", "*_dtm.tif":
        run(INPUT=path, LAYERS=name, TOLERANCE=0).mesh.assert_fits(centres(CELLS), 1e-9)
    run(INPUT=path, LAYERS="spots", TOLERANCE=0).mesh.assert_fits(POINTS, 1e-9)


def test_files_of_another_kind_are_named(run, tmp_path):
    path = archive(tmp_path / "dem.zip", {"dem.tif": raster(tmp_path / "dem.tif", CELLS),
                                          "control.csv": text(tmp_path / "spots.csv", POINTS)})
    assert "control.csv" in run(INPUT=path).warnings


def test_a_damaged_tile_is_named_and_leaves_no_gap(run, tmp_path):
    written(tmp_path / "tiles/east.tif", "half a download")
    raster(tmp_path / "tiles/west.tif", CELLS)
    assert "east.tif" in run.refusal(INPUT=tmp_path / "tiles")


def test_containers_without_heights(run, tmp_path):
    path = archive(tmp_path / "a.zip", {"readme.txt": README, "map.pdf": ""})
    assert "map.pdf, readme.txt" in run.refusal(INPUT=path)
    assert "damaged" in run.refusal(INPUT=written(path, path.read_bytes()[:60]))
    (tmp_path / "nothing").mkdir()
    assert "empty" in run.refusal(INPUT=tmp_path / "nothing")


def test_a_damaged_member_is_refused(run, tmp_path):
    path = archive(tmp_path / "a.zip", {"spots.csv": text(tmp_path / "a.csv", scattered(9000))})
    data = bytearray(path.read_bytes())
    data[150000:150050] = bytes(50)
    assert "spots.csv" in run.refusal(INPUT=written(path, data))


@pytest.mark.parametrize("name", ["bomb.zip", "bomb.xlsx"])
def test_the_limit_on_unpacked_size(run, tmp_path, name):
    data = bytearray(archive(tmp_path / name, {"dem.asc": ascii_grid(CELLS)}).read_bytes())
    for place in 22, data.index(b"PK\1\2") + 24:
        struct.pack_into("<I", data, place, 2 * 10 ** 9)
    assert "1 GB or 100 times" in run.refusal(INPUT=written(tmp_path / name, data))


def test_the_limit_on_nesting(run, tmp_path):
    paths = [raster(tmp_path / "dem.tif", CELLS)]
    for level in range(4):
        paths.append(archive(tmp_path / f"{level}.zip", {paths[-1].name: paths[-1]}))
    run(INPUT=paths[3])
    assert "limit is 3 archives" in run.refusal(INPUT=paths[4])


def workbook(path, **sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (columns, rows) in sheets.items():
        sheet = book.CreateLayer(name)
        for column, value in zip(columns, rows[0]):
            sheet.CreateField(ogr.FieldDefn(
                column, ogr.OFTString if isinstance(value, str) else ogr.OFTReal))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for i, value in enumerate(row):
                feature.SetField(i, value)
            sheet.CreateFeature(feature)
    return path


SURVEY = (["Point", "Northing", "Easting", "Elevation", "Note"],
          [(f"P{i}", y, x, z, 'a "kerb";\tb') for i, (x, y, z) in enumerate(POINTS.tolist())])


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("route", ["file", "layer", "zip"])
def test_a_sheet_of_points(run, tmp_path, suffix, route):
    source = workbook(tmp_path / f"survey.{suffix}", Notes=(["By"], [["Ann"]]), Shots=SURVEY)
    if route == "zip":
        source = archive(tmp_path / "survey.zip", {source.name: source})
    elif route == "layer":
        source = QgsVectorLayer(f"{source}|layername=Shots", "shots")
    outcome = run(INPUT=source, TOLERANCE=0, CRS=UTM)
    outcome.mesh.assert_fits(POINTS, 1e-9)
    assert not outcome.warnings


def test_sheets_are_listed_and_chosen_and_an_empty_cell_is_no_zero(run, tmp_path):
    later = (["x", "y", "z"], [*(POINTS + (0, 0, 1)).tolist(), (50.5, 50.5)])
    path = workbook(tmp_path / "survey.xlsx", May=SURVEY, June=later)
    assert "LAYERS: May, June" in run.refusal(INPUT=path)
    outcome = run(INPUT=path, LAYERS="june", TOLERANCE=0)
    outcome.mesh.assert_fits(POINTS + (0, 0, 1), 1e-9)
    assert outcome["SKIPPED"] == 1 and "42" in outcome.warnings


def test_the_tables_of_a_geopackage_are_chosen(run, tmp_path):
    path = geopackage(tmp_path / "site.gpkg", point_layer(POINTS))
    gdal.VectorTranslate(str(path), str(geopackage(tmp_path / "b.gpkg", point_layer(POINTS + 1))),
                         accessMode="update", layerName="later")
    assert "later" in run(INPUT=path).warnings
    for source, names in (path, "later"), (f"{path}|layername=later", ""):
        run(INPUT=source, LAYERS=names, TOLERANCE=0).mesh.assert_fits(POINTS + 1, 1e-9)


def test_the_manual_lists_the_table_of_readers():
    filters = algorithm("greedy").parameterDefinition("INPUT").createFileFilter().split(";;")
    ours = filters[1:1 + next(i for i, each in enumerate(filters) if each.startswith("Archive"))]
    manual = (ROOT / "docs/inputs.md").read_text()
    assert len(ours) > 10
    for each in ours:
        suffixes = " ".join(f"`.{suffix}`" for suffix in re.findall(r"\*\.(\w+)", each)
                            if suffix == suffix.lower())
        assert f"| {each.split(' (')[0]} | {suffixes} |" in manual


def test_a_boundary_beside_the_points_is_left_out(run, tmp_path):
    site = geopackage(tmp_path / "site.gpkg", layer("Polygon", ["POLYGON ((0 0, 9 0, 9 9, 0 0))"]))
    path = archive(tmp_path / "survey.zip", {each.name: each
                                             for each in (site, *shapefile(tmp_path))})
    outcome = run(INPUT=path, TOLERANCE=0)
    outcome.mesh.assert_fits(POINTS, 1e-9)
    assert "site.gpkg" in outcome.warnings


def test_a_rare_format_is_found_among_its_sidecars(run, tmp_path):
    gdal.Translate(str(tmp_path / "dem.pix"), str(raster(tmp_path / "dem.tif", CELLS)),
                   format="PCIDSK", outputType=gdal.GDT_Float32)
    path = archive(tmp_path / "dem.zip", {"dem.pix": tmp_path / "dem.pix", "readme.txt": README})
    run(INPUT=path, TOLERANCE=0).mesh.assert_fits(centres(CELLS), 1e-9)
