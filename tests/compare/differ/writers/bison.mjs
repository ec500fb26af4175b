import { skeleton } from "../skeleton.mjs";
import { endOfBraces } from "../tokens.mjs";
import { C_COMMENT, QUOTED, freeLayout, lines, pickSnippets, specimenOf } from "./parts.mjs";

const raw = String.raw;
const declared = (head, rules = "extra: EXTRA ;") => ({ head, rules });
const typed = (head, rules) => ({ head, rules, typed: true });

const features = [
  "extra: NAME { enter(); } '=' NUMBER { leave(); } | NAME { enter(); } ':' ;",
  "extra: error ';' { yyerrok; } | NAME ';' ;",
  "extra: NAME ;\nextra: NAME NUMBER ;",
  "extra: NAME | NAME ',' extra",
  "extra: NAME ; | NUMBER ;;",
  "extra: extra.b-c ;\nextra.b-c: NAME | NAME NUMBER ;",
  raw`extra: '\n' | '\'' | '\x41' | '\101' NAME | "undeclared" ;`,
  `extra: NAME { if (a) { puts("}"); } /* } */ c = '}'; } ;`,
  "extra: NAME[a] NUMBER[b] { use(@a, @b, @$, @2); } | NAME STRING { use(@NAME); } ;",
  "extra: extra_b NAME { use(@extra_b, @[extra_b]); } ;\nextra_b: NUMBER ;",
  "extra: NAME | extra_b ;\nextra_b: extra_b NUMBER ;",
  "extra: NAME ;\nextra_unused: NUMBER ;",
  "extra: NAME | extra ;",
  "extra: extra_b extra NAME | NUMBER ;\nextra_b: %empty | ',' ;",
  "extra: NAME %prec EXTRA_UNDECLARED ;",
  "extra: EXTRA ;\n%token EXTRA;",
  declared('%token EXTRA 400 "extra word"', 'extra: EXTRA NAME | "extra word" NUMBER ;'),
  declared('%token EXTRA _("extra word")'),
  declared("%token EXTRA\n%token EXTRA"),
  declared("%nterm extra", "extra: NAME ;"),
  declared("%type <number> extra_nowhere", "extra: NAME ;"),
  declared(
    "%precedence EXTRA_THEN\n%precedence EXTRA_ELSE",
    "extra: '?' extra %prec EXTRA_THEN | '?' extra EXTRA_ELSE extra | NAME ;",
  ),
  declared("%nonassoc EXTRA_IS\n%right EXTRA_TO", "extra: extra EXTRA_IS extra | extra EXTRA_TO extra | NAME ;"),
  declared("%destructor { drop(); } extra\n%printer { show(); } extra", "extra: NAME | NAME NAME ;"),
  { head: '%{\nstatic const char *extra = "%% }";\n%}\n%code requires { struct extra { int a; }; }\n%locations' },
  { head: '%{\n/* This ends at %} below. */\nconst char *extra = "%}";\n%}' },
  { head: "/* This file is a part of the\n   package extra\n   and is free. */" },
  { head: "%no_lines\n%token_table" },
  declared("%token EXTRA 126", 'extra: EXTRA "~" ;'),
  declared("%token '~' \"extra\"\n%left '~'", 'extra: extra "extra" extra | NAME ;'),
  typed("%type <std::map<int,\n  int>> extra", "extra: NAME { use($<node->text>1); } ;"),
  typed("%type <number> extra", "extra: extra '+' NUMBER { $$ = $1 + $3; } | NUMBER ;"),
  typed("%type <number> extra", "extra[sum]: extra[left] '+' NUMBER { $sum = $left + $NUMBER; } | NUMBER ;"),
  typed(
    "%type <number> extra extra_b",
    "extra: extra_b ';' { $extra = $extra_b; } ;\nextra_b: NUMBER | NUMBER '!' { $$ = -$1; } ;",
  ),
  typed("%type <text> extra", "extra: NAME { $<number>$ = 1; } NAME { $$ = pick($<number>2, $3); } | NAME ;"),
  typed("%type <text> extra", "extra: NAME <number>{ $$ = $<number>0; } ';' { $$ = pick($2); } ;"),
];

