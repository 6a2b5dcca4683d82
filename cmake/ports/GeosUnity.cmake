# Given to GEOS's own build by scripts/test-port, as CMAKE_PROJECT_GEOS_INCLUDE. It compiles the
# sources of each folder as one file, which takes a fraction of the time.
function(compile_by_folder target)
  # In these folders, names or macros clash between the files.
  set(alone geom geomgraph io overlayng precision prep valid)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    string(REPLACE ${PROJECT_SOURCE_DIR} "" folder "${folder}")
    string(MAKE_C_IDENTIFIER "in${folder}" group)
    if(NOT name IN_LIST alone)
      set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${group})
    endif()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_precompile_headers(${target} PRIVATE <algorithm> <iostream> <map> <memory> <set> <sstream> <vector>)
endfunction()

cmake_language(DEFER CALL compile_by_folder geos)
