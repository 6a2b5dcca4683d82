import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (QgsCoordinateReferenceSystem, QgsRasterDataProvider, QgsRasterLayer,
                       QgsRasterRange)

from inputs import NORTH_UP, UTM, centres, hills, projected, raster, tile

VOID = np.s_[8:12, 10:15]
FLOAT_MAX = float(np.finfo("f4").max)


def with_void(cells, value=np.nan):
    cells = cells.copy()
    cells[VOID] = value
    return cells


@pytest.mark.parametrize("kind, shift", [("u1", 0), ("i2", -500), ("u2", 60000), ("i4", 2**24),
                                         ("u4", 2**31), ("f4", 0), ("f8", 0)])
def test_every_data_type_is_read_exactly(run, tmp_path, kind, shift):
    cells = (hills() + shift).astype(kind)
    mesh = run(INPUT=raster(tmp_path / "dem.tif", cells), TOLERANCE=2).mesh
    mesh.assert_fits(centres(cells), 2)
    assert set(map(tuple, mesh.vertices)) <= set(map(tuple, centres(cells)))


def test_results_describe_the_file(run, tmp_path):
    outcome = run(INPUT=raster(tmp_path / "dem.tif", hills()), TOLERANCE=1)
    mesh, samples = outcome.mesh, centres(hills())
    errors = mesh.heights(samples) - samples[:, 2]
    assert (outcome["VERTICES"], outcome["TRIANGLES"]) == (len(mesh.vertices), len(mesh.triangles))
    assert outcome["MAX_ERROR"] == pytest.approx(np.abs(errors).max())
    assert outcome["RMSE"] == pytest.approx(np.sqrt(np.mean(errors**2)))
    assert outcome["OVER_TOLERANCE"] == outcome["UNCOVERED"] == outcome["SKIPPED"] == 0
    assert f"{len(mesh.vertices)} vertices" in outcome.notes
    assert not outcome.warnings


def test_a_late_height_that_needs_doubles_keeps_its_digits(run, tmp_path):
    cells = np.zeros((300, 300))
    cells[-1, -1] = 1234.56789012345
    mesh = run(INPUT=raster(tmp_path / "dem.tif", cells), TOLERANCE=1).mesh
    assert mesh.vertices[:, 2].max() == 1234.56789012345


def test_band_scale_and_offset(run, tmp_path):
    cells = np.stack([np.zeros((20, 30)), with_void(hills() * 100, -1)]).astype("i2")
    path = raster(tmp_path / "dem.tif", cells, scale=(0.01, 1000), nodata=-1)
    run(INPUT=path, BAND=2, TOLERANCE=0.5).mesh.assert_fits(
        centres(with_void(cells[1] * 0.01 + 1000)), 0.5)
    assert "no band 3" in run.refusal(INPUT=path, BAND=3)


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize("transform, crs", [((500000, 8, 6, 5000000, 6, -8), UTM),
                                            ((500000, 10, 0, 5000000, 0, 5), UTM),
                                            ((15, 1 / 1200, 0, 60, 0, -1 / 1200), "EPSG:4326")],
                         ids=["rotated", "south-up", "degrees"])
def test_cells_stay_where_the_file_puts_them(run, tmp_path, transform, crs, as_layer):
    path = raster(tmp_path / "dem.tif", hills(), transform, crs)
    mesh = run(INPUT=QgsRasterLayer(str(path)) if as_layer else path, TOLERANCE=0.5).mesh
    mesh.assert_fits(centres(hills(), transform), 0.5)
    assert mesh.crs.authid() == crs


def test_a_bare_picture_is_meshed_where_qgis_draws_it(run, tmp_path):
    path = raster(tmp_path / "dem.tif", hills(), None, None)
    assert "where it lies" in run(INPUT=path).warnings
    drawn = QgsRasterLayer(str(path)).extent()
    assert run(INPUT=path).mesh.bounds == (drawn.xMinimum() + 0.5, drawn.xMaximum() - 0.5,
                                           drawn.yMinimum() + 0.5, drawn.yMaximum() - 0.5)


@pytest.mark.parametrize("kind, stored, declared", [
    ("i2", -32768, -32768), ("u1", 0, 0), ("f4", -9999.9, -9999.9), ("f4", np.nan, None),
    ("f4", np.nan, np.nan), ("f8", np.inf, None), ("f4", -np.inf, None),
    ("f4", -FLOAT_MAX, -3.4e38), ("f4", -3.40282e38, -FLOAT_MAX), ("f8", FLOAT_MAX, None),
    ("f8", float(np.float32(-9999.9)), -9999.9)])
