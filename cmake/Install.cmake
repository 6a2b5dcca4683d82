# What `cmake --install` installs, as the components `core` and `plugin`.

# QGIS looks for plugins under its own prefix, and not under /usr/local.
if(TINSMITH_PLUGIN AND CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)
  set_property(CACHE CMAKE_INSTALL_PREFIX PROPERTY VALUE ${QGIS_PREFIX})
endif()
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Tinsmith)
install(TARGETS tinsmith_core EXPORT TinsmithTargets ARCHIVE COMPONENT core
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/ TYPE INCLUDE COMPONENT core)
install(EXPORT TinsmithTargets NAMESPACE Tinsmith:: DESTINATION ${package} COMPONENT core)
write_basic_package_version_file(TinsmithConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/TinsmithConfig.cmake ${PROJECT_BINARY_DIR}/TinsmithConfigVersion.cmake
        DESTINATION ${package} COMPONENT core)

if(TINSMITH_PLUGIN)
  set(TINSMITH_PLUGIN_DIR share/qgis/python/plugins CACHE STRING
      "The folder of QGIS plugins to install into: absolute, or under the prefix")
  # The ZIP carries the libraries that QGIS does not bring, beside ours.
  if(APPLE)
    set(beside @loader_path)
  else()
    set(beside $ORIGIN)
  endif()
  set_target_properties(tinsmith_plugin PROPERTIES INSTALL_RPATH ${beside} INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS tinsmith_plugin DESTINATION ${TINSMITH_PLUGIN_DIR}/tinsmith COMPONENT plugin)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/qgis-plugins/tinsmith DESTINATION ${TINSMITH_PLUGIN_DIR}
          COMPONENT plugin PATTERN __pycache__ EXCLUDE PATTERN *${CMAKE_SHARED_MODULE_SUFFIX} EXCLUDE)
endif()
