// One instance of the server in a browser's worker. It hears nothing while it works; browser-server.ts sees to that.
import { instantiate, messageOf } from "./instance";
import type { FileEntry, FromWorker, ToWorker } from "./peer";

const tell = (news: FromWorker): void => postMessage(news);
const files = new Map<string, FileEntry>();
const waiting: string[] = [];
let serve: (() => void) | undefined;
let batches = 0;

/** A file that has not come yet counts as missing until it has. */
function entryOf(path: string): FileEntry {
  const entry = files.get(path) ?? { path, kind: "", time: 0 };
  if (!files.has(path)) tell({ wanted: path });
  files.set(path, entry);
  return entry;
}

async function start(module: WebAssembly.Module, reviews: boolean): Promise<void> {
  const server = await instantiate(module, {
    kindOf: (path) => entryOf(path).kind,
    timeOf: (path) => String(entryOf(path).time),
    listFolder: (path) => (entryOf(path).entries ?? []).map((entry) => `${entry}\0`).join(""),
    readFile: (path) => entryOf(path).bytes ?? new Uint8Array(),
    nextInput: () => waiting.shift(),
    send: (body) => tell({ body }),
    awaitPause: () => void (reviews && waiting.push("p")),
    watchProcess() {},
    exit() {},
  });
  serve = () => server._gls_serve();
  work();
}

function work(): void {
  if (!serve) return;
  serve();
  tell({ batchesDone: batches });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  const fail = (error: unknown): void => tell({ failure: messageOf(error) });
  if ("module" in data) return void start(data.module, data.reviews).catch(fail);
  for (const entry of data.files) files.set(entry.path, entry);
  waiting.push(...data.messages.map((message) => `m${JSON.stringify(message)}`));
  batches++;
  try {
    work();
  } catch (error) {
    fail(error);
  }
});
