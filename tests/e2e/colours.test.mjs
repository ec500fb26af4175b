// The TextMate grammars, run by VS Code's own tokenizer beside its own grammars for the host languages.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import test from "node:test";
import { root } from "../process/product.mjs";

const vscode = path.join(root, "tests/e2e/node_modules/code-server/lib/vscode");
const require = createRequire(path.join(vscode, "package.json"));
const textmate = require("vscode-textmate");
const oniguruma = require("vscode-oniguruma");
await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));

const sources = [`${vscode}/extensions/cpp`, `${vscode}/extensions/java`, `${root}/editors/vscode`]
  .flatMap((folder) => fs.readdirSync(`${folder}/syntaxes`).map((name) => `${folder}/syntaxes/${name}`))
  .map((file) => JSON.parse(fs.readFileSync(file, "utf8")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => sources.find(({ scopeName }) => scopeName === scope),
});
const grammars = {};
for (const name of ["bison", "antlr", "coco", "javacc"]) {
  grammars[name] = await registry.loadGrammar(`source.grammar.${name}`);
}

/** The scopes of each character of the text. */
function scopesOf(grammar, text) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopes = Array(line.length + 1).fill([]);
    for (const token of tokens) scopes.fill(token.scopes, token.startIndex, token.endIndex);
    return scopes;
  });
}

const kinds = {
  head: /^(entity.name.function|variable.other.enummember).definition/,
  rule: /^entity.name.function.reference/,
  token: /^variable.other.enummember/,
  keyword: /^keyword.control/,
  operator: /^keyword.operator/,
  empty: /^keyword.other.empty/,
  label: /^variable.parameter/,
  type: /^entity.name.type/,
  option: /^support/,
  string: /^string.quoted/,
  set: /^string.regexp/,
  comment: /^comment/,
  directive: /^keyword.other.directive/,
  edge: /^punctuation.section.embedded/,
};

/**
 * In the sample, «kind text» claims that the text has that kind of scope and is no host code. With any other word for
 * the kind, the text is host code and has a scope that contains the word.
 */
function check(language, sample) {
  const claims = [];
  let removed = 0;
  const text = sample.replace(/«(\S+) ([^»]+)»/g, (whole, kind, part, at) => {
    claims.push({ kind, part, start: at - removed });
    removed += whole.length - part.length;
    return part;
  });
  const scopes = scopesOf(grammars[language], text);
  for (const { kind, part, start } of claims) {
    for (const found of scopes.slice(start, start + part.length)) {
      const embedded = found.some((scope) => scope.startsWith("meta.embedded"));
      const holds = Object.hasOwn(kinds, kind)
        ? !embedded && kinds[kind].test(found.at(-1))
        : embedded && found.some((scope) => scope.includes(kind));
      assert.ok(holds, `${part} should be ${kind} but is ${found.join(" ")}, after:\n${text.slice(0, start)}`);
    }
  }
}

test("Bison", () => {
  check(
    "bison",
    String.raw`«comment /* »«directive grammar-ls:» start=sum */
«edge %{»
«keyword.control.directive.include.cpp #include» <vector>
«storage.type.built-in.primitive.cpp int» depth;
«edge %}»
«keyword %code» «option requires» «edge {» «storage.type struct» Node { int kind; }; «edge }»
«keyword %union»
{ «storage.type int» number; }
«keyword %define» «option api.value.type» {«block.cpp variant»}
«keyword %token» «type <std::map<int, int>>» «token number» «string "a number"»
  «token other»
%left «string '{'» '\''
%type <number> «rule sum»
«keyword %%»
«head sum»«label [all]»«operator :» «rule sum» '+' «token NUM»«label [n]»
    { «value $$» = «value $1» + «value $<number>3» + «value $n» + «value $[a.b]»; f(«value @1», «value @$»); }
  «operator |» «empty %empty» «keyword %prec» «token LOW» «comment // no semicolon»
«head a.b-c»
  : «token error» «head same-line»: «rule a.b-c» ; | «rule sum» ;
%token «token late»;
  «head indented»
  : «edge %?{» ok() «edge }» ;
«keyword %%»
int «entity.name.function.definition.cpp main»() { return 0; }`,
  );
});

