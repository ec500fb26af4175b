// The module reads a file at once, but in a browser the file comes later. Until then the module is told that it is
// missing, and what the module makes of that must not reach the user.
import { cancelled, type FileEntry, type FromWorker, isOutcome, type Message, outdated } from "./peer";

const saidOnce = ["initialize", "shutdown"];
const documentOf = ({ params }: Message): unknown => (params?.textDocument as { uri?: string } | undefined)?.uri;

/** The files of one instance, and the answers and findings that wait for them. */
export class LateFiles {
  private readonly files = new Map<string, FileEntry>();
  private readonly awaited = new Set<string>();
  /** Those that the instance is working on. */
  private requests: Message[] = [];
  private postponed: Message[] = [];
  /** The latest of each document. */
  private readonly findings = new Map<unknown, string>();

  constructor(private readonly tell: (news: FromWorker) => void) {}

  entryOf(path: string): FileEntry {
    const known = this.files.get(path);
    if (known) return known;
    if (!this.awaited.has(path)) this.tell({ wanted: path });
    this.awaited.add(path);
    // No file has this time, so what the module has kept of this one is out of date when it comes.
    return { path, kind: "", time: Number.MAX_SAFE_INTEGER };
  }

  /** `serve` has the instance work until it has answered the messages. */
  take(messages: Message[], files: FileEntry[], serve: (messages: Message[]) => void): void {
    for (const file of files) {
      this.files.set(file.path, file);
      this.awaited.delete(file.path);
    }
    for (const message of messages) this.dropPostponedFor(message);
    this.requests = messages.filter(({ id, method }) => id !== undefined && method && !saidOnce.includes(method));
    serve(messages);
    if (this.awaited.size > 0) return;
    for (const body of this.findings.values()) this.tell({ body });
    this.findings.clear();
    if (this.postponed.length > 0) this.take(this.postponed.splice(0), [], serve);
  }

  /** For each message of the instance. */
  send(body: string): void {
    if (this.awaited.size === 0 && this.findings.size === 0) return this.tell({ body });
    const message = JSON.parse(body) as Message;
    if (message.method === "textDocument/publishDiagnostics") return void this.findings.set(message.params?.uri, body);
    if (this.awaited.size === 0) return this.tell({ body });
    const request = message.method === undefined && this.requests.find(({ id }) => id === message.id);
    if (request) this.postponed.push(request);
    else if (!isOutcome(message)) this.tell({ body });
  }

  private dropPostponedFor(news: Message): void {
    const changesText = news.method === "textDocument/didChange" || news.method === "textDocument/didClose";
    this.postponed = this.postponed.filter((request) => {
      const isCancelled = news.method === "$/cancelRequest" && news.params?.id === request.id;
      const isOutdated = changesText && documentOf(news) === documentOf(request);
      if (!isCancelled && !isOutdated) return true;
      this.tell({ body: JSON.stringify({ id: request.id, error: isCancelled ? cancelled : outdated }) });
      return false;
    });
  }
}
