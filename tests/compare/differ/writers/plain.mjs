// The notations that have no tool. Their grammars are only converted, for Bison and ANTLR to judge.
import { itemsOf, skeleton } from "../skeleton.mjs";
import { QUOTED, lines, specimenOf } from "./parts.mjs";

// Names that are fine here, and that Bison or ANTLR would not take as they are.
const AWKWARD_NAMES = ["Item", "ITEM", "error", "class", "grammar", "rule", "EOF", "two-words", "élan", "NAME_"];
const AWKWARD_LITERALS = ["'", "\\", "%%", "/*", "→", "<=", "error", "EOF", "Let"];

const notations = [
  {
    suffix: "grammar",
    arrow: "->",
    empty: "ε",
    name: (name) => name,
    literal: (text) => (/^['/]/.test(text) ? `"${text}"` : text),
  },
  { suffix: "bnf", arrow: "::=", empty: '""', name: (name) => `<${name.replace("-", " ")}>` },
  {
    suffix: "ebnf",
    arrow: "=",
    joint: ", ",
    end: " ;",
    empty: "",
    brackets: { "": "()", "?": "[]", "*": "{}", "+": "{}" },
  },
  {
    suffix: "ebnf",
    arrow: "::=",
    empty: '""',
    brackets: { "": "()", "?": ["(", ")?"], "*": ["(", ")*"], "+": ["(", ")+"] },
    tokens: [
      ["NAME ::= /[a-z_]\\w*/", "NUMBER ::= /\\d+(\\.\\d{1,3})?/", 'STRING ::= /"[^"]*"/'],
      ["NAME ::= [a-zA-Z] [a-z#x30-#x39]*", "NUMBER ::= [0-9]+ | #x221E", `STRING ::= '"' ([^"] - "<")* '"'`],
    ],
  },
];

function write(random) {
  const notation = random.pick(notations);
  const { arrow, joint = " ", end = "", brackets, tokens = [[]] } = notation;
  const rules = skeleton(random, { groups: Boolean(brackets), empty: true, recursion: 0.5, cycles: 0.1, extras: [] });
  const newNames = new Map(random.sample(AWKWARD_NAMES, 2).map((name) => [random.pick(rules).name, name]));
  const literals = itemsOf(rules.flatMap((rule) => rule.alternatives)).filter((item) => item.literal);
  for (const item of random.sample(literals, random.below(3))) item.literal = random.pick(AWKWARD_LITERALS);

  const named = (name) => (notation.name ?? String)(newNames.get(name) ?? name);
  function item({ literal, token, rule, group, repeat }) {
    if (group) return `${brackets[repeat][0]} ${group.map(way).join(" | ")} ${brackets[repeat][1]}`;
    return token ?? (rule ? named(rule) : (notation.literal?.(literal) ?? `"${literal}"`));
  }
  const way = (items) => items.map(item).join(joint) || notation.empty;
  const written = rules.map(
    ({ name, alternatives }) => `${named(name)} ${arrow} ${alternatives.map(way).join(" | ")}${end}`,
  );
  return specimenOf(random, `trial.${notation.suffix}`, lines(written, random.pick(tokens)));
}

export const plain = {
  write,
  lexicon: { comment: /\/\/.*|\(\*[^]*?\*\)/, word: new RegExp(`${QUOTED.source}|<[\\w ]+>|->|::=|[\\w-]+`) },
  badNames: [],
};
