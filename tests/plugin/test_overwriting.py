"""No output destroys an input, or the other layers of a GeoPackage."""

import os

import numpy as np
import pytest
from osgeo import gdal, ogr

from inputs import geopackage, hills, layer, point_layer, raster, scattered

LINE = "LineString (10 10, 90 80)"


@pytest.fixture
def refused(run):
    """Runs what must be refused, and checks that no file has changed."""
    def files():
        return {path: path.read_bytes() for path in run.folder.rglob("*") if path.is_file()}

    def check(name, cause="also an input", **parameters):
        before = files()
        assert cause in run.refusal(name, **parameters)
        assert files() == before

    return check


@pytest.fixture
def dem(tmp_path):
    return raster(tmp_path / "dem.tif", hills())


def database(path, **layers):
    for name, source in layers.items():
        single = geopackage(path.with_name("single.gpkg"), source)
        gdal.VectorTranslate(str(path), str(single), layerName=name,
                             accessMode="update" if path.exists() else None)
        single.unlink()
    return path


def counts(path):
    data = ogr.Open(str(path))
    return {each.GetName(): each.GetFeatureCount() for each in data}


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize("constraint, source", [
    ("BREAKLINES", lambda: layer("LineString", [LINE])),
    ("BOUNDARY", lambda: layer("Polygon", ["Polygon ((5 5, 95 5, 50 95, 5 5))"])),
    ("KEEP_POINTS", lambda: point_layer([(40, 50)]))])
def test_a_constraint_is_an_input(refused, tmp_path, constraint, source):
    path = geopackage(tmp_path / "constraint.gpkg", source())
    refused("quadraticcluster", INPUT=point_layer(scattered()), CLUSTERS=path, **{constraint: path})


def test_the_sources_of_a_virtual_raster_are_inputs(run, refused, tmp_path, dem):
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [str(dem)])
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [str(tmp_path / "inner.vrt")])
    refused("assess", MESH=run(INPUT=dem)["OUTPUT"], INPUT=tmp_path / "outer.vrt", ERRORS=dem)


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_links_are_resolved(run, refused, tmp_path, dem, link):
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(dem)])
    link(dem, tmp_path / "alias.tif")
    refused("assess", MESH=run(INPUT=dem)["OUTPUT"], INPUT=tmp_path / "dem.vrt",
            ERRORS=tmp_path / "alias.tif")


def test_the_table_of_an_input_is_kept_and_another_may_join_it(run, refused, tmp_path):
    path = database(tmp_path / "site.gpkg", shots=point_layer(scattered()))
    for name in "shots", "SHOTS":
        refused("suggestsamples", INPUT=path, OUTPUT=table(path, name))
    run("suggestsamples", INPUT=f"{path}|layername=shots", OUTPUT=table(path, "next"))
    assert counts(path) == {"shots": 200, "next": 20}


def test_a_sidecar_is_an_output(refused, tmp_path):
    gdal.VectorTranslate(str(tmp_path / "shots.shp"),
                         str(geopackage(tmp_path / "shots.gpkg", point_layer(scattered()))))
    refused("suggestsamples", INPUT=tmp_path / "shots.shp", OUTPUT=tmp_path / "shots.dbf")


def test_a_level_is_an_output(run, refused, tmp_path, dem):
    os.link(run(INPUT=dem)["OUTPUT"], tmp_path / "levels_2.nc")
    refused("quadraticcluster", INPUT=tmp_path / "tin1.nc", LEVELS="2",
            OUTPUT=tmp_path / "levels.nc")


def test_the_files_of_a_folder_are_outputs(refused, tmp_path, dem):
    lines = geopackage(tmp_path / "lines.gpkg", layer("LineString", [LINE]))
    gdal.VectorTranslate(str(tmp_path / "constraints.json"), str(lines), format="GeoJSON")
    refused("plantiles", INPUT=dem, BREAKLINES=tmp_path / "constraints.json", OUTPUT=tmp_path)


def test_the_raster_of_a_plan_is_an_input(run, refused, tmp_path, dem):
    gdal.Translate(str(tmp_path / "dem.nc"), str(dem))
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(tmp_path / "dem.nc")])
    plan = run("plantiles", INPUT=tmp_path / "dem.vrt", OUTPUT=tmp_path / "plan")["OUTPUT"]
    run("buildtiles", PLAN=plan)
    refused("mergetiles", PLAN=plan, OUTPUT=tmp_path / "dem.nc")


def test_two_outputs_do_not_share_a_file(run, refused, tmp_path, dem):
    (tmp_path / "report.html").write_text("old")
    os.symlink(tmp_path / "report.html", tmp_path / "errors.csv")
    refused("assess", "would both write", MESH=run(INPUT=dem)["OUTPUT"], INPUT=dem,
            REPORT=tmp_path / "report.html", ERRORS=tmp_path / "errors.csv")


@pytest.mark.parametrize("name, key", [("assess", "ERRORS"), ("suggestsamples", "OUTPUT"),
                                       ("quadraticcluster", "CLUSTERS")])
def test_the_other_layers_of_a_geopackage_stay(run, tmp_path, name, key):
    points = point_layer(scattered())
    # Two of them have the names that the new layer would get.
    kept = {each: layer("LineString", [LINE]) for each in ("roads", "errors", "site")}
    path = database(tmp_path / "site.gpkg", **kept)
    for _ in range(2):
        source = run(name, INPUT=points, MESH=run(INPUT=points)["OUTPUT"], **{key: path})[key]
        found = counts(path)
        assert [found.pop(each) for each in kept] == [1, 1, 1]
        [(added, count)] = found.items()
        assert count > 1 and source.endswith(f"|layername={added}")


def test_a_raster_in_a_geopackage_stays(run, tmp_path, dem):
    path = tmp_path / "site.gpkg"
    gdal.Translate(str(path), str(dem), outputType=gdal.GDT_Float32)
    run("assess", MESH=run(INPUT=dem)["OUTPUT"], INPUT=dem, ERRORS=path)
    assert np.allclose(gdal.Open(str(path)).ReadAsArray(), hills())
    assert counts(path) == {"errors": hills().size}
