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
