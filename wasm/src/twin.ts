import { TextDocument, type TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import { type Batch, type Message, Peer, type Surroundings } from "./peer";

interface Folder {
  uri: string;
}
type FolderChange = Record<"added" | "removed", Folder[]>;

/** All that a new instance must be told to stand where the first does. */
export class SessionState {
  readonly documents = new Map<string, TextDocument>();
  initialize: Record<string, unknown> = {};
  settings: unknown;

  follow({ method, params = {} }: Message): void {
    const {
      uri = "",
      version = 0,
      text = "",
    } = (params.textDocument ?? {}) as { uri?: string; version?: number; text?: string };
    const document = this.documents.get(uri);
    if (method === "initialize") [this.initialize, this.settings] = [params, params.initializationOptions];
    if (method === "workspace/didChangeWorkspaceFolders") this.changeFolders(params.event as FolderChange);
    if (method === "textDocument/didOpen") this.documents.set(uri, TextDocument.create(uri, "", version, text));
    if (method === "textDocument/didClose") this.documents.delete(uri);
    if (method === "textDocument/didChange" && document)
      TextDocument.update(document, params.contentChanges as TextDocumentContentChangeEvent[], version);
  }

  /** The twin must ask the client nothing, so it is told that the client offers little. */
  opening(): Message {
    const capabilities = this.initialize.capabilities as { workspace?: Record<string, unknown> } | undefined;
    const { applyEdit, workspaceEdit } = capabilities?.workspace ?? {};
    const params = {
      ...this.initialize,
      initializationOptions: this.settings,
      capabilities: { ...capabilities, workspace: { applyEdit, workspaceEdit } },
    };
    return { id: "opening", method: "initialize", params };
  }

  private changeFolders({ added, removed }: FolderChange): void {
    const { rootUri, workspaceFolders } = this.initialize as { rootUri?: string; workspaceFolders?: Folder[] };
    const before = workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []);
    const kept = before.filter(({ uri }) => ![...added, ...removed].some((each) => each.uri === uri));
    this.initialize = { ...this.initialize, rootUri: null, workspaceFolders: [...kept, ...added] };
  }
}

/** A further instance for slow work. It starts when it is needed, and is ended to cancel that work. */
export class Twin {
  private peer: Peer | undefined;
  /** What it has of each document. */
  private readonly known = new Map<string, { version: number; text: string }>();

  constructor(
    private readonly around: Surroundings,
    private readonly state: SessionState,
    private readonly reviews: boolean,
    private readonly receive: (message: Message) => void,
  ) {}

  get isBusy(): boolean {
    return this.peer?.isBusy ?? false;
  }

  /** The id of the request that it is working on. */
  get request(): Message["id"] {
    return this.peer?.request;
  }

  /** Brings its documents up to date first. It reads those of `again` anew even if they are. */
  post(messages: Message[], again = new Set<string>()): void {
    const first = this.peer ? [] : [this.state.opening()];
    this.peer ??= new Peer(this.around, this.reviews, this.receive);
    for (const uri of this.known.keys()) {
      if (this.state.documents.has(uri)) continue;
      first.push({ method: "textDocument/didClose", params: { textDocument: { uri } } });
      this.known.delete(uri);
    }
    for (const [uri, document] of this.state.documents) {
      const [old, version, text] = [this.known.get(uri), document.version, document.getText()];
      if (old?.version === version && old.text === text && !again.has(uri)) continue;
      first.push(
        old
          ? { method: "textDocument/didChange", params: { textDocument: { uri, version }, contentChanges: [{ text }] } }
          : { method: "textDocument/didOpen", params: { textDocument: { uri, version, text, languageId: "" } } },
      );
      this.known.set(uri, { version, text });
    }
    // The documents of a batch wait for each other's files. But a review would begin after each batch.
    const all = [...first, ...messages];
    for (const batch of this.reviews ? [all] : all.map((each) => [each])) this.peer.post({ messages: batch });
  }

  tellFiles(batch: Batch): void {
    this.peer?.post(batch);
  }

  end(): void {
    this.peer?.end();
    this.peer = undefined;
    this.known.clear();
  }
}
