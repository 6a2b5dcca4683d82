#include "input/surface.h"

#include "input/meshes/mesh_readers.h"
#include "support/errors.h"
#include "support/projection.h"

namespace tinsmith::plugin {
namespace {

Surface surfaceOf(const Input& input, const QgsCoordinateReferenceSystem& fallback,
                  const Reporter& reporter)
{
    Scatter mesh = input.points->read(std::nullopt, reporter);
    Surface surface{input.name,
                    input.path,
                    {std::move(mesh.points), std::move(mesh.triangles)},
                    input.crsIsGuess && fallback.isValid() ? fallback : unlessUndefined(input.crs),
                    std::nullopt,
                    input.files,
                    input.heights,
                    input.record,
                    std::move(mesh.labels)};
    if (!surface.crs.isValid()) {
        surface.crs = horizontalOf(fallback);
    } else if (fallback.isValid() && horizontalOf(fallback) != horizontalOf(surface.crs)) {
        reporter.warn(QObject::tr("CRS is ignored, because %1 has a CRS of its own: %2.")
                          .arg(surface.name, surface.crs.userFriendlyIdentifier()));
    }
    if (surface.crs == horizontalOf(fallback))
        surface.heights = completed(surface.heights, heightsOf(fallback));
    surface.metresPerUnit =
        surface.crs.isValid() ? metresPerUnit(surface.crs) : input.metresPerUnit;
    return surface;
}

} // namespace

Surface openLandXmlSurface(const QString& path, const QString& choice,
                           const QgsCoordinateReferenceSystem& fallback, const Reporter& reporter)
{
    return surfaceOf(openLandXmlChoice(path, choice, fallback, reporter), fallback, reporter);
}

Surface openSurface(const QVariant& value, const SourceOptions& options,
                    const QgsCoordinateReferenceSystem& fallback, QgsProcessingContext& context,
                    const Reporter& reporter)
{
    SourceOptions ofMesh;
    ofMesh.zField = options.zField;
    ofMesh.layers = options.layers;
    ofMesh.crs = fallback;
    const std::vector<Input> inputs = openInputs(value, ofMesh, false, context, reporter);
    if (std::ranges::none_of(inputs, &Input::isMesh)) {
        fail(QObject::tr("MESH is \"%1\", which is not a mesh. Make a TIN of it first.")
                 .arg(inputs.empty() ? QString() : inputs.front().name));
    }
    const Input& input = inputs.front();
    if (inputs.size() > 1) {
        fail(QObject::tr("%1 is one of several parts, and MESH must be one mesh. Choose one with "
                         "LAYERS, or join them with a builder first.")
                 .arg(input.name));
    }
    if (!options.zField.isEmpty() && !input.usesZField) {
        fail(QObject::tr("%1 has no field \"%2\". Correct Z_FIELD, or leave it empty to use the "
                         "input's own heights.")
                 .arg(input.name, options.zField));
    }
    Surface surface = surfaceOf(input, fallback, reporter);
    if (std::ranges::all_of(surface.tin.vertices, [](const Point3& p) { return p.z == 0; }))
        reporter.warn(QObject::tr("Every vertex of %1 is at height 0.").arg(surface.name));
    return surface;
}

} // namespace tinsmith::plugin
