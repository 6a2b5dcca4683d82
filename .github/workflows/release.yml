# Builds and runs the ZIP on each system. For a tag, it publishes them as one, with plugins.xml.
# It has not yet run on GitHub: see docs/releasing.md.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  zip:
    name: QGIS ${{ matrix.qgis }} on ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 120
    # Until conda-forge has QGIS 4, the release goes on without those builds.
    continue-on-error: ${{ matrix.qgis == '4' && matrix.system != 'windows-2022' }}
    strategy:
      fail-fast: false
      matrix:
        system: [windows-2022, macos-15, ubuntu-24.04]
        qgis: ["3.44", "4"]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - if: runner.os != 'Windows'
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Build, pack and smoke-test
        run: scripts/release-zip "$SERIES" dist
        env:
          SERIES: ${{ matrix.qgis }}
          TINSMITH_OSGEO4W: ${{ vars.OSGEO4W_MIRROR || 'https://download.osgeo.org/osgeo4w/v2' }}
      - uses: actions/upload-artifact@v4
        with:
          name: zip-${{ matrix.system }}-${{ matrix.qgis }}
          path: dist/*.zip
          if-no-files-found: error

  publish:
    needs: zip
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          pattern: zip-*
          merge-multiple: true
          path: dist
      - name: Join, and publish a tag
        run: scripts/release-publish ${DRY_RUN:+--dry-run} "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "$GITHUB_REF_NAME" dist
        env:
          DRY_RUN: ${{ github.event_name != 'push' && 'yes' || '' }}
          GH_TOKEN: ${{ github.token }}
      - uses: actions/upload-artifact@v4
        with:
          name: repository
          path: dist/repository
