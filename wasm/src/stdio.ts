// Serves LSP on the standard streams. This thread only carries bytes, so that it notices an editor that is gone.
import { Worker } from "node:worker_threads";
import type { FromNodeWorker } from "./connection";

function exists(id: number): boolean {
  try {
    return id > 0 && process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A process that cannot be seen now is in another container or machine, and will never be seen. */
export function watchProcess(id: number): void {
  if (exists(id)) setInterval(() => exists(id) || process.exit(1), 500);
}

export function serveStdio(workerPath: string, wasmPath: string): void {
  const worker = new Worker(workerPath, { workerData: wasmPath });
  worker.on("message", (news: FromNodeWorker) => {
    if ("body" in news) process.stdout.write(`Content-Length: ${Buffer.byteLength(news.body)}\r\n\r\n${news.body}`);
    if ("watch" in news) watchProcess(news.watch);
    if ("status" in news) process.stdout.write("", () => process.exit(news.status));
  });
  worker.on("error", (error) => {
    console.error(`grammar-ls: ${error.message}`);
    process.exit(1);
  });
  process.stdin.on("data", (bytes) => worker.postMessage(Buffer.concat([Buffer.from("s"), bytes])));
  for (const event of ["end", "error"]) process.stdin.on(event, () => worker.postMessage("e"));
  process.stdout.on("error", () => process.exit(1));
}
