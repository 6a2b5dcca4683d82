# LASzip, which decodes LAZ. Defines the target tinsmith_laszip, for its header, and adds the library
# to tinsmith_core: the sources in TINSMITH_LASZIP_SOURCE, or else the system's, or else none.

set(TINSMITH_LASZIP_SOURCE "" CACHE PATH "LASzip's unpacked sources, to compile into the core")
add_library(tinsmith_laszip INTERFACE)
set(laszip_notice ${PROJECT_BINARY_DIR}/qgis-plugins/tinsmith/LICENSE.laszip)

if(TINSMITH_LASZIP_SOURCE)
  set(laszip_include ${TINSMITH_LASZIP_SOURCE}/include)
  file(GLOB laszip_sources ${TINSMITH_LASZIP_SOURCE}/src/*.cpp)
  list(FILTER laszip_sources EXCLUDE REGEX "zipper\\.cpp$")
  add_library(tinsmith_laszip_objects OBJECT ${laszip_sources})
  # Hidden, as QGIS may have loaded another release of it.
  set_target_properties(tinsmith_laszip_objects PROPERTIES
      CXX_STANDARD 11 POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden
      VISIBILITY_INLINES_HIDDEN ON UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  target_include_directories(tinsmith_laszip_objects PRIVATE ${laszip_include})
  target_compile_definitions(tinsmith_laszip_objects PRIVATE
      LASZIPDLL_EXPORTS UNORDERED HAVE_UNORDERED_MAP=1 NDEBUG)
  target_compile_options(tinsmith_laszip_objects PRIVATE
      $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-w -O2 -fno-strict-aliasing -fwrapv>)
  # In the core's own archive, so that an installed core needs no LASzip.
  target_sources(tinsmith_core PRIVATE $<TARGET_OBJECTS:tinsmith_laszip_objects>)

  # Its licence, and the notice at the head of its arithmetic coder, must go with the binaries.
  file(READ ${TINSMITH_LASZIP_SOURCE}/COPYING laszip_licence)
  file(READ ${TINSMITH_LASZIP_SOURCE}/src/arithmeticdecoder.cpp laszip_coder)
  string(REGEX REPLACE "#include.*" "" laszip_coder "${laszip_coder}")
  file(WRITE ${laszip_notice} "${laszip_licence}\n${laszip_coder}")
  if(PROJECT_IS_TOP_LEVEL)
    install(FILES ${laszip_notice} DESTINATION share/doc/Tinsmith COMPONENT core)
  endif()
else()
  file(REMOVE ${laszip_notice})
  find_path(LASZIP_INCLUDE_DIR laszip/laszip_api.h)
  find_library(LASZIP_LIBRARY NAMES laszip laszip3)
  if(LASZIP_INCLUDE_DIR AND LASZIP_LIBRARY)
    set(laszip_include ${LASZIP_INCLUDE_DIR})
    target_link_libraries(tinsmith_core PRIVATE ${LASZIP_LIBRARY})
  else()
    message(NOTICE "LASzip was not found, so this build will refuse LAZ. See docs/install.md.")
  endif()
endif()

# Only the decoder knows, so that nothing else is compiled again when LASzip comes or goes. It stays
# out of unity builds, as LASzip's header opens namespace std.
set(laszip_decoder ${PROJECT_SOURCE_DIR}/core/src/formats/laz/decoder.cpp)
set_source_files_properties(${laszip_decoder} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(laszip_include)
  # CMake leaves the compiler's own folders out for a target, but not for a file, and naming
  # /usr/include again breaks the standard library's headers.
  list(REMOVE_ITEM laszip_include ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} "")
  set_source_files_properties(${laszip_decoder} PROPERTIES COMPILE_DEFINITIONS TINSMITH_HAS_LASZIP
                                                           INCLUDE_DIRECTORIES "${laszip_include}")
  target_include_directories(tinsmith_laszip SYSTEM INTERFACE ${laszip_include})
  target_compile_definitions(tinsmith_laszip INTERFACE TINSMITH_HAS_LASZIP)
endif()
