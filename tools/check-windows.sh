#!/usr/bin/env bash
# Compiles the product for Windows with MinGW-w64, with warnings as errors. Debian has no RE2 for that target, so the
# objects are not linked.
set -euo pipefail
cd "$(dirname "$0")/.."
include=$PWD/build/mingw/include
mkdir -p "$include"
for library in CLI asio asio.hpp fmt nlohmann re2; do ln -sfn "/usr/include/$library" "$include/$library"; done
cmake --preset asan -B build/mingw --log-level=ERROR -DCMAKE_SYSTEM_NAME=Windows -DGLS_TESTS=OFF -DGLS_SANITIZE= \
  -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix -DCMAKE_CXX_FLAGS=-Wa,-mbig-obj -DGLS_WARNINGS_AS_ERRORS=ON \
  -DCMAKE_INCLUDE_PATH="$include" -DGLS_COMPILE_ONLY=ON >/dev/null
cmake --build build/mingw --target gls_analysis gls_protocol gls_server server/CMakeFiles/grammar-ls.dir/main.cpp.obj
