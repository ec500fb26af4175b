// Generated parsers read text as `grammar-ls parse` does, in each language.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { compile, driverOf, inJavaScript, languages, write } from "./parsers.mjs";
import { gls, glsJson, root, run, seeded } from "./product.mjs";

const runs = Number(process.env.GLS_RUNS ?? 20);
const below = seeded(Number(process.env.GLS_SEED ?? 1));
const pick = (values) => values[below(values.length)];
const many = (most, make) => Array.from({ length: 1 + below(most) }, make);
const calculator = path.join(root, "examples/calculator.ebnf");

const quote = (text) =>
  `"${text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`)}"`;

function asPrinted({ symbol, children, text }, depth = 0) {
  const margin = depth > 40 ? `${"  ".repeat(40)}[${depth}] ` : "  ".repeat(depth);
  if (!children) return `${margin}${symbol} ${quote(text)}\n`;
  return `${margin}${symbol}\n${children.map((child) => asPrinted(child, depth + 1)).join("")}`;
}

/** Returns how many of the texts are sentences. */
function expectAgreement(file, texts, some = languages) {
  const files = texts.map((text, index) => write(`inputs/${index}`, text));
  const trials = files.map((input) => glsJson("parse", file, input));
  const trees = trials.map(({ accepted, trees }) => (accepted ? asPrinted(trees[0]) : "")).join("");
  for (const language of some) {
    const { stdout, stderr } = driverOf(language, file)(files);
    const about = `${language}, on ${JSON.stringify(texts)}\n${fs.readFileSync(file, "utf8")}\n${stderr}`;
    assert.deepEqual(
      files.map((input) => !stderr.includes(`${input}:`)),
      trials.map(({ accepted }) => accepted),
      about,
    );
    assert.equal(stdout, trees, about);
  }
  return trials.filter(({ accepted }) => accepted).length;
}

/** Samples, and each with a slip. */
function textsFor(file, alphabet) {
  const { stdout } = gls(["sample", "--format", "json", "--count", "6", "--max-tokens", "9", file]);
  const slip = (text) => {
    const characters = [...text];
    characters.splice(below(characters.length + 1), below(2), ...(below(3) > 0 ? [pick(alphabet)] : []));
    return characters.join("");
  };
  return JSON.parse(stdout || '{"sentences":[]}').sentences.flatMap((text) => [text, slip(text)]);
}

function randomPattern(depth = 0) {
  const atom = () =>
    depth < 1 && below(5) === 0
      ? `(${many(2, () => randomPattern(depth + 1)).join("|")})`
      : pick(["x", "y", "é", "😀", "[xy]", "[0-9]", "\\p{Greek}", "[^ x]", "\\.", "[[:upper:]]"]);
  return (
    many(2, () => atom() + pick(["", "", "", "+", "*", "?", "{2}", "+?"])).join("") + pick(["x", "[y0]", "=", "x\\b"])
  );
}

function randomGrammar() {
  const atom = (depth) =>
    depth < 1 && below(5) === 0
      ? `(${choice(depth + 1)})${pick(["?", "*", "+", ""])}`
      : pick(["'('", "')'", "','", "'xy'", "A", "B", "r0", "r1", "r1"]);
  const choice = (depth) => many(3, () => many(3, () => atom(depth)).join(" ")).join(" | ");
  const rules = `r0 ::= ${choice(0)}\nr1 ::= ${choice(0)}\nA ::= /${randomPattern()}/\nB ::= /${randomPattern()}/${pick(["", "i"])}\n`;
  const unused = pick(["", `spare ::= ${choice(0)}\n`]) + pick(["", "UNUSED ::= /[^,]+/\n", "UNUSED ::= /x+/\n"]);
  const start = pick(unused.startsWith("spare") ? ["start=r0", "start=r0,spare", "start=spare,r0", ""] : ["start=r0"]);
  return `/* grammar-ls: ${start} k=${pick([1, 2, 2])} */\n${rules}${unused}`;
}

