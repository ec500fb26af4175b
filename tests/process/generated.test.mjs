// Generated parsers are compiled and run, and held against an enumerator of the grammar's sentences.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { driverOf, generate, inJavaScript, write } from "./parsers.mjs";
import { gls, root, run, seeded } from "./product.mjs";

const longest = 4;

function inCpp(file) {
  const driver = driverOf("cpp", file);
  return (input) => driver([], input);
}

function accepts(parser, tokens) {
  try {
    return Boolean(parser.parse(tokens));
  } catch (error) {
    assert.equal(error.name, "ParseError");
    return false;
  }
}

/** Each part of a random grammar is its text, and a function from the rules' sentences to its own. */
function randomGrammar(below) {
  const join = (left, right) =>
    new Set([...left].flatMap((a) => [...right].map((b) => a + b)).filter((word) => word.length <= longest));
  const many = (make) => Array.from({ length: 1 + below(3) }, make);
  const atom = (depth) => {
    const kind = below(depth > 1 ? 7 : 10);
    if (kind < 5) return [`'${"abc"[kind % 3]}'`, () => new Set("abc"[kind % 3])];
    const rule = below(3);
    if (kind < 7) return [`r${rule}`, (rules) => rules[rule]];
    const [text, words] = choice(depth + 1);
    const sign = "?*+"[kind - 7];
    const repeated = (rules) => {
      const once = words(rules);
      let all = new Set(sign === "+" ? once : ["", ...once]);
      for (let i = 0; sign !== "?" && i < longest; i++) all = new Set([...all, ...join(all, once)]);
      return all;
    };
    return [`(${text})${sign}`, repeated];
  };
  const choice = (depth) => {
    const ways = many(() => many(() => atom(depth)));
    const wordsOf = (way, rules) => [...way.reduce((words, [, next]) => join(words, next(rules)), new Set([""]))];
    return [
      ways.map((way) => way.map(([text]) => text).join(" ")).join(" | "),
      (rules) => new Set(ways.flatMap((way) => wordsOf(way, rules))),
    ];
  };
  const rules = [choice(0), choice(1), choice(2)];
  const sentences = () => {
    for (let known = rules.map(() => new Set()); ;) {
      const next = rules.map(([, words]) => words(known));
      if (next.every((words, i) => words.size === known[i].size)) return known[0];
      known = next;
    }
  };
  return { text: `/* grammar-ls: start=r0 */\n${rules.map(([text], i) => `r${i} ::= ${text}\n`).join("")}`, sentences };
}

test("generated parsers accept exactly the sentences of random grammars", () => {
  const inputs = [""];
  for (const input of inputs) if (input.length < longest) inputs.push(...[..."abc"].map((letter) => input + letter));
  const below = seeded(Number(process.env.GLS_SEED ?? 1));
  for (let tried = 0, found = 0; found < Number(process.env.GLS_RUNS ?? 25); tried++) {
    assert.ok(tried < 400 * (found + 1), "too few of the grammars are LL(1)");
    const { text, sentences } = randomGrammar(below);
    if (text.length > 130 || !/r0 ::= .*r\d/.test(text) || sentences().size < 3) continue;
    const file = write("random.ebnf", text);
    if (gls(["generate", "--language", "js", file]).status !== 0) continue;
    const language = sentences();
    const js = inJavaScript(file);
    const cpp = found++ % 13 === 0 ? inCpp(file) : undefined;
    for (const input of inputs) {
      assert.equal(accepts(js, [...input]), language.has(input), `${text}on ${input}`);
      if (cpp) assert.equal(cpp([...input].join(" ")).status, language.has(input) ? 0 : 1, `${text}on ${input}`);
    }
  }
});

test("names and terminals cannot break the code", () => {
  const tokens = ["*/", "\\", "??/", "`${x}`", "</script>", "__proto__", "é", "int", "EOF", "NULL"];
  const file = write(
    "names.grammar",
    `E' -> class main\nclass -> "*/" \\\nmain -> "??/" "\`\${x}\`" E_ | ε\nE_ -> "</script>" __proto__ é int EOF NULL\n`,
  );
  assert.ok(accepts(inJavaScript(file), tokens));
  const cpp = inCpp(file);
  assert.equal(cpp(tokens.join(" ")).status, 0);
  assert.match(cpp("*/ int").stderr, /token 2: expected \\, found int/);
});

test("an allowed conflict takes the nearest if, and nesting has a limit", () => {
  const dangling = "S -> if S L | x\nL -> else S | ε";
  assert.equal(gls(["generate", "--language", "js", write("else.grammar", dangling)]).status, 1);
  const file = write("else.grammar", `${dangling} // grammar-ls: allow first-follow-conflict\n`);
  const flat = (node) => (node.rule ? `(${node.children.map(flat).join(" ")})` : node.text);
  assert.equal(flat(inJavaScript(file).parse("if if x else x".split(" "))), "(if (if (x) (else (x))) ())");
  const deep = `${"if ".repeat(100_000)}x`;
  assert.match(inCpp(file)(deep).stderr, /nested too deeply/);
  assert.match(run(process.execPath, [generate("js", file)], { input: deep }).stderr, /nested too deeply/);
});

test("the JavaScript parser of JSON reads real text", () => {
  const { parse, tokenize } = inJavaScript(path.join(root, "examples/json.ebnf"));
  assert.equal(parse(tokenize(JSON.stringify({ a: [1.5e30, 'x\n"', null], b: {} }, null, 2))).rule, "value");
  assert.throws(() => parse(tokenize("[1 2]")), /offset 3: expected ',' or '\]', found NUMBER/);
});
