# Finds the QGIS core library and the Qt it was built with. QGIS's own FindQGIS.cmake insists on
# the gui and analysis libraries and says nothing about Qt.
#
# Defines QGIS::core, QGIS_VERSION, QGIS_PREFIX and QGIS_QT_MAJOR. For a QGIS in an unusual place,
# set CMAKE_PREFIX_PATH, or QGIS_INCLUDE_DIR and QGIS_CORE_LIBRARY.
find_path(QGIS_INCLUDE_DIR qgsconfig.h PATH_SUFFIXES qgis)
find_library(QGIS_CORE_LIBRARY qgis_core)

if(QGIS_INCLUDE_DIR AND QGIS_CORE_LIBRARY)
  find_file(QGIS_CONFIG_HEADER qgsconfig.h PATHS ${QGIS_INCLUDE_DIR} NO_DEFAULT_PATH NO_CACHE)
  file(STRINGS ${QGIS_CONFIG_HEADER} line REGEX "^#define (_QGIS_)?VERSION \"")
  string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" QGIS_VERSION "${line}")
  string(REGEX REPLACE "/include(/qgis)?$" "" QGIS_PREFIX ${QGIS_INCLUDE_DIR})
  if(NOT QGIS_QT_MAJOR)
    # QGIS 3 can be built with either Qt. An import library on Windows does not say which, nor do
    # the names of Qt's frameworks on macOS.
    file(STRINGS ${QGIS_CORE_LIBRARY} line REGEX "Qt[56]Core" LIMIT_COUNT 1)
    if(line MATCHES "Qt([56])Core")
      set(QGIS_QT_MAJOR ${CMAKE_MATCH_1})
    elseif(QGIS_VERSION VERSION_LESS 3.99)
      set(QGIS_QT_MAJOR 5)
    else()
      set(QGIS_QT_MAJOR 6)
    endif()
  endif()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QGISCore VERSION_VAR QGIS_VERSION
                                  REQUIRED_VARS QGIS_CORE_LIBRARY QGIS_INCLUDE_DIR QGIS_QT_MAJOR)

if(QGISCore_FOUND AND NOT TARGET QGIS::core)
  set(modules Core Gui Network Sql Widgets Xml)
  if(QGIS_QT_MAJOR GREATER 5)
    list(APPEND modules Core5Compat) # QTextCodec
  endif()
  find_package(Qt${QGIS_QT_MAJOR} REQUIRED COMPONENTS ${modules})
  list(TRANSFORM modules PREPEND Qt${QGIS_QT_MAJOR}::)
  add_library(QGIS::core UNKNOWN IMPORTED)
  set_target_properties(QGIS::core PROPERTIES IMPORTED_LOCATION ${QGIS_CORE_LIBRARY}
                                              INTERFACE_INCLUDE_DIRECTORIES "${QGIS_INCLUDE_DIR}"
                                              INTERFACE_LINK_LIBRARIES "${modules}")
endif()
