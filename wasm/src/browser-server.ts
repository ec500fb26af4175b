// The server for a browser. A worker there hears nothing while it works, and static hosts give no shared memory to signal
// by. So there are three instances: the first follows every key and answers what is quick, one twin takes the slow
// requests, and one the searches behind the findings. To cancel a twin's work, it is ended.
import type { Connection, Listener } from "./connection";
import { pause } from "./pause";
import { type FileEntry, type Message, Peer, type Surroundings } from "./peer";
import { SlowRequests } from "./slow-requests";
import { SessionState, Twin } from "./twin";

export interface BrowserOptions extends Listener {
  workerUrl: string;
  wasm: Promise<BufferSource>;
  /** Gives what is at a path, and may give others that will be wanted with it. */
  load?(path: string): Promise<FileEntry[]>;
}

const addressOf = (path: string): string => `file://${path.split("/").map(encodeURIComponent).join("/")}`;
const pathOf = (address: string): string => decodeURIComponent(address.replace(/^file:\/\//, ""));
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/"));

class BrowserServer implements Connection {
  private readonly state = new SessionState();
  private readonly around: Surroundings;
  private readonly first: Peer;
  private readonly slow: SlowRequests;
  private readonly reviewer: Twin;
  /** The documents whose findings still lack their examples. */
  private readonly unreviewed = new Set<string>();
  private readonly settingsRequests = new Set<Message["id"]>();
  private readonly asked = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private ended = false;

  constructor(private readonly options: BrowserOptions) {
    this.around = {
      workerUrl: options.workerUrl,
      module: options.wasm.then((bytes) => WebAssembly.compile(bytes)),
      files: new Map(),
      want: (path) => void (this.asked.has(path) || this.load(path)),
      fail: (reason) => {
        if (!this.ended) options.fail(reason);
        this.dispose();
      },
    };
    this.first = new Peer(this.around, false, (message) => this.fromFirst(message));
    this.slow = new SlowRequests(this.around, this.state, (message) => this.toClient(message));
    this.reviewer = new Twin(this.around, this.state, true, (message) => this.fromReviewer(message));
  }

  send(message: Message): void {
    if (this.ended || this.slow.fromClient(message)) return;
    const { id, method, params = {} } = message;
    this.state.follow(message);
    this.first.post([message]);
    if (method === undefined && this.settingsRequests.delete(id))
      this.configure((message.result as unknown[] | undefined)?.[0]);
    if (method === "workspace/didChangeConfiguration") this.configure(params.settings);
    if (method === "workspace/didChangeWatchedFiles")
      for (const { uri } of params.changes as { uri: string }[])
        void this.load(folderOf(pathOf(uri))).then(() => this.load(pathOf(uri)));
    if (method === "exit") this.dispose();
  }

  dispose(): void {
    this.ended = true;
    clearTimeout(this.timer);
    for (const each of [this.first, this.slow.worker, this.reviewer]) each.end();
  }

  private toClient(message: Message): void {
    if (!this.ended) this.options.receive({ jsonrpc: "2.0", ...message });
  }

  private configure(settings: unknown): void {
    if (Object.keys(settings ?? {}).length === 0 || JSON.stringify(settings) === JSON.stringify(this.state.settings))
      return;
    this.state.settings = settings;
    this.slow.restart();
    this.reviewer.end();
  }

  private async load(path: string): Promise<void> {
    this.asked.add(path);
    const files: FileEntry[] = (await this.options.load?.(path).catch(() => [])) ?? [];
    if (this.ended) return;
    if (!files.some((file) => file.path === path)) files.push({ path, kind: "", time: 0 });
    for (const file of files) this.around.files.set(file.path, file);
    const changes = files.map((file) => ({ uri: addressOf(file.path), type: 2 }));
    const news = { method: "workspace/didChangeWatchedFiles", params: { changes } };
    this.first.post([news], files);
    for (const twin of [this.slow.worker, this.reviewer]) twin.tellFiles(news, files);
  }

  private fromFirst(message: Message): void {
    this.toClient(message);
    if (message.method === "workspace/configuration") this.settingsRequests.add(message.id);
    if (message.method !== "textDocument/publishDiagnostics") return;
    const { uri, diagnostics } = message.params as { uri: string; diagnostics: unknown[] };
    if (diagnostics.length > 0) this.unreviewed.add(uri);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.review(), pause);
  }

  private review(): void {
    if (this.reviewer.isBusy) this.reviewer.end();
    if (this.unreviewed.size > 0) this.reviewer.post([], this.unreviewed);
    this.unreviewed.clear();
  }

  private fromReviewer(message: Message): void {
    if (message.method !== "textDocument/publishDiagnostics") return;
    const { uri, version } = message.params as { uri: string; version?: number };
    if (version !== undefined && this.state.documents.get(uri)?.version === version) this.toClient(message);
  }
}

export function startBrowserServer(options: BrowserOptions): Connection {
  return new BrowserServer(options);
}
