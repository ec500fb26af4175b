import { skeleton } from "../skeleton.mjs";
import { endOfBraces } from "../tokens.mjs";
import { C_COMMENT, freeLayout, lines, pickSnippets, specimenOf } from "./parts.mjs";

const raw = String.raw;
const token = (body, more = "") => ({ rules: "extra : EXTRA ;", lexer: `EXTRA : ${body} ;${more && `\n${more}`}` });
const inLexerGrammar = (snippet) => ({ ...snippet, split: true });
const ignoringCase = (snippet) => ({
  ...snippet,
  edit: (text) => text.replace(/^grammar \w+;/m, "$&\noptions { caseInsensitive = true; }"),
});
const imported = (text, rules = "extra : extra_far ;") => ({ rules, head: "import Far;", far: text });

const features = [
  "extra : a=NAME b+=NUMBER (',' b+=NUMBER)* {use($a.text, $b);} ;",
  "extra : NAME '=' NUMBER {use($NAME.text, $NUMBER.int);} | NAME '=' STRING {use($NAME.line);} ;",
  "extra : extra_b[1] {use($extra_b.v, $extra_b.text);} ;\nextra_b[int n] returns [int v] : NAME {$v = $n;} ;",
  "extra locals [int n = 0] : 'do' extra_b ;\nextra_b : NAME {$extra::n++;} | NAME NUMBER ;",
  "extra returns [int v] : l=extra '+' r=extra {$v = $l.v + $r.v;} | NUMBER {$v = $NUMBER.int;} ;",
  "extra : extra '*' extra # extraTimes | extra '+' extra # extraPlus | NUMBER # extraOne ;",
  "extra : NAME ':' # extraSame | NAME '=' # extraSame ;",
  "extra @init {enter();} @after {leave($ctx, $start, $text);} : NAME | NAME ',' ;\n  catch [Exception e] {fail(e);}\n  finally {done();}",
  'extra : {ready()}? NAME | {late()}?<fail={"late"}> NAME NUMBER ;',
  "extra : 'do' .*? 'end' | 'do' ';' ;",
  "extra : ~(NAME | ';') ';' | ~NUMBER '=' | . ':' ;",
  "extra : op=('+' | '-') NUMBER {use($op.type);} | '+' NAME ;",
  "extra : NAME?? NAME NUMBER+? ';' ;",
  "extra : (NAME?)? ';' ;",
  "extra : (options {greedy=false;} : NAME | NUMBER) ;",
  "extra : extra_b ;\nextra_b : NAME | NAME ;",
  "extra : extra NAME | ;",
  "extra : NAME ;\nextra_unused : NUMBER extra_unused? ;",
  "extra : EXTRA_IMPLICIT | NAME ;",
  "extra : 'do' extra ;",
  "extra : extra_é ;\nextra_é : NAME ;",
  "extra : class=NAME | if ;\nif : NUMBER ;",
  "extra : NAME .<note=1> ';' ;",
  "extra : (NAME (';' | EOF))+ ;",
  "extra : extra extra NAME | NUMBER ;",
  { head: "@members {\n# it\\'s a note\n}" },
  { rules: "extra : EXTRA NAME | NAME ;", head: "tokens { EXTRA, EXTRA_B }" },
  { head: '@header { /* } */ }\n@members { String brace = "}"; }' },
  imported("parser grammar Far;\nextra_far : NAME | NAME NUMBER ;\n"),
  token(raw`'$' [\p{Lu}] [\p{Ll}\p{Nd}]*`),
  token(raw`'$$' [\p{Script=Greek}\p{InCyrillic}]+ [\P{L}]`),
  token(raw`'!' [\u{1F600}-\u{1F64F}\u00E9]+`),
  token("'<<' .*? '>>'"),
  token("'`' .+? '`' '!'??"),
  token("'(*' (EXTRA | .)*? '*)'"),
  token("'#' EXTRA_DIGIT+", "fragment EXTRA_DIGIT : '0'..'9' | [a-f] ;"),
  token(raw`'?' ~('a'..'z' | [ \n] | '?')`),
  token(raw`'\\' [\]\-\\^] '\''?`),
  token("'$!'", "EXTRA_TWIN : '!$' -> type(EXTRA) ;"),
  token("'!!' [0-9]", "EXTRA_LEAD : '??' -> more ;"),
  token("'?!' {seen();} [a-z] {ok()}?"),
  token("('#!' | '#?') -> skip"),
  token("'let'"),
  token("[0-9]+ '.' [0-9]*"),
  token("'?'*"),
  {
    rules: "extra : EXTRA ;",
    lexer: "EXTRA options { caseInsensitive = true; } : '$x' [a-c] EXTRA_B ;\nfragment EXTRA_B : 'y' | 'zz' ;",
  },
  ignoringCase(token(raw`'$' [\p{Lu}] [0-Z] ~[a-c] 'x'..'z'`)),
  ignoringCase({ rules: "extra : 'xy' NAME | 'XY' NUMBER ;" }),
  { lexer: raw`EXTRA : '##' ~[\r\n]* ('\n' | EOF) -> channel(HIDDEN) ;` },
  { lexer: "EXTRA : '/*' .*? '*/' -> skip ;" },
  inLexerGrammar({ lexerHead: "channels { EXTRA_NOTES }", lexer: "EXTRA : '#' [a-z]* '#' -> channel(EXTRA_NOTES) ;" }),
  inLexerGrammar({
    rules: "extra : EXTRA_OPEN (EXTRA_TEXT | EXTRA_HOLE)* EXTRA_CLOSE ;",
    lexer: "EXTRA_OPEN : '`' -> pushMode(EXTRA_MODE) ;",
    modes: "mode EXTRA_MODE;\nEXTRA_CLOSE : '`' -> popMode ;\nEXTRA_HOLE : '$' [a-z] ;\nEXTRA_TEXT : ~[`$]+ ;",
  }),
  inLexerGrammar({
    rules: "extra : EXTRA ;",
    lexer: "EXTRA_OPEN : '<!' -> more, mode(EXTRA_MODE) ;",
    modes: "mode EXTRA_MODE;\nEXTRA : '!' -> mode(DEFAULT_MODE) ;\nEXTRA_ANY : . -> more ;",
  }),
];