test("on random grammars and patterns, each language accepts what `parse` does, with the same tree", () => {
  for (let tried = 0, found = 0; found < runs; tried++) {
    assert.ok(tried < 200 * (found + 1), "too few of the grammars give a parser");
    const text = randomGrammar();
    if (!/r0 ::= .*r1/.test(text) || !/ [AB]\b/.test(text)) continue;
    const file = write("random.ebnf", text);
    const texts = gls(["generate", "--language", "js", file]).status === 0 ? textsFor(file, [..."xy0,() α"]) : [];
    if (texts.length < 6) continue;
    assert.ok(expectAgreement(file, texts, found++ % 10 === 0 ? languages : ["js", "python"]) >= texts.length / 2);
  }
});

test("on random operators, the trees group as the file declares", () => {
  for (let round = 0; round < runs / 3; round++) {
    const signs = [..."+-*^<!~"].filter(() => below(4) > 0);
    const ways = signs.map((sign) => (sign === "!" ? "e '!'" : sign === "~" ? "'~' e" : `e '${sign}' e`));
    const ranks = [...signs]
      .sort(() => below(3) - 1)
      .map((sign) => `${pick(["%left", "%right", "%nonassoc"])} '${sign}'\n`);
    const file =
      round % 2 === 0
        ? write("operators.y", `${ranks.join("")}%%\ne : ${[...ways, "'n'"].join(" | ")} ;\n`)
        : write("G.g4", `grammar G;\ne : ${[...ways.sort(() => below(3) - 1), "'n'"].join(" | ")} ;\n`);
    const operand = () => `${pick(["", "", "~"])}n${pick(["", "", "!"])}`;
    const texts = Array.from({ length: 12 }, () => many(4, operand).reduce((a, b) => a + pick([..."+-*^<"]) + b));
    expectAgreement(file, texts, ["js", "python"]);
  }
});

const cases = {
  "modes.g4": [
    `parser grammar modes;\noptions { tokenVocab=lexing; }\ns : (W | OPEN (IN | STR)* CLOSE)* EOF ;\n`,
    ["ab<x 'q>' y>cd", "a<x", "<'q", "é<>", "a>b"],
  ],
  "Comments.atg": [
    `COMPILER S\nCHARACTERS d = "0123456789".\nTOKENS n = d {d} | d {d} CONTEXT (".."). r = d {d} "." {d}.\nCOMMENTS FROM "(*" TO "*)" NESTED\nPRODUCTIONS\nS = { n [".." n] | r }.\nEND S.\n`,
    ["1..2 3. (* a (* b *) *) 4 ", "1 (* (* *) 2", "1 .. x"],
  ],
  "overlap.ebnf": [
    `/* grammar-ls: k=2 */\nl ::= e l?\ne ::= '<' Name '>' (Text | e)* '<' '/' Name '>'\n<?TOKENS?>\nName ::= [a-z]+\nText ::= [^<]+\n`,
    ["<a>hi</a>", "<a >x<b>/</b> y</a><c></c>", "<a>hi</a", "<a b>"],
  ],
  "recovery.y": ["%token NUM\n%%\ninput: %empty | input line;\nline: NUM ';' | error ';' ;\n", ["NUM ;", "error ;"]],
  "starts.ebnf": [
    "stmt ::= 'let' NAME '=' HEX ';'\nspare ::= NAME\nNAME ::= /[a-z]+/\nHEX ::= /[0-9a-f]+/\n",
    ["let x = ab;", "x", "x = ) garbage"],
  ],
  // LL(2) but not strong LL(2), and a cycle of left recursion through three rules.
  "context.grammar": [
    "// grammar-ls: k=2\nS -> a A a a | b A b a | E\nA -> b | ε\nE -> id | Call | Field\nCall -> E ( )\nField -> E . id\n",
    ["a a a", "a b a a", "b b a", "b b b a", "a b a", "id ( ) . id ( )", "id . ( )"],
  ],
};
write(
  "lexing.g4",
  `lexer grammar lexing;\nW : [a-z\\u00E9]+ ;\nOPEN : '<' -> pushMode(TAG) ;\nmode TAG;\nCLOSE : '>' -> popMode ;\nIN : [a-z] ;\nGAP : ' ' -> skip ;\nQ : '\\'' -> more, mode(QUOTED) ;\nmode QUOTED;\nSTR : '\\'' -> mode(TAG) ;\nANY : . -> more ;\n`,
);

