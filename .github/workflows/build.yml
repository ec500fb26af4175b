name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y git
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20 }
      - uses: mamba-org/setup-micromamba@v3
        with: { init-shell: none }
      - run: git config --global --add safe.directory '*' && .ci/run
      - run: mkdir build/release && cp build/grammar-ls.vsix build/packages/grammar-ls* build/release
      - uses: actions/upload-artifact@v7
        with: { name: packages, path: build/release }
      - uses: actions/upload-pages-artifact@v5
        with: { path: build/web }

  # With each system's own compiler, and the libraries that CMake fetches. No package comes from here.
  native:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20 }
      - run: cmake -B build -DGLS_TESTS=ON -DGLS_SELF_CONTAINED=ON -DCMAKE_BUILD_TYPE=Release
      - run: cmake --build build --config Release --parallel 3
      - run: ctest --test-dir build --build-config Release --output-on-failure

  release:
    if: github.ref_type == 'tag'
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: { name: packages, path: packages }
      - run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --generate-notes
      - run: gh release upload "$GITHUB_REF_NAME" packages/* --clobber
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}

  page:
    if: github.event_name == 'push' && github.ref == 'refs/heads/main'
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