const parserFaults = [
  "extra : NAME ;\nextra : NUMBER ;",
  "extra : extra_missing ;",
  "extra : NAME {use($missing::x);} ;",
  "extra : NAME {use($start::missing);} ;",
  "extra : NAME {use($missing);} ;",
  "extra : NAME {use($NUMBER.text);} | NUMBER ;",
  "extra : NAME {use($NAME.missing);} ;",
  "extra : extra_b {use($extra_b.missing);} ;\nextra_b : NAME ;",
  "extra : extra_b {use($extra_b);} ;\nextra_b : NAME ;",
  "extra : extra_b[1] {use($extra_b.n);} ;\nextra_b[int n] : NAME ;",
  "extra : a+=NAME {$a = null;} ;",
  "extra : start=NAME ;",
  "extra : NUMBER=NAME ;",
  "extra : a=NAME a+=NAME ;",
  "extra : a=NAME | a=extra_b ;\nextra_b : NUMBER ;",
  "extra : a=(NAME NUMBER) ;",
  "extra returns [int a] : a=NAME ;",
  "extra locals [int a] : a=NAME ;",
  "extra returns [int start] : NAME ;",
  "extra returns [int NAME] : NAME ;",
  "extra locals [int start] : NAME ;",
  "extra locals [int NAME] : NAME ;",
  "extra returns [int a] locals [int a] : NAME ;",
  ...[
    "[int a] : a=NAME",
    "[int a] returns [int a] : NAME",
    "[int a] locals [int a] : NAME",
    "[int start] : NAME",
    "[int NAME] : NAME",
  ].map((rest) => `extra : extra_b[1] ;\nextra_b${rest} ;`),
  "extra : extra_b ;\nextra_b[int n] : NAME ;",
  "extra : extra_b[1] ;\nextra_b : NAME ;",
  "extra : NAME # extraOne | NUMBER ;",
  "extra : NAME # start | NUMBER # extraOther ;",
  "extra : NAME # Extra | NUMBER # extraOther ;",
  "extra : extra_b # extraSame ;\nextra_b : NAME # extraSame ;",
  "extra : (NAME # extraOne | NUMBER # extraOther) ;",
  "extra : extra_b NAME | NUMBER ;\nextra_b : extra ',' | STRING ;",
  "extra : {act();} extra NAME | NUMBER ;",
  "extra : {ok()}? extra NAME | NUMBER ;",
  "extra : NAME? extra ',' | NUMBER ;",
  "extra : (extra ',')? NUMBER ;",
  "extra : (extra ',' | NAME) NUMBER ;",
  "extra : extra_b[0] ;\nextra_b[int n] : extra_b[1] NAME | NUMBER ;",
  "extra : extra NAME ;",
  "extra : extra | NAME ;",
  "extra : extra NAME? | NUMBER ;",
  "extra : extra {act();} | NUMBER ;",
  "extra : (NAME?)* ';' ;",
  "extra : extra_b+ ';' ;\nextra_b : NAME | ;",
  "extra : ( | NAME)+ ;",
  "extra : extra_b+ ;\nextra_b : NAME* (';' | EOF) ;",
  "extra : extra (';' | EOF) | NAME ;",
  "extra : extra extra NAME | NUMBER | ;",
  "extra : 'a'..'z' ;",
  "extra : [a-z] ;",
  "extra : '' ;",
  "extra : 'open ;",
  raw`extra : '\q' ;`,
  'extra : "let" ;',
  "extra : ~start ;",
  "extra : ~(NAME NUMBER) ;",
  "extra : NAME -> skip ;",
  "extra : NAME** ;",
  "extra : (NAME ;",
  "extra : NAME",
  "extra : (NAME)=> NAME ;",
  "extra : {ok()}?=> NAME ;",
  "extra : NAME^ NUMBER! ;",
  "fragment extra : NAME ;",
  ...["options", "mode", "_under"].map((name) => `extra : ${name} ;\n${name} : NAME ;`),
  "extra @init {a();} @init {b();} : NAME ;",
  { head: "@members {int a;}\n@members {int b;}" },
  { head: "tokens { extra }" },
  { head: "tokens { EXTRA = 'x' }" },
  { head: "tokens { EXTRA; }" },
  { head: "tokens { EXTRA }\ntokens { EXTRA_B }" },
  { head: "channels { EXTRA }" },
  { head: "import Missing;" },
  { head: "@members {\n# it's a note\n}" },
  { head: "options { language = Python2; }" },
  { head: "tokens { EXTRA }", lexer: "EXTRA_B : '!' -> type(EXTRA) ;" },
  { rules: "extra : '!!' ;", lexer: "EXTRA : '!!' ;\nEXTRA_B : '!!' ;" },
  imported("lexer grammar Far;\nFAR : '!' ;\nmode FAR_MODE;\nFAR_B : '?' ;\n", "extra : FAR ;"),
  imported("lexer grammar Far;\nchannels { FAR_NOTES }\nFAR : '!' ;\n", "extra : FAR ;"),
  { lexer: "mode EXTRA_MODE;\nEXTRA : '!' ;" },
  { rules: "extra : NAME ;\nEXTRA : '!' ;", split: true },
  { rules: "extra : 'undeclared' ;", split: true, undeclared: "'undeclared'" },
  { edit: (text) => text.replace(/^(parser )?grammar \w+;/m, "$&\noptions { tokenVocab=Missing; }") },
  { edit: (text) => text.replace(/^((parser )?grammar \w+);/m, "$1") },
  { edit: (text) => /^(parser )?grammar \w+;\n/m.exec(text)[0] },
];

