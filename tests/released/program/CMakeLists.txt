# A project as a user of the release wrote it. Never change it to suit today's library.
cmake_minimum_required(VERSION 3.22)
project(ReleasedProgram LANGUAGES CXX)

find_package(Tinsmith 0.1 REQUIRED)
add_executable(program program.cpp)
target_link_libraries(program PRIVATE Tinsmith::core)
