// Code actions and renames, from one session of the language server.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Client } from "../../process/product.mjs";
import { textOf } from "./specimen.mjs";
import { isName, replaced } from "./tokens.mjs";

const PATIENCE_MS = 60_000;
const PLACES_OF_EACH_SORT = 4;
const MOST_FINDINGS = 12;
const RENAMED_SYMBOLS = 3;
const NAMES_OF_NO_NOTATION = ["two words", "9lives", "a'", "a_b", "a-b", "é", "a:b", "_a", "<a>"];

export class ServerFailure extends Error {}

export class Editor {
  #client;
  #notation;

  constructor(notation) {
    this.#notation = notation;
  }

  /** Opens the file, and returns what `work(client, diagnostics)` gives. Throws ServerFailure. */
  async with(file, text, work) {
    const timer = setTimeout(() => this.stop(), PATIENCE_MS);
    try {
      const client = this.#client ?? (await this.#start());
      const uri = (client.uri = pathToFileURL(file).href);
      client.notify("textDocument/didOpen", { textDocument: { uri, languageId: "", version: 1, text } });
      const { params } = await client.next((message) => message.params?.uri === uri && message.params.diagnostics);
      const result = await work(client, params.diagnostics);
      client.notify("textDocument/didClose", { textDocument: { uri } });
      return result;
    } catch (error) {
      if (this.#client && !this.#client.process.stdout.destroyed) throw error;
      this.stop();
      throw new ServerFailure("the server died or hung");
    } finally {
      clearTimeout(timer);
    }
  }

  #start() {
    this.#client = new Client();
    this.#client.process.stdin.on("error", () => {});
    return this.#client.initialize({ initializationOptions: { notation: this.#notation } });
  }

  stop() {
    this.#client?.process.kill("SIGKILL");
    this.#client = undefined;
  }
}

function positionAt(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

function edited(specimen, { changes }) {
  const files = { ...specimen.files };
  for (const [uri, edits] of Object.entries(changes ?? {})) {
    const name = path.basename(fileURLToPath(uri));
    const lineStarts = [0, ...[...files[name].matchAll(/\n/g)].map(({ index }) => index + 1)];
    const offsetOf = ({ line, character }) => (lineStarts[line] ?? files[name].length) + character;
    const spans = edits.map(({ range, newText }) => ({
      start: offsetOf(range.start),
      end: offsetOf(range.end),
      newText,
    }));
    for (const span of spans.sort((a, b) => a.start - b.start).reverse())
      files[name] = replaced(files[name], span, span.newText);
  }
  return { ...specimen, files };
}

/** Findings, heads of rules, names, signs, and runs of tokens. */
async function rangesToTry(client, diagnostics, text, tokens, random) {
  const some = (items) => random.sample(items, PLACES_OF_EACH_SORT);
  const range = (start, end) => ({ start: positionAt(text, start), end: positionAt(text, end) });
  const { result: symbols } = await client.ask("documentSymbol");
  const heads = (symbols ?? []).map((symbol) => (symbol.selectionRange ?? symbol.location.range).start);
  const signs = tokens.filter((token) => /^[|/*+?()[\]{}]$/.test(token.text));
  const runs = some([...tokens.keys()]).map((i) => tokens.slice(i, i + 1 + random.below(4)));
  return [
    ...random.sample(diagnostics, MOST_FINDINGS).map((finding) => finding.range),
    ...some(heads).map((start) => ({ start, end: start })),
    ...[...some(tokens.filter(isName)), ...some(signs)].map(({ start }) => range(start, start)),
    ...runs.map((run) => range(run[0].start, run.at(-1).end)),
  ];
}

/** The results of the enabled code actions, as [{title, result}]. One that is refused has none. */
export async function codeActions(client, diagnostics, specimen, tokens, random) {
  const results = [];
  const seen = new Set();
  for (const range of await rangesToTry(client, diagnostics, textOf(specimen), tokens, random)) {
    const { result: actions } = await client.ask("codeAction", { range, context: { diagnostics: [] } });
    for (const action of actions ?? []) {
      const key = action.kind.startsWith("source") ? action.kind : JSON.stringify([action.title, range]);
      if (action.disabled || seen.has(key)) continue;
      seen.add(key);
      const edit = action.edit ?? (await client.request("codeAction/resolve", action)).result?.edit;
      if (edit) results.push({ title: action.title, result: edited(specimen, edit) });
    }
  }
  return results;
}

/** The results of renames to a good name, to a doubtful one and to one that is taken, as [{title, result}]. */
export async function renames(client, specimen, tokens, badNames, random) {
  const names = tokens.filter(isName);
  const results = [];
  for (const { text, start } of random.sample(names, RENAMED_SYMBOLS)) {
    const otherCase = /^[a-z]/.test(text) ? "Fresh" : "fresh";
    const newNames = {
      "a good name": /^[a-z]/.test(text) ? "fresh" : "FRESH",
      "a reserved name": random.pick(badNames),
      "an odd name": random.pick([otherCase, otherCase, ...NAMES_OF_NO_NOTATION]),
      "a name in use": random.pick(names).text,
    };
    for (const [sort, newName] of Object.entries(newNames)) {
      const { result: edit } = await client.ask("rename", { position: positionAt(textOf(specimen), start), newName });
      if (edit)
        results.push({ title: `Rename \`${text}\` to ${sort}, \`${newName}\``, result: edited(specimen, edit) });
    }
  }
  return results;
}