const lexerFaults = [
  token("'!'", "EXTRA : '?' ;"),
  token("EXTRA_MISSING"),
  token("'!' start"),
  token("EXTRA '!' | '?'"),
  token("EXTRA_B '!'", "fragment EXTRA_B : EXTRA? '?' ;"),
  ...["''", "[]", "'z'..'a'", "[z-a]", "'ab'..'z'", "~'ab'", "~NAME", "~('a' | 'bc')", "('!'?)*", "'!' ('?'*)+"].map(
    (body) => token(body),
  ),
  ...[
    raw`'\q'`,
    raw`[\q]`,
    raw`'\u12'`,
    raw`'\u{110000}'`,
    raw`[\p{Missing}]`,
    raw`[\p{L}-z]`,
    "[a-z",
    "x='!'",
    "'!' ('?' | EOF)+",
    "~'😀'",
    "'!' {use($text);}",
  ].map((body) => token(body)),
  ...[
    "missing",
    "type",
    "skip(1)",
    "type(MISSING)",
    "pushMode(MISSING)",
    "channel(MISSING)",
    "popMode(1)",
    "skip,",
  ].map((command) => token(`'!' -> ${command}`)),
  token("'!' -> type(EXTRA_B)", "EXTRA_B : '?'+ -> more ;"),
  token("('!' -> skip) '?'"),
  token("'#!' | '#?' -> skip"),
  token("'!' -> skip | '?' -> more"),
  { lexer: "EXTRA[int n] : '!' ;" },
  ...["EOF", "HIDDEN", "SKIP", "MORE", "DEFAULT_MODE", "MAX_CHAR_VALUE"].map((name) => ({ lexer: `${name} : '!' ;` })),
  ...[
    { modes: "mode EXTRA_MODE;" },
    { modes: "mode EXTRA_MODE;\nfragment EXTRA : '!' ;" },
    { modes: "mode NAME;\nEXTRA : '!' ;" },
    { modes: "mode SKIP;\nEXTRA : '!' ;" },
    { lexerHead: "channels { NAME }" },
    { lexerHead: "channels { HIDDEN }" },
    { lexerHead: "channels { EXTRA_MODE }", modes: "mode EXTRA_MODE;\nEXTRA : '!' ;" },
    { lexer: "extra : NAME ;" },
  ].map(inLexerGrammar),
].map((snippet) => ({ ...snippet, judgesLexer: true }));

