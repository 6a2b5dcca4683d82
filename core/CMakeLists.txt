# Eigen 5 would refuse a request for 3.4.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Tinsmith needs Eigen 3.4 or later, and found ${Eigen3_VERSION}.")
endif()
find_package(GEOS 3.11 REQUIRED)
find_package(hwy REQUIRED)
# A static oneTBB names this target without looking for it.
find_package(Threads REQUIRED)
find_package(TBB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(tinsmith_core STATIC ${sources})
add_library(Tinsmith::core ALIAS tinsmith_core)
tinsmith_compile_options(tinsmith_core)
target_include_directories(tinsmith_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                         PRIVATE src)
target_link_libraries(tinsmith_core PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> GEOS::geos_c hwy::hwy TBB::tbb)
# Eigen's vector code adds in an order that depends on the processor, and the mesh must not.
target_compile_definitions(tinsmith_core PRIVATE EIGEN_DONT_VECTORIZE)
set_target_properties(tinsmith_core PROPERTIES EXPORT_NAME core UNITY_BUILD ON)
include(${PROJECT_SOURCE_DIR}/cmake/LASzip.cmake)