for (const [name, [grammar, texts]] of Object.entries(cases)) {
  test(`${name} is read as \`parse\` reads it`, () => {
    const accepted = expectAgreement(write(name, grammar), texts);
    assert.ok(accepted > 0 && accepted < texts.length);
  });
}

test("operators behind a rule group as the file declares", () => {
  const file = write("behind.y", "%left '*'\n%right '+'\n%%\ne: e op e | 'n' ;\nop: '+' | '*' ;\n");
  const bracketed = ({ children, text }) =>
    children?.length > 1 ? `(${children.map(bracketed).join("")})` : (text ?? bracketed(children[0]));
  assert.equal(bracketed(inJavaScript(file).parseText("n*n+n+n*n")), "((n*(n+(n+n)))*n)");
});

test("errors give their place, and recovery finds several", () => {
  const file = write("errors.txt", "let a = ;\nprint 1 + 2;\nprint é ? 3;\nlet b = (1;\n) print 4;");
  const outputs = languages.map((language) => {
    const driver = driverOf(language, calculator);
    assert.equal(driver([file]).stderr, `${file}:1:9: expected '(', '-', NAME or NUMBER, found ';'\n`);
    const { status, stdout, stderr } = driver(["--recover", file]);
    assert.equal(status, 1);
    assert.deepEqual(stderr.match(/:\d+:\d+:/g), [":1:9:", ":3:7:", ":4:11:"]);
    return stdout + stderr;
  });
  assert.equal(new Set(outputs).size, 1);
});

test("recovery ends on any text", () => {
  for (const file of [calculator, write("context.grammar", cases["context.grammar"][0])]) {
    const { parseText } = inJavaScript(file);
    for (let round = 0; round < 30 * runs; round++) {
      const text = many(14, () => pick("let print a b id ( ) . ; = + 1 , ?".split(" "))).join(" ");
      const errors = [];
      parseText(text, errors);
      if (errors.length > 0) assert.throws(() => parseText(text), { message: errors[0].message }, text);
      else parseText(text);
    }
  }
});

test("a flat list nests in the tree, and not in the calls", () => {
  const file = write("list.ebnf", "list ::= 'x' rest\nrest ::= (',' list)?\n");
  const input = write("long.txt", Array(5000).fill("x").join(","));
  for (const language of languages) assert.match(driverOf(language, file)([input]).stdout, /\[9999\] rest\n$/);
});

test("recovery gives a tree where nothing was read, or a rule never ends", () => {
  for (const text of ["A -> B x | a\nB -> A y | b\n", "S -> a Z | b\nZ -> a Z c\n"]) {
    const { parseText } = inJavaScript(write("odd.grammar", text));
    for (const input of ["?", "a ?"]) {
      const errors = [];
      assert.ok(parseText(input, errors).children);
      assert.equal(errors.length, 1);
    }
  }
});

test("tokens need no text, and a text may be a buffer", () => {
  const { parse, parseText } = inJavaScript(write("pair.grammar", "S -> a S b | ε\n"));
  assert.equal(parse(["a", "b"].map((kind, offset) => ({ kind, offset }))).children.length, 3);
  assert.equal(parseText(Buffer.from("a b")).end, 3);
});

test("nodes have their place in the text", () => {
  const text = " print ( 1 ) ;  ";
  const [statement] = inJavaScript(calculator).parseText(text).children;
  assert.equal(text.slice(statement.start, statement.end), "print ( 1 ) ;");
});

test("the example of each language evaluates the calculator", () => {
  const input = write("program.txt", "let r = 2; # the radius\nprint 10 - 3 - 2 ^ -r * 4; print max(1, r, 0);");
  const copy = (name) => write(`example/${name}`, fs.readFileSync(path.join(root, "docs/calculator", name)));
  for (const [language, name] of [
    ["js", "parser.cjs"],
    ["python", "calculator_parser.py"],
    ["cpp", "parser.hpp"],
  ])
    write(`example/${name}`, gls(["generate", "--language", language, calculator]).stdout);
  for (const [command, ...args] of [
    [process.execPath, copy("calculator.mjs")],
    ["python3", copy("calculator.py")],
    [compile(copy("calculator.cpp"))],
  ])
    assert.equal(run(command, [...args, input]).stdout, "6\n2\n", command);
});
