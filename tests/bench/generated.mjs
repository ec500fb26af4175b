// The generated parsers of JSON against other generators' parsers, from text to a tree with all tokens.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createToken, CstParser, Lexer } from "chevrotain";
import peggy from "peggy";
import { gls, root, run, seeded } from "../process/product.mjs";

const sources = path.join(root, "tests/bench/json");

function jsonText() {
  const below = seeded(1);
  const record = (id) => ({
    id,
    name: `name ${below(1e6)}`,
    price: below(1e5) / 100,
    sold: below(2) === 0,
    tags: Array.from({ length: below(5) }, () => `tag\n${below(50)}`),
    owner: { city: "Zürich", next: null },
  });
  return JSON.stringify(
    Array.from({ length: 12_500 }, (_, id) => record(id)),
    null,
    2,
  );
}

function withChevrotain() {
  const patterns = {
    Space: /[ \t\r\n]+/,
    String: /"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/,
    Number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/,
    True: "true",
    False: "false",
    Null: "null",
    Brace: "{",
    EndBrace: "}",
    Bracket: "[",
    EndBracket: "]",
    Comma: ",",
    Colon: ":",
  };
  const t = Object.fromEntries(
    Object.entries(patterns).map(([name, pattern]) => [
      name,
      createToken({ name, pattern, ...(name === "Space" && { group: Lexer.SKIPPED }) }),
    ]),
  );
  class Json extends CstParser {
    constructor() {
      super(Object.values(t));
      const list = (name, open, item, close) =>
        this.RULE(name, () => {
          this.CONSUME(open);
          this.MANY_SEP({ SEP: t.Comma, DEF: () => this.SUBRULE(this[item]) });
          this.CONSUME(close);
        });
      const ways = [
        ...["object", "array"].map((name) => ({ ALT: () => this.SUBRULE(this[name]) })),
        ...[t.String, t.Number, t.True, t.False, t.Null].map((token) => ({ ALT: () => this.CONSUME(token) })),
      ];
      this.RULE("value", () => this.OR(ways));
      list("object", t.Brace, "member", t.EndBrace);
      list("array", t.Bracket, "value", t.EndBracket);
      this.RULE("member", () => {
        this.CONSUME(t.String);
        this.CONSUME(t.Colon);
        this.SUBRULE(this.value);
      });
      this.performSelfAnalysis();
    }
  }
  const [lexer, parser] = [new Lexer(Object.values(t), { positionTracking: "onlyOffset" }), new Json()];
  return (text) => {
    parser.input = lexer.tokenize(text).tokens;
    const tree = parser.value();
    assert.equal(parser.errors.length, 0);
    return tree;
  };
}

function withPeggy() {
  const node = (rule, children) => `{ return { rule: "${rule}", children: ${children}, start: offset() }; }`;
  const token = (name, body) => `${name} = text:$(${body}) _ { return { kind: "${name}", text, offset: offset() }; }\n`;
  const list = (rule, open, item, close) =>
    `${rule} = a:${open} b:(${item} (Comma ${item})*)? c:${close} ${node(rule, "b ? [a, b[0], ...b[1].flat(), c] : [a, c]")}\n`;
  const signs = { Brace: "{", EndBrace: "}", Bracket: "[", EndBracket: "]", Comma: ",", Colon: ":" };
  const parser = peggy.generate(
    [
      "start = _ @value\n_ = [ \\t\\r\\n]*\n",
      `value = a:(object / array / String / Number / Word) ${node("value", "[a]")}\n`,
      list("object", "Brace", "member", "EndBrace"),
      list("array", "Bracket", "value", "EndBracket"),
      `member = a:String b:Colon c:value ${node("member", "[a, b, c]")}\n`,
      token("String", String.raw`'"' ([^"\\\0-\x1F] / "\\" (["\\/bfnrt] / "u" [0-9a-f]i|4|))* '"'`),
      token("Number", `"-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ("e"i [+-]? [0-9]+)?`),
      token("Word", `"true" / "false" / "null"`),
      ...Object.entries(signs).map(([name, sign]) => token(name, `"${sign}"`)),
    ].join(""),
  );
  return (text) => parser.parse(text);
}

/** No parser that builds this tree can be much faster than making its objects. */
function copyOf(node) {
  const { rule, children, start, end, kind, text, offset } = node;
  if (!children) return { kind, text, offset };
  return { rule, children: children.length === 1 ? [copyOf(children[0])] : children.map(copyOf), start, end };
}

function medianTime(parse, text) {
  const times = Array.from({ length: 21 }, () => {
    const began = performance.now();
    parse(text);
    return performance.now() - began;
  });
  return times.sort((a, b) => a - b)[10];
}

export function measureGenerated(write, row) {
  const text = jsonText();
  const input = write("json/input.json", text);
  const generated = (language, name) =>
    write(`json/${name}`, gls(["generate", "--language", language, path.join(root, "examples/json.ebnf")]).stdout);
  const compare = (language, ours, rival, theirs) =>
    row(
      `${language}, ${(text.length / 1e6).toFixed(1)} MB`,
      `${Math.round(ours)} ms, ${(theirs / ours).toFixed(2)} times as fast as ${rival}`,
    );
  const timesOf = (command) => {
    const { status, stdout, stderr } = run("sh", ["-ec", command], { cwd: path.dirname(input) });
    assert.equal(status, 0, stderr);
    return stdout.trim().split("\n").map(Number);
  };
  const { parseText } = createRequire(import.meta.url)(generated("js", "parser.cjs"));
  const inJavaScript = medianTime(parseText, text);
  compare("JavaScript", inJavaScript, "Chevrotain", medianTime(withChevrotain(), text));
  compare("JavaScript", inJavaScript, "Peggy", medianTime(withPeggy(), text));
  compare("JavaScript", inJavaScript, "a bare copy of its tree", medianTime(copyOf, parseText(text)));

  for (const name of fs.readdirSync(sources)) write(`json/${name}`, fs.readFileSync(path.join(sources, name)));
  generated("cpp", "parser.hpp");
  // Memory that malloc gives back must be mapped anew, which can take several times as long as parsing.
  const keptHeap = "MALLOC_MMAP_MAX_=0 MALLOC_TRIM_THRESHOLD_=4000000000";
  const inCpp = timesOf(`
    bison -o bison.cpp --header=bison.hpp parser.y; flex -o flex.cpp lexer.l
    c++ -std=c++17 -O2 bison.cpp flex.cpp; ${keptHeap} ./a.out input.json`);
  compare("C++", inCpp[0], "flex and Bison", inCpp[1]);
  generated("python", "json_parser.py");
  // Debian's own, which has its package of Lark.
  const inPython = timesOf("/usr/bin/python3 time_parsers.py input.json");
  compare("Python", inPython[0], "Lark", inPython[1]);
}
