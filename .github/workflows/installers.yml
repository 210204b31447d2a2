name: Installers

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A .deb installs on the system that built it and on newer ones, so Linux is an old one.
        system: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      # Git on Windows would change the line ends of the models' and the sample's files.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: Install the system libraries
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y dpkg-dev libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 \
            libwayland-cursor0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0 libxkbcommon-x11-0
      - name: Install Inno Setup
        if: runner.os == 'Windows'
        run: choco upgrade innosetup --yes --no-progress

      - run: python installer/build.py

      - name: Install on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./dist/*.deb
          echo "PROGRAM=/usr/bin/metamorpho-tm" >> "$GITHUB_ENV"
      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = "$env:RUNNER_TEMP\installed"
          Start-Process -Wait (Get-Item dist\*-setup.exe).FullName "/VERYSILENT /SUPPRESSMSGBOXES /CURRENTUSER /DIR=$folder"
          Add-Content $env:GITHUB_ENV "PROGRAM=$folder\metamorpho-tm.exe"
      - name: Mount on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg
          echo "PROGRAM=/Volumes/MetaMorpho TM/MetaMorpho TM.app/Contents/MacOS/metamorpho-tm" >> "$GITHUB_ENV"

      - name: Pre-translate the sample with the installed program
        run: |
          sample=resources/metamorpho_resources/sample
          "$PROGRAM" import sample.mmtm "$sample/memory.tmx"
          "$PROGRAM" translate sample.mmtm "$sample/printer-guide.txt" -o translated.txt --json | grep '"composite": [1-9]'

      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ runner.os }}
          path: |
            dist/*.deb
            dist/*.dmg
            dist/*-setup.exe
          if-no-files-found: error
