name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      # The installers are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm run build
      - run: npx install-electron

      - name: Provide a display, and allow the sandbox
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          Xvfb :99 -screen 0 1920x1200x24 > /dev/null 2>&1 &
          echo 'DISPLAY=:99' >> "$GITHUB_ENV"

      - run: npx vitest run
      - name: Run the end-to-end tests in Electron
        if: ${{ !cancelled() }}
        run: npx playwright test --project=electron
        env:
          # Without this, a missing binary or display would skip every test and pass.
          LAMBDA_SX_REQUIRE_ELECTRON: '1'

      - name: Build the installers
        if: ${{ !cancelled() }}
        run: npm run dist
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe
