// Runs a program of examples/calculator.ebnf:
//   grammar-ls generate --language js ../../examples/calculator.ebnf > parser.cjs && node calculator.mjs PROGRAM
import fs from "node:fs";
import parser from "./parser.cjs";

const variables = new Map();
const functions = { max: Math.max, min: Math.min };
const operations = { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b };

function fromTheLeft([first, ...rest]) {
  for (let i = 0; i < rest.length; i += 2) first = operations[rest[i]](first, rest[i + 1]);
  return first;
}

parser.evaluate(parser.parseText(fs.readFileSync(process.argv[2], "utf8")), {
  statement: (values) => (values[0] === "let" ? variables.set(values[1], values[3]) : console.log(values[1])),
  sum: fromTheLeft,
  product: fromTheLeft,
  signed: (values) => (values.length === 2 ? -values[1] : values[0]),
  power: ([base, , exponent = 1]) => base ** exponent,
  atom([first, second], node) {
    if (node.children[0].kind === "NUMBER") return Number(first);
    if (first === "(") return second;
    return second ? functions[first](...second) : variables.get(first);
  },
  arguments: (values) => values.filter((value) => typeof value === "number"),
});
