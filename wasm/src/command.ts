// The `grammar-ls` command of the npm package.
import * as fs from "node:fs";
import * as path from "node:path";
import { isatty } from "node:tty";
import { instantiate, messageOf } from "./instance";
import { nodeFiles } from "./node-files";
import { serveStdio, watchProcess } from "./stdio";

const wasmPath = path.join(__dirname, "grammar-ls.wasm");

/** A parent may have left the stream non-blocking. */
function patiently(work: () => number): number {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function readInput(size: string): Uint8Array {
  const bytes = new Uint8Array(Number(size));
  try {
    return bytes.subarray(
      0,
      patiently(() => fs.readSync(0, bytes)),
    );
  } catch {
    return bytes.subarray(0, 0); // The other side is gone.
  }
}

function write(stream: string, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += patiently(() => fs.writeSync(Number(stream), bytes, done));
}

/** The module knows only forward slashes. An input to parse is no path. */
function portable(word: string, index: number, words: string[]): string {
  const isText = word.startsWith("--text=") || words[index - 1] === "--text";
  return !isText && fs.existsSync(path.dirname(word)) ? word.replaceAll(path.sep, "/") : word;
}

async function main(): Promise<void> {
  const words = process.argv.slice(2).map(portable);
  const program = await instantiate(await WebAssembly.compile(fs.readFileSync(wasmPath)), {
    ...nodeFiles,
    readInput,
    write,
    commandLine: () => words.map((word) => `\0 ${word}`).join(""),
    isTerminal: (stream) => (isatty(Number(stream)) && process.env.TERM !== "dumb" ? "yes" : ""),
    environment: (name) => process.env[name],
    watchProcess: (id) => watchProcess(Number(id)),
  });
  const status = program._gls_command();
  if (status >= 0) process.exit(status);
  serveStdio(path.join(__dirname, "node-worker.js"), wasmPath);
}

main().catch((error) => {
  console.error(`grammar-ls: ${messageOf(error)}`);
  process.exit(2);
});
