# Builds each installer, installs it as a user would, and runs the smoke test on what was installed.
name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      matrix:
        from: [pack, git]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npx vitest run test/package
        env:
          INSTALL_FROM: ${{ matrix.from }}

  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    env:
      SMOKE_TEST: npx playwright test packaged.slow.spec.ts --project=electron
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm run dist
        env:
          # electron-builder otherwise leaves out even the ad hoc signature. No certificate is at stake.
          CSC_FOR_PULL_REQUEST: true

      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $setup = (Get-Item release/*-setup.exe).FullName
          Start-Process $setup -Wait -ArgumentList '/S', '/currentuser', "/D=$env:RUNNER_TEMP\Dominance Workbench"
          Get-Item HKCU:\Software\Classes\.dominance
      - name: Smoke-test on Windows
        if: runner.os == 'Windows'
        run: |
          PACKAGED_APP="$RUNNER_TEMP/Dominance Workbench/Dominance Workbench.exe" $SMOKE_TEST
          PACKAGED_APP=$(ls release/*-portable.exe) $SMOKE_TEST

      - name: Install and smoke-test on macOS
        if: runner.os == 'macOS'
        run: |
          app="$RUNNER_TEMP/Dominance Workbench.app"
          hdiutil attach release/*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Dominance Workbench.app" "$app"
          codesign --verify --deep "$app"
          plutil -extract CFBundleDocumentTypes.0.CFBundleTypeExtensions.0 raw "$app/Contents/Info.plist" | grep -x dominance
          PACKAGED_APP="$app/Contents/MacOS/Dominance Workbench" $SMOKE_TEST

      - name: Install and smoke-test on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libfuse2t64 shared-mime-info ./release/*.deb
          grep -F 'application/x-dominance-project:*.dominance' /usr/share/mime/globs
          PACKAGED_APP='/opt/Dominance Workbench/dominance-workbench' xvfb-run --auto-servernum $SMOKE_TEST
          PACKAGED_APP=$(ls release/*.AppImage) xvfb-run --auto-servernum $SMOKE_TEST

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage
