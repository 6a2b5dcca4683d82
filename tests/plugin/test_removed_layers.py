"""The worker owns all it reads, so a layer may be removed once the run has begun."""

import pytest
from qgis.core import (QgsMeshLayer, QgsPointCloudLayer, QgsProcessingContext, QgsRasterLayer,
                       QgsVectorLayer)
from qgis.PyQt import sip

from harness import Log, Mesh, algorithm
from inputs import (ept, geopackage, hills, lattice, layer, point_layer, raster, scattered, two_dm,
                    written)

POINTS = scattered(40).round(3)
LINE = "LineStringZ (500020 4999980 5, 500040 4999970 5)"
AREA = "Polygon ((500010 4999990, 500050 4999990, 500010 4999960, 500010 4999990))"


@pytest.mark.parametrize("name, make", [
    ("INPUT", lambda folder: point_layer(POINTS)),
    ("INPUT", lambda folder: QgsVectorLayer(str(geopackage(folder / "a.gpkg",
                                                           point_layer(POINTS))))),
    ("INPUT", lambda folder: QgsRasterLayer(str(raster(folder / "a.tif", hills())))),
    ("INPUT", lambda folder: QgsMeshLayer(str(written(folder / "a.2dm", two_dm(*lattice(hills())))),
                                          "a", "mdal")),
    ("INPUT", lambda folder: QgsPointCloudLayer(str(ept(folder, POINTS, [2] * 40)), "a", "ept")),
    ("BREAKLINES", lambda folder: layer("LineStringZ", [LINE])),
    ("BOUNDARY", lambda folder: layer("Polygon", [AREA]))],
    ids=["memory", "file", "raster", "mesh", "cloud", "breaklines", "boundary"])
def test_the_mesh_is_the_same_without_the_layer(run, tmp_path, project, name, make):
    source = project.addMapLayer(make(tmp_path))
    parameters = {"INPUT": str(raster(tmp_path / "dem.tif", hills())), name: source.id()}
    expected = run(**parameters).mesh
    parameters["OUTPUT"] = str(tmp_path / "later.nc")
    context, log, greedy = QgsProcessingContext(), Log(), algorithm("greedy").create()
    context.setProject(project)
    assert greedy.prepare(parameters, context, log)
    project.removeMapLayer(source.id())
    assert sip.isdeleted(source)
    greedy.runPrepared(parameters, context, log)
    greedy.postProcess(context, log)
    assert Mesh(parameters["OUTPUT"]).corners.tolist() == expected.corners.tolist()
