import { cancelled, documentOf, isOutcome, type Message, outdated, type Surroundings } from "./peer";
import { Progress, type ProgressValue } from "./progress";
import { type SessionState, Twin } from "./twin";

/** In milliseconds. Work that is no longer wanted often ends sooner than a new instance would start. */
const grace = 200;
const makesEdits = ["codeAction/resolve", "workspace/executeCommand"];

interface Job {
  request: Message;
  progress?: Progress;
  /** They go out with the answer, so that no edit is made for a request that fails or begins again. */
  outcomes: Message[];
  /** The client has had its answer, but the twin cannot be told so. */
  isAbandoned?: boolean;
}

/** The requests that can take long, on a twin. */
export class SlowRequests {
  private readonly twin: Twin;
  /** Those that the twin has not answered. */
  private jobs: Job[] = [];
  /** Those whose token the client is making, which may take longer than the job. */
  private readonly beginning = new Map<Message["id"], Progress>();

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
    if (SlowRequests.takes(message)) {
      this.start(message);
      return true;
    }
    if (method === undefined && String(id).startsWith("slow/")) {
      this.beginning.get(id)?.takeAnswer(message);
      this.beginning.delete(id);
      return true;
    }
    for (const job of this.wanted()) {
      if (method === "$/cancelRequest" && job.request.id === params.id) this.abandon(job, cancelled);
      if (method === "window/workDoneProgress/cancel" && job.progress?.token === params.token)
        this.abandon(job, cancelled);
      const isClosed = method === "textDocument/didClose" && documentOf(message) === documentOf(job.request);
      if ((method === "textDocument/didChange" || isClosed) && makesEdits.includes(job.request.method ?? ""))
        this.abandon(job, outdated);
    }
    return false;
  }

  /** Begins again with what is still wanted. */
  restart(): void {
    this.twin.end();
    this.jobs = this.wanted().map((job) => ({ ...job, outcomes: [] }));
    if (this.jobs.length > 0) this.twin.post(this.jobs.map(({ request }) => request));
  }

  end(): void {
    this.jobs = [];
    this.twin.end();
  }

  get isAtWork(): boolean {
    return this.wanted().length > 0;
  }

  get worker(): Twin {
    return this.twin;
  }

  private wanted(): Job[] {
    return this.jobs.filter(({ isAbandoned }) => !isAbandoned);
  }

  /** A twin at work cannot hear that a token was made, so it is given one. */
  private start(asked: Message): void {
    const { window } = this.state.initialize.capabilities as { window?: { workDoneProgress?: boolean } };
    const given = asked.params?.workDoneToken as Message["id"];
    const shown = window?.workDoneProgress && makesEdits.includes(asked.method ?? "");
    const token = given ?? (shown ? `slow/${asked.id}` : undefined);
    const request = { ...asked, params: { ...asked.params, workDoneToken: token } };
    const progress = token === undefined ? undefined : new Progress(token, token !== given, this.toClient);
    this.jobs.push({ request, progress, outcomes: [] });
    this.twin.post([request]);
  }

  private abandon(job: Job, error: Message["error"]): void {
    job.isAbandoned = true;
    job.progress?.end();
    this.toClient({ id: job.request.id, error });
    this.watchAbandoned(job);
  }

  /** One that only waits its turn is no reason to give up the work before it. */
  private watchAbandoned(job: Job): void {
    setTimeout(() => {
      if (!this.jobs.includes(job)) return;
      if (this.twin.request === job.request.id) this.restart();
      else this.watchAbandoned(job);
    }, grace);
  }

  private fromTwin(message: Message): void {
    const { id, method, params } = message;
    if (method === undefined) {
      const job = this.wanted().find(({ request }) => request.id === id);
      this.jobs = this.jobs.filter(({ request }) => request.id !== id);
      job?.progress?.end();
      if (job) for (const each of [...job.outcomes, message]) this.toClient(each);
    } else if (method === "$/progress") {
      const progress = this.wanted().find((job) => job.progress?.token === params?.token)?.progress;
      progress?.report(params?.value as ProgressValue);
      if (progress?.awaitsClient) this.beginning.set(progress.token, progress);
    } else if (isOutcome(message)) {
      // Its findings, and its warnings about settings, the first instance has sent already.
      const job = this.jobs.find(({ request }) => request.id === this.twin.request);
      job?.outcomes.push(id === undefined ? message : { ...message, id: `slow/edit/${id}` });
    }
  }
}
