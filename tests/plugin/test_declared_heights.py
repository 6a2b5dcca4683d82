"""Each way in which a file declares its heights, seen by joining it to a raster in metres."""

import struct

import numpy as np
import pytest
from osgeo import gdal

from inputs import (ascii_grid, geopackage, hills, las, lattice, netcdf, point_layer, raster,
                    tile, ugrid, written)
from test_import_landxml import document, surface

NAD83, FEET = "EPSG:26910", "EPSG:26910+6360"
FOOT, SURVEY_FOOT = 0.3048, 1200 / 3937
CELLS = hills(4, 5).round()
POINTS, TRIANGLES = lattice(CELLS)


def with_unit(path, unit):
    data = gdal.Open(str(path), gdal.GA_Update)
    data.GetRasterBand(1).SetUnitType(unit)
    return path


def band(unit):
    return lambda folder: with_unit(raster(folder / "a.tif", CELLS, crs=NAD83), unit)


def keys(version):
    return lambda folder: raster(folder / "a.tif", CELLS, crs=FEET,
                                 options=[f"GEOTIFF_VERSION={version}"])


def mosaic(make):
    def build(folder):
        gdal.BuildVRT(str(folder / "a.vrt"), [str(make(folder))])
        return folder / "a.vrt"
    return build


def lidar(*more):
    shift = (500000, 4999000, 0)

    def make(folder):
        data = bytearray(las(folder / "a.las", POINTS - shift, [2] * 20, 26910,
                             more_keys=more).read_bytes())
        data[155:179] = np.array(shift, "<f8").tobytes()
        return written(folder / "a.las", data)
    return make


def arcinfo(folder):
    written(folder / "a.prj", "Projection UTM\nZone 10\nDatum NAD83\nZunits FEET\nUnits METERS\n")
    return written(folder / "a.asc", ascii_grid(CELLS))


def features(name):
    def make(folder):
        source = geopackage(folder / "plain.gpkg", point_layer(POINTS))
        gdal.VectorTranslate(str(folder / name), str(source), dstSRS=FEET, reproject=False)
        return folder / name
    return make


def mesh(**own):
    return lambda folder: ugrid(folder / "a.nc", POINTS, TRIANGLES,
                                mesh2d_node_z=("node", POINTS[:, 2], own))


def landxml(units):
    points = "".join(f'<P id="{i}">{y} {x} {z}</P>' for i, (x, y, z) in enumerate(POINTS))
    faces = "".join(f"<F>{a} {b} {c}</F>" for a, b, c in TRIANGLES)
    return lambda folder: written(folder / "a.xml", document(surface("a", points, faces),
                                                             f"<Units>{units}</Units>"))


DECLARATIONS = {
    "band in ft": (band("ft"), FOOT),
    "band in words": (band("US survey feet (NAVD88)"), SURVEY_FOOT),
    "band in cm": (band("centimetres"), 0.01),
    "band in no length": (band("m/s"), 1),
    "geotiff 1.0": (keys("1.0"), SURVEY_FOOT),
    "geotiff 1.1": (keys("1.1"), SURVEY_FOOT),
    "vrt of feet": (mosaic(band("ft")), FOOT),
    "vrt of geotiff 1.0": (mosaic(keys("1.0")), SURVEY_FOOT),
    "las vertical crs": (lidar((4096, 6360)), SURVEY_FOOT),
    "las unit over crs": (lidar((4096, 5703), (4099, 9002)), FOOT),
    "arcinfo prj": (arcinfo, FOOT),
    "geopackage": (features("a.gpkg"), SURVEY_FOOT),
    "shapefile": (features("a.shp"), SURVEY_FOOT),
    "ugrid": (mesh(units="US_survey_foot"), SURVEY_FOOT),
    "ugrid multiple": (mesh(units="0.2 m"), 0.2),
    "imperial": (landxml('<Imperial linearUnit="foot"/>'), FOOT),
    "imperial default": (landxml('<Imperial linearUnit="foot" elevationUnit="meter"/>'), FOOT),
    "metric in feet": (landxml('<Metric linearUnit="meter" elevationUnit="feet"/>'), FOOT)}


