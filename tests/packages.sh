#!/usr/bin/env bash
# Installs each package outside the checkout, builds a fresh clone of HEAD, and runs the main job on all of them.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

main_job() {
  echo "Trying $1"
  (cd "$work" && GLS_EXECUTABLE=$1 node "$root/tests/process/stdio.test.mjs" >"$work/log") || { cat "$work/log"; false; }
  echo 'E -> E + n | n' | "$1" fix - | "$1" check -
  if ldd "$1" | grep -Ev 'linux-vdso|ld-linux|lib(c|m|dl|rt|pthread)\.so'; then
    echo "It needs a library that a plain system may lack." >&2
    return 1
  fi
}

cmake --install build --prefix "$work/installed" >/dev/null
main_job "$work/installed/bin/grammar-ls"

mkdir "$work/archive" "$work/vsix"
tar -xf build/packages/*.tar.gz -C "$work/archive" --strip-components=1
main_job "$work/archive/bin/grammar-ls"

dpkg-deb --extract build/packages/*.deb "$work/deb"
main_job "$work/deb/usr/bin/grammar-ls"

(cd "$work/vsix" && cmake -E tar xf "$root/build/grammar-ls.vsix")
main_job "$work/vsix/extension/dist/grammar-ls"
for notices in "$work/vsix/extension" "$work/deb/usr/share/doc/grammar-ls"; do
  grep -q 'Boost Software License' "$notices/THIRD-PARTY-NOTICES.txt"
done

git clone --quiet "file://$root" "$work/clone"
# Unoptimised and in batches, which takes a third of the time.
export GLS_CMAKE_FLAGS="-DCMAKE_BUILD_TYPE=None -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=24"
(cd "$work/clone" && ./dev run check examples/json.ebnf 2>"$work/log") ||
  { cat "$work/log"; false; }
main_job "$work/clone/build/bin/grammar-ls"
