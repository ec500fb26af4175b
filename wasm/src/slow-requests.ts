import type { Message, Surroundings } from "./peer";
import { type SessionState, Twin } from "./twin";

const cancelled = { code: -32800, message: "The request was cancelled." };
const outdated = { code: -32801, message: "The text changed while the edit was being made." };
/** In milliseconds. Work that is no longer wanted often ends sooner than a new instance would start. */
const grace = 200;
const makesEdits = ["codeAction/resolve", "workspace/executeCommand"];

interface Progress {
  /** Held back until the client has made the token. */
  held?: Message[];
}

/** The requests that can take long, on a twin. */
export class SlowRequests {
  private readonly twin: Twin;
  private readonly pending = new Map<Message["id"], Message>();
  private readonly abandoned = new Set<Message["id"]>();
  private readonly progress = new Map<string, Progress>();

  constructor(
    around: Surroundings,
    private readonly state: SessionState,
    private readonly toClient: (message: Message) => void,
  ) {
    this.twin = new Twin(around, state, false, (message) => this.fromTwin(message));
  }

  static takes({ method = "" }: Message): boolean {
    const others =
      /^(textDocument\/(codeAction|formatting)|grammar-ls\/(overview|rule|why|parse|sample|steps|classes|export))$/;
    return makesEdits.includes(method) || others.test(method);
  }

  /** Returns whether the message was for this alone. */
  fromClient(message: Message): boolean {
    const { id, method, params = {} } = message;
    const requests = [...this.pending.values()];
    if (SlowRequests.takes(message)) {
      this.start(message);
      return true;
    }
    if (method === undefined && String(id).startsWith("slow/")) {
      const progress = this.progress.get(String(id));
      for (const held of progress?.held ?? []) if (!message.error) this.toClient(held);
      delete progress?.held;
      return true;
    }
    for (const request of requests) {
      if (method === "$/cancelRequest" && request.id === params.id) this.abandon(request, cancelled);
      if (method === "window/workDoneProgress/cancel" && request.params?.workDoneToken === params.token)
        this.abandon(request, cancelled);
      if (method === "textDocument/didChange" && makesEdits.includes(request.method ?? ""))
        this.abandon(request, outdated);
    }
    return false;
  }

  /** Begins again with what is still wanted. */
  restart(): void {
    this.twin.end();
    this.abandoned.clear();
    if (this.pending.size > 0) this.twin.post([...this.pending.values()]);
  }

  get worker(): Twin {
    return this.twin;
  }

  /** A twin at work cannot hear that a token was made, so it is given one. */
  private start(request: Message): void {
    const { window } = this.state.initialize.capabilities as { window?: { workDoneProgress?: boolean } };
    const shown = window?.workDoneProgress && makesEdits.includes(request.method ?? "");
    const sent = shown ? { ...request, params: { workDoneToken: `slow/${request.id}`, ...request.params } } : request;
    this.pending.set(request.id, sent);
    this.twin.post([sent]);
  }

  private abandon({ id, params }: Message, error: Message["error"]): void {
    this.pending.delete(id);
    this.abandoned.add(id);
    this.report({ method: "$/progress", params: { token: params?.workDoneToken, value: { kind: "end" } } });
    this.toClient({ id, error });
    setTimeout(() => this.abandoned.has(id) && this.restart(), grace);
  }

  private report(message: Message): void {
    const { token, value } = message.params as { token?: string; value: { kind: string } };
    if (token === undefined) return;
    if (!String(token).startsWith("slow/")) return this.toClient(message);
    if (value.kind === "begin" && !this.progress.has(token)) {
      this.progress.set(token, { held: [] });
      this.toClient({ id: token, method: "window/workDoneProgress/create", params: { token } });
    }
    const progress = this.progress.get(token);
    if (progress?.held) progress.held.push(message);
    else if (progress) this.toClient(message);
    if (value.kind === "end" && !progress?.held) this.progress.delete(token);
  }

  private fromTwin(message: Message): void {
    const { id, method, params } = message;
    const information = 3;
    if (method === undefined) {
      this.abandoned.delete(id);
      if (this.pending.delete(id)) this.toClient(message);
    } else if (method === "$/progress") {
      if ([...this.pending.values()].some((each) => each.params?.workDoneToken === params?.token)) this.report(message);
    } else if (this.abandoned.size === 0) {
      // Its findings, and its warnings about settings, the first instance has sent already.
      if (method === "workspace/applyEdit") this.toClient({ ...message, id: `slow/edit/${id}` });
      if (method === "window/showMessage" && params?.type === information) this.toClient(message);
    }
  }
}
