#!/usr/bin/env bash
# Installs each package outside the checkout, builds a fresh clone of HEAD, and tries them all. The builds for Node and
# Windows must also print what the native one does for the grammars in FOLDER. Usage: packages.sh FOLDER
set -euo pipefail
grammars=$(realpath "$1")
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" LC_ALL=C.UTF-8
# That ends only the wine server of this prefix.
trap 'wineserver --kill 2>/dev/null || true; rm -rf "$work"' EXIT

quietly() { (cd "$work" && "$@") >"$work/log" 2>&1 || { cat "$work/log"; false; }; }
unpack() { mkdir "$work/$2" && (cd "$work/$2" && cmake -E tar xf "$1"); }

# process_tests EXECUTABLE NAME...
process_tests() {
  echo "Trying $1 (at $SECONDS s)"
  for name in "${@:2}"; do GLS_RUNS=1 GLS_EXECUTABLE=$1 quietly node "$root/tests/process/$name.test.mjs"; done
  echo 'E -> E + n | n' | "$1" fix - | "$1" check -
}

try_native() {
  process_tests "$1" stdio
  if ldd "$1" | grep -Ev 'linux-vdso|ld-linux|lib(c|m|dl|rt|pthread)\.so'; then
    echo "It needs a library that a plain system may lack." >&2
    return 1
  fi
}

# It builds while the others are tried: unoptimised, which takes half of the time.
git clone --quiet "file://$root" "$work/clone"
GLS_CMAKE_FLAGS="-DCMAKE_BUILD_TYPE=None" \
  nice "$work/clone/dev" run check "$work/clone/examples/json.ebnf" >"$work/clone.log" 2>&1 &
clone_build=$!

npm install --silent --global --offline --prefix "$work/npm" "$root"/build/packages/grammar-ls-*.tgz
process_tests "$work/npm/bin/grammar-ls" stdio files writing released generated
quietly node "$root/tests/compare/builds.mjs" "$grammars" "$work/npm/bin/grammar-ls"

unpack "$root"/build/packages/*windows*.zip windows
exe=$(echo "$work"/windows/*/bin/grammar-ls.exe)
printf '#!/bin/sh\nexec wine "%s" "$@"\n' "$exe" >"$work/windows/grammar-ls"
chmod +x "$work/windows/grammar-ls"
# A server that stays makes each start quick.
mkdir "$WINEPREFIX"
wineserver --persistent
quietly wine wineboot --init
quietly wine winecfg -v win10
process_tests "$work/windows/grammar-ls" files released generated
quietly node "$root/tests/compare/builds.mjs" "$grammars" "$work/windows/grammar-ls"
# Pipes and processes must be those of Windows on both sides, so these tests run in Node for Windows.
node=$root/build/programs/windows-node/node.exe
: >"$work/empty"
GLS_EXECUTABLE="Z:$exe" quietly wine "$node" "Z:$root/tests/process/stdio.test.mjs" <"$work/empty"

cmake --install build --prefix "$work/installed" >/dev/null
try_native "$work/installed/bin/grammar-ls"
unpack "$root"/build/packages/*.tar.gz archive
try_native "$work"/archive/*/bin/grammar-ls
dpkg-deb --extract build/packages/*.deb "$work/deb"
try_native "$work/deb/usr/bin/grammar-ls"
unpack "$root/build/grammar-ls.vsix" vsix
try_native "$work"/vsix/extension/dist/linux-*/grammar-ls
cmp build/windows/bin/grammar-ls.exe "$work/vsix/extension/dist/win32-x64/grammar-ls.exe"
for notices in "$work"/{vsix/extension,{deb/usr,windows/*}/share/doc/grammar-ls,npm/lib/node_modules/grammar-ls} build/web; do
  grep -q 'Boost Software License' "$notices/THIRD-PARTY-NOTICES.txt"
done

wait "$clone_build" || { cat "$work/clone.log"; false; }
try_native "$work/clone/build/bin/grammar-ls"