@pytest.mark.parametrize("name", DECLARATIONS)
def test_a_declared_unit_is_converted_in_a_join(run, tmp_path, name):
    make, metres = DECLARATIONS[name]
    first = with_unit(tile(tmp_path / "first.tif", CELLS, 0, 20, crs=NAD83), "m")
    run(INPUT=first, EXTRA_INPUTS=[make(tmp_path)], TOLERANCE=0).mesh.assert_fits(
        POINTS * (1, 1, metres), 1e-6)


@pytest.mark.parametrize("make", [
    mesh(positive="down"), lambda folder: raster(folder / "a.tif", CELLS, crs="EPSG:26910+5715"),
    lambda folder: netcdf(folder / "a.nc", dict(
        x=("x", np.arange(5.), dict(axis="X")), y=("y", np.arange(4.), dict(axis="Y")),
        z=("y x", CELLS, dict(standard_name="sea_floor_depth_below_geoid"))))],
    ids=["ugrid", "vertical crs", "netcdf grid"])
def test_a_depth_axis_is_said(run, tmp_path, make):
    outcome = run(INPUT=make(tmp_path))
    assert "depth" in (outcome.notes + outcome.warnings).replace(str(tmp_path), "")


@pytest.mark.parametrize("nested", ["no", "each", "all"])
@pytest.mark.parametrize("stored", [dict(), dict(nodata=-9999), dict(scale=(0.5, 20))],
                         ids=["plain", "nodata", "scaled"])
def test_the_tiles_of_a_vrt_are_converted_to_the_unit_of_the_first(run, tmp_path, nested, stored):
    def vrt(name, *sources):
        gdal.BuildVRT(str(tmp_path / name), list(map(str, sources)))
        return tmp_path / name

    scale, offset = stored.get("scale", (1, 0))
    tiles = [with_unit(tile(tmp_path / f"{unit}.tif", (cells - offset) / scale, 0, column,
                            **stored), unit)
             for unit, cells, column in (("m", CELLS[:, :2], 0), ("ft", CELLS[:, 2:] / FOOT, 2))]
    if nested == "each":
        tiles = [vrt(f"{each.stem}.vrt", each) for each in tiles]
    source = vrt("all.vrt", *tiles)
    outcome = run(INPUT=vrt("outer.vrt", source) if nested == "all" else source, TOLERANCE=0)
    outcome.mesh.assert_fits(POINTS, 1e-4)
    assert not outcome.warnings


def test_a_vrt_with_feet_beside_an_unknown_unit_is_warned_of(run, tmp_path):
    tiles = [tile(tmp_path / "a.tif", CELLS, 0, 0),
             with_unit(tile(tmp_path / "b.tif", CELLS, 0, 5), "ft")]
    gdal.BuildVRT(str(tmp_path / "a.vrt"), list(map(str, tiles)))
    assert "a.tif and b.tif" in run(INPUT=tmp_path / "a.vrt").warnings


def test_a_unit_that_is_no_known_length_is_named(run, tmp_path):
    assert '"cubit"' in run(INPUT=band("cubit")(tmp_path)).warnings
    assert not run(INPUT=band("unspecified")(tmp_path)).warnings


@pytest.mark.parametrize("order, options", [("<", []), (">", ["ENDIANNESS=BIG"]),
                                            ("<", ["BIGTIFF=YES"])])
@pytest.mark.parametrize("vertical", [5703, 5103, 5030])
@pytest.mark.parametrize("suffix", ["nc", "ply"])
def test_the_key_for_the_unit_overrides_a_vertical_crs_in_metres(run, tmp_path, order, options,
                                                                 vertical, suffix):
    path = raster(tmp_path / "a.tif", CELLS, crs=FEET, options=["GEOTIFF_VERSION=1.0", *options])
    before, after = (struct.pack(order + "4H", 4096, 0, 1, code) for code in (6360, vertical))
    assert before in path.read_bytes()
    written(path, path.read_bytes().replace(before, after))
    outcome = run(INPUT=path, OUTPUT=tmp_path / f"tin.{suffix}")
    assert "in US survey feet" in outcome.notes
    # PLY states a unit only in a vertical CRS, and GDAL may make none of the older codes.
    if suffix == "nc" or vertical == 5703:
        assert "in US survey feet" in run(INPUT=outcome["OUTPUT"]).notes
