// Times what a person at an editor waits for: from the last byte sent to the last byte of the answer.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { Client, seeded } from "../process/product.mjs";

/** Where the edits go: the uses of each rule, and the start of each rule's first alternative. */
async function placesIn(client, lines) {
  const { result } = await client.request("grammar-ls/overview", { textDocument: { uri: client.uri } });
  const starts = new Map(result.rows.map((row) => [row.label, row.ways[0].location?.range]));
  const rules = result.rules
    .filter(({ name, location }) => location?.uri === client.uri && starts.get(name))
    .map(({ name, location }) => ({ name, head: location.range.start, body: starts.get(name) }));
  const uses = new Map();
  for (const word of lines.match(/\w+/g)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const popular = [...rules].sort((a, b) => (uses.get(b.name) ?? 0) - (uses.get(a.name) ?? 0)).slice(0, 10);
  return { rules, popular, tokens: result.tokens.filter((token) => /^\w+$/.test(token)) };
}

/**
 * Types words key by key and erases them again: of ten, six at the end of an alternative, two as a new first
 * alternative, one as a comment, and one in front of a much-used rule, which changes its FIRST with every key.
 */
export async function timeEditing(file, keystrokes, command) {
  const text = fs.readFileSync(file, "utf8");
  const client = await new Client([], command).initialize();
  const since = (message) => message.arrived - client.sent;
  const times = {
    open: since(await client.open(pathToFileURL(file).href, text)),
    key: [],
    hover: [],
    actions: [],
    memory: [],
  };
  // The overview is large, so it comes from a server whose memory is not measured.
  const scout = await new Client().initialize();
  await scout.open(client.uri, text);
  const { rules, popular, tokens } = await placesIn(scout, text);
  await scout.stop();

  const below = seeded(1);
  const pick = (list) => list[below(list.length)];
  const peak = () =>
    Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${client.process.pid}/status`, "utf8"))[1]) / 1024;
  while (times.key.length < keystrokes) {
    const kind = below(10);
    const { head, body } = pick(kind === 9 ? popular : rules);
    const word = (pick(tokens) ?? "word").slice(0, 8);
    const [place, typed] =
      kind < 6
        ? [body.end, ` ${word}`]
        : kind < 8
          ? [body.start, `${word} | `]
          : kind < 9
            ? [body.end, ` /* ${word} */`]
            : [body.start, `${word} `];
    const at = (offset) => ({ line: place.line, character: place.character + offset });
    for (let i = 0; i < typed.length; i++) times.key.push(since(await client.change(at(i), at(i), typed[i])));
    for (let i = typed.length; i-- > 0;) times.key.push(since(await client.change(at(i), at(i + 1), "")));
    times.hover.push(since(await client.ask("hover", { position: head })));
    const range = { start: body.start, end: body.start };
    times.actions.push(since(await client.ask("codeAction", { range, context: { diagnostics: [] } })));
    times.memory.push(peak());
  }
  await client.stop();
  return times;
}
