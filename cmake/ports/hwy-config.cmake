# For `scripts/test-port windows`, as the sources of Highway 1.0.3 install no such file.
if(NOT TARGET hwy::hwy)
  find_library(HWY_LIBRARY hwy REQUIRED)
  find_path(HWY_INCLUDE_DIR hwy/highway.h REQUIRED)
  add_library(hwy::hwy STATIC IMPORTED)
  set_target_properties(hwy::hwy PROPERTIES IMPORTED_LOCATION ${HWY_LIBRARY}
                                            INTERFACE_INCLUDE_DIRECTORIES ${HWY_INCLUDE_DIR})
endif()
