# Read by find_package(Tinsmith). Defines Tinsmith::core, a static library.
include(CMakeFindDependencyMacro)
find_dependency(GEOS 3.11)
find_dependency(hwy)
find_dependency(Threads)
find_dependency(TBB)

include(${CMAKE_CURRENT_LIST_DIR}/TinsmithTargets.cmake)
