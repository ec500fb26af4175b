// One instance of the server in a browser's worker. It hears nothing while it works; browser-server.ts sees to that.
import { instantiate, messageOf } from "./instance";
import { LateFiles } from "./late-files";
import type { Batch, FromWorker, ToWorker } from "./peer";

const tell = (news: FromWorker): void => postMessage(news);
const batches: Batch[] = [];
let take: ((batch: Batch) => void) | undefined;
let batchesDone = 0;

async function start(module: WebAssembly.Module, reviews: boolean): Promise<void> {
  const waiting: string[] = [];
  const files = new LateFiles(tell, (messages) => {
    waiting.push(...messages.map((message) => `m${JSON.stringify(message)}`));
    server._gls_serve();
  });
  const server = await instantiate(module, {
    kindOf: (path) => files.entryOf(path).kind,
    timeOf: (path) => String(files.entryOf(path).time),
    listFolder: (path) => (files.entryOf(path).entries ?? []).map((entry) => `${entry}\0`).join(""),
    readFile: (path) => files.entryOf(path).bytes ?? new Uint8Array(),
    nextInput: () => waiting.shift(),
    send: (body) => files.send(body),
    awaitPause: () => void (reviews && waiting.push("p")),
    watchProcess() {},
    exit() {},
  });
  take = (batch) => files.take(batch);
  work();
}

function work(): void {
  if (!take) return;
  for (const batch of batches.splice(0)) {
    take(batch);
    tell({ batchesDone: ++batchesDone });
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  const fail = (error: unknown): void => tell({ failure: messageOf(error) });
  if ("module" in data) return void start(data.module, data.reviews).catch(fail);
  batches.push(data);
  try {
    work();
  } catch (error) {
    fail(error);
  }
});
