import { skeleton } from "../skeleton.mjs";
import { endOfBraces } from "../tokens.mjs";
import { C_COMMENT, QUOTED, lines, pickSnippets, specimenOf } from "./parts.mjs";

const raw = String.raw;
const production = (name, body) => `void ${name}() : {} { ${body} }`;
const bodies = (...all) => all.map((body) => production("extra", body));
const withHelper = (body, helper) => `${production("extra", body)}\n${production("extra_b", helper)}`;
const token = (pattern, more = "") => ({
  rules: production("extra", "<EXTRA>"),
  tokens: `TOKEN : { <EXTRA: ${pattern}>${more} }`,
});

const features = [
  ...bodies(
    'LOOKAHEAD(2) <NAME> "=" | <NAME> ":"',
    'LOOKAHEAD(2) <NAME> "=" ";" | <NAME> "=" ":"',
    'LOOKAHEAD(1) <NAME> "=" | <NAME> ":"',
    '<NAME> "=" | LOOKAHEAD(2) <NAME> ":"',
    'LOOKAHEAD(2) <NAME> "=" | <NAME> ":" | <NAME> ";"',
    'LOOKAHEAD(<NAME> "(") <NAME> "(" ")" | <NAME>',
    'LOOKAHEAD({ getToken(2).kind == NAME }) <NAME> <NAME> | <NAME> ";"',
    'LOOKAHEAD(3, <NAME> "=", { ready() }) <NAME> "=" | <NAME>',
    '<NAME> ( LOOKAHEAD(2) "," <NAME> )* [ "," ] ";"',
    '"?" extra() [ LOOKAHEAD(1) "else" extra() ] | <NAME>',
    '( LOOKAHEAD(2) <NAME> "=" ) | <NAME> ":"',
    '<NAME> LOOKAHEAD(2) ";"',
    "( <NAME> )? <NAME>",
    "( <NAME> )+ <NAME>",
    "( <NAME> | {} ) <NAME>",
    '( {} | <NAME> ) ";"',
    '{ enter("}"); } <NAME> | { enter(\'{\'); } <NAME> ";"',
    'try { <NAME> ";" | <NAME> "=" } catch (ParseException e) { recover(); } finally { done(); }',
    '<EXTRA: "#" (["0"-"9"])+> | <"$" ["a"-"z"]> | <EOF>',
    '"(" extra()',
  ),
  'int extra() throws Failure : { Token t; int n = 0; } { t=<NUMBER> ( "+" n=extra_b(n, ")") )* ";" { return n; } }\nprivate int extra_b(int n, String s) : {} { <NAME> { return n; } | <NAME> "!" { return 0; } }',
  "java.util.List<String> extra() : { Token[] t = {null}; } { t[0]=<NAME> this.last=<NUMBER> { return null; } }",
  `${production("extra", '";" extra_b() | <NAME>')}\nJAVACODE void extra_b() { while (getNextToken().kind != EOF) {} }`,
  withHelper('LOOKAHEAD(extra_b() "=") extra_b() "=" | extra_b() ":"', '<NAME> ( "." <NAME> )*'),
  withHelper('extra_b() | <NAME> ":"', 'LOOKAHEAD(2) <NAME> "=" | <NAME> ";"'),
  withHelper("extra_b() <NAME>", "[ <NAME> ]"),
  withHelper("<NAME>", '<NUMBER> ( ";" )* ";" | <NUMBER>'),
  { rules: production("extra", '<EXTRA> <NAME> | "=>" <NUMBER>'), tokens: 'TOKEN : { <EXTRA: "=>"> }' },
  { rules: production("extra", '<EXTRA> | "!"'), tokens: 'TOKEN [IGNORE_CASE] : { <EXTRA: "go!"> }' },
  token('"#" (<EXTRA_DIGIT>){2,4} ("!")?', ' | <#EXTRA_DIGIT: ["0"-"9", "a"]>'),
  token(raw`"$" (~["$", "\n"] | "\\$")* "\u0024"`, " { seen(); }"),
  {
    tokens:
      'MORE : { "(*" : EXTRA_STATE }\n<EXTRA_STATE> SPECIAL_TOKEN : { <EXTRA: "*)"> : DEFAULT }\n<EXTRA_STATE> MORE : { <~[]> }',
  },
  { tokens: 'TOKEN_MGR_DECLS : { int depth; }\n<*> SKIP : { "\\f" }' },
  { options: "LOOKAHEAD = 2;" },
  { options: "LOOKAHEAD = /* two */ 2;" },
  { options: 'OUTPUT_LANGUAGE = "java"; TOKEN_INCLUDES = ("a.h", "b.h");' },
  withHelper("extra_b<String>()", "<NAME>"),
  production("extra", "((Call) node).name = <NAME>"),
  { options: "LOOKAHEAD = 2; FORCE_LA_CHECK = true;" },
  { options: "FORCE_LA_CHECK = true;", rules: production("extra", 'LOOKAHEAD(2) <NAME> "=" ";" | <NAME> "=" ":"') },
  { options: "IGNORE_CASE = true;", rules: production("extra", '"go" <NAME> | "GO" <NUMBER>') },
];

