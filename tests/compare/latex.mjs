// Whatever is written as LaTeX, pdflatex sets with no package.
import assert from "node:assert/strict";
import test from "node:test";
import { gls, run, scratch } from "../process/product.mjs";

const { folder, write } = scratch();
const between = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)).filter((c) => !"'\\".includes(c));

function compile(body) {
  write("page.tex", `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`);
  const { status, stdout } = run("pdflatex", ["-halt-on-error", "-draftmode", "page.tex"], { cwd: folder });
  assert.equal(status, 0, stdout.slice(-1500));
  return stdout;
}

function printed(file, ...command) {
  const { stdout } = gls([command[0], file, ...command.slice(1), "--format", "latex"]);
  assert.match(stdout, /\\begin\{tabular\}/);
  return stdout;
}

test("tables and steps, with Greek letters", () => {
  const file = write("greek.grammar", "Σ -> α Γ' β | [ ]\nΓ' -> * Σ | # | ε\n");
  const commands = [["table"], ["table", "-k", "2"], ["sets", "--steps"], ["sets", "--steps", "-k", "2"], ["explain"]];
  const body = [...commands, ["parse", "--text", "α # β"]].map((command) => printed(file, ...command)).join("\n");
  assert.match(body, /\\alpha/);
  compile(body);
});

test("any character", () => {
  const characters = [...between(0x21, 0x7e), ...between(0xa1, 0x17f), ...between(0x391, 0x3c9), ..."жя文→∅₁«“😀"];
  compile(printed(write("all.ebnf", characters.map((c, i) => `r${i} ::= '${c}x'\n`).join("")), "sets"));
});

test("the tables and steps of a small language fit the page", () => {
  const file = write(
    "language.grammar",
    `program -> statements $$
statements -> statement statements | ε
statement -> id := expression | read id | write expression | if condition then statements end
condition -> expression relation expression
relation -> < | > | == | !=
expression -> term term_tail
term_tail -> add_op term term_tail | ε
term -> factor factor_tail
factor_tail -> mult_op factor factor_tail | ε
factor -> ( expression ) | id | number
add_op -> + | -
mult_op -> * | /
`,
  );
  const text = "read id id := id + number * ( id - id ) write id $$";
  for (const command of [["table"], ["sets"], ["sets", "--steps"], ["explain"], ["parse", "--text", text]]) {
    // A few points are within the margin.
    const excesses = [...compile(printed(file, ...command)).matchAll(/Overfull \\.box \((\d+)/g)];
    assert.deepEqual(
      excesses.map((each) => Number(each[1])).filter((points) => points > 15),
      [],
      command.join(" "),
    );
  }
});
