# The widgets join the plugin's one library. They are made only when the desktop asks for them, so
# qgis_process needs no display.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
get_filename_component(qgis_libraries ${QGIS_CORE_LIBRARY} DIRECTORY)
find_library(QGIS_GUI_LIBRARY qgis_gui HINTS ${qgis_libraries} NO_DEFAULT_PATH)
if(NOT QGIS_GUI_LIBRARY)
  message(WARNING "This QGIS has no gui library, so the tolerance explorer is left out.")
  return()
endif()

target_sources(tinsmith_plugin PRIVATE ${sources})
target_link_libraries(tinsmith_plugin PRIVATE ${QGIS_GUI_LIBRARY})

set(folder ${PROJECT_BINARY_DIR}/qgis-plugins/tinsmith)
foreach(module desktop.py manual.py)
  configure_file(python/${module} ${folder}/${module} COPYONLY)
endforeach()
file(GLOB models CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} models/*.model3)
foreach(model ${models})
  configure_file(${model} ${folder}/${model} COPYONLY)
endforeach()

# The manual, for the Help buttons. It is copied by the build, so that an edit configures nothing.
add_custom_target(tinsmith_manual VERBATIM
                  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/docs ${folder}/manual
                  COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/README.md ${folder})
add_dependencies(tinsmith_plugin tinsmith_manual)
