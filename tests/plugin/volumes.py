"""Inputs for the tests of volumes."""

import numpy as np
from osgeo import gdal
from qgis.core import NULL, QgsGeometry, QgsProcessingUtils

from inputs import NORTH_UP, layer, raster, written

FOOT = 0.3048


def slab(path, height, unit=None):
    raster(path, np.full((20, 30), float(height)))
    if unit:
        data = gdal.Open(str(path), gdal.GA_Update)
        data.GetRasterBand(1).SetUnitType(unit)
    return path


def landxml_slab(path, side, height, units):
    corners = [(0, 0), (side, 0), (side, side), (0, side)]
    points = "".join(f'<P id="{i}">{y} {x} {height}</P>' for i, (x, y) in enumerate(corners, 1))
    return written(path, f'<LandXML><Units>{units}</Units><Surfaces><Surface name="{path.stem}">'
                         f'<Definition surfType="TIN"><Pnts>{points}</Pnts><Faces><F>1 2 3</F>'
                         '<F>1 3 4</F></Faces></Definition></Surface></Surfaces></LandXML>')


def box(west, south, east, north):
    return (f"Polygon (({west} {south}, {east} {south}, {east} {north}, {west} {north}, "
            f"{west} {south}))")


def areas(field="name:string", **shapes):
    """Named polygons, given relative to the corner of NORTH_UP."""
    def placed(wkt):
        geometry = QgsGeometry.fromWkt(wkt)
        geometry.translate(NORTH_UP[0], NORTH_UP[3])
        geometry.convertToMultiType()
        return geometry.asWkt()

    return layer("MultiPolygon", [wkt and placed(wkt) for wkt in shapes.values()], field=field,
                 values=list(shapes))


def rows_of(outcome, name):
    """The attributes of each feature of an output, and its geometry."""
    made = QgsProcessingUtils.mapLayerFromString(outcome[name], outcome.context)
    return [{"geometry": feature.geometry(),
             **{field: None if value == NULL else value
                for field, value in zip(made.fields().names(), feature.attributes())}}
            for feature in made.getFeatures()]
