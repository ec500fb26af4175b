// How the server is started. launch-node.ts and launch-browser.ts each give one of these.
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  BaseLanguageClient,
  type DataCallback,
  type Disposable,
  type LanguageClientOptions,
  type Message,
  type MessageTransports,
} from "vscode-languageclient";
import type { Connection, Listener } from "../../../wasm/src/connection";

export interface Launcher {
  /** The executable that the user has named, or "". */
  chosenServer(): string;
  makeClient(options: LanguageClientOptions, log: (line: string) => void): Promise<BaseLanguageClient>;
}

class Reader extends AbstractMessageReader {
  deliver: DataCallback = () => {};

  listen(callback: DataCallback): Disposable {
    this.deliver = callback;
    return { dispose: () => (this.deliver = () => {}) };
  }

  close(): void {
    this.fireClose();
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly connection: Connection) {
    super();
  }

  write(message: Message): Promise<void> {
    // VS Code's settings carry functions, which cannot be posted to a worker.
    return Promise.resolve(this.connection.send(JSON.parse(JSON.stringify(message)) as object));
  }

  end(): void {
    this.connection.dispose();
  }
}

/** A client of the WebAssembly server, which runs in workers of the extension's own process. */
export class WasmClient extends BaseLanguageClient {
  constructor(
    private readonly connect: (listener: Listener) => Connection,
    options: LanguageClientOptions,
  ) {
    super("grammar-ls", "grammar-ls", options);
  }

  protected createMessageTransports(): Promise<MessageTransports> {
    const reader = new Reader();
    const connection = this.connect({
      receive: (message) => reader.deliver(message as Message),
      fail: (reason) => {
        this.info(reason, undefined, false);
        reader.close();
      },
    });
    return Promise.resolve({ reader, writer: new Writer(connection) });
  }
}
