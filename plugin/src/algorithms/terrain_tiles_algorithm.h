#pragma once

#include "algorithms/tile_algorithm_base.h"
#include "support/errors.h"
#include "tiles/web_terrain.h"

namespace tinsmith::plugin {

class TerrainTilesAlgorithm : public TileAlgorithm {
  public:
    QString name() const override { return QStringLiteral("terraintiles"); }
    QString displayName() const override
    {
        return QObject::tr("Terrain tiles for the web (quantized mesh)");
    }
    QStringList tags() const override
    {
        return QObject::tr("tin,mesh,terrain,dem,tiles,web,3d,globe,cesium,quantized mesh,pyramid")
            .split(',');
    }
    QString shortDescription() const override
    {
        return QObject::tr("Makes a pyramid of terrain tiles for CesiumJS and QGIS.");
    }
    QString shortHelpString() const override
    {
        return QObject::tr(
            "Writes quantized-mesh tiles and their layer.json, to be served as plain "
            "files. At the finest zoom every sample is within the tolerance of the "
            "tiles as stored; the tolerance doubles with each coarser zoom.\n\n"
            "Viewers take the heights as metres above the WGS 84 ellipsoid, and no "
            "vertical datum is converted. For heights above sea "
            "level, give the local geoid height as the height offset.");
    }

  private:
    static constexpr Parameter output{
        "OUTPUT", kind::Folder{webTerrainContents}, QT_TR_NOOP("Terrain folder"),
        QT_TR_NOOP("Receives layer.json and a folder for each zoom.")};
    static constexpr Parameter maxZoom{
        "MAX_ZOOM", kind::OptionalNumber<int>{{.least = 0, .most = finestTerrainZoom}},
        QT_TR_NOOP("Finest zoom"),
        QT_TR_NOOP("Empty takes the first zoom with at most 256 cells along a tile."), advanced};
    static constexpr Parameter zFactor{
        "Z_FACTOR", kind::Number<double>{{.byDefault = 1}}, QT_TR_NOOP("Metres per height unit"),
        QT_TR_NOOP("Multiplies the heights, such as 0.3048 for feet. Heights that say their unit "
                   "are converted without it."),
        advanced};
    static constexpr Parameter zOffset{
        "Z_OFFSET", kind::Number<double>{{.byDefault = 0}}, QT_TR_NOOP("Height offset (metres)"),
        QT_TR_NOOP("Added to the heights after the factor, such as the height of the geoid above "
                   "the ellipsoid."),
        advanced};

    ParameterList parameters() const override
    {
        const auto tolerance =
            param::tolerance.withLabel(QT_TR_NOOP("Tolerance (metres; default 1% of range)"))
                .withHelp(QT_TR_NOOP(
                    "The largest vertical error at the finest zoom, in metres. Empty means 1% "
                    "of the height range."));
        return ParameterList{param::input, tolerance, output, maxZoom, zFactor, zOffset} +
               inputParameters(Purpose::WebTerrain);
    }

    OutputList outputs() const override
    {
        return {result::tiles, result::maxError, result::overTolerance};
    }

    void open(const Arguments& arguments) override
    {
        mOptions.finestZoom = arguments[maxZoom];
        mOptions.factor = arguments[zFactor];
        if (mOptions.factor == 0)
            fail(QObject::tr("Z_FACTOR cannot be 0. Leave it at 1 for heights in metres."));
        mOptions.offset = arguments[zOffset];
        mRequest = makeRequest(arguments, Purpose::WebTerrain);
        mOptions.tolerance = mRequest.options.tolerance;
        mOptions.threads = mRequest.options.threads;
        mFolder = arguments[output];
    }

    void execute(Results& results, const Reporter& reporter) override
    {
        const Pyramid pyramid = writeWebTerrain(mRequest, mOptions, mFolder, reporter);
        results.set(output, mFolder);
        results.set(result::tiles, pyramid.tileCount());
        results.set(result::maxError, pyramid.zooms.back().maxError);
        results.set(result::overTolerance, pyramid.zooms.back().overTolerance);
    }

    PyramidOptions mOptions;
    Request mRequest;
    QString mFolder;
};

} // namespace tinsmith::plugin
