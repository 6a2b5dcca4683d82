#include "request/input_parameters.h"

namespace tinsmith::plugin {

ParameterList inputParameters(Purpose purpose)
{
    const bool rasters = purpose != Purpose::Surveying;
    const bool building = purpose == Purpose::Building;
    const bool triangulating = building || purpose == Purpose::Assessing;
    const std::initializer_list<std::pair<AnyParameter, bool>> table{
        {param::zField, true},
        {param::selectedOnly, true},
        {param::extraInputs, true},
        {param::extent, rasters},
        {param::targetCrs, building},
        {param::band, rasters},
        {param::columns, true},
        {param::crs, true},
        {param::classes, true},
        {param::duplicates, true},
        {param::nodata, building},
        {param::keepPoints, triangulating},
        {param::maxGap, triangulating},
        {param::maxEdge, building},
        {param::guarantee, building},
        {param::layers, true},
        {param::encoding, rasters},
        {param::heightUnit, true},
        {param::returns, true},
        {param::zones, triangulating},
        {param::zoneField, triangulating},
        {param::relativeTolerance, triangulating},
        {param::side, triangulating},
        {param::flats, building},
        {param::flatField, building},
        {param::contours, triangulating},
        {param::drainage, building}};
    ParameterList list;
    for (const auto& [parameter, applies] : table) {
        if (applies)
            list.push_back(parameter);
    }
    return list;
}

SourceOptions sourceOptionsOf(const Arguments& arguments)
{
    return {.band = arguments.isChosen(param::band) ? std::optional(arguments[param::band])
                                                    : std::nullopt,
            .zField = arguments[param::zField],
            .columns = arguments[param::columns],
            .classes = parseClasses(arguments[param::classes].toStdString()),
            .layers = arguments[param::layers],
            .encoding = arguments[param::encoding],
            .returns = arguments[param::returns],
            .bridgeVoids = arguments[param::nodata] == Nodata::Bridge,
            .threads = arguments.threads(),
            .crs = arguments[param::crs],
            .contours = arguments[param::contours]};
}

} // namespace tinsmith::plugin
