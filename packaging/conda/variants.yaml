# What conda-forge's own pinning would give, so that the recipe builds without it.
qgis: ["3.44"]

c_compiler:
  - if: linux
    then: gcc
  - if: osx
    then: clang
  - if: win
    then: vs2022
cxx_compiler:
  - if: linux
    then: gxx
  - if: osx
    then: clangxx
  - if: win
    then: vs2022
c_stdlib:
  - if: linux
    then: sysroot
  - if: osx
    then: macosx_deployment_target
  - if: win
    then: vs
c_stdlib_version:
  - if: linux
    then: "2.34"
  # The first whose C++ library has to_chars for doubles.
  - if: osx
    then: "13.3"
