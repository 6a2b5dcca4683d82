find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(GEOS 3.11 REQUIRED)
find_package(hwy REQUIRED)
find_package(TBB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(tinsmith_core STATIC ${sources})
add_library(Tinsmith::core ALIAS tinsmith_core)
tinsmith_compile_options(tinsmith_core)
target_include_directories(tinsmith_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                         PRIVATE src)
target_link_libraries(tinsmith_core PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> GEOS::geos_c hwy::hwy TBB::tbb)
set_target_properties(tinsmith_core PROPERTIES EXPORT_NAME core UNITY_BUILD ON)
include(${PROJECT_SOURCE_DIR}/cmake/LASzip.cmake)
