"""Times the generated parser of JSON, and then Lark's, on a file. Prints their medians in milliseconds."""

import gc
import statistics
import sys
import timeit
from pathlib import Path

from json_parser import parse_text
from lark import Lark

GRAMMAR = r"""
value: object | array | STRING | NUMBER | "true" | "false" | "null"
object: "{" (member ("," member)*)? "}"
member: STRING ":" value
array: "[" (value ("," value)*)? "]"
STRING: /"([^"\\\x00-\x1F]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/
NUMBER: /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/
%ignore /[ \t\r\n]+/
"""
text = Path(sys.argv[1]).read_text(encoding="utf-8")
lark = Lark(GRAMMAR, start="value", parser="lalr", lexer="basic", keep_all_tokens=True)
for run in (lambda: parse_text(text), lambda: lark.parse(text)):
    print(1000 * statistics.median(timeit.repeat(run, gc.enable, repeat=3, number=1)))