def test_nodata_in_every_form_leaves_a_hole(run, tmp_path, kind, stored, declared):
    cells = hills().astype(kind)
    path = raster(tmp_path / "dem.tif", with_void(cells, stored), nodata=declared)
    run(INPUT=path, TOLERANCE=1).mesh.assert_fits(centres(with_void(cells.astype(float))), 1)


def test_a_mask_band_and_a_nodata_value_both_count(run, tmp_path):
    cells = hills()
    cells[2, 2] = -1
    path = raster(tmp_path / "dem.tif", cells, nodata=-1, mask=np.isfinite(with_void(cells)))
    run(INPUT=path, TOLERANCE=1).mesh.assert_fits(
        centres(with_void(np.where(cells < 0, np.nan, cells))), 1)


def test_an_alpha_band_is_a_mask(run, tmp_path):
    cells = hills().astype("u1")
    bands = np.stack([cells, with_void(np.full_like(cells, 255), 0)])
    path = raster(tmp_path / "dem.tif", bands, options=["ALPHA=YES"])
    run(INPUT=path, TOLERANCE=1).mesh.assert_fits(centres(with_void(cells.astype(float))), 1)


def test_the_nodata_and_crs_set_on_a_layer_count(run, tmp_path, project):
    cells = hills().astype("f4")
    cells[3, 3] = 0
    layer = QgsRasterLayer(str(raster(tmp_path / "dem.tif", with_void(cells, -99.9), nodata=0)))
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-99.9, -99.9)])
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    mesh = run(INPUT=project.addMapLayer(layer).id(), TOLERANCE=1).mesh
    mesh.assert_fits(centres(with_void(cells)), 1)
    assert mesh.crs.authid() == "EPSG:25832"


def test_undeclared_nodata_gets_a_warning(run, tmp_path):
    assert "-9999" in run(INPUT=raster(tmp_path / "dem.tif", with_void(hills(), -9999))).warnings


def test_voids_can_be_bridged(run, tmp_path):
    path = raster(tmp_path / "dem.tif", with_void(hills()))
    assert run(INPUT=path, NODATA=1).mesh.area == pytest.approx(290 * 190)


def test_a_raster_that_is_no_file_is_read_through_its_provider(run, tmp_path):
    cells = with_void(hills().astype("f4"))
    source = QgsRasterLayer(str(raster(tmp_path / "dem.tif", cells, nodata=np.nan)))
    recipe = QgsRasterDataProvider.VirtualRasterParameters()
    member = QgsRasterDataProvider.VirtualRasterInputLayers()
    member.name, member.uri, member.provider = "dem", source.source(), "gdal"
    recipe.crs, recipe.extent, recipe.width, recipe.height = source.crs(), source.extent(), 30, 20
    recipe.formula, recipe.rInputLayers = '"dem@1" * 2', [member]
    layer = QgsRasterLayer(QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe), "twice",
                           "virtualraster")
    run(INPUT=layer, TOLERANCE=1).mesh.assert_fits(centres(cells * 2), 1)


def test_a_netcdf_grid_is_a_raster(run, tmp_path):
    gdal.Translate(str(tmp_path / "dem.nc"), str(raster(tmp_path / "dem.tif", hills())))
    run(INPUT=tmp_path / "dem.nc", TOLERANCE=1).mesh.assert_fits(centres(hills()), 1)


def vast(tmp_path):
    """A million million cells, of which only a corner exists."""
    raster(tmp_path / "corner.tif", hills())
    (tmp_path / "vast.vrt").write_text(
        '<VRTDataset rasterXSize="1000000" rasterYSize="1000000">'
        f'<GeoTransform>{",".join(map(str, NORTH_UP))}</GeoTransform>'
        '<VRTRasterBand dataType="Float64" band="1"><NoDataValue>-1</NoDataValue><SimpleSource>'
        '<SourceFilename relativeToVRT="1">corner.tif</SourceFilename>'
        '<SrcRect xOff="0" yOff="0" xSize="30" ySize="20"/>'
        '<DstRect xOff="0" yOff="0" xSize="30" ySize="20"/>'
        '</SimpleSource></VRTRasterBand></VRTDataset>')
    return tmp_path / "vast.vrt"


def test_what_cannot_fit_in_memory_is_refused_with_its_size(run, tmp_path):
    error = run.refusal(INPUT=vast(tmp_path)).replace(",", "")
    assert "1000000000000 cells" in error and "EXTENT" in error
    error = run.refusal("locdel", INPUT=vast(tmp_path)).replace(",", "")
    assert "1000000000000 samples" in error and "6000.0 GB" in error and "EXTENT" in error


