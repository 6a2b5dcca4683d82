import os
import resource

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsMeshLayer, QgsProcessingUtils

from harness import Log, netcdf_attributes
from inputs import UTM, hills, point_layer, raster, reference, scattered

FORMATS = pytest.mark.parametrize("suffix", ["nc", "2dm", "ply"])


@FORMATS
def test_qgis_reads_back_every_digit(run, tmp_path, suffix):
    points = scattered(30) + (21530000.123456789, 6782000.987654321, 1234.56789)
    points[0, 2] = -999  # What QGIS's own UGRID files use for a missing height.
    mesh = run(INPUT=point_layer(points), TOLERANCE=0, OUTPUT=tmp_path / f"сеть 1.{suffix}").mesh
    assert sorted(map(tuple, mesh.vertices)) == sorted(map(tuple, points))
    assert mesh.datasets[0] == "Bed Elevation"


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:2992",
                                 "PROJ:+proj=tmerc +lon_0=13.3 +ellps=GRS80 +units=m"])
@pytest.mark.parametrize("suffix", ["nc", "ply"])
def test_the_file_keeps_the_crs(run, tmp_path, crs, suffix):
    points = point_layer(scattered(9) / 10)
    points.setCrs(QgsCoordinateReferenceSystem(crs))
    found = run(INPUT=points, OUTPUT=tmp_path / f"tin.{suffix}").mesh.crs
    assert reference(found.toWkt()).IsSame(reference(points.crs().toWkt()))
    assert found.authid() == points.crs().authid()


@pytest.mark.parametrize("crs, mapping, unit", [
    (UTM, "transverse_mercator", "m"), ("EPSG:4326", "latitude_longitude", "degrees_east"),
    ("EPSG:2263", "lambert_conformal_conic", "US_survey_foot"),
    ("EPSG:3413", "polar_stereographic", "m"),
    ("PROJ:+proj=tmerc +lon_0=14.3 +ellps=GRS80", "transverse_mercator", "m")])
def test_ugrid_names_its_projection_and_units(run, crs, mapping, unit):
    path = run(INPUT=point_layer(scattered(9) / 10, crs=""), CRS=crs)["OUTPUT"]
    assert netcdf_attributes(path, "mesh2d_node_x")["units"] == unit
    assert netcdf_attributes(path, "projected_coordinate_system")["grid_mapping_name"] == mapping


def load_results(outcome):
    """Does what the Processing dialog does after a run."""
    [(path, details)] = outcome.context.layersToLoadOnCompletion().items()
    layer = QgsProcessingUtils.mapLayerFromString(path, outcome.context, True,
                                                  details.layerTypeHint)
    details.postProcessor().postProcessLayer(layer, outcome.context, Log())
    return layer


@FORMATS
def test_the_layer_is_loaded_as_a_mesh_with_its_crs(run, tmp_path, suffix):
    outcome = run(INPUT=point_layer(scattered()), OUTPUT=tmp_path / f"tin.{suffix}")
    layer = load_results(outcome)
    assert isinstance(layer, QgsMeshLayer) and layer.crs().authid() == UTM


@FORMATS
def test_the_layer_has_an_elevation_ramp_and_a_wireframe(run, tmp_path, suffix):
    outcome = run(INPUT=point_layer(scattered()), OUTPUT=tmp_path / f"tin.{suffix}")
    style = load_results(outcome).rendererSettings()
    ramp = style.scalarSettings(style.activeScalarDatasetGroup()).colorRampShader()
    stops, heights = ramp.colorRampItemList(), outcome.mesh.vertices[:, 2]
    assert [stops[0].value, stops[-1].value] == pytest.approx([heights.min(), heights.max()])
    assert stops[0].color.name() == "#4f9478"
    assert style.nativeMeshSettings().isEnabled()


def test_the_layer_is_named_after_its_source_and_tolerance(run, tmp_path):
    def name(outcome):
        [details] = outcome.context.layersToLoadOnCompletion().values()
        return details.name

    dem = raster(tmp_path / "dem.tif", hills())
    assert name(run(INPUT=dem, TOLERANCE=0.25)) == "TIN ±0.25 of dem.tif"
    short = run(INPUT=dem, TOLERANCE=0.25, MAX_VERTICES=9)
    assert name(short) == f"TIN ±{short['MAX_ERROR']:.4g} of dem.tif"


@FORMATS
def test_a_second_run_refreshes_the_layer_in_the_project(run, tmp_path, project, suffix):
    points, path = point_layer(scattered()), tmp_path / f"tin.{suffix}"
    run(INPUT=points, OUTPUT=path, TOLERANCE=5)
    project.addMapLayer(QgsMeshLayer(str(path), "tin", "mdal"))
    outcome = run(INPUT=points, OUTPUT=path, TOLERANCE=0.1)
    assert load_results(outcome).dataProvider().vertexCount() == outcome["VERTICES"]


def test_ugrid_is_the_default_format(run, tmp_path):
    points = point_layer(scattered())
    for output in "TEMPORARY_OUTPUT", tmp_path / "tin":
        outcome = run(INPUT=points, OUTPUT=output)
        assert outcome["OUTPUT"].endswith(".nc") and len(outcome.mesh.vertices) > 4


@FORMATS
def test_the_same_input_gives_the_same_bytes(run, tmp_path, suffix):
    dem = raster(tmp_path / "dem.tif", hills())
    for name in "ab":
        run(INPUT=dem, OUTPUT=tmp_path / f"{name}.{suffix}")
    assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()


@FORMATS
@pytest.mark.parametrize("tolerance", [0, 5], ids=["large", "fits in the write buffer"])
def test_a_full_disk_leaves_the_old_file(run, tmp_path, suffix, tolerance):
    dem, path = raster(tmp_path / "dem.tif", hills()), tmp_path / f"tin.{suffix}"
    path.write_text("precious")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (500, limits[1]))
    try:
        error = run.refusal(INPUT=dem, TOLERANCE=tolerance, OUTPUT=path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert f"Cannot write {path}" in error
    assert path.read_text() == "precious"


@pytest.mark.parametrize("percent", [1, 30, 96])
def test_a_cancel_leaves_the_old_file(run, tmp_path, percent):
    dem, path = raster(tmp_path / "dem.tif", hills()), tmp_path / "tin.nc"
    path.write_text("precious")
    log = Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    assert "Cancelled" in run.refusal(INPUT=dem, OUTPUT=path, log=log)
    assert path.read_text() == "precious"


def test_progress_rises_to_the_end(run, tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run(INPUT=raster(tmp_path / "dem.tif", hills().astype("f4")), log=log)
    assert (np.diff(seen) > 0).all() and seen[-1] == pytest.approx(100)


def test_an_input_is_never_overwritten(run):
    path = run(INPUT=point_layer(scattered()))["OUTPUT"]
    assert "also an input" in run.refusal(INPUT=path, OUTPUT=path)


@pytest.mark.skipif(os.geteuid() == 0, reason="root may write anywhere")
def test_a_read_only_file_is_left_alone(run, tmp_path):
    path = tmp_path / "tin.nc"
    path.touch(0o444)
    assert "Cannot write" in run.refusal(INPUT=point_layer(scattered()), OUTPUT=path)
