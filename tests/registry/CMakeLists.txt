find_package(GTest REQUIRED)

function(add_qgis_test name source)
  add_executable(${name}_tests ${source})
  tinsmith_compile_options(${name}_tests)
  tinsmith_optimise_lightly(${name}_tests 0)
  target_compile_definitions(${name}_tests PRIVATE QGIS_PREFIX="${QGIS_PREFIX}")
  target_link_libraries(${name}_tests PRIVATE QGIS::core GTest::gtest)
  add_dependencies(${name}_tests tinsmith_plugin)
  add_test(NAME Qgis.${name} COMMAND ${name}_tests)
endfunction()

add_qgis_test(registry registry_test.cpp)
target_compile_definitions(registry_tests PRIVATE TINSMITH_LIBRARY="$<TARGET_FILE:tinsmith_plugin>")

if(QGIS_GUI_LIBRARY)
  find_package(GDAL REQUIRED)
  find_package(Qt${QGIS_QT_MAJOR} REQUIRED COMPONENTS Test)
  add_qgis_test(explorer explorer_test.cpp)
  # The plugin's library hides the dock, so the test takes its objects.
  get_target_property(libraries tinsmith_plugin LINK_LIBRARIES)
  target_link_libraries(explorer_tests PRIVATE $<TARGET_OBJECTS:tinsmith_plugin> ${libraries} Qt${QGIS_QT_MAJOR}::Test)
  target_include_directories(explorer_tests PRIVATE ${PROJECT_SOURCE_DIR}/ui/src)
endif()
