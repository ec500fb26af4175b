import { skeleton } from "../skeleton.mjs";
import { lines, pickSnippets, specimenOf } from "./parts.mjs";

const raw = String.raw;
const bodies = (...all) => all.map((body) => `extra ::= ${body}`);

const features = [
  ...bodies(
    '"a"{2} "b"{1,} | "a"{2} [cd]{0,3}',
    '"a"{ 1 , 2 } "b"{0}',
    '("a"{1,40} "b"){0,49} | "c"{1999}',
    raw`[^"\\\x7F\x00-\x1F] | "\\" ["\\/bfnrt] | "\\" "u" [0-9a-f]{4}`,
    raw`"\u00E9" "\U0001F600" "\t\r\n\"" [\[\]] | "é" [α-ω]`,
    '. "x" | . "y"',
    '"" | "a"',
    '| "a" | "a" extra',
    '"a" |\n  "b" |  # more\n\n  "c"',
    '\n  "a" "b"',
    '(\n  "a"  # first\n  | "b"\n    "c"\n)',
    '"a"*? "b"+*',
    '"#" [#] "a" # "b"',
    '"a""b"[c]("d")',
    "[-a] [a-] [a^]",
    '"a" ()',
    "<[100]> (!<[101]>)* <[101]>",
    '"a" extra',
    '"two\nlines"',
  ),
  'extra ::= "a"\nextra ::= "b"',
  'extra ::= extra-b (extra-b){1999}\nextra-b ::= "a"',
  'extra ::= extra-2 | 3extra\nextra-2 ::= "a"\n3extra ::= "a" "b"',
  'extra ::= "a"\n  extra-unused::="b"',
];

// Not among them: "a"{3,1}, on which llama.cpp hangs, and <name> for a token, which it looks up in a model.
const faults = [
  ...bodies(
    "extra-missing",
    'extra "a" | "b"',
    '"a"? extra | "b"',
    '(extra "a")? "b"',
    '"" extra | "b"',
    '("a"?)* "b"',
    '("a" | )+',
    '("a"*)*',
    '"a"\n  | "b"',
    '"a"\n  "b"',
    "'a'",
    '"open',
    "[a-z",
    "[]",
    "[z-a]",
    raw`"\q"`,
    raw`"\'"`,
    raw`[\d]`,
    raw`[a\-z]`,
    raw`"\x4"`,
    raw`"\u12"`,
    '"a"{,3}',
    '"a"{x}',
    '"a"{1',
    '"a"{5000}',
    '"a"{2000}',
    '("a"{1,40} "b"){0,50}',
    '"a"{50}{40}',
    '"a"{0}?',
    '* "a"',
    '("a"',
    '"a")',
    '"a" ;',
    '"a", "b"',
    '"a" // note',
    '"a" /* note */',
    '"a" extra-b ::= "b"',
    "/a+/",
  ),
  'extra ::= extra-b "a" | "b"\nextra-b ::= extra "c" | "d"',
  'extra ::= extra-b extra | "b"\nextra-b ::= "a" |  ""',
  'extra ::= extra-b extra | "b"\nextra-b ::= extra-c\nextra-c ::= "a"?',
  'extra ::= "a"\nextra-unused ::= extra-unused "b" | "c"',
  'extra ::= extra_b\nextra_b ::= "a"',
  'extra ::= (extra-b){1000}\nextra-b ::= "a"',
  'extra = "a"',
  'extra\n  ::= "a"',
  '<extra> ::= "a"',
  { edit: (text) => text.replace(/^root/m, "start") },
  { edit: (text) => text.replace(/^root/m, "Root") },
];

function write(random) {
  const snippets = pickSnippets(random, features, faults, 0.4);
  const rules = skeleton(random, { groups: true, empty: true, recursion: 0.15, cycles: 0.04, extras: snippets.names });
  rules[0].name = "root";
  const tokens = { NAME: "name", NUMBER: "[0-9]+", STRING: raw`"\"" [^"]* "\""` };
  function item({ literal, token, rule, group, repeat }) {
    if (!group) return rule ?? tokens[token] ?? `"${literal}"`;
    return `(${group.map(way).join(" | ")})${repeat === "+" ? random.pick(["+", "{1,3}", "{2}"]) : repeat}`;
  }
  const way = (items) => items.map(item).join(" ") || '""';
  const styles = [
    (name, ways) => `${name} ::= ${ways.join(" | ")}`,
    (name, ways) => `\n# About ${name} ::= a | b\n${name}   ::= ${ways.join("|")} # a note`,
    (name, ways) => `${name} ::=\n  ${ways.join(" |\n  ")}`,
    (name, ways) => `${name} ::= (\n    ${ways.join("  # or\n  | ")}\n)`,
  ];
  const written = rules.map(({ name, alternatives }) =>
    random.pick([styles[0], random.pick(styles)])(name, alternatives.map(way)),
  );
  const text = lines(
    random.chance(0.2) ? random.sample(written) : written,
    snippets.part("rules"),
    "name ::= [a-z] [a-z0-9_]*",
  );
  return specimenOf(random, "trial.gbnf", snippets.edited(text));
}

export const gbnf = {
  write,
  lexicon: { comment: /#.*/, word: /"(?:\\.|[^"\\])*"|\[(?:\\.|[^\]\\])*\]|::=|[\w-]+/ },
  badNames: ["root", "a_b", "a.b", "-", "12"],
};
