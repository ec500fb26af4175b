#!/usr/bin/env bash
# Checks the syntax of the product as a current Mac would compile it: with a recent Clang, libc++, and the versions of
# fmt, nlohmann-json and CLI11 that CMake fetches. All come from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/packages.sh
. tools/packages.sh

pinned() { sed -n "s/^gls_headers($1 .* v\{0,1\}\([0-9.]*\) [a-z_]*)$/\1/p" cmake/dependencies.cmake; }
clang=$PWD/build/programs/clang
need_from_conda_forge "$clang" clangxx=21 libcxx-devel=21 \
  "fmt=$(pinned fmt)" "nlohmann_json=$(pinned json)" "cli11=$(pinned cli11)"

# The batches of the release build, and the sources that it compiles alone. Asio and RE2 are the system's.
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build/compile_commands.json | grep -v -e "^$PWD/\(build/\)\?tests/" -e cmake_pch |
  xargs -P "$(processors)" -I FILE "$clang/bin/clang++" -std=c++20 -stdlib=libc++ -fsyntax-only -Wall -Wextra -Werror \
    -Wno-missing-field-initializers -Ianalysis -Iprotocol -Iserver -isystem "$clang/include" -idirafter /usr/include \
    -DASIO_STANDALONE -DGLS_VERSION='"0"' FILE
