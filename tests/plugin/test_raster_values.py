"""Rasters whose stored values are not simply their heights: ASCII grids, VRTs and images."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer

from inputs import UTM, archive, ascii_grid, centres, hills, raster, reference, tile, written

WHOLE = hills(8, 10).round()
HOLED = WHOLE.copy()
HOLED[3:5, 4:7] = np.nan
GRASS = "north: 5000000\nsouth: 4999920\neast: 500100\nwest: 500000\nrows: 8\ncols: 10\n"


def exactly(run, source, cells, **parameters):
    outcome = run(INPUT=source, TOLERANCE=0, **parameters)
    outcome.mesh.assert_fits(centres(cells), 1e-9)
    return outcome


@pytest.mark.parametrize("text", [
    *(ascii_grid(HOLED, word) for word in ("-9999", "nan", "NA", "*")),
    "\ufeff" + ascii_grid(HOLED), ascii_grid(HOLED).replace("\n", "\r\n"),
    GRASS + ascii_grid(HOLED, "*").split("\n", 6)[6],
    GRASS + ascii_grid(HOLED, "*").split("\n", 6)[6].replace(" ", ",")],
    ids=["number", "nan", "NA", "star", "mark", "crlf", "grass", "commas"])
def test_missing_cells_of_an_ascii_grid_are_no_pits(run, tmp_path, text):
    exactly(run, written(tmp_path / "dem.asc", text), HOLED)


@pytest.mark.parametrize("route", ["txt", "layer", "zip", "vrt", "vrt in a vrt", "zipped vrt"])
def test_an_ascii_grid_is_read_alike_wherever_it_is(run, tmp_path, route):
    source = written(tmp_path / ("dem.txt" if route == "txt" else "dem.asc"),
                     ascii_grid(HOLED, "nan"))
    for level in range(route.count("vrt")):
        gdal.BuildVRT(str(tmp_path / f"{level}.vrt"), [str(source)])
        source = tmp_path / f"{level}.vrt"
    if route.startswith("zip"):
        source = archive(tmp_path / "dem.zip", {path.name: path for path in tmp_path.iterdir()})
    exactly(run, QgsRasterLayer(str(source)) if route == "layer" else source, HOLED,
            LAYERS="0.vrt" if route == "zipped vrt" else "")


def test_a_grid_that_gdal_cannot_open_keeps_its_prj(run, tmp_path):
    written(tmp_path / "dem.prj", reference(UTM).ExportToWkt(["FORMAT=WKT1_ESRI"]))
    path = written(tmp_path / "dem.asc", "\ufeff" + ascii_grid(WHOLE))
    assert exactly(run, path, WHOLE).mesh.crs.authid() == UTM


@pytest.mark.parametrize("in_vrt", [False, True])
def test_surplus_values_are_refused_and_not_sheared(run, tmp_path, in_vrt):
    path = written(tmp_path / "dem.asc", ascii_grid(WHOLE).replace("ncols 10", "ncols 9"))
    if in_vrt:
        gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(path)])
    error = run.refusal(INPUT=path.with_suffix(".vrt" if in_vrt else ".asc"))
    assert "ncols" in error and "dem.asc" in error


def test_swapped_ncols_and_nrows_do_not_pass_unsaid(run, tmp_path):
    path = written(tmp_path / "dem.asc",
                   ascii_grid(WHOLE).replace("ncols 10\nnrows 8", "ncols 8\nnrows 10"))
    assert "swapped" in run(INPUT=path).warnings
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(path)])
    assert "swapped" in run.refusal(INPUT=tmp_path / "dem.vrt")


def test_the_nodata_of_one_ascii_tile_does_not_cover_another(run, tmp_path):
    paths = [str(written(tmp_path / f"{i}.asc", ascii_grid(cells)))
             for i, cells in enumerate([WHOLE, HOLED])]
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), paths)
    exactly(run, tmp_path / "dem.vrt", WHOLE)


@pytest.mark.parametrize("kind", ["i2", "f4"])
@pytest.mark.parametrize("route", ["plain", "hidden nodata", "nested", "layer"])
def test_the_gaps_of_a_vrt_are_no_samples_but_its_zeros_are(run, tmp_path, kind, route):
    cells = WHOLE.copy()
    cells[2, 1] = 0
    parts = [str(tile(tmp_path / "west.tif", cells[:, :3].astype(kind), 0, 0)),
             str(tile(tmp_path / "east.tif", cells[:, 6:].astype(kind), 0, 6))]
    path = str(tmp_path / "dem.vrt")
    gdal.BuildVRT(path, parts, **(dict(VRTNodata=-5, hideNodata=True) if "hid" in route else {}))
    if route == "nested":
        gdal.BuildVRT(path + ".vrt", [path])
        path += ".vrt"
    cells[:, 3:6] = np.nan
    exactly(run, QgsRasterLayer(path) if route == "layer" else path, cells)


def test_the_corners_of_a_warped_vrt_are_no_samples(run, tmp_path):
    gdal.Warp(str(tmp_path / "dem.vrt"), str(raster(tmp_path / "dem.tif", hills())), format="VRT",
              dstSRS="EPSG:32631")
    assert run(INPUT=tmp_path / "dem.vrt").mesh.vertices[:, 2].min() >= hills().min()


def test_a_vrt_that_contains_itself_is_refused(run, tmp_path):
    path = tmp_path / "dem.vrt"
    gdal.BuildVRT(str(path), [str(raster(tmp_path / "dem.tif", WHOLE))])
    assert "dem.vrt" in run.refusal(INPUT=written(path, path.read_text().replace(".tif", ".vrt")))


@pytest.mark.parametrize("nodata", [-128, 128])
def test_signed_bytes(run, tmp_path, nodata):
    cells = np.nan_to_num(HOLED - 70, nan=-128).astype("i1")
    has_type = hasattr(gdal, "GDT_Int8")
    path = raster(tmp_path / "dem.tif", cells if has_type else cells.view("u1"),
                  nodata=-128 if has_type else nodata, options=["PIXELTYPE=SIGNEDBYTE"])
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(path)])
    for source in path, tmp_path / "dem.vrt":
        exactly(run, source, HOLED - 70)


def colours(number):
    number = np.rint(np.nan_to_num(number)).astype(int)
    return np.stack([number >> 16, number >> 8 & 255, number & 255]).astype("u1")


@pytest.mark.parametrize("encoding, encode", [(1, lambda z: (z + 10000) * 10),
                                              (2, lambda z: (z + 32768) * 256)])
@pytest.mark.parametrize("hole", ["black", "alpha", "nodata"])
def test_heights_in_colours(run, tmp_path, encoding, encode, hole):
    cells = HOLED - 60.5
    bands = colours(encode(np.nan_to_num(cells) if hole == "alpha" else cells))
    if hole == "alpha":
        bands = np.vstack([bands, [np.isfinite(cells) * 255]]).astype("u1")
    path = raster(tmp_path / "dem.tif", bands, nodata=0 if hole == "nodata" else None)
    assert not exactly(run, path, cells, ENCODING=encoding).warnings


def test_a_colour_image_needs_encoding_or_band(run, tmp_path):
    path = raster(tmp_path / "dem.tif", colours(WHOLE * 66000))
    assert "ENCODING" in run(INPUT=path).warnings
    assert "ENCODING" in run(INPUT=QgsRasterLayer(str(path))).warnings
    assert not run(INPUT=path, BAND=1).warnings
    assert "ignored" in run(INPUT=raster(tmp_path / "plain.tif", WHOLE), ENCODING=1).warnings


def test_a_palette_is_warned_of_or_decoded(run, tmp_path):
    path = raster(tmp_path / "dem.tif", WHOLE.astype("u1"))
    table = gdal.ColorTable()
    for index, colour in enumerate(colours((np.arange(256) * 2 + 10000) * 10).T.tolist()):
        table.SetColorEntry(index, tuple(colour))
    data = gdal.Open(str(path), gdal.GA_Update)
    data.GetRasterBand(1).SetColorTable(table)
    del data
    assert "colour table" in run(INPUT=path).warnings
    assert not exactly(run, path, WHOLE * 2, ENCODING=1).warnings


def test_the_tables_of_a_geopackage_are_listed_and_chosen(run, tmp_path):
    path = tmp_path / "dems.gpkg"
    for name, cells in ("dsm", WHOLE + 9), ("dtm", WHOLE):
        gdal.Translate(str(path), str(raster(tmp_path / "dem.tif", cells.astype("f4"))),
                       creationOptions=[f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"])
    assert "LAYERS: dsm, dtm" in run.refusal(INPUT=path)
    exactly(run, path, WHOLE, LAYERS="DTM")
    assert '"dem"' in run.refusal(INPUT=path, LAYERS="dtm, dem")
    assert "LAYERS" in run.refusal(INPUT=tmp_path / "dem.tif", LAYERS="dtm")


def terrain_rgb(path, **options):
    number = ((WHOLE + 10000) * 10).astype(int)
    return raster(path, np.array([number >> 16, number >> 8 & 255, number & 255], "u1"), **options)


def test_the_wrong_encoding_is_warned_of(run, tmp_path):
    path = terrain_rgb(tmp_path / "dem.tif")
    assert not run(INPUT=path, ENCODING=1).warnings
    assert "ENCODING" in run(INPUT=path, ENCODING=2).warnings


def test_colours_compressed_with_loss_are_warned_of(run, tmp_path):
    path = terrain_rgb(tmp_path / "dem.tif", options=["COMPRESS=JPEG"])
    assert "with loss" in run(INPUT=path, ENCODING=1).warnings


def test_negative_bytes_that_are_declared_unsigned_are_warned_of(run, tmp_path):
    assert not run(INPUT=raster(tmp_path / "a.tif", WHOLE.astype("u1"))).warnings
    wrapped = (WHOLE - 70).astype("i1").view("u1")
    assert "signed" in run(INPUT=raster(tmp_path / "b.tif", wrapped)).warnings


@pytest.mark.parametrize("declared", [None, 65535])
def test_a_marker_is_seen_through_a_scale(run, tmp_path, declared):
    stored = np.nan_to_num(HOLED * 100, nan=65535).astype("u2")
    path = raster(tmp_path / "dem.tif", stored, scale=(0.01, 0), nodata=declared)
    assert ("nodata" in run(INPUT=path).warnings) == (declared is None)


def test_further_pages_of_a_tiff_are_named(run, tmp_path):
    path = raster(tmp_path / "dem.tif", WHOLE)
    raster(path, WHOLE + 5, options=["APPEND_SUBDATASET=YES"])
    assert "LAYERS" in exactly(run, path, WHOLE).warnings
    assert not exactly(run, path, WHOLE + 5, LAYERS="2").warnings
