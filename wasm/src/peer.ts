// A browser's worker with one instance of the server, as seen from outside.

/** JSON-RPC, with the members that routing looks at. */
export interface Message {
  jsonrpc?: string;
  id?: number | string;
  method?: string;
  params?: Record<string, unknown>;
  result?: unknown;
  error?: { code: number; message: string };
}

export const cancelled = { code: -32800, message: "The request was cancelled." };
export const outdated = { code: -32801, message: "The text changed before the answer was ready." };

/** What a request sends beside its answer: an edit, or the account of one. A warning is about the settings. */
export function isOutcome({ method, params }: Message): boolean {
  const information = 3;
  return method === "workspace/applyEdit" || (method === "window/showMessage" && params?.type === information);
}

interface AboutDocument {
  textDocument?: { uri: string };
  data?: AboutDocument;
  arguments?: AboutDocument[];
  item?: { uri: string };
}

export function documentOf({ params }: Message): string | undefined {
  const about = params as AboutDocument | undefined;
  return (about?.textDocument ?? about?.item ?? (about?.data ?? about?.arguments?.[0])?.textDocument)?.uri;
}

/** A kind is as `Files` of instance.ts has it, and an entry of a folder is its kind and name. */
export interface FileEntry {
  path: string;
  kind: string;
  time: number;
  bytes?: Uint8Array;
  entries?: string[];
}

export interface Batch {
  messages: Message[];
  files?: FileEntry[];
  /** The paths whose entries no longer hold. */
  changed?: string[];
}

export type ToWorker = { module: WebAssembly.Module; reviews: boolean } | Batch;
export type FromWorker =
  { body: string } | { wanted: string } | { request: Message["id"] } | { batchesDone: number } | { failure: string };

export interface Surroundings {
  workerUrl: string;
  module: Promise<WebAssembly.Module>;
  files: { all: FileEntry[]; want(path: string): Promise<void> };
  fail(reason: string): void;
}

export class Peer {
  /** The id of the request that it is working on. */
  request: Message["id"];
  private readonly worker: Worker;
  private posted = 0;
  private done = 0;
  private ended = false;

  /** With `reviews`, it goes on from the first findings to their examples and searches. */
  constructor(around: Surroundings, reviews: boolean, receive: (message: Message) => void) {
    this.worker = new Worker(around.workerUrl);
    this.worker.onerror = (error) => around.fail(error.message || "The server's worker could not be loaded.");
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (this.ended) return;
      if ("body" in data) receive(JSON.parse(data.body) as Message);
      if ("wanted" in data) void around.files.want(data.wanted);
      if ("request" in data) this.request = data.request;
      if ("batchesDone" in data) this.done = data.batchesDone;
      if ("failure" in data) around.fail(data.failure);
    };
    around.module.then(
      (module) => this.worker.postMessage({ module, reviews } satisfies ToWorker),
      (error) => around.fail(`The server could not be loaded: ${String(error)}`),
    );
    this.post({ messages: [], files: around.files.all });
  }

  get isBusy(): boolean {
    return this.done < this.posted;
  }

  post(batch: Batch): void {
    this.posted++;
    this.worker.postMessage({
      ...batch,
      messages: batch.messages.map((each) => ({ jsonrpc: "2.0", ...each })),
    } satisfies ToWorker);
  }

  end(): void {
    this.ended = true;
    this.worker.terminate();
  }
}
