// What ten times the input costs each subcommand and request, in time and in memory.
import fs from "node:fs";
import { Client, executable, run } from "../process/product.mjs";
import { growingGrammars } from "./grammars.mjs";

const mostRatio = 15;
const mostSeconds = 20;

const subcommands = [
  ["check"],
  ["check", "--format", "sarif"],
  ["reading"],
  ["sets"],
  ["sets", "-k", "2"],
  ["sets", "--steps"],
  ["table"],
  ["table", "--kind", "lalr"],
  ["check", "--target", "lr"],
  ["explain"],
  ["fix"],
  ["format"],
  ["convert", "--to", "antlr"],
  ["diagram"],
  ["generate", "--language", "js"],
  ["sample"],
  ["sample", "--cover"],
  ["parse", "--text", "z"],
];

const start = { line: 0, character: 0 };
const whole = { start, end: { line: 1e6, character: 0 } };
const hierarchyItem = async (client) => ({
  item: (await client.ask("prepareCallHierarchy", { position: start })).result[0],
});
const makeLL1 = async (client) => {
  const context = { only: ["source.makeLL1"], triggerKind: 2 };
  return (await client.ask("codeAction", { range: { start, end: start }, context })).result[0];
};
/** The parameters, or a function of the client and the text that gives them. */
const requests = {
  "textDocument/hover": { position: start },
  "textDocument/codeAction": { range: { start, end: { line: 0, character: 12 } }, context: { triggerKind: 2 } },
  "textDocument/definition": { position: start },
  "textDocument/references": { position: start, context: {} },
  "textDocument/documentHighlight": { position: start },
  "textDocument/rename": { position: start, newName: "fresh" },
  "textDocument/prepareRename": { position: start },
  "textDocument/semanticTokens/range": { range: whole },
  "callHierarchy/incomingCalls": hierarchyItem,
  "callHierarchy/outgoingCalls": hierarchyItem,
  "codeAction/resolve": makeLL1,
  "workspace/executeCommand": async (client) => ({
    command: "grammar-ls.applyAction",
    arguments: [(await makeLL1(client))?.data],
  }),
  "grammar-ls/recognise": (_, text) => ({ text, name: "notes.txt" }),
  "textDocument/prepareCallHierarchy": { position: start },
  "textDocument/completion": { position: { line: 0, character: 6 } },
  "textDocument/documentSymbol": {},
  "textDocument/foldingRange": {},
  "textDocument/semanticTokens/full": {},
  "textDocument/inlayHint": { range: whole },
  "textDocument/codeLens": {},
  "textDocument/formatting": { options: {} },
  "workspace/symbol": { query: "r1" },
  "grammar-ls/status": {},
  "grammar-ls/reading": {},
  "grammar-ls/setOption": { name: "target", value: "lr" },
  "grammar-ls/overview": {},
  "grammar-ls/rule": { position: start },
  "grammar-ls/why": { rule: "r0", token: "$" },
  "grammar-ls/parse": { text: "z" },
  "grammar-ls/sample": {},
  "grammar-ls/steps": {},
  "grammar-ls/classes": {},
  "grammar-ls/export": { what: "sets", format: "markdown" },
};

function costOfCommand([name, ...flags], file, write) {
  const [report, output] = [write("cost", ""), write("output", "")];
  const descriptor = fs.openSync(output, "w");
  const command = ["timeout", String(mostSeconds), executable, name, file, ...flags];
  const began = performance.now();
  const { status } = run("/usr/bin/time", ["-qf%M", "-o", report, ...command], {
    stdio: ["ignore", descriptor, descriptor],
  });
  fs.closeSync(descriptor);
  const [ms, memory] = [performance.now() - began, Number(fs.readFileSync(report, "utf8"))];
  return {
    ms,
    memory,
    bytes: fs.statSync(output).size,
    refused: status === 2,
    late: status > 2,
  };
}

/** Each in a server of its own, which has no examples to look for meanwhile. */
async function costOfRequest(method, text) {
  const client = await new Client().initialize({ initializationOptions: { codeLens: true } });
  await client.open("untitled:growth", text);
  const read = (name) => fs.readFileSync(`/proc/${client.process.pid}/${name}`, "utf8");
  const timer = setTimeout(() => client.process.kill(), 1000 * mostSeconds);
  try {
    const params = typeof requests[method] === "function" ? await requests[method](client, text) : requests[method];
    const { arrived, result, error } = await client.request(method, { textDocument: { uri: client.uri }, ...params });
    const memory = Number(/VmHWM:\s*(\d+)/.exec(read("status"))[1]);
    return { ms: arrived - client.sent, memory, bytes: JSON.stringify(result ?? "").length, refused: Boolean(error) };
  } catch {
    return { ms: 1000 * mostSeconds, memory: 1, bytes: 1, late: true };
  } finally {
    clearTimeout(timer);
    client.process.kill();
  }
}

/** A time below 2 ms is mostly noise, and counts as that. */
function compare(small, large) {
  const time = large.ms / Math.max(small.ms, 2);
  const memory = large.memory / small.memory;
  const allowed = Math.max(mostRatio, (1.5 * large.bytes) / Math.max(small.bytes, 1000));
  const miss = large.late || Math.max(time, memory) > allowed;
  return { ms: large.ms, time, memory, miss, limit: large.refused };
}

async function bestOf(cost, ...input) {
  const first = await cost(...input);
  const second = first.ms > 1000 ? first : await cost(...input);
  return first.ms < second.ms ? first : second;
}

/** Prints a row for each operation whose name matches, with its worst grammar; and every miss. */
export async function measureGrowth(pattern, write, row) {
  const operations = [
    ...subcommands.map((words) => [
      words.join(" "),
      (text, suffix) => costOfCommand(words, write(`g${suffix}`, text), write),
    ]),
    ...Object.keys(requests).map((method) => [method, (text) => costOfRequest(method, text)]),
  ];
  for (const [name, cost] of operations.filter(([name]) => pattern.test(name))) {
    const results = [];
    for (const [shape, size, suffix, make] of growingGrammars) {
      const [small, large] = [make(size / 10), make(size)];
      results.push({ shape, ...compare(await bestOf(cost, small, suffix), await bestOf(cost, large, suffix)) });
    }
    results.sort((a, b) => b.miss - a.miss || b.time - a.time);
    for (const { shape, ms, time, memory, miss, limit } of results.filter((each, index) => index === 0 || each.miss)) {
      const remarks = `${limit ? ", ends at a limit" : ""}${miss ? ", MISSED" : ""}`;
      row(name, `${shape}: ${Math.round(ms)} ms, time ${time.toFixed(1)}, memory ${memory.toFixed(1)}${remarks}`);
    }
  }
}
