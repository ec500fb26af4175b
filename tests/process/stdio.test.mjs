import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import test from "node:test";
import { Client, frame, gls, scratch, slowGrammar } from "./product.mjs";

const at = (line, character) => ({ line, character });

test("the main job: a finding, a hover, a quick fix, and no finding", async () => {
  const client = await new Client(["--stdio"]).initialize();
  const { params } = await client.open("untitled:one", "句 -> 😀 b | 😀 c\n");
  const [finding] = params.diagnostics;
  assert.equal(finding.code, "missing-factoring");
  assert.deepEqual(finding.range.start, at(0, 5));
  assert.match((await client.ask("hover", { position: at(0, 0) })).result.contents.value, /FIRST.*😀/);

  const { result } = await client.ask("codeAction", { range: finding.range, context: { diagnostics: [finding] } });
  const action = (await client.request("codeAction/resolve", result[0])).result;
  let published;
  for (const { range, newText } of action.edit.changes["untitled:one"].reverse())
    published = await client.change(range.start, range.end, newText);
  assert.deepEqual(published.params.diagnostics, []);
  assert.equal(await client.stop(), 0);
});

test("in a burst of edits, requests and cancellations, each request is answered and the last edit wins", async () => {
  const client = await new Client().initialize();
  const rules = Array.from({ length: 40 }, (_, i) => `R${i} -> R${i} a | b R${i + 1} | b c\n`);
  await client.open("untitled:one", rules.join(""));
  const textDocument = { uri: client.uri };
  const methods = ["textDocument/hover", "textDocument/semanticTokens/full", "grammar-ls/overview", "grammar-ls/rule"];
  const unanswered = new Set();
  for (let id = 100; id < 300; id++) {
    const contentChanges = [{ range: { start: at(id % 40, 999), end: at(id % 40, 999) }, text: ` t${id}` }];
    client.notify("textDocument/didChange", { textDocument: { ...textDocument, version: id }, contentChanges });
    client.notify(methods[id % 4], { textDocument, position: at(id % 40, 0) }, id);
    unanswered.add(id);
    if (id % 3 === 0) client.notify("$/cancelRequest", { id });
  }
  // Examples come from a worker, after the first findings of the last version.
  for (let explained = false; unanswered.size > 0 || !explained;) {
    const { id, method, params, error } = await client.next(() => true);
    if (!method) assert.ok(unanswered.delete(id) && [undefined, -32800, -32801].includes(error?.code));
    explained ||= params?.version === 299 && params.diagnostics.some(({ message }) => message.includes("Example"));
  }
  assert.equal(await client.stop(), 0);
});

/** Its id is "long". */
async function startSearch(client) {
  await client.open("untitled:one", slowGrammar);
  const range = { start: at(0, 0), end: at(0, 0) };
  const { result } = await client.ask("codeAction", { range, context: { only: ["source.makeLL1"], triggerKind: 2 } });
  client.notify("codeAction/resolve", { ...result[0], workDoneToken: "search" }, "long");
  await client.next(({ method }) => method === "$/progress");
}

test("a search holds up no hover, and can be cancelled", async () => {
  const client = await new Client().initialize();
  await startSearch(client);
  assert.match((await client.ask("hover", { position: at(1, 0) })).result.contents.value, /FIRST/);
  client.notify("$/cancelRequest", { id: "long" });
  assert.equal((await client.next(({ id }) => id === "long")).error.code, -32800);
  assert.equal(await client.stop(), 0);
});

test("shutdown cancels a search", async () => {
  const client = await new Client().initialize();
  await startSearch(client);
  client.notify("shutdown", undefined, "last");
  assert.equal((await client.next(({ id }) => id === "long")).error.code, -32800);
  assert.equal((await client.next(({ id }) => id === "last")).result, null);
  client.notify("exit");
  assert.equal(await client.exit, 0);
});

test("the server answers bad frames, and lives on", async () => {
  const client = await new Client().initialize();
  const errorFor = async (bytes) => {
    client.process.stdin.write(bytes);
    return (await client.next((message) => message.error)).error.code;
  };
  assert.equal(await errorFor(frame("{ not json")), -32700);
  assert.equal(await errorFor(frame("[".repeat(1_000_000))), -32700);
  assert.equal(await errorFor(frame("17")), -32600);
  assert.equal(await errorFor("Content-Length: many\r\n\r\n"), -32700);
  assert.equal((await client.request("no/such", {})).error.code, -32601);
  assert.equal((await client.request("textDocument/hover", { position: "here" })).error.code, -32602);
  await client.open("untitled:one", "S -> a");
  assert.equal((await client.ask("hover", { position: at(999, 999) })).error, undefined);
  assert.equal(await client.stop(), 0);
});

test("the server leaves when its input or its output closes", async () => {
  const unheard = await new Client().initialize();
  unheard.process.stdin.end();
  assert.equal(await unheard.exit, 1);

  const unread = await new Client().initialize();
  unread.process.stdin.on("error", () => {});
  unread.process.stdout.destroy();
  unread.notify("no/such", {}, 99);
  assert.equal(await unread.exit, 1);
});

test("the server leaves when the editor's process is gone", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const client = await new Client().initialize({ processId: editor.pid });
  editor.stdin.end();
  assert.equal(await client.exit, 1);
});

test("messages can come from a file", () => {
  const messages = [
    { id: 1, method: "initialize", params: { capabilities: {} } },
    { id: 2, method: "shutdown" },
    { method: "exit" },
  ];
  const file = scratch().write(
    "in",
    messages.map((each) => frame(JSON.stringify({ jsonrpc: "2.0", ...each }))).join(""),
  );
  const input = fs.openSync(file);
  const { status, stdout } = gls([], { stdio: [input, "pipe", "inherit"] });
  fs.closeSync(input);
  assert.equal(status, 0);
  assert.match(stdout, /hoverProvider[^]*"id":2/);
});
