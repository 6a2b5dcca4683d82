#include "request/request.h"

#include <QFileInfo>
#include <qgsprocessingcontext.h>
#include <qgsproject.h>

#include "request/band.h"
#include "request/longitudes.h"
#include "request/record.h"
#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

HeightReference heightsIn(const Parameter<kind::Crs>& crs, const Arguments& arguments)
{
    return crs.kind.heights(crs.name, arguments);
}

std::vector<Input> openAll(const Arguments& arguments)
{
    const SourceOptions options = sourceOptionsOf(arguments);
    std::vector<Input> inputs =
        openInputs(QVariantList{arguments[param::input]} + arguments[param::extraInputs], options,
                   arguments[param::selectedOnly], arguments.context(), arguments.reporter());
    if (!options.zField.isEmpty() && std::ranges::none_of(inputs, &Input::usesZField)) {
        fail(QObject::tr("%1 has no field \"%2\". Correct Z_FIELD, or leave it empty to use the "
                         "input's own heights.")
                 .arg(inputs.front().name, options.zField));
    }
    for (const Input& input : inputs)
        arguments.files().reads(input.name, input.files + QStringList{input.path}, input.table);
    return inputs;
}

QString sourceOf(const QVariant& value, QgsProcessingContext& context)
{
    auto* layer = qobject_cast<QgsMapLayer*>(qvariant_cast<QObject*>(value));
    if (!layer)
        layer = QgsProcessingUtils::mapLayerFromString(value.toString(), context, false);
    if (layer && context.project() && context.project()->mapLayer(layer->id()))
        return layer->id();
    const QFileInfo file(value.toString());
    return file.isFile() ? file.absoluteFilePath() : QString();
}

void chooseCrs(Request& request, std::vector<Input>& inputs, const Arguments& arguments,
               const QgsCoordinateReferenceSystem& target)
{
    const QgsCoordinateReferenceSystem given = horizontalOf(arguments[param::crs]);
    bool applies = false;
    for (Input& input : inputs) {
        input.crs = unlessUndefined(input.crs);
        if (given.isValid() && (!input.crs.isValid() || input.crsIsGuess)) {
            input.crs = given;
        } else if (input.crsIsGuess) {
            arguments.reporter().note(
                QObject::tr("%1: taking its longitudes and latitudes as WGS 84. Set CRS if they "
                            "are not.")
                    .arg(input.name));
        }
        applies |= input.crs == given;
        if (!request.inputCrs.isValid())
            request.inputCrs = input.crs;
    }
    // Of two sides, it may be meant for the other.
    if (given.isValid() && !applies && request.purpose != Purpose::Comparing) {
        arguments.reporter().warn(QObject::tr("CRS is ignored, because %1 has a CRS of its own. To "
                                              "project the mesh, set TARGET_CRS.")
                                      .arg(request.name));
    }
    request.crs = horizontalOf(target.isValid() ? target : arguments[param::targetCrs]);
    if (request.crs.isValid() && !request.inputCrs.isValid() && !target.isValid()) {
        fail(QObject::tr("%1 has no CRS, so it cannot be projected to TARGET_CRS. Give its CRS in "
                         "the parameter CRS.")
                 .arg(request.name));
    }
    if (!request.crs.isValid())
        request.crs = request.inputCrs;
}

void logHeights(const Request& request, const Arguments& arguments)
{
    const Reporter& reporter = arguments.reporter();
    const HeightReference& heights = request.heights;
    // Web terrain is in metres, whatever it is made from.
    if (heights.metresPerUnit && request.purpose != Purpose::WebTerrain &&
        request.purpose != Purpose::Comparing) {
        reporter.note(QObject::tr("The heights are in %1, and so are TOLERANCE and the errors.")
                          .arg(nameOfUnit(*heights.metresPerUnit)));
    }
    if (heights.isDepth) {
        reporter.note(
            QObject::tr("%1 holds depths, positive down. They keep their sign.").arg(request.name));
    }
    const HeightReference wanted = heightsIn(param::targetCrs, arguments);
    if (!wanted.verticalCrs.isEmpty() && wanted.verticalCrs != heights.verticalCrs) {
        reporter.warn(QObject::tr("The vertical part of TARGET_CRS is ignored: the heights keep "
                                  "their unit and datum."));
    }
}

/// Returns what multiplies the heights of each input.
std::vector<double> chooseHeights(Request& request, std::vector<Input>& inputs,
                                  const Arguments& arguments)
{
    const auto hasUnit = [](const Input& input) { return input.heights.metresPerUnit.has_value(); };
    const std::optional<LengthUnit> given = unitOf(arguments[param::heightUnit]);
    if (given && request.purpose != Purpose::Comparing && std::ranges::all_of(inputs, hasUnit) &&
        lengthUnitOf(*inputs.front().heights.metresPerUnit) != given) {
        arguments.reporter().warn(
            QObject::tr("HEIGHT_UNIT is ignored, because %1 says that its heights are in %2.")
                .arg(request.name, nameOfUnit(*inputs.front().heights.metresPerUnit)));
    }
    for (Input& input : inputs)
        input.heights = declaredHeights(input.heights, arguments);

    const auto declaring = std::ranges::find_if(inputs, hasUnit);
    const Input& leader = declaring != inputs.end() ? *declaring : inputs.front();
    NamedHeights common{leader.name, leader.heights};
    const double planUnit = metresPerUnit(request.inputCrs).value_or(1);
    std::vector<double> factors;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const Input& input = inputs[i];
        const HeightReference& own = input.heights;
        // The hundred tiles of a folder are alike, and one message does for them all.
        const bool isLikeLast = i > 0 && own.metresPerUnit == inputs[i - 1].heights.metresPerUnit &&
                                own.verticalCrs == inputs[i - 1].heights.verticalCrs &&
                                own.isDepth == inputs[i - 1].heights.isDepth;
        factors.push_back(
            isLikeLast ? factors.back()
                       : heightFactor({input.name, own}, common, planUnit, arguments.reporter()));
        // Later inputs are then compared with the first datum that is known.
        if (common.reference.verticalCrs.isEmpty() && !own.verticalCrs.isEmpty() &&
            own.isDepth == common.reference.isDepth) {
            common.name = input.name;
            common.reference.verticalCrs = own.verticalCrs;
        }
        request.record = lessExactOf(request.record, scaled(input.record, factors.back()));
    }
    request.heights = leader.heights;
    logHeights(request, arguments);
    return factors;
}

