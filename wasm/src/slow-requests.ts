import { cancelled, isOutcome, type Message, outdated, type Surroundings } from "./peer";
import { Progress, type ProgressValue } from "./progress";
import { type SessionState, Twin } from "./twin";

/** In milliseconds. Work that is no longer wanted often ends sooner than a new instance would start. */
const grace = 200;
const makesEdits = ["codeAction/resolve", "workspace/executeCommand"];

interface Job {
  request: Message;
  progress?: Progress;
  /** The client has had its answer, but the twin cannot be told so. */
  isAbandoned?: boolean;
}

/** The requests that can take long, on a twin. */
export class SlowRequests {
  private readonly twin: Twin;
  /** Those that the twin has not answered. It works on the first. */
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
      if (method === "textDocument/didChange" && makesEdits.includes(job.request.method ?? ""))
        this.abandon(job, outdated);
    }
    return false;
  }

  /** Begins again with what is still wanted. */
  restart(): void {
    this.twin.end();
    this.jobs = this.wanted();
    if (this.jobs.length > 0) this.twin.post(this.jobs.map(({ request }) => request));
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
    this.jobs.push({ request, progress });
    this.twin.post([request]);
  }

  private answer({ progress }: Job, answer: Message): void {
    progress?.end();
    this.toClient(answer);
  }

  private abandon(job: Job, error: Message["error"]): void {
    job.isAbandoned = true;
    this.answer(job, { id: job.request.id, error });
    this.limitAbandonedWork();
  }

  /** One that only waits its turn is no reason to give up the work before it. */
  private limitAbandonedWork(): void {
    const [job] = this.jobs;
    if (job?.isAbandoned) setTimeout(() => this.jobs[0] === job && this.restart(), grace);
  }

  private fromTwin(message: Message): void {
    const { id, method, params } = message;
    if (method === undefined) {
      const job = this.wanted().find(({ request }) => request.id === id);
      this.jobs = this.jobs.filter(({ request }) => request.id !== id);
      if (job) this.answer(job, message);
      this.limitAbandonedWork();
    } else if (method === "$/progress") {
      const progress = this.wanted().find((job) => job.progress?.token === params?.token)?.progress;
      progress?.report(params?.value as ProgressValue);
      if (progress?.awaitsClient) this.beginning.set(progress.token, progress);
    } else if (isOutcome(message) && !this.jobs[0]?.isAbandoned) {
      // Its findings, and its warnings about settings, the first instance has sent already.
      this.toClient(id === undefined ? message : { ...message, id: `slow/edit/${id}` });
    }
  }
}
