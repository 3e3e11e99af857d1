# Builds the installers. Only the Linux steps have been tried, and those by hand: see docs/install.md.
name: Packages

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-22.04, type: deb, command: Pulsewright/bin/pulsewright}
          - {os: windows-2022, type: msi, command: Pulsewright/pulsewright-cli.exe}
          - {os: macos-latest, type: dmg, command: Pulsewright.app/Contents/MacOS/Pulsewright}
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: jpackage/build
      - name: Design a pulse with the application
        run: target/package/${{ matrix.command }} optimize assets/examples/transmon-x.toml --max-iterations 50 --out target/run
      - uses: actions/upload-artifact@v4
        with:
          name: pulsewright-${{ matrix.type }}
          path: target/package/*.${{ matrix.type }}
          if-no-files-found: error
