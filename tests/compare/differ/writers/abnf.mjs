import { skeleton } from "../skeleton.mjs";
import { lines, pickSnippets, specimenOf } from "./parts.mjs";

const bodies = (...all) => all.map((body) => `extra = ${body}`);

const features = [
  ...bodies(
    '2DIGIT "a" / 2DIGIT 1*3ALPHA / *2HEXDIG 2*SP',
    "%x41-5A / %d13.10 / %b0101 %X7e",
    '%s"Ab" "c" / %i"ab" "d" / ""',
    '<any text> "a" / <any text> "b"',
    '";" "a" ; "b"',
    '"\\" "a" / "\\" DQUOTE',
    '"a"\n  ; between\n  "b"\n\t/ "c"',
    '\n  "a"',
    '*["a"] *(*"b")',
    'extra "a" / "b"',
    '"a" extra',
    "%x1F600-1F64F / %x80-10FFFF",
  ),
  'extra = "a" "b"\nextra =/ "a" "c"\nEXTRA-b = "d"\nextra =/ extra-B',
  'extra = Extra-B / Extra-B ","\nextra-b = "a"',
  'extra = "a"\nextra-unused="b"/"c"',
  'extra = WSP\nWSP = " " / %x09',
];

const faults = [
  ...bodies(
    "",
    '"a" /',
    '/ "a"',
    '"a" | "b"',
    "'a'",
    '"open',
    '"é"',
    '"a\tb"',
    '"a\\"b"',
    '("a"',
    '["a")',
    "()",
    '"a"*',
    '"a"+',
    '"a"?',
    '{"a"}',
    '* "a"',
    '3*2"a"',
    '**"a"',
    '"a""b"',
    '"a", "b"',
    '"a"\n"b"',
    '"a"\n/ "b"',
    '"a"\n\n  / "b"',
    '"a" extra-b = "b"',
    '"a" // note',
    '"a" # note',
    "%x",
    "%xG1",
    "%b12",
    "%d1F",
    "%q41",
    "%x41-",
    "%x5A-41",
    "%x41.42-43",
    "%x41-%x5A",
    "<open",
  ),
  'extra = "a"\nextra = "b"',
  'extra = "a"\nExtra = "b"',
  'extra =/ "a"',
  'extra = extra_b\nextra_b = "a"',
  'extra = "a"\n2extra = "b"',
  'extra = "a"\n  extra-b = "b"',
  'extra "a"',
  'extra\n= "a"',
];

function write(random) {
  const snippets = pickSnippets(random, features, faults);
  const rules = skeleton(random, { groups: true, empty: true, recursion: 0.25, cycles: 0.05, extras: snippets.names });
  const tokens = { NAME: "name", NUMBER: "1*DIGIT", STRING: "DQUOTE *%x23-7E DQUOTE" };
  const prefixes = { "": [""], "*": ["*", "*4"], "+": ["1*", "2*3", "2"] };
  function item({ literal, token, rule, group, repeat }) {
    if (!group) return rule ?? tokens[token] ?? `${random.maybe(0.1, "%s")}"${literal}"`;
    const body = group.map(way).join(" / ");
    return repeat === "?" ? `[${body}]` : `${random.pick(prefixes[repeat])}( ${body} )`;
  }
  const way = (items) => items.map(item).join(" ") || '""';
  const styles = [
    (name, ways) => `${name} = ${ways.join(" / ")}`,
    (name, ways) => `\n; About ${name} = a / b\n${name.toUpperCase()}=${ways.join("/")} ; a note`,
    (name, ways) => `${name} = ${ways.join(" ; or\n     / ")}`,
    (name, ways) => `${name} = ${ways.join(" /\n\t")}`,
    (name, ways) => `${name} = ${ways.join(`\n${name} =/ `)}`,
  ];
  const written = rules.map(({ name, alternatives }) =>
    random.pick([styles[0], random.pick(styles)])(name, alternatives.map(way)),
  );
  const text = lines(written, snippets.part("rules"), 'name = ALPHA *(ALPHA / DIGIT / "-")');
  return specimenOf(random, "trial.abnf", random.chance(0.1) ? text.replace(/^(?=.)/gm, "   ") : text);
}

export const abnf = {
  write,
  lexicon: { comment: /;.*/, word: /(?:%[si])?"[^"\n]*"|<[^>\n]*>|%[\w.-]+|=\/|\d*\*\d*|[\w-]+/ },
  badNames: ["ALPHA", "digit", "START", "Name", "a_b", "a.b", "-a"],
};
