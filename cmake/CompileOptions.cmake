# The language level, warnings and floating-point rules of every target in the project.
function(tinsmith_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
                                             CXX_VISIBILITY_PRESET hidden)
  if(WIN32)
    # oneTBB and Qt include windows.h, with its macros min and max, and QGIS's headers use M_PI.
    target_compile_definitions(${target} PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN _USE_MATH_DEFINES)
  endif()
  if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # There GCC spills AVX vectors to a stack that it has not aligned for them.
    target_compile_options(${target} PRIVATE -Wa,-muse-unaligned-vector-move,-mbig-obj)
  endif()
  if(MSVC)
    # Since Visual Studio 2022, /fp:precise fuses no multiply-add.
    target_compile_options(${target} PRIVATE /W4 /fp:precise /utf-8 /bigobj /permissive- /Zc:__cplusplus)
  else()
    # A fused multiply-add rounds differently, and the mesh must not depend on the processor.
    # In a unity build, Clang's -Wshadow objects to the private names of the folder's other files.
    # Past a size that such a build and QGIS's headers reach, GCC drops warnings unless it is told.
    target_compile_options(${target} PRIVATE -Wall -Wextra
                                             "$<$<CXX_COMPILER_ID:GNU>:-Wshadow;-flarge-source-files>"
                                             -ffp-contract=off -fno-math-errno
                                             $<$<BOOL:${PROJECT_IS_TOP_LEVEL}>:-Werror>)
  endif()
  tinsmith_group_by_folder(${target})
  if(TINSMITH_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${TINSMITH_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=${TINSMITH_SANITIZE})
  endif()
endfunction()

# Glue and tests spend their time in other libraries, so optimising them fully only slows the build.
function(tinsmith_optimise_lightly target level)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O${level}>)
  endif()
endfunction()

# Precompiles the standard headers in common use, and the further HEADERS given.
# Not for the core: there it saves little, and GCC 12 then gives false warnings at -O3.
function(tinsmith_precompile target)
  set(headers algorithm array cmath cstdint functional map memory optional span string vector ${ARGN})
  list(TRANSFORM headers REPLACE "(.+)" "<\\1>")
  target_precompile_headers(${target} PRIVATE ${headers})
endfunction()

# In a unity build, compiles the sources of each folder as one file. Highway's per-target
# code includes itself again, so it stays alone.
function(tinsmith_group_by_folder target)
  # GCC takes an included source for a header, where an anonymous namespace would be a mistake.
  set(is_unity $<BOOL:$<TARGET_PROPERTY:UNITY_BUILD>>)
  target_compile_options(${target} PRIVATE
      "$<$<AND:${is_unity},$<CXX_COMPILER_ID:GNU>>:-Wno-subobject-linkage>")
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    file(STRINGS ${source} per_target REGEX "hwy/foreach_target.h")
    string(REPLACE ${CMAKE_CURRENT_SOURCE_DIR} "" folder ${source})
    cmake_path(GET folder PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "in${folder}" group)
    if(NOT per_target)
      set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
