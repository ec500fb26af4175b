// Runs the built executable, as a command and as a language server.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const executable = process.env.GLS_EXECUTABLE ?? path.join(root, "build/bin/grammar-ls");

export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (result.error && result.error.code !== "EPIPE") throw result.error;
  return result;
}

export const gls = (args, options) => run(executable, args, options);
export const glsJson = (command, ...args) => JSON.parse(gls([command, "--format", "json", ...args]).stdout);

/** A folder that goes when the process ends. */
export function scratch() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "grammar-ls-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const write = (name, text) => {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  };
  return { folder, write };
}

/** Returns a function that gives a number below its argument; the same seed gives the same numbers. */
export function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

/** Make LL(1) takes many seconds on it: it tries every chain of rewrites on each conflict, and none has a cure. */
export const slowGrammar = [
  "r0 -> B r1 | B\n",
  ...Array.from({ length: 200 }, (_, i) => i + 1).map(
    (i) => `r${i} -> B r${i + 1} | p${i} | q${i}\np${i} -> c p${i} d | e\nq${i} -> c q${i} f | g\n`,
  ),
  "r201 -> z\n",
].join("");

export const frame = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

export class Client {
  #pending = Buffer.alloc(0);
  #pieces = [];
  #missing = 0;
  #messages = [];
  #wake = () => {};
  #id = 0;

  constructor(args = [], command = executable) {
    this.process = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
    this.exit = new Promise((resolve) => this.process.on("exit", (code, signal) => resolve(code ?? signal)));
    this.process.stdout.on("data", (bytes) => this.#receive(bytes));
    this.process.stdout.on("close", () => this.#wake());
  }

  #receive(bytes) {
    const arrived = performance.now();
    // A long body is joined once, when it is whole.
    this.#pieces.push(bytes);
    if ((this.#missing -= bytes.length) > 0) return;
    this.#pending = Buffer.concat([this.#pending, ...this.#pieces.splice(0)]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.#pending.toString("latin1", 0, 40)));) {
      const end = header[0].length + Number(header[1]);
      this.#missing = end - this.#pending.length;
      if (this.#missing > 0) break;
      this.#messages.push({ ...JSON.parse(this.#pending.toString("utf8", header[0].length, end)), arrived });
      this.#pending = this.#pending.subarray(end);
    }
    this.#wake();
  }

  /** The next message that passes the test. Those before it are dropped. */
  async next(test) {
    for (;;) {
      for (let message; (message = this.#messages.shift());) if (test(message)) return message;
      if (this.process.stdout.destroyed) throw new Error("The server has gone.");
      await new Promise((resolve) => (this.#wake = resolve));
    }
  }

  notify(method, params, id) {
    const bytes = Buffer.from(frame(JSON.stringify({ jsonrpc: "2.0", id, method, params })));
    this.sent = performance.now();
    this.process.stdin.write(bytes);
  }

  request(method, params) {
    const id = ++this.#id;
    this.notify(method, params, id);
    return this.next((message) => message.id === id && !message.method);
  }

  async initialize(more = {}) {
    const textDocument = {
      hover: { contentFormat: ["markdown"] },
      publishDiagnostics: { relatedInformation: true, versionSupport: true },
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
        resolveSupport: { properties: ["edit"] },
        dataSupport: true,
        disabledSupport: true,
      },
    };
    await this.request("initialize", { processId: null, rootUri: null, capabilities: { textDocument }, ...more });
    this.notify("initialized", {});
    return this;
  }

  published() {
    return this.next(
      ({ method, params }) => method === "textDocument/publishDiagnostics" && params.version === this.version,
    );
  }

  open(uri, text) {
    this.uri = uri;
    this.version = 1;
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "", version: 1, text } });
    return this.published();
  }

  change(start, end, text) {
    const textDocument = { uri: this.uri, version: ++this.version };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range: { start, end }, text }] });
    return this.published();
  }

  ask(feature, params) {
    return this.request(`textDocument/${feature}`, { textDocument: { uri: this.uri }, ...params });
  }

  async stop() {
    await this.request("shutdown");
    this.notify("exit");
    return this.exit;
  }
}
