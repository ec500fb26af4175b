// The module reads a file at once, but in a browser the file comes later. Until then the module is told that it is
// missing, and what the module makes of that must not reach the user. All else goes on meanwhile.
import {
  type Batch,
  cancelled,
  documentOf,
  type FileEntry,
  type FromWorker,
  isOutcome,
  type Message,
  outdated,
} from "./peer";

/** Something that is held back until none of its paths is awaited. */
interface Held<T> {
  it: T;
  paths: string[];
}

function canBeRepeated({ id, method }: Message): boolean {
  return id !== undefined && method !== undefined && method !== "initialize" && method !== "shutdown";
}

/** The files of one instance, and the requests and findings that wait for them. */
export class LateFiles {
  private readonly files = new Map<string, FileEntry>();
  private readonly awaited = new Set<string>();
  private postponed: Held<Message>[] = [];
  /** The latest findings of each document whose analysis lacks a file. */
  private readonly findings = new Map<string | undefined, Held<string>>();
  /** What the instance is working on, and the paths that it has looked at for that. */
  private request: Message | undefined;
  private readonly seen = new Set<string>();

  /** `serve` has the instance work until it is done with the messages. */
  constructor(
    private readonly tell: (news: FromWorker) => void,
    private readonly serve: (messages: Message[]) => void,
  ) {}

  entryOf(path: string): FileEntry {
    this.seen.add(path);
    const known = this.files.get(path);
    if (known) return known;
    if (!this.awaited.has(path)) this.tell({ wanted: path });
    this.awaited.add(path);
    // No file has this time, so what the module has kept of this one is out of date when it comes.
    return { path, kind: "", time: Number.MAX_SAFE_INTEGER };
  }

  /** The requests of a batch come after its other messages. Each runs alone, to tell which files are its own. */
  take({ messages, files = [], changed = [] }: Batch): void {
    for (const path of changed) this.files.delete(path);
    for (const file of files) {
      this.files.set(file.path, file);
      this.awaited.delete(file.path);
    }
    const news = messages.filter((message) => !canBeRepeated(message));
    for (const each of news) this.dropWhatIsVoidedBy(each);
    this.run(news);
    for (const [uri, { it: body, paths }] of this.findings) {
      if (this.lacksAny(paths)) continue;
      this.findings.delete(uri);
      this.tell({ body });
    }
    const ready = this.postponed.filter(({ paths }) => !this.lacksAny(paths));
    this.postponed = this.postponed.filter((each) => !ready.includes(each));
    for (const request of [...ready.map(({ it }) => it), ...messages.filter(canBeRepeated)]) this.attempt(request);
  }

  /** For each message of the instance. */
  send(body: string): void {
    if (this.awaited.size === 0 && this.findings.size === 0) return this.tell({ body });
    const message = JSON.parse(body) as Message;
    const paths = [...this.seen].filter((path) => this.awaited.has(path));
    if (message.method === "textDocument/publishDiagnostics") {
      const uri = message.params?.uri as string;
      if (paths.length > 0) return void this.findings.set(uri, { it: body, paths });
      this.findings.delete(uri);
    } else if (this.request && (message.method === undefined || isOutcome(message))) {
      // A request that looks at other files, as a rename does, looks at the other open documents too.
      if (this.seen.size > 0) paths.push(...[...this.findings.values()].flatMap((each) => each.paths));
      if (paths.length > 0 && message.method === undefined) this.postponed.push({ it: this.request, paths });
      if (paths.length > 0) return;
    }
    this.tell({ body });
  }

  private lacksAny(paths: string[]): boolean {
    return paths.some((path) => this.awaited.has(path));
  }

  private attempt(request: Message): void {
    const incomplete = this.findings.get(documentOf(request));
    if (incomplete) return void this.postponed.push({ it: request, paths: incomplete.paths });
    this.request = request;
    this.tell({ request: request.id });
    this.run([request]);
    this.request = undefined;
    this.tell({ request: undefined });
  }

  private run(messages: Message[]): void {
    this.seen.clear();
    this.serve(messages);
  }

  private dropWhatIsVoidedBy(news: Message): void {
    const isEnd = news.method === "shutdown";
    const changesText = news.method === "textDocument/didChange" || news.method === "textDocument/didClose";
    if (isEnd) this.findings.clear();
    this.postponed = this.postponed.filter(({ it: request }) => {
      const isCancelled = isEnd || (news.method === "$/cancelRequest" && news.params?.id === request.id);
      const isOutdated = changesText && documentOf(news) === documentOf(request);
      if (!isCancelled && !isOutdated) return true;
      this.tell({ body: JSON.stringify({ id: request.id, error: isCancelled ? cancelled : outdated }) });
      return false;
    });
  }
}
