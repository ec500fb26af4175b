import { skeleton } from "../skeleton.mjs";
import { C_COMMENT, QUOTED, freeLayout, lines, pickSnippets, specimenOf } from "./parts.mjs";

const raw = String.raw;
const token = (definition, more) => ({
  rules: "extra = extraToken .",
  tokens: `extraToken = ${definition} .`,
  ...more,
});
const bodies = (...all) => all.map((body) => `extra = ${body} .`);
const ignoringCase = (text) => text.replace(/^(IGNORECASE\n)?CHARACTERS/m, "IGNORECASE\nCHARACTERS");

const features = [
  ...bodies(
    '"<" { ANY } ">"',
    'name "=" | name ":" | ANY ";"',
    '"(" ( ANY | name ) ")"',
    '[ ANY ] ";"',
    '{ ANY | "(" extra ")" } ";"',
    'ANY "=" | ANY ":"',
    "{ ANY } ANY",
    "[ name ] ANY",
    'IF(IsCall()) name "(" ")" | name "=" number',
    'name { IF(More(1)) "," name } [ "," ] ";"',
    '[ IF(IsLabel()) name ":" ] name',
    'name "=" | IF(Late()) name ":"',
    'IF(One()) name "=" | name ":" | name ","',
    "IF(Needless()) name | number",
    'name IF(Misplaced()) ";"',
    '{ SYNC name WEAK ";" } "."',
    'name { WEAK "," name } ";"',
    '{ [ name ] } ";"',
    '[ [ name ] ] ";"',
    '( [ name ] | [ number ] ) ";"',
    `'+' name | "+" number`,
    raw`"\"" name | '\'' | "\u0041"`,
    "name (. char c = ')'; /* ( */ .) | (. .) number",
    'name EOF | name ";"',
  ),
  'extra (. int n; .) = extra_b<n> | extra_b<n> ";" .\nextra_b<int &n> = number (. n = 1; .) .',
  "extra = extra_b<.a->b.> .\nextra_b<.List<int> &n.> = name | name number .",
  'extra = extra_b ";" | name "=" .\nextra_b = IF(Is()) name ":" | name .',
  'extra = extra_b ";" | name .\nextra_b = ANY .',
  'extra = name .\nextra_unused = number | number ";" .',
  'extra = extra "," name | name .',
  { rules: 'extra = "go" name | "GO" number .', edit: ignoringCase },
  { rules: 'extra = "go" name | "GO" number .' },
  { rules: 'extra = extraToken name | "=>" number .', tokens: 'extraToken = "=>" .' },
  { rules: 'extra = "=>" name .', tokens: '"=>"' },
  token("'#' digit { digit } CONTEXT(\"..\")"),
  token("'$' { extraSet } '$'", { characters: raw`extraSet = ANY - '$' - "\r\n" .` }),
  { pragmas: "extraOption = '%' letter . (. option(); .)" },
  { comments: 'COMMENTS FROM "(*" TO "*)" NESTED' },
  { comments: raw`COMMENTS FROM "--" TO '\n'` },
];

const faults = [
  ...bodies(
    "extra_missing",
    '";" extra',
    "extra | name",
    "[ name ] extra [ number ] | string",
    '""',
    '"a b"',
    '"open',
    "'ab'",
    raw`"\q"`,
    "WEAK Trial",
    "name<n>",
    '";"<n>',
    "letter",
    "name (. open",
    "name (. one (. two .)",
    'name (. "open .)',
    "( name",
    "name ]",
    "name*",
    "name, number",
    "'a' .. 'z'",
    "name CONTEXT(number)",
    "IF name",
    "extra-b",
  ),
  "extra = name .\nextra = number .",
  "extra = extra_b | name .\nextra_b = extra | number .",
  "extra = name .\nnumber = name .",
  "extra = extra_b<n> .\nextra_b = name .",
  "extra = extra_b .\nextra_b<int n> = name .",
  "extra = name",
  "extra = name ;",
  "extra : name .",
  "extra = name .\nSYNC = number .",
  ...["{ digit }", "digit { digit }", "missing", "name", "'#' ANY", '"a b"', "'#' . (. act(); .)", "'#' | "].map(
    (each) => token(each),
  ),
  token("'#'", { tokens: "extraToken = '#' .\nextraToken = '$' ." }),
  token("'#'", { tokens: 'extraToken = "=>" .\nextraTwin = "=>" .' }),
  { tokens: '"=>" = digit .' },
  { rules: "extra = extraOption .", pragmas: "extraOption = '%' letter ." },
  ...['""', "digit - digit", "missing", "'z' .. 'a'", '"ab" .. "z"'].map((set) => ({
    characters: `extraSet = ${set} .`,
  })),
  { characters: "digit = '0' ." },
  ...['"<!--" TO "-->"', 'digit TO "x"', '"#" | "$" TO "x"', '"#"'].map((rest) => ({
    comments: `COMMENTS FROM ${rest}`,
  })),
  { edit: (text) => text.replace("END Trial", "END Other") },
  { edit: (text) => text.replace("END Trial.", "") },
  { edit: (text) => text.replace("END Trial.", "END Trial") },
  { edit: (text) => text.replace(/(COMPILER|END) Trial/g, "$1 Other") },
  { edit: (text) => text.replace(/^Trial/m, "Trial<int n>") },
  { edit: (text) => text.replace("PRODUCTIONS\n", "") },
];

