import { skeleton } from "../skeleton.mjs";
import { QUOTED, lines, pickSnippets, specimenOf } from "./parts.mjs";

const bodies = (...all) => all.map((body) => `extra: ${body}`);

const features = [
  ...bodies(
    "NAME '=' NUMBER | NAME ':' STRING | NAME",
    `"match" NAME | 'case' NAME`,
    `'go' NAME | "go" NUMBER`,
    "NAME (',' NAME)* [',']",
    "[NAME] [NUMBER]",
    "([NAME])* ';'",
    "[NAME] NAME",
    "NAME | NAME",
    "NEWLINE INDENT NAME+ DEDENT",
    "(NAME  # inside\n\n# a group\n| NUMBER)",
    "NAME \\\n    | NUMBER",
    "'(' extra",
  ),
  "extra: NAME\nextra: NUMBER",
  "extra: NAME\nextra_unused: NUMBER",
  "extra: ';' (extra_b | NAME)\nextra_b: NAME '='",
  "extra: [NAME] extra ';'",
  "extra: extra_b NAME\nextra_b: [NAME]",
  "extra: EXTRA_B\nEXTRA_B: NAME | NAME NUMBER",
];

const faults = [
  ...bodies(
    "extra_missing",
    "extra ',' NAME | NAME",
    "[extra ','] NAME",
    "",
    "NAME |",
    "| NAME",
    "NAME ()",
    "NAME?",
    "[NAME]*",
    "NAME**",
    "{NAME}",
    "NAME ;",
    "NAME, NUMBER",
    "(NAME",
    "NAME)",
    "[NAME)",
    "'open",
    "''",
    "NAME 12",
    "NAME // note",
    "NAME\n    | NUMBER",
    "NAME\n| NUMBER",
    "NAME |\n    NUMBER",
    "\n    NAME",
    "NAME extra_b: NUMBER",
  ),
  "extra: extra_b | NAME '='\nextra_b: NAME ':'",
  "extra: extra_b | extra_c\nextra_b: NUMBER\nextra_c: [';'] NUMBER | NUMBER ':'",
  "extra: extra_b ';' | NAME\nextra_b: extra ':' | NUMBER",
  "extra: NAME\n  extra_b: NUMBER",
  "extra = NAME",
  "extra: extra-b\nextra-b: NAME",
  "extra: _extra\n_extra: NAME",
  { edit: (text) => text.trimEnd() },
  { edit: () => "# Nothing.\n" },
];

function write(random) {
  const snippets = pickSnippets(random, features, faults, 0.3);
  const rules = skeleton(random, { groups: true, empty: false, recursion: 0.1, cycles: 0.03, extras: snippets.names });
  for (const items of rules[0].alternatives) items.push({ token: "ENDMARKER" });
  function item({ literal, token, rule, group, repeat }) {
    if (!group) return token ?? rule ?? `'${literal}'`;
    const body = group.map(way).join(" | ");
    return repeat === "?" ? `[${body}]` : `(${body})${repeat}`;
  }
  const way = (items) => items.map(item).join(" ");
  const styles = [
    (name, ways) => `${name}: ${ways.join(" | ")}`,
    (name, ways) => `${name}: ${ways.join(" | ")}  # a note`,
    (name, ways) => `\n# About ${name}: a | b\n${name} :${ways.join("|")}`,
    (name, ways) => `${name}: (${ways.join(" |\n        ")})`,
    (name, ways) => `${name}: (\n    ${ways.join("  # or\n  | ")}\n)`,
  ];
  const written = rules.map(({ name, alternatives }) =>
    random.pick([styles[0], random.pick(styles)])(name, alternatives.map(way)),
  );
  return specimenOf(random, "trial.pgen", snippets.edited(lines(written, snippets.part("rules"))));
}

export const pgen = {
  write,
  lexicon: { comment: /#.*/, word: new RegExp(`${QUOTED.source}|\\w+`) },
  badNames: ["NAME", "NEWLINE", "ENDMARKER", "def", "None", "a.b"],
};
