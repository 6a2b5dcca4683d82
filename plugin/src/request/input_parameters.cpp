#include "request/input_parameters.h"

namespace tinsmith::plugin {

ParameterList inputParameters(Purpose purpose)
{
    const bool rasters = purpose != Purpose::Surveying;
    const bool building = purpose == Purpose::Building;
    const bool triangulating = building || purpose == Purpose::Assessing;
    const std::initializer_list<std::pair<AnyParameter, bool>> table{
        // What to read, and how.
        {param::zField, true},
        {param::contours, triangulating},
        {param::columns, true},
        {param::extraInputs, true},
        {param::selectedOnly, true},
        {param::layers, true},
        {param::band, rasters},
        {param::encoding, rasters},
        {param::classes, true},
        {param::returns, true},
        {param::duplicates, true},
        {param::heightUnit, true},
        {param::crs, true},
        // Where the mesh lies.
        {param::targetCrs, building},
        {param::extent, rasters},
        {param::nodata, building},
        {param::maxGap, triangulating},
        // How close it stays.
        {param::guarantee, building},
        {param::zones, triangulating},
        {param::zoneField, triangulating},
        {param::relativeTolerance, triangulating},
        {param::side, triangulating},
        // What else it keeps.
        {param::keepPoints, triangulating},
        {param::flats, triangulating},
        {param::flatField, triangulating},
        {param::drainage, building},
        {param::maxEdge, building}};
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