const faults = [
  ...bodies(
    "extra_missing()",
    "<EXTRA_MISSING>",
    "LOOKAHEAD(extra_missing()) <NAME> | <NUMBER>",
    'extra() "," <NAME> | <NAME>',
    '{ act(); } extra() "," | <NAME>',
    '[ ";" ] extra() "," | <NAME>',
    'LOOKAHEAD(2) extra() "," | <NAME>',
    "( [ <NAME> ] )*",
    "( ( <NAME> )* )+",
    "[ [ <NAME> ] ]",
    "( <NAME> | {} )?",
    "<LETTER>",
    '<#EXTRA: "#">',
    '<NAME: "#">',
    '" "',
    "",
    "<NAME> |",
    "<NAME>*",
    "start",
    "NAME",
    "'a'",
    '"open',
    raw`"\q"`,
    "( <NAME>",
    "[ <NAME> ]*",
    "<NAME>, <NUMBER>",
    "<NAME> ;",
    "LOOKAHEAD <NAME>",
    "try { <NAME> }",
  ),
  withHelper('extra_b() ";" | <NAME>', 'extra() ":" | <NUMBER>'),
  withHelper("( extra_b() )*", "[ <NAME> ]"),
  withHelper("<NAME>", 'extra_b() ";" | <NUMBER>'),
  `${production("extra", "<NAME>")}\n${production("extra", "<NUMBER>")}`,
  ...["class", "TOKEN", "LOOKAHEAD", "options", "template", "throws"].map(
    (name) => `${production("extra", `${name}()`)}\n${production(name, "<NAME>")}`,
  ),
  "void extra() : { <NAME> }",
  "void extra() {} { <NAME> }",
  "extra() : {} { <NAME> }",
  "void extra : {} { <NAME> }",
  ...["<EXTRA_MISSING>", '"#" <EXTRA>', '["ab"]', '["z"-"a"]', "[]", '"#"*', '"#" |', '""', '("#")*'].map((pattern) =>
    token(pattern),
  ),
  token('"#"', ' | <EXTRA: "$">'),
  token('"#"', ' | <EXTRA_B: "#">'),
  token('"#"', " : EXTRA_STATE"),
  token('"#"', ' | <#EXTRA_B: "$"> { act(); }'),
  token('"#"', ' | <DEFAULT: "$">'),
  token('"#"', " | <EOF>"),
  { rules: production("extra", "<EXTRA>"), tokens: 'SKIP : { <EXTRA: "#"> }' },
  { rules: production("extra", '"GO!"'), tokens: 'TOKEN [IGNORE_CASE] : { <EXTRA: "go!"> }' },
  { tokens: '<DEFAULT, DEFAULT> TOKEN : { <EXTRA: "#"> }' },
  { edit: (text) => text.replace("PARSER_END(Trial)", "PARSER_END(Other)") },
  { edit: (text) => text.replace("PARSER_END(Trial)", "") },
  { edit: (text) => text.replace("class Trial", "class TrialParser") },
  {
    options: 'OUTPUT_LANGUAGE = "java";',
    edit: (text) => text.replace("class Trial", "/* class Trial */ class Other"),
  },
  { options: "DEBUG_PARSER = FALSE;" },
  { options: "JDK_VERSION = latest;" },
];

