// The server for a browser. A worker there hears nothing while it works, and static hosts give no shared memory to signal
// by. So there are three instances: the first follows every key and answers what is quick, one twin takes the slow
// requests, and one the searches behind the findings. To cancel a twin's work, it is ended.
import type { Connection, Listener } from "./connection";
import { KnownFiles, type Load } from "./known-files";
import { pause } from "./pause";
import { type Batch, documentOf, type Message, Peer, type Surroundings } from "./peer";
import { SlowRequests } from "./slow-requests";
import { SessionState, Twin } from "./twin";

export interface BrowserOptions extends Listener {
  workerUrl: string;
  wasm: Promise<BufferSource>;
  load?: Load;
}

class BrowserServer implements Connection {
  private readonly state = new SessionState();
  private readonly files: KnownFiles;
  private readonly first: Peer;
  private readonly slow: SlowRequests;
  private readonly reviewer: Twin;
  /** The documents whose findings still lack their examples. */
  private readonly unreviewed = new Set<string>();
  /** Those whose latest findings the reviewer was asked about. A version does not tell, as an import may have changed. */
  private readonly inReview = new Set<string>();
  private readonly settingsRequests = new Set<Message["id"]>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private ended = false;

  constructor(private readonly options: BrowserOptions) {
    this.files = new KnownFiles(options.load, (batch) => this.tellFiles(batch));
    const around: Surroundings = {
      workerUrl: options.workerUrl,
      module: options.wasm.then((bytes) => WebAssembly.compile(bytes)),
      files: this.files,
      fail: (reason) => {
        if (!this.ended) options.fail(reason);
        this.dispose();
      },
    };
    this.first = new Peer(around, false, (message) => this.fromFirst(message));
    this.slow = new SlowRequests(around, this.state, (message) => this.toClient(message));
    this.reviewer = new Twin(around, this.state, true, (message) => this.fromReviewer(message));
  }

  send(message: Message): void {
    if (this.ended || this.slow.fromClient(message)) return;
    const { id, method, params = {} } = message;
    if (method === "workspace/didChangeWatchedFiles") return this.followFiles(message);
    if (method === "textDocument/didClose") this.files.forgetClosed(documentOf(message) ?? "");
    this.state.follow(message);
    this.first.post({ messages: [message] });
    if (method === undefined && this.settingsRequests.delete(id))
      this.configure((message.result as unknown[] | undefined)?.[0]);
    if (method === "workspace/didChangeConfiguration") this.configure(params.settings);
    if (method === "workspace/didChangeWorkspaceFolders") this.restartTwins();
    if (method === "exit") this.dispose();
  }

  dispose(): void {
    this.ended = true;
    clearTimeout(this.timer);
    for (const each of [this.first, this.slow, this.reviewer]) each.end();
  }

  private toClient(message: Message): void {
    if (!this.ended) this.options.receive({ jsonrpc: "2.0", ...message });
  }

  private configure(settings: unknown): void {
    if (Object.keys(settings ?? {}).length === 0 || JSON.stringify(settings) === JSON.stringify(this.state.settings))
      return;
    this.state.settings = settings;
    this.restartTwins();
  }

  private restartTwins(): void {
    const wasBusy = this.reviewer.isBusy;
    this.slow.restart();
    this.reviewer.end();
    if (wasBusy) this.reviewer.post([]);
  }

  /** A twin at work would hear of the change only after its answer. */
  private followFiles(news: Message): void {
    this.files.follow(news);
    const changes = news.params?.changes as { uri: string }[];
    if (this.slow.isAtWork && changes.some(({ uri }) => !this.state.documents.has(uri))) this.slow.restart();
  }

  private tellFiles(batch: Batch): void {
    if (this.ended) return;
    this.first.post(batch);
    for (const twin of [this.slow.worker, this.reviewer]) twin.tellFiles(batch);
  }

  private fromFirst(message: Message): void {
    this.toClient(message);
    if (message.method === "workspace/configuration") this.settingsRequests.add(message.id);
    if (message.method !== "textDocument/publishDiagnostics") return;
    const { uri, diagnostics } = message.params as { uri: string; diagnostics: unknown[] };
    this.inReview.delete(uri);
    if (diagnostics.length > 0) this.unreviewed.add(uri);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.review(), pause);
  }

  private review(): void {
    const wasBusy = this.reviewer.isBusy;
    if (wasBusy) this.reviewer.end();
    for (const uri of this.unreviewed) this.inReview.add(uri);
    // A new reviewer goes through every document, so what was interrupted is taken up again.
    if (this.unreviewed.size > 0 || (wasBusy && this.inReview.size > 0)) this.reviewer.post([], this.unreviewed);
    this.unreviewed.clear();
  }

  private fromReviewer(message: Message): void {
    if (message.method !== "textDocument/publishDiagnostics") return;
    const { uri, version } = message.params as { uri: string; version?: number };
    if (version !== undefined && this.inReview.has(uri) && this.state.documents.get(uri)?.version === version)
      this.toClient(message);
  }
}

export function startBrowserServer(options: BrowserOptions): Connection {
  return new BrowserServer(options);
}
