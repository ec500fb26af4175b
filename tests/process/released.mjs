// What programs, editor set-ups and stored files can rely on, as a value that two executables can be compared by.
// `node released.mjs` prints it for GLS_EXECUTABLE; tests/data/released.json is that of fa2c802, with format version 1.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { Client, gls, glsJson, scratch } from "./product.mjs";

const { write } = scratch();
const COMMANDS = "check sets table explain diagram fix format convert parse generate".split(" ");
const CONFLICTED = "S -> a b | a c | T\nT -> t\n";

/** Grammars as people have stored them: with each directive, and with liberties that the tools do not allow. */
const STORED = {
  "options.grammar": "// grammar-ls: notation=arrow start=S,U target=lr k=2 epsilon=nil\nS -> S a | nil\nU -> u\n",
  "compact.txt": "# grammar-ls: compact=yes words=id\nS->idS|(S)|id\n",
  "brackets.bnf":
    "// grammar-ls: parentheses=operators brackets=operators braces=terminals leading-bar=ignored terminator=semicolon\n" +
    '<s> ::=\n | ( "a" | "b" ) [ "c" ] { ;\n',
  "inputs.ebnf":
    "/* grammar-ls: characters=no skip=NOTE */\n/* grammar-ls: accept a #x\n*/\n/* grammar-ls: allow missing-factoring */\n" +
    "s ::= 'a' | 'a' [0-9]\nNOTE ::= /#x/\n",
  "loose.gbnf": 'start ::= my_word\n  | \'b\' "c"\n  "d"\nmy_word ::= [a-z]+\n',
  "loose.pgen": "s: NAME? t\n  | NUMBER\nt: ';' |\n",
  "loose.abnf": '; grammar-ls: notation=abnf\ntop = \'a\' | b_c\nb_c := "b""c"\ntop = "d"\n',
  "loose.y": "# A note\nsum: sum '+' NUM | 'id' | ε;\n",
  "Loose.g4": "grammar Loose;\ns : class \"x\" # One | [a] ;\nclass : 'c' ;\nclass : '' ;\n",
  "loose.atg": "COMPILER S\nPRODUCTIONS\nS = T 'ab'.\nT = \"a b\".\nT = .\n",
};

/** The paths to all keys in a value. */
function keysOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((element) => keysOf(element, `${path}[]`));
  if (value === null || typeof value !== "object") return [];
  return Object.entries(value).flatMap(([key, inner]) => [`${path}.${key}`, ...keysOf(inner, `${path}.${key}`)]);
}
const distinct = (words) => [...new Set(words)].sort();

function commandLine() {
  const file = write("conflicted.grammar", CONFLICTED);
  const wordsOfHelp = (command) =>
    gls([command, "--help"]).stdout.match(/--[\w-]+|[\w-]+(?=[|,}]\w|})|(?<=\w\|)[\w-]+/g);
  const keysFrom = (command, ...more) => distinct(keysOf(glsJson(command, file, ...more)));
  const statusOf = (...words) => gls(words).status;
  const [{ tool }] = JSON.parse(gls(["check", "--format", "sarif", file]).stdout).runs;
  return {
    flags: Object.fromEntries(COMMANDS.map((command) => [command, distinct(wordsOfHelp(command))])),
    codes: tool.driver.rules.map(({ id }) => id),
    keys: {
      ...Object.fromEntries(["check", "sets", "table", "explain"].map((command) => [command, keysFrom(command)])),
      accepted: keysFrom("parse", "--text", "a b"),
      rejected: keysFrom("parse", "--text", "a"),
    },
    statuses: {
      fine: statusOf("check", write("fine.grammar", "S -> a\n")),
      found: statusOf("check", file),
      sets: statusOf("sets", file),
      rejected: statusOf("parse", file, "--text", "a"),
      unreadable: statusOf("check", `${file}.missing`),
      usage: statusOf("check", "--missing", file),
    },
  };
}

async function server() {
  const settings = {
    notation: "arrow",
    start: "T",
    target: "lr",
    k: 2,
    epsilon: "t",
    maxFindings: 5,
    inlayHints: false,
    codeLens: false,
  };
  const client = await new Client().initialize({ initializationOptions: settings });
  await client.open("file:///conflicted.grammar", CONFLICTED);
  const ask = async (method, params) =>
    (await client.request(`grammar-ls/${method}`, { textDocument: { uri: client.uri }, ...params })).result;
  const { notation, start, target, k } = await ask("status");
  const requests = {
    status: {},
    setOption: { name: "k", value: "3" },
    overview: {},
    rule: { rule: "S" },
    why: { rule: "S", token: "a" },
    parse: { text: "" },
    export: { what: "table", format: "csv" },
  };
  const keys = {};
  for (const [method, params] of Object.entries(requests)) keys[method] = distinct(keysOf(await ask(method, params)));
  await client.stop();
  return { settings: { notation, start: String(start), target, k }, keys };
}

function storedGrammar(name) {
  const file = write(name, STORED[name]);
  const [{ notation, target, diagnostics }] = glsJson("check", file).files;
  const unread = diagnostics.filter(({ code }) => /syntax|bad-directive|not-a-grammar|failed-example/.test(code));
  const { start, rules } = glsJson("sets", file);
  const sets = rules.map(({ name, first, follow }) => `${name}: ${first.join(" ")} / ${follow.join(" ")}`);
  return { notation, target, unread: unread.length, start: String(start), sets: sets.join("; ") };
}

export async function describe() {
  const stored = Object.fromEntries(Object.keys(STORED).map((name) => [name, storedGrammar(name)]));
  return { commandLine: commandLine(), server: await server(), stored };
}

if (fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) console.log(JSON.stringify(await describe()));
