// A client of the server's workers in a real browser. It decides when a file arrives and when a request is dropped.
import { EventEmitter, on, once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import { root } from "../process/product.mjs";

const { buildSync } = createRequire(`${root}/wasm/package.json`)("esbuild");
const entryPoints = [`${root}/wasm/src/browser-server.ts`];
const [bundle] = buildSync({ entryPoints, bundle: true, globalName: "gls", write: false }).outputFiles;
const workerScript = fs.readFileSync(`${root}/build/wasm/dist/browser-worker.js`, "utf8");

const capabilities = {
  window: { workDoneProgress: true },
  workspace: { applyEdit: true },
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      resolveSupport: { properties: ["edit"] },
      dataSupport: true,
    },
  },
};

/** Runs in the page. */
function startServer(workerScript) {
  const withBytes = ({ text, ...entry }) => ({ ...entry, bytes: new TextEncoder().encode(text) });
  globalThis.Worker = class extends Worker {
    postMessage(data) {
      this.hasSearched ||= data.messages?.some(({ method }) => method === "codeAction/resolve");
      super.postMessage(data);
    }
    terminate() {
      if (this.hasSearched) globalThis.receive({ searcherEnded: true });
      super.terminate();
    }
  };
  globalThis.connection = globalThis.gls.startBrowserServer({
    workerUrl: URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" })),
    wasm: fetch("grammar-ls.wasm").then((response) => response.arrayBuffer()),
    load: async (path) => withBytes(await globalThis.load(path)),
    receive: (message) => globalThis.receive(message),
    fail: (reason) => globalThis.receive({ failure: reason }),
  });
}

export class Client {
  received = [];
  #news = new EventEmitter();
  #id = 0;

  /** No file arrives before `deliverFiles` is called. One whose text is an Error cannot be read. */
  static async start(site, context, files = {}) {
    const self = new Client();
    const delivery = new Promise((resolve) => (self.deliverFiles = resolve));
    const entryAt = (path) => {
      if (files[path] instanceof Error) throw files[path];
      if (path in files) return { path, kind: "f", time: 0, text: files[path] };
      const inside = Object.keys(files).filter((each) => each.startsWith(`${path}/`));
      const names = inside.map((each) => each.slice(path.length + 1).split("/"));
      const entries = [...new Set(names.map(([name, below]) => (below ? "d" : "f") + name))];
      return { path, kind: entries.length > 0 ? "d" : "", time: 0, entries };
    };
    ({ page: self.page } = await site.open(`${site.address}page.css`));
    context.after(() => self.page.close());
    self.wantsFile = once(self.#news, "wanted");
    await self.page.exposeFunction("load", async (path) => {
      self.#news.emit("wanted");
      await delivery;
      return entryAt(path);
    });
    await self.page.exposeFunction("receive", (message) => {
      self.received.push(message);
      self.#news.emit("message");
    });
    await self.page.addScriptTag({ content: bundle.text });
    await self.page.evaluate(startServer, workerScript);
    await self.ask("initialize", { processId: null, rootUri: "file:///w", capabilities });
    return self;
  }

  send(...messages) {
    return this.page.evaluate((all) => all.forEach((each) => globalThis.connection.send(each)), messages);
  }

  /** Whether it has come already or not. */
  async find(wanted) {
    const news = on(this.#news, "message", { signal: AbortSignal.timeout(90_000) });
    while (!this.received.some(wanted)) await news.next();
    await news.return();
    return this.received.find(wanted);
  }

  request(method, params) {
    return { id: ++this.#id, method, params };
  }

  answerTo({ id }) {
    return this.find((message) => message.id === id && !message.method);
  }

  async ask(method, params) {
    const request = this.request(method, params);
    await this.send(request);
    return this.answerTo(request);
  }

  sent(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }
}

export const opening = (uri, text) => ({
  method: "textDocument/didOpen",
  params: { textDocument: { uri, languageId: "", version: 1, text } },
});
export const typing = (uri, text) => ({
  method: "textDocument/didChange",
  params: { textDocument: { uri, version: 2 }, contentChanges: [{ text }] },
});
export const cancelling = ({ id }) => ({ method: "$/cancelRequest", params: { id } });
export const at = (uri, line, character) => ({ textDocument: { uri }, position: { line, character } });

export const closing = (uri) => ({ method: "textDocument/didClose", params: { textDocument: { uri } } });
export const watched = (types) => ({
  method: "workspace/didChangeWatchedFiles",
  params: { changes: Object.entries(types).map(([name, type]) => ({ uri: `file:///w/${name}`, type })) },
});
