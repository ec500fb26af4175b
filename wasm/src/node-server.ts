import { Worker } from "node:worker_threads";
import type { Connection, FromNodeWorker, Listener } from "./connection";

/** For a client in the same process. */
export function startNodeServer(options: Listener & { workerPath: string; wasmPath: string }): Connection {
  const worker = new Worker(options.workerPath, { workerData: options.wasmPath });
  worker.on("message", (news: FromNodeWorker) => {
    if ("body" in news) options.receive(JSON.parse(news.body) as object);
    if ("status" in news) void worker.terminate();
  });
  worker.on("error", (error) => options.fail(error.message));
  worker.on("exit", () => options.fail("The server has ended."));
  return {
    send: (message) => worker.postMessage(`m${JSON.stringify(message)}`),
    dispose: () => void worker.terminate(),
  };
}
