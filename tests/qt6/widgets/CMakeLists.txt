# For scripts/test-qt6: a qgis_gui with only the widgets that the explorer uses, as the whole library
# needs Qwt, which Debian 13 has for Qt 5 alone. It is compiled from the sources in QGIS_SOURCE.
cmake_minimum_required(VERSION 3.22)
project(QgisWidgets LANGUAGES CXX)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/../../../cmake)
find_package(QGISCore REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Concurrent Svg)

set(patterns
    qgsdockwidget qgsfieldcombobox qgsmapcanvas qgsmapcanvasitem qgsmapcanvasmap qgsmaplayercombobox
    qgsmapmouseevent qgsoverlaywidgetlayout qgsprevieweffect qgsrasterbandcombobox qgsscreenhelper
    qgssettingsregistrygui)
list(TRANSFORM patterns REPLACE "(.+)" "${QGIS_SOURCE}/src/gui/\\1.cpp")
file(GLOB_RECURSE sources ${patterns})

add_library(qgis_gui SHARED ${sources})
set_target_properties(qgis_gui PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(qgis_gui PRIVATE -w)
target_link_libraries(qgis_gui PRIVATE QGIS::core Qt6::Concurrent Qt6::Svg)
# They also name tools and dialogs that the explorer never opens, and those may stay undefined.
add_custom_command(TARGET qgis_gui PRE_LINK VERBATIM COMMAND_EXPAND_LISTS
                   COMMAND sh -c "printf '%s\\n' \"$@\" | xargs -n1 ${CMAKE_OBJCOPY} --weaken" - $<TARGET_OBJECTS:qgis_gui>)
install(TARGETS qgis_gui)
