#!/usr/bin/env bash
# Lints the Python files, and checks the types of generated parsers that have every part of their frame between them.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
generate() { build/bin/grammar-ls generate --language python --main "${@:2}" >"$work/$1.py"; }

generate calculator_parser examples/calculator.ebnf
generate overlap -k 2 - <<'GRAMMAR'
l ::= A A l? | A B | e
e ::= e '+' e | 'n'
A ::= /[a-z]+\b/
B ::= /[a-z0-9]+/
GRAMMAR
generate comments - <<'GRAMMAR'
COMPILER S
COMMENTS FROM "(*" TO "*)" NESTED
PRODUCTIONS S = "a".
END S.
GRAMMAR
generate modes -k 2 --notation javacc - <<'GRAMMAR'
PARSER_BEGIN(P) class P {} PARSER_END(P)
TOKEN : { <A: "a"> : INNER }
<INNER> TOKEN : { <B: "b"> : DEFAULT }
void s() : {} { ( <A> <B> | <A> ) <EOF> }
GRAMMAR
git ls-files '*.py' | xargs flake8 --max-line-length 120 --extend-ignore E402
flake8 --select F "$work"
mypy --strict --cache-dir "$work/cache" "$work"/*.py docs/calculator/calculator.py
