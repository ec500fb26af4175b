# shellcheck shell=bash
# `need GROUP...` installs what is missing of each group of system packages, with apt or Homebrew. Elsewhere it names
# the missing programs; CMake fetches any library that it does not find.

has() { command -v "$1" >/dev/null 2>&1; }
processors() { getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2; }

# Each entry is a Debian package, or PROGRAM:PACKAGE where any such program on PATH will do.
packages_of() {
  case $1 in
    compiler) echo c++:g++ cmake:cmake ninja:ninja-build git:git pkg-config:pkg-config \
      nlohmann-json3-dev libasio-dev libfmt-dev libcli11-dev libre2-dev ;;
    test-libraries) echo catch2 librapidcheck-dev acl attr python3:python3 ;;
    node) echo node:nodejs npm:npm ;;
    packaging) echo dpkg-dev file:file ;;
    editors) echo chromium:chromium rg:ripgrep nvim:neovim emacs:emacs-nox elpa-eglot fonts-dejavu-core make:make \
      python3:python3 ;;
    linters) echo clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck flake8:flake8 mypy:mypy ;;
    other-tools) echo bison:bison javac:default-jdk-headless cococpp:coco-cpp javacc:javacc \
      python3-lib2to3 hyperfine:hyperfine time pdflatex:texlive-latex-base ;;
    rivals) echo flex:flex python3-lark ;;
    fuzzer) echo clang++:clang libclang-rt-dev ;;
    emscripten) echo emscripten ;;
    wine) echo wine:wine wine64 ;;
    browsers) echo chromium:chromium firefox-esr:firefox-esr fonts-dejavu-core ;;
    mingw) echo x86_64-w64-mingw32-g++-posix:g++-mingw-w64-x86-64-posix ;;
  esac
}

need() {
  local group entry missing=()
  for group in "$@"; do
    for entry in $(packages_of "$group"); do
      if [[ $entry == *:* ]]; then
        has "${entry%%:*}" || missing+=("${entry#*:}")
      elif has apt-get && [ "$(dpkg-query -W -f='${db:Status-Status}' "$entry" 2>/dev/null)" != installed ]; then
        missing+=("$entry")
      fi
    done
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}"
  if has apt-get; then
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  elif has brew; then
    missing=("${missing[@]/ninja-build/ninja}")
    missing=("${missing[@]/nodejs/node}")
    brew install "${missing[@]/npm/node}"
  else
    echo "Neither apt nor Homebrew is here. Please install these, and run the command again." >&2
    return 1
  fi
} >&2

need_micromamba() {
  has micromamba && return
  echo "Some checks take programs from conda-forge. Please install micromamba, and run the command again." >&2
  return 1
}

# `need_from_conda_forge FOLDER PACKAGE=VERSION [FLAG...]` installs a program that Debian 12 lacks into a folder of its own.
need_from_conda_forge() {
  local stamp=$1/.installed
  [ "$(cat "$stamp" 2>/dev/null)" != "${*:2}" ] || return 0
  need_micromamba
  echo "Installing $2"
  micromamba create --quiet --yes --prefix "$1" --override-channels --channel conda-forge "${@:2}"
  echo "${*:2}" >"$stamp"
} >&2

# The tools that pack the extension need Node 20.18.1, and Debian 12 has Node 18. `need_recent_node FOLDER` then puts a
# newer one on PATH, if it can install one into FOLDER.
need_recent_node() {
  need node
  local least=20.18.1 found
  found=$(node --print process.versions.node)
  [ "$(printf '%s\n' "$least" "$found" | sort -V | head -n 1)" != "$least" ] || return 0
  if ! has micromamba; then
    echo "This step needs Node $least or later, and this is Node $found. Please install a newer one from" \
      "https://nodejs.org, or install micromamba so that ./dev can fetch one. Then run the command again." >&2
    return 1
  fi
  need_from_conda_forge "$1" nodejs=20.20.2
  PATH=$1/bin:$PATH
}
