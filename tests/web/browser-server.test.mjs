// The server's workers in a real browser, with a client that decides when a file arrives and when a request is dropped.
import assert from "node:assert/strict";
import { EventEmitter, on, once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import { after, before, test } from "node:test";
import { root, slowGrammar } from "../process/product.mjs";
import { startBrowser } from "./browser.mjs";

const { buildSync } = createRequire(`${root}/wasm/package.json`)("esbuild");
const entryPoints = [`${root}/wasm/src/browser-server.ts`];
const [bundle] = buildSync({ entryPoints, bundle: true, globalName: "gls", write: false }).outputFiles;
const workerScript = fs.readFileSync(`${root}/build/wasm/dist/browser-worker.js`, "utf8");

const capabilities = {
  window: { workDoneProgress: true },
  workspace: { applyEdit: true },
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      resolveSupport: { properties: ["edit"] },
      dataSupport: true,
    },
  },
};

/** Runs in the page. */
function startServer(workerScript) {
  const withBytes = ({ text, ...entry }) => ({ ...entry, bytes: new TextEncoder().encode(text) });
  globalThis.Worker = class extends Worker {
    postMessage(data) {
      this.hasSearched ||= data.messages?.some(({ method }) => method === "codeAction/resolve");
      super.postMessage(data);
    }
    terminate() {
      if (this.hasSearched) globalThis.receive({ searcherEnded: true });
      super.terminate();
    }
  };
  globalThis.connection = globalThis.gls.startBrowserServer({
    workerUrl: URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" })),
    wasm: fetch("grammar-ls.wasm").then((response) => response.arrayBuffer()),
    load: async (path) => (await globalThis.load(path)).map(withBytes),
    receive: (message) => globalThis.receive(message),
    fail: (reason) => globalThis.receive({ failure: reason }),
  });
}

class Client {
  received = [];
  #news = new EventEmitter();
  #id = 0;