test("Jison and Racc", () => {
  check(
    "bison",
    String.raw`«keyword %lex»
%%
«comment /* brackets */»
«set "{"»      return «string.quoted '{'»
«set ['"/*{]+» { return "}"; }
«keyword /lex»
%left «token PLUS»
%%
«head a» : b «operator ->» [«value $1»]
  | c {{ «value $$» = {}; }}
  | «rule d» «edge %{» if (x) { «edge %}» ;
«head b» : ;`,
  );
  check(
    "bison",
    `class Sum
«keyword rule»
  «head sum»: «token NUM» { result = "#{val[0]}" } «comment # it's {»
  «head other»: sum
end
«keyword ---- inner»
«storage.type def» next_token`,
  );
});

test("ANTLR", () => {
  check(
    "antlr",
    String.raw`«comment // »«directive grammar-ls:» k=2
«keyword parser grammar» «type Sum»;
«keyword options» { «option tokenVocab» = Words; }
«keyword tokens» { «head INDENT» }
«keyword import» «type Other»;
«keyword @parser::members» «edge {» «storage.type int» depth; «edge }»
«head sum»[«storage.type int»[] a] «keyword returns» [int v]
«keyword @init» { «value $v» = 0; }
  «operator :» <«option assoc»=right> «label left»=«rule sum»[«value $a»[0]] «string ';'» «label all»«operator +=»«token NUM» # «label Add»
  | {«block.java ok()»}«operator ?» «operator ~»«token NUM»«operator *?»
  ;
  «keyword catch» [Exception e] { }
«head unfinished» : sum
«head next» : ;
«keyword mode» Inside;
«keyword fragment»
«head Été» : «set [{'"/*»\]«set ]» 'a'«operator ..»'z' ;
«head SPACE» : ' ' «operator ->» «option channel»(«token HIDDEN»), «option popMode» ;`,
  );
});

test("Coco/R", () => {
  check(
    "coco",
    String.raw`«comment // »«directive grammar-ls:» k=2
«keyword $namespace=Sums»
«keyword.control using» System; // COMPILER
«keyword COMPILER» «type Sum»
  «storage.type string» word = «string.quoted "TOKENS"»;
«keyword CHARACTERS» «head digit» «operator =» «string '0'»«operator ..»'9' + "\"".
«keyword TOKENS» «head number» = «token digit» {digit} «keyword CONTEXT» (".").
«keyword COMMENTS» «keyword FROM» «string "/*"» TO "*/" «keyword NESTED»
«keyword PRODUCTIONS» /* /* nested */ «comment still» */
  «head Sum»<«storage.modifier out» int n> «edge (.» «storage.type int» m; «edge .)»
  = «keyword IF»(«block.cs f(a) > 0») «rule Term»«edge <.» a > b «edge .>» (. if (m) { .) «token number» (. } .) «operator |» «keyword SYNC» ".".
  «head Unfinished» = «keyword ANY»
  «head Term» = (. n = 1«edge .)» (. f(".)"); /* .) */ «edge .)».
«keyword END» «type Sum».`,
  );
});

test("JavaCC and JJTree", () => {
  check(
    "javacc",
    String.raw`«comment // »«directive grammar-ls:» k=2
«keyword options» { «option STATIC» = false; }
«keyword PARSER_BEGIN»(«type Sum»)
class «entity.name.type.class.java Sum» { String s = "PARSER_END(Sum)"; }
«keyword PARSER_END»(«type Sum»)
«keyword TOKEN_MGR_DECLS» : { «storage.type int» depth; }
<«type INSIDE»> «keyword TOKEN» [«keyword IGNORE_CASE»] : {
  <«head NUM»: (<«token DIGIT»>)«operator {1,9}» «string ">"»> { «block.java depth++»; } : «type DEFAULT»
«operator |» <#«head DIGIT»: «operator ~»«set [»"]", "0"«set -»"9"]>
}
«type List»<Node> «head sum»(«storage.type int» n) throws Bad «label #Sum»(«block.java >1») :
{ «storage.type int»[] a = {1};{}}
{
  «keyword LOOKAHEAD»(2, «rule term»(), { «block.java a < b» }) «label t»=<«token NUM»> [ «rule term»(«block.java f(a) < 1») ] ( «rule term»() «label #Add» )«operator *»
| «keyword try» { «rule term»() } «keyword catch» (Bad e) { «keyword.control return»; } «keyword finally» { «block.java f()»; }
}
«keyword JAVACODE» void «head skip»() { «keyword.control while» (a < b) {} }
void «head term»() : {} { <«token EOF»> }`,
  );
});

