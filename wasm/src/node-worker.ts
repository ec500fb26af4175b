// The server in a worker of Node's. It can take messages in the middle of a search, so one instance does all.
import * as fs from "node:fs";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import type { FromNodeWorker } from "./connection";
import { instantiate } from "./instance";
import { nodeFiles } from "./node-files";
import { pause } from "./pause";

async function serve(port: NonNullable<typeof parentPort>): Promise<void> {
  const tell = (news: FromNodeWorker): void => port.postMessage(news);
  const waiting: (Uint8Array | string)[] = [];
  let timer: NodeJS.Timeout | undefined;
  let due = Infinity;
  /** No timer fires in the middle of a search. A pause that is told twice does no harm. */
  const duePause = (): string | undefined => {
    if (performance.now() < due) return undefined;
    due = Infinity;
    return "p";
  };
  const take = (piece: Uint8Array | string): void => {
    waiting.push(piece);
    server._gls_serve();
  };
  const server = await instantiate(await WebAssembly.compile(fs.readFileSync(workerData as string)), {
    ...nodeFiles,
    nextInput: () =>
      waiting.shift() ?? (receiveMessageOnPort(port)?.message as Uint8Array | string | undefined) ?? duePause(),
    send: (body) => tell({ body }),
    watchProcess: (id) => tell({ watch: Number(id) }),
    exit: (status) => tell({ status: Number(status) }),
    awaitPause() {
      clearTimeout(timer);
      due = performance.now() + pause;
      timer = setTimeout(take, pause, "p");
    },
  });
  port.on("message", take);
}

if (parentPort) void serve(parentPort);