void addRaster(Request& request, const Input& input, const QgsCoordinateReferenceSystem& crs,
               const PlacedBand& raster)
{
    const Mosaic alone(raster);
    for (Request::Part& part : request.parts) {
        if (!part.mosaic || part.crs != crs)
            continue;
        PlacedBand beside = raster;
        if (crs.isGeographic())
            beside.turn = turnTowards(alone.area(), part.mosaic->area());
        if (part.mosaic->tryAdd(beside))
            return;
    }
    request.parts.push_back({input.name, crs, alone, nullptr});
}

/// An extent across the first and last meridian of a global raster has ground on both sides.
void wrapAroundExtent(Request& request)
{
    if (!request.extent || request.units() != Units::Degrees)
        return;
    for (Request::Part& part : request.parts) {
        if (!part.mosaic || part.crs != request.crs)
            continue;
        const Box area = part.mosaic->area();
        const std::optional<double> turn = turnAcrossSeam(area, *request.extent);
        for (PlacedBand copy : turn ? part.mosaic->rasters() : std::vector<PlacedBand>()) {
            copy.turn += *turn;
            if (!part.mosaic->tryAdd(copy)) {
                fail(QObject::tr("EXTENT crosses the meridian at which %1 begins and ends, and "
                                 "its cells do not line up there. Mesh each side by itself.")
                         .arg(part.name));
            }
        }
    }
}

template <class Kind>
std::optional<Request::Constraint> constraintOf(const Parameter<Kind>& parameter,
                                                const Request& request, const Arguments& arguments)
{
    const std::optional<Features> features = arguments[parameter];
    if (!features)
        return std::nullopt;
    // One that declares nothing was drawn to fit the ground.
    const HeightReference own = features->heights();
    if (!own.metresPerUnit || parameter.name == std::string_view(param::boundary.name))
        return Request::Constraint{*features};
    return Request::Constraint{*features, heightFactor({features->name(), own},
                                                       {request.name, request.heights},
                                                       request.planUnit(), arguments.reporter())};
}

} // namespace

Projection Request::projectionFrom(const QgsCoordinateReferenceSystem& other) const
{
    return {unlessUndefined(other).isValid() ? other : inputCrs, crs, transforms};
}

HeightReference declaredHeights(HeightReference own, const Arguments& arguments)
{
    if (own.verticalCrs.isEmpty())
        own = completed(own, heightsIn(param::crs, arguments));
    if (const auto unit = unitOf(arguments[param::heightUnit]); unit && !own.metresPerUnit)
        own.metresPerUnit = metresPer(*unit);
    return own;
}

Request makeRequest(const Arguments& arguments, Purpose purpose,
                    const QgsCoordinateReferenceSystem& target)
{
    Request request;
    request.purpose = purpose;
    request.transforms = arguments.context().transformContext();
    request.duplicates = arguments[param::duplicates];
    request.bridgeVoids = arguments[param::nodata] == Nodata::Bridge;
    request.maxGap = arguments[param::maxGap];
    request.maxEdge = arguments[param::maxEdge];
    request.options = {.tolerance = arguments[param::tolerance],
                       .maxVertices = arguments[param::maxVertices],
                       .threads = arguments.threads(),
                       .guarantee = arguments[param::guarantee],
                       .drainage = arguments[param::drainage]};
    request.contours = arguments[param::contours];

    std::vector<Input> inputs = openAll(arguments);
    request.name = inputs.front().name;
    request.path = inputs.front().path;
    request.source = sourceOf(arguments[param::input], arguments.context());
    request.isMesh = inputs.front().isMesh;
    chooseCrs(request, inputs, arguments, target);
    if (!request.inputCrs.isValid())
        request.ownPlanUnit = inputs.front().metresPerUnit;
    request.extent = arguments.read(param::extent, request.crs);
    const std::vector<double> factors = chooseHeights(request, inputs, arguments);
    if (request.options.drainage && request.heights.isDepth) {
        fail(QObject::tr("DRAINAGE needs heights, and %1 holds depths, positive down. Turn them "
                         "into heights first, or leave DRAINAGE out.")
                 .arg(request.name));
    }
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const Input& input = inputs[i];
        const QgsCoordinateReferenceSystem crs = input.crs.isValid() ? input.crs : request.inputCrs;
        if (input.raster)
            addRaster(request, input, crs, {input.raster, factors[i]});
        else
            request.parts.push_back({input.name, crs, std::nullopt, input.points, factors[i]});
    }
    wrapAroundExtent(request);

    request.boundary = constraintOf(param::boundary, request, arguments);
    request.breaklines = constraintOf(param::breaklines, request, arguments);
    request.keepPoints = constraintOf(param::keepPoints, request, arguments);
    request.flats = constraintOf(param::flats, request, arguments);
    openBand(request, arguments);
    return request;
}

} // namespace tinsmith::plugin