const faults = [
  "extra: extra_missing ;",
  "extra: EXTRA_MISSING ;",
  "extra: NAME ;\nNUMBER: NAME ;",
  "extra: NAME ;\nerror: NAME ;",
  "extra: NAME ;\n'x': NAME ;",
  "extra: %empty NAME ;",
  "extra: %empty %empty ;",
  "extra: NAME %prec NAME %prec NUMBER ;",
  "extra: NAME %prec start ;",
  "extra: NAME %prec ;",
  "extra: NAME %dprec 1 %dprec 2 ;",
  "extra: NAME %dprec 0 ;",
  "extra: NAME { use($2); } ;",
  "extra: NAME { use(@3); } NUMBER ;",
  "extra: NAME { use($missing); } ;",
  "extra: NAME NAME { use($NAME); } ;",
  "extra: NAME[a] { use($NAME); } ;",
  "extra: { use($a); } NAME[a] ;",
  "extra: NAME[a b] ;",
  "extra: NAME[] ;",
  ...[
    "''",
    "'ab'",
    raw`'\q'`,
    raw`'\0'`,
    raw`'\777'`,
    "'é'",
    "'a",
    '"open',
    raw`"\q"`,
    "NAME*",
    "NAME?",
    "(NAME | NUMBER)",
    "NAME, NUMBER",
    "12",
    "1st",
    "NAME /* open",
    "NAME { open();",
    'NAME { puts("open);\n}',
    "%missing",
  ].map((body) => `extra: ${body} ;`),
  "extra NAME ;",
  "extra = NAME ;",
  "extra: NAME ;\n: NUMBER ;",
  "extra: extra_é ;\nextra_é: NAME ;",
  declared("%token extra", "extra: NAME ;"),
  declared("%left extra", "extra: NAME ;"),
  declared("%nterm EXTRA\n%token EXTRA"),
  declared("%nterm extra_b", "extra: extra_b ;"),
  declared("%nterm 'x'", "extra: NAME ;"),
  declared('%nterm extra "alias"', "extra: NAME ;"),
  declared("%left EXTRA\n%right EXTRA"),
  declared("%left EXTRA EXTRA"),
  declared("%token EXTRA 500 EXTRA_B 500"),
  declared("%token EXTRA 500\n%token EXTRA 501"),
  declared("%token EXTRA 99999999999"),
  declared("%token EXTRA\n%destructor { a(); } EXTRA\n%destructor { b(); } EXTRA"),
  declared("%token", "extra: NAME ;"),
  { head: "%missing" },
  { head: "%parse_param { int extra }" },
  declared("%token EXTRA 126", "extra: EXTRA '~' ;"),
  declared("%token '~' 300", "extra: '~' ;"),
  typed("%type <number> extra", "extra: NAME { use($<list<int>>1); } ;"),
  ...["allow shift-reduce-conflict", "target=ll", "start=start"].map((directive) =>
    declared("%expect 0", `// grammar-ls: ${directive}\nextra: extra '~' extra | NAME ;`),
  ),
  typed("%type <number> extra\n%type <text> extra", "extra: NUMBER ;"),
  typed("", "extra: NUMBER { $$ = $1; } ;"),
  typed("%type <number> extra", "extra: ';' { $$ = $1; } ;"),
  typed("%type <number> extra", "extra: NUMBER { $$ = 1; } ';' { $$ = 2; } ;"),
  typed("%type <number> extra", "extra: { one(); } NUMBER { $$ = $1; } ;"),
  ...["missing", "NAME"].map((name) => ({ edit: (text) => `%start ${name}\n${text.replace(/^%start.*\n/m, "")}` })),
  {
    edit: (text) =>
      `%start endless\n${text.replace(/^%start.*\n/m, "").replace("%%\n", "%%\nendless: NAME endless ;\n")}`,
  },
  { edit: (text) => text.replace(/^%%\n/m, "") },
  { edit: (text) => text.replace(/^%%\n[^]*/m, "%%\n") },
];

