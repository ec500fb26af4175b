// Bison's XML report lists the rules as Bison read them. The sets are worked out from those here, naively.
import fs from "node:fs";
import { glsJson, run, scratch } from "../process/product.mjs";
import { expectSame } from "./difference.mjs";
import { compareLalr, unescape } from "./lalr.mjs";

const { folder } = scratch();
const isAction = (symbol) => /^\$?@\d+$/.test(symbol);

/** The rules as [head, body], and a function that turns aliases into the names of tokens. Undefined if Bison refuses. */
function readWithBison(file) {
  const flags = ["-Wnone", `--xml=${folder}/report.xml`, "-o", `${folder}/parser.out`, file];
  const accepted = [[], ["--header"]].some((more) => run("bison", [...more, ...flags], { cwd: folder }).status === 0);
  if (!accepted) return undefined;
  const report = fs.readFileSync(`${folder}/report.xml`, "utf8").split("</grammar>")[0];
  const rules = [...report.matchAll(/<lhs>(.*?)<\/lhs>([^]*?)<\/rule>/g)].map(([, head, body]) => [
    unescape(head),
    [...body.matchAll(/<symbol>(.*?)<\/symbol>/g)]
      .map(([, symbol]) => unescape(symbol))
      .filter((each) => !isAction(each)),
  ]);
  const names = new Map([[unescape(/token-number="0" name="(.*?)"/.exec(report)[1]), "$end"]]);
  const declared = /([\w.-]+|'[^\n]+?')\s+(?:\d+\s+)?(?:_\()?("(?:\\.|[^"\\\n])*")/g;
  const declarations = fs
    .readFileSync(file, "utf8")
    .replace(/^%%[^]*/m, (rest) => rest.match(/^%token.*/gm)?.join("\n") ?? "")
    .replace(/^\s*\/\*[^]*?\*\//gm, "");
  for (const [, name, alias] of declarations.matchAll(declared))
    if (!names.has(alias) && !/^(include|require|left|right|nonassoc|precedence|token)$/.test(name))
      names.set(alias, name);
  const ends = new Set([...declarations.matchAll(/([\w.-]+)\s+0\s+(?:_\()?"/g)].map(([, name]) => name));
  const aliases = new Map([...names].map(([alias, name]) => [name, alias]));
  const spell = (token) => aliases.get(token) ?? token;
  const named = (body) =>
    body
      .map((symbol) => (ends.has(symbol) ? "$end" : (names.get(symbol) ?? symbol)))
      .filter((each) => !each.startsWith("YY_PARSE_"));
  return { rules: rules.filter(([head]) => !isAction(head)).map(([head, body]) => [head, named(body)]), named, spell };
}

/** The symbols of an alternative as the table shows it, without named references. */
const symbolsOf = (text) =>
  text.match(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|\[.*?\]|[^\s[]+/g).filter((word) => !/^(\[|ε$|%empty$)/.test(word));

function setsOf(rules) {
  const blank = () => new Map(rules.map(([head]) => [head, new Set()]));
  const [first, follow, nullable, reached] = [blank(), blank(), new Set(), new Set(["$accept"])];
  for (let changed = true; changed;) {
    changed = false;
    const add = (set, items) => {
      for (const item of items) if (!set.has(item)) changed = Boolean(set.add(item));
    };
    const addFirst = (set, symbols) =>
      symbols.every((symbol) => (add(set, first.get(symbol) ?? [symbol]), nullable.has(symbol)));
    for (const [head, body] of rules) {
      if (addFirst(first.get(head), body)) add(nullable, [head]);
      for (const [i, symbol] of reached.has(head) ? body.entries() : []) {
        add(reached, [symbol]);
        if (follow.has(symbol) && addFirst(follow.get(symbol), body.slice(i + 1)))
          add(follow.get(symbol), follow.get(head));
      }
    }
  }
  return { first, follow, nullable };
}

export function compareWithBison(file) {
  const { rules, named, spell } = readWithBison(file) ?? {};
  if (!rules) return undefined;
  const { first, follow, nullable } = setsOf(rules);
  const ours = glsJson("sets", file).rules;
  expectSame("rules", [...ours.map(({ name }) => name), "$accept"], first.keys());
  expectSame(
    "nullable",
    ours.filter((rule) => rule.nullable).map(({ name }) => name),
    nullable,
  );
  for (const rule of ours) {
    expectSame(`FIRST of ${rule.name}`, rule.first.flat(), first.get(rule.name));
    expectSame(`FOLLOW of ${rule.name}`, rule.follow.flat(), follow.get(rule.name));
  }
  const theirs = rules.filter(([head]) => head !== "$accept").map(([head, body]) => `${head} -> ${body.join(" ")}`);
  const ways = glsJson("table", file).rules.flatMap((rule) =>
    rule.alternatives.map(({ text }) => `${rule.name} -> ${named(symbolsOf(text)).join(" ")}`),
  );
  expectSame("productions", ways, theirs);
  const { states, count, met } = compareLalr(file, spell) ?? {};
  const automaton = states ? `, ${states} states and ${count} conflicts (${met} met by their examples)` : "";
  return `${theirs.length} productions, the sets of ${ours.length} rules${automaton}, with Bison`;
}
