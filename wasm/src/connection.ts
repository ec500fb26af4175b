export interface Connection {
  send(message: object): void;
  dispose(): void;
}

export interface Listener {
  receive(message: object): void;
  /** The server has ended, and will send no more. */
  fail(reason: string): void;
}

/** A message to the client, a process whose end is ours too, or our exit status. */
export type FromNodeWorker = { body: string } | { watch: number } | { status: number };