const TOKEN_RULES = [
  "NAME : LETTER (LETTER | [0-9])* ;",
  "fragment LETTER : [a-zA-Z_] ;",
  "NUMBER : [0-9]+ ;",
  raw`STRING : '"' (~["\\\r\n] | '\\' .)* '"' ;`,
];

function ruleWriter(random) {
  const layOut = freeLayout(random, ":", ";");
  const decoration = random.pick([0, 0, 0.15]);
  let labels = 0;
  function item({ literal, token, rule, group, repeat }) {
    if (group) {
      const body = group.map(sequence).join(" | ");
      return (/^[\w']+$/.test(body) ? body : `(${body})`) + repeat;
    }
    const symbol = token ?? rule ?? `'${literal}'`;
    if (!random.chance(decoration)) return symbol;
    const label = `x${++labels}`;
    return random.pick([
      `${label}=${symbol}`,
      `${label}+=${symbol}`,
      `${label}=${symbol} {use($${label}.text);}`,
      `${symbol} {act();}`,
      `${symbol} /* note */`,
    ]);
  }
  const sequence = (items) => items.map(item).join(" ");
  return ({ name, alternatives, operators }) => {
    const isLabelled = random.chance(decoration);
    const isBinary = (items) => operators && items[0].rule && items.at(-1).rule;
    const way = (items, index) =>
      (isBinary(items) ? random.maybe(0.25, "<assoc=right> ") : "") +
      sequence(items) +
      (isLabelled ? ` # ${name}Way${index}` : "");
    return layOut(name, alternatives.map(way));
  };
}

function write(random) {
  const snippets = pickSnippets(random, features, [...parserFaults, ...lexerFaults]);
  const rules = skeleton(random, { groups: true, empty: true, recursion: 0.7, cycles: 0.06, extras: snippets.names });
  if (random.chance(0.9)) for (const items of rules[0].alternatives) items.push({ token: "EOF" });
  const parserRules = lines(rules.map(ruleWriter(random)), snippets.part("rules"));

  const isSplit = snippets.part("split").length > 0 || random.chance(0.1);
  const literals = [...new Set(parserRules.match(/'[^'\s\\]+'/g))].filter(
    (each) => !snippets.part("undeclared").includes(each),
  );
  const named = isSplit ? literals : random.sample(literals, random.below(3));
  const space = random.pick(["skip", "skip", "channel(HIDDEN)"]);
  const lexerRules = lines(
    named.map((each, index) => `T${index} : ${each} ;`),
    snippets.part("lexer"),
    TOKEN_RULES,
    random.maybe(0.95, raw`SPACE : [ \t\r\n]+ -> ${space} ;`),
    snippets.part("modes"),
  );

  const others = Object.fromEntries(snippets.part("far").map((text) => ["Far.g4", text]));
  const parser = (...header) => snippets.edited(lines(header, snippets.part("head")) + parserRules);
  if (!isSplit) return specimenOf(random, "Trial.g4", parser("grammar Trial;") + lexerRules, others);
  const lexer = lines("lexer grammar Words;", snippets.part("lexerHead")) + lexerRules;
  if (snippets.part("judgesLexer").length > 0 || random.chance(0.1)) return specimenOf(random, "Words.g4", lexer);
  const text = parser("parser grammar Trial;", "options { tokenVocab=Words; }");
  return specimenOf(random, "Trial.g4", text, { ...others, "Words.g4": lexer });
}

const HEADER = /(?:lexer\s+|parser\s+)?grammar\s+\w+\s*;/y;

function endOfFixedText(text, at, earlier) {
  HEADER.lastIndex = at;
  if (HEADER.test(text)) return HEADER.lastIndex;
  return text[at] === "{" && !/^(tokens|channels)$/.test(earlier.at(-1)?.text) ? endOfBraces(text, at) : undefined;
}

export const antlr = {
  write,
  lexicon: { comment: C_COMMENT, word: /'(?:\\.|[^'\\\n])*'|\[(?:\\.|[^\]\\])*\]|->|\+=|\.\.|\w+/, endOfFixedText },
  badNames: [
    "class",
    "int",
    "rule",
    "grammar",
    "fragment",
    "options",
    "returns",
    "mode",
    "EOF",
    "HIDDEN",
    "SKIP",
    "MORE",
    "DEFAULT_MODE",
    "x1",
    "a",
  ],
};
