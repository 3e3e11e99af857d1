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
          # A .deb names the libraries of the system that built it, and Debian 12 lacks newer names.
          - {os: ubuntu-24.04, container: 'debian:12', type: deb, command: Pulsewright/bin/pulsewright}
          - {os: windows-2025, type: msi, command: Pulsewright/pulsewright-cli.exe}
          - {os: macos-latest, type: dmg, command: Pulsewright.app/Contents/MacOS/Pulsewright}
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    defaults:
      run:
        shell: bash
    steps:
      - if: matrix.container
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git maven binutils fakeroot
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: jpackage/build
      - name: Design a pulse with the application
        run: target/package/${{ matrix.command }} optimize assets/examples/transmon-x.toml --max-iterations 50 --out target/run
      - uses: actions/upload-artifact@v7
        with:
          name: pulsewright-${{ matrix.type }}
          path: target/package/*.${{ matrix.type }}
          if-no-files-found: error
