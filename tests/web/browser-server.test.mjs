// The three instances of the server in a browser must give what one on a disk would.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { slowGrammar } from "../process/product.mjs";
import { startBrowser } from "./browser.mjs";
import { at, cancelling, Client, closing, opening, typing, watched } from "./server-client.mjs";

const uri = "file:///w/Main.g4";
const main = "grammar Main;\nimport Parts;\ns : part EOF ;\n";
const imported = {
  "/w/imports/Parts.g4": "grammar Parts;\nimport Words;\npart : word ;\n",
  "/w/imports/Words.g4": "grammar Words;\nword : 'imported' ;\n",
};

let site;
before(async () => (site = await startBrowser("chromium")));
after(() => site.stop());

async function hoverBeforeTheFiles(context, files) {
  const client = await Client.start(site, context, files);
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
  const client = await Client.start(site, context, { "/w/Main.g4": main, "/w/far/down/deep.bnf": "<depth> ::= x\n" });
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
  const formatting = await client.ask("textDocument/formatting", { textDocument: { uri: other }, options: {} });
  assert.deepEqual(formatting.result, []);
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
  const news = watched({ "Parts.g4": 2, "imports/New.g4": 1, "Other.g4": 1 });
  assert.deepEqual(await linesToRename(news), [`${uri}:2`, "file:///w/Other.g4:3", "file:///w/Parts.g4:2"]);
  assert.equal(
    (await client.ask("workspace/symbol", { query: "n" })).result.filter(({ name }) => name === "n").length,
    1,
  );
});

test("a command makes its edit once, whatever the editor does on getting it", async (context) => {
  const client = await Client.start(site, context);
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

test("a file is read anew after its document was closed, or its folder deleted", async (context) => {
  const files = { ...imported, "/w/a.bnf": "<old> ::= x\n" };
  const { client } = await hoverBeforeTheFiles(context, files);
  client.deliverFiles();
  const named = async (query) => (await client.ask("workspace/symbol", { query })).result.length;
  assert.equal(await named("old"), 1);
  files["/w/a.bnf"] = "<fresh> ::= x\n";
  await client.send(opening("file:///w/a.bnf", files["/w/a.bnf"]), closing("file:///w/a.bnf"));
  assert.equal(await named("fresh"), 1);
  for (const path of Object.keys(imported)) delete files[path];
  await client.send(watched({ imports: 3 }), typing(uri, `${main}\n`));
  assert.match((await client.ask("textDocument/hover", at(uri, 2, 0))).result.contents.value, /FIRST: part/);
});

const hasExample =
  (address) =>
  ({ params }) =>
    params?.uri === address && /Example/.test(params.diagnostics?.[0]?.message);
const conflict = "grammar Main;\nimport Parts, Words;\ns : part | word ;\n";

test("findings from an import's discarded text do not come back", async (context) => {
  const files = { "/w/Parts.g4": "grammar Parts;\npart : 'p' ;\n", "/w/Words.g4": "grammar Words;\nword : 'w' ;\n" };
  const client = await Client.start(site, context, files);
  client.deliverFiles();
  await client.send(opening("file:///w/Parts.g4", "grammar Parts;\npart : 'w' ;\n"), opening(uri, conflict));
  await client.find(hasExample(uri));
  await client.send(closing("file:///w/Parts.g4"));
  await client.ask("textDocument/hover", at(uri, 2, 0));
  client.received.length = 0;
  // The reviewer is done with the news when it gives a later document its example.
  await client.send(watched({ "Words.g4": 2 }));
  await client.ask("textDocument/hover", at(uri, 2, 0));
  await client.send(opening("file:///w/later.grammar", "S -> A | a\nA -> a b\n"));
  await client.find(hasExample("file:///w/later.grammar"));
  const ofMain = client.sent("textDocument/publishDiagnostics").filter((each) => each.uri === uri);
  assert.deepEqual(
    ofMain.flatMap(({ diagnostics }) => diagnostics),
    [],
  );
});

test("the examples are found with the imports of a workspace folder that came later", async (context) => {
  const files = {
    "/v/lib/Parts.g4": "grammar Parts;\npart : 'w' ;\n",
    "/w/Words.g4": "grammar Words;\nword : 'w' ;\n",
  };
  const client = await Client.start(site, context, files);
  client.deliverFiles();
  await client.send(
    { method: "workspace/didChangeConfiguration", params: { settings: { "grammar-ls": { importPath: ["lib"] } } } },
    {
      method: "workspace/didChangeWorkspaceFolders",
      params: { event: { added: [{ uri: "file:///v", name: "v" }], removed: [] } },
    },
    opening(uri, conflict),
  );
  assert.equal((await client.find(hasExample(uri))).params.diagnostics[0].code, "first-first-conflict");
});

const long = "file:///w/long.grammar";
const start = { line: 0, character: 0 };
const listing = {
  textDocument: { uri: long },
  range: { start, end: start },
  context: { diagnostics: [], only: ["source.makeLL1"] },
};

async function longSearch(context, first = () => []) {
  const client = await Client.start(site, context);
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
    async endsAt(news = typing(long, ` ${slowGrammar}`)) {
      await client.send(news);
      assert.equal((await client.answerTo(search)).error?.code, -32801);
      const kinds = client.sent("$/progress").map(({ value }) => value.kind);
      assert.match(kinds.join(" "), /^begin( report)* end$/);
    },
  };
}

test("a long search goes on when a request behind it is cancelled", async (context) => {
  const { client, goesOn, endsAt } = await longSearch(context);
  await goesOn();
  const bulb = client.request("textDocument/codeAction", listing);
  await client.send(bulb, cancelling(bulb));
  assert.equal((await client.answerTo(bulb)).error?.code, -32800);
  await goesOn();
  assert.ok(!client.received.some(({ searcherEnded }) => searcherEnded));
  await endsAt();
  assert.equal((await client.ask("textDocument/codeAction", listing)).result.length, 1);
});

test("a cancelled search is ended, also behind a request that waits for a file", async (context) => {
  const { client, goesOn, endsAt } = await longSearch(context, (client) => [
    opening(uri, main),
    client.request("textDocument/codeAction", { ...listing, textDocument: { uri } }),
  ]);
  await goesOn();
  await endsAt();
  await client.find(({ searcherEnded }) => searcherEnded);
});

test("a long search begins again when a closed file changes, and ends when its document is closed", async (context) => {
  const { client, goesOn, endsAt } = await longSearch(context);
  await client.send(watched({ "Parts.g4": 2 }));
  await client.find(({ searcherEnded }) => searcherEnded);
  await goesOn();
  await endsAt(closing(long));
});

test("a review that another document interrupts is taken up again", async (context) => {
  const client = await Client.start(site, context);
  await client.send(opening(long, slowGrammar));
  await client.find(() => client.sent("textDocument/publishDiagnostics").length > 1);
  await client.send(opening("file:///w/clean.grammar", "S -> a\n"));
  const { params } = await client.find(({ params }) => /No lookahead/.test(params?.diagnostics?.[1]?.message));
  assert.equal(params.uri, long);
});

test("a long search that begins again for new settings keeps its one indicator", async (context) => {
  const { client, goesOn, endsAt } = await longSearch(context);
  await goesOn();
  const settings = { "grammar-ls": { importPath: ["lib"] } };
  await client.send({ method: "workspace/didChangeConfiguration", params: { settings } });
  await goesOn();
  await endsAt();
});