function write(random) {
  const snippets = pickSnippets(random, features, faults);
  const rules = skeleton(random, { groups: true, empty: true, recursion: 0.15, cycles: 0.04, extras: snippets.names });
  rules[0].name = "Trial";
  const decoration = random.pick([0, 0, 0.1]);
  const brackets = { "": "()", "?": "[]", "*": "{}" };
  function item({ literal, token, rule, group, repeat }) {
    if (repeat === "+") return `${item({ group, repeat: "" })} ${item({ group, repeat: "*" })}`;
    if (group) return `${brackets[repeat][0]} ${group.map(way).join(" | ")} ${brackets[repeat][1]}`;
    const symbol = rule ?? token?.toLowerCase() ?? `"${literal}"`;
    return random.chance(decoration) ? random.pick([`${symbol} (. act(); .)`, `SYNC ${symbol}`, "ANY"]) : symbol;
  }
  const way = (items) => random.maybe(decoration, "IF(Test()) ") + items.map(item).join(" ");
  const layOut = freeLayout(random, "=", ".");
  const text = lines(
    "COMPILER Trial",
    random.maybe(0.3, "  bool Test() { return la->kind == 1; }"),
    random.maybe(0.15, "IGNORECASE"),
    "CHARACTERS",
    `letter = 'a' .. 'z' + "_" .`,
    'digit = "0123456789" .',
    snippets.part("characters"),
    "TOKENS",
    "name = letter { letter | digit } .",
    "number = digit { digit } .",
    `string = '"' { letter } '"' .`,
    snippets.part("tokens"),
    snippets.part("pragmas").length > 0 && "PRAGMAS",
    snippets.part("pragmas"),
    snippets.part("comments"),
    raw`IGNORE '\r' + '\n' + '\t'`,
    "PRODUCTIONS",
    rules.map(({ name, alternatives }) => layOut(name, alternatives.map(way))),
    snippets.part("rules"),
    "END Trial.",
  );
  return specimenOf(random, "Trial.atg", snippets.edited(text));
}

// An action, attributes, a resolver's condition, and all up to the first section.
const HOST_CODE = /\(\.[^]*?\.\)|<\.[^]*?\.>|<[^>]*>|(?<=\bIF\s*)\((?:[^()]|\([^()]*\))*\)/y;
const PREAMBLE = /[^]*?(?=^\s*(?:IGNORECASE|CHARACTERS|TOKENS|PRODUCTIONS)\b)/my;

function endOfFixedText(text, at, earlier) {
  const pattern = earlier.length === 0 ? PREAMBLE : HOST_CODE;
  pattern.lastIndex = at;
  return pattern.test(text) && pattern.lastIndex > at ? pattern.lastIndex : undefined;
}

export const coco = {
  write,
  lexicon: { comment: C_COMMENT, word: new RegExp(`${QUOTED.source}|\\.\\.|\\w+`), endOfFixedText },
  badNames: [
    "ANY",
    "SYNC",
    "WEAK",
    "IF",
    "END",
    "TO",
    "FROM",
    "NESTED",
    "CONTEXT",
    "IGNORE",
    "TOKENS",
    "EOF",
    "letter",
  ],
};
