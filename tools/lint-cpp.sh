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