function write(random) {
  const snippets = pickSnippets(random, features, faults, 0.35);
  const rules = skeleton(random, { groups: true, empty: true, recursion: 0.15, cycles: 0.05, extras: snippets.names });
  for (const items of rules[0].alternatives) items.push({ token: "EOF" });
  const buildsTree = random.chance(0.2);
  const decoration = random.pick([0, 0, 0.15]);
  function item({ literal, token, rule, group, repeat }) {
    if (group) {
      const body = group.map(way).join(" | ");
      if (repeat === "?" && random.chance(0.7)) return `[ ${body} ]`;
      return `( ${body} )${repeat}${buildsTree ? random.maybe(0.3, " #Group(>1)") : ""}`;
    }
    if (rule) return `${rule}()${random.maybe(decoration, " { act(); }")}`;
    return random.maybe(decoration, "t=") + (token ? `<${token}>` : `"${literal}"`);
  }
  const way = (items) =>
    items.length > 0 ? random.maybe(decoration, "LOOKAHEAD(2) ") + items.map(item).join(" ") : "{}";
  const locals = decoration > 0 ? "{ Token t; }" : "{}";
  const styles = [
    (head, ways) => `${head} : ${locals} { ${ways.join(" | ")} }`,
    (head, ways) => `${head} :\n${locals}\n{\n  ${ways.join("\n| ")}\n}\n`,
    (head, ways) => `/** About { this } rule. */\n${head}: ${locals} {\n\t${ways.join(" | // or\n\t")}\n}`,
  ];
  const node = () => (buildsTree ? random.pick(["", " #void", " #Node"]) : "");
  const text = lines(
    `options { STATIC = false; ${snippets.part("options").join(" ")} }`,
    'PARSER_BEGIN(Trial)\npublic class Trial { String brace = "}"; }\nPARSER_END(Trial)',
    raw`SKIP : { " " | "\t" | "\r" | "\n" }`,
    random.maybe(0.5, 'TOKEN : { <LET: "let"> | <COMMA: ","> }'),
    snippets.part("tokens"),
    rules.map(({ name, alternatives }) => random.pick(styles)(`void ${name}()${node()}`, alternatives.map(way))),
    snippets.part("rules"),
    "TOKEN : {",
    '  <NAME: <LETTER> (<LETTER> | ["0"-"9"])*>',
    '| <#LETTER: ["a"-"z", "_"]>',
    '| <NUMBER: (["0"-"9"])+>',
    raw`| <STRING: "\"" (~["\""])* "\"">`,
    "}",
  );
  return specimenOf(random, buildsTree ? "Trial.jjt" : "Trial.jj", snippets.edited(text));
}

const PREAMBLE = /[^]*?PARSER_END\s*\(\s*\w+\s*\)/y;

function endOfFixedText(text, at, earlier) {
  if (earlier.length === 0) {
    PREAMBLE.lastIndex = at;
    return PREAMBLE.test(text) ? PREAMBLE.lastIndex : undefined;
  }
  const [beforeLast, last] = [earlier.at(-2), earlier.at(-1)];
  const holdsArguments = text[at] === "(" && /^\w/.test(last.text) && last.text !== "LOOKAHEAD";
  if (holdsArguments) return endOfBraces(text, at);
  if (text[at] !== "{") return undefined;
  // Braces hold Java, except after `TOKEN :`, after `try`, and after the `: {…}` that declares a production's variables.
  const holdsTokens = last.text === ":" && /^(TOKEN|SKIP|MORE|SPECIAL_TOKEN|\])$/.test(beforeLast.text);
  const holdsExpansion =
    last.text === "try" || (last.isFixed && beforeLast?.text === ":" && !/TOKEN_MGR/.test(earlier.at(-3)?.text));
  return holdsTokens || holdsExpansion ? undefined : endOfBraces(text, at);
}

export const javacc = {
  write,
  lexicon: { comment: C_COMMENT, word: new RegExp(`${QUOTED.source}|\\w+`), endOfFixedText },
  badNames: [
    "class",
    "int",
    "try",
    "null",
    "TOKEN",
    "SKIP",
    "MORE",
    "EOF",
    "LOOKAHEAD",
    "JAVACODE",
    "DEFAULT",
    "options",
    "template",
    "throws",
    "a$b",
  ],
};
