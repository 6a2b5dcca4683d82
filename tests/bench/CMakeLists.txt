# Only scripts/bench builds these.
foreach(program core_bench cgal_bench laszip_bench solver_bench)
  add_executable(${program} EXCLUDE_FROM_ALL ${program}.cpp)
  tinsmith_compile_options(${program})
  target_link_libraries(${program} PRIVATE Tinsmith::core)
endforeach()
target_include_directories(core_bench PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
target_include_directories(solver_bench PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(cgal_bench PRIVATE gmpxx gmp mpfr)
target_link_libraries(solver_bench PRIVATE gmpxx gmp mpfr)
target_link_libraries(laszip_bench PRIVATE tinsmith_laszip)

# Only scripts/papers builds this.
if(TINSMITH_PLUGIN)
  find_package(GDAL 3.2 REQUIRED)
  add_executable(papers_bench EXCLUDE_FROM_ALL papers_bench.cpp ../core/support/experiments.cpp
                                               ../core/support/papers_locdel.cpp
                                               ../core/support/terrain.cpp)
  tinsmith_compile_options(papers_bench)
  tinsmith_optimise_lightly(papers_bench 1)
  target_include_directories(papers_bench PRIVATE ../core ${PROJECT_SOURCE_DIR}/core/src)
  target_link_libraries(papers_bench PRIVATE Tinsmith::core GDAL::GDAL)
endif()

# Only survey.py builds this.
add_executable(make_survey EXCLUDE_FROM_ALL make_survey.cpp)
tinsmith_compile_options(make_survey)
target_include_directories(make_survey PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(make_survey PRIVATE Tinsmith::core tinsmith_laszip)
