# QGIS 3.44 from conda-forge, and all that scripts/build and scripts/demo need: see docs/install.md.
name: tinsmith
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.44
  - cmake
  - cxx-compiler
  - eigen
  - laszip
  - libgl-devel
  - libhwy
  - matplotlib-base
  - ninja
  - pdal
  - sqlite>=3.51 # GDAL fails with the old one that the solver may pick.
  - tbb-devel
