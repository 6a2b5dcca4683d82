"""Writes tests/released/stored, with the plugin of the released commit: see README.md."""

import json
import os
import shutil

import numpy as np
from qgis.core import (QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm,
                       QgsProcessingModelChildParameterSource, QgsProcessingModelOutput,
                       QgsProcessingModelParameter, QgsProcessingParameterNumber,
                       QgsProcessingParameterRasterLayer)

from harness import BUILD
from inputs import UTM, coordinates, layer, point_layer, raster
from released import (BOUNDARY, DEM, DITCH, DONE_TILES, KEPT, MESHES, PLANNED_AT, PLANS, STORED,
                      TOLERANCE, describe_provider, runner_of, terrain)

Source = QgsProcessingModelChildParameterSource


def write_interface():
    lines = [f" {json.dumps(name)}: {json.dumps(facts)}"
             for name, facts in sorted(describe_provider().items())]
    (STORED / "interface.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


def write_plans(run):
    constraints = dict(BREAKLINES=layer("LineStringZ", [f"LineStringZ ({coordinates(DITCH)})"]),
                       BOUNDARY=layer("Polygon", [f"Polygon (({coordinates(BOUNDARY)}))"]),
                       KEEP_POINTS=point_layer([KEPT]))
    for name, own in PLANS.items():
        folder = STORED / name
        run("plantiles", INPUT=DEM, TOLERANCE=TOLERANCE, TILE_SIZE=16, OUTPUT=folder,
            **constraints, **own)
        for tile in DONE_TILES:
            run("buildtiles", PLAN=folder, TILE=tile)


def write_meshes(run):
    built = [run(INPUT=DEM, MAX_VERTICES=30, OUTPUT=STORED / name) for name in MESHES[:3]]
    run("export", MESH=built[0]["OUTPUT"], OUTPUT=STORED / MESHES[3])
    np.savetxt(STORED / "corners.txt", built[0].mesh.corners.reshape(-1, 9), "%.17g")


def write_model():
    model = QgsProcessingModelAlgorithm("Released", "Tests")
    for parameter in (QgsProcessingParameterRasterLayer("DEM"),
                      QgsProcessingParameterNumber("TOLERANCE",
                                                   type=QgsProcessingParameterNumber.Double)):
        model.addModelParameter(parameter, QgsProcessingModelParameter(parameter.name()))

    def step(name, result=None, **values):
        child = QgsProcessingModelChildAlgorithm(f"tinsmith:{name}")
        child.setChildId(name)
        # The modeler stores the defaults too.
        defaults = {p.name(): p.defaultValue() for p in child.algorithm().parameterDefinitions()
                    if p.defaultValue() is not None}
        for key, value in (defaults | values).items():
            source = value if isinstance(value, Source) else Source.fromStaticValue(value)
            child.addParameterSources(key, [source])
        if result:
            output = QgsProcessingModelOutput(result, result)
            output.setChildId(name)
            output.setChildOutputName(result)
            child.setModelOutputs({result: output})
        model.addChildAlgorithm(child)

    given = dict(INPUT=Source.fromModelParameter("DEM"),
                 TOLERANCE=Source.fromModelParameter("TOLERANCE"))
    mesh = Source.fromChildOutput("compact", "OUTPUT")
    step("compact", "OUTPUT", **given, EFFORT=0, FIT_HEIGHTS=False, NODATA=1)
    step("assess", "ERRORS", **given, MESH=mesh)
    step("export", "OUTPUT", MESH=mesh, Z_FACTOR=2, SURFACE="Doubled")
    assert model.validate() == (True, [])
    assert model.toFile(str(STORED / "model.model3"))


def main():
    shutil.rmtree(STORED, ignore_errors=True)
    STORED.mkdir()
    os.chdir(STORED)
    with runner_of(BUILD) as run:
        raster(DEM, terrain(), crs=UTM)
        os.utime(DEM, (PLANNED_AT, PLANNED_AT))
        write_interface()
        write_plans(run)
        write_meshes(run)
        write_model()


if __name__ == "__main__":
    main()
