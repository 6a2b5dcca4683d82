# Only scripts/test-port builds these.
add_executable(mesh_hashes EXCLUDE_FROM_ALL mesh_hashes.cpp ../core/support/terrain.cpp)
tinsmith_compile_options(mesh_hashes)
tinsmith_optimise_lightly(mesh_hashes 0)
find_package(GTest REQUIRED)
target_include_directories(mesh_hashes PRIVATE ../core ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(mesh_hashes PRIVATE Tinsmith::core GTest::gtest)

add_executable(file_tests EXCLUDE_FROM_ALL held_open_test.cpp)
tinsmith_compile_options(file_tests)
tinsmith_optimise_lightly(file_tests 0)
target_include_directories(file_tests PRIVATE ${PROJECT_SOURCE_DIR}/plugin/src)
target_link_libraries(file_tests PRIVATE GTest::gtest_main)
