#!/usr/bin/env bash
# clang-format and clang-tidy on all C++, or clang-tidy on the batches whose paths match PATTERN.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/packages.sh
. tools/packages.sh
git ls-files -z --cached --others --exclude-standard '*.cpp' '*.h' | xargs -0 clang-format --dry-run --Werror
cmake --preset asan --log-level=WARNING >/dev/null
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build/asan/compile_commands.json | grep -v /_deps/ | grep -e "${1:-}" |
  xargs -P "$(processors)" -I FILE clang-tidy -p build/asan --quiet --config-file=.clang-tidy \
    --extra-arg=-Wno-unknown-warning-option --extra-arg=-fno-caret-diagnostics FILE

# The code of the other platforms, which that build leaves out.
tidy_for() {
  cmake --preset "$1" --log-level=WARNING >/dev/null
  clang-tidy --quiet --config-file=.clang-tidy "$2" -- -std=c++20 -Ianalysis -Iprotocol -Iserver \
    -isystem "build/$1/include" -fno-caret-diagnostics "${@:3}"
}
sysroot=/usr/share/emscripten/cache/sysroot
for file in server/platform/script.cpp server/wasm/main.cpp; do
  tidy_for wasm "$file" --target=wasm32-unknown-emscripten --sysroot="$sysroot" -isystem "$sysroot/include/c++/v1" \
    -isystem "$sysroot/include/compat" -DGLS_COMMAND_LINE
done
headers=$(x86_64-w64-mingw32-g++-posix -print-file-name=include/c++)
tidy_for windows server/platform/windows.cpp --target=x86_64-w64-mingw32 -isystem "$headers" \
  -isystem "$headers/x86_64-w64-mingw32" -DNOMINMAX
