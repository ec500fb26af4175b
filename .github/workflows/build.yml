name: build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y git
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: git config --global --add safe.directory '*' && .ci/run

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: cmake -B build -DGLS_TESTS=ON -DGLS_SELF_CONTAINED=ON -DCMAKE_BUILD_TYPE=Release
      - run: cmake --build build --config Release --parallel 3
      - run: ctest --test-dir build --build-config Release --output-on-failure
      - run: npm ci && node build.mjs ../../build
        working-directory: editors/vscode
      - run: cpack -C Release
        working-directory: build
      - uses: actions/upload-artifact@v4
        with:
          name: grammar-ls-${{ runner.os }}
          path: |
            build/grammar-ls.vsix
            build/packages/grammar-ls*
