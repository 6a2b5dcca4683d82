# Only `scripts/test-conda qt6` builds this.
add_library(chart_library MODULE EXCLUDE_FROM_ALL chart_library.cpp ${PROJECT_SOURCE_DIR}/ui/src/curve_chart.cpp)
tinsmith_compile_options(chart_library)
tinsmith_optimise_lightly(chart_library 0)
target_include_directories(chart_library PRIVATE ${PROJECT_SOURCE_DIR}/ui/src)
target_link_libraries(chart_library PRIVATE Tinsmith::core Qt${QGIS_QT_MAJOR}::Widgets)
