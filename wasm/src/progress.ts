import type { Message } from "./peer";

export interface ProgressValue {
  kind: string;
  percentage?: number;
}

/** The progress of one request as the client sees it. It begins once and only rises, however often the work begins. */
export class Progress {
  /** Held back until the client has made the token. */
  private held: Message[] | undefined;
  private percentage: number | undefined;
  private isRefused = false;

  /** A token that `isOurs` must first be made by the client, in a request that has the token for its id. */
  constructor(
    readonly token: Message["id"],
    private readonly isOurs: boolean,
    private readonly toClient: (message: Message) => void,
  ) {}

  get awaitsClient(): boolean {
    return this.held !== undefined;
  }

  /** The end of the work is not yet that of the request. */
  report(value: ProgressValue): void {
    const { kind, percentage = 0 } = value;
    const before = this.percentage;
    if (kind === "end" || percentage <= (before ?? -1)) return;
    this.percentage = percentage;
    if (before === undefined && this.isOurs) {
      this.held = [];
      this.toClient({ id: this.token, method: "window/workDoneProgress/create", params: { token: this.token } });
    }
    this.send(before === undefined ? value : { ...value, kind: "report" });
  }

  end(): void {
    if (this.percentage !== undefined) this.send({ kind: "end" });
  }

  takeAnswer({ error }: Message): void {
    this.isRefused = error !== undefined;
    if (!this.isRefused) this.held?.forEach((message) => this.toClient(message));
    this.held = undefined;
  }

  private send(value: ProgressValue): void {
    const message = { method: "$/progress", params: { token: this.token, value } };
    if (this.held) this.held.push(message);
    else if (!this.isRefused) this.toClient(message);
  }
}
