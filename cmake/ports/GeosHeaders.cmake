# Given to GEOS's own build by scripts/test-port, as CMAKE_PROJECT_GEOS_INCLUDE. Nearly every source
# reads these headers, so precompiling them saves most of the time.
cmake_language(DEFER CALL target_precompile_headers geos PRIVATE <algorithm> <iostream> <map> <set>
               <sstream> <geos/geom/GeometryFactory.h> <geos/geom/Polygon.h>)