// Each has balanced braces, apart from those in literals and comments.
const actions = [
  String.raw`f("}", '}', '\'', "\"}", '"', "\\");`,
  "/* } \n { { */ // }\n",
  "if (a) { if (b) {\n} }",
  "if (a < b) return",
  "struct Open",
  "f(a,",
  "\n#define OPEN (\n#if 0\n",
  "n = 1'000;",
  'puts("a\\\n}");',
  'R"x(" }\n)x"',
  'path = @"c:\\";',
  "f('a }', 'b');",
  "pass # don't ",
  '"""\n } "\n"""',
  "s.replace(/[}'\"]\\/*/g, `}${a}`)",
  "n = a / b;",
  "let a: &'a str = b;",
  '"unclosed\n',
];

test("an action ends at its brace, whatever its language", () => {
  for (const code of actions) {
    const action = `«edge {» ${code} «edge }»`;
    check("bison", `%code ${action}\n%%\na: ${action} «string 'b'» / c ;\n«head next»: ;`);
    check("antlr", `@members ${action}\na: ${action} «string 'b'» ;\n«head next»: ;`);
    check("javacc", `void a() : { ${code} } { ${action} «string "b"» }\nvoid «head next»() : {} {}`);
  }
});

test("an action that is left open ends with Bison's section", () => {
  check("bison", "%union { struct {\n«keyword %%»\n«head a»: { {\n«keyword %%»\n«primitive.cpp int» n;");
  check("bison", "%{\nint f() {\n«keyword %%»\n«head a»: ;");
});

test("the grammars for C++ and Java cannot run past their block", async () => {
  const fragments = ["class A {", "class A { void f() { g(", "class A { int a[] = {", "/* open", "enum E {"];
  for (const code of fragments) {
    for (const host of ["source.cpp", "source.java"]) {
      const alone = scopesOf(await registry.loadGrammar(host), `${code}\nnext`);
      assert.ok(alone.at(-2).length > 1, `${host} is left inside of ${code}`);
    }
  }
  for (const code of [...fragments, ...actions.filter((code) => !code.includes("unclosed"))]) {
    check("bison", `%{\n${code}\n  «edge %}»\n%%\n«head a»: ;`);
    check("javacc", `PARSER_BEGIN(A)\n${code}\n  «keyword PARSER_END»(A)\nvoid «head a»() : {} {}`);
  }
  check("bison", "%{ struct A { «edge %}» «keyword %token» A\n%{\nf(\n«storage.type int» n; «edge %}»");
  check("bison", '%{\nf("%}"); // %}\n/* %}\n * %}\n */\n«primitive.cpp int» n;\n«edge %}»');
  check("javacc", "PARSER_BEGIN(A) class A { «keyword PARSER_END»(A) void «head a»() : {} {}");
});

test("no long line is slow", () => {
  const openings = {
    bison: ["", "%lex\n", "%%\na: ", "%%\na: {"],
    antlr: ["", "a: ", "A: ", "a: {"],
    coco: ["", "TOKENS ", "PRODUCTIONS A = ", "PRODUCTIONS A = (. "],
    javacc: ["", "TOKEN: { <A: ", "void a(): {} { "],
  };
  for (const [language, starts] of Object.entries(openings)) {
    for (const start of starts) {
      for (const piece of ["a", "A", "a ", " ", "a.", "'", '"', '\\"', "<", "$<", "=/[", "a /*", "\\"]) {
        const began = process.cpuUsage();
        scopesOf(grammars[language], start + piece.repeat(2000 / piece.length));
        assert.ok(process.cpuUsage(began).user < 1e6, `${language}: ${start}${piece}…`);
      }
    }
  }
});