def test_extent_reads_only_what_it_needs(run, tmp_path):
    outcome = run(INPUT=vast(tmp_path), TOLERANCE=0.5, EXTENT="500052,500203,4999851,4999968")
    assert outcome.mesh.bounds == pytest.approx((500052, 500203, 4999851, 4999968), abs=1e-6)
    outcome.mesh.assert_fits(centres(hills()).reshape(20, 30, 3)[3:15, 5:20].reshape(-1, 3), 0.5)
    assert outcome["UNCOVERED"] == 0


def test_an_extent_that_misses_is_refused(run, tmp_path):
    assert "EXTENT" in run.refusal(INPUT=raster(tmp_path / "dem.tif", hills()), EXTENT="0,1,0,1")


def test_a_damaged_raster_is_refused(run, tmp_path):
    path = raster(tmp_path / "dem.tif", hills(200, 200))
    path.write_bytes(path.read_bytes()[:100000])
    assert "cannot be read" in run.refusal(INPUT=path)


def test_a_missing_source_of_a_vrt_is_refused(run, tmp_path):
    path = vast(tmp_path)
    (tmp_path / "corner.tif").unlink()
    assert "corner.tif" in run.refusal(INPUT=path, EXTENT="500052,500203,4999851,4999968")


def test_aligned_tiles_give_the_mesh_of_the_whole(run, tmp_path):
    cells = hills()
    whole = run(INPUT=raster(tmp_path / "whole.tif", cells), TOLERANCE=0.5).mesh
    joined = run(INPUT=tile(tmp_path / "a.tif", cells[10:, 12:], 10, 12), TOLERANCE=0.5,
                 EXTRA_INPUTS=[tile(tmp_path / "b.tif", cells[:11], 0, 0),
                               tile(tmp_path / "c.tif", cells[10:, :12], 10, 0)])
    assert np.array_equal(joined.mesh.corners, whole.corners)
    assert not joined.warnings


@pytest.mark.parametrize("rule, height", [(0, 13 / 3), (1, 1), (2, 8), (3, 4)])
def test_overlapping_tiles_follow_duplicates(run, tmp_path, rule, height):
    first, *others = (raster(tmp_path / f"{z}.tif", np.full((3, 3), z, "f4")) for z in (4, 1, 8))
    outcome = run(INPUT=first, EXTRA_INPUTS=others, DUPLICATES=rule)
    assert outcome.mesh.vertices[:, 2] == pytest.approx(height, abs=1e-12)
    assert "disagree" in outcome.warnings


def test_tiles_that_do_not_line_up_leave_no_seam(run, tmp_path):
    beside = (500300, 7, 0, 5000001, 0, -7)
    left, right = with_void(hills()), hills(28, 10)
    mesh = run(INPUT=raster(tmp_path / "a.tif", left), TOLERANCE=0.5,
               EXTRA_INPUTS=raster(tmp_path / "b.tif", right, beside)).mesh
    mesh.assert_fits(np.vstack([centres(left), centres(right, beside)]), 0.5)
    assert np.isfinite(mesh.heights([(500299, y) for y in range(4999815, 4999990)])).all()


@pytest.mark.parametrize("seed", range(8))
def test_a_seam_covers_no_nodata(run, tmp_path, seed):
    cells = hills(12, 14)
    cells[np.random.default_rng(seed).random(cells.shape) < 0.3] = np.nan
    beside = raster(tmp_path / "b.tif", hills(15, 9), (500140, 7, 0, 5000001, 0, -7))
    mesh = run(INPUT=raster(tmp_path / "a.tif", cells), EXTRA_INPUTS=[beside], TOLERANCE=1).mesh
    assert np.isnan(mesh.heights(centres(cells)[np.isnan(cells).ravel()])).all()


def test_target_crs_projects_the_samples_and_keeps_the_holes(run, tmp_path):
    degrees = (16, 1 / 1200, 0, 60, 0, -1 / 1200)
    cells = with_void(hills())
    outcome = run(INPUT=raster(tmp_path / "dem.tif", cells, degrees, "EPSG:4326"), TOLERANCE=1,
                  TARGET_CRS=UTM)
    outcome.mesh.assert_fits(projected(centres(cells, degrees), "EPSG:4326", UTM), 1)
    assert outcome.mesh.crs.authid() == UTM
    assert outcome["VERTICES"] < 250


def test_crs_is_for_an_input_that_has_none(run, tmp_path):
    bare = raster(tmp_path / "bare.tif", hills(), crs=None)
    assert not run(INPUT=bare).mesh.crs.isValid()
    assert run(INPUT=bare, CRS=UTM).mesh.crs.authid() == UTM
    assert "has no CRS" in run.refusal(INPUT=bare, TARGET_CRS=UTM)
    outcome = run(INPUT=raster(tmp_path / "dem.tif", hills()), CRS="EPSG:3857")
    assert outcome.mesh.crs.authid() == UTM and "CRS is ignored" in outcome.warnings
