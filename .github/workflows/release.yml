# Builds the stand-alone program for Windows and macOS. This recipe has not been run.
# The programs are not signed, so each system warns before their first start.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The LGPL and GPL texts go into each build, and only Linux has them at hand.
  licence-texts:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/upload-artifact@v4
        with:
          name: gnu-texts
          path: /usr/share/common-licenses/*GPL-*

  build:
    needs: licence-texts
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: windows-2022, name: windows-x64 }
          - { runner: macos-15, name: macos-apple-silicon }
          - { runner: macos-15-intel, name: macos-intel }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/download-artifact@v4
        with:
          name: gnu-texts
          path: gnu-texts
      - name: Build the program, and run its self-test, CBC and every export
        run: python packaging/launch.py standalone --gnu-texts gnu-texts
      - name: Pack the folder
        if: runner.os == 'Windows'
        run: Compress-Archive -Path dist/floorplanner -DestinationPath floorplanner-${{ matrix.name }}.zip
      # The licences go in after PyInstaller has sealed the app, so it is sealed again.
      # Unlike zip, ditto keeps the app's symbolic links.
      - name: Pack the app
        if: runner.os == 'macOS'
        run: |
          codesign --force --deep --sign - dist/Floorplanner.app
          ditto -c -k --keepParent dist/Floorplanner.app floorplanner-${{ matrix.name }}.zip
      - uses: actions/upload-artifact@v4
        with:
          name: floorplanner-${{ matrix.name }}
          path: floorplanner-${{ matrix.name }}.zip
          if-no-files-found: error
