// Whatever is written as LaTeX, pdflatex sets with no package.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { Client, gls, root, run, scratch } from "../process/product.mjs";

const { folder, write } = scratch();
const between = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)).filter((c) => !"'\\".includes(c));

function compile(body) {
  write("page.tex", `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`);
  const { status, stdout } = run("pdflatex", ["-halt-on-error", "-draftmode", "page.tex"], { cwd: folder });
  assert.equal(status, 0, stdout.slice(-1500));
  return stdout;
}

/** By how many points lines or pages overflow. A few points are within the margin, and do not count. */
function excessesOf(body) {
  const excesses = [...compile(body).matchAll(/Overfull \\.box \((\d+)/g)].map((each) => Number(each[1]));
  return excesses.filter((points) => points > 15);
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
  const commands = [["table"], ["table", "--kind", "lalr"], ["sets"], ["sets", "--steps"], ["explain"]];
  for (const command of [...commands, ["parse", "--text", text]])
    assert.deepEqual(excessesOf(printed(file, ...command)), [], command.join(" "));
});

test("a long production and a long input are written whole, and fit the page", () => {
  const words = Array.from({ length: 45 }, (_, i) => `w${i}`).join(" ");
  const file = write("long.grammar", `S -> ${words} | other\n`);
  for (const command of [["sets", "--steps"], ["table", "--kind", "slr"], ["explain"], ["parse", "--text", words]]) {
    const body = printed(file, ...command);
    assert.ok(body.includes(words) && !body.includes("\\ldots"), command.join(" "));
    assert.deepEqual(excessesOf(body), [], command.join(" "));
  }
});

test("all that the panel copies of the examples fits the page", async () => {
  const client = await new Client().initialize();
  const copies = new Map();
  for (const name of fs.readdirSync(`${root}/examples`)) {
    await client.open(`file:///${name}`, fs.readFileSync(`${root}/examples/${name}`, "utf8"));
    const texts = [];
    for (const what of ["sets", "table", "steps", "slr", "lalr"]) {
      const params = { textDocument: { uri: client.uri }, what, format: "latex" };
      texts.push((await client.request("grammar-ls/export", params)).result.text);
    }
    copies.set(name, texts.join("\n"));
  }
  await client.stop();
  for (const [name, body] of copies) assert.deepEqual(excessesOf(body), [], name);
});
