# Only scripts/test-port builds this.
add_executable(mesh_hashes EXCLUDE_FROM_ALL mesh_hashes.cpp ../core/support/terrain.cpp)
tinsmith_compile_options(mesh_hashes)
tinsmith_optimise_lightly(mesh_hashes 0)
find_package(GTest REQUIRED)
target_include_directories(mesh_hashes PRIVATE ../core ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(mesh_hashes PRIVATE Tinsmith::core GTest::gtest)