  /** No file arrives before `deliverFiles` is called. One whose text is an Error cannot be read. */
  static async start(context, files = {}) {
    const self = new Client();
    const delivery = new Promise((resolve) => (self.deliverFiles = resolve));
    const entriesAt = (path) => {
      if (files[path] instanceof Error) throw files[path];
      if (path in files) return [{ path, kind: "f", time: 0, text: files[path] }];
      const inside = Object.keys(files).filter((each) => each.startsWith(`${path}/`));
      const names = inside.map((each) => each.slice(path.length + 1).split("/"));
      const entries = [...new Set(names.map(([name, below]) => (below ? "d" : "f") + name))];
      return [{ path, kind: entries.length > 0 ? "d" : "", time: 0, entries }];
    };
    ({ page: self.page } = await site.open(`${site.address}page.css`));
    context.after(() => self.page.close());
    self.wantsFile = once(self.#news, "wanted");
    await self.page.exposeFunction("load", async (path) => {
      self.#news.emit("wanted");
      await delivery;
      return entriesAt(path);
    });
    await self.page.exposeFunction("receive", (message) => {
      self.received.push(message);
      self.#news.emit("message");
    });
    await self.page.addScriptTag({ content: bundle.text });
    await self.page.evaluate(startServer, workerScript);
    await self.ask("initialize", { processId: null, rootUri: "file:///w", capabilities });
    return self;
  }

  send(...messages) {
    return this.page.evaluate((all) => all.forEach((each) => globalThis.connection.send(each)), messages);
  }

  /** Whether it has come already or not. */
  async find(wanted) {
    const news = on(this.#news, "message", { signal: AbortSignal.timeout(90_000) });
    while (!this.received.some(wanted)) await news.next();
    await news.return();
    return this.received.find(wanted);
  }

  request(method, params) {
    return { id: ++this.#id, method, params };
  }

  answerTo({ id }) {
    return this.find((message) => message.id === id && !message.method);
  }

  async ask(method, params) {
    const request = this.request(method, params);
    await this.send(request);
    return this.answerTo(request);
  }

  sent(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }
}

const uri = "file:///w/Main.g4";
const main = "grammar Main;\nimport Parts;\ns : part EOF ;\n";
const imported = {
  "/w/imports/Parts.g4": "grammar Parts;\nimport Words;\npart : word ;\n",
  "/w/imports/Words.g4": "grammar Words;\nword : 'imported' ;\n",
};
const opening = (uri, text) => ({
  method: "textDocument/didOpen",
  params: { textDocument: { uri, languageId: "", version: 1, text } },
});
const typing = (uri, text) => ({
  method: "textDocument/didChange",
  params: { textDocument: { uri, version: 2 }, contentChanges: [{ text }] },
});
const cancelling = ({ id }) => ({ method: "$/cancelRequest", params: { id } });
const at = (uri, line, character) => ({ textDocument: { uri }, position: { line, character } });

let site;
before(async () => (site = await startBrowser("chromium")));
after(() => site.stop());

async function hoverBeforeTheFiles(context, files) {
  const client = await Client.start(context, files);
  const hover = client.request("textDocument/hover", at(uri, 2, 0));
  await client.send(opening(uri, main), hover);
  await client.wantsFile;
  return { client, hover };
}

test("a hover and the findings wait for the imports, and for theirs", async (context) => {
  const { client, hover } = await hoverBeforeTheFiles(context, imported);
  client.deliverFiles();
  assert.match((await client.answerTo(hover)).result.contents.value, /FIRST.*imported/);
  await client.find(({ method }) => method === "textDocument/publishDiagnostics");
  for (const { diagnostics } of client.sent("textDocument/publishDiagnostics")) assert.deepEqual(diagnostics, []);
});

for (const [name, files] of Object.entries({ missing: {}, unreadable: { "/w/Parts.g4": new Error("no access") } })) {
  test(`an import that is ${name} ends the wait, with its finding`, async (context) => {
    const { client, hover } = await hoverBeforeTheFiles(context, files);
    client.deliverFiles();
    assert.match((await client.answerTo(hover)).result.contents.value, /FIRST.*part/);
    const { params } = await client.find(({ method }) => method === "textDocument/publishDiagnostics");
    assert.match(params.diagnostics[0].message, /Parts/);
  });
}

test("a request that waits can be cancelled", async (context) => {
  const { client, hover } = await hoverBeforeTheFiles(context, imported);
  await client.send(cancelling(hover));
  assert.equal((await client.answerTo(hover)).error?.code, -32800);
});

test("a request that waits is not answered for a later text", async (context) => {
  const { client, hover } = await hoverBeforeTheFiles(context, imported);
  await client.send(typing(uri, `\n${main}`));
  assert.equal((await client.answerTo(hover)).error?.code, -32801);
});

test("a rename and a search for symbols reach the closed files at their first try", async (context) => {
  const parts = "file:///w/Parts.g4";
  const client = await Client.start(context, { "/w/Main.g4": main, "/w/far/down/deep.bnf": "<depth> ::= x\n" });
  const rename = client.request("textDocument/rename", { ...at(parts, 1, 0), newName: "piece" });
  const symbols = client.request("workspace/symbol", { query: "depth" });
  await client.send(opening(parts, "grammar Parts;\npart : 'x' ;\n"), rename, symbols);
  await client.wantsFile;
  client.deliverFiles();
  assert.deepEqual(Object.keys((await client.answerTo(rename)).result.changes).sort(), [uri, parts]);
  assert.match((await client.answerTo(symbols)).result[0]?.name ?? "", /depth/);
});

test("another document does not wait for those imports, nor for a search of the workspace", async (context) => {
  const { client } = await hoverBeforeTheFiles(context, imported);
  const other = "file:///w/other.grammar";
  await client.send(client.request("workspace/symbol", { query: "" }), opening(other, "S -> a\n"));
  assert.match((await client.ask("textDocument/hover", at(other, 0, 0))).result.contents.value, /FIRST: a/);
  assert.deepEqual(client.sent("textDocument/publishDiagnostics"), [{ uri: other, version: 1, diagnostics: [] }]);
});

test("a shutdown ends the wait", async (context) => {
  const { client, hover } = await hoverBeforeTheFiles(context, imported);
  assert.equal((await client.ask("shutdown")).result, null);
  assert.equal((await client.answerTo(hover)).error?.code, -32800);
});

test("a rename goes by the files as they are after the news of a change", async (context) => {
  const files = { "/w/Parts.g4": "grammar Parts;\npart : 'x' ;\n" };
  const { client } = await hoverBeforeTheFiles(context, files);
  client.deliverFiles();
  const linesToRename = async (...news) => {
    const rename = client.request("textDocument/rename", { ...at(uri, 2, 4), newName: "piece" });
    await client.send(...news, rename);
    const { changes } = (await client.answerTo(rename)).result;
    return Object.entries(changes)
      .map(([each, [{ range }]]) => `${each}:${range.start.line}`)
      .sort();
  };
  assert.deepEqual(await linesToRename(), [`${uri}:2`, "file:///w/Parts.g4:1"]);
  files["/w/Parts.g4"] = `// One more line\n${files["/w/Parts.g4"]}`;
  files["/w/imports/New.g4"] = "grammar New;\nimport Parts;\nn : part ;\n";
  files["/w/Other.g4"] = "grammar Other;\nimport Parts;\n\no : part ;\n";
  const changes = Object.entries({ "Parts.g4": 2, "imports/New.g4": 1, "Other.g4": 1 }).map(([name, type]) => ({
    uri: `file:///w/${name}`,
    type,
  }));
  assert.deepEqual(await linesToRename({ method: "workspace/didChangeWatchedFiles", params: { changes } }), [
    `${uri}:2`,
    "file:///w/Other.g4:3",
    "file:///w/Parts.g4:2",
  ]);
  assert.equal(
    (await client.ask("workspace/symbol", { query: "n" })).result.filter(({ name }) => name === "n").length,
    1,
  );
});

test("a command makes its edit once, whatever the editor does on getting it", async (context) => {
  const client = await Client.start(context);
  const sums = "file:///w/sums.grammar";
  await client.send(opening(sums, "E -> E + n | n\n"));
  const [{ data }] = (await client.ask("textDocument/codeAction", { ...listing, textDocument: { uri: sums } })).result;
  await client.page.evaluate(() => {
    const receive = globalThis.receive;
    globalThis.receive = (message) => {
      const params = { settings: { "grammar-ls": { importPath: [message.id] } } };
      if (message.method === "workspace/applyEdit" && !globalThis.hasReacted) {
        globalThis.hasReacted = true;
        globalThis.connection.send({ method: "workspace/didChangeConfiguration", params });
      }
      receive(message);
    };
  });
  const [command] = client.received[0].result.capabilities.executeCommandProvider.commands;
  assert.equal((await client.ask("workspace/executeCommand", { command, arguments: [data] })).result, null);
  assert.equal(client.sent("workspace/applyEdit").length, 1);
});

const long = "file:///w/long.grammar";
const start = { line: 0, character: 0 };
const listing = {
  textDocument: { uri: long },
  range: { start, end: start },
  context: { diagnostics: [], only: ["source.makeLL1"] },
};

async function longSearch(context, first = () => []) {
  const client = await Client.start(context);
  await client.send(opening(long, slowGrammar));
  const search = client.request("codeAction/resolve", (await client.ask("textDocument/codeAction", listing)).result[0]);
  await client.send(...first(client), search);
  const { id } = await client.find(({ method }) => method === "window/workDoneProgress/create");
  await client.send({ id, result: null });
  const percentages = () => client.sent("$/progress").flatMap(({ value }) => value.percentage ?? []);
  return {
    client,
    async goesOn() {
      const enough = Math.max(0, ...percentages()) + 10;
      await client.find(({ params }) => params?.value?.percentage >= enough);
    },
    /** An editor closes one indicator for each end, so a second beginning would stay for ever. */
    async endsAtAnEdit() {
      await client.send(typing(long, ` ${slowGrammar}`));
      assert.equal((await client.answerTo(search)).error?.code, -32801);
      const kinds = client.sent("$/progress").map(({ value }) => value.kind);
      assert.match(kinds.join(" "), /^begin( report)* end$/);
    },
  };
}

test("a long search goes on when a request behind it is cancelled", async (context) => {
  const { client, goesOn, endsAtAnEdit } = await longSearch(context);
  await goesOn();
  const bulb = client.request("textDocument/codeAction", listing);
  await client.send(bulb, cancelling(bulb));
  assert.equal((await client.answerTo(bulb)).error?.code, -32800);
  await goesOn();
  assert.ok(!client.received.some(({ searcherEnded }) => searcherEnded));
  await endsAtAnEdit();
  assert.equal((await client.ask("textDocument/codeAction", listing)).result.length, 1);
});

test("a cancelled search is ended, also behind a request that waits for a file", async (context) => {
  const { client, goesOn, endsAtAnEdit } = await longSearch(context, (client) => [
    opening(uri, main),
    client.request("textDocument/codeAction", { ...listing, textDocument: { uri } }),
  ]);
  await goesOn();
  await endsAtAnEdit();
  await client.find(({ searcherEnded }) => searcherEnded);
});

test("a long search that begins again for new settings keeps its one indicator", async (context) => {
  const { client, goesOn, endsAtAnEdit } = await longSearch(context);
  await goesOn();
  const settings = { "grammar-ls": { importPath: ["lib"] } };
  await client.send({ method: "workspace/didChangeConfiguration", params: { settings } });
  await goesOn();
  await endsAtAnEdit();
});
