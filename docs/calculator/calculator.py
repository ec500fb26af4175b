"""Runs a program of examples/calculator.ebnf.

grammar-ls generate --language python ../../examples/calculator.ebnf > calculator_parser.py
python3 calculator.py PROGRAM
"""

import operator
import sys
from pathlib import Path
from typing import Any

from calculator_parser import Node, evaluate, parse_text

variables: dict[str, float] = {}
functions = {"max": max, "min": min}
operations = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def statement(values: list[Any], _: Node) -> None:
    if values[0] == "let":
        variables[values[1]] = values[3]
    else:
        print(f"{values[1]:g}")


def from_the_left(values: list[Any], _: Node) -> Any:
    result = values[0]
    for i in range(1, len(values), 2):
        result = operations[values[i]](result, values[i + 1])
    return result


def atom(values: list[Any], _: Node) -> Any:
    if values[0] == "(":
        return values[1]
    if values[0][0].isdigit():
        return float(values[0])
    return functions[values[0]](values[1]) if len(values) == 2 else variables[values[0]]


evaluate(
    parse_text(Path(sys.argv[1]).read_text(encoding="utf-8")),
    {
        "statement": statement,
        "sum": from_the_left,
        "product": from_the_left,
        "signed": lambda values, _: -values[1] if len(values) == 2 else values[0],
        "power": lambda values, _: values[0] ** values[2] if len(values) == 3 else values[0],
        "atom": atom,
        "arguments": lambda values, _: values[1:-1:2],
    },
)
