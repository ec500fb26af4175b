#!/usr/bin/env bash
# Runs every fuzz target for SECONDS, JOBS at a time. An input that fails is left in build/fuzz/finds.
# Usage: run.sh SECONDS JOBS
set -euo pipefail
cd "$(dirname "$0")/../.."
work=build/fuzz

run_one() {
  local name=$1 target=fuzz_reader
  case $name in rewrites | frames) target=fuzz_$name ;; detected) ;; *) export GLS_NOTATION=$name ;; esac
  mkdir -p "$work/inputs/$name" "$work/finds"
  printf 'Content-Length: 39\r\n\r\n{"jsonrpc":"2.0","id":1,"method":"a/b"}' >"$work/inputs/$name/frame"
  if "$work/bin/$target" -max_total_time="$2" -max_len=1100 -timeout=60 -print_funcs=0 -artifact_prefix="$work/finds/$name-" \
    "$work/inputs/$name" examples tests/compare/samples >"$work/$name.log" 2>&1; then
    echo "$name: $(tail -n 1 "$work/$name.log")"
  else
    echo "$name failed: see $work/$name.log"
    return 1
  fi
}

export work
export -f run_one
printf '%s\n' detected arrow bnf ebnf gbnf abnf pgen yacc antlr coco rewrites frames |
  xargs -P "$2" -I NAME bash -c "run_one NAME $1"
