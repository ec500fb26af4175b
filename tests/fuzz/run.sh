#!/usr/bin/env bash
# Runs each fuzz target for a million inputs or SECONDS, JOBS at a time, seeded with the samples and each FOLDER's
# grammars. GLS_FUZZ_RUNS names some of the runs. An input that fails is left in build/fuzz/finds.
# Usage: run.sh SECONDS JOBS [FOLDER...]
set -euo pipefail
seconds=$1 jobs=$2
shift 2
root=$(cd "$(dirname "$0")/../.." && pwd)
export work=$root/build/fuzz bytes=500
# A trace of each allocation would cost more than the reading. Run a find again without this to see them.
export ASAN_OPTIONS=malloc_context_size=0

# The entropic schedule is off: with so many branches, its bookkeeping takes most of the time.
run_one() {
  local name=$1 target=fuzz_reader
  case $name in
    rewrites | automata | frames) target=fuzz_$name ;;
    detected | informal) ;;
    markdown) export GLS_FILE_NAME=a.md ;;
    latex) export GLS_FILE_NAME=a.tex ;;
    *) export GLS_NOTATION=$name ;;
  esac
  mkdir -p "$work/inputs/$name" "$work/finds"
  if "$work/bin/$target" -runs=1000000 -max_total_time="$2" -max_len="$bytes" -timeout=60 -print_funcs=0 \
    -entropic=0 -artifact_prefix="$work/finds/$name-" "$work/inputs/$name" "$work/seeds/$name" \
    >"$work/$name.log" 2>&1; then
    echo "$name: $(tail -n 1 "$work/$name.log")"
  else
    echo "$name failed: see $work/$name.log"
    return 1
  fi
}

rm -rf "$work/seeds"
node "$root/tests/fuzz/seeds.mjs" "$work/seeds" "$bytes" "$root/examples" "$root/tests/compare/samples" "$@"
export -f run_one
# shellcheck disable=SC2086
printf '%s\n' ${GLS_FUZZ_RUNS:-$(ls "$work/seeds")} | xargs -P "$jobs" -I NAME bash -c "run_one NAME $seconds"