function precedence(random, operators, spell) {
  const levels = [];
  for (const sign of operators.toReversed()) {
    if (levels.length > 0 && random.chance(0.3)) levels[levels.length - 1] += ` ${spell(sign)}`;
    else levels.push(`%${random.pick(["left", "left", "left", "right", "nonassoc"])} ${spell(sign)}`);
  }
  return [...levels, "%precedence UNARY"];
}

function write(random) {
  const snippets = pickSnippets(random, features, faults);
  const rules = skeleton(random, { groups: false, empty: true, recursion: 0.8, cycles: 0.15, extras: snippets.names });
  const isTyped = snippets.part("typed").length > 0 || random.chance(0.2);
  const hasAliases = random.chance(0.5);
  const actionRate = random.pick([0, 0, 0.3]);
  const keywords = new Set();
  function spell(literal) {
    if (literal.length === 1) return `'${literal}'`;
    keywords.add(literal);
    return hasAliases && random.chance(0.7) ? `"${literal}"` : literal.toUpperCase();
  }

  const operators = rules.find((rule) => rule.operators)?.operators;
  const levels = operators && random.chance(0.9) ? precedence(random, operators, spell) : [];
  function way(items, rule) {
    const words = items.map(({ literal, token, rule }) => token ?? rule ?? spell(literal));
    if (items.length === 0) words.push(random.pick(["%empty", "/* nothing */", ""]));
    const isPrefixOperation = rule.operators && items.length === 2 && items[0].literal;
    if (isPrefixOperation && levels.length > 0) words.push(random.maybe(0.7, "%prec UNARY"));
    const valued = items.flatMap((item, index) => (item.literal ? [] : `$${index + 1}`));
    words.push(random.maybe(actionRate, random.pick(["{ act(); }", `{ $$ = make(${valued.join(", ")}); }`])));
    return words.filter(Boolean).join(" ");
  }
  const layOut = freeLayout(random, ":", random.chance(0.9) ? ";" : "");
  const hasStart = random.chance(0.4);
  const written = (hasStart ? random.sample(rules) : rules).map((rule) =>
    layOut(
      rule.name,
      rule.alternatives.map((items) => way(items, rule)),
    ),
  );

  const tag = (name) => (isTyped ? ` <${name}>` : "");
  const text = lines(
    isTyped && "%union { int number; char *text; }",
    `%token${tag("text")} NAME STRING`,
    `%token${tag("number")} NUMBER`,
    [...keywords].map((word) => `%token ${word.toUpperCase()}${hasAliases ? ` "${word}"` : ""}`),
    isTyped &&
      `%type <number> ${[...rules.map(({ name }) => name), ...snippets.names.filter((name) => snippets.part("typed").length === 0 && name)].join(" ")}`,
    levels,
    snippets.part("head"),
    hasStart && "%start start",
    "%%",
    written,
    snippets.part("rules"),
    random.maybe(0.3, "%%\nint main(void) { return yyparse(); }"),
  );
  return specimenOf(random, "trial.y", snippets.edited(text));
}

function endOfFixedText(text, at, earlier) {
  if (text[at] === "{") return endOfBraces(text, at);
  if (text.startsWith("%{", at)) return text.includes("%}", at) ? text.indexOf("%}", at) + 2 : text.length;
  return text.startsWith("%%", at) && earlier.some((token) => token.text === "%%") ? text.length : undefined;
}

export const bison = {
  write,
  lexicon: { comment: C_COMMENT, word: new RegExp(`${QUOTED.source}|<\\w*>|%%|%?[\\w.][\\w.-]*`), endOfFixedText },
  badNames: ["error", "YYEOF", "YYerror", "YYUNDEF", "$accept", "%empty", "a.b", "a-b", "-a", "UNARY", "a", "left"],
};
