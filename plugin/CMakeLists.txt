find_package(GDAL 3.2 REQUIRED)
# Debian's netCDFConfig.cmake links every private dependency, static ones included.
find_path(NETCDF_INCLUDE_DIR netcdf_mem.h REQUIRED)
find_library(NETCDF_LIBRARY netcdf REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(tinsmith_plugin MODULE ${sources} resources.qrc)
tinsmith_compile_options(tinsmith_plugin)
tinsmith_optimise_lightly(tinsmith_plugin 1)
tinsmith_precompile(tinsmith_plugin filesystem qgsapplication.h qgsmeshlayer.h qgsprocessingalgorithm.h
                    qgsprocessingfeedback.h qgsrasterlayer.h qgsvectorlayer.h)
target_include_directories(tinsmith_plugin PRIVATE src)
target_include_directories(tinsmith_plugin SYSTEM PRIVATE ${NETCDF_INCLUDE_DIR})
target_link_libraries(tinsmith_plugin PRIVATE Tinsmith::core QGIS::core GDAL::GDAL ${NETCDF_LIBRARY})
target_compile_definitions(tinsmith_plugin PRIVATE TINSMITH_VERSION="${PROJECT_VERSION}")
if(NOT MSVC)
  # What is current in the oldest QGIS we support is often deprecated in the newest.
  target_compile_options(tinsmith_plugin PRIVATE -Wno-deprecated-declarations)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT TINSMITH_SANITIZE)
  target_link_options(tinsmith_plugin PRIVATE LINKER:--no-undefined)
endif()

# The folder that QGIS loads. The generator expression stops a subfolder per configuration.
set(folder ${PROJECT_BINARY_DIR}/qgis-plugins/tinsmith)
set_target_properties(tinsmith_plugin PROPERTIES UNITY_BUILD ON AUTORCC ON OUTPUT_NAME tinsmith
                                                 LIBRARY_OUTPUT_DIRECTORY $<1:${folder}>)
file(MAKE_DIRECTORY ${folder})
foreach(file python/__init__.py python/dask_tiles.py icon.svg ../metadata.txt ../LICENSE)
  configure_file(${file} ${folder}/ COPYONLY)
endforeach()
file(GENERATE OUTPUT ${folder}/library.json CONTENT "{
  \"file\": \"$<TARGET_FILE_NAME:tinsmith_plugin>\", \"qgis\": \"${QGIS_VERSION}\", \"qt\": \"${QGIS_QT_MAJOR}\",
  \"system\": \"${CMAKE_SYSTEM_NAME}\", \"machine\": \"${CMAKE_SYSTEM_PROCESSOR}\"
}\n")
