# The plugin and the core library for conda-forge's QGIS. scripts/package-conda builds it.
schema_version: 1

context:
  version: 0.1.0

package:
  name: tinsmith
  version: ${{ version }}

source:
  path: ../..

build:
  number: 0
  script:
    - if: unix
      then:
        # A warning of a newer compiler is no reason to have no package.
        - export CXXFLAGS="$CXXFLAGS -w"
        - cmake -S . -B build-conda -G Ninja $CMAKE_ARGS -DCMAKE_BUILD_TYPE=Release -DTINSMITH_TESTS=OFF
          -DCMAKE_PREFIX_PATH="$PREFIX" -DCMAKE_INSTALL_PREFIX="$PREFIX"
        - cmake --build build-conda --parallel "$CPU_COUNT"
        - cmake --install build-conda --strip
      else:
        - cmake -S . -B build-conda -G Ninja %CMAKE_ARGS% -DCMAKE_BUILD_TYPE=Release -DTINSMITH_TESTS=OFF
          -DCMAKE_PREFIX_PATH="%LIBRARY_PREFIX%" -DCMAKE_INSTALL_PREFIX="%LIBRARY_PREFIX%"
          -DTINSMITH_PLUGIN_DIR=python/plugins || exit 1
        - cmake --build build-conda --parallel %CPU_COUNT% || exit 1
        - cmake --install build-conda || exit 1

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ compiler('cxx') }}
    - ${{ stdlib('c') }}
    - cmake >=3.22
    - ninja
  host:
    - qgis ${{ qgis }}.*
    - if: match(qgis, "<4")
      then: qt-main
      else: qt6-main
    - eigen >=3.4
    - geos
    - laszip
    - libgdal-core
    - libhwy
    - libnetcdf
    - tbb-devel
    - if: linux
      then: libgl-devel
  run:
    # QGIS's libraries have all three numbers of its version in their names.
    - ${{ pin_compatible('qgis', lower_bound='x.x.x', upper_bound='x.x.x') }}
    - ${{ pin_compatible('laszip', upper_bound='x.x') }}
    # QGIS takes any, and an old one overwrites libsqlite's library, so that GDAL does not load.
    - sqlite >=3.51

tests:
  - files:
      source:
        - scripts/smoke_test.py
    script:
      - python scripts/smoke_test.py

about:
  summary: Small TIN meshes from rasters and points, with a guaranteed vertical error
  description: A QGIS Processing plugin, and its C++ core as a static library with a CMake package.
  # The sources are GPL-2.0-or-later; LASzip's licence leaves only version 3 for the binaries.
  license: GPL-3.0-or-later
  license_file: LICENSE
